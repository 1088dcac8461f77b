// Groups that last. Each snapshot starts from the groups before it, and changes them only as far as it must to
// keep up with groups found afresh. Modularity that is left to spare is then spent on removing flicker.
import { range } from "../graph/arrays.ts";
import { correspondence, type IndexedSequence } from "../graph/sequence.ts";
import type { Graph } from "../graph/graph.ts";
import { bound, improve, modularity } from "./modularity.ts";
import { Names, type Membership } from "./names.ts";
import { toNetwork, type Network } from "./network.ts";

/** The share of the modularity of groups found afresh that lasting ones keep: in all, and in each snapshot. */
const [ENOUGH, LEAST] = [0.96, 0.8];
/** Tried in turn until the groups are good enough. Starting higher misses splits; lower, it follows noise. */
const LOYALTIES = [0.6, 0.4, 0.25, 0.1];
/** Tried in turn on the whole sequence, so the cheapest changes go first. Higher, brief merges are torn. */
const STEADYING = [0.15, 0.3, 0.45, 0.6];
/** In snapshots with more edges, steadying gains too little for its time. */
const MOST_STEADIED = 2000;

/** `weights` has those of each snapshot's graph, by edge. `given` fixes the first snapshot's groups, from 0 up. */
export function findCommunities(
  sequence: IndexedSequence,
  weights: Float64Array[],
  given?: Int32Array,
): Membership {
  const { snapshots } = sequence;
  const names = new Names(sequence.ids.length);
  /** By snapshot: the modularity of fresh groups, and of these. */
  const best: number[] = [];
  const reached: number[] = [];
  const groups = snapshots.map(({ nodes, graph }, t) => {
    const before = names.recall(nodes);
    const known = names.alive.size;
    const network = toNetwork(graph, weights[t], [before]);
    const fresh = range(nodes.length).map((u) => known + u);
    const start = fresh.map((g, u) => (before[u] < 0 ? g : before[u]));
    best[t] = modularity(network, improve(network, fresh, known, 0));
    const isEnough = (loyalty: number): boolean =>
      modularity(network, improve(network, start, known, loyalty)) >= ENOUGH * best[t];
    const found =
      (t === 0 && given) ||
      (known > 0 && LOYALTIES.some(isEnough) ? start : improve(network, fresh, known, LOYALTIES.at(-1)!));
    if (found !== given) splitPieces(graph, found);
    reached[t] = modularity(network, found);
    return names.assign(nodes, found);
  });

  let spare = reached.reduce((sum, q, t) => sum + q - ENOUGH * best[t], 0);
  for (const loyalty of STEADYING) {
    for (let t = snapshots.length - 1; t >= (given ? 1 : 0); t--) {
      if (snapshots[t].graph.size > MOST_STEADIED) continue;
      const sides = [t - 1, t + 1]
        .filter((s) => snapshots[s])
        .map((s) => correspondence(snapshots[t], snapshots[s]).map((v) => groups[s][v] ?? -1));
      const changes = (group: Int32Array): number =>
        sides.reduce((sum, side) => sum + side.filter((g, u) => g >= 0 && g !== group[u]).length, 0);
      const now = changes(groups[t]);
      if (now === 0) continue;
      const [group, q] = steady(groups[t], sides, loyalty, (ties) =>
        toNetwork(snapshots[t].graph, weights[t], ties),
      );
      const isBetter = changes(group) < now || (changes(group) === now && q > reached[t]);
      if (!isBetter || q < Math.max(LEAST * best[t], reached[t] - spare)) continue;
      if (splitPieces(snapshots[t].graph, group.slice()) > 0) continue;
      spare += q - reached[t];
      [groups[t], reached[t]] = [group, q];
    }
  }
  return groups;
}

/**
 * Gives a new number to each connected piece of a group but the first, and returns how many there were. That only raises the
 * modularity. A node with no edge stays in its group.
 */
function splitPieces({ order, offsets, neighbours }: Graph, group: Int32Array): number {
  const first = bound(group);
  const hasPiece = new Uint8Array(first);
  const seen = new Uint8Array(order);
  let added = 0;
  for (let root = 0; root < order; root++) {
    if (seen[root] || offsets[root] === offsets[root + 1]) continue;
    const own = group[root];
    const piece = [root];
    seen[root] = 1;
    for (const u of piece) {
      for (let slot = offsets[u]; slot < offsets[u + 1]; slot++) {
        const v = neighbours[slot];
        if (seen[v] || group[v] !== own) continue;
        seen[v] = 1;
        piece.push(v);
      }
    }
    if (hasPiece[own]) for (const u of piece) group[u] = first + added;
    added += hasPiece[own];
    hasPiece[own] = 1;
  }
  return added;
}

/** A snapshot's groups when tied to those on both `sides`, and their modularity. No group is born. */
function steady(
  group: Int32Array,
  sides: Int32Array[],
  loyalty: number,
  tie: (ties: Int32Array[]) => Network,
): [Int32Array, number] {
  const numbers = new Map<number, number>();
  const number = (g: number): number =>
    g < 0 ? g : (numbers.get(g) ?? numbers.set(g, numbers.size).size - 1);
  const network = tie(sides.map((side) => side.map(number)));
  const start = group.map(number);
  const known = [...numbers.keys()];
  const found = improve(network, start.slice(), known.length, loyalty).map((g, u) =>
    g < known.length ? g : start[u],
  );
  return [found.map((g) => known[g]), modularity(network, found)];
}
