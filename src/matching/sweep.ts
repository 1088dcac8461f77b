// The SimMatch heuristic for any number of snapshots: sweep along the sequence, and solve each matching
// again with its neighbours' fixed. The priorities are those of Dees (2008), section 3.2: size, then edges
// matched next door, then edges present next door.
import { findEdge, type Graph } from "../graph/graph.ts";
import { matchGreedily } from "./sweep-greedy.ts";

/** Snapshots side by side in one graph, with the corresponding nodes of different snapshots linked. */
export interface LinkedSnapshots {
  readonly graph: Graph;
  /** Snapshot t has the nodes from `snapshotStarts[t]` up to `snapshotStarts[t + 1]`. */
  readonly snapshotStarts: Int32Array;
  /** By node: the corresponding node in an earlier snapshot, or -1. */
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** By edge: the edge between the earlier nodes of its ends, or -1. */
  readonly previousEdge: Int32Array;
}

/**
 * Matches all snapshots, in `mate`, which comes holding -1. Ties go to edges of high `affinity`.
 * The benchmark passes the blossom algorithm as `match`, and finds that maximum matchings draw no better.
 */
export function sweepMatchings(
  linked: LinkedSnapshots,
  affinity: Float32Array,
  mate: Int32Array,
  match = matchGreedily,
): void {
  const { graph, snapshotStarts: starts } = linked;
  const count = starts.length - 1;
  const preference = { matched: new Uint8Array(graph.size), present: presentNextDoor(linked), affinity };
  const solve = (t: number): void => {
    const [from, to] = [starts[t], starts[t + 1]];
    markMatchedNextDoor(linked, mate, from, to, preference.matched);
    mate.fill(-1, from, to);
    match(graph, from, to, preference, mate);
  };
  for (let t = 0; t < count; t++) solve(t);
  for (let t = count - 2; t >= 0; t--) solve(t);
}

/** By edge: how many of the two neighbouring snapshots have it too. */
function presentNextDoor({ previousEdge }: LinkedSnapshots): Uint8Array {
  const present = new Uint8Array(previousEdge.length);
  for (let e = 0; e < previousEdge.length; e++) {
    if (previousEdge[e] < 0) continue;
    present[e]++;
    present[previousEdge[e]]++;
  }
  return present;
}

function markMatchedNextDoor(
  linked: LinkedSnapshots,
  mate: Int32Array,
  from: number,
  to: number,
  matched: Uint8Array,
): void {
  const { graph, previous, next } = linked;
  matched.fill(0, graph.offsets[from] / 2, graph.offsets[to] / 2);
  for (const [there, back] of [
    [previous, next],
    [next, previous],
  ]) {
    for (let u = from; u < to; u++) {
      if (there[u] < 0 || mate[there[u]] < 0) continue;
      const v = back[mate[there[u]]];
      const e = v > u ? findEdge(graph, u, v) : -1;
      if (e >= 0) matched[e]++;
    }
  }
}
