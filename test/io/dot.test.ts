import { expect, test } from "vitest";
import { outlineOf, read } from "./helpers.ts";

test.each([
  ["a -- {b c} -- d", "a-b a-c b-d c-d"],
  ["a, b -- c", "a-c b-c"],
  ["subgraph s {a {b}} subgraph s {c} d -- subgraph s {}", "a-d b-d c-d"],
  ["a:p:n -- b:e", "a-b"],
  ['007 -- 7 -- "7" -- 7.0 -- -.5', "-.5-7.0 007-7 7-7 7-7.0"],
  ["1a", "1 a"],
  ['"a\\"b" "c\\\\" "d\\\ne" <f> "node"', 'a"b c\\\\ de f node'],
  ["a // b\n/* c */ # d\ne", "a e"],
  ["rank=same; NODE [shape=box] a; Edge [w=1][v=2;u=3]", "a"],
  ["a -- b; b -- a", "a-b a-b"],
  ["a -- b [key=1]; b -- a [key=1]", "a-b"],
  ["__proto__ -- constructor", "__proto__-constructor"],
])("graph { %j } has %j", async (body, expected) => {
  expect(await outlineOf(`graph {${body}}`)).toEqual([`input: ${expected}`]);
});

test("a strict graph has each edge once, with the attributes of all its statements", async () => {
  const { first } = await read("strict graph { a -- b [w=1]; b -- a [v=2] }");
  expect(first.edgeAttributes).toEqual([{ w: 1, v: 2 }]);
});

test("defaults reach only new nodes, and only within their subgraph", async () => {
  const { first } = await read("graph { a; node [k=1] a b; subgraph s { node [k=2] c } d subgraph s { e } }");
  expect(first.nodeAttributes).toEqual({ b: { k: 1 }, c: { k: 2 }, d: { k: 1 }, e: { k: 2 } });
});

test("a pinned node is fixed, and y is turned to point down", async () => {
  const { first } = await read('graph { a [pos="1,2!"] b [pos="3,4", pin=true] c [pos="5,6"] }');
  expect(first.nodeAttributes).toEqual({
    a: { x: 1, y: -2, fixed: true },
    b: { x: 3, y: -4, fixed: true },
    c: { x: 5, y: -6 },
  });
});

test.each([
  ['label="\\N of \\G\\nx &amp; y\\l"', { label: "a of g\nx & y" }],
  ['shape=record label="{<p>x|y\\{}"', { label: "x|y{" }],
  ["label=<<table><tr><td>x</td><td>&lt;y</td></tr></table>>", { label: "x <y" }],
  ["label=007", { label: "007" }],
  ["color=gray50", { color: "#808080" }],
  ['color="LightBlue2:red"', { color: "lightblue" }],
  ['color=".333,1,1"', { color: "#01ff00" }],
])("[%s] becomes %j", async (given, expected) => {
  expect((await read(`graph g { a [${given}] }`)).first.nodeAttributes.a).toMatchObject(expected);
});

test("dir=none takes an edge's direction away", async () => {
  expect((await read("digraph { a -> b; b -> c [dir=none] }")).first.directed).toEqual([true, false]);
});

test("the looks of edges and nodes reach their attributes", async () => {
  const { first } = await read(`digraph {
    a [style=filled, color=black, fillcolor=white]
    a -> b [color=red, fillcolor=blue, penwidth=6, label="blocks", style=dashed, dir=back]
    b -> c [style=invis] }`);
  expect(first.nodeAttributes).toEqual({ a: { style: "filled", color: "white", stroke: "black" } });
  expect(first.edgeAttributes).toEqual([
    { color: "red", penwidth: 6, label: "blocks", style: "dashed", dir: "back" },
    { style: "invis" },
  ]);
});

test("clusters become the groups of their members, and no nodes", async () => {
  const { first } = await read(`digraph { label="all"
    subgraph cluster_0 { label="Back end"; api -> db; { subgraph cluster_store { db } } }
    subgraph cluster_1 { label="Back end"; api -> queue }
    subgraph shown { cluster=true; label="web"; web [group=spine] }
    subgraph plain { user } }`);
  expect(first.nodes).toEqual(["api", "db", "queue", "web", "user"]);
  expect(first.nodeAttributes).toEqual({
    api: { group: "Back end" },
    db: { group: ["Back end", "store"] },
    queue: { group: "Back end (2)" },
    web: { group: "web", dot_group: "spine" },
  });
});
