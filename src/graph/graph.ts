import { groupBy } from "./arrays.ts";

/**
 * A simple undirected graph on the nodes 0 to `order - 1`, in compressed rows. Node u has the slots
 * `offsets[u]` to `offsets[u + 1] - 1`, one for each neighbour, in ascending order.
 */
export interface Graph {
  /** The number of nodes. */
  readonly order: number;
  /** The number of edges. */
  readonly size: number;
  /** Edge e joins `ends[2 * e]` and the greater `ends[2 * e + 1]`. Edges are sorted by their ends. */
  readonly ends: Int32Array;
  readonly offsets: Int32Array;
  /** By slot: the neighbour. */
  readonly neighbours: Int32Array;
  /** By slot: the edge that leads to it. */
  readonly edgeAt: Int32Array;
}

/** Builds a graph from the flat pairs `u0, v0, u1, v1, ...`, less loops and repeats. Their order is immaterial. */
export function createGraph(order: number, pairs: ArrayLike<number>): Graph {
  const low = new Int32Array(pairs.length / 2);
  const high = new Int32Array(low.length);
  splitPairs(pairs, low, high);
  const sorted = groupBy(low, order, groupBy(high, order).items).items;
  const ends = new Int32Array(2 * sorted.length);
  return fromSortedEdges(order, ends.subarray(0, joinDistinct(low, high, sorted, ends)));
}

/** A loop's higher end is -1. */
function splitPairs(pairs: ArrayLike<number>, low: Int32Array, high: Int32Array): void {
  for (let i = 0; i < low.length; i++) {
    const u = pairs[2 * i];
    const v = pairs[2 * i + 1];
    low[i] = u < v ? u : v;
    high[i] = u === v ? -1 : u < v ? v : u;
  }
}

/** Returns the length of `ends` that is used. */
function joinDistinct(low: Int32Array, high: Int32Array, sorted: Int32Array, ends: Int32Array): number {
  let length = 0;
  for (let i = 0; i < sorted.length; i++) {
    const u = low[sorted[i]];
    const v = high[sorted[i]];
    if (length > 0 && ends[length - 2] === u && ends[length - 1] === v) continue;
    ends[length++] = u;
    ends[length++] = v;
  }
  return length;
}

/** Builds a graph from edges that are already as `Graph.ends` has them. */
export function fromSortedEdges(order: number, ends: Int32Array): Graph {
  const { starts: offsets, items: edgeAt } = groupBy(ends, order);
  const neighbours = new Int32Array(ends.length);
  const graph = { order, size: ends.length >> 1, ends, offsets, neighbours, edgeAt };
  // So far `edgeAt` holds indices into `ends`.
  for (let slot = 0; slot < ends.length; slot++) {
    neighbours[slot] = ends[edgeAt[slot] ^ 1];
    edgeAt[slot] >>= 1;
  }
  return graph;
}

export function degree({ offsets }: Graph, node: number): number {
  return offsets[node + 1] - offsets[node];
}

/** The edge that joins u and v, or -1. */
export function findEdge({ offsets, neighbours, edgeAt }: Graph, u: number, v: number): number {
  let low = offsets[u];
  let high = offsets[u + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (neighbours[middle] === v) return edgeAt[middle];
    if (neighbours[middle] < v) low = middle + 1;
    else high = middle;
  }
  return -1;
}
