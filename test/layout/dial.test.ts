// Each rise in stability gives less movement, and on sparse data no node flies across the picture.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layoutSequence, score } from "../../src/entries/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { distance, grid, isFinite, leastDistance, moves, path, pointsOf, without } from "./drawings.ts";

const EDGE = 30;

describe.each([false, true])("online: %s", (online) => {
  test.each([
    ["a sparse log", exampleSequence("messages", { nodes: 120, snapshots: 6 })],
    ["changing groups", exampleSequence("communities", { nodes: 100, snapshots: 5 })],
    ["a ring that is cut", exampleSequence("ring-cut", { nodes: 60 })],
  ])("on %s, movement falls with each rise in stability, to next to nothing", (_, graphs) => {
    const movement = [0.5, 0.7, 0.9, 0.99].map(
      (stability) => score(layoutSequence(graphs, { online, stability }), { crossings: false }).movement!,
    );
    expect(movement[1]).toBeLessThan(0.8 * movement[0]);
    expect(movement[2]).toBeLessThan(0.3 * movement[0]);
    expect(movement[2]).toBeLessThan(movement[1]);
    expect(movement[3]).toBeLessThan(0.05 * movement[0]);
  });

  test.each([6, 24])(
    "a node that loses its last edge in a grid of side %d stays where it was, and comes back there",
    (side) => {
      const [whole, lone] = [{ edges: grid(side) }, { nodes: ["3,3"], edges: without(grid(side), "3,3") }];
      const places = layoutSequence([whole, lone, whole], { online }).snapshots.map(
        ({ positions }) => positions["3,3"],
      );
      expect(distance(places[0], places[1])).toBeLessThan(0.5 * EDGE);
      expect(distance(places[1], places[2])).toBeLessThan(0.5 * EDGE);
    },
  );

  test("small components and lone nodes stay exactly still while another changes", () => {
    const nodes = Array.from({ length: 20 }, (_, i) => `lone ${i}`);
    const others = [2, 3, 4, 5].flatMap((order) => path(order, `other ${order}:`));
    const graphs = [0, 1, 2].map((t) => ({ nodes, edges: [...others, ...path(8), ["3", `leaf ${t}`]] }));
    const [first, , last] = layoutSequence(graphs, { online }).snapshots;
    expect(Math.max(...moves(first, last, [...nodes, ...others.flat()]))).toBe(0);
  });

  test("lone nodes that pair up in turn keep clear of each other", () => {
    const nodes = Array.from({ length: 40 }, (_, i) => String(i));
    const graphs = [1, 2, 3, 5].map((step) => ({
      nodes,
      edges: nodes.filter((_, i) => i % 8 === step).map((id) => [id, String((+id + step) % 40)]),
    }));
    for (const snapshot of layoutSequence(graphs, { online }).snapshots)
      expect(leastDistance(pointsOf(snapshot))).toBeGreaterThan(0.3 * EDGE);
  });
});

test("the homes of a log's people follow who talks to whom", () => {
  // In each snapshot, other pairs of neighbours along a line talk.
  const graphs = [0, 1, 2, 0, 1, 2].map((phase) => ({
    nodes: Array.from({ length: 90 }, (_, i) => i),
    edges: Array.from({ length: 29 }, (_, i) => [3 * i + phase, 3 * i + phase + 1]),
  }));
  const { movement, neighbourhood } = score(layoutSequence(graphs));
  expect(movement).toBeLessThan(0.5);
  expect(neighbourhood).toBeGreaterThan(0.9);
});

test("whatever comes and goes, and whatever the options, every node gets a finite place of its own", () => {
  const edges = fc.array(fc.tuple(fc.nat(13), fc.nat(13)), { maxLength: 12 });
  const nodes = fc
    .uniqueArray(fc.nat(13), { minLength: 1 })
    .map((ids) => ids.map((id) => ({ id, team: id % 3 })));
  const options = fc.record({
    online: fc.boolean(),
    stability: fc.constantFrom(0.01, 0.5, 0.8, 0.999999),
    groupBy: fc.constantFrom("none", "team"),
    matching: fc.constantFrom("simmatch" as const, "maximum" as const),
    refiner: fc.constantFrom("walshaw" as const, "d3" as const),
    pins: fc.constantFrom(undefined, { 0: { x: 500, y: -1e6 } }),
  });
  fc.assert(
    fc.property(
      fc.array(fc.record({ nodes, edges }), { minLength: 2, maxLength: 5 }),
      options,
      (graphs, chosen) => {
        for (const snapshot of layoutSequence(graphs, chosen).snapshots) {
          expect(isFinite(snapshot)).toBe(true);
          expect(leastDistance(pointsOf(snapshot))).toBeGreaterThan(0);
        }
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test("a pin in a log holds, and costs the other components none of their room", () => {
  const graphs = exampleSequence("messages", { nodes: 1000, snapshots: 6 });
  const [id] = graphs[0].edges[0];
  const [pinned, free] = [{ pins: { [id]: { x: 9, y: 9 } } }, {}].map((options) =>
    layoutSequence(graphs, options),
  );
  expect(pinned.snapshots[0].positions[id]).toEqual({ x: 9, y: 9 });
  const [kept, usual] = [pinned, free].map((layout) => score(layout, { crossings: false }).neighbourhood!);
  expect(kept).toBeGreaterThan(0.9 * usual);
});

test("start positions that fit only the first snapshot of a log stretch no later component", () => {
  const graphs = exampleSequence("messages", { nodes: 600, snapshots: 4 });
  const start = layoutSequence(graphs.slice(0, 1)).snapshots[0].positions;
  expect(score(layoutSequence(graphs, { start }), { crossings: false }).stress).toBeLessThan(0.1);
});

test.each(["d3", "forceatlas2"] as const)(
  "with the refiner %s, friction does not stretch the components of a log",
  (refiner) => {
    const layout = layoutSequence(exampleSequence("messages", { snapshots: 4 }), { refiner });
    expect(score(layout, { crossings: false }).stress).toBeLessThan(0.06);
  },
);
