// Ignoring, filtering, collapsing, reducing and folding a diff.
import { expect, test } from "vitest";
import { diffDot } from "../../src/cli/diff/dot.ts";
import { diffText } from "../../src/cli/diff/text.ts";
import { compareGraphs } from "../../src/diff/compare.ts";
import { excerpt } from "../../src/diff/focus.ts";
import { foldSiblings } from "../../src/diff/fold.ts";
import { diffGraphs } from "../../src/diff/index.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";

const graph = (text: string, nodeAttributes = {}, edgeAttributes?) => ({
  directed: true,
  edges: text.split(" ").map((edge) => edge.split(">")),
  nodeAttributes,
  edgeAttributes,
});
const compare = (old, fresh, options = {}) =>
  compareGraphs(...(toSnapshots([old, fresh]) as [any, any]), options);
const lines = (old, fresh, options = {}) =>
  [...diffText(compare(old, fresh, options), undefined, false)].slice(2).map((line) => line.trimEnd());

const step = (x: number, data: object) =>
  graph("n1>n2", { n1: { position: { x, y: 0 }, data: { label: "Read", ...data } } });

test("a nested change is given by its path, under the label that labelBy finds", () => {
  const [old, fresh] = [step(0, { tries: 1 }), step(0, { tries: 3, label: "Scan" })];
  expect(lines(old, fresh, { labelBy: "data.label" })).toEqual([
    '~ node n1 (Scan)  data.label: "Read" → "Scan", data.tries: 1 → 3',
  ]);
  expect(() => lines(old, fresh, { labelBy: "data.lable" })).toThrow(/did you mean "data.label"/);
});

test("long values that start alike are shown where they differ", () => {
  const [old, fresh] = ["red", "blue"].map((end) =>
    graph("a>b", { a: { note: `${"words ".repeat(20)}${end}` } }),
  );
  expect(lines(old, fresh)).toEqual(['~ node a  note: …rds words words red" → …rds words words blue"']);
});

test("ignored attributes and paths are no difference, on nodes or edges, and the input stays as it was", () => {
  const [old, fresh] = [step(0, { note: "a" }), step(40, { tries: 3 })];
  const copy = structuredClone([old, fresh]);
  expect(lines(old, fresh, { ignore: ["position", "data.note"] })).toEqual([
    "~ node n1  data.tries: none → 3",
  ]);
  expect(diffGraphs(old, fresh, { ignore: ["position.x", "data"] }).nodes.changed).toEqual([]);
  expect([old, fresh]).toEqual(copy);
  const edges = [graph("a>b", {}, [{ id: 1 }]), graph("a>b a>c", {}, [{ id: 2 }, { id: 3, weight: 2 }])];
  expect(lines(edges[0], edges[1], { ignore: ["id"] })).toEqual(["+ node c", "+ edge a -> c  weight: 2"]);
  expect(() => diffGraphs(old, fresh, { ignore: [1 as any] })).toThrow(/ignore must be/);
});

test("an ignored attribute does not hide a renaming, and still serves a filter", () => {
  const old = graph("web>api api>db", { api: { x: 1 }, db: { x: 1 } });
  const fresh = graph("web>core core>db", { core: { x: 2 }, db: { x: 7 } });
  expect(lines(old, fresh, { ignore: ["x"], where: { x: 2 } })).toEqual(["~ node core  renamed from api"]);
});

test("what passes a filter in one graph only has not come or gone", () => {
  const teams = (b: string) => ({ a: { team: "red" }, b: { team: b }, c: { team: "blue" } });
  expect(
    lines(graph("a>b", teams("blue")), graph("a>b a>c", teams("red")), { where: { team: "red" } }),
  ).toEqual(['~ node b  team: "blue" → "red"']);
  expect(lines(graph("a>b b>c c>d"), graph("a>b b>c a>c c>e"), { around: "a" })).toEqual(["+ edge a -> c"]);
  const weighted = (...weights: number[]) =>
    graph(
      "a>b b>c",
      {},
      weights.map((weight) => ({ weight })),
    );
  expect(lines(weighted(1, 1), weighted(9, 2), { minWeight: 5 })).toEqual(["~ edge a -> b  weight: 1 → 9"]);
});

