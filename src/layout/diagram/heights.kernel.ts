import type { int } from "../../graph/kernel.ts";

/** Each wants the rank `after` to exceed the rank `before` by `distance`. The first `arcs` want at least that. */
export interface Terms {
  readonly size: int;
  readonly arcs: int;
  readonly before: Int32Array;
  readonly after: Int32Array;
  readonly distance: Float64Array;
}

const ITERATIONS = 30;

/** Some iterations of heights.ts, on `count` ranks. At first `ahead` is a copy of `rank`, and `tension` and `force` are 0. */
export function solveRanks(
  terms: Terms,
  friction: number,
  count: int,
  step: Float64Array,
  rank: Float64Array,
  ahead: Float64Array,
  tension: Float64Array,
  force: Float64Array,
): void {
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    for (let i = 0; i < terms.size; i++) {
      const u = terms.before[i];
      const v = terms.after[i];
      let pull = tension[i] + (ahead[v] - ahead[u] - terms.distance[i]) / 2;
      const most: number = i < terms.arcs ? 1 : friction;
      if (pull > most) pull = most;
      if (i >= terms.arcs && pull < -most) pull = -most;
      tension[i] = pull;
      force[u] += pull;
      force[v] -= pull;
    }
    for (let v = 0; v < count; v++) {
      rank[v] += step[v] * force[v];
      ahead[v] = rank[v] + step[v] * force[v];
      force[v] = 0;
    }
  }
}
