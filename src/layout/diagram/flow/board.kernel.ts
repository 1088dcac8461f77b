// The pieces as the loops know them, and the two steps that keep their x's a fair estimate of the drawing to come.
import type { int } from "../../../graph/kernel.ts";

export interface Board {
  readonly count: int;
  readonly levels: int;
  readonly snapshots: int;
  /** The pieces from left to right. */
  readonly order: Int32Array;
  /** The rest is by piece. Its reaches include its margins. */
  readonly x: Float64Array;
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly top: Int32Array;
  readonly bottom: Int32Array;
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly until: Int32Array;
  /** 1 if it stays where it is. */
  readonly isFixed: Uint8Array;
  /** The pieces that it wants to be near, from `tieStarts[v]` up to `tieStarts[v + 1]`, and how much. */
  readonly tieStarts: Int32Array;
  readonly tied: Int32Array;
  readonly tieWeight: Float64Array;
}

/** Moves each piece, in order or in reverse, a share of the way to the mean of those that it is tied to. */
export function attract(board: Board, share: number, isReverse: int): void {
  const { count, order, x, isFixed, tieStarts, tied, tieWeight } = board;
  for (let i = 0; i < count; i++) {
    const v = order[isReverse ? count - 1 - i : i];
    let sum: number = 0;
    let weight: number = 0;
    for (let k = tieStarts[v]; k < tieStarts[v + 1]; k++) {
      sum += tieWeight[k] * x[tied[k]];
      weight += tieWeight[k];
    }
    if (weight > 0 && !isFixed[v]) x[v] += share * (sum / weight - x[v]);
  }
}

/**
 * Parts the pieces, keeping their order: to the mean of pushing all to the right and all to the left. `front` has an entry
 * for each level and snapshot, and `pushed` one for each piece.
 */
export function spread(board: Board, front: Float64Array, pushed: Float64Array): void {
  const { count, levels, snapshots, order, x, left, right, top, bottom, first, until, isFixed } = board;
  for (let pass = 0; pass < 2; pass++) {
    // The second pass is the first in a mirror.
    const sign: number = pass ? -1 : 1;
    front.fill(-Infinity, 0, levels * snapshots);
    for (let i = 0; i < count; i++) {
      const v = order[pass ? count - 1 - i : i];
      const behind = pass ? right[v] : left[v];
      let at = sign * x[v];
      for (let level = top[v]; level <= bottom[v] && !isFixed[v]; level++) {
        for (let cell = level * snapshots + first[v]; cell < level * snapshots + until[v]; cell++)
          if (front[cell] + behind > at) at = front[cell] + behind;
      }
      const reached = at + (pass ? left[v] : right[v]);
      for (let level = top[v]; level <= bottom[v]; level++) {
        for (let cell = level * snapshots + first[v]; cell < level * snapshots + until[v]; cell++)
          front[cell] = reached;
      }
      if (pass) x[v] = (pushed[v] - at) / 2;
      else pushed[v] = at;
    }
  }
}
