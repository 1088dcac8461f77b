import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createOnlineLayout,
  layoutSequence,
  score,
  type LayoutOptions,
  type LayoutSnapshot,
} from "../../src/entries/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { labelBox } from "../../src/graph/boxes.ts";
import { GROUP_MARGIN, groupPath } from "../../src/graph/groups.ts";
import { grid, leastDistance, moves, path, pointsOf, type Edges } from "./drawings.ts";

const ALONG = { down: ["y", 1], up: ["y", -1], right: ["x", 1], left: ["x", -1] } as const;

function against({ edges, positions }: LayoutSnapshot, flow: keyof typeof ALONG = "down"): string[] {
  const [axis, sign] = ALONG[flow];
  return edges
    .filter(([u, v]) => u !== v && sign * (positions[v][axis] - positions[u][axis]) <= 0)
    .map(String);
}

/** The box around some nodes' boxes. */
function hull({ positions, boxes }: LayoutSnapshot, ids: string[], margin = 0) {
  const ends = (axis: "x" | "y", side: "width" | "height") =>
    ids.flatMap((id) =>
      [-1, 1].map((sign) => positions[id][axis] + sign * ((boxes?.[id][side] ?? 0) / 2 + margin)),
    );
  return [ends("x", "width"), ends("y", "height")].map((values) => [
    Math.min(...values),
    Math.max(...values),
  ]);
}

const meet = (a: number[][], b: number[][]) =>
  a.every(([low, high], axis) => low < b[axis][1] && b[axis][0] < high);

/** The pairs of boxes that overlap, and the nodes that lie in the outline of a group that is not theirs. */
function collisions(snapshot: LayoutSnapshot, ids = Object.keys(snapshot.positions)): string[] {
  const groupsOf = (id: string) =>
    groupPath(id, snapshot.nodeAttributes).map((_, i, all) => all.slice(0, i + 1).join());
  const pairs = ids.flatMap((u, i) =>
    ids
      .slice(0, i)
      .filter((v) => meet(hull(snapshot, [u]), hull(snapshot, [v])))
      .map((v) => `${u} on ${v}`),
  );
  const intruders = [...new Set(ids.flatMap(groupsOf))].flatMap((group) => {
    const members = ids.filter((id) => groupsOf(id).includes(group));
    const outline = hull(snapshot, members, GROUP_MARGIN);
    return ids
      .filter((id) => !members.includes(id) && meet(outline, hull(snapshot, [id])))
      .map((id) => `${id} in ${group}`);
  });
  return [...pairs, ...intruders];
}

const dependencies = exampleSequence("dependencies", { nodes: 40, snapshots: 4 });
const ring = (order: number): Edges => [...path(order), [`${order - 1}`, "0"]];

describe.each([false, true])("online: %s", (online) => {
  const draw = (graphs: any[], options: LayoutOptions = {}) =>
    layoutSequence(
      graphs.map((graph) => (Array.isArray(graph) ? { edges: graph } : graph)),
      { online, flow: "down", ...options },
    );

  test.each(["down", "up", "left", "right"] as const)(
    "every edge of an acyclic graph points %s, between boxes that hold their labels",
    (flow) => {
      const layout = draw(dependencies, { flow });
      expect(layout.flow).toBe(flow);
      for (const snapshot of layout.snapshots) {
        expect([against(snapshot, flow), collisions(snapshot)]).toEqual([[], []]);
        const [along, across] = ALONG[flow][0] === "y" ? ["height", "width"] : ["width", "height"];
        for (const [id, box] of Object.entries(snapshot.boxes!)) {
          const needed = labelBox(id, snapshot.nodeAttributes?.[id]);
          expect(box[along]).toBe(needed[along]);
          expect(box[across]).toBeGreaterThanOrEqual(needed[across]);
        }
      }
    },
  );

  test("a tree is drawn with no crossing, a rank for each depth", () => {
    const layout = draw([Array.from({ length: 30 }, (_, i) => [`${i >> 1}`, `${i + 1}`])]);
    expect(score(layout).crossings).toBe(0);
    expect(new Set(pointsOf(layout.snapshots[0]).map(({ y }) => y)).size).toBe(5);
  });

  test("one edge of a cycle goes against the flow, and the same one while the cycle grows", () => {
    const graphs = [
      ring(9),
      [...ring(9), ["a", "4"]],
      [...ring(9), ["a", "4"], ["6", "b"], ["b", "7"], ["2", "5"]],
    ];
    const [first, ...later] = draw(graphs).snapshots.map((snapshot) => against(snapshot));
    expect(first).toHaveLength(1);
    expect(later).toEqual([first, first]);
  });

  test("the one edge that lies on all cycles is the one that goes back", () => {
    const edges = "ua ub ag bg go gi oi im om mu do".split(" ").map((edge) => [...edge]);
    expect(against(draw([edges]).snapshots[0])).toEqual(["m,u"]);
  });

  test("the edge that closes a cycle is the one that goes back", () => {
    const edges = [
      ["m", "z"],
      ["z", "a"],
      ["a", "k"],
    ];
    expect(against(draw([edges, [...edges, ["k", "m"]]]).snapshots[1])).toEqual(["k,m"]);
  });

  test("an edge that is reversed follows the flow both before and after", () => {
    const snapshots = draw([
      path(4),
      [
        ["0", "1"],
        ["2", "1"],
        ["2", "3"],
      ],
    ]).snapshots;
    expect(snapshots.flatMap((snapshot) => against(snapshot))).toEqual([]);
  });

  test("a new dependency leaves most boxes exactly where they were", () => {
    const { edges } = dependencies[0];
    const [before, after] = draw([edges, [...edges, [edges[5][0], "newcomer"]]]).snapshots;
    expect(moves(before, after).filter((move) => move > 0).length).toBeLessThan(5);
  });

  test("a pin is exact, and the flow goes through it", () => {
    const pin = { x: 12.5, y: -300.25 };
    for (const snapshot of draw([path(5), path(6)], { pins: { 2: pin }, flow: "left" }).snapshots) {
      expect([snapshot.positions[2], against(snapshot, "left"), collisions(snapshot)]).toEqual([pin, [], []]);
    }
  });

  test("a large graph gets no boxes, but its ranks and a place for each node", () => {
    const [snapshot] = draw([grid(45)]).snapshots;
    expect([snapshot.boxes, against(snapshot)]).toEqual([undefined, []]);
    expect(leastDistance(pointsOf(snapshot))).toBeGreaterThan(10);
  });

  test("a parent with no edges stands in the middle of its children", () => {
    const nodes = [{ id: "box" }, { id: "a", parent: "box" }, { id: "b", parent: "box" }];
    const [snapshot] = draw([
      {
        nodes,
        edges: [
          ["a", "b"],
          ["c", "b"],
        ],
      },
    ]).snapshots;
    const { box, a, b } = snapshot.positions;
    expect([box.x, box.y]).toEqual([expect.closeTo((a.x + b.x) / 2, 1), expect.closeTo((a.y + b.y) / 2, 1)]);
    expect(collisions(snapshot, ["a", "b", "c"])).toEqual([]);
  });

  test("without flow, boxes and groups are kept apart on request, and most stay where they were", () => {
    const edges = grid(5);
    const nodes = [...new Set(edges.flat())].map((id) => ({ id, group: id < "2" ? "west" : "east" }));
    const options = {
      flow: undefined,
      groups: true,
      nodeBox: (_: unknown, id: string) => ({ width: 20 + 15 * Number(id[2]), height: 25 }),
    };
    const [before, after] = draw(
      [
        { nodes, edges },
        { nodes, edges: edges.slice(1) },
      ],
      options,
    ).snapshots;
    expect([collisions(before), collisions(after)]).toEqual([[], []]);
    expect(moves(before, after).filter((move) => move === 0).length).toBeGreaterThan(nodes.length / 2);
  });
});

