// What happened to each node and snapshot since the one before.
import { range } from "../../graph/arrays.ts";
import { allocate, run, withScratch } from "../../graph/kernel.ts";
import type { Dial } from "../dial.ts";
import type { Level } from "../level.ts";
import type { Past } from "../online/memo.ts";
import { KEYFRAME_TURNOVER, LARGE } from "../tuning.ts";
import { compareEdges, countAdrift } from "./edges.kernel.ts";
import type { Lineages } from "./lineages.ts";
import { measureDistances, type Distances } from "./pivots.ts";
import { findRelease, findVisits } from "./upheaval.kernel.ts";

export interface Change extends Omit<Distances, "upheaval"> {
  /** By node, from 0 to 1: how far upheaval has let it go. What is let go keeps its shape instead of its place. */
  readonly release: Float32Array;
  /** By node: 1 if it has gained, lost or reweighted an edge. */
  readonly touched: Uint8Array;
  /** By node: 1 if it comes straight from another lineage, and either of the two is a guest. */
  readonly visits: Uint8Array;
  /** The snapshots that get a hierarchy. The others only follow them, on the finest level. */
  readonly keyframes: number[];
}

/** A follower's few steps can settle this many nodes that have nothing to hold on to. */
const MOST_ADRIFT = 8;

/** By edge, `length` is in hops; without it each is one. Online there is a `past`, and the two snapshots are keyframes or neither is. */
export function measureChange(
  level: Level,
  lineages: Lineages,
  length: Float32Array | undefined,
  { coupled, mostRelease, guestNodes }: Dial,
  past?: Past,
): Change {
  const starts = level.snapshotStarts;
  const snapshots = [...range(starts.length - 1)];
  const touched = allocate(Uint8Array, level.graph.order);
  let turnover = 0;
  let isKeyframe = snapshots.map((t) => {
    if (t > 0) turnover += run(compareEdges, level, touched, t);
    const follows = coupled && t > 0 && starts[t + 1] - starts[t] > LARGE && turnover < KEYFRAME_TURNOVER;
    if (!follows) turnover = 0;
    return !follows;
  });
  if (past) isKeyframe[0] = isKeyframe[1];

  const measure = (): Omit<Change, "touched" | "visits" | "keyframes"> => {
    const { upheaval, ...distances } = measureDistances(level, lineages, length, isKeyframe, past);
    run(findRelease, level, lineages.of, +coupled, mostRelease, upheaval);
    releaseDefectors(level, mostRelease, upheaval);
    return { ...distances, release: upheaval };
  };
  // A few edges can change the shape. Then the snapshots on both sides need a hierarchy after all.
  const tried = withScratch(() => {
    const first = measure();
    const isUpheaved = snapshots.map(
      (t) =>
        t > 0 &&
        !(isKeyframe[t - 1] && isKeyframe[t]) &&
        run(countAdrift, level, first.release, t) > MOST_ADRIFT,
    );
    isKeyframe = snapshots.map((t) => isKeyframe[t] || isUpheaved[t] || isUpheaved[t + 1]);
    return isUpheaved.includes(true) ? undefined : first;
  }, Boolean);
  const visits = allocate(Uint8Array, level.graph.order);
  run(findVisits, level, lineages.of, lineages.size, guestNodes, visits);
  return { ...(tried ?? measure()), touched, visits, keyframes: snapshots.filter((t) => isKeyframe[t]) };
}

/** A node that changes its group must be free to go over, though its distances are as before. */
function releaseDefectors({ group, previous }: Level, most: number, release: Float32Array): void {
  for (let v = 0; group && v < group.length; v++)
    if (previous[v] >= 0 && group[previous[v]] !== group[v]) release[v] = Math.max(release[v], most);
}

/** The share of the nodes from `from` on that are new, have other edges or are let go. */
export function changedShare({ touched, release }: Change, from: number): number {
  let changed = 0;
  for (let v = from; v < touched.length; v++) changed += Math.max(touched[v], release[v]);
  return changed && changed / (touched.length - from);
}
