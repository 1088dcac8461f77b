// The passes over all edges that building a level takes.
import { degree, findEdge, type Graph } from "../../graph/graph.kernel.ts";
import type { int } from "../../graph/kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";
import { AFFINITY_NOISE } from "../tuning.ts";

/** Finds for each edge the one between the `previous` nodes of its ends, or -1. */
export function findPreviousEdges(
  from: int,
  to: int,
  graph: Graph,
  previous: Int32Array,
  previousEdge: Int32Array,
): void {
  const { ends } = graph;
  for (let e = from; e < to; e++) {
    const u = previous[ends[2 * e]];
    previousEdge[e] = u < 0 ? -1 : findEdge(graph, u, previous[ends[2 * e + 1]]);
  }
}

/**
 * Weakens each edge by the lower degree at its ends, to the power 5/8. Dense cores then open, and leaves stay close.
 * d3-force has the power 1, which raises stress.
 */
export function relaxHubs(graph: Graph, weight: Float32Array): void {
  const { ends, size } = graph;
  for (let e = 0; e < size; e++) {
    const u = ends[2 * e];
    const v = ends[2 * e + 1];
    const root = Math.sqrt(Math.min(degree(graph, u), degree(graph, v)));
    weight[e] /= root * Math.sqrt(Math.sqrt(root));
  }
}

/** Strong edges between light nodes are the best to contract: they keep clusters whole and the levels balanced. */
export function findAffinities(level: LevelArrays, affinity: Float32Array): void {
  const { ends } = level.graph;
  const { weight, size, key } = level;
  for (let e = 0; e < level.graph.size; e++) {
    const u = ends[2 * e];
    const v = ends[2 * e + 1];
    const noise: number = (key[u] + key[v]) & 0xffff;
    affinity[e] = (weight[e] / size[u] / size[v]) * (1 + (AFFINITY_NOISE * noise) / 0x10000);
  }
}
