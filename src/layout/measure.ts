// How large a component is drawn, and how large it should be.
import { norm } from "../graph/math.ts";
import type { Point } from "../graph/types.ts";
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
