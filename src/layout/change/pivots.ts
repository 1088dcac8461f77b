// Distances in hops say what shape a snapshot should have, and their differences say how much that shape has changed.
// Searches from a sample of the nodes serve both.
import { allocate, copyOf, run, runSplit, withScratch } from "../../graph/kernel.ts";
import { unset, type Level } from "../level.ts";
import type { Memo, Past } from "../online/memo.ts";
import {
  DRIFT,
  DRIFT_OVER_NOISE,
  DRIFT_PIVOTS,
  LARGE,
  LEAST_PIVOTS,
  ONLINE_DRIFT,
  ONLINE_DRIFT_OVER_NOISE,
  PIVOT_PAIRS,
} from "../tuning.ts";
import { averageDistances, pickLeastKeys, searchFrom, type Finer, type Pivots } from "./distances.kernel.ts";
import { addDrift, type Drift } from "./drift.kernel.ts";
import type { Lineages } from "./lineages.ts";
import { findUpheaval } from "./upheaval.kernel.ts";

export interface Distances extends Drift {
  readonly pivots: Pivots;
  /** By node: the square of its upheaval, if its earlier copy is in the component that its own goes on from. */
  readonly upheaval: Float32Array;
}

/** By edge, `length` is in hops; without it each is one. */
export function measureDistances(
  level: Level,
  lineages: Lineages,
  length: Float32Array | undefined,
  isKeyframe: readonly boolean[],
  past?: Past,
): Distances {
  const pivots = choosePivots(level, isKeyframe);
  const upheaval = allocate(Float32Array, level.graph.order);
  const drift = {
    carried: allocate(Float32Array, pivots.components),
    earned: allocate(Float32Array, pivots.components),
    isDue: allocate(Uint8Array, pivots.components),
  };
  withScratch(() => {
    // Lengths are relative to the typical weight of both snapshots, so distances in them cannot be kept.
    if (past && !length) searchLater(level, pivots, past.memos);
    else search(level, pivots, 0, length);
    const { items, ofComponent } = lineages;
    const predecessor = unset(items.length);
    for (let i = 1; i < items.length; i++)
      if (ofComponent[items[i - 1]] === ofComponent[items[i]]) predecessor[items[i]] = items[i - 1];
    runSplit(findUpheaval, items.length, pivots, predecessor, level.previous, upheaval, copyOf(upheaval));
    // In one step, nothing adds up.
    if (past || isKeyframe.length > 2) measureDrift(level, pivots, predecessor, drift, upheaval, past);
  });
  return { pivots, upheaval, ...drift };
}

function measureDrift(
  level: Level,
  pivots: Pivots,
  predecessor: Int32Array,
  drift: Drift,
  upheaval: Float32Array,
  past?: Past,
): void {
  const lags = blankPivots(level.componentStarts, (_, order) =>
    Math.min(order, order > LARGE ? FOLLOWER_PIVOTS : DRIFT_PIVOTS),
  );
  const [squares, most] = [0, 0].map(() => allocate(Float32Array, upheaval.length));
  const follow = (least: number, overNoise: number): void =>
    run(
      addDrift,
      pivots,
      predecessor,
      level.previous,
      { lags, squares, most, noise: allocate(Float32Array, pivots.components) },
      least,
      overNoise,
      drift,
      upheaval,
    );
  if (!past) return follow(DRIFT, DRIFT_OVER_NOISE);
  const later = lags.rowStarts[level.componentStarts.indexOf(level.snapshotStarts[1])];
  past.lags[0].copyTo(lags.distance.subarray(0, later));
  follow(ONLINE_DRIFT, ONLINE_DRIFT_OVER_NOISE);
  past.lags[1].keep(lags.distance.subarray(later));
}

/** Fills in the rows of the pivots from `first` on. */
function search({ graph }: Level, pivots: Pivots, first: number, length?: Float32Array): void {
  const room = length ? 2 * graph.size + 1 : 0;
  const rank = allocate(Float32Array, room);
  const scratch = {
    rank,
    queue: allocate(Int32Array, Math.max(room, graph.order + 1)),
    seen: allocate(Uint8Array, graph.order),
  };
  runSplit(
    searchFrom,
    pivots.nodes.length - first,
    first,
    pivots,
    graph,
    length ? 1 : 0,
    length ?? allocate(Float32Array, 0),
    scratch,
  );
}

