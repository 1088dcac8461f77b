import type { int } from "../../graph/kernel.ts";
import { enqueueNeighbours, type Graph } from "../../graph/graph.kernel.ts";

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

/** A component's pivots are its nodes of the least keys, so they stay the same while they last. */
export function pickLeastKeys(pivots: Pivots, key: Int32Array): void {
  const nodes = pivots.nodes;
  for (let c = 0; c < pivots.components; c++) {
    const first = pivots.starts[c];
    const end = pivots.starts[c + 1];
    // An insertion sort that drops what falls off the end.
    for (
      let v = pivots.componentStarts[c], filled = first;
      first < end && v < pivots.componentStarts[c + 1];
      v++
    ) {
      if (filled === end && key[v] >= key[nodes[end - 1]]) continue;
      let at = filled < end ? filled++ : end - 1;
      for (; at > first && key[nodes[at - 1]] > key[v]; at--) nodes[at] = nodes[at - 1];
      nodes[at] = v;
    }
  }
}

export interface Search {
  /** An entry for each node, or with lengths for each slot, and one more. */
  readonly queue: Int32Array;
  /** As many, with lengths. */
  readonly rank: Float32Array;
  /** By node. */
  readonly seen: Uint8Array;
}

/** Fills in the rows of the pivots from `first` up to `last`, counted from `skipped`. Edges have the given `length`, or 1 if `weighted` is 0. */
export function searchFrom(
  first: int,
  last: int,
  skipped: int,
  pivots: Pivots,
  graph: Graph,
  weighted: int,
  length: Float32Array,
  scratch: Search,
): void {
  for (let pivot = skipped + first, c = 0; pivot < skipped + last; pivot++) {
    while (pivot >= pivots.starts[c + 1]) c++;
    const row = rowOf(pivots, c, pivot);
    const from = pivots.componentStarts[c];
    const to = pivots.componentStarts[c + 1];
    if (weighted) {
      pivots.distance.fill(Infinity, row + from, row + to);
      dijkstra(graph, length, pivots.nodes[pivot], pivots.distance, row, scratch.queue, scratch.rank);
    } else {
      scratch.seen.fill(0, from, to);
      breadthFirst(graph, pivots.nodes[pivot], pivots.distance, row, scratch.queue, scratch.seen);
    }
  }
}

function breadthFirst(
  graph: Graph,
  source: int,
  distance: Float32Array,
  row: int,
  queue: Int32Array,
  seen: Uint8Array,
): void {
  queue[0] = source;
  seen[source] = 1;
  for (let head = 0, tail = 1, hops = 0; head < tail; hops++) {
    for (const end = tail; head < end; head++) {
      distance[row + queue[head]] = hops;
      tail = enqueueNeighbours(graph, queue[head], seen, queue, tail);
    }
  }
}

/** `heap` and `rank` are a binary heap of nodes by their distance when they entered it. */
function dijkstra(
  graph: Graph,
  length: Float32Array,
  source: int,
  distance: Float32Array,
  row: int,
  heap: Int32Array,
  rank: Float32Array,
): void {
  const { offsets, neighbours, edgeAt } = graph;
  distance[row + source] = 0;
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
    for (let slot = offsets[u]; slot < offsets[u + 1]; slot++) {
      const v = neighbours[slot];
      const known = distance[row + v];
      distance[row + v] = Math.min(known, distance[row + u] + length[edgeAt[slot]]);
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

/** A finer level, from which a coarse one gets its distances. */
export interface Finer {
  readonly pivots: Pivots;
  /** By coarse component: the one here, or -1 if its distances come from elsewhere. */
  readonly component: Int32Array;
  /** By node: its size, and the coarse node that holds it. */
  readonly size: Int32Array;
  readonly holder: Int32Array;
}

/** Fills in the nodes and the zeroed distances of the coarse components from `first` up to `last`. */
export function averageDistances(
  first: int,
  last: int,
  finer: Finer,
  coarse: Pivots,
  size: Int32Array,
): void {
  const { pivots: fine, holder } = finer;
  const { distance: given } = fine;
  const { distance: mean } = coarse;
  for (let c = first; c < last; c++) {
    const f = finer.component[c];
    for (let k = 0; f >= 0 && k < coarse.starts[c + 1] - coarse.starts[c]; k++) {
      const from = rowOf(fine, f, fine.starts[f] + k);
      const to = rowOf(coarse, c, coarse.starts[c] + k);
      coarse.nodes[coarse.starts[c] + k] = holder[fine.nodes[fine.starts[f] + k]];
      for (let v = fine.componentStarts[f], end = fine.componentStarts[f + 1]; v < end; v++)
        mean[to + holder[v]] += finer.size[v] * given[from + v];
      for (let p = coarse.componentStarts[c], end = coarse.componentStarts[c + 1]; p < end; p++)
        mean[to + p] /= size[p];
    }
  }
}
