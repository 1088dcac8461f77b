import type { int } from "../../graph/kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";

/** Marks the nodes of snapshot `t` whose edges are not as before. Returns the share of the edges that came or went. */
export function compareEdges(level: LevelArrays, touched: Uint8Array, t: int): number {
  const { offsets, ends } = level.graph;
  const { snapshotStarts: starts, previous, previousEdge, weight } = level;
  let kept: number = 0;
  for (let e = offsets[starts[t]] >> 1, end = offsets[starts[t + 1]] >> 1; e < end; e++) {
    const before = previousEdge[e];
    if (2 * before >= offsets[starts[t - 1]]) kept++;
    if (before >= 0 && weight[before] === weight[e]) continue;
    touched[ends[2 * e]] = 1;
    touched[ends[2 * e + 1]] = 1;
  }
  for (let v = starts[t]; v < starts[t + 1]; v++) {
    const u = previous[v];
    if (u < 0 || offsets[u + 1] - offsets[u] !== offsets[v + 1] - offsets[v]) touched[v] = 1;
  }
  return 1 - (4 * kept) / Math.max(1, offsets[starts[t + 1]] - offsets[starts[t - 1]]);
}

/** How many nodes of snapshot `t` have edges, but none to a node that stays in place. */
export function countAdrift(level: LevelArrays, release: Float32Array, t: int): int {
  const { offsets, neighbours } = level.graph;
  const { snapshotStarts: starts, previous } = level;
  let count = 0;
  for (let v = starts[t]; v < starts[t + 1]; v++) {
    let isAdrift = offsets[v] < offsets[v + 1];
    for (let slot = offsets[v]; isAdrift && slot < offsets[v + 1]; slot++) {
      const w = neighbours[slot];
      isAdrift = previous[w] < 0 || release[w] > 0.5;
    }
    if (isAdrift) count++;
  }
  return count;
}
