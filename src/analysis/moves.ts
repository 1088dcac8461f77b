// Who changed group, and when.
import type { Groups, Sequence } from "./groups.ts";

/** In snapshot `t` a node is in another group than when it was last in one. */
export interface Move {
  track: number;
  t: number;
  from: number;
  to: number;
  /** The snapshot in which it was last in `from`. */
  since: number;
}

/** In order of time. */
export function findMoves({ ids, snapshots }: Sequence, { membership }: Groups): Move[] {
  const last = new Int32Array(ids.length).fill(-1);
  const when = new Int32Array(ids.length);
  const moves: Move[] = [];
  snapshots.forEach(({ nodes }, t) => {
    nodes.forEach((track, i) => {
      const [from, to] = [last[track], membership[t][i]];
      if (to < 0) return;
      if (from >= 0 && from !== to) moves.push({ track, t, from, to, since: when[track] });
      last[track] = to;
      when[track] = t;
    });
  });
  return moves;
}

/** The moves from one group to another together, the most numerous first. */
export function sumMoves(moves: Move[]): Move[][] {
  const sums = new Map<string, Move[]>();
  for (const move of moves) {
    const key = `${move.from} ${move.to}`;
    if (!sums.get(key)?.push(move)) sums.set(key, [move]);
  }
  return [...sums.values()].sort((a, b) => b.length - a.length);
}