/** Online, the earlier snapshot's rows are known, unless it now has another number of pivots. */
function searchLater(level: Level, pivots: Pivots, [{ distance: known }, later]: Memo[]): void {
  const c = level.componentStarts.indexOf(level.snapshotStarts[1]);
  const isKnown = known?.length === pivots.rowStarts[c];
  if (isKnown) pivots.distance.set(known);
  search(level, pivots, isKnown ? pivots.starts[c] : 0);
  later.distance = pivots.distance.slice(pivots.rowStarts[c]);
}

/** A follower's large components need pivots only to notice upheaval. */
const FOLLOWER_PIVOTS = 8;

function choosePivots(
  { componentStarts, snapshotStarts, key }: Level,
  isKeyframe: readonly boolean[],
): Pivots {
  let t = 0;
  const pivots = blankPivots(componentStarts, (c, order) => {
    while (componentStarts[c] >= snapshotStarts[t + 1]) t++;
    if (order > LARGE && !isKeyframe[t]) return FOLLOWER_PIVOTS;
    return Math.min(order, Math.max(LEAST_PIVOTS, Math.floor(PIVOT_PAIRS / order)));
  });
  run(pickLeastKeys, pivots, key);
  return pivots;
}

function blankPivots(componentStarts: Int32Array, countOf: (c: number, order: number) => number): Pivots {
  const components = componentStarts.length - 1;
  const starts = allocate(Int32Array, components + 1);
  const rowStarts = allocate(Int32Array, components + 1);
  for (let c = 0; c < components; c++) {
    const order = componentStarts[c + 1] - componentStarts[c];
    const count = order < 2 ? 0 : countOf(c, order);
    starts[c + 1] = starts[c] + count;
    rowStarts[c + 1] = rowStarts[c] + count * order;
  }
  const nodes = allocate(Int32Array, starts[components]);
  return {
    components,
    componentStarts,
    starts,
    nodes,
    rowStarts,
    distance: allocate(Float32Array, rowStarts[components]),
  };
}

/**
 * The same pivots on a coarse level, for the components that are small enough to feel stress. Their distances come from
 * the level `below` if it has them, and otherwise from the `finest`.
 */
export function coarsenPivots(coarse: Level, below: Finer, finest: Finer): Pivots {
  const countIn = ({ pivots: { starts }, component }: Finer, c: number): number =>
    starts[component[c] + 1] - starts[component[c]];
  const pivots = blankPivots(coarse.componentStarts, (c, order) => (order > LARGE ? 0 : countIn(finest, c)));
  const average = (finer: Finer, isSkipped: (c: number) => boolean): void => {
    const component = finer.component.map((f, c) => (isSkipped(c) ? -1 : f));
    runSplit(averageDistances, pivots.components, { ...finer, component }, pivots, coarse.size);
  };
  average(below, (c) => countIn(below, c) === 0);
  average(finest, (c) => countIn(below, c) > 0);
  return pivots;
}

/** A copy of the pivots of the components that are small enough to feel stress. */
export function withoutLarge(pivots: Pivots): Pivots {
  const { componentStarts: bounds, starts, rowStarts } = pivots;
  const small = blankPivots(bounds, (c, order) => (order > LARGE ? 0 : starts[c + 1] - starts[c]));
  if (small.nodes.length === pivots.nodes.length) {
    small.distance.set(pivots.distance);
    return { ...small, nodes: pivots.nodes };
  }
  for (let c = 0; c < small.components; c++) {
    if (small.starts[c] === small.starts[c + 1]) continue;
    small.nodes.set(pivots.nodes.subarray(starts[c], starts[c + 1]), small.starts[c]);
    small.distance.set(pivots.distance.subarray(rowStarts[c], rowStarts[c + 1]), small.rowStarts[c]);
  }
  return small;
}
