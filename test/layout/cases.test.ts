// Faults that users know from other layout tools. Each is checked for whole sequences and online.
import { describe, expect, test } from "vitest";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { createRandom, shuffle } from "../../src/graph/random.ts";
import { layoutSequence, score, type GraphInput, type LayoutOptions } from "../../src/entries/index.ts";
import {
  areSeparable,
  centre,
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
  without,
  type Edges,
} from "./drawings.ts";

const EDGE = 30;
const SEEDS = [1, 2, 3];

describe.each([false, true])("online: %s", (online) => {
  const draw = (graphs: (GraphInput | Edges)[], options: LayoutOptions = {}) =>
    layoutSequence(
      graphs.map((graph) => (Array.isArray(graph) ? { edges: graph } : graph)),
      { online, ...options },
    ).snapshots;

  test.each([0, 0.1, 0.5, 1])("no node moves between equal graphs, at stability %d", (stability) => {
    const edges = grid(6);
    const recoloured = { nodes: [{ id: "0,0", color: "red" }], edges };
    for (const matching of ["simmatch", "independent"] as const) {
      const [, first, second, third] = draw([grid(5), edges, edges, recoloured, grid(7)], {
        stability,
        matching,
      });
      expect(second.positions).toEqual(first.positions);
      expect(third.positions).toEqual(first.positions);
    }
  });

  test.each(SEEDS)("a path that gains a leaf each time neither turns nor mirrors (seed %d)", (seed) => {
    const snapshots = draw(
      Array.from({ length: 12 }, (_, t) => path(8 + t)),
      { seed },
    );
    const headings = snapshots.map(({ positions: p }) => Math.atan2(p[7].y - p[0].y, p[7].x - p[0].x));
    for (const heading of headings) expect(Math.cos(heading - headings[0])).toBeGreaterThan(0.98);
    expect(Math.max(...moves(snapshots[0], snapshots[11]))).toBeLessThan(1.5 * EDGE);
  });

  test.each(SEEDS)("the leaves of a hub keep their order when it gains one (seed %d)", (seed) => {
    const orders = draw([star(50), star(51)], { seed }).map(({ positions: p }) => {
      const angle = (id: string) => Math.atan2(p[id].y - p.hub.y, p[id].x - p.hub.x);
      const leaves = star(50)
        .map(([, leaf]) => leaf)
        .sort((a, b) => angle(a) - angle(b));
      return [...leaves.splice(leaves.indexOf("0")), ...leaves];
    });
    expect(orders[1]).toEqual(orders[0]);
  });

  test.each(SEEDS)("when a mesh loses an edge, nodes far from it stay exactly still (seed %d)", (seed) => {
    const [before, after] = draw([grid(20), grid(20).filter(([u, v]) => !(u === "3,3" && v === "3,4"))], {
      seed,
    });
    const far = Object.keys(before.positions).filter((id) => id.split(",").some((i) => Number(i) > 8));
    expect(Math.max(...moves(before, after, far))).toBe(0);
  });

  test("the same input and seed give the same bytes, and another seed does not", () => {
    const bytes = (seed: number) =>
      JSON.stringify(draw(exampleSequence("communities", { nodes: 120 }), { seed }));
    expect(bytes(7)).toBe(bytes(7));
    expect(bytes(7)).not.toBe(bytes(8));
  });

  test("the order of nodes, edges and their ends is immaterial", () => {
    const random = createRandom(1);
    const graphs = exampleSequence("hubs", { nodes: 200, snapshots: 3 }).map(({ edges }) => ({
      nodes: ["x", "y", "z"].map((id) => ({ id, label: id })),
      edges: [...edges, ...edges.slice(0, 9)].map(([u, v]) => [u, v, { weight: random() }] as const),
    }));
    const shuffled = graphs.map(({ nodes, edges }) => ({
      nodes: shuffle([...nodes], random),
      edges: shuffle([...edges], random),
    }));
    const swapped = shuffled.map(({ nodes, edges }) => ({
      nodes,
      edges: edges.map(([u, v, w]) => [v, u, w] as const),
    }));
    const [plain, mixed, turned] = [graphs, shuffled, swapped].map((input) =>
      draw(input, { weight: "weight" }),
    );
    expect(JSON.stringify(mixed)).toBe(JSON.stringify(plain));
    expect(turned.map(({ positions }) => positions)).toEqual(plain.map(({ positions }) => positions));
  });

  test("isolated nodes sit near the cluster, and stay put", () => {
    const lone = (count: number) => Array.from({ length: count }, (_, i) => `lone${i}`);
    const snapshots = draw(Array.from({ length: 10 }, (_, t) => ({ nodes: lone(t), edges: clique(6, "c") })));
    for (let t = 1; t < 10; t++) expect(Math.max(...moves(snapshots[t - 1], snapshots[t]))).toBe(0);
    const [cluster, isolated] = ["c", "lone"].map((prefix) => pointsOf(snapshots[9], prefix));
    for (const point of isolated) expect(distance(point, centre(cluster))).toBeLessThan(4 * EDGE);
    expect(leastDistance(isolated, [...cluster, ...isolated])).toBeGreaterThan(0.7 * EDGE);
  });

  test.each(SEEDS)("components that split and merge neither overlap nor fly apart (seed %d)", (seed) => {
    const apart = [...grid(5, 5, "a"), ...grid(5, 5, "b"), ...clique(6, "c")];
    const joined: Edges = [...apart, ["a2,2", "b4,4"], ["b0,2", "c0"]];
    const snapshots = draw([apart, joined, apart, joined, apart], { seed });
    for (const snapshot of [snapshots[0], snapshots[2], snapshots[4]]) {
      const [a, b, c] = ["a", "b", "c"].map((prefix) => pointsOf(snapshot, prefix));
      for (const [first, second] of [
        [a, b],
        [a, c],
        [b, c],
      ])
        expect(areSeparable(first, second)).toBe(true);
      expect(leastDistance(a, [...b, ...c])).toBeLessThan(4 * EDGE);
      expect(leastDistance(c, [...a, ...b])).toBeLessThan(4 * EDGE);
    }
  });

  test("a node that is away for a snapshot returns to its place", () => {
    const [first, , third] = draw([grid(7), without(grid(7), "3,0"), grid(7)]);
    expect(distance(first.positions["3,0"], third.positions["3,0"])).toBeLessThan(0.3 * EDGE);
  });

  test("start positions that are all one point give distinct, finite positions", () => {
    const graph = { nodes: ["a", "b"], edges: [...grid(5), ...star(6)] };
    const start = Object.fromEntries(
      [...graph.nodes, ...graph.edges.flat()].map((id) => [id, { x: 5, y: 5 }]),
    );
    const [snapshot] = draw([graph], { start });
    expect(isFinite(snapshot)).toBe(true);
    expect(leastDistance(pointsOf(snapshot))).toBeGreaterThan(0.3 * EDGE);
  });

  test("loops, parallel edges and weights of 0 give finite positions, and are kept", () => {
    const edges = [
      ["a", "a", 1],
      ["a", "b", 0],
      ["b", "a", 2],
      ["b", "c", 0],
      ["d", "d", 0],
      ["e", "f", 0],
    ] as const;
    for (const snapshot of draw([{ edges }, { edges: edges.slice(3) }], { weight: "weight" })) {
      expect(isFinite(snapshot)).toBe(true);
      expect(snapshot.edges).toContainEqual(["d", "d"]);
      expect(leastDistance(pointsOf(snapshot))).toBeGreaterThan(1);
    }
  });

  test.each([-1, "heavy", NaN, null, ""])("the weight %j is an error that names the edge", (weight) => {
    const graphs = [
      {
        edges: [
          ["a", "b", { weight: 1 }],
          ["b", "c", { weight }],
        ] as const,
      },
    ];
    expect(() => draw(graphs, { weight: "weight" })).toThrow('the weight of the edge from "b" to "c" is');
    expect(draw(graphs)).toHaveLength(1);
  });

  test("a pinned node is exactly at its pin, and the rest is drawn around it", () => {
    const pin = { x: 1234.56789, y: -987.654321 };
    for (const snapshot of draw([grid(7), without(grid(7), "0,0")], { pins: { "3,3": pin } })) {
      expect(snapshot.positions["3,3"]).toEqual(pin);
      expect(distance(centre(pointsOf(snapshot)), pin)).toBeLessThan(EDGE);
      expect(edgeLength(snapshot) / EDGE).toBeCloseTo(1, 0);
    }
  });

  test("a pin on a node that a snapshot lacks is no error", () => {
    const pins = { "0,0": { x: 1, y: 2 }, nowhere: { x: 0, y: 0 } };
    const snapshots = draw([grid(3), without(grid(3), "0,0"), grid(3)], { pins });
    expect(snapshots.map(({ positions }) => positions["0,0"])).toEqual([pins["0,0"], undefined, pins["0,0"]]);
  });

  test("with overlap removal no two nodes overlap, and the sequence is still stable", () => {
    const graphs = exampleSequence("communities", { nodes: 150, snapshots: 5 });
    const nodeSize = (_: unknown, id: string) => 4 + ((id.charCodeAt(id.length - 1) * 7) % 10) ** 2 / 3;
    const overlaps = (options: LayoutOptions) => {
      const snapshots = draw(graphs, { nodeSize, ...options });
      const pairs = snapshots.flatMap(({ positions }) =>
        Object.entries(positions).flatMap(([u, p], i, all) =>
          all.slice(0, i).filter(([v, q]) => distance(p, q) < nodeSize({}, u) + nodeSize({}, v)),
        ),
      );
      return { count: pairs.length, movement: score({ snapshots }).movement! };
    };
    const [plain, removed] = [overlaps({}), overlaps({ removeOverlaps: true })];
    expect(plain.count).toBeGreaterThan(100);
    expect(removed.count).toBe(0);
    expect(removed.movement).toBeLessThan(plain.movement + 0.15);
  });

  test("no snapshots is an error; an empty one, one node, or no node in common are drawn", () => {
    expect(() => draw([])).toThrow("no snapshots");
    expect(draw([[]])[0].positions).toEqual({});
    expect(draw([{ nodes: ["a"], edges: [] }])[0].positions).toEqual({ a: { x: 0, y: 0 } });
    const snapshots = draw([[], grid(4, 4, "a"), [], grid(4, 4, "b"), path(5), []]);
    expect(snapshots.map((snapshot) => pointsOf(snapshot).length)).toEqual([0, 16, 0, 16, 5, 0]);
    for (const t of [1, 3, 4]) expect(edgeLength(snapshots[t]) / EDGE).toBeCloseTo(1, 1);
  });

  test("awkward ids each stay their own node", () => {
    const ids = ["__proto__", "constructor", "007", "7", "", "a,b", "🦉"];
    const edges = ids.slice(1).map((id, i) => [ids[i], id]);
    const nodes = ids.map((id) => ({ id, label: `<${id}>` }));
    const written = JSON.parse(
      JSON.stringify(
        draw(
          [
            { nodes, edges },
            { nodes, edges: edges.slice(1) },
          ],
          { pins: {}, start: {} },
        ),
      ),
    );
    for (const snapshot of written) {
      expect(Object.keys(snapshot.positions).sort()).toEqual(ids.toSorted());
      expect(Object.keys(snapshot.nodeAttributes).sort()).toEqual(ids.toSorted());
      expect(leastDistance(pointsOf(snapshot))).toBeGreaterThan(0.5 * EDGE);
    }
  });
});

test.each([
  ["a star", () => ({ edges: star(100_000) })],
  ["a path", () => ({ edges: path(100_000) })],
  ["isolated nodes", () => ({ nodes: Array.from({ length: 100_000 }, (_, i) => i), edges: [] })],
])("%s of 100,000 nodes is drawn without overflowing the stack", (_, graph) => {
  const [snapshot] = layoutSequence([graph()]).snapshots;
  const points = pointsOf(snapshot);
  expect(isFinite(snapshot)).toBe(true);
  expect(new Set(points.map(({ x, y }) => `${x} ${y}`)).size).toBeGreaterThanOrEqual(100_000);
  const middle = centre(points);
  expect(mean(points.map((point) => distance(point, middle)))).toBeGreaterThan(50 * EDGE);
});
