import { type Random, shuffle } from "../../graph/random.ts";
import { below, type History, memberOf, type Recipe, type TimedEdge } from "./history.ts";

const words = (text: string): string[] => text.split(" ");
const PACKAGES = words(
  "app api billing auth search storage mail orders catalog reports admin media jobs audit sync net",
);
const NOUNS = words(
  "cache client config errors events export filter format hooks keys limits loader log model parser " +
    "policy pool query queue retry routes schema session state store stream tokens types upload views",
);

/** The share of the modules that the first snapshot has. */
const AT_FIRST = 0.75;
/** Further imports a module, besides the one that brought it in. */
const IMPORTS = 0.6;
/** The share of those that come from another package. */
const FOREIGN = 0.2;
/** The share of those that come, and that go, at each step; and of the leaves that are deleted. */
const CHURN = 0.03;

/**
 * The imports of a growing program. Each module is brought in by an older one, which makes a tree, and
 * imports only modules that are deeper in that tree, so there is no cycle.
 */
export function dependencies({ nodes, snapshots, random }: Recipe): History {
  const count = Math.max(2, Math.round(Math.sqrt(nodes) / 1.5));
  const first = Math.max(Math.ceil(AT_FIRST * nodes), count);
  const order = (time: number): number =>
    snapshots === 1 ? nodes : first + Math.ceil(((nodes - first) * time) / (snapshots - 1));

  // Module u is in package u mod count, and the first of a package is its index.
  const packages = new Int32Array(nodes).map((_, u) => u % count);
  const member = (of: number, limit: number): number => memberOf(of, count, limit, random);
  const depths = new Int32Array(nodes);
  const isLeaf = new Uint8Array(nodes).fill(1);
  const edges: TimedEdge[] = [];
  for (let v = 1; v < nodes; v++) {
    const u = v < count ? below(v / 2, random) : member(packages[v], v);
    depths[v] = depths[u] + 1;
    isLeaf[u] = 0;
    edges.push({ u, v });
  }

  /** The step at which something happens that does so to a share CHURN at each, or `undefined`. */
  const sometime = (): number | undefined =>
    random() < Math.min(0.3, CHURN * (snapshots - 1)) ? 1 + below(snapshots - 1, random) : undefined;
  const taken = new Set(edges.map(({ u, v }) => u * nodes + v));
  // A pair of equal depth, or one that is taken, is passed over; small packages have few others.
  for (let tries = 0; tries < 4 * nodes && edges.length < (1 + IMPORTS) * nodes; tries++) {
    const a = below(nodes, random);
    const b = member(random() < FOREIGN ? below(count, random) : packages[a], nodes);
    const [u, v] = depths[a] < depths[b] ? [a, b] : [b, a];
    if (depths[u] === depths[v] || taken.has(u * nodes + v)) continue;
    taken.add(u * nodes + v);
    const from = sometime();
    edges.push(from ? { u, v, from } : { u, v, until: sometime() });
  }

  const deleted = Array.from(isLeaf, (leaf, u) => (leaf && u < first && sometime()) || snapshots);
  for (const edge of edges) edge.until = Math.min(edge.until ?? snapshots, deleted[edge.u], deleted[edge.v]);

  const groupTitles = Array.from({ length: count }, (_, p) => compound(PACKAGES, p));
  return {
    order,
    edges,
    linkedOnly: true,
    directed: true,
    ids: moduleNames(groupTitles, nodes, random),
    groupName: "package",
    groups: () => packages,
    groupTitles,
  };
}

function moduleNames(packages: string[], nodes: number, random: Random): string[] {
  const nouns = packages.map(() => shuffle([...NOUNS], random));
  return Array.from({ length: nodes }, (_, u) => {
    const [p, place] = [u % packages.length, Math.floor(u / packages.length)];
    return `${packages[p]}/${place === 0 ? "index" : compound(nouns[p], place - 1)}`;
  });
}

/** A different name for each number: the words, then pairs of two different ones, then numbered pairs. */
function compound(list: string[], number: number): string {
  const { length } = list;
  const [first, gap, round] = [
    number % length,
    Math.floor(number / length) % length,
    Math.floor(number / length ** 2),
  ];
  return [list[first], gap && list[(first + gap) % length], round && round + 1].filter(Boolean).join("-");
}
