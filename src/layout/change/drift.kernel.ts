// A change of shape may come in steps that are each too small to count as upheaval. So the changes in a node's distances
// are added up, with their signs, until it is let go. Noise cancels in those sums, its *lags*, and a slow change does not.
import type { int } from "../../graph/kernel.ts";
import { DRIFT_RELEASE, NOISE_MEMORY, UPHEAVAL } from "../tuning.ts";
import { rowOf, type Pivots } from "./distances.kernel.ts";
import { addShare, findTwin, shareUpheaval, squaredShare } from "./upheaval.kernel.ts";

/** By component. Its drift is the root mean square of the upheaval that its nodes' lags amount to. */
export interface Drift {
  /** Its drift with this step. It is 0 after a sudden change, which shows itself. */
  readonly earned: Float32Array;
  /** The square of its drift before this step. */
  readonly carried: Float32Array;
  /** 1 if it is let go for its drift. */
  readonly isDue: Uint8Array;
}

export interface Lagging {
  /** The first few of each component's pivots, with a lag in place of each distance. */
  readonly lags: Pivots;
  /** By node: zeroed scratch space. */
  readonly squares: Float32Array;
  readonly most: Float32Array;
  /** By component, zeroed: the squared upheaval of its recent single steps. */
  readonly noise: Float32Array;
}

/**
 * Follows each component from its `predecessor`. It is due once its drift is over `least`, and over `overNoise` times the
 * upheaval of single steps. Then its nodes' squared `upheaval` is raised.
 */
export function addDrift(
  pivots: Pivots,
  predecessor: Int32Array,
  previous: Int32Array,
  lagging: Lagging,
  least: number,
  overNoise: number,
  drift: Drift,
  upheaval: Float32Array,
): void {
  const { squares, noise } = lagging;
  for (let c = 0; c < pivots.components; c++) {
    if (predecessor[c] < 0) continue;
    const from = pivots.componentStarts[c];
    const to = pivots.componentStarts[c + 1];
    const count: number = to - from;
    const shared = addLags(pivots, c, predecessor[c], previous, lagging, drift.carried);
    const drifted = shareUpheaval(pivots, c, predecessor[c], previous, shared, squares);
    let sudden: number = 0;
    for (let v = from; v < to; v++) sudden += upheaval[v] / count;
    // One calm step must not make the noise before it look like a slow change.
    noise[c] = Math.max(sudden, NOISE_MEMORY * noise[predecessor[c]]);
    if (drifted > least * least && drifted > overNoise * overNoise * noise[c]) {
      drift.isDue[c] = 1;
      const gain = Math.max(1, (DRIFT_RELEASE * DRIFT_RELEASE) / drifted);
      for (let v = from; v < to; v++) upheaval[v] = Math.max(upheaval[v], gain * squares[v]);
    }
    const paid: number = payOff(lagging.lags, c, upheaval);
    if (drift.isDue[c] || 2 * paid < count) drift.earned[c] = Math.sqrt(drifted);
  }
}

/** Carries a component's lags over from the one `before`, and sums their squared shares. Returns how many pivots the two share. */
function addLags(
  pivots: Pivots,
  c: int,
  before: int,
  previous: Int32Array,
  lagging: Lagging,
  carried: Float32Array,
): int {
  const { lags, squares, most } = lagging;
  const { distance } = pivots;
  const { distance: lag } = lags;
  const first = pivots.componentStarts[before];
  const last = pivots.componentStarts[before + 1];
  let shared = 0;
  let sum: number = 0;
  let terms: number = 0;
  for (let k = 0; k < lags.starts[c + 1] - lags.starts[c]; k++) {
    const twin = findTwin(pivots, before, previous[pivots.nodes[pivots.starts[c] + k]]);
    if (twin < 0) continue;
    shared++;
    const then = rowOf(pivots, before, twin);
    const now = rowOf(pivots, c, pivots.starts[c] + k);
    const lagged = lags.starts[before] + twin - pivots.starts[before];
    const hasLags = lagged < lags.starts[before + 1];
    const lagThen = rowOf(lags, before, lagged);
    const lagNow = rowOf(lags, c, lags.starts[c] + k);
    for (let v = pivots.componentStarts[c], to = pivots.componentStarts[c + 1]; v < to; v++) {
      const u = previous[v];
      if (u < first || u >= last) continue;
      const owed: number = hasLags ? lag[lagThen + u] : 0;
      const shown = distance[then + u] - owed;
      lag[lagNow + v] = distance[now + v] - shown;
      addShare(distance[now + v], shown, v, squares, most);
      sum += squaredShare(distance[then + u], shown);
      terms++;
    }
  }
  if (terms > 0) carried[c] = sum / terms;
  return shared;
}

/** A node that is at least half let go takes its new distances as they are. Returns how many do. */
function payOff(lags: Pivots, c: int, upheaval: Float32Array): int {
  let count = 0;
  for (let v = lags.componentStarts[c]; v < lags.componentStarts[c + 1]; v++) {
    if (upheaval[v] < UPHEAVAL * UPHEAVAL) continue;
    for (let pivot = lags.starts[c]; pivot < lags.starts[c + 1]; pivot++)
      lags.distance[rowOf(lags, c, pivot) + v] = 0;
    count++;
  }
  return count;
}
