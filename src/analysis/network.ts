import { groupBy } from "../graph/arrays.ts";
import type { Graph } from "../graph/graph.ts";

/**
 * A weighted graph in compressed rows, with edges of mean weight 1. A negative neighbour `~g` is no node but a
 * *tie*: the row's node is in group g in a snapshot next door.
 */
export interface Network {
  offsets: Int32Array;
  neighbours: Int32Array;
  weights: Float64Array;
  /** By node: the weight of its edges, with those contracted into it. */
  strengths: Float64Array;
  /** The sum of the strengths. */
  total: number;
}

/** Each of `ties` has a group, or -1, by node. A tie weighs as much as its node's edges. */
export function toNetwork(graph: Graph, edgeWeights: Float64Array, ties: Int32Array[]): Network {
  const { order, size } = graph;
  let sum = 0;
  for (let e = 0; e < size; e++) sum += Math.max(0, edgeWeights[e]);
  const unit = sum / size || 1;
  const offsets = new Int32Array(order + 1);
  const neighbours = new Int32Array(2 * size + ties.length * order);
  const weights = new Float64Array(neighbours.length);
  const strengths = new Float64Array(order);
  let end = 0;
  for (let u = 0; u < order; u++) {
    for (let slot = graph.offsets[u]; slot < graph.offsets[u + 1]; slot++) {
      neighbours[end] = graph.neighbours[slot];
      strengths[u] += weights[end++] = Math.max(0, edgeWeights[graph.edgeAt[slot]]) / unit;
    }
    for (let side = 0; side < ties.length; side++) {
      if (ties[side][u] < 0) continue;
      neighbours[end] = ~ties[side][u];
      weights[end++] = strengths[u];
    }
    offsets[u + 1] = end;
  }
  return { offsets, neighbours, weights, strengths, total: 2 * size };
}

/** Makes a node of each of `count` parts. The groups of ties are below `known`. */
export function contract(fine: Network, part: Int32Array, count: number, known: number): Network {
  const { starts, items } = groupBy(part, count);
  const offsets = new Int32Array(count + 1);
  const neighbours = new Int32Array(fine.offsets[part.length]);
  const weights = new Float64Array(neighbours.length);
  const strengths = new Float64Array(count);
  /** By neighbour, shifted by `known`: its latest slot. */
  const slots = new Int32Array(known + count).fill(-1);
  let size = 0;
  for (let p = 0; p < count; p++) {
    for (let i = starts[p]; i < starts[p + 1]; i++) {
      const u = items[i];
      strengths[p] += fine.strengths[u];
      for (let slot = fine.offsets[u]; slot < fine.offsets[u + 1]; slot++) {
        const v = fine.neighbours[slot];
        const q = v < 0 ? v : part[v];
        if (q === p) continue;
        if (slots[known + q] < offsets[p]) neighbours[(slots[known + q] = size++)] = q;
        weights[slots[known + q]] += fine.weights[slot];
      }
    }
    offsets[p + 1] = size;
  }
  return { offsets, neighbours, weights, strengths, total: fine.total };
}
