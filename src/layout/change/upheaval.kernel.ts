import type { int } from "../../graph/kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";
import { HOST_RATIO, SHARED_UPHEAVAL, UPHEAVAL } from "../tuning.ts";
import { rowOf, type Pivots } from "./distances.kernel.ts";

/**
 * Compares each component with its `predecessor`, from the pivots that they share. A node's upheaval is the root mean
 * square of its change in hops beyond one, as a share of the hops; this finds the square. `most` is zeroed scratch space.
 */
export function findUpheaval(
  first: int,
  last: int,
  pivots: Pivots,
  predecessor: Int32Array,
  previous: Int32Array,
  upheaval: Float32Array,
  most: Float32Array,
): void {
  for (let c = first; c < last; c++) {
    if (predecessor[c] >= 0) compare(pivots, c, predecessor[c], previous, upheaval, most);
  }
}

function compare(
  pivots: Pivots,
  c: int,
  before: int,
  previous: Int32Array,
  upheaval: Float32Array,
  most: Float32Array,
): void {
  const distance = pivots.distance;
  const first = pivots.componentStarts[before];
  const last = pivots.componentStarts[before + 1];
  const from = pivots.componentStarts[c];
  const to = pivots.componentStarts[c + 1];
  let shared = 0;
  for (let pivot = pivots.starts[c]; pivot < pivots.starts[c + 1]; pivot++) {
    const twin = findTwin(pivots, before, previous[pivots.nodes[pivot]]);
    if (twin < 0) continue;
    shared++;
    const then = rowOf(pivots, before, twin);
    const now = rowOf(pivots, c, pivot);
    for (let v = from; v < to; v++) {
      const u = previous[v];
      if (u >= first && u < last) addShare(distance[now + v], distance[then + u], v, upheaval, most);
    }
  }
  shareUpheaval(pivots, c, before, previous, shared, upheaval);
}

/** The pivot of component `c` that is at `node`, or -1. */
export function findTwin(pivots: Pivots, c: int, node: int): int {
  for (let pivot = pivots.starts[c]; pivot < pivots.starts[c + 1]; pivot++)
    if (pivots.nodes[pivot] === node) return pivot;
  return -1;
}

/** The square of a distance's change beyond one hop, as a share of the hops. */
export function squaredShare(now: number, then: number): number {
  const change = Math.abs(now - then) - 1;
  if (change <= 0) return 0;
  const share = change / Math.max(now, then);
  return share * share;
}

/** Adds that to the `sum` of node `v`. The largest term is left out, since one pivot that has itself moved says nothing of the others. */
export function addShare(now: number, then: number, v: int, sum: Float32Array, most: Float32Array): void {
  const term = squaredShare(now, then);
  if (term === 0) return;
  sum[v] += Math.min(most[v], term);
  most[v] = Math.max(most[v], term);
}

/** Turns the sums of `terms` terms into means, and raises each to a part of the component's, which it returns. */
export function shareUpheaval(
  pivots: Pivots,
  c: int,
  before: int,
  previous: Int32Array,
  terms: int,
  values: Float32Array,
): number {
  const from = pivots.componentStarts[c];
  const to = pivots.componentStarts[c + 1];
  const count: number = terms;
  let sum: number = 0;
  let kept: number = 0;
  for (let v = from; terms > 0 && v < to; v++) {
    values[v] /= count;
    sum += values[v];
    if (previous[v] >= pivots.componentStarts[before] && previous[v] < pivots.componentStarts[before + 1])
      kept++;
  }
  if (kept === 0) return 0;
  for (let v = from; v < to; v++)
    values[v] = Math.max(values[v], (SHARED_UPHEAVAL * SHARED_UPHEAVAL * sum) / kept);
  return sum / kept;
}

/** From 0 to 1, for a squared upheaval. */
export function releaseOf(squared: number): number {
  const ratio = squared / (UPHEAVAL * UPHEAVAL);
  return 1 - 1 / (1 + ratio * ratio * ratio);
}

/** Turns each node's squared upheaval into its release, of up to `most`. It is wholly let go if it changes lineage, or `coupled` is 0. */
export function findRelease(
  level: LevelArrays,
  lineageOf: Int32Array,
  coupled: int,
  most: number,
  values: Float32Array,
): void {
  for (let v = 0; v < level.graph.order; v++) {
    const u = level.previous[v];
    if (u < 0) values[v] = 0;
    else values[v] = coupled && lineageOf[u] === lineageOf[v] ? most * releaseOf(values[v]) : 1;
  }
}

/** Whether a lineage of `size` nodes may lie among those of its `host`. In a crowd, all but a lone node would be lost. */
export function isGuest(size: number, host: number, guestNodes: number): boolean {
  return size <= guestNodes && (size === 1 || host <= HOST_RATIO * guestNodes);
}

/** Marks the nodes that pass straight from one lineage to another, of which either has at most `guestNodes`. */
export function findVisits(
  level: LevelArrays,
  lineageOf: Int32Array,
  size: Int32Array,
  guestNodes: number,
  visits: Uint8Array,
): void {
  const { snapshotStarts: starts, previous } = level;
  for (let t = 1; starts[t] < level.graph.order; t++) {
    for (let v = starts[t]; v < starts[t + 1]; v++) {
      const u = previous[v];
      if (u < starts[t - 1] || lineageOf[u] === lineageOf[v]) continue;
      const a: number = size[lineageOf[u]];
      const b: number = size[lineageOf[v]];
      if (isGuest(Math.min(a, b), Math.max(a, b), guestNodes)) visits[v] = 1;
    }
  }
}
