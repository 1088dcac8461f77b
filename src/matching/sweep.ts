// The SimMatch heuristic for any number of snapshots: sweep along the sequence, and solve each matching
// again with its neighbours' fixed. The priorities are those of Dees (2008), section 3.2: size, then edges
// matched next door, then edges present next door.
import type { Graph } from "../graph/graph.ts";
import { allocate, run } from "../graph/kernel.ts";
import { matchGreedily } from "./greedy.kernel.ts";
import { countPresent, markMatchedNextDoor } from "./sweep.kernel.ts";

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
 * Without `match` there is one greedy sweep forward and back. With it they go on, as in the thesis, until one gains nothing.
 */
export function sweepMatchings(
  linked: LinkedSnapshots,
  affinity: Float32Array,
  mate: Int32Array,
  match?: typeof matchGreedily,
): void {
  const { graph, snapshotStarts: starts, previous, next } = linked;
  const count = starts.length - 1;
  const [matched, present] = [0, 0].map(() => allocate(Uint8Array, graph.size));
  const preference = { matched, present, affinity };
  run(countPresent, linked.previousEdge, graph.size, present);
  const solve = (t: number): void => {
    const [from, to] = [starts[t], starts[t + 1]];
    matched.fill(0, graph.offsets[from] / 2, graph.offsets[to] / 2);
    run(markMatchedNextDoor, graph, from, to, previous, next, mate, matched);
    run(markMatchedNextDoor, graph, from, to, next, previous, mate, matched);
    mate.fill(-1, from, to);
    if (match) match(graph, from, to, preference, mate);
    else run(matchGreedily, graph, from, to, preference, mate);
  };
  const countShared = (): number =>
    mate.reduce(
      (sum, v, u) => sum + Number(v > u && next[u] >= 0 && next[v] >= 0 && mate[next[u]] === next[v]),
      0,
    );
  for (let shared = 0, first = 0; ; first = 1) {
    for (let t = first; t < count; t++) solve(t);
    for (let t = count - 2; t >= 0; t--) solve(t);
    if (!match || countShared() <= shared) return;
    shared = countShared();
  }
}
