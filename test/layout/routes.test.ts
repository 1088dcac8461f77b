import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createOnlineLayout,
  layoutSequence,
  type LayoutOptions,
  type LayoutSnapshot,
} from "../../src/entries/index.ts";
import { panelsSvg } from "../../src/entries/svg.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { isRouteBetween } from "../../src/graph/routes.ts";
import { Terms } from "../../src/layout/diagram/flow/terms.ts";
import { flatten } from "../../src/view/scene/flow/curves.ts";
import { countCrossings } from "../bench/layout/curves.ts";

const placed = ({ positions, boxes }: LayoutSnapshot, id: string) => ({ ...positions[id], ...boxes![id] });

/** What is wrong with a snapshot's routes. */
function faults(snapshot: LayoutSnapshot): string[] {
  const { edges, routes, positions } = snapshot;
  const boxes = Object.keys(positions).map((id) => ({ id, ...placed(snapshot, id) }));
  return edges.flatMap(([source, target], e) => {
    if (!isRouteBetween(routes![e], placed(snapshot, source), placed(snapshot, target)))
      return `${source}-${target} has no route`;
    const points = flatten(routes![e]!, 12);
    return boxes
      .filter(({ x, y, width, height }) =>
        points.some((at) => Math.abs(at.x - x) < width / 2 - 0.1 && Math.abs(at.y - y) < height / 2 - 0.1),
      )
      .map(({ id }) => `${source}-${target} runs through ${id}`);
  });
}

function leastGap(points: number[][]): number {
  const gaps = points.flatMap(([x, y], i) => points.slice(0, i).map(([u, v]) => Math.hypot(x - u, y - v)));
  return Math.min(...gaps);
}

const routesByEdge = ({ edges, routes }: LayoutSnapshot) =>
  new Map(edges.map((edge, e) => [String(edge), routes![e]]));
const dependencies = exampleSequence("dependencies", { nodes: 50, snapshots: 4 });
const json = <T>(value: T): T => JSON.parse(JSON.stringify(value));

test("no choice of whole numbers costs less than the solution of some terms", () => {
  const value = fc.nat(2);
  const term = fc.tuple(value, value, fc.integer({ min: -2, max: 2 }), fc.nat(5), fc.nat(5));
  fc.assert(
    fc.property(fc.array(term, { maxLength: 9 }), (given) => {
      const cost = (x: ArrayLike<number>) =>
        given.reduce((sum, [u, v, distance, push, pull]) => {
          const slack = x[v] - x[u] - distance;
          return sum + (slack < 0 ? -slack * push : slack * pull);
        }, 0);
      const terms = new Terms([0, 0, 0]);
      for (const one of given) terms.add(...one);
      const all = Array.from({ length: 81 }, (_, i) => cost([0, (i % 9) - 4, Math.floor(i / 9) - 4]));
      expect(cost(terms.solve()!)).toBe(Math.min(...all));
    }),
    { seed: 1, numRuns: 200 },
  );
});

describe.each([false, true])("online: %s", (online) => {
  const draw = (graphs: any[], options: LayoutOptions = {}) =>
    layoutSequence(graphs, { online, flow: "down", ...options }).snapshots;

  test.each(["down", "left"] as const)(
    "flowing %s, each edge has a route around the boxes, and an arrowhead of its own",
    (flow) => {
      for (const snapshot of draw(dependencies, { flow })) {
        expect(faults(snapshot)).toEqual([]);
        expect(leastGap(snapshot.routes!.map((route) => route!.slice(-2)))).toBeGreaterThan(5);
      }
    },
  );

  test("a new dependency leaves every box and nearly every route exactly as it was", () => {
    const { edges } = dependencies[0];
    const [before, after] = draw([{ edges }, { edges: [...edges, [edges[5][0], "newcomer"]] }]);
    expect(after.positions).toMatchObject(before.positions);
    const routes = routesByEdge(after);
    const bent = [...routesByEdge(before)].filter(
      ([edge, route]) => String(routes.get(edge)) !== String(route),
    );
    expect(bent.length).toBeLessThanOrEqual(online ? 3 : 0);
  });

  test("an edge that goes leaves all other routes as they were", () => {
    const { edges } = dependencies[0];
    const [before, after] = draw([{ edges }, { edges: edges.slice(0, -1) }]);
    expect(Object.fromEntries(routesByEdge(before))).toMatchObject(Object.fromEntries(routesByEdge(after)));
  });

  test("at stability 1 no box moves, and all edges have routes", () => {
    const snapshots = draw(dependencies, { stability: 1 });
    expect(snapshots.flatMap(faults)).toEqual([]);
    const last = snapshots.at(-1)!.positions;
    for (const [id, point] of Object.entries(snapshots[0].positions))
      expect(last[id] ?? point).toEqual(point);
  });
});

test("long edges side by side each have a lane, and cross nothing", () => {
  const chain = ["a", "b", "c", "d", "e"];
  const edges = [
    ...chain.slice(1).map((id, i) => [chain[i], id]),
    ["a", "e"],
    ["a", "e"],
    ["e", "a"],
    ["b", "e"],
  ];
  const [snapshot] = layoutSequence([{ edges, directed: true }], { flow: "down" }).snapshots;
  const lines = snapshot.routes!.map((route) => flatten(route!, 200));
  const passing = lines.flatMap(
    (line) => line.find(({ y }) => Math.abs(y - snapshot.positions.c.y) < 1) ?? [],
  );
  expect([passing.length, countCrossings(lines), faults(snapshot)]).toEqual([4, 0, []]);
  expect(leastGap(passing.map(({ x }) => [x, 0]))).toBeGreaterThan(6);
});

