// The pieces as the loops know them, and the steps that keep their x's a fair estimate of the drawing to come.
import type { int } from "../../../graph/kernel.ts";

export interface Board {
  readonly count: int;
  /** The pieces from this one on are walls, those of a group before those of the groups in it. */
  readonly firstWall: int;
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
  /** The left wall of the group that it is in, or -1. The right wall is the next piece. */
  readonly wall: Int32Array;
  /** 1 if it stays where it is. */
  readonly isFixed: Uint8Array;
  /** The pieces that it wants to be near, from `tieStarts[v]` up to `tieStarts[v + 1]`, and how much. */
  readonly tieStarts: Int32Array;
  readonly tied: Int32Array;
  readonly tieWeight: Float64Array;
}

export interface Workspace {
  /** By piece. */
  readonly merged: Int32Array;
  readonly pushed: Float64Array;
  /** By level and snapshot. */
  readonly front: Float64Array;
}

/** Pulls the pieces toward those that they are tied to, and puts them in the order of their new x's. */
export function attract(board: Board, workspace: Workspace, pulls: int, share: number): void {
  for (let pull = 0; pull < pulls; pull++) pullOnce(board, share, pull & 1);
  fitWalls(board);
  sortByX(board, workspace.merged);
}

/** Pulls them too, but keeps their order, and leaves them apart. */
export function spread(board: Board, workspace: Workspace, pulls: int, share: number): void {
  for (let pull = 0; pull <= pulls; pull++) {
    if (pull > 0) pullOnce(board, share, pull & 1);
    fitWalls(board);
    part(board, workspace.front, workspace.pushed);
  }
}

/** A merge sort, which is stable. */
function sortByX(board: Board, merged: Int32Array): void {
  const { count, order, x } = board;
  for (let length = 1; length < count; length *= 2) {
    for (let from = 0; from + length < count; from += 2 * length) {
      const middle = from + length;
      const to = middle + length < count ? middle + length : count;
      if (x[order[middle - 1]] <= x[order[middle]]) continue;
      let i = from;
      let j = middle;
      for (let k = from; k < to; k++)
        merged[k] = j === to || (i < middle && x[order[i]] <= x[order[j]]) ? order[i++] : order[j++];
      for (let k = from; k < to; k++) order[k] = merged[k];
    }
  }
}

/** Puts the walls of each group just outside its members. */
function fitWalls(board: Board): void {
  const { count, firstWall, wall, x, left, right } = board;
  if (firstWall === count) return;
  for (let v = firstWall; v < count; v++) x[v] = (v - firstWall) & 1 ? -Infinity : Infinity;
  for (let i = 0; i < count; i++) {
    const v = i < firstWall ? i : count - 1 - i + firstWall;
    const low = wall[v];
    if (low < 0) continue;
    x[low] = Math.min(x[low], x[v] - left[v] - right[low]);
    x[low + 1] = Math.max(x[low + 1], x[v] + right[v] + left[low + 1]);
  }
}

/** Moves each piece, in order or in reverse, a share of the way to the mean of those that it is tied to. */
function pullOnce(board: Board, share: number, isReverse: int): void {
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

/** Parts the pieces, keeping their order: to the mean of pushing all to the right and all to the left. */
function part(board: Board, front: Float64Array, pushed: Float64Array): void {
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
