import { describe, expect, test } from "vitest";
import { findGroups } from "../../src/analysis/groups.ts";
import { traceGroups } from "../../src/analysis/history.ts";
import { shifts } from "../../src/analysis/ranks.ts";
import { layoutSequence } from "../../src/entries/index.ts";
import { diffSnapshots, toSides } from "../../src/graph/diff.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";
import type { Layout, Snapshot } from "../../src/graph/types.ts";
import { blocks, planted } from "./planted.ts";

const SIZE = 20;

/** The groups as `blocks` takes them, lettered in order of appearance, and the events in those letters. */
function story(snapshots: Snapshot[]) {
  const sequence = toSides(snapshots);
  const { membership, events } = traceGroups(sequence, findGroups(sequence));
  const letters = new Map<number, string>();
  const letter = (g: number) => letters.get(g) ?? letters.set(g, "abcdefghijkl"[letters.size]).get(g)!;
  const texts = sequence.snapshots.map(({ nodes }, t) => {
    const found: Set<number>[] = [];
    nodes.forEach((node, u) => {
      const block = Math.floor(Number(sequence.ids[node].slice(1)) / SIZE);
      (found[block] ??= new Set()).add(membership[t][u]);
    });
    return Array.from(found, (groups) =>
      !groups ? "." : groups.size > 1 ? "?" : letter([...groups][0]),
    ).join("");
  });
  const told = events.map((e) => `${e.t} ${e.kind} ${letter(e.group)}${"other" in e ? letter(e.other) : ""}`);
  return { texts, events: told };
}

const communities = ({ snapshots }: Layout) =>
  snapshots.map(({ nodeAttributes = {} }) =>
    Object.fromEntries(Object.entries(nodeAttributes).map(([id, { community }]) => [id, community])),
  );

describe("groups over time", () => {
  test.each([1, 2, 3])(
    "planted merges, splits, births and ends are found when they happen (seed %i)",
    (seed) => {
      const plan = ["aabcccd", "aaacccd", "aaacced", "aaaccedf", "aaacce.f"].map((text) =>
        text.padEnd(8, "."),
      );
      const { texts, events } = story(planted(blocks(SIZE, ...plan), { edges: 8, mixing: 0.05, seed }));
      expect(texts).toEqual(["aabcccd", "aaacccd", "aaacced", "aaaccedf", "aaacce.f"]);
      expect(events).toEqual(["1 merge ba", "2 split ec", "3 birth f", "4 end d"]);
    },
  );

  test("a group that parts from another again, or comes back, has its old name", () => {
    const plan = ["aabcdefg", "aaacdef.", "aabcdefg"];
    expect(story(planted(blocks(SIZE, ...plan), { edges: 8, mixing: 0.05 }))).toEqual({
      texts: ["aabcdefg", "aaacdef", "aabcdefg"],
      events: ["1 merge ba", "1 end g", "2 split ba", "2 return g"],
    });
  });

  test("a node on the fence stays, and one that takes its edges to another group goes with them", () => {
    const clique = (name: string) =>
      [0, 1, 2, 3, 4, 5].flatMap((u, _, all) => all.slice(0, u).map((v) => [name + u, name + v]));
    const graph = (fence: string, leaf: string) => ({
      edges: [...clique("a"), ...clique("b"), ...fence.split(" ").map((id) => ["fence", id]), ["leaf", leaf]],
    });
    const [toA, toB] = ["a0 a1 a2 b0 b1", "a0 a1 b0 b1 b2"];
    const graphs = [graph(toA, "a0"), graph(toB, "a0"), graph(toA, "b0"), graph(toB, "b0"), graph(toA, "b0")];
    const found = communities(layoutSequence(graphs, { communities: true }));
    expect(found.map(({ fence }) => fence)).toEqual(Array(5).fill("a0 & a1"));
    expect(found.map(({ leaf }) => leaf)).toEqual(["a0 & a1", "a0 & a1", "b0 & b1", "b0 & b1", "b0 & b1"]);
  });

  test("weights count, labels make the names, and no two names are the same", () => {
    const edges = [
      ["a", "b", 9],
      ["b", "c", 1],
      ["c", "d", 9],
      ["d", "a", 1],
    ] as const;
    const nodeAttributes = { a: { label: "X" }, b: { label: "Y" }, c: { label: "X" }, d: { label: "Y" } };
    const graphs = [{ edges, nodes: ["__proto__"], nodeAttributes }];
    expect(Object.entries(communities(layoutSequence(graphs, { communities: true }))[0])).toEqual([
      ["__proto__", "__proto__"],
      ["a", "X & Y"],
      ["b", "X & Y"],
      ["c", "X & Y (2)"],
      ["d", "X & Y (2)"],
    ]);
    expect(nodeAttributes.a).toEqual({ label: "X" });
    const weight = (has: any) => 10 - has.weight;
    const [{ a, d }] = communities(layoutSequence(graphs, { communities: true, weight }));
    expect(a).toBe(d);
  });

  test("the order of the input leaves no trace, and an extended layout keeps its names", () => {
    const graphs = planted(blocks(SIZE, "abc", "abc", "abc"), { mixing: 0.05 });
    const layout = layoutSequence(graphs.slice(0, 2), { communities: true });
    const reversed = graphs.map((graph) => ({ edges: graph.edges.toReversed() }));
    expect(layoutSequence(reversed.slice(0, 2), { communities: true })).toEqual(layout);
    const extended = communities(layoutSequence(graphs.slice(2), { communities: true, from: layout }));
    expect(extended).toEqual(Array(3).fill(communities(layout)[0]));
  });

  test("with groupBy none, finding groups moves no node", () => {
    const graphs = planted(blocks(SIZE, "abc", "abc"), { mixing: 0.05 });
    const layout = layoutSequence(graphs, { communities: true, groupBy: "none" });
    expect(layout.snapshots[1].positions).toEqual(layoutSequence(graphs).snapshots[1].positions);
    expect(layout.groupBy).toBeUndefined();
  });

  test("empty snapshots and edges without weight or with a negative one still give every node a group", () => {
    const graphs = [
      { edges: [] },
      {
        edges: [
          ["a", "b", -1],
          ["b", "b", 0],
        ] as const,
      },
      { edges: [], nodes: ["a"] },
    ];
    expect(communities(layoutSequence(graphs, { communities: true }))).toEqual([
      {},
      { a: "a", b: "b" },
      { a: "a" },
    ]);
  });
});

test("shifts say who gained and lost neighbours, and their ranks", () => {
  const graphs = ["ab ac ad", "ab bc be"].map((text) => ({
    edges: text.split(" ").map((edge) => [...edge]),
  }));
  const {
    ids,
    snapshots: [a, b],
  } = toSides(toSnapshots(graphs));
  expect(
    shifts(a, b, diffSnapshots(ids, a, b).nodes).map((s) => [
      ids[s.node],
      s.gain,
      s.before?.rank,
      s.after?.rank,
    ]),
  ).toEqual([
    ["b", 2, 2, 1],
    ["e", 1, undefined, 2],
    ["d", -1, 2, undefined],
    ["a", -2, 1, 2],
  ]);
});
