// What a snapshot's neighbours in time say for its edges.
import { findEdge, type Graph } from "../graph/graph.kernel.ts";
import type { int } from "../graph/kernel.ts";

/** Counts for each of `size` edges how many of the two neighbouring snapshots have it too. */
export function countPresent(previousEdge: Int32Array, size: int, present: Uint8Array): void {
  for (let e = 0; e < size; e++) {
    if (previousEdge[e] < 0) continue;
    present[e] += 1;
    present[previousEdge[e]] += 1;
  }
}

/** Counts the edges among the nodes from `from` up to `to` that are matched where `there` leads, and `back` returns from. */
export function markMatchedNextDoor(
  graph: Graph,
  from: int,
  to: int,
  there: Int32Array,
  back: Int32Array,
  mate: Int32Array,
  matched: Uint8Array,
): void {
  for (let u = from; u < to; u++) {
    if (there[u] < 0 || mate[there[u]] < 0) continue;
    const v = back[mate[there[u]]];
    const e = v > u ? findEdge(graph, u, v) : -1;
    if (e >= 0) matched[e] += 1;
  }
}