test("a collapsed diff counts what changed in each box and on each arrow, even where the sizes stay", () => {
  const old = graph("ui/a>db/x ui/a>ui/b ui/b>log/l db/x>db/y");
  const fresh = graph("ui/a>db/y ui/a>ui/c ui/c>net/n db/x>db/y", { "db/y": { color: "red" } });
  expect(lines(old, fresh, { collapse: true })).toEqual([
    "+ node net  1 node",
    "- node log  1 node",
    "~ node db  inside: 1 node changed",
    "~ node ui  inside: 1 node added, 1 node removed, 1 edge added, 1 edge removed",
    "+ edge ui -> net  1 edge",
    "- edge ui -> log  1 edge",
    "~ edge ui -> db  inside: 1 edge added, 1 edge removed",
  ]);
  expect(diffGraphs(old, fresh, { collapse: 1 }).nodes.changed[0]).toEqual({
    id: "db",
    attributes: { inside: { new: { nodes: { added: 0, removed: 0, changed: 1 } } } },
  });
  expect(lines(old, old, { collapse: true })).toEqual([]);
});

test("a node that moves, or is renamed into another folder, leaves one box and joins another", () => {
  const groups = (b: string) => ({ a: { group: "p" }, b: { group: b }, c: { group: "q" } });
  const nodesOnly = (all: string[]) =>
    all.filter((line) => line.includes(" node ")).map((line) => line.split(",")[0]);
  const moved = ["~ node p  inside: 1 node removed", "~ node q  inside: 1 node added"];
  expect(
    nodesOnly(lines(graph("a>b b>c", groups("p")), graph("a>b b>c", groups("q")), { collapse: true })),
  ).toEqual(moved);
  expect(nodesOnly(lines(graph("p/a>p/b p/b>q/c"), graph("p/a>q/b q/b>q/c"), { collapse: true }))).toEqual(
    moved,
  );
});

test("reduce hides unchanged edges alone, also among boxes", () => {
  const [old, fresh] = [graph("a>b b>c a>c c>d"), graph("a>b b>c a>c c>d a>d")];
  const { edges, context } = diffGraphs(old, fresh, { reduce: true, context: 9 });
  expect([edges.added, edges.removed, context!.edges.join(" ")]).toEqual([[["a", "d"]], [], "a,b b,c c,d"]);
  const boxes = (last: string) => graph(`a/1>b/1 b/1>c/1 b/1>c/2 a/1>${last}`);
  expect(lines(boxes("c/1"), boxes("c/2"), { collapse: true, reduce: true })).toHaveLength(1);
});

test("unchanged siblings fold into a count, but not those that lead on or are tied otherwise", () => {
  const star = Array.from({ length: 43 }, (_, i) => `root>c${i}`).join(" ");
  const union = compare(graph(`${star} c0>far`), graph(`${star} c0>far root>new`));
  const names = (hops: number) =>
    foldSiblings(excerpt(union, hops)).nodes.map(({ id, labels }) => labels[1] ?? id);
  expect(names(1)).toEqual(["new", "root", "43 others"]);
  expect(names(2)).toEqual(["c0", "far", "new", "root", "42 others"]);
  const both = compare(graph(`${star} up>root`), graph(`${star} up>root root>new`));
  const { edges, omitted } = foldSiblings(excerpt(both, 1));
  expect(edges.map(({ source, target }) => `${source.id}>${target.labels[1] ?? target.id}`)).toEqual([
    "root>new",
    "up>root",
    "root>43 others",
  ]);
  expect(omitted).toEqual({ nodes: 43, edges: 43 });
});

test("DOT keeps the clusters, and a fold lies in the one that all its nodes share", () => {
  const ids = ["a", "b", "c", "d", "e"];
  const star = ids.map((id) => `root>${id}`).join(" ");
  const dot = (last: string) => {
    const groups = Object.fromEntries(ids.map((id) => [id, { group: id === "e" ? last : "tools" }]));
    return [...diffDot(compare(graph(star, groups), graph(`${star} root>new`, groups)), { context: 1 })].join(
      "",
    );
  };
  expect(dot("tools")).toMatch(/subgraph [^}]*tools[^}]*"folded 1"/);
  expect(dot("other")).not.toContain("subgraph");
});
