import fc from "fast-check";
import { expect, test } from "vitest";
import { indexSequence } from "../../src/graph/sequence.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";
import { maximumWeightMatching } from "../../src/matching/blossom/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { createRandom } from "../../src/graph/random.ts";
import {
  InputError,
  layoutSequence,
  score,
  type Layout,
  type LayoutOptions,
  type Progress,
} from "../../src/entries/index.ts";
import {
  clique,
  distance,
  edgeLength,
  grid,
  isFinite,
  leastDistance,
  mean,
  moves,
  path,
  pointsOf,
  star,
} from "./drawings.ts";

const communities = exampleSequence("communities", { nodes: 200, snapshots: 5 });
const mesh = exampleSequence("mesh", { nodes: 600, snapshots: 4 });

test.each([1, 2, 3, 4])("a grid is unfolded (seed %d)", (seed) => {
  const figures = score(layoutSequence([{ edges: grid(30, 20) }], { seed }));
  expect(figures.crossings).toBe(0);
  expect(figures.stress).toBeLessThan(0.025);
});

test("more stability gives less movement, and none at 1", () => {
  const movement = [0, 0.2, 0.5, 0.8, 1].map(
    (stability) => score(layoutSequence(communities, { stability })).movement!,
  );
  expect(movement).toEqual(movement.toSorted((a, b) => b - a));
  expect(movement[2]).toBeGreaterThan(0);
  expect(movement[2]).toBeLessThan(movement[0] / 3);
  expect(movement[4]).toBe(0);
});

test("the coupling does not freeze a graph that really changes", () => {
  // A ring of cliques, whose members are then dealt out anew.
  const ring = [0, 1, 2, 3, 4, 5].flatMap((k) => [...clique(5, `${k}`), [`${k}0`, `${(k + 1) % 6}1`]]);
  const regrouped = ring.map((edge) => edge.map((id) => `${(Number(id[0]) + Number(id[1])) % 6}${id[1]}`));
  const graphs = [{ edges: ring }, { edges: regrouped }];
  const stress = (stability: number) => score(layoutSequence(graphs, { stability })).stress!;
  expect(stress(0.5)).toBeLessThan(0.7 * stress(1));
});

test("simultaneous matching aligns the hierarchies, and independent matching does not", () => {
  const alignments = (matching: LayoutOptions["matching"]) =>
    layoutSequence(mesh, { matching, hierarchy: true })
      .hierarchy!.slice(1, 5)
      .map(({ alignment }) => alignment!);
  expect(Math.min(...alignments("simmatch"))).toBeGreaterThan(0.9);
  expect(Math.max(...alignments("independent"))).toBeLessThan(0.75);
});

test.each([{}, { online: true }, { stability: 1 }])(
  "the hierarchy is whole and consistent with %j",
  (options) => {
    const graphs = [
      communities[0],
      communities[0],
      { nodes: ["alone"], edges: [...communities[1].edges, ...path(3, "p")] },
    ];
    const { snapshots, hierarchy } = layoutSequence(graphs, {
      ...options,
      hierarchy: true,
    }) as Required<Layout>;
    snapshots.forEach(({ positions }, t) => {
      const levels = hierarchy.map((level) => level.snapshots[t]);
      expect(Object.fromEntries(levels[0].nodes.map((id, i) => [id, levels[0].positions[i]]))).toEqual(
        positions,
      );
      levels[0].previous.forEach((before, i) => {
        const id = levels[0].nodes[i];
        expect(hierarchy[0].snapshots[t - 1]?.nodes[before]).toBe(snapshots[t - 1]?.positions[id] && id);
      });
      levels.slice(1).forEach((above, depth) => {
        const sizes = above.sizes.map(() => 0);
        levels[depth].parents.forEach(
          (parent, i) => parent >= 0 && (sizes[parent] += levels[depth].sizes[i]),
        );
        expect(sizes).toEqual(above.sizes);
      });
      expect(levels.at(-1)!.edges).toEqual([]);
    });
    expect(layoutSequence(graphs, options).snapshots).toEqual(snapshots);
  },
);

