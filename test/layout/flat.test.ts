// A mesh that can lie flat has no twist.
import { expect, test } from "vitest";
import { layoutSequence, score } from "../../src/entries/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { fromSortedEdges } from "../../src/graph/graph.ts";
import { indexSequence } from "../../src/graph/sequence.ts";
import { listFaces, listRims } from "../../src/layout/refine/rims/faces.kernel.ts";
import { clique, grid, type Edges } from "./drawings.ts";

const cell = (id: string): number[] => id.split(",").map(Number);

function triangles(width: number, height: number): Edges {
  const diagonals = grid(width - 1, height - 1)
    .flat()
    .filter((id, i, all) => all.indexOf(id) === i)
    .map((id): [string, string] => [id, String(cell(id).map((at) => at + 1))]);
  return [...grid(width, height), ...diagonals];
}

/** A ladder of `length` by 3 whose ends are joined, with or without half a turn. */
const band = (length: number, isTurned: boolean): Edges => [
  ...grid(length, 3),
  ...[0, 1, 2].map((y): [string, string] => [`0,${y}`, `${length - 1},${isTurned ? 2 - y : y}`]),
];

test.each<[string, Edges]>([
  ["a strip of triangles", triangles(60, 4)],
  ["a ladder", grid(50, 3)],
  [
    "a frame",
    triangles(26, 26).filter((edge) => edge.every((id) => cell(id).some((at) => at < 4 || at > 21))),
  ],
  ["a band", band(40, false)],
])("%s has no crossing, on any of five seeds", (_, edges) => {
  for (let seed = 1; seed <= 5; seed++)
    expect(score(layoutSequence([{ edges }], { seed })).crossings).toBe(0);
});

test.each([false, true])("the example mesh stays flat through its changes (online: %s)", (online) => {
  expect(score(layoutSequence(exampleSequence("mesh"), { online })).crossings).toBeLessThan(0.005);
});

function rimsOf(edges: Edges): number[] {
  const { graph } = indexSequence([{ edges }]).snapshots[0];
  const [corners, direction, queue, rims] = [4, 2, 2, 3].map((each) => new Int32Array(each * graph.size));
  const faces = { count: new Uint8Array(graph.size), corners, direction, queue };
  if (!listFaces(fromSortedEdges(graph.order, graph.ends), 0, graph.size, faces)) return [];
  return [...rims.subarray(0, listRims(graph, 0, graph.size, faces, rims, 0))];
}

test.each([[grid(9, 4)], [triangles(9, 4)]])("the rim of a sheet runs once round it", (edges) => {
  const rim = rimsOf(edges).slice(0, -1);
  const [tails, heads] = [0, 1].map((end) => rim.filter((_, i) => i % 2 === end).sort());
  expect(new Set(tails).size).toBe(2 * (8 + 3));
  expect(heads).toEqual(tails);
});

test("a Möbius strip and a clique have no rim, and a plain band has", () => {
  expect([band(20, true), clique(9), band(20, false)].map((edges) => rimsOf(edges).length)).toEqual([
    0, 0, 81,
  ]);
});
