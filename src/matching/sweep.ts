// The SimMatch heuristic for any number of snapshots: sweep along the sequence, and solve each matching
// again with its neighbours' fixed. The priorities are those of Dees (2008), section 3.2: size, then edges
// matched next door, then edges present next door.
import { findEdge, fromSortedEdges, type Graph } from "../graph/graph.ts";
import { maximumWeightMatching } from "./blossom/index.ts";
import { matchGreedily, type Preference } from "./sweep-greedy.ts";

/**
 * Snapshots of up to this many nodes get maximum matchings. The top levels decide the shape; below them the
 * blossom algorithm costs time and gains nothing.
 */
const EXACT_UP_TO = 256;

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

/** The grades into which the blossom algorithm's weights divide an edge's affinity. */
const AFFINITY_GRADES = 16;

/** Matches all snapshots, in `mate`, which comes holding -1. Ties go to edges of high `affinity`. */
export function sweepMatchings(linked: LinkedSnapshots, affinity: Float32Array, mate: Int32Array): void {
  const { graph, snapshotStarts: starts } = linked;
  const count = starts.length - 1;
  const preference = { matched: new Uint8Array(graph.size), present: presentNextDoor(linked), affinity };
  const solve = (t: number): void => {
    const [from, to] = [starts[t], starts[t + 1]];
    markMatchedNextDoor(linked, mate, from, to, preference.matched);
    mate.fill(-1, from, to);
    (to - from <= EXACT_UP_TO ? matchExactly : matchGreedily)(graph, from, to, preference, mate);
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

function matchExactly(
  graph: Graph,
  from: number,
  to: number,
  preference: Preference,
  mate: Int32Array,
): void {
  const { matched, present, affinity } = preference;
  const base = graph.offsets[from] / 2;
  const ends = graph.ends.slice(graph.offsets[from], graph.offsets[to]);
  for (let i = 0; i < ends.length; i++) ends[i] -= from;
  const weights = new Float64Array(ends.length / 2);
  let highest = 0;
  for (let e = 0; e < weights.length; e++) highest = Math.max(highest, affinity[base + e]);
  // A matching has at most (to - from) / 2 edges, so one step of a priority outweighs all of the next.
  const step = to - from + 1;
  for (let e = 0; e < weights.length; e++) {
    const grade = Math.round((AFFINITY_GRADES * affinity[base + e]) / highest);
    weights[e] = 1 + grade + step * AFFINITY_GRADES * (present[base + e] + step * matched[base + e]);
  }
  const found = maximumWeightMatching(fromSortedEdges(to - from, ends), weights, {
    maximumCardinality: true,
  }).mate;
  for (let u = 0; u < found.length; u++) if (found[u] >= 0) mate[from + u] = from + found[u];
}
