// How large a component is drawn, and how large it should be.
import type { Graph } from "../graph/graph.kernel.ts";
import type { int } from "../graph/kernel.ts";
import type { LevelArrays } from "./level.kernel.ts";
import { LEAST_SPACING } from "./tuning.ts";

/** Of the edges of component `c` whose ends are both `counted`. 0 if there are none. */
export function meanEdgeLength(
  graph: Graph,
  starts: Int32Array,
  c: int,
  position: Float64Array,
  counted: Int32Array,
): number {
  const { ends, offsets } = graph;
  let sum: number = 0;
  let edges: number = 0;
  for (let i = offsets[starts[c]], end = offsets[starts[c + 1]]; i < end; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    if (counted[u] === 0 || counted[v] === 0) continue;
    const dx = position[2 * u] - position[2 * v];
    const dy = position[2 * u + 1] - position[2 * v + 1];
    sum += Math.sqrt(dx * dx + dy * dy);
    edges++;
  }
  return edges > 0 ? sum / edges : 0;
}

/** The side of the square that each `counted` node from `from` up to `to` would have, in a disc of their spread. */
export function spacingOf(from: int, to: int, position: Float64Array, counted: Int32Array): number {
  let count: number = 0;
  let x: number = 0;
  let y: number = 0;
  let squares: number = 0;
  for (let v = from; v < to; v++) {
    if (counted[v] === 0) continue;
    // Welford's running mean and sum of squares, which stay exact far from the origin.
    const dx = position[2 * v] - x;
    const dy = position[2 * v + 1] - y;
    x += dx / ++count;
    y += dy / count;
    squares += dx * (position[2 * v] - x) + dy * (position[2 * v + 1] - y);
  }
  return count > 0 ? Math.sqrt(2 * Math.PI * squares) / count : 0;
}

/**
 * Finds for each component the factor by which it should grow to have edges of `edgeLength`, or longer ones if it would be
 * too crowded with those. That is 0 if its `counted` nodes have no extent.
 */
export function findGrowth(
  first: int,
  end: int,
  level: LevelArrays,
  position: Float64Array,
  counted: Int32Array,
  edgeLength: number,
  growth: Float64Array,
): void {
  const starts = level.componentStarts;
  for (let c = first; c < end; c++) {
    const length = meanEdgeLength(level.graph, starts, c, position, counted);
    const spacing = spacingOf(starts[c], starts[c + 1], position, counted);
    if (length > 0 && spacing > 0) growth[c] = edgeLength * Math.max(1 / length, LEAST_SPACING / spacing);
  }
}
