// A matching takes only one leaf from a hub, so a star would need a level for each. Pairing free nodes that
// share a neighbour keeps the number of levels logarithmic.
import { degree, findEdge, type Graph } from "../../graph/graph.kernel.ts";
import type { int } from "../../graph/kernel.ts";
import { pair } from "../../matching/greedy.kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";

/**
 * Pairs the free nodes of snapshot `t`. Unless `follow` is 0, the pairs of the snapshot before are kept. By node,
 * `waitingAt` is a neighbour that waits there for a sibling, and comes holding -1.
 */
export function pairSiblingsIn(
  level: LevelArrays,
  t: int,
  follow: int,
  mate: Int32Array,
  waitingAt: Int32Array,
): void {
  const previous = level.previous;
  const from = level.snapshotStarts[t];
  const to = level.snapshotStarts[t + 1];
  for (let u = from; follow && u < to; u++) {
    if (mate[u] >= 0 || previous[u] < 0 || mate[previous[u]] < 0) continue;
    const v = level.next[mate[previous[u]]];
    if (v > u && mate[v] < 0 && shareNeighbour(level.graph, u, v)) pair(mate, u, v);
  }
  for (let u = from; u < to; u++) {
    if (mate[u] >= 0 || degree(level.graph, u) === 0) continue;
    const hub = strongestNeighbour(level.graph, level.weight, u);
    const v = waitingAt[hub];
    waitingAt[hub] = v < 0 ? u : -1;
    if (v >= 0) pair(mate, u, v);
  }
}

function shareNeighbour(graph: Graph, u: int, v: int): boolean {
  for (let slot = graph.offsets[u]; slot < graph.offsets[u + 1]; slot++) {
    if (findEdge(graph, v, graph.neighbours[slot]) >= 0) return true;
  }
  return false;
}

function strongestNeighbour(graph: Graph, weight: Float32Array, u: int): int {
  let best = graph.offsets[u];
  for (let slot = best + 1; slot < graph.offsets[u + 1]; slot++) {
    if (weight[graph.edgeAt[slot]] > weight[graph.edgeAt[best]]) best = slot;
  }
  return graph.neighbours[best];
}
