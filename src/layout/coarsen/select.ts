import { range } from "../../graph/arrays.ts";
import { fromSortedEdges } from "../../graph/graph.ts";
import { tracksOf, type Level, type PartialDrawing } from "../level.ts";

/** A level with only some of its snapshots. Tracks pass over those that are left out. */
export interface Selection {
  readonly level: Level;
  /** By node: the one that it was. */
  readonly nodes: Int32Array;
}

export function selectSnapshots(whole: Level, snapshots: readonly number[]): Selection {
  const {
    snapshotStarts: starts,
    graph: { offsets, ends },
  } = whole;
  const edgeStarts = starts.map((v) => offsets[v] / 2);
  /** The parts of an array for the chosen snapshots, which begin at `bounds`, with `width` entries an item. */
  const pick = <T extends Int32Array | Float32Array | Float64Array>(
    values: T,
    bounds = starts,
    width = 1,
  ): T => {
    const parts = snapshots.map((t) => values.subarray(width * bounds[t], width * bounds[t + 1]));
    const picked = new (values.constructor as new (length: number) => T)(
      parts.reduce((sum, part) => sum + part.length, 0),
    );
    parts.reduce((at, part) => (picked.set(part, at), at + part.length), 0);
    return picked;
  };
  const pickPoints = (given?: PartialDrawing) =>
    given && { points: pick(given.points, starts, 2), count: pick(given.count) };

  const nodes = pick(range(whole.graph.order));
  const renamed = new Int32Array(whole.graph.order).fill(-1);
  const previous = new Int32Array(nodes.length);
  for (let v = 0; v < nodes.length; v++) {
    renamed[nodes[v]] = v;
    let u = whole.previous[nodes[v]];
    while (u >= 0 && renamed[u] < 0) u = whole.previous[u];
    previous[v] = u < 0 ? -1 : renamed[u];
  }
  const pairs = pick(ends, edgeStarts, 2);
  for (let i = 0; i < pairs.length; i++) pairs[i] = renamed[pairs[i]];
  const graph = fromSortedEdges(nodes.length, pairs);
  const snapshotStarts = new Int32Array(snapshots.length + 1);
  snapshots.forEach((t, k) => (snapshotStarts[k + 1] = snapshotStarts[k] + starts[t + 1] - starts[t]));
  const level = {
    graph,
    snapshotStarts,
    componentStarts: whole.componentStarts.map((v) => renamed[v] ?? nodes.length).filter((v) => v >= 0),
    ...tracksOf(graph, previous),
    weight: pick(whole.weight, edgeStarts),
    size: pick(whole.size),
    key: pick(whole.key),
    heights: whole.heights && pick(whole.heights),
    pins: pickPoints(whole.pins),
    anchors: pickPoints(whole.anchors),
    parent: new Int32Array(nodes.length).fill(-1),
  };
  return { level, nodes };
}
