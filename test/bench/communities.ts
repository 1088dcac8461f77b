// Lasting groups against Louvain on each snapshot alone: npx tsx test/bench/communities.ts [FOLDER]
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import blossom from "edmonds-blossom";
import Graph from "graphology";
import louvain from "graphology-communities-louvain";
import { analyse } from "../../src/analysis/prepare.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { createRandom } from "../../src/graph/random.ts";
import { nodeIds, toSnapshots } from "../../src/graph/snapshot.ts";
import type { Snapshot } from "../../src/graph/types.ts";
import { layoutSequence } from "../../src/pipeline/library.ts";
import { blocks, planted } from "../analysis/planted.ts";

type Groups = Map<string, unknown>;

function modularity({ edges }: Snapshot, groups: Groups): number {
  const degrees = new Map<unknown, number>();
  for (const id of edges.flat()) degrees.set(groups.get(id), (degrees.get(groups.get(id)) ?? 0) + 1);
  const inside = edges.filter(([u, v]) => groups.get(u) === groups.get(v)).length;
  return [...degrees.values()].reduce((q, sum) => q - (sum / 2 / edges.length) ** 2, inside / edges.length);
}

const common = (a: Groups, b: Groups) => [...a.keys()].filter((id) => b.has(id));

const changes = (a: Groups, b: Groups) => common(a, b).filter((id) => a.get(id) !== b.get(id)).length;

/** The changes that remain when the groups are paired by a matching of greatest overlap. */
function leastChanges(a: Groups, b: Groups): number {
  const numbers = new Map<string, number>();
  const number = (name: string) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const overlaps = new Map<string, number[]>();
  for (const id of common(a, b)) {
    const pair = [number(`a${a.get(id)}`), number(`b${b.get(id)}`)];
    overlaps.set(pair.join(), [...pair, (overlaps.get(pair.join())?.[2] ?? 0) + 1]);
  }
  const mates = blossom([...overlaps.values()]);
  return [...overlaps.values()].reduce((sum, [u, v, overlap]) => sum + (mates[u] === v ? 0 : overlap), 0);
}

function byLouvain(snapshot: Snapshot, seed: number): Groups {
  const graph = new Graph({ type: "undirected" });
  for (const id of nodeIds(snapshot)) graph.addNode(id);
  for (const [u, v] of snapshot.edges) graph.mergeEdge(u, v);
  return new Map(Object.entries(louvain(graph, { rng: createRandom(seed) })));
}

/** The result, and the least CPU time of three runs in milliseconds. */
function timed<T>(run: () => T): [T, number] {
  const runs = [1, 2, 3].map((): [T, number] => {
    const start = process.cpuUsage();
    const result = run();
    const { user, system } = process.cpuUsage(start);
    return [result, (user + system) / 1000];
  });
  return runs.sort((a, b) => a[1] - b[1])[0];
}

function* sequences(folder?: string): Generator<[string, Snapshot[]]> {
  const still = Array(10).fill("abcdefgh");
  const events = ["abcdefgg.", "abcdefgg.", "aacdefgg.", "aacdefgh.", "aacdefghi", "aac.efghi"];
  yield ["planted, noisy", planted(blocks(40, ...still), { edges: 4, mixing: 0.45, churn: 0.3 })];
  yield ["planted, with events", planted(blocks(60, ...events), { edges: 3, mixing: 0.35, churn: 0.2 })];
  yield ["planted, sparse", planted(blocks(500, ...events), { edges: 2, mixing: 0.3, churn: 0.1 })];
  yield [
    "planted, growing",
    exampleSequence("communities", { nodes: 5000, snapshots: 8, attributes: false }),
  ];
  for (const name of folder ? readdirSync(folder).sort() : []) {
    const file = JSON.parse(readFileSync(join(folder!, name), "utf8"));
    if (file.snapshots) yield [parse(name).name, toSnapshots(file)];
  }
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const steps = (all: Groups[], count: typeof changes) => sum(all.slice(1).map((b, t) => count(all[t], b)));

console.log(
  "| Sequence | Modularity | Against Louvain | Changes | Against Louvain | Time against the layout |",
);
console.log("|---|--:|--:|--:|--:|--:|");
for (const [name, snapshots] of sequences(process.argv[2])) {
  const [found, time] = timed(() => analyse(snapshots, { communities: true }, {}));
  const ours = found.map(
    ({ nodeAttributes }) => new Map(Object.entries(nodeAttributes!).map(([id, has]) => [id, has.community])),
  );
  const theirs = snapshots.map((snapshot, t) => byLouvain(snapshot, t));
  const [q, peer] = [ours, theirs].map((all) =>
    sum(all.map((groups, t) => modularity(snapshots[t], groups))),
  );
  const moves = steps(ours, changes);
  const layoutTime = timed(() => layoutSequence(snapshots))[1];
  const cells = [q / snapshots.length, q / peer].map((value) => value.toFixed(3));
  const ratios = [moves / steps(theirs, leastChanges), time / layoutTime].map((value) => value.toFixed(2));
  console.log(`| ${[name, ...cells, moves.toLocaleString("en"), ...ratios].join(" | ")} |`);
}
