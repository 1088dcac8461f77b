// How large and how well a component is drawn.
import { runSplit } from "../graph/kernel.ts";
import { norm } from "../graph/math.ts";
import { rowOf, type Pivots } from "./change/distances.kernel.ts";
import type { Level, PartialDrawing } from "./level.ts";
import { findGrowth } from "./measure.kernel.ts";

/** By component: as `findGrowth` says. */
export function growthOf(level: Level, { points, count }: PartialDrawing, edgeLength: number): Float64Array {
  const growth = new Float64Array(level.componentStarts.length - 1);
  runSplit(findGrowth, growth.length, level, points, count, edgeLength, growth);
  return growth;
}

/** The stress of a component's `counted` nodes, from a sample, and the length of a hop at which it is least. */
export function fitDistances(
  pivots: Pivots,
  c: number,
  points: Float64Array,
  counted?: Int32Array,
): { stress: number; hop: number } {
  const [from, to] = pivots.componentStarts.subarray(c);
  const stride = Math.ceil((to - from) / 256);
  let [pairs, sum, squares] = [0, 0, 0];
  for (let pivot = pivots.starts[c]; pivot < pivots.starts[c + 1]; pivot++) {
    const u = pivots.nodes[pivot];
    const row = rowOf(pivots, c, pivot);
    for (let v = from; counted?.[u] !== 0 && v < to; v += stride) {
      if (v === u || counted?.[v] === 0) continue;
      const ratio =
        norm(points[2 * v] - points[2 * u], points[2 * v + 1] - points[2 * u + 1]) / pivots.distance[row + v];
      pairs++;
      sum += ratio;
      squares += ratio * ratio;
    }
  }
  return sum > 0
    ? { stress: 1 - (sum * sum) / (squares * pairs), hop: squares / sum }
    : { stress: 0, hop: 0 };
}

/** The number of nodes in the largest component. */
export function largestOrder({ componentStarts: starts }: Level): number {
  let largest = 0;
  for (let c = 0; c + 1 < starts.length; c++) largest = Math.max(largest, starts[c + 1] - starts[c]);
  return largest;
}
