// Sequences with planted groups.
import { createRandom } from "../../src/graph/random.ts";
import type { Snapshot } from "../../src/graph/types.ts";

export interface Planting {
  /** Edges that each node starts. */
  edges?: number;
  /** The share of them that lead to any node, and not to one of its own group. */
  mixing?: number;
  /** The share of them that is drawn anew at each step. A node that changes group draws all anew. */
  churn?: number;
  seed?: number;
}

/** `groups` has, by snapshot and node, its group, or -1 while it is absent. Node u has the id `n${u}`. */
export function planted(groups: number[][], options: Planting = {}): Snapshot[] {
  const { edges = 5, mixing = 0.1, churn = 1, seed = 1 } = options;
  const random = createRandom(seed);
  const ends: number[][] = groups[0].map(() => []);
  return groups.map((group, t) => {
    const present = [...group.keys()].filter((u) => group[u] >= 0);
    const members = new Map<number, number[]>();
    for (const u of present) if (!members.get(group[u])?.push(u)) members.set(group[u], [u]);
    const stays = (u: number) => t > 0 && groups[t - 1][u] === group[u];
    const pairs = new Map<string, [string, string]>();
    for (const u of present) {
      for (let e = 0; e < edges; e++) {
        const pool = random() < mixing ? present : members.get(group[u])!;
        if (!stays(u) || !stays(ends[u][e]) || random() < churn)
          ends[u][e] = pool[Math.floor(random() * pool.length)];
        const pair = [`n${u}`, `n${ends[u][e]}`].sort() as [string, string];
        if (pair[0] !== pair[1]) pairs.set(pair.join(), pair);
      }
    }
    return { label: String(t + 1), nodes: present.map((u) => `n${u}`), edges: [...pairs.values()] };
  });
}

/** Groups of `size` nodes. Each text is a snapshot, with a letter for each such block: its group, or "." if absent. */
export function blocks(size: number, ...snapshots: string[]): number[][] {
  return snapshots.map((text) =>
    [...text].flatMap((letter) => Array(size).fill(letter === "." ? -1 : letter.charCodeAt(0))),
  );
}
