// The finest level: the snapshots themselves, side by side.
import { findComponents } from "../../graph/components.ts";
import { fromSortedEdges } from "../../graph/graph.ts";
import { exponential, logarithm } from "../../graph/math.ts";
import { hashText } from "../../graph/random.ts";
import { mergeEdges } from "../coarsen/merge.ts";
import { kernel } from "../kernel/kernel.ts";
import { tracksOf, type Level, type PartialDrawing, type WeightedEdges } from "../level.ts";
import type { Settings } from "../settings.ts";
import type { PreparedSnapshot } from "./snapshot.ts";

/** Weights count up to this factor from the typical one. Beyond it, nodes would coincide or be flung far out. */
const WEIGHT_RANGE = 50;

export interface Finest {
  readonly level: Level;
  /** By snapshot and node of its graph: the node of the level. */
  readonly copies: Int32Array[];
  /** By edge, if there are weights: its length in hops. */
  readonly length?: Float32Array;
}

export function finestLevel(
  inputs: readonly PreparedSnapshot[],
  ids: readonly string[],
  { seed, refiner }: Settings,
): Finest {
  const { copies, snapshotStarts, componentStarts } = numberCopies(inputs);
  const order = snapshotStarts[inputs.length];
  const edges = gatherEdges(inputs, copies, snapshotStarts);
  const graph = fromSortedEdges(order, edges.ends);

  const previous = new Int32Array(order).fill(-1);
  const key = new Int32Array(order);
  const latest = new Int32Array(ids.length).fill(-1);
  inputs.forEach(({ nodes }, t) => {
    for (let i = 0; i < nodes.length; i++) {
      const v = copies[t][i];
      const before = (previous[v] = latest[nodes[i]]);
      key[v] = before >= 0 ? key[before] : hashText(ids[nodes[i]], seed);
      latest[nodes[i]] = v;
    }
  });

  const anchors = gatherPoints(
    inputs.map((input) => input.anchors),
    copies,
    order,
  );
  const length = inputs.some(({ weight }) => weight)
    ? edges.weight.map((weight) => 1 / Math.sqrt(weight))
    : undefined;
  // A library has its own way with hubs.
  if (!refiner) kernel.relaxHubs(graph, edges.weight);
  const level = {
    graph,
    weight: edges.weight,
    snapshotStarts,
    componentStarts,
    ...tracksOf(graph, previous),
    key,
    size: new Int32Array(order).fill(1),
    pins: gatherPoints(
      inputs.map(({ pins }) => pins),
      copies,
      order,
    ),
    anchors,
    heights: gatherHeights(inputs, copies, order),
    parent: new Int32Array(order).fill(-1),
  };
  return { level, copies, length };
}

/** Numbers each component's nodes breadth first, so that neighbours are near in memory. */
function numberCopies(inputs: readonly PreparedSnapshot[]) {
  const snapshotStarts = new Int32Array(inputs.length + 1);
  const componentStarts = [0];
  const copies = inputs.map(({ graph }, t) => {
    const { starts, items } = findComponents(graph);
    const copy = new Int32Array(graph.order);
    for (let i = 0; i < items.length; i++) copy[items[i]] = snapshotStarts[t] + i;
    for (let c = 1; c < starts.length; c++) componentStarts.push(snapshotStarts[t] + starts[c]);
    snapshotStarts[t + 1] = snapshotStarts[t] + graph.order;
    return copy;
  });
  return { copies, snapshotStarts, componentStarts: Int32Array.from(componentStarts) };
}

function gatherEdges(
  inputs: readonly PreparedSnapshot[],
  copies: Int32Array[],
  starts: Int32Array,
): WeightedEdges {
  const typical = typicalWeight(inputs);
  const size = inputs.reduce((sum, { graph }) => sum + graph.size, 0);
  const edges = { ends: new Int32Array(2 * size), weight: new Float32Array(size) };
  let first = 0;
  inputs.forEach(({ graph, weight }, t) => {
    const bounded = weight
      ? Float32Array.from(weight, (value) =>
          Math.min(WEIGHT_RANGE, Math.max(1 / WEIGHT_RANGE, value / typical)),
        )
      : new Float32Array(graph.size).fill(1);
    const sorted = mergeEdges(
      { ends: graph.ends, weight: bounded },
      shifted(copies[t], -starts[t]),
      graph.order,
    );
    edges.ends.set(shifted(sorted.ends, starts[t]), 2 * first);
    edges.weight.set(sorted.weight, first);
    first += graph.size;
  });
  return edges;
}

function shifted(nodes: Int32Array, by: number): Int32Array {
  const result = new Int32Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) result[i] = nodes[i] + by;
  return result;
}

/** The geometric mean of the positive weights. */
function typicalWeight(inputs: readonly PreparedSnapshot[]): number {
  let [sum, count] = [0, 0];
  for (const { weight = [] } of inputs) {
    for (const value of weight) {
      if (value === 0) continue;
      sum += logarithm(value);
      count++;
    }
  }
  return count > 0 ? exponential(sum / count) : 1;
}

function gatherPoints(
  drawings: (PartialDrawing | undefined)[],
  copies: Int32Array[],
  order: number,
): PartialDrawing | undefined {
  if (!drawings.some(Boolean)) return undefined;
  const points = new Float64Array(2 * order);
  const count = new Int32Array(order);
  drawings.forEach((given, t) => {
    for (let i = 0; given && i < given.count.length; i++) {
      const v = copies[t][i];
      count[v] = given.count[i];
      points[2 * v] = given.points[2 * i];
      points[2 * v + 1] = given.points[2 * i + 1];
    }
  });
  return { points, count };
}

function gatherHeights(
  inputs: readonly PreparedSnapshot[],
  copies: Int32Array[],
  order: number,
): Float64Array | undefined {
  if (!inputs.some((input) => input.heights)) return undefined;
  const heights = new Float64Array(order);
  inputs.forEach((input, t) => input.heights?.forEach((height, i) => (heights[copies[t][i]] = height)));
  return heights;
}
