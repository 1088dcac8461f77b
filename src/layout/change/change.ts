// What happened to each node and snapshot since the one before.
import { range } from "../../graph/arrays.ts";
import { kernel } from "../kernel/kernel.ts";
import type { Level } from "../level.ts";
import { KEYFRAME_TURNOVER, LARGE, UPHEAVAL } from "../tuning.ts";
import type { Pivots } from "./distances.kernel.ts";
import type { Lineages } from "./lineages.ts";
import { measureDistances } from "./pivots.ts";

export interface Change {
  readonly pivots: Pivots;
  /** By node, from 0 to 1: how far upheaval has let it go. What is let go keeps its shape instead of its place. */
  readonly release: Float32Array;
  /** By node: 1 if it has gained, lost or reweighted an edge. */
  readonly touched: Uint8Array;
  /** The snapshots that get a hierarchy. The others only follow them, on the finest level. */
  readonly keyframes: number[];
}

/** A follower's few steps can settle this many nodes that have nothing to hold on to. */
const MOST_ADRIFT = 8;

/** By edge, `length` is in hops; without it each is one. Online, the two snapshots are keyframes or neither is. */
export function measureChange(
  level: Level,
  lineages: Lineages,
  length: Float32Array | undefined,
  coupled: boolean,
  online: boolean,
): Change {
  const starts = level.snapshotStarts;
  const snapshots = [...range(starts.length - 1)];
  const touched = new Uint8Array(level.graph.order);
  let turnover = 0;
  let isKeyframe = snapshots.map((t) => {
    if (t > 0) turnover += kernel.compareEdges(level, touched, t);
    const follows = coupled && t > 0 && starts[t + 1] - starts[t] > LARGE && turnover < KEYFRAME_TURNOVER;
    if (!follows) turnover = 0;
    return !follows;
  });
  if (online) isKeyframe[0] = isKeyframe[1];

  const measure = (): Pick<Change, "pivots" | "release"> => {
    const { pivots, upheaval } = measureDistances(level, lineages, length, isKeyframe);
    return { pivots, release: releaseBy(upheaval, level.previous, coupled ? lineages.of : undefined) };
  };
  let measured = measure();
  // A few edges can change the shape. Then the snapshots on both sides need a hierarchy after all.
  const isUpheaved = snapshots.map(
    (t) =>
      t > 0 &&
      !(isKeyframe[t - 1] && isKeyframe[t]) &&
      kernel.countAdrift(level, measured.release, t) > MOST_ADRIFT,
  );
  if (isUpheaved.includes(true)) {
    isKeyframe = snapshots.map((t) => isKeyframe[t] || isUpheaved[t] || isUpheaved[t + 1]);
    measured = measure();
  }
  return { ...measured, touched, keyframes: snapshots.filter((t) => isKeyframe[t]) };
}

/** A node is wholly let go if it changes lineage, or if there are no lineages to hold it in. */
function releaseBy(
  squaredUpheaval: Float32Array,
  previous: Int32Array,
  lineageOf?: Int32Array,
): Float32Array {
  const release = new Float32Array(previous.length);
  for (let v = 0; v < previous.length; v++) {
    if (previous[v] < 0) continue;
    const ratio = squaredUpheaval[v] / (UPHEAVAL * UPHEAVAL);
    release[v] =
      lineageOf && lineageOf[previous[v]] === lineageOf[v] ? 1 - 1 / (1 + ratio * ratio * ratio) : 1;
  }
  return release;
}

/** The share of the nodes from `from` on that are new, have other edges or are let go. */
export function changedShare({ touched, release }: Change, from: number): number {
  let changed = 0;
  for (let v = from; v < touched.length; v++) changed += Math.max(touched[v], release[v]);
  return changed && changed / (touched.length - from);
}
