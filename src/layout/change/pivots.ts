// Distances in hops say what shape a snapshot should have, and their differences say how much that shape has changed.
// Searches from a sample of the nodes serve both.
import { allocate, copyOf, run, runSplit, withScratch } from "../../graph/kernel.ts";
import { unset, type Level } from "../level.ts";
import type { Memo } from "../online/memo.ts";
import { LARGE, LEAST_PIVOTS, PIVOT_PAIRS } from "../tuning.ts";
import { averageDistances, pickLeastKeys, searchFrom, type Finer, type Pivots } from "./distances.kernel.ts";
import type { Lineages } from "./lineages.ts";
import { findUpheaval } from "./upheaval.kernel.ts";

export interface Distances {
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
  memos?: Memo[],
): Distances {
  const pivots = choosePivots(level, isKeyframe);
  const upheaval = allocate(Float32Array, level.graph.order);
  withScratch(() => {
    // Lengths are relative to the typical weight of both snapshots, so distances in them cannot be kept.
    if (memos && !length) searchLater(level, pivots, memos);
    else search(level, pivots, 0, length);
    const { items, ofComponent } = lineages;
    const predecessor = unset(items.length);
    for (let i = 1; i < items.length; i++)
      if (ofComponent[items[i - 1]] === ofComponent[items[i]]) predecessor[items[i]] = items[i - 1];
    runSplit(findUpheaval, items.length, pivots, predecessor, level.previous, upheaval, copyOf(upheaval));
  });
  return { pivots, upheaval };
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