test("without the option, a layout has no flow and no boxes, and groups do not shape it", () => {
  const plain = layoutSequence([{ edges: path(4) }]);
  const grouped = layoutSequence([{ nodes: [0, 3].map((id) => ({ id, group: "g" })), edges: path(4) }]);
  expect([plain.flow, plain.snapshots[0].boxes]).toEqual([undefined, undefined]);
  expect(grouped.snapshots[0].positions).toEqual(plain.snapshots[0].positions);
});

test("a saved diagram goes on as if it had never stopped", () => {
  const live = createOnlineLayout({ flow: "right" });
  for (const graph of dependencies.slice(0, 2)) live.add(graph);
  const resumed = createOnlineLayout({ flow: "right", from: JSON.parse(JSON.stringify(live.save())) });
  expect(resumed.add(dependencies[2])).toEqual(live.add(dependencies[2]));
});

test.each([
  [{ flow: "sideways" }, 'flow must be "down"'],
  [{ nodeBox: () => ({ width: -1, height: 1 }) }, 'the width of node "0" is -1'],
  [{ nodeBox: () => undefined }, 'the width of node "0" is undefined'],
])("the options %o are refused", (options: any, message) => {
  expect(() => layoutSequence([{ edges: path(2) }], options)).toThrow(message);
});

test("any small sequence keeps its boxes and outlines apart, and follows the flow where it has no cycle", () => {
  const node = fc.nat(9);
  const graph = fc.record({
    groups: fc.array(fc.constantFrom(undefined, undefined, "a", "b", ["a", "c"]), {
      minLength: 10,
      maxLength: 10,
    }),
    edges: fc.array(fc.tuple(node, node), { maxLength: 14 }),
    acyclic: fc.boolean(),
  });
  const options = fc.record({
    flow: fc.constantFrom("down", "left", undefined),
    stability: fc.constantFrom(0, 0.5, 0.9),
    online: fc.boolean(),
    removeOverlaps: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(graph, { minLength: 1, maxLength: 3 }), options, (graphs, chosen) => {
      const inputs = graphs.map(({ groups, edges, acyclic }) => ({
        nodes: groups.map((group, id) => ({ id, group })),
        edges: acyclic ? edges.map((edge) => edge.toSorted()) : edges,
      }));
      const nodeBox = (_: unknown, id: string) => ({
        width: 20 + 9 * Number(id),
        height: 10 + 8 * Number(id),
      });
      layoutSequence(inputs, { ...chosen, groups: true, nodeBox } as LayoutOptions).snapshots.forEach(
        (snapshot, t) => {
          expect(collisions(snapshot)).toEqual([]);
          if (chosen.flow && graphs[t].acyclic) expect(against(snapshot, chosen.flow as "down")).toEqual([]);
        },
      );
    }),
    { seed: 1, numRuns: 80 },
  );
});
