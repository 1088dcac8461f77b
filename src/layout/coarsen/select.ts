import { range } from "../../graph/arrays.ts";
import { appendRows } from "../../graph/graph.kernel.ts";
import { blankGraph } from "../../graph/graph.ts";
import { allocate, copyOf, run, type ArrayType } from "../../graph/kernel.ts";
import { tracksOf, unset, type Level, type PartialDrawing } from "../level.ts";

/** A level with only some of its snapshots. Tracks pass over those that are left out. */
export interface Selection {
  readonly level: Level;
  /** By node: the one that it was. */
  readonly nodes: Int32Array;
}

export function selectSnapshots(whole: Level, snapshots: readonly number[]): Selection {
  const {
    snapshotStarts: starts,
    graph: { offsets },
  } = whole;
  const edgeStarts = starts.map((v) => offsets[v] / 2);
  /** The parts of an array for the chosen snapshots, which begin at `bounds`, with `width` entries an item. */
  const pick = <T extends Int32Array | Float32Array | Float64Array>(
    values: T,
    bounds = starts,
    width = 1,
  ): T => {
    const parts = snapshots.map((t) => values.subarray(width * bounds[t], width * bounds[t + 1]));
    const picked = allocate(
      values.constructor as ArrayType<T>,
      parts.reduce((sum, part) => sum + part.length, 0),
    );
    parts.reduce((at, part) => (picked.set(part, at), at + part.length), 0);
    return picked;
  };
  const pickPoints = (given?: PartialDrawing) =>
    given && { points: pick(given.points, starts, 2), count: pick(given.count) };

  const nodes = pick(range(whole.graph.order));
  const renamed = unset(whole.graph.order);
  const previous = allocate(Int32Array, nodes.length);
  for (let v = 0; v < nodes.length; v++) {
    renamed[nodes[v]] = v;
    let u = whole.previous[nodes[v]];
    while (u >= 0 && renamed[u] < 0) u = whole.previous[u];
    previous[v] = u < 0 ? -1 : renamed[u];
  }
  const weight = pick(whole.weight, edgeStarts);
  const graph = blankGraph(nodes.length, allocate(Int32Array, 2 * weight.length));
  const snapshotStarts = allocate(Int32Array, snapshots.length + 1);
  snapshots.forEach((t, k) => {
    run(appendRows, whole.graph, starts[t], starts[t + 1], graph, snapshotStarts[k]);
    snapshotStarts[k + 1] = snapshotStarts[k] + starts[t + 1] - starts[t];
  });
  const level = {
    graph,
    snapshotStarts,
    componentStarts: copyOf(
      whole.componentStarts.map((v) => renamed[v] ?? nodes.length).filter((v) => v >= 0),
    ),
    ...tracksOf(graph, previous),
    weight,
    size: pick(whole.size),
    key: pick(whole.key),
    group: whole.group && pick(whole.group),
    pins: pickPoints(whole.pins),
    anchors: pickPoints(whole.anchors),
    parent: unset(nodes.length),
  };
  return { level, nodes };
}
