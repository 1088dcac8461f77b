// The passes over all nodes that building a level takes.
import { degree, type WeightedEdges } from "../../graph/graph.kernel.ts";
import { mix } from "../../graph/hash.kernel.ts";
import type { int } from "../../graph/kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";

/** Gives each pair, and each free node that has an edge, a parent. Counts by node those that were made before it. */
export function numberParents(fine: LevelArrays, mate: Int32Array, madeBefore: Int32Array): void {
  const { graph, parent } = fine;
  for (let v = 0, count = 0; v < graph.order; v++) {
    if (mate[v] >= 0 && mate[v] < v) parent[v] = parent[mate[v]];
    else if (degree(graph, v) > 0) parent[v] = count++;
    madeBefore[v + 1] = count;
  }
}

/** Fills in the zeroed sizes and keys of the parents. */
export function sumMembers(fine: LevelArrays, size: Int32Array, key: Int32Array): void {
  for (let v = 0; v < fine.graph.order; v++) {
    const p = fine.parent[v];
    if (p < 0) continue;
    size[p] += fine.size[v];
    key[p] += mix(fine.key[v], 1);
  }
}

export function inheritKeys(previous: Int32Array, order: int, key: Int32Array): void {
  for (let v = 0; v < order; v++) if (previous[v] >= 0) key[v] = key[previous[v]];
}

/** Finds how far each of `size` whole weights is below the greatest, and returns that. */
export function findShortfall(weight: Float32Array, size: int, shortfall: Int32Array): int {
  let most = 0;
  for (let e = 0; e < size; e++) if (weight[e] > most) most = weight[e] as int;
  for (let e = 0; e < size; e++) shortfall[e] = most - (weight[e] as int);
  return most;
}

/** Takes `size` overlaps in the given `order`, and links their ends unless either is linked that way already. */
export function linkInOrder(
  ends: Int32Array,
  order: Int32Array,
  size: int,
  previous: Int32Array,
  next: Int32Array,
): void {
  for (let i = 0; i < size; i++) {
    const earlier = ends[2 * order[i]];
    const later = ends[2 * order[i] + 1];
    if (next[earlier] >= 0 || previous[later] >= 0) continue;
    next[earlier] = later;
    previous[later] = earlier;
  }
}

/** Fills in `next`, and an overlap of 1 for each link of a track. Returns the number of those. */
export function listTracks(previous: Int32Array, order: int, next: Int32Array, overlaps: WeightedEdges): int {
  let size = 0;
  for (let v = 0; v < order; v++) if (previous[v] >= 0) next[previous[v]] = v;
  for (let v = 0; v < order; v++) {
    if (next[v] < 0) continue;
    overlaps.ends[2 * size] = v;
    overlaps.ends[2 * size + 1] = next[v];
    overlaps.weight[size++] = 1;
  }
  return size;
}