test("edges that run flat side by side are on separate tracks", () => {
  const wide = (_: unknown, id: string) => ({ width: id === "wide" ? 900 : 40, height: 20 });
  const edges = [["a", "wide"], ...Array(3).fill(["a", "b"])];
  const pins = { a: { x: 0, y: 0 }, b: { x: 600, y: 70 }, wide: { x: 0, y: 70 } };
  const [snapshot] = layoutSequence([{ edges }], { flow: "down", nodeBox: wide, pins }).snapshots;
  const halfway = snapshot.routes!.slice(0, 3).map((route) => flatten(route!, 400).find(({ x }) => x > 300)!);
  expect(leastGap(halfway.map(({ y }) => [0, y]))).toBeGreaterThan(3.5);
});

test("start positions that follow the flow give the order within the ranks", () => {
  const edges = ["a", "b", "c", "d"].map((id) => ["root", id]);
  const start = {
    root: { x: 0, y: 0 },
    c: { x: -2, y: 1 },
    a: { x: -1, y: 1 },
    d: { x: 1, y: 1 },
    b: { x: 2, y: 1 },
  };
  const { positions } = layoutSequence([{ edges }], { flow: "down", start }).snapshots[0];
  expect(["a", "b", "c", "d"].sort((u, v) => positions[u].x - positions[v].x)).toEqual(["c", "a", "d", "b"]);
});

test("a box is made wider for its arrowheads, unless nodeBox gives its size", () => {
  const star = [{ edges: Array.from({ length: 20 }, (_, i) => [`${i}`, "hub"]) }];
  const [grown] = layoutSequence(star, { flow: "right" }).snapshots;
  expect(leastGap(grown.routes!.map((route) => route!.slice(-2)))).toBeGreaterThan(6);
  const box = { width: 40, height: 30 };
  const [given] = layoutSequence(star, { flow: "right", nodeBox: () => box }).snapshots;
  expect([given.boxes!.hub, faults(grown), faults(given)]).toEqual([box, [], []]);
});

test("a thousand nodes get boxes and routes", () => {
  const graphs = exampleSequence("dependencies", { nodes: 1000, snapshots: 1 });
  const [snapshot] = layoutSequence(graphs, { flow: "right" }).snapshots;
  const { edges, routes } = snapshot;
  expect(
    edges.every(([u, v], e) => isRouteBetween(routes![e], placed(snapshot, u), placed(snapshot, v))),
  ).toBe(true);
});

test("a layout goes on from a file with its routes, in whatever order that lists its edges", () => {
  const options = { flow: "up", online: true } as const;
  const all = layoutSequence(dependencies, options);
  const from = json({ ...all, snapshots: all.snapshots.slice(0, 2) });
  for (const list of ["edges", "routes", "edgeAttributes"]) from.snapshots[1][list]?.reverse();
  expect(layoutSequence(dependencies.slice(2), { ...options, from }).snapshots.slice(2)).toEqual(
    all.snapshots.slice(2),
  );
});

test("a saved state whose routes are damaged, or whose node was dragged, goes on with new routes", () => {
  const live = createOnlineLayout({ flow: "down" });
  live.add(dependencies[0]);
  const from = json(live.save());
  const [saved] = from.snapshots;
  saved.routes!.splice(0, 3, "text" as any, [1, 2], Array(8).fill(null));
  saved.positions[saved.edges[9][1]].x += 5000;
  expect(faults(createOnlineLayout({ flow: "down", from }).add(dependencies[1]))).toEqual([]);
});

test("a stored diagram with no routes is drawn, and gets routes when it goes on", () => {
  const from = JSON.parse(readFileSync(new URL("fixtures/layout-v1-flow.json", import.meta.url), "utf8"));
  const last = from.snapshots.at(-1);
  expect(last.routes).toBeUndefined();
  expect(panelsSvg({ ...from, snapshots: [last] }).match(/class="edges[^]*?<\/g>/)![0]).toMatch(/M[^M]+C/);
  const next = {
    ...last,
    edges: [...last.edges, [last.edges[0][0], "newcomer"]],
    edgeAttributes: undefined,
    directed: true,
  };
  expect(faults(layoutSequence([next], { flow: from.flow, from }).snapshots.at(-1)!)).toEqual([]);
});

test("any small sequence with no pins has routes that are clear of its boxes", () => {
  const node = fc.nat(11);
  const graph = fc.record({
    groups: fc.array(fc.constantFrom(undefined, undefined, "a", "b", ["a", "c"]), {
      minLength: 12,
      maxLength: 12,
    }),
    edges: fc.array(fc.tuple(node, node, fc.boolean()), { maxLength: 24, size: "max" }),
  });
  const options = fc.record({
    flow: fc.constantFrom("down", "up", "left", "right"),
    stability: fc.constantFrom(0, 0.5, 0.9),
    online: fc.boolean(),
    edgeLength: fc.constantFrom(30, 100),
    nodeBox: fc.constantFrom(undefined, (_: unknown, id: string) => ({
      width: 20 + 9 * +id,
      height: 90 - 7 * +id,
    })),
  });
  fc.assert(
    fc.property(fc.array(graph, { minLength: 1, maxLength: 3 }), options, (graphs, chosen) => {
      const inputs = graphs.map(({ groups, edges }) => ({
        nodes: groups.map((group, id) => ({ id, group })),
        edges: edges.map(([u, v]) => [u, v]),
        directed: edges.map(([, , isDirected]) => isDirected),
      }));
      expect(layoutSequence(inputs, chosen as LayoutOptions).snapshots.flatMap(faults)).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});