test("hubs do not stall coarsening", () => {
  expect(layoutSequence([{ edges: star(2000) }], { hierarchy: true }).hierarchy!.length).toBeLessThan(14);
});

test("heavier edges are shorter, on request", () => {
  const graphs = [
    {
      edges: [
        ["a", "b", { cost: 10 }],
        ["b", "c", { cost: 1 }],
      ] as const,
    },
  ];
  const ratio = (options: LayoutOptions) => {
    const { a, b, c } = layoutSequence(graphs, options).snapshots[0].positions;
    return distance(a, b) / distance(b, c);
  };
  expect(ratio({})).toBeCloseTo(1, 1);
  expect(ratio({ weight: "cost" })).toBeLessThan(0.7);
  expect(ratio({ weight: ({ cost }) => 1 / Number(cost) })).toBeGreaterThan(1.4);
  expect(() => ratio({ weight: "cots" })).toThrow('no edge has the attribute "cots"; did you mean "cost"?');
});

test("edgeLength sets the scale", () => {
  for (const length of [0.01, 30, 500]) {
    expect(
      edgeLength(layoutSequence([{ edges: grid(8) }], { edgeLength: length }).snapshots[0]) / length,
    ).toBeCloseTo(1, 1);
  }
});

test("a drawing given as the start is followed", () => {
  const [drawn] = layoutSequence([communities[2]], { seed: 5 }).snapshots;
  const start = Object.fromEntries(
    Object.entries(drawn.positions).map(([id, { x, y }]) => [id, { x: y + 900, y: x }]),
  );
  const [again] = layoutSequence([communities[2]], { start }).snapshots;
  expect(mean(moves({ ...drawn, positions: start }, again))).toBeLessThan(edgeLength(drawn));
});

test.each([6, 12, 30])("a random or circular start does not tangle a mesh of side %d", (side) => {
  const random = createRandom(1);
  const ids = [...new Set(grid(side).flat())];
  const turn = (i: number) => (2 * Math.PI * i) / ids.length;
  for (const place of [
    () => ({ x: random(), y: random() }),
    (i: number) => ({ x: Math.cos(turn(i)), y: Math.sin(turn(i)) }),
  ]) {
    const start = Object.fromEntries(ids.map((id, i) => [id, place(i)]));
    const { crossings, stress } = score(layoutSequence([{ edges: grid(side) }], { start }));
    expect([crossings, stress! < 0.04]).toEqual([0, true]);
  }
});

test("one pin does not turn a drawing away from its start", () => {
  const [{ positions }] = layoutSequence([{ edges: grid(12, 5) }]).snapshots;
  const start = Object.fromEntries(Object.entries(positions).map(([id, { x, y }]) => [id, { x: y, y: x }]));
  const [again] = layoutSequence([{ edges: grid(12, 5) }], {
    start,
    pins: { "0,0": start["0,0"] },
  }).snapshots;
  expect(Math.max(...moves({ ...again, positions: start }, again))).toBeLessThan(10);
});

test("pins at the corners of a grid stretch it without folding it", () => {
  const pins = {
    "0,0": { x: 0, y: 0 },
    "9,0": { x: 400, y: 0 },
    "0,9": { x: 0, y: 400 },
    "9,9": { x: 400, y: 400 },
  };
  const layout = layoutSequence([{ edges: grid(10) }], { pins });
  expect(layout.snapshots[0].positions).toMatchObject(pins);
  expect(score(layout).crossings).toBe(0);
});

test("fx and fy, or fixed, pin a node in one snapshot", () => {
  const nodes = [[{ id: "0", fx: 5, fy: 6 }], [{ id: "0", fixed: true, x: 70, y: 80 }]];
  const { snapshots } = layoutSequence(nodes.map((pinned) => ({ nodes: pinned, edges: clique(4) })));
  expect(snapshots.map(({ positions }) => positions[0])).toEqual([
    { x: 5, y: 6 },
    { x: 70, y: 80 },
  ]);
});

test("a layout is a sequence, and can be drawn again", () => {
  const layout = layoutSequence([{ nodes: ["alone"], edges: grid(3) }, { edges: grid(4) }]);
  expect(layoutSequence(layout)).toEqual(layout);
});

