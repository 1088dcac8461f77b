// Distances in hops say what shape a snapshot should have, and their differences say how much that shape has changed.
// Searches from a sample of the nodes serve both.
import { kernel } from "../kernel/kernel.ts";
import { rangeOf, type Level } from "../level.ts";
import { LARGE, LEAST_PIVOTS, PIVOT_PAIRS } from "../tuning.ts";
import type { Pivots } from "./distances.kernel.ts";
import type { Lineages } from "./lineages.ts";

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
): Distances {
  const { graph } = level;
  const room = length ? 2 * graph.size + 1 : 0;
  const pivots = choosePivots(level, isKeyframe);
  const queue = new Int32Array(Math.max(room, graph.order));
  kernel.searchFrom(
    pivots,
    graph,
    length ? 1 : 0,
    length ?? new Float32Array(0),
    queue,
    new Float32Array(room),
  );
  const { items, ofComponent } = lineages;
  const predecessor = new Int32Array(items.length).fill(-1);
  for (let i = 1; i < items.length; i++)
    if (ofComponent[items[i - 1]] === ofComponent[items[i]]) predecessor[items[i]] = items[i - 1];
  const upheaval = new Float32Array(graph.order);
  if (lineages.count < items.length)
    kernel.findUpheaval(pivots, predecessor, level.previous, upheaval, upheaval.slice());
  return { pivots, upheaval };
}

/** A follower's large components need pivots only to notice upheaval. */
const FOLLOWER_PIVOTS = 8;

/** A component's pivots are its nodes of the least keys, so they stay the same while they last. */
function choosePivots(
  { componentStarts, snapshotStarts, key }: Level,
  isKeyframe: readonly boolean[],
): Pivots {
  const snapshotOf = rangeOf(snapshotStarts);
  const orderOf = (c: number): number => componentStarts[c + 1] - componentStarts[c];
  const pivots = blankPivots(componentStarts, (c) => {
    const order = orderOf(c);
    if (order > LARGE && !isKeyframe[snapshotOf[componentStarts[c]]]) return FOLLOWER_PIVOTS;
    return Math.min(order, Math.max(LEAST_PIVOTS, Math.floor(PIVOT_PAIRS / order)));
  });
  const { starts, nodes } = pivots;
  for (let c = 0; c < pivots.components; c++) {
    const [first, end] = [starts[c], starts[c + 1]];
    // An insertion sort that drops what falls off the end.
    for (let v = componentStarts[c], filled = first; first < end && v < componentStarts[c + 1]; v++) {
      if (filled === end && key[v] >= key[nodes[end - 1]]) continue;
      let at = filled < end ? filled++ : end - 1;
      for (; at > first && key[nodes[at - 1]] > key[v]; at--) nodes[at] = nodes[at - 1];
      nodes[at] = v;
    }
  }
  return pivots;
}

function blankPivots(componentStarts: Int32Array, countOf: (c: number) => number): Pivots {
  const components = componentStarts.length - 1;
  const starts = new Int32Array(components + 1);
  const rowStarts = new Int32Array(components + 1);
  for (let c = 0; c < components; c++) {
    const order = componentStarts[c + 1] - componentStarts[c];
    const count = order < 2 ? 0 : countOf(c);
    starts[c + 1] = starts[c] + count;
    rowStarts[c + 1] = rowStarts[c] + count * order;
  }
  const nodes = new Int32Array(starts[components]);
  return {
    components,
    componentStarts,
    starts,
    nodes,
    rowStarts,
    distance: new Float32Array(rowStarts[components]),
  };
}

/** The same pivots on the level above. By coarse component, `below` is the fine one. */
export function coarsenPivots(pivots: Pivots, fine: Level, coarse: Level, below: Int32Array): Pivots {
  const above = blankPivots(
    coarse.componentStarts,
    (c) => pivots.starts[below[c] + 1] - pivots.starts[below[c]],
  );
  kernel.averageDistances(pivots, above, below, fine.parent, fine.size, coarse.size);
  return above;
}

/** The pivots of the components that are small enough to feel stress. */
export function withoutLarge(pivots: Pivots): Pivots {
  const { componentStarts: bounds, starts, rowStarts } = pivots;
  const small = blankPivots(bounds, (c) =>
    bounds[c + 1] - bounds[c] > LARGE ? 0 : starts[c + 1] - starts[c],
  );
  if (small.nodes.length === pivots.nodes.length) return pivots;
  for (let c = 0; c < small.components; c++) {
    if (small.starts[c] === small.starts[c + 1]) continue;
    small.nodes.set(pivots.nodes.subarray(starts[c], starts[c + 1]), small.starts[c]);
    small.distance.set(pivots.distance.subarray(rowStarts[c], rowStarts[c + 1]), small.rowStarts[c]);
  }
  return small;
}
