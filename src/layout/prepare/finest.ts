// The finest level: the snapshots themselves, side by side.
import { setPlaces } from "../../graph/arrays.ts";
import { appendRows } from "../../graph/graph.kernel.ts";
import { blankEdges, blankGraph } from "../../graph/graph.ts";
import { allocate, copyOf, mapArrays, run, withScratch } from "../../graph/kernel.ts";
import { exponential, logarithm } from "../../graph/math.ts";
import { hashText } from "../../graph/random.ts";
import { relaxHubs } from "../coarsen/edges.kernel.ts";
import { tracksOf, unset, type Level, type PartialDrawing } from "../level.ts";
import type { Memo } from "../online/memo.ts";
import type { Settings } from "../settings.ts";
import { numberGroups, weakenBetween, withGroupsTied } from "./groups.ts";
import { renumber } from "./renumber.ts";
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
  memos?: Memo[],
): Finest {
  const { copies, ...joined } = join(inputs.map(withGroupsTied), memos);
  const { graph, weight } = joined;
  const { order } = graph;

  const previous = unset(order);
  const key = allocate(Int32Array, order);
  const latest = unset(ids.length);
  inputs.forEach(({ nodes }, t) => {
    for (let i = 0; i < nodes.length; i++) {
      const v = copies[t][i];
      const before = (previous[v] = latest[nodes[i]]);
      key[v] = before >= 0 ? key[before] : hashText(ids[nodes[i]], seed);
      latest[nodes[i]] = v;
    }
  });

  let length: Float32Array | undefined;
  if (inputs.some((input) => input.weight)) {
    const typical = typicalWeight(inputs);
    weight.set(weight.map((value) => Math.min(WEIGHT_RANGE, Math.max(1 / WEIGHT_RANGE, value / typical))));
    length = copyOf(weight.map((value) => 1 / Math.sqrt(value)));
  }
  // A library has its own way with hubs.
  if (!refiner) run(relaxHubs, graph, weight);
  const group = numberGroups(inputs, copies, order);
  if (group) weakenBetween(graph, group, weight);
  const level = {
    ...joined,
    ...tracksOf(graph, previous),
    key,
    size: allocate(Int32Array, order).fill(1),
    pins: gatherPoints(inputs, "pins", copies, order),
    anchors: gatherPoints(inputs, "anchors", copies, order),
    group,
    parent: unset(order),
  };
  return { level, copies, length };
}

/** Renumbers the snapshots, and puts them side by side. */
function join(inputs: readonly PreparedSnapshot[], memos?: Memo[]) {
  const snapshotStarts = allocate(Int32Array, inputs.length + 1);
  inputs.forEach(({ graph }, t) => (snapshotStarts[t + 1] = snapshotStarts[t] + graph.order));
  const { ends, weight } = blankEdges(inputs.reduce((sum, { graph }) => sum + graph.size, 0));
  const graph = blankGraph(snapshotStarts[inputs.length], ends);
  const componentStarts = [0];
  const copies = inputs.map((input, t) => {
    const first = snapshotStarts[t];
    const copy = allocate(Int32Array, input.graph.order);
    withScratch(() => {
      const part = memos
        ? (memos[t].renumbered ??= mapArrays(renumber(input), (array) => array.slice()))
        : renumber(input);
      run(appendRows, part.graph, 0, copy.length, graph, first);
      weight.set(part.weight, graph.offsets[first] / 2);
      setPlaces(part.items, copy, first);
      for (const start of part.starts.subarray(1)) componentStarts.push(first + start);
    });
    return copy;
  });
  return { copies, graph, weight, snapshotStarts, componentStarts: copyOf(new Int32Array(componentStarts)) };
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
  inputs: readonly PreparedSnapshot[],
  kind: "pins" | "anchors",
  copies: Int32Array[],
  order: number,
): PartialDrawing | undefined {
  if (!inputs.some((input) => input[kind])) return undefined;
  const points = allocate(Float64Array, 2 * order);
  const count = allocate(Int32Array, order);
  inputs.forEach(({ [kind]: given }, t) => {
    for (let i = 0; given && i < given.count.length; i++) {
      const v = copies[t][i];
      count[v] = given.count[i];
      points[2 * v] = given.points[2 * i];
      points[2 * v + 1] = given.points[2 * i + 1];
    }
  });
  return { points, count };
}