test.each([{}, { online: true }])("progress rises to 1, with %j", (options) => {
  const reports: Progress[] = [];
  layoutSequence(mesh, { ...options, onProgress: (progress) => reports.push(progress) });
  const done = reports.map((report) => report.done);
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  expect([done[0], done.at(-1)]).toEqual([0, 1]);
  expect(new Set(reports.map(({ stage }) => stage))).toEqual(new Set(["coarsen", "refine", "place"]));
});

test("a cancelled layout stops at once, with the signal's reason", () => {
  const controller = new AbortController();
  let late = 0;
  const onProgress = ({ done }: Progress) => done > 0.5 && (late++, controller.abort(new Error("enough")));
  expect(() => layoutSequence(mesh, { signal: controller.signal, onProgress })).toThrow("enough");
  expect(late).toBe(1);
});

test.each([
  [{ stability: 2 }, "stability must be a number from 0 to 1, not 2"],
  [{ seed: 0.5 }, "seed must be a whole number"],
  [{ matching: "best" }, 'not "best"'],
  [{ pins: { a: { x: NaN, y: 0 } } }, "pins must be"],
  [{ pins: { 0: { x: 1e300, y: 0 } } }, "too far out"],
  [{ stabilty: 1 }, 'there is no option "stabilty"'],
  [{ from: { snapshots: [] } }, "not a layout file"],
  [{ removeOverlaps: true, nodeSize: () => -1 }, 'the size of node "0" is -1'],
])("the options %j are refused", (options, message) => {
  const run = () => layoutSequence([{ edges: path(3) }], options as LayoutOptions);
  expect(run).toThrow(InputError);
  expect(run).toThrow(message);
});

test("any small sequence, under any options, gives each node a finite place of its own", () => {
  const node = fc.nat(11).map(String);
  const graph = fc.record({
    nodes: fc.array(node, { maxLength: 3 }),
    edges: fc.array(fc.tuple(node, node), { maxLength: 16 }),
  });
  const options = fc.record(
    {
      matching: fc.constantFrom("simmatch", "independent"),
      stability: fc.constantFrom(0, 0.5, 0.99, 1),
      online: fc.boolean(),
      removeOverlaps: fc.boolean(),
      hierarchy: fc.boolean(),
      pins: fc.constant({ 1: { x: 100, y: 0 }, 2: { x: 0.5, y: 47 } }),
      start: fc.constant({ 3: { x: 0, y: 0 }, 4: { x: 0, y: 0 }, 5: { x: 9, y: 9 } }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.array(graph, { minLength: 1, maxLength: 4 }), options, (graphs, chosen) => {
      layoutSequence(graphs, chosen).snapshots.forEach((snapshot, t) => {
        expect(new Set(Object.keys(snapshot.positions))).toEqual(
          new Set([...graphs[t].nodes, ...graphs[t].edges.flat()]),
        );
        expect(isFinite(snapshot)).toBe(true);
        expect(leastDistance(pointsOf(snapshot))).toBeGreaterThan(chosen.removeOverlaps ? 10 : 0);
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('matching "maximum" pairs every node that can be paired, where the greedy matching leaves some', () => {
  const graphs = [0, 1].map((t) => ({
    edges: [...grid(30, 12), ...path(40, "tail"), ["tail0", `${t},0`]].filter((_, e) => e % 7 > 0 || e > 600),
  }));
  const pairsJoined = (matching) => {
    const [
      {
        snapshots: [{ edges, parents }],
      },
    ] = layoutSequence(graphs, { matching, hierarchy: true }).hierarchy!;
    return edges.filter(([u, v]) => parents[u] === parents[v]).length;
  };
  const { graph } = indexSequence(toSnapshots(graphs)).snapshots[0];
  const most =
    maximumWeightMatching(graph, new Float64Array(graph.size).fill(1)).mate.filter((v) => v >= 0).length / 2;
  expect(pairsJoined("maximum")).toBe(most);
  expect(pairsJoined("simmatch")).toBeLessThan(most);
});
