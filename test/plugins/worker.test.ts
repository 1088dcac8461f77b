import { describe, expect, test } from "vitest";
import { createOnlineLayout, InputError, layoutSequence } from "../../src/entries/index.ts";
import { layoutInWorker } from "../../src/entries/worker.ts";
import { ARCS, meshEdges } from "./graphs.ts";

const graphs = [5, 6].map((side) => ({
  nodes: [
    { id: "__proto__", size: 20 },
    { id: "0", fx: 0.1, fy: 9 },
    { id: "7", x: 50, y: 5, r: 30 },
  ],
  edges: [...meshEdges(side), ["1", "0"], ["0", "1"]].map(
    ([u, v], e) => [u, v, { cost: 5 - (e % 5) }] as const,
  ),
  directed: true,
}));
const weight = ({ cost }, source) => cost + source.length;

function savedAfter(snapshots: typeof graphs) {
  const live = createOnlineLayout();
  for (const graph of snapshots) live.add(graph);
  return live.save();
}

describe("it gives the same bytes as layoutSequence", () => {
  test.each([
    ["by default", {}],
    ["with attributes by name", { weight: "cost", nodeSize: "r", removeOverlaps: true, start: true }],
    ["with sizes by default", { removeOverlaps: true, pins: { 3: { x: 1, y: 90 } } }],
    ["with functions", { weight, nodeSize: ({ r = 3 }, id) => r + id.length, removeOverlaps: true }],
    ["with d3's forces and the hierarchy", { refiner: "d3", hierarchy: true }],
    ["with ForceAtlas2, online", { refiner: "forceatlas2", online: true }],
    ["from an earlier layout", { weight, from: layoutSequence(graphs.toReversed(), { weight }) }],
    ["from a saved state, with its count and its departed nodes", { from: savedAfter(graphs.toReversed()) }],
    ["with groups of the user's, by a name that the worker uses too", { groupBy: "size" }],
    ["with maximum matchings", { matching: "maximum" }],
    ["with groups and a filter", { communities: true, minDegree: 3 }],
  ])("%s", async (_name, options: any) => {
    const expected = JSON.stringify(layoutSequence(graphs, options));
    expect(JSON.stringify(await layoutInWorker(graphs, options))).toBe(expected);
  });
});

test("attributes that cannot be posted come back, and later changes to the input do not", async () => {
  const onClick = () => {};
  const edges = [new Proxy(["a", "b"], {})];
  const nodeAttributes = { a: { onClick, color: "red" } };
  const promise = layoutInWorker([{ edges, nodeAttributes }]);
  edges[0][1] = "c";
  nodeAttributes.a.color = "blue";
  const [drawn] = (await promise).snapshots;
  expect(drawn).toMatchObject({ edges: [["a", "b"]], nodeAttributes: { a: { onClick, color: "red" } } });
});

test("progress rises to 1, and the caller's thread runs meanwhile", async () => {
  const events: (number | "turn")[] = [];
  const onProgress = ({ done }) => {
    events.push(done);
    setImmediate(() => events.push("turn"));
  };
  await layoutInWorker([{ edges: meshEdges(100) }], { onProgress });
  const shares = events.filter((event) => event !== "turn");
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.length).toBeGreaterThan(5);
  expect(events.slice(0, events.indexOf(1))).toContain("turn");
  expect(shares.at(-1)).toBe(1);
});

test.each(["before the call", "while the worker starts", "under way"])(
  "it can be cancelled %s",
  async (when) => {
    const controller = new AbortController();
    const reason = new Error("enough");
    let reports = 0;
    if (when === "before the call") controller.abort(reason);
    const promise = layoutInWorker([{ edges: meshEdges(60) }], {
      signal: controller.signal,
      onProgress: () => {
        reports++;
        controller.abort(reason);
      },
    });
    if (when === "while the worker starts") controller.abort(reason);
    await expect(promise).rejects.toBe(reason);
    expect(reports).toBe(when === "under way" ? 1 : 0);
  },
);

test("an error in onProgress ends the layout", async () => {
  const onProgress = () => JSON.parse("{");
  await expect(layoutInWorker(graphs, { onProgress })).rejects.toThrow(SyntaxError);
});

test.each([
  [[], {}, /no snapshots/],
  [graphs, null, /options must be an object/],
  [graphs, { refiner: () => () => {} }, /refiner of your own cannot be sent/],
  [graphs, { weight: "cots" }, /did you mean "cost"/],
  [graphs, { weight: () => -1 }, /weight of the edge from "0" to "1" is -1/],
  [graphs, { workerUrl: 3 }, /workerUrl must be/],
])(
  "bad input is an InputError, on whichever thread it is found (%#)",
  async (input, options: any, message) => {
    const error = await layoutInWorker(input, options).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  },
);

test.each([
  { flow: "right" },
  { flow: "down", groups: false, online: true },
  { groups: true, nodeBox: (_attributes, id) => ({ width: 20 * id.length, height: 20 }) },
  { communities: true, minDegree: 2 },
])("diagrams and the analysis give the same file as layoutSequence (%#)", async (options: any) => {
  const nodeAttributes = {
    3: { label: "a long name" },
    4: { parent: "in" },
    9: { parent: "in" },
    in: { parent: "out" },
  };
  const graphs = [ARCS.slice(2), ARCS].map((edges) => ({
    edges,
    nodeAttributes,
    directed: edges.map((_, e) => e !== 7),
  }));
  expect(JSON.stringify(await layoutInWorker(graphs, options))).toBe(
    JSON.stringify(layoutSequence(graphs, options)),
  );
});

test("latitude and longitude are the start in a worker too", async () => {
  const nodes = [0, 1, 2].map((id) => ({ id, lat: 50 + id, lon: id * id, fixed: id === 0 }));
  const cities = [
    {
      nodes,
      edges: [
        [0, 1],
        [1, 2],
      ],
    },
  ];
  expect(await layoutInWorker(cities, { start: true })).toEqual(layoutSequence(cities, { start: true }));
  expect(layoutSequence(cities, { start: true })).not.toEqual(layoutSequence(cities));
});
