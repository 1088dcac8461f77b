// How people draw a sequence with a layout made for one graph: each snapshot starts from the one before.
import { applyMotion, fitMotion } from "../../graph/fit.ts";
import type { Graph } from "../../graph/graph.ts";
import { createRandom, type Random } from "../../graph/random.ts";
import { correspondence, indexSequence } from "../../graph/sequence.ts";
import type { Layout, Point, Snapshot } from "../../graph/types.ts";
import { type RivalOptions, toLayout } from "./rival.ts";

export interface Task {
  graph: Graph;
  /** By node: where it starts. Missing for a node with nothing to go by. */
  start: (Point | undefined)[];
  /** Whether any node comes from the snapshot before. */
  warm: boolean;
  random: Random;
}

/** Draws the snapshots in turn, and turns, mirrors and shifts each onto the one before. */
export function warmStarted(
  snapshots: readonly Snapshot[],
  { seed = 1 }: RivalOptions,
  draw: (task: Task) => Point[],
): Layout {
  const sequence = indexSequence(snapshots);
  const random = createRandom(seed);
  let before = new Float64Array(0);
  const drawn = sequence.snapshots.map((snapshot, t) => {
    const { graph, nodes } = snapshot;
    const partners = t > 0 ? correspondence(snapshot, sequence.snapshots[t - 1]) : nodes.map(() => -1);
    const start = startPoints(graph, partners, before, random);
    const points = draw({ graph, start, warm: start.some(Boolean), random });

    const xy = Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
    applyMotion(fitMotion(xy, before, partners), xy);
    before = xy;
    return xy;
  });
  return toLayout(snapshots, sequence, drawn);
}

/** A node that stays starts where it was; a new one among its neighbours that stay, a little off their centre. */
function startPoints(
  graph: Graph,
  partners: Int32Array,
  before: Float64Array,
  random: Random,
): Task["start"] {
  return Array.from(partners, (partner, u) => {
    if (partner >= 0) return { x: before[2 * partner], y: before[2 * partner + 1] };
    const anchors = graph.neighbours
      .slice(graph.offsets[u], graph.offsets[u + 1])
      .map((v) => partners[v])
      .filter((anchor) => anchor >= 0);
    if (anchors.length === 0) return undefined;
    const near = (axis: number): number =>
      anchors.reduce((sum, anchor) => sum + before[2 * anchor + axis], 0) / anchors.length + random() - 0.5;
    return { x: near(0), y: near(1) };
  });
}
