// A slow change lets its component go in one step, which alone would be a lurch. In a whole sequence, that move is
// spread back over the steps that earned it.
import type { int } from "../../graph/kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";

export interface Moves {
  /** By node: the whole move that is to come. */
  readonly move: Float64Array;
  /** By node: 1 more than the component in which it comes, or 0 while it is not known. */
  readonly comesIn: Int32Array;
  /** As long as `move`: scratch space. */
  readonly spare: Float64Array;
}

/** Enough to cancel the moves within a close-knit group, and too few to blur those of a mesh. */
const SMOOTHING_ROUNDS = 6;

/** Finds the move of each node of component `c`, from its next copy. `due` is the component in which it comes. */
export function findMoves(level: LevelArrays, c: int, due: int, position: Float64Array, moves: Moves): void {
  const { componentStarts: starts, next } = level;
  const { move, comesIn } = moves;
  let isLast = false;
  for (let v = starts[c]; v < starts[c + 1]; v++) {
    const w = next[v];
    if (w >= starts[due] && w < starts[due + 1]) {
      move[2 * v] = position[2 * w] - position[2 * v];
      move[2 * v + 1] = position[2 * w + 1] - position[2 * v + 1];
      isLast = true;
    } else if (w >= 0 && comesIn[w] === due + 1) {
      move[2 * v] = move[2 * w];
      move[2 * v + 1] = move[2 * w + 1];
    } else continue;
    comesIn[v] = due + 1;
  }
  // Nodes that leave before the move go with their neighbours. Numbered breadth first, most are reached in two passes.
  for (let v = starts[c]; v < starts[c + 1]; v++) if (comesIn[v] === 0) takeMean(level, v, move, moves, due);
  for (let v = starts[c + 1] - 1; v >= starts[c]; v--)
    if (comesIn[v] === 0) takeMean(level, v, move, moves, due);
  // Only what neighbours' moves have in common is kept. Nodes that trade places must not be shown halfway, on top of each other.
  for (let round = 0; isLast && round < SMOOTHING_ROUNDS; round++) {
    for (let i = 2 * starts[c]; i < 2 * starts[c + 1]; i++) moves.spare[i] = move[i];
    for (let v = starts[c]; v < starts[c + 1]; v++) takeMean(level, v, moves.spare, moves, due);
  }
}

/** Gives a node the mean of the moves in `given` that are known around it, its own among them. */
function takeMean(level: LevelArrays, v: int, given: Float64Array, moves: Moves, due: int): void {
  const { offsets, neighbours } = level.graph;
  let x: number = 0;
  let y: number = 0;
  let count: number = 0;
  for (let slot = offsets[v] - 1; slot < offsets[v + 1]; slot++) {
    const w = slot < offsets[v] ? v : neighbours[slot];
    if (moves.comesIn[w] === 0) continue;
    x += given[2 * w];
    y += given[2 * w + 1];
    count++;
  }
  if (count === 0) return;
  moves.move[2 * v] = x / count;
  moves.move[2 * v + 1] = y / count;
  moves.comesIn[v] = due + 1;
}
