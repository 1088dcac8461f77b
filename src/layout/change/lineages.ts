import { groupBy, type Groups } from "../../graph/arrays.ts";
import { applyMotion, type Motion } from "../../graph/fit.ts";
import type { WeightedEdges } from "../../graph/graph.ts";
import { allocate, withScratch } from "../../graph/kernel.ts";
import { linkByOverlap, mergeEdges } from "../coarsen/merge.ts";
import { hasPoints, rangeOf, type Level, type PartialDrawing } from "../level.ts";

/**
 * A lineage is one component followed through time. Where components split or merge, it goes on in the part
 * with most nodes in common. Scaling, turning and shifting whole lineages moves no node within them.
 * They are listed pinned ones first, then by falling size; each lists its components in order of time.
 */
export interface Lineages extends Groups {
  readonly count: number;
  /** By component: its lineage. */
  readonly ofComponent: Int32Array;
  /** By node: its lineage. */
  readonly of: Int32Array;
  /** By lineage: the number of original nodes in its largest component. */
  readonly size: Int32Array;
}

export function findLineages(level: Level): Lineages {
  const starts = level.componentStarts;
  const components = starts.length - 1;
  const previous = withScratch(() => {
    const overlaps = mergeEdges(level.overlaps, rangeOf(starts), components);
    return linkByOverlap(majorities(overlaps, starts), components).previous.slice();
  });

  const found: { size: number; pinned: boolean; rank: number }[] = [];
  const lineage = new Int32Array(components);
  for (let c = 0; c < components; c++) {
    lineage[c] = previous[c] >= 0 ? lineage[previous[c]] : found.length;
    const entry = (found[lineage[c]] ??= { size: 0, pinned: false, rank: 0 });
    entry.size = Math.max(entry.size, starts[c + 1] - starts[c]);
    entry.pinned ||= hasPoints(level.pins, starts[c], starts[c + 1]);
  }
  const sorted = found.toSorted((a, b) => Number(b.pinned) - Number(a.pinned) || b.size - a.size);
  sorted.forEach((entry, rank) => (entry.rank = rank));
  return lineagesOn(
    level,
    lineage.map((index) => found[index].rank),
    Int32Array.from(sorted, ({ size }) => size),
  );
}

/** The overlaps that are most of one of their two components. A component that only shares a few nodes is another one. */
function majorities({ ends, weight }: WeightedEdges, starts: Int32Array): WeightedEdges {
  const order = (c: number): number => starts[c + 1] - starts[c];
  const isMost = (e: number): boolean =>
    weight[e] * weight[e] >= Math.min(order(ends[2 * e]), order(ends[2 * e + 1]));
  return { ends: ends.filter((_, i) => isMost(i >> 1)), weight: weight.filter((_, e) => isMost(e)) };
}

/** The lineages of any level, from those of its components. */
export function lineagesOn(
  { componentStarts: starts }: Level,
  ofComponent: Int32Array,
  size: Int32Array,
): Lineages {
  const of = allocate(Int32Array, starts[starts.length - 1]);
  for (let c = 0; c < ofComponent.length; c++) of.fill(ofComponent[c], starts[c], starts[c + 1]);
  return { ...groupBy(ofComponent, size.length), count: size.length, ofComponent, of, size };
}

/** Calls `visit` with the range of nodes of each component of a lineage. */
export function eachComponent(
  { componentStarts }: Level,
  { starts, items }: Lineages,
  lineage: number,
  visit: (from: number, to: number, component: number) => void,
): void {
  for (let i = starts[lineage]; i < starts[lineage + 1]; i++) {
    visit(componentStarts[items[i]], componentStarts[items[i] + 1], items[i]);
  }
}

/** Whether any node of a lineage has a point in `given`. */
export function isGiven(level: Level, lineages: Lineages, lineage: number, given?: PartialDrawing): boolean {
  let found = false;
  if (given) eachComponent(level, lineages, lineage, (from, to) => (found ||= hasPoints(given, from, to)));
  return found;
}

/**
 * By lineage: whether any of its nodes has a point in one of the `given` drawings. To meet those, it must be drawn at its
 * final scale and turn from the start.
 */
export function givenLineages(
  level: Level,
  lineages: Lineages,
  ...given: (PartialDrawing | undefined)[]
): boolean[] {
  return Array.from(lineages.size, (_, lineage) =>
    given.some((drawing) => isGiven(level, lineages, lineage, drawing)),
  );
}

/** Whether a lineage is in more than one snapshot. */
export function goesOn({ starts }: Lineages, lineage: number): boolean {
  return starts[lineage + 1] - starts[lineage] > 1;
}

export function moveLineage(
  level: Level,
  lineages: Lineages,
  lineage: number,
  motion: Motion | undefined,
  position: Float64Array,
): void {
  if (motion)
    eachComponent(level, lineages, lineage, (from, to) =>
      applyMotion(motion, position.subarray(2 * from, 2 * to)),
    );
}
