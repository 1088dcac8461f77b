// How large a component is drawn, and how large it should be.
import { norm } from "../graph/math.ts";
import type { Point } from "../graph/types.ts";
import { rowOf, type Pivots } from "./change/distances.kernel.ts";
import type { Level } from "./level.ts";
import { LEAST_SPACING } from "./tuning.ts";

/** Of the edges whose ends are both `counted`, if that is given. 0 if there are none. */
export function meanEdgeLength(
  { componentStarts: starts, graph: { ends, offsets } }: Level,
  position: Float64Array,
  c: number,
  counted?: Int32Array,
): number {
  let [sum, edges] = [0, 0];
  for (let i = offsets[starts[c]], end = offsets[starts[c + 1]]; i < end; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    if (counted && (counted[u] === 0 || counted[v] === 0)) continue;
    sum += norm(position[2 * u] - position[2 * v], position[2 * u + 1] - position[2 * v + 1]);
    edges++;
  }
  return edges && sum / edges;
}

/** The centre of the nodes from `from` up to `to`, and the side of the square that each would have in a disc of their spread. */
export function spreadOf(
  position: Float64Array,
  from: number,
  to: number,
  counted?: Int32Array,
): Point & { spacing: number } {
  let [count, x, y, squares] = [0, 0, 0, 0];
  for (let v = from; v < to; v++) {
    if (counted?.[v] === 0) continue;
    // Welford's running mean and sum of squares, which stay exact far from the origin.
    const dx = position[2 * v] - x;
    const dy = position[2 * v + 1] - y;
    x += dx / ++count;
    y += dy / count;
    squares += dx * (position[2 * v] - x) + dy * (position[2 * v + 1] - y);
  }
  return { x, y, spacing: count && Math.sqrt(2 * Math.PI * squares) / count };
}

/**
 * The factor by which a component should grow to have edges of `edgeLength`, or longer ones if it would be too crowded
 * with those. 0 if it has no extent.
 */
export function growthOf(
  level: Level,
  position: Float64Array,
  c: number,
  edgeLength: number,
  counted?: Int32Array,
): number {
  const length = meanEdgeLength(level, position, c, counted);
  const { spacing } = spreadOf(position, level.componentStarts[c], level.componentStarts[c + 1], counted);
  return length > 0 && spacing > 0 ? edgeLength * Math.max(1 / length, LEAST_SPACING / spacing) : 0;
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
