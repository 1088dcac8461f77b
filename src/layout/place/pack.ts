// Components exert no forces on each other. They are packed afterwards, as polyominoes (Freivalds, Dogrusoz and
// Kikusts 2002) in space and time: a lineage gets one place for its whole life, so packing adds no movement to it.
import { range } from "../../graph/arrays.ts";
import type { Point } from "../../graph/types.ts";
import { eachComponent, givenLineages, isGiven, moveLineage, type Lineages } from "../change/lineages.ts";
import { rangeOf, type Level } from "../level.ts";
import { Correspondence } from "../refine/align.ts";
import type { Families } from "./families.ts";
import { boundingBox, filled, footprint, widened } from "./footprint.ts";
import { Grid } from "./grid.ts";

/** Cells to an edge length, and to the longer side of the largest lineage at most. Finer packs closer and slower. */
const CELLS_PER_EDGE = 3;
const MOST_CELLS = 1000;
/** A lineage may lie in the holes of one that it leaves or joins, if that one is this many times as large. */
const GUEST_RATIO = 8;

/**
 * Moves families apart, each as if it were one lineage. Those that are pinned or that `stays` marks are left where they are,
 * and the others go as near as they can to where their nodes come from or go.
 */
export function pack(
  level: Level,
  lineages: Families,
  position: Float64Array,
  edgeLength: number,
  stays: readonly boolean[],
): void {
  if (lineages.count < 2) return;
  let extent = 0;
  for (let lineage = 0; lineage < lineages.count; lineage++) {
    const { left, top, right, bottom } = boundingBox(level, lineages, lineage, position);
    extent = Math.max(extent, right - left, bottom - top);
  }
  const cell = Math.max(edgeLength / CELLS_PER_EDGE, extent / MOST_CELLS);
  // Components that are less than an edge length apart seem joined.
  const margin = Math.max(2, Math.round(edgeLength / cell));
  const snapshotOf = rangeOf(level.snapshotStarts);
  const [inked, outlined] = [new Grid(lineages.count), new Grid(lineages.count)];
  const isPacked = new Uint8Array(lineages.count);
  let middle: Point | undefined;

  const hasPlace = givenLineages(level, lineages, level.pins, level.anchors);
  for (const lineage of range(lineages.count).sort((a, b) => +hasPlace[b] - +hasPlace[a] || a - b)) {
    if (lineages.starts[lineage] === lineages.starts[lineage + 1]) continue;
    const isPinned = stays[lineage] || isGiven(level, lineages, lineage, level.pins);
    const isAnchored = isGiven(level, lineages, lineage, level.anchors);
    const host =
      isPinned || isAnchored ? -1 : approachHosts(level, lineages, lineage, position, isPacked, snapshotOf);
    const box = boundingBox(level, lineages, lineage, position);
    const lines = footprint(level, lineages, lineage, position, box, cell, snapshotOf);
    const outline = filled(lines);
    const centre = { x: (box.left + box.right) / 2 / cell, y: (box.top + box.bottom) / 2 / cell };

    let shift = { x: 0, y: 0 };
    // Where a lineage was drawn before, it gets the benefit of the doubt.
    if (middle && !isPinned && (!isAnchored || inked.collides(widened(outline, margin >> 1), 0, 0))) {
      if (!isAnchored && host < 0)
        shift = {
          x: Math.round(middle.x - centre.x),
          y: Math.round(middle.y - centre.y),
        };
      // The outline of a family also covers the open room between its members.
      const isGuest =
        isAnchored ||
        (host >= 0 &&
          (lineages.members[host].length > 1 || lineages.size[host] >= GUEST_RATIO * lineages.size[lineage]));
      shift = (isGuest ? inked : outlined).nearestRoom(widened(outline, margin), shift);
      moveLineage(
        level,
        lineages,
        lineage,
        { xx: 1, xy: 0, yx: 0, yy: 1, dx: cell * shift.x, dy: cell * shift.y },
        position,
      );
    }
    middle ??= centre;
    inked.add(lines, shift.x, shift.y);
    outlined.add(outline, shift.x, shift.y);
    isPacked[lineage] = 1;
  }
}

/** Brings a lineage onto those that it leaves or joins, as far as they are packed. Returns the largest of them, or -1. */
export function approachHosts(
  level: Level,
  lineages: Lineages,
  lineage: number,
  position: Float64Array,
  isPacked: Uint8Array,
  snapshotOf: Int32Array,
): number {
  const pairs = new Correspondence();
  let host = -1;
  eachComponent(level, lineages, lineage, (from, to) => {
    for (let v = from; v < to; v++) {
      for (const u of [level.previous[v], level.next[v]]) {
        if (u < 0 || !isPacked[lineages.of[u]]) continue;
        // A node that is away in between does not travel, so its place only breaks ties.
        pairs.add(position, v, position, u, Math.abs(snapshotOf[u] - snapshotOf[v]) === 1 ? 1 : 0.01);
        if (host < 0 || lineages.size[lineages.of[u]] > lineages.size[host]) host = lineages.of[u];
      }
    }
  });
  moveLineage(level, lineages, lineage, pairs.motion(true), position);
  return host;
}
