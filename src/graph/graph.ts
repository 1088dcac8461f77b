import { fillRows, sortEdgeList, type Graph, type WeightedEdges } from "./graph.kernel.ts";
import { allocate, run, withScratch } from "./kernel.ts";

export { degree, findEdge, type Graph, type WeightedEdges } from "./graph.kernel.ts";

/** Builds a graph from the flat pairs `u0, v0, u1, v1, ...`, less loops and repeats. Their order is immaterial. */
export function createGraph(order: number, pairs: ArrayLike<number>): Graph {
  const ends = allocate(Int32Array, pairs.length);
  ends.set(pairs);
  const size = withScratch(
    () => sortEdges(order, { ends, weight: allocate(Float32Array, ends.length / 2) }).weight.length,
  );
  return fromSortedEdges(order, ends.subarray(0, 2 * size));
}

/** Builds a graph from edges that are already as `Graph.ends` has them. */
export function fromSortedEdges(order: number, ends: Int32Array): Graph {
  const graph = blankGraph(order, ends);
  run(fillRows, graph);
  return graph;
}

export function blankGraph(order: number, ends: Int32Array): Graph {
  const [offsets, neighbours, edgeAt] = [order + 1, ends.length, ends.length].map((length) =>
    allocate(Int32Array, length),
  );
  return { order, size: ends.length >> 1, ends, offsets, neighbours, edgeAt };
}

export function blankEdges(size: number): WeightedEdges {
  return { ends: allocate(Int32Array, 2 * size), weight: allocate(Float32Array, size) };
}

/** Sorts edges in place, and returns those that are left: loops and edges with an end of -1 go, and repeats add up. */
export function sortEdges(order: number, edges: WeightedEdges): WeightedEdges {
  const size = edges.weight.length;
  const counts = (): Int32Array => allocate(Int32Array, order + 1);
  const left = withScratch(() => run(sortEdgeList, edges, size, order, blankEdges(size), counts(), counts()));
  return { ends: edges.ends.subarray(0, 2 * left), weight: edges.weight.subarray(0, left) };
}
