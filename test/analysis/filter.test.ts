import { Command } from "commander";
import { expect, test } from "vitest";
import { analyse } from "../../src/analysis/prepare.ts";
import { addAnalysisOptions, analysisOptions } from "../../src/cli/analysis-flags.ts";
import { layoutSequence, type SequenceOptions } from "../../src/entries/index.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";

/** A triangle with a tail, a parallel edge, a loop and a lone node. */
const GRAPH = {
  nodes: ["lone, too"],
  edges: [
    ["a", "b", 5],
    ["b", "a", 1],
    ["b", "c", 5],
    ["c", "a", 1],
    ["c", "d", 5],
    ["d", "e"],
    ["e", "e", 0],
  ],
  directed: [true, false, true, false, true, false, true],
  nodeAttributes: {
    a: { team: "red", age: 20 },
    b: { team: "blue", age: "35" },
    c: { team: "red", age: 50 },
  },
} as const;

const left = (options: SequenceOptions) =>
  Object.keys(layoutSequence([GRAPH], options).snapshots[0].positions).join("|");

test.each<[SequenceOptions, string, string]>([
  [{ minDegree: 2 }, "--min-degree 2", "a|b|c|d"],
  [{ minWeight: 2 }, "--min-weight 2", "a|b|c|d|lone, too"],
  [{ minWeight: 2, minDegree: 2 }, "--min-weight 2 --min-degree 2", "b|c"],
  [{ around: "d" }, "--around d", "c|d|e"],
  [{ around: ["e"], hops: 2 }, "--around e --hops 2", "c|d|e"],
  [{ around: ["a", "e", "lone, too"], hops: 0 }, "--around a,e --around lone,_too --hops 0", "a|e|lone, too"],
  [{ around: "e", minDegree: 2 }, "--around e --min-degree 2", "d|e"],
  [{ where: { team: "red" } }, "--where team=red", "a|c"],
  [{ where: { team: ["red", "blue"], age: { max: 35 } } }, "--where team=red,blue --where age=..35", "a|b"],
  [{ where: { age: 35 } }, "--where age=35", "b"],
])("%j and %s keep %s", async (options, flags, ids) => {
  expect(left(options)).toBe(ids);
  const words = flags.split(" ").map((word) => word.replace("_", " "));
  const parsed = addAnalysisOptions(new Command()).parse(words, { from: "user" }).opts();
  const snapshots = toSnapshots([GRAPH]);
  expect(analyse(snapshots, analysisOptions(snapshots, parsed), {})[0].nodes!.join("|")).toBe(ids);
});

test("the edges that are left keep their attributes and directions", () => {
  expect(layoutSequence([GRAPH], { where: { team: "red" } }).snapshots[0]).toMatchObject({
    edges: [["c", "a"]],
    directed: [false],
    edgeAttributes: [{ weight: 1 }],
  });
});

test("a snapshot without the node to look around is empty", () => {
  const { snapshots } = layoutSequence([{ edges: [["x", "y"]] }, GRAPH], { around: "x" });
  expect(snapshots.map(({ edges }) => edges.length)).toEqual([1, 0]);
});

test.each<[any, RegExp]>([
  [{ around: "z" }, /no node "z"/],
  [{ hops: 2 }, /hops needs around/],
  [{ where: { taem: "red" } }, /no node has the attribute "taem"/],
  [{ where: { age: { from: 3 } } }, /where must be/],
  [{ minWeight: 1, weight: "cost" }, /no edge has a number as its "cost"/],
  [{ minDegree: 9 }, /leave no node/],
  [{ minDegree: 1.5 }, /minDegree must be a whole number from 0, not 1.5/],
  [{ communities: "yes" }, /communities must be true or false/],
])("%j is refused", (options, message) => {
  expect(() => left(options)).toThrow(message);
});
