import forceAtlas2 from "graphology-layout-forceatlas2";
import { expect, test } from "vitest";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { layoutSequence, score, type Refiner } from "../../src/entries/index.ts";
import { inferredSettings } from "../../src/layout/refine/refiners/forceatlas2.ts";
import { grid, path } from "./drawings.ts";

test.each(["d3", "forceatlas2"] as const)("%s unfolds a grid", (refiner) => {
  const figures = score(layoutSequence([{ edges: [...grid(14), ...path(3, "p")] }], { refiner }));
  expect(figures.crossings).toBeLessThan(0.02);
  expect(figures.stress).toBeLessThan(0.06);
});

test.each(["d3", "forceatlas2"] as const)("%s is coupled without being frozen", (refiner) => {
  const graphs = exampleSequence("communities", { nodes: 80, snapshots: 4 });
  const [free, coupled] = [0, 0.5].map((stability) => score(layoutSequence(graphs, { refiner, stability })));
  expect(coupled.drift).toBeLessThan(0.3 * free.drift!);
  expect(coupled.response).toBeGreaterThan(0.3 * free.response!);
});

test("a user's refiner sees every level, and decides the drawing", () => {
  const orders: number[] = [];
  const flatten: Refiner = ({ order }) => {
    orders.push(order);
    return (positions) => {
      for (let v = 0; v < order; v++) positions.set([v, 0], 2 * v);
    };
  };
  const { positions } = layoutSequence([{ edges: grid(4) }], { refiner: flatten }).snapshots[0];
  expect([orders[0], orders.at(-1)]).toEqual([2, 16]);
  for (const { y } of Object.values(positions)) expect(Math.abs(y)).toBeLessThan(1);
});

test("a refiner that loses a node is an error, not a broken drawing", () => {
  const refiner: Refiner = () => (positions) => void (positions[0] = NaN);
  expect(() => layoutSequence([{ edges: grid(3) }], { refiner })).toThrow("not finite");
});

test.each([2, 2000, 2001])("ForceAtlas2 refines %d nodes with the settings that it would infer", (order) => {
  const inferred = (forceAtlas2 as any).inferSettings(order);
  expect(inferredSettings(order)).toEqual({ ...inferred, slowDown: expect.closeTo(inferred.slowDown, 12) });
});
