import type { int } from "../kernel/int.ts";
import type { Rows } from "../kernel/level.kernel.ts";

/**
 * The distances from a few nodes of each component, its pivots, to all of its nodes. A component's pivots have a row
 * each, one after the other, with an entry for each of its nodes.
 */
export interface Pivots {
  readonly components: int;
  readonly componentStarts: Int32Array;
  /** By component: its first pivot. */
  readonly starts: Int32Array;
  /** By pivot: its node. On a coarse level, that is the node which holds it. */
  readonly nodes: Int32Array;
  /** By component: where its first row starts in `distance`. */
  readonly rowStarts: Int32Array;
  /** In hops. On a coarse level, the mean over a node's members. */
  readonly distance: Float32Array;
}

/** The row of a component's pivot, as the index in `distance` that node 0 would have. */
export function rowOf(pivots: Pivots, c: int, pivot: int): int {
  const from = pivots.componentStarts[c];
  return pivots.rowStarts[c] + (pivot - pivots.starts[c]) * (pivots.componentStarts[c + 1] - from) - from;
}

/**
 * Fills in the distances. Edges have the given `length`, or one hop each if `weighted` is 0. `queue` is scratch
 * space, with an entry for each node, or if weighted for each slot and one more; so is `rank`, if weighted.
 */
export function searchFrom(
  pivots: Pivots,
  graph: Rows,
  weighted: int,
  length: Float32Array,
  queue: Int32Array,
  rank: Float32Array,
): void {
  for (let c = 0; c < pivots.components; c++) {
    for (let pivot = pivots.starts[c]; pivot < pivots.starts[c + 1]; pivot++) {
      const row = rowOf(pivots, c, pivot);
      const source = pivots.nodes[pivot];
      pivots.distance.fill(Infinity, row + pivots.componentStarts[c], row + pivots.componentStarts[c + 1]);
      pivots.distance[row + source] = 0;
      if (weighted) dijkstra(graph, length, source, pivots.distance, row, queue, rank);
      else breadthFirst(graph, source, pivots.distance, row, queue);
    }
  }
}

function breadthFirst(graph: Rows, source: int, distance: Float32Array, row: int, queue: Int32Array): void {
  const offsets = graph.offsets;
  const neighbours = graph.neighbours;
  queue[0] = source;
  for (let head = 0, tail = 1; head < tail; head++) {
    const u = queue[head];
    const further = distance[row + u] + 1;
    for (let slot = offsets[u], end = offsets[u + 1]; slot < end; slot++) {
      const v = neighbours[slot];
      if (distance[row + v] <= further) continue;
      distance[row + v] = further;
      queue[tail++] = v;
    }
  }
}

/** `heap` and `rank` are a binary heap of nodes by their distance when they entered it. */
function dijkstra(
  graph: Rows,
  length: Float32Array,
  source: int,
  distance: Float32Array,
  row: int,
  heap: Int32Array,
  rank: Float32Array,
): void {
  enter(heap, rank, 0, source, 0);
  for (let count = 1; count > 0;) {
    const u = heap[0];
    const isStale = rank[0] > distance[row + u];
    // The hole at the top sinks to the bottom, and the last entry rises from there.
    let hole = 0;
    count--;
    for (let child = 1; child < count; child = 2 * hole + 1) {
      if (child + 1 < count && rank[child + 1] < rank[child]) child++;
      heap[hole] = heap[child];
      rank[hole] = rank[child];
      hole = child;
    }
    enter(heap, rank, hole, heap[count], rank[count]);
    if (isStale) continue;
    for (let slot = graph.offsets[u]; slot < graph.offsets[u + 1]; slot++) {
      const v = graph.neighbours[slot];
      const known = distance[row + v];
      distance[row + v] = Math.min(known, distance[row + u] + length[graph.edgeAt[slot]]);
      if (distance[row + v] < known) enter(heap, rank, count++, v, distance[row + v]);
    }
  }
}

function enter(heap: Int32Array, rank: Float32Array, hole: int, node: int, value: number): void {
  for (let above = (hole - 1) >> 1; hole > 0 && rank[above] > value; above = (hole - 1) >> 1) {
    heap[hole] = heap[above];
    rank[hole] = rank[above];
    hole = above;
  }
  heap[hole] = node;
  rank[hole] = value;
}

/**
 * Fills in the zeroed distances of the level above. By coarse component, `below` is the fine one.
 */
export function averageDistances(
  fine: Pivots,
  coarse: Pivots,
  below: Int32Array,
  parent: Int32Array,
  fineSize: Int32Array,
  coarseSize: Int32Array,
): void {
  const given = fine.distance;
  const mean = coarse.distance;
  for (let c = 0; c < coarse.components; c++) {
    const f = below[c];
    for (let k = 0; k < coarse.starts[c + 1] - coarse.starts[c]; k++) {
      const from = rowOf(fine, f, fine.starts[f] + k);
      const to = rowOf(coarse, c, coarse.starts[c] + k);
      coarse.nodes[coarse.starts[c] + k] = parent[fine.nodes[fine.starts[f] + k]];
      for (let v = fine.componentStarts[f], end = fine.componentStarts[f + 1]; v < end; v++) {
        mean[to + parent[v]] += fineSize[v] * given[from + v];
      }
      for (let p = coarse.componentStarts[c], end = coarse.componentStarts[c + 1]; p < end; p++)
        mean[to + p] /= coarseSize[p];
    }
  }
}
