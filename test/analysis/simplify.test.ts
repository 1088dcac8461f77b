import { expect, test } from "vitest";
import { collapse } from "../../src/analysis/collapse.ts";
import { reduce } from "../../src/analysis/reduce.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";
import { createRandom } from "../../src/graph/random.ts";

const graph = (text: string, more = {}) => ({
  directed: true,
  edges: text.split(" ").map((edge) => edge.split(">")),
  ...more,
});
const arrows = ({ edges }) => edges.map((ends) => ends.join(">")).sort();
const collapsed = (depth, ...graphs) => collapse(toSnapshots(graphs), depth);
const reduced = (...graphs) => reduce(toSnapshots(graphs)).map((snapshot) => arrows(snapshot).join(" "));

const FILES = graph("src/ui/a>src/db/x src/ui/b>src/db/deep/y src/ui/a>src/ui/b src/main>src/ui/a");

test("folders become boxes at the least depth that parts them, with their sizes and their edges counted", () => {
  const [snapshot] = collapsed(true, FILES);
  expect(snapshot).toMatchObject({
    edges: [
      ["src/ui", "src/db"],
      ["src/main", "src/ui"],
    ],
    edgeAttributes: [
      { edges: 2, weight: 2 },
      { edges: 1, weight: 1 },
    ],
    nodeAttributes: { "src/ui": { members: 2, label: "src/ui\n2 nodes" } },
  });
  expect(collapsed(1, FILES)[0]).toMatchObject({ nodes: ["src"], edges: [] });
  expect(collapsed(3, FILES)[0].nodes).toEqual(expect.arrayContaining(["src/db/deep", "src/db/x"]));
});

test("clusters come before folders, keep the clusters around them, and take no node's id", () => {
  const nodeAttributes = { "x/a": { group: ["back", "db"] }, b: { group: ["back", "api"] } };
  const clustered = graph("x/a>b b>back", { nodeAttributes });
  expect(arrows(collapsed(1, clustered)[0])).toEqual(["back/>back"]);
  expect(collapsed(2, clustered)[0].nodeAttributes!["back/db"]).toEqual({
    group: ["back"],
    label: "db\n1 node",
    members: 1,
  });
});

test("a parent becomes its own box, under its label and with its edges", () => {
  const nodeAttributes = { a: { parent: "p" }, b: { parent: "p" }, p: { label: "Shop" } };
  const [snapshot] = collapsed(true, graph("a>b a>z p>z", { nodeAttributes }));
  expect(snapshot).toMatchObject({ nodes: ["p", "z"], edgeAttributes: [{ edges: 2 }] });
  expect(snapshot.nodeAttributes!.p.label).toBe("Shop\n2 nodes");
});

test("undirected edges are bundled either way round, with their weights and their times", () => {
  const times = { start: 0, end: 9, edges: { "a/1": { "b/1": [1, 3] }, "b/2": { "a/2": [2, 5] } } };
  const edges = [
    ["a/1", "b/1", 0.1],
    ["b/2", "a/2", 0.2],
  ];
  const [snapshot] = collapsed(true, { edges, times });
  expect(snapshot).toMatchObject({ edges: [["a", "b"]], edgeAttributes: [{ edges: 2, weight: 0.3 }] });
  expect(snapshot.times!.edges).toEqual({ a: { b: [1, 5] } });
});

test("a bundle has the numbers that a function for the weight reads", () => {
  const counted = graph("a/1>b/1 a/2>b/1", { edgeAttributes: [{ calls: 3, kind: "x" }, { calls: 4 }] });
  const [{ edgeAttributes }] = collapse(toSnapshots([counted]), true, ({ calls }) => 2 * Number(calls));
  expect(edgeAttributes).toEqual([{ calls: 7, edges: 2, weight: 14 }]);
});

test("a graph that has nothing to collapse, or no direction to reduce by, is refused", () => {
  expect(() => collapsed(true, graph("a>b"))).toThrow(/collapse needs clusters/);
  expect(() => reduced({ edges: [["a", "b"]] })).toThrow(/reduce needs directed/);
});

test("an edge is hidden if a longer path implies it, and neither a loop nor its twin is such a path", () => {
  expect(reduced(graph("a>b b>c a>c a>c a>a c>d c>d"))).toEqual(["a>a a>b b>c c>d c>d"]);
});

test("no edge is hidden that comes or changes, or that would then seem to", () => {
  const [path, both] = ["a>b b>c", "a>b a>c b>c"];
  expect(reduced(graph(path), graph(both))).toEqual([path, both]);
  expect(reduced(graph("a>b a>c"), graph(both))).toEqual(["a>b a>c", both]);
  expect(reduced(graph(both), graph(both, { edgeAttributes: [{}, { weight: 2 }, {}] }))).toEqual([
    both,
    both,
  ]);
  expect(reduced(graph(both), graph(`${both} c>d`))).toEqual([path, `${path} c>d`]);
});

test("in random graphs, all still reach what they did, no more could go, and order is immaterial", () => {
  const reach = (edges: string[][]) => {
    const found = new Set(edges.map((ends) => ends.join(">")));
    for (const pair of found)
      for (const [u, v] of edges) if (pair.endsWith(`>${u}`)) found.add(`${pair.split(">")[0]}>${v}`);
    return [...found].sort().join();
  };
  let hidden = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const random = createRandom(seed);
    const node = () => Math.floor(9 * random());
    const pairs = new Set(Array.from({ length: 18 }, () => `${node()}>${node()}`));
    // Few edges point back, or none, so that some nodes lie before every cycle.
    const given = graph(
      [...pairs].filter(([u, , v]) => u < v || (u > v && random() < (seed % 4) / 3)).join(" "),
    );
    const [{ edges }] = reduce(toSnapshots([given]));
    hidden += given.edges.length - edges.length;
    expect(reach(edges)).toBe(reach(given.edges));
    for (const e of edges.keys()) expect(reach(edges.toSpliced(e, 1))).not.toBe(reach(edges));
    expect(reduced({ ...given, edges: given.edges.toReversed() })).toEqual(reduced(given));
  }
  expect(hidden).toBeGreaterThan(100);
});
