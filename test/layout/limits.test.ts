// Inputs on which time, or the frame, once grew out of bounds. Work is counted, never timed.
import { describe, expect, onTestFinished, test } from "vitest";
import { createOnlineLayout, layoutSequence, type GraphInput, type Layout } from "../../src/entries/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { Grid } from "../../src/layout/place/grid.ts";
import { distance, grid, leastDistance, path, pointsOf, star, without } from "./drawings.ts";

const EDGE = 30;
const stored = (layout: Layout): Layout => JSON.parse(JSON.stringify(layout));

/** How many places packing tries. A spy would keep the arguments of each call. */
function placesTried(work: () => unknown): number {
  const { collides } = Grid.prototype;
  onTestFinished(() => void (Grid.prototype.collides = collides));
  let count = 0;
  Grid.prototype.collides = function (raster, dx, dy) {
    count++;
    return collides.call(this, raster, dx, dy);
  };
  work();
  return count;
}

describe.each([false, true])("online: %s", (online) => {
  const lone = (count: number) => ({ nodes: star(count).map(([, leaf]) => leaf), edges: [] });
  const pairs = (count: number) => ({ edges: star(count / 2).map((_, i) => [2 * i, 2 * i + 1]) });

  test.each<[string, (count: number) => GraphInput[]]>([
    ["a star loses its hub", (count) => [{ edges: star(count) }, lone(count)]],
    ["lone nodes gain a hub", (count) => [lone(count), { edges: star(count) }]],
    ["lone nodes pair up", (count) => [lone(count), pairs(count)]],
  ])("when %s, packing does not search the whole pile for each piece", (_, graphs) => {
    const count = 2000;
    // With friction, these pieces would stay where they were, and need no search.
    const perNode = placesTried(() => layoutSequence(graphs(count), { online, stability: 0 })) / count;
    expect(perNode).toBeGreaterThan(1);
    expect(perNode).toBeLessThan(count / 4);
  });

  test("very many pieces of many shapes are packed closely", () => {
    const edges = Array.from({ length: 4000 }, (_, piece) => path(2 + (piece % 4), `${piece}:`)).flat();
    const points = pointsOf(layoutSequence([{ edges }], { online }).snapshots[0]);
    const radius = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0);
    // In squared edge lengths, the area that a node takes.
    expect((Math.PI * (radius / 30) ** 2) / points.length).toBeLessThan(5);
  });

  test.each([33, 70])("%d snapshots with no node in common have the frame of one", (count) => {
    const side = (length: number): number => {
      const graphs = Array.from({ length }, (_, t) => ({ edges: grid(4, 4, `${t}:`) }));
      const points = layoutSequence(graphs, { online }).snapshots.flatMap((snapshot) => pointsOf(snapshot));
      const extent = (values: number[]): number => Math.max(...values) - Math.min(...values);
      return Math.max(extent(points.map(({ x }) => x)), extent(points.map(({ y }) => y)));
    };
    // A square that is turned needs up to √2 times the room. Two side by side need 2.3 times.
    expect(side(count)).toBeLessThan(1.8 * side(1));
  });
});

test("a saved state that is extended, and extended again, goes on as if it had never stopped", () => {
  const graphs = [
    grid(6),
    without(grid(6), "5,5"),
    without(grid(7), "5,5"),
    without(grid(6), "5,5"),
    grid(6),
  ].map((edges) => ({ edges }));
  const live = createOnlineLayout();
  const [first] = graphs.slice(0, 3).map((graph) => live.add(graph));
  const extended = layoutSequence([graphs[3]], { from: stored(live.save()) });
  const { snapshots } = layoutSequence([graphs[4]], { from: stored(extended) });
  expect(snapshots.map(({ label }) => label)).toEqual(["3", "4", "5"]);
  expect(snapshots).toEqual(layoutSequence(graphs, { online: true }).snapshots.slice(2));
  expect(distance(snapshots[2].positions["5,5"], first.positions["5,5"])).toBeLessThan(EDGE);
});

test("adding to a layout of 300 snapshots weighs as many edges, and takes as many steps, as adding to one", () => {
  const [drawn] = layoutSequence([{ edges: grid(8) }]).snapshots;
  const work = (length: number) => {
    const from: Layout = { format: "simmatch-layout", version: 1, snapshots: Array(length).fill(drawn) };
    const count = { edges: 0, steps: 0 };
    const weight = () => (count.edges++, 1);
    layoutSequence([{ edges: grid(9) }], { from, weight, onProgress: () => count.steps++ });
    return count;
  };
  expect(work(300)).toEqual(work(1));
  expect(work(1).edges).toBeGreaterThanOrEqual(grid(9).length);
});

test.each([1, 2])("online at stability 1, no two nodes share a point (seed %d)", (seed) => {
  const comings = [["a"], ["b"], ["a", "b"]].map((leaves) => ({
    edges: [...grid(3), ...leaves.map((leaf) => ["0,0", leaf])],
  }));
  const strangers = [["a"], ["b"], ["a", "b"]].map((nodes) => ({ nodes, edges: [] }));
  for (const graphs of [
    comings,
    strangers,
    exampleSequence("messages", { seed, nodes: 120, snapshots: 12 }),
  ]) {
    for (const snapshot of layoutSequence(graphs, { online: true, stability: 1, seed }).snapshots)
      expect(leastDistance(pointsOf(snapshot))).toBeGreaterThan(0);
  }
});
