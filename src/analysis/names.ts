// What a group is called: the number that it keeps, and its title.
import { groupBy } from "../graph/arrays.ts";
import { degree } from "../graph/graph.ts";
import type { IndexedSequence } from "../graph/sequence.ts";
import { bound } from "./modularity.ts";

/** By snapshot and node: its group. A number means the same group throughout. */
export type Membership = Int32Array[];

/** By group: up to `count` ids' indices, of the members whose degrees add up highest over their time in it. */
export function leaders({ snapshots }: IndexedSequence, groups: Membership, count: number): number[][] {
  const scores: Map<number, number>[] = [];
  snapshots.forEach(({ nodes, graph }, t) => {
    groups[t].forEach((g, u) => {
      const score = (scores[g] ??= new Map());
      score.set(nodes[u], (score.get(nodes[u]) ?? 0) + degree(graph, u));
    });
  });
  return Array.from(scores, (score = new Map()) =>
    [...score.keys()].sort((a, b) => score.get(b)! - score.get(a)! || a - b).slice(0, count),
  );
}

function tally(values: number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** Gives groups the numbers that they keep. */
export class Names {
  /** The groups of the last snapshot, and their ranks there. */
  alive = new Map<number, number>();
  /** By id: the last group that it was in, and the last that broke up with it as a member. */
  private readonly latest: Int32Array;
  private readonly former: Int32Array;
  /** By group: its size when it was last seen whole. */
  private readonly sizes: number[] = [];
  /** The groups of the last snapshot that have under half of that size. */
  private remnants = new Set<number>();

  constructor(ids: number) {
    this.latest = new Int32Array(ids).fill(-1);
    this.former = this.latest.slice();
  }

  /** By node: the rank of its last group, or -1 if that has ended. */
  recall(nodes: Int32Array): Int32Array {
    return nodes.map((node) => this.alive.get(this.latest[node]) ?? -1);
  }

  /** The greatest overlaps choose first, so the larger side of a merge or a split keeps the number. */
  assign(nodes: Int32Array, found: Int32Array): Int32Array {
    const { alive, remnants, latest, former, sizes } = this;
    const { starts, items } = groupBy(found, bound(found));
    const isWhole = (g: number): boolean => alive.has(g) && !remnants.has(g);
    const claims: { g: number; old: number; count: number }[] = [];
    for (let g = 0; g + 1 < starts.length; g++) {
      const size = starts[g + 1] - starts[g];
      if (size === 0) continue;
      const members = Array.from(items.subarray(starts[g], starts[g + 1]), (u) => nodes[u]);
      const staying = tally(members.map((node) => latest[node]));
      for (const [old, count] of staying) if (alive.has(old)) claims.push({ g, old, count });
      // A group that broke up comes back if it is most of a new one, and most of it is there. A remnant then gives up the name.
      const homes = members.flatMap((node) =>
        latest[node] === former[node] ? [latest[node]] : [latest[node], former[node]],
      );
      for (const [old, count] of tally(homes)) {
        if (!isWhole(old) && 2 * count > Math.max(size, sizes[old]))
          claims.push({ g, old, count: count + 0.5 });
      }
      claims.push({ g, old: -1, count: -1 });
    }
    const numbers = new Int32Array(starts.length).fill(-1);
    const next = (this.alive = new Map<number, number>());
    this.remnants = new Set();
    for (const { g, old } of claims.sort((a, b) => b.count - a.count)) {
      if (numbers[g] >= 0 || next.has(old)) continue;
      numbers[g] = old < 0 ? sizes.length : old;
      const size = starts[g + 1] - starts[g];
      if (2 * size < sizes[numbers[g]]) this.remnants.add(numbers[g]);
      else sizes[numbers[g]] = size;
      next.set(numbers[g], next.size);
    }
    const group = found.map((g) => numbers[g]);
    nodes.forEach((node, u) => {
      const [last, earlier] = [latest[node], former[node]];
      const hasBrokenUp = !next.has(last) || (this.remnants.has(last) && last !== group[u]);
      // A brief pair must not make a node forget its class.
      const isSlight = !isWhole(earlier) && 2 * sizes[last] < sizes[earlier];
      if (last >= 0 && hasBrokenUp && !isSlight) former[node] = last;
      latest[node] = group[u];
    });
    return group;
  }
}
