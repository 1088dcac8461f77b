// Where a test would go either way at random, these loops add its result as 0 or 1 instead of branching on it.
import { accumulate, claim, findStarts } from "./arrays.kernel.ts";
import type { int } from "./kernel.ts";

/**
 * A simple undirected graph on the nodes 0 to `order - 1`, in compressed rows. Node u has the slots
 * `offsets[u]` to `offsets[u + 1] - 1`, one for each neighbour, in ascending order.
 */
export interface Graph {
  /** The number of nodes. */
  readonly order: int;
  /** The number of edges. */
  readonly size: int;
  /** Edge e joins `ends[2 * e]` and the greater `ends[2 * e + 1]`. Edges are sorted by their ends. */
  readonly ends: Int32Array;
  readonly offsets: Int32Array;
  /** By slot: the neighbour. */
  readonly neighbours: Int32Array;
  /** By slot: the edge that leads to it. */
  readonly edgeAt: Int32Array;
}

/** Edges as in `Graph.ends`, with a weight each. */
export interface WeightedEdges {
  readonly ends: Int32Array;
  readonly weight: Float32Array;
}

export function degree(graph: Graph, node: int): int {
  return graph.offsets[node + 1] - graph.offsets[node];
}

/** The edge that joins u and v, or -1. */
export function findEdge(graph: Graph, u: int, v: int): int {
  const { offsets, neighbours } = graph;
  let slot = offsets[u];
  let count = offsets[u + 1] - slot;
  for (; count > 1; count -= count >> 1) slot += (count >> 1) * +(neighbours[slot + (count >> 1)] <= v);
  return count > 0 && neighbours[slot] === v ? graph.edgeAt[slot] : -1;
}

/** Fills in a graph that has only its `ends`. */
export function fillRows(graph: Graph): void {
  const { ends, neighbours, edgeAt } = graph;
  const next = graph.offsets.subarray(1);
  findStarts(ends, 2 * graph.size, graph.order, graph.offsets);
  for (let i = 0, end = 2 * graph.size; i < end; i++) {
    const slot = claim(next, ends[i]);
    neighbours[slot] = ends[i ^ 1];
    edgeAt[slot] = i >> 1;
  }
}

/**
 * Copies the nodes from `from` up to `to`, which have no other neighbours, and their edges. They become the nodes from `at`
 * on of `target`, which must have all before them.
 */
export function appendRows(source: Graph, from: int, to: int, target: Graph, at: int): void {
  const { ends, offsets, neighbours, edgeAt } = source;
  const { ends: newEnds, neighbours: newNeighbours, edgeAt: newEdgeAt } = target;
  const shift = at - from;
  const slots = target.offsets[at] - offsets[from];
  for (let v = from + 1; v <= to; v++) target.offsets[v + shift] = offsets[v] + slots;
  for (let slot = offsets[from], end = offsets[to]; slot < end; slot++) {
    newEnds[slot + slots] = ends[slot] + shift;
    newNeighbours[slot + slots] = neighbours[slot] + shift;
    newEdgeAt[slot + slots] = edgeAt[slot] + (slots >> 1);
  }
}

/**
 * Sorts `size` edges among `order` nodes, and returns how many are left: loops and edges with an end of -1 are dropped,
 * and repeats add up. `spare` has room for as many edges. `lows` and `highs` have `order + 1` zeros; the first is for the end -1.
 */
export function sortEdgeList(
  edges: WeightedEdges,
  size: int,
  order: int,
  spare: WeightedEdges,
  lows: Int32Array,
  highs: Int32Array,
): int {
  const kept = orient(edges, size, lows, highs);
  accumulate(lows, order + 1);
  accumulate(highs, order + 1);
  sortByEnd(edges, spare, kept, 1, highs);
  sortByEnd(spare, edges, kept, 0, lows);
  return joinRepeats(edges, kept);
}

/** Puts each edge's lower end first, and counts the edges of each end. Returns how many it keeps. */
function orient(edges: WeightedEdges, size: int, lows: Int32Array, highs: Int32Array): int {
  const { ends, weight } = edges;
  let kept = 0;
  for (let e = 0; e < size; e++) {
    const gap = ends[2 * e + 1] - ends[2 * e];
    const low = ends[2 * e] + gap * +(gap < 0);
    const high = ends[2 * e] + gap * +(gap > 0);
    const isKept = +(low >= 0) & +(gap !== 0);
    ends[2 * kept] = low;
    ends[2 * kept + 1] = high;
    weight[kept] = weight[e];
    lows[low + 1] += isKept;
    highs[high + 1] += isKept;
    kept += isKept;
  }
  return kept;
}

/** The last pass of a stable counting sort. */
function sortByEnd(from: WeightedEdges, to: WeightedEdges, size: int, end: int, next: Int32Array): void {
  const { ends, weight } = from;
  const { ends: sorted, weight: sortedWeight } = to;
  for (let e = 0; e < size; e++) {
    const at = claim(next, ends[2 * e + end] + 1);
    sorted[2 * at] = ends[2 * e];
    sorted[2 * at + 1] = ends[2 * e + 1];
    sortedWeight[at] = weight[e];
  }
}

function joinRepeats(edges: WeightedEdges, size: int): int {
  const { ends, weight } = edges;
  let last = 0;
  for (let e = 1; e < size; e++) {
    const isRepeat = +(ends[2 * e] === ends[2 * last]) & +(ends[2 * e + 1] === ends[2 * last + 1]);
    const sum = weight[e] + isRepeat * weight[last];
    last += 1 - isRepeat;
    ends[2 * last] = ends[2 * e];
    ends[2 * last + 1] = ends[2 * e + 1];
    weight[last] = sum;
  }
  return size > 0 ? last + 1 : 0;
}

/** Fills in the components as `Groups`, and returns their number. `items` has an entry to spare, and `seen` is zeroed. */
export function searchComponents(graph: Graph, starts: Int32Array, items: Int32Array, seen: Uint8Array): int {
  let count = 0;
  for (let root = 0, tail = 0; root < graph.order; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    items[tail] = root;
    for (let head = tail++; head < tail; head++)
      tail = enqueueNeighbours(graph, items[head], seen, items, tail);
    starts[++count] = tail;
  }
  return count;
}

/** One step of a breadth-first search. Returns the new `tail` of the queue, and may write the entry there. */
export function enqueueNeighbours(graph: Graph, u: int, seen: Uint8Array, queue: Int32Array, tail: int): int {
  const { offsets, neighbours } = graph;
  for (let slot = offsets[u], end = offsets[u + 1]; slot < end; slot++) {
    const v = neighbours[slot];
    queue[tail] = v;
    tail += 1 - seen[v];
    seen[v] = 1;
  }
  return tail;
}
