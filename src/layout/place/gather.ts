// Brings the lineages of a family into one frame, as a start for settling.
import { range } from "../../graph/arrays.ts";
import { fromSortedEdges } from "../../graph/graph.ts";
import { withScratch } from "../../graph/kernel.ts";
import { eachComponent, moveLineage, type Lineages } from "../change/lineages.ts";
import { mergeEdges } from "../coarsen/merge.ts";
import { rangeOf, type Level } from "../level.ts";
import { spacingOf } from "../measure.kernel.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import { alignToGiven, Correspondence } from "../refine/align.ts";
import type { FinestStage } from "../refine/stage.ts";
import { HOME_SPACING, SCATTERED_GUESTS } from "../tuning.ts";
import type { Families } from "./families.ts";
import { approachHosts } from "./pack.ts";

/** Draws one graph by itself. */
export type DrawAlone = (graph: PreparedSnapshot, ids: string[]) => Float64Array;

/**
 * Guests go to where their nodes come from or go. That would pile up a family that is mostly guests, as in a log of
 * messages. Such a one is *scattered*: its snapshots are merged into one graph, whose drawing gives each node a home.
 */
export function gatherFamilies(
  { level, lineages }: FinestStage,
  families: Families,
  position: Float64Array,
  isPlaced: readonly boolean[],
  edgeLength: number,
  drawAlone?: DrawAlone,
): void {
  if (families.count === lineages.count) return;
  const snapshotOf = rangeOf(level.snapshotStarts);
  const isGathered = new Uint8Array(lineages.count);
  const scattered: number[] = [];
  families.members.forEach(([head, ...guests], family) => {
    if (drawAlone && guests.length > 0 && isScattered(level, families, family, snapshotOf))
      return scattered.push(family);
    isGathered[head] = 1;
    for (const guest of guests) {
      approachHosts(level, lineages, guest, position, isGathered, snapshotOf);
      isGathered[guest] = 1;
    }
    for (const lineage of families.members[family]) isGathered[lineage] = 0;
  });
  if (scattered.length === 0) return;
  const homes = withScratch(() => findHomes(level, families, scattered, snapshotOf, drawAlone!));
  const housed = { ...level, anchors: { points: homes, count: level.size } };
  for (const family of scattered) {
    spreadOut(level, families, family, homes, snapshotOf, HOME_SPACING * edgeLength);
    const [head, ...guests] = families.members[family];
    if (isPlaced[head]) {
      // The head stays, so the homes come to it.
      const pairs = new Correspondence();
      eachComponent(level, lineages, head, (from, to) => {
        for (let v = from; v < to; v++) pairs.add(homes, v, position, v, 1);
      });
      moveLineage(level, families, family, pairs.motion(true), homes);
    } else guests.push(head);
    for (const lineage of guests) alignToGiven(housed, lineages, lineage, position);
  }
}

/** By snapshot that a family is in: the ranges of nodes of its components there. */
function componentsByTime(
  level: Level,
  families: Lineages,
  family: number,
  snapshotOf: Int32Array,
): [number, number][][] {
  const found: [number, number][][] = [];
  let last = -1;
  eachComponent(level, families, family, (from, to) => {
    if (snapshotOf[from] > last) found.push([]);
    found[found.length - 1].push([from, to]);
    last = snapshotOf[from];
  });
  return found;
}

/** Whether most of a family's nodes are outside its largest component, and its components are many at a time. */
function isScattered(level: Level, families: Lineages, family: number, snapshotOf: Int32Array): boolean {
  let [inLargest, all, mostAtOnce] = [0, 0, 0];
  for (const components of componentsByTime(level, families, family, snapshotOf)) {
    inLargest += components.reduce((most, [from, to]) => Math.max(most, to - from), 0);
    all += components.reduce((sum, [from, to]) => sum + to - from, 0);
    mostAtOnce = Math.max(mostAtOnce, components.length);
  }
  return mostAtOnce > SCATTERED_GUESTS && 2 * inLargest < all;
}

/** By node: its point in the merged graph, in which an unbroken stretch of a track is one node. */
function findHomes(
  level: Level,
  families: Lineages,
  scattered: number[],
  snapshotOf: Int32Array,
  drawAlone: DrawAlone,
): Float64Array {
  const merged = new Int32Array(level.graph.order).fill(-1);
  const ids: string[] = [];
  for (const family of scattered) {
    eachComponent(level, families, family, (from, to) => {
      for (let v = from; v < to; v++) {
        const u = level.previous[v];
        const goesOn = u >= 0 && snapshotOf[u] === snapshotOf[v] - 1 && families.of[u] === family;
        merged[v] = goesOn ? merged[u] : ids.push(String(ids.length)) - 1;
      }
    });
  }
  const { ends, weight } = mergeEdges({ ends: level.graph.ends, weight: level.weight }, merged, ids.length);
  const graph = fromSortedEdges(ids.length, ends);
  const points = drawAlone({ nodes: range(ids.length), graph, weight: Float64Array.from(weight) }, ids);
  return new Float64Array(2 * merged.length).map((_, i) => points[2 * merged[i >> 1] + (i & 1)]);
}

/** Scales a family's homes so that those which are taken at one time have the `wanted` spacing, on average. */
function spreadOut(
  level: Level,
  families: Lineages,
  family: number,
  homes: Float64Array,
  snapshotOf: Int32Array,
  wanted: number,
): void {
  let [sum, count] = [0, 0];
  for (const components of componentsByTime(level, families, family, snapshotOf)) {
    const points = Float64Array.from(
      components.flatMap(([from, to]) => [...homes.subarray(2 * from, 2 * to)]),
    );
    const order = points.length / 2;
    sum += order * spacingOf(0, order, points, level.size);
    count += order;
  }
  const factor = Math.max(1, (wanted * count) / sum);
  eachComponent(level, families, family, (from, to) => {
    for (let i = 2 * from; i < 2 * to; i++) homes[i] *= factor;
  });
}
