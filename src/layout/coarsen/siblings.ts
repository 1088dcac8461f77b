// A matching takes only one leaf from a hub, so a star would need a level for each. Pairing free nodes that
// share a neighbour keeps the number of levels logarithmic.
import { degree, findEdge, type Graph } from "../../graph/graph.ts";
import { pair } from "../../matching/sweep-greedy.ts";
import type { Level } from "../level.ts";

/** Pairs the free nodes of each snapshot. With `follow`, the pairs of the snapshot before are kept. */
export function pairSiblings(level: Level, mate: Int32Array, follow: boolean): void {
  const { graph, snapshotStarts: starts, previous, next } = level;
  const waitingAt = new Int32Array(graph.order).fill(-1);
  for (let t = 0; t + 1 < starts.length; t++) {
    for (let u = starts[t]; follow && u < starts[t + 1]; u++) {
      if (mate[u] >= 0 || previous[u] < 0 || mate[previous[u]] < 0) continue;
      const v = next[mate[previous[u]]];
      if (v > u && mate[v] < 0 && shareNeighbour(graph, u, v)) pair(mate, u, v);
    }
    for (let u = starts[t]; u < starts[t + 1]; u++) {
      if (mate[u] >= 0 || degree(graph, u) === 0) continue;
      const hub = strongestNeighbour(level, u);
      const v = waitingAt[hub];
      waitingAt[hub] = v < 0 ? u : -1;
      if (v >= 0) pair(mate, u, v);
    }
  }
}

function shareNeighbour(graph: Graph, u: number, v: number): boolean {
  for (let slot = graph.offsets[u]; slot < graph.offsets[u + 1]; slot++) {
    if (findEdge(graph, v, graph.neighbours[slot]) >= 0) return true;
  }
  return false;
}

function strongestNeighbour({ graph: { offsets, neighbours, edgeAt }, weight }: Level, u: number): number {
  let best = offsets[u];
  for (let slot = best + 1; slot < offsets[u + 1]; slot++) {
    if (weight[edgeAt[slot]] > weight[edgeAt[best]]) best = slot;
  }
  return neighbours[best];
}
