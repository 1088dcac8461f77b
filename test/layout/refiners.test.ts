import { expect, test } from "vitest";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { layoutSequence, score, type Refiner } from "../../src/entries/index.ts";
import { grid, path } from "./drawings.ts";

test.each(["d3", "forceatlas2"] as const)("%s unfolds a grid", (refiner) => {
  const figures = score(layoutSequence([{ edges: [...grid(14), ...path(3, "p")] }], { refiner }));
  expect(figures.crossings).toBeLessThan(0.02);
  expect(figures.stress).toBeLessThan(0.06);
});

test.each(["d3", "forceatlas2"] as const)("%s is coupled without being frozen", (refiner) => {
  const graphs = exampleSequence("communities", { nodes: 80, snapshots: 4 });
  const [free, coupled] = [0, 0.5].map(
    (stability) => score(layoutSequence(graphs, { refiner, stability })).movement!,
  );
  expect(coupled).toBeLessThan(0.6 * free);
  expect(coupled).toBeGreaterThan(0.01 * free);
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
