import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { EXAMPLES, type ExampleName, exampleSequence, PLANTED } from "../../src/generate/examples/index.ts";
import { findComponents } from "../../src/graph/components.ts";
import { degree } from "../../src/graph/graph.ts";
import { indexSequence } from "../../src/graph/sequence.ts";

const graphsOf = (snapshots) => indexSequence(snapshots).snapshots.map(({ graph }) => graph);

const NAMES = Object.keys(EXAMPLES) as ExampleName[];

describe.each(NAMES.filter((name) => name !== "messages"))("%s", (name) => {
  test.each([
    [10, 1],
    [11, 30],
    [300, 2],
    [2000, 6],
  ])("with %i nodes and %i snapshots is simple, connected and of that size", (nodes, count) => {
    const snapshots = exampleSequence(name, { nodes, snapshots: count, seed: nodes });
    const graphs = graphsOf(snapshots);
    expect(graphs.map((graph) => findComponents(graph).starts.length - 1)).toEqual(Array(count).fill(1));
    expect(graphs.map((graph) => graph.size)).toEqual(snapshots.map(({ edges }) => edges.length));
    expect(Math.abs(indexSequence(snapshots).ids.length - nodes)).toBeLessThan(Math.sqrt(nodes));
  });
});

describe.each(["communities", "mesh", "tree", "hubs", "messages", "dependencies"] as const)("%s", (name) => {
  test("changes at every step, and follows its seed", () => {
    const snapshots = exampleSequence(name);
    expect(new Set(snapshots.map(({ edges }) => String(edges))).size).toBe(8);
    expect(exampleSequence(name)).toEqual(snapshots);
    expect(exampleSequence(name, { seed: 2 })).not.toEqual(snapshots);
    expect(exampleSequence(name, { attributes: false })[0].nodeAttributes).toBeUndefined();
  });
});

test("the mesh only loses edges, and the tree stays a tree", () => {
  const sizes = graphsOf(exampleSequence("mesh")).map(({ size }) => size);
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  for (const { order, size } of graphsOf(exampleSequence("tree"))) expect(size).toBe(order - 1);
});

test("communities that merge share a colour", () => {
  const colours = exampleSequence("communities").map(
    ({ nodeAttributes }) => new Set(Object.values(nodeAttributes!).map(({ color }) => color)).size,
  );
  expect([colours[0], colours.at(-1)]).toEqual([8, 5]);
});

test("preferential attachment makes hubs", () => {
  const [graph] = graphsOf(exampleSequence("hubs", { nodes: 5000, snapshots: 1 }));
  expect(Math.max(...Array.from({ length: graph.order }, (_, u) => degree(graph, u)))).toBeGreaterThan(60);
});

test("bad requests are refused by name", () => {
  expect(() => exampleSequence("constructor" as any)).toThrow(/no example "constructor"; try communities/);
  expect(() => exampleSequence("mesh", { nodes: 3 })).toThrow(/nodes must be .* at least 10, not 3/);
  expect(() => exampleSequence("mesh", { snapshots: 1.5 })).toThrow(/snapshots must be/);
});

test.each(Object.keys(PLANTED) as ExampleName[])("%s changes once, at its middle step", (name) => {
  const edges = exampleSequence(name, { snapshots: 4 }).map((snapshot) => String(snapshot.edges));
  expect(edges.map((list) => edges.indexOf(list))).toEqual([0, 0, 2, 2]);
  expect(exampleSequence(name).length).toBe(2);
});

test("a rewired ring is as much a ring as before", () => {
  for (const graph of graphsOf(exampleSequence("ring-rewired"))) {
    expect(new Set(Array.from({ length: graph.order }, (_, u) => degree(graph, u)))).toEqual(new Set([3, 5]));
  }
});

test("the shapes come round to the strip", () => {
  const edges = exampleSequence("shapes", { snapshots: 6 }).map((snapshot) => String(snapshot.edges));
  expect(edges.map((list) => edges.indexOf(list))).toEqual([0, 1, 2, 3, 0, 1]);
});

test("messages make many small components, and no lone node", () => {
  for (const graph of graphsOf(exampleSequence("messages"))) {
    const { starts } = findComponents(graph);
    const sizes = Array.from(starts.subarray(1), (end, c) => end - starts[c]);
    expect(sizes.length).toBeGreaterThan(20);
    expect(Math.min(...sizes)).toBe(2);
    expect(Math.max(...sizes)).toBeLessThan(graph.order / 3);
  }
});

test.each([40, 6000])("the imports of %i modules have no cycle, and modules come and go", (nodes) => {
  const snapshots = exampleSequence("dependencies", { nodes });
  let edges = snapshots.flatMap((snapshot) => snapshot.edges);
  // Peeling off the edges that nothing leads into leaves only what a cycle reaches.
  for (let round = 0; round < 40; round++) {
    const targets = new Set(edges.map(([, target]) => target));
    edges = edges.filter(([source]) => targets.has(source));
  }
  expect(edges).toEqual([]);
  const [first, last] = [new Set(snapshots[0].nodes), new Set(snapshots[7].nodes)];
  expect([[...first].some((id) => !last.has(id)), [...last].some((id) => !first.has(id))]).toEqual([
    true,
    true,
  ]);
  expect(snapshots[0]).toMatchObject({ directed: true, nodeAttributes: { "api/index": { package: "api" } } });
  expect(new Set([...first, ...last]).size).toBe(nodes);
});

test("the command's help names every example", () => {
  const help = execFileSync(process.execPath, ["dist/cli.js", "generate", "--help"], { encoding: "utf8" });
  expect(help.split(/[\s,]+/)).toEqual(expect.arrayContaining(NAMES));
});
