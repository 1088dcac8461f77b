import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { diffGraphs } from "../../src/entries/diff.ts";

/** A directed graph from paths such as "a>b>c d>c". */
const graph = (paths: string, nodeAttributes = {}) => ({
  directed: true,
  nodeAttributes,
  edges: paths
    .split(" ")
    .flatMap((path) => path.split(">").flatMap((id, i, ids) => (i ? [[ids[i - 1], id]] : []))),
});

test("it lists ids, pairs, and the old and new values of what changed", () => {
  const old = { ...graph("a>b>c", { a: { size: 1, gone: true } }), edgeAttributes: [{ weight: 1 }, {}] };
  const fresh = { ...graph("a>b>d", { a: { size: 2 } }), edgeAttributes: [{ weight: 5 }, {}] };
  expect(diffGraphs(old, fresh)).toStrictEqual({
    nodes: {
      added: ["d"],
      removed: ["c"],
      changed: [{ id: "a", attributes: { size: { old: 1, new: 2 }, gone: { old: true } } }],
    },
    edges: {
      added: [["b", "d"]],
      removed: [["b", "c"]],
      changed: [{ source: "a", target: "b", attributes: { weight: { old: 1, new: 5 } } }],
    },
  });
});

test("context reaches so many hops, against the arrows too, and counts the rest", () => {
  const near = (context) => diffGraphs(graph("a>b>c>d x>y"), graph("a>b>c>d>e x>y"), { context }).context;
  expect(near(0)).toEqual({ nodes: ["d"], edges: [], omitted: { nodes: 5, edges: 4 } });
  expect(near(2)).toEqual({
    nodes: ["b", "c", "d"],
    edges: graph("b>c>d").edges,
    omitted: { nodes: 3, edges: 2 },
  });
  expect(near(99)!.omitted).toEqual({ nodes: 2, edges: 1 });
});

test("bad options and graphs are refused by name", () => {
  const one = graph("a>b");
  expect(() => diffGraphs(one, one, { context: -1 })).toThrow(/context must be a whole number/);
  expect(() => diffGraphs(one, one, { renames: "no" as any })).toThrow(/renames must be true or false/);
  expect(() => diffGraphs(one, null as any)).toThrow(/snapshot 2: expected a graph/);
});

describe("renames", () => {
  const renamed = (old, fresh, options?) =>
    diffGraphs(old, fresh, options)
      .nodes.changed.map(({ renamedFrom, id }) => `${renamedFrom}=${id}`)
      .join(" ");

  test.each([
    ["a node between two that stay", "a>x>b", "a>y>b", "x=y"],
    [
      "a leaf that moves to another folder",
      "a>lib/UserList.js",
      "a>src/user-list.ts",
      "lib/UserList.js=src/user-list.ts",
    ],
    ["a folder of linked files", "a>l/p>l/q l/p>l/r", "a>s/p>s/q s/p>s/r", "l/p=s/p l/q=s/q l/r=s/r"],
    ["a node with a loop", "a>x>x>b", "a>y>y>b", "x=y"],
    ["no leaf that is replaced", "a>x", "a>y", ""],
    ["no node whose edge turns round", "a>x>b", "a>y b>y", ""],
    ["no node that gains a neighbour", "a>x>b", "a>y>b y>c", ""],
    ["neither of two that fit as well", "a>x>b", "a>y>b a>z>b", ""],
    ["no file whose neighbour is replaced", "a>l/p>l/q>x", "a>s/p>s/q>y", ""],
  ])("it finds %s", (_, old, fresh, expected) => {
    expect(renamed(graph(old), graph(fresh))).toBe(expected);
  });

  test("the label may change with the id, and nothing else", () => {
    const old = graph("a>x>b", { x: { label: "X", team: 1 } });
    expect(renamed(old, graph("a>y>b", { y: { label: "Y", team: 1 } }))).toBe("x=y");
    expect(renamed(old, graph("a>y>b", { y: { label: "X", team: 2 } }))).toBe("");
  });

  test("they can be turned off", () => {
    expect(diffGraphs(graph("a>x>b"), graph("a>y>b"), { renames: false }).nodes).toEqual({
      added: ["y"],
      removed: ["x"],
      changed: [],
    });
  });
});

test("the old graph with the diff applied is the new one, and a renamed node has no other difference", () => {
  const id = fc.constantFrom("a", "b", "__proto__", "l/p", "l/q", "s/p", "s/q");
  const edges = fc.array(fc.tuple(id, id), { maxLength: 4 });
  let renames = 0;
  const property = fc.property(edges, edges, edges, (shared, lost, gained) => {
    const moved = shared.map((edge) => edge.map((end) => end.replace("l/", "s/")));
    const [old, fresh] = [
      [...shared, ...lost],
      [...moved, ...gained],
    ];
    const diff = diffGraphs({ edges: old, directed: true }, { edges: fresh, directed: true });
    const newIds = new Map(diff.nodes.changed.map(({ id, renamedFrom }) => [renamedFrom, id]));
    const renamed = old.map((edge) => edge.map((end) => newIds.get(end) ?? end));
    expect([...renamed, ...diff.edges.added].sort()).toEqual([...fresh, ...diff.edges.removed].sort());
    for (const end of [...diff.edges.added, ...diff.edges.removed].flat())
      expect([...newIds.values()]).not.toContain(end);
    renames += newIds.size;
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(renames).toBeGreaterThan(20);
});
