// A slow change lets its component go in one step, which alone would be a lurch. In a whole sequence, that move is
// spread back over the steps that earned it.
import type { Change } from "../change/change.ts";
import type { Lineages } from "../change/lineages.ts";
import type { Level } from "../level.ts";

/** Enough to cancel the moves within a close-knit group, and too few to blur those of a mesh. */
const SMOOTHING_ROUNDS = 6;

export function spreadMoves(
  level: Level,
  lineages: Lineages,
  { earned, isDue }: Pick<Change, "earned" | "isDue">,
  position: Float64Array,
): void {
  if (!isDue.includes(1)) return;
  const { componentStarts: starts, next, pins } = level;
  /** By node: the move that is to come, and the component in which it comes, plus 1. */
  const move = new Float64Array(position.length);
  const comesIn = new Int32Array(level.graph.order);
  const shifted = position.slice();
  for (let lineage = 0; lineage < lineages.count; lineage++) {
    const components = lineages.items.subarray(lineages.starts[lineage], lineages.starts[lineage + 1]);
    let [due, share, isFirst] = [-1, 0, false];
    for (const c of components.toReversed()) {
      if (isDue[c]) [due, share, isFirst] = [c, 1, true];
      else if (due >= 0) share = Math.min(share, earned[c] / earned[due]);
      if (isDue[c] || share === 0) continue;
      const lacking: number[] = [];
      for (let v = starts[c]; v < starts[c + 1]; v++) {
        const w = next[v];
        const isJump = w >= starts[due] && w < starts[due + 1];
        if (w < 0 || !(isJump || comesIn[w] === due + 1)) lacking.push(v);
        else {
          for (const axis of [0, 1])
            move[2 * v + axis] = isJump
              ? position[2 * w + axis] - position[2 * v + axis]
              : move[2 * w + axis];
          comesIn[v] = due + 1;
        }
      }
      goWithNeighbours(level, lacking, move, comesIn, due + 1);
      if (isFirst) smooth(level, starts[c], starts[c + 1], move);
      isFirst = false;
      for (let i = 2 * starts[c]; i < 2 * starts[c + 1]; i++)
        if (!pins?.count[i >> 1]) shifted[i] += share * move[i];
    }
  }
  position.set(shifted);
}

/** Nodes that leave before the move get the mean of their neighbours', from the others outward. */
function goWithNeighbours(
  { graph }: Level,
  lacking: number[],
  move: Float64Array,
  comesIn: Int32Array,
  mark: number,
): void {
  const around = (v: number): Int32Array => graph.neighbours.subarray(graph.offsets[v], graph.offsets[v + 1]);
  const queue = new Set(lacking.filter((v) => around(v).some((w) => comesIn[w] === mark)));
  for (const v of queue) {
    const known = around(v).filter((w) => comesIn[w] === mark);
    for (const axis of [0, 1])
      move[2 * v + axis] = known.reduce((sum, w) => sum + move[2 * w + axis], 0) / known.length;
    comesIn[v] = mark;
    for (const w of around(v)) if (comesIn[w] !== mark) queue.add(w);
  }
}

/** Keeps what neighbours' moves have in common. Nodes that trade places must not be shown halfway, on top of each other. */
function smooth(
  { graph: { offsets, neighbours } }: Level,
  from: number,
  to: number,
  move: Float64Array,
): void {
  for (let round = 0; round < SMOOTHING_ROUNDS; round++) {
    const given = move.slice(2 * from, 2 * to);
    for (let i = 2 * from; i < 2 * to; i++) {
      const [first, end] = [offsets[i >> 1], offsets[(i >> 1) + 1]];
      for (let slot = first; slot < end; slot++) move[i] += given[2 * (neighbours[slot] - from) + (i & 1)];
      move[i] /= end - first + 1;
    }
  }
}
