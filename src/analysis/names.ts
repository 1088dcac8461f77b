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

/** Gives groups the numbers that they keep. */
export class Names {
  /** The groups of the last snapshot, and their ranks there. */
  alive = new Map<number, number>();
  /** By id: the last group that it was in, and the last that ended with it as a member. */
  private readonly latest: Int32Array;
  private readonly former: Int32Array;
  /** By group: its size when it was last seen. */
  private readonly sizes: number[] = [];

  constructor(ids: number) {
    this.latest = new Int32Array(ids).fill(-1);
    this.former = this.latest.slice();
  }

  /** By node: the rank of its last group, or -1 if that has ended. */
  recall(nodes: Int32Array): Int32Array {
    return nodes.map((node) => this.alive.get(this.latest[node]) ?? -1);
  }

  /** In `found`, the groups that go on have their ranks, and new ones higher numbers. */
  assign(nodes: Int32Array, before: Int32Array, found: Int32Array): Int32Array {
    const { alive, latest, former, sizes } = this;
    const known = [...alive.keys()];
    const { starts, items } = groupBy(found, bound(found));
    const group = new Int32Array(nodes.length);
    const next = (this.alive = new Map<number, number>());
    for (let g = 0; g + 1 < starts.length; g++) {
      if (starts[g] === starts[g + 1]) continue;
      const members = items.subarray(starts[g], starts[g + 1]);
      let name = known[g] ?? sizes.length;
      // A group that ended comes back if it is most of a new one, and most of it is there.
      const votes = new Map<number, number>();
      for (const u of g < known.length ? [] : members) {
        const old = (before[u] < 0 ? latest : former)[nodes[u]];
        const count = (votes.get(old) ?? 0) + 1;
        votes.set(old, count);
        if (2 * count > Math.max(members.length, sizes[old]) && !alive.has(old) && !next.has(old)) name = old;
      }
      next.set(name, next.size);
      sizes[name] = members.length;
      for (const u of members) group[u] = name;
    }
    nodes.forEach((node, u) => {
      if (latest[node] >= 0 && !next.has(latest[node])) former[node] = latest[node];
      latest[node] = group[u];
    });
    return group;
  }
}
