import { expect, test } from "vitest";
import { layoutSequence } from "../../src/entries/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { createRandom } from "../../src/graph/random.ts";
import { clique, type Edges } from "../layout/drawings.ts";

function randomGraph(seed: number, nodes: number, size: number): { edges: Edges } {
  const random = createRandom(seed);
  const any = (): string => String(Math.floor(random() * nodes));
  return { edges: Array.from({ length: size }, () => [any(), any()]) };
}

test.each([1, 2, 3])("the groups of a random graph get a note (seed %d)", (seed) => {
  const { notes } = layoutSequence([randomGraph(seed, 300, 700)], { communities: true });
  expect(notes).toEqual([
    expect.stringMatching(/^The groups are hardly better than chance: .* 0\.\d\d, and 0\.\d\d /),
  ]);
});

test("real groups get none, and nor does a single group", () => {
  for (const graphs of [exampleSequence("communities"), [{ edges: clique(5) }]])
    expect(layoutSequence(graphs, { communities: true })).not.toHaveProperty("notes");
});

test("the user's own groups get a note if the edges take no notice of them", () => {
  const edges = [...clique(8, "a"), ...clique(8, "b")];
  const nodes = [...new Set(edges.flat())].map((id) => ({ id, house: id[0], sign: +id[1] % 2 }));
  const notesFor = (groupBy: string) => layoutSequence([{ nodes, edges }], { groupBy }).notes;
  expect(notesFor("house")).toBeUndefined();
  expect(notesFor("sign")![0]).toMatch(/^Edges follow "sign" hardly more than by chance/);
});

test.each([1, 2, 3])("each found group is connected in each snapshot (seed %d)", (seed) => {
  const random = createRandom(seed);
  const { edges: all } = randomGraph(seed, 120, 260);
  const graphs = Array.from({ length: 6 }, () => ({
    edges: all.filter(([u, v]) => u !== v && random() < 0.6),
  }));
  for (const { edges, nodeAttributes } of layoutSequence(graphs, { communities: true }).snapshots) {
    const groupOf = (id: string) => nodeAttributes![id].community;
    const pieceOf = new Map(Object.keys(nodeAttributes!).map((id) => [id, id]));
    const root = (id: string): string => (pieceOf.get(id) === id ? id : root(pieceOf.get(id)!));
    for (const [u, v] of edges) if (groupOf(u) === groupOf(v)) pieceOf.set(root(u), root(v));
    const ids = [...pieceOf.keys()];
    expect(new Set(ids.map(root)).size).toBe(new Set(ids.map(groupOf)).size);
  }
});

test("a group that leaves a pair behind, and mingles with another, gets its name back", () => {
  const [a, b] = [clique(12, "a"), clique(20, "b")];
  const isPair = (id: string): boolean => id === "a0" || id === "a1";
  const guests = [...new Set(a.flat())].filter((id) => !isPair(id));
  const mingling = guests.flatMap((id) => [...new Set(b.flat())].map((host): [string, string] => [id, host]));
  const apart = { edges: [...a, ...b] };
  const lunch = { edges: [["a0", "a1"], ...b, ...mingling, ...a.filter((edge) => !edge.some(isPair))] };
  const names = layoutSequence([apart, lunch, lunch, apart], { communities: true }).snapshots.map(
    ({ nodeAttributes }) => ["a0", "a5", "b0"].map((id) => nodeAttributes![id].community),
  );
  expect(names[1][1]).toBe(names[0][2]);
  expect(names[3]).toEqual(names[0]);
});
