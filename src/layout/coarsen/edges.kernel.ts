// The passes over all edges that building a level takes.
import type { int } from "../kernel/int.ts";
import type { Rows } from "../kernel/level.kernel.ts";
import { AFFINITY_NOISE } from "../tuning.ts";

export interface EdgeList {
  readonly size: int;
  readonly ends: Int32Array;
  readonly weight: Float32Array;
}

/**
 * Renames the ends of the `given` edges to their `group`, of which there are `count`, and writes them sorted to
 * `merged`. Loops and edges of group -1 are dropped, and repeats add up. Returns how many are left. `spare` has room
 * for as many edges, and `starts` for `count + 1` numbers.
 */
export function mergeEdgeList(
  given: EdgeList,
  group: Int32Array,
  count: int,
  merged: EdgeList,
  spare: EdgeList,
  starts: Int32Array,
): int {
  const ends = merged.ends;
  const weight = merged.weight;
  let size = 0;
  for (let e = 0; e < given.size; e++) {
    const u = group[given.ends[2 * e]];
    const v = group[given.ends[2 * e + 1]];
    if (u === v || u < 0 || v < 0) continue;
    ends[2 * size] = u < v ? u : v;
    ends[2 * size + 1] = u < v ? v : u;
    weight[size++] = given.weight[e];
  }
  sortByEnd(merged, spare, size, 1, count, starts);
  sortByEnd(spare, merged, size, 0, count, starts);
  let last = -1;
  for (let e = 0; e < size; e++) {
    if (last >= 0 && ends[2 * last] === ends[2 * e] && ends[2 * last + 1] === ends[2 * e + 1]) {
      weight[last] += weight[e];
      continue;
    }
    last++;
    ends[2 * last] = ends[2 * e];
    ends[2 * last + 1] = ends[2 * e + 1];
    weight[last] = weight[e];
  }
  return last + 1;
}

/** A stable counting sort. */
function sortByEnd(from: EdgeList, to: EdgeList, size: int, end: int, count: int, starts: Int32Array): void {
  const ends = from.ends;
  starts.fill(0, 0, count + 1);
  for (let e = 0; e < size; e++) starts[ends[2 * e + end] + 1] += 1;
  for (let v = 0; v < count; v++) starts[v + 1] += starts[v];
  for (let e = 0; e < size; e++) {
    const at = starts[ends[2 * e + end]];
    starts[ends[2 * e + end]] = at + 1;
    to.ends[2 * at] = ends[2 * e];
    to.ends[2 * at + 1] = ends[2 * e + 1];
    to.weight[at] = from.weight[e];
  }
}

/** Finds for each edge the one between the `previous` nodes of its ends, or -1. */
export function findPreviousEdges(graph: Rows, previous: Int32Array, previousEdge: Int32Array): void {
  const neighbours = graph.neighbours;
  for (let e = 0; e < graph.size; e++) {
    const u = previous[graph.ends[2 * e]];
    const v = previous[graph.ends[2 * e + 1]];
    previousEdge[e] = -1;
    if (u < 0 || v < 0) continue;
    let low = graph.offsets[u];
    for (let high = graph.offsets[u + 1]; low < high;) {
      const middle = (low + high) >> 1;
      if (neighbours[middle] < v) low = middle + 1;
      else high = middle;
    }
    if (low < graph.offsets[u + 1] && neighbours[low] === v) previousEdge[e] = graph.edgeAt[low];
  }
}

/**
 * Weakens each edge by the lower degree at its ends, to the power 5/8. Dense cores then open, and leaves stay close.
 * d3-force has the power 1, which raises stress.
 */
export function relaxHubs(graph: Rows, weight: Float32Array): void {
  const offsets = graph.offsets;
  for (let e = 0; e < graph.size; e++) {
    const u = graph.ends[2 * e];
    const v = graph.ends[2 * e + 1];
    const root = Math.sqrt(Math.min(offsets[u + 1] - offsets[u], offsets[v + 1] - offsets[v]));
    weight[e] /= root * Math.sqrt(Math.sqrt(root));
  }
}

/** Strong edges between light nodes are the best to contract: they keep clusters whole and the levels balanced. */
export function findAffinities(
  edges: EdgeList,
  size: Int32Array,
  key: Int32Array,
  affinity: Float32Array,
): void {
  for (let e = 0; e < edges.size; e++) {
    const u = edges.ends[2 * e];
    const v = edges.ends[2 * e + 1];
    const noise: number = (key[u] + key[v]) & 0xffff;
    affinity[e] = (edges.weight[e] / size[u] / size[v]) * (1 + (AFFINITY_NOISE * noise) / 0x10000);
  }
}
