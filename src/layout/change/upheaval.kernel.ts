import type { int } from "../../graph/kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";
import { SHARED_UPHEAVAL, UPHEAVAL } from "../tuning.ts";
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
  let shared: number = 0;
  for (let pivot = pivots.starts[c]; pivot < pivots.starts[c + 1]; pivot++) {
    let twin = pivots.starts[before];
    while (twin < pivots.starts[before + 1] && pivots.nodes[twin] !== previous[pivots.nodes[pivot]]) twin++;
    if (twin === pivots.starts[before + 1]) continue;
    shared++;
    const then = rowOf(pivots, before, twin);
    const now = rowOf(pivots, c, pivot);
    for (let v = from; v < to; v++) {
      const u = previous[v];
      if (u < first || u >= last) continue;
      const change = Math.abs(distance[now + v] - distance[then + u]) - 1;
      if (change <= 0) continue;
      const share = change / Math.max(distance[now + v], distance[then + u]);
      // The largest term is left out, since one pivot that has itself moved says nothing of the others.
      upheaval[v] += Math.min(most[v], share * share);
      most[v] = Math.max(most[v], share * share);
    }
  }
  let sum: number = 0;
  let kept: number = 0;
  for (let v = from; shared > 0 && v < to; v++) {
    upheaval[v] /= shared;
    sum += upheaval[v];
    if (previous[v] >= first && previous[v] < last) kept++;
  }
  for (let v = from; kept > 0 && v < to; v++)
    upheaval[v] = Math.max(upheaval[v], (SHARED_UPHEAVAL * SHARED_UPHEAVAL * sum) / kept);
}

/** Turns each node's squared upheaval into its release. It is wholly let go if it changes lineage, or `coupled` is 0. */
export function findRelease(
  level: LevelArrays,
  lineageOf: Int32Array,
  coupled: int,
  values: Float32Array,
): void {
  for (let v = 0; v < level.graph.order; v++) {
    const u = level.previous[v];
    const ratio = values[v] / (UPHEAVAL * UPHEAVAL);
    if (u < 0) values[v] = 0;
    else values[v] = coupled && lineageOf[u] === lineageOf[v] ? 1 - 1 / (1 + ratio * ratio * ratio) : 1;
  }
}
