import { range } from "../../graph/arrays.ts";
import { type Random, shuffle } from "../../graph/random.ts";
import { doubling, type History, memberOf, midway, type Recipe, type TimedEdge } from "./history.ts";

/** How many earlier members of its community a newcomer links to. */
const FRIENDS = 3;
/** Edges a node that a merger adds between two communities. With fewer they are still drawn as two. */
const MERGER_EDGES = 0.7;

/** Loosely joined communities that double in size, while some of them merge in pairs. */
export function communities(recipe: Recipe): History {
  const { nodes, snapshots, random } = recipe;
  const count = Math.max(2, Math.round(Math.sqrt(nodes) / 2.5));
  const order = doubling(recipe);
  const { edges, bridge } = befriend(nodes, count, order, random);

  // The communities lie on a grid, each bridged to the one on its left and the one above.
  const width = Math.ceil(Math.sqrt(count));
  const thin = Math.ceil(nodes / count / 30);
  for (let c = 1; c < count; c++) {
    if (c % width > 0) bridge(c - 1, c, thin, 0);
    if (c >= width) bridge(c - width, c, thin, 0);
  }

  const joiners = shuffle(
    range(count).filter((c) => (c % width) % 2 === 1),
    random,
  );
  const mergesAt = new Float64Array(count).fill(Infinity);
  for (let i = 0; i < joiners.length && snapshots > 1; i++) {
    const c = joiners[i];
    const time = (mergesAt[c] = Math.ceil(((i + 1) / joiners.length) * (snapshots - 1)));
    const total = (MERGER_EDGES * 2 * order(time)) / count;
    bridge(c - 1, c, 0.1 * total, Math.max(1, time - 1));
    bridge(c - 1, c, 0.9 * total, time);
  }

  const groups = (time: number): Int32Array =>
    range(nodes).map((u) => (u % count) - (time >= mergesAt[u % count] ? 1 : 0));
  return { order, edges, groupName: "community", groups };
}

/** Four communities in a chain, of which the first and the last merge. */
export function groupsMerged(recipe: Recipe): History {
  const { nodes, random } = recipe;
  const count = 4;
  const order = (): number => nodes;
  const { edges, bridge } = befriend(nodes, count, order, random);
  for (let c = 1; c < count; c++) bridge(c - 1, c, Math.ceil(nodes / count / 30), 0);
  bridge(0, count - 1, (MERGER_EDGES * 2 * nodes) / count, midway(recipe));
  const groups = range(nodes).map((u) => u % count);
  return { order, edges, groupName: "community", groups: () => groups };
}

/** The edges within `count` communities, and a function that adds up to `tries` edges between two. */
function befriend(nodes: number, count: number, order: History["order"], random: Random) {
  const edges: TimedEdge[] = [];
  const member = (community: number, limit: number): number => memberOf(community, count, limit, random);
  for (let u = count; u < nodes; u++) {
    const friends = new Set(Array.from({ length: FRIENDS }, () => member(u % count, u)));
    for (const v of friends) edges.push({ u, v });
  }
  const bridged = new Set<number>();
  const bridge = (a: number, b: number, tries: number, from: number): void => {
    for (let i = 0; i < tries; i++) {
      const [u, v] = [member(a, order(from)), member(b, order(from))];
      if (!bridged.has(u * nodes + v)) edges.push({ u, v, from });
      bridged.add(u * nodes + v);
    }
  };
  return { edges, bridge };
}
