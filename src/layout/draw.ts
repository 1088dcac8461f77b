// The method: measure the change, coarsen together, refine together, place. online/draw.ts takes the same steps for
// one snapshot at a time.
import { allocate, withScratch } from "../graph/kernel.ts";
import { measureChange } from "./change/change.ts";
import { findLineages, givenLineages } from "./change/lineages.ts";
import { coarsenKeyframes } from "./coarsen/hierarchy.ts";
import { dialOf } from "./dial.ts";
import { place } from "./place/place.ts";
import { roomyLength, separatedPoints } from "./place/separate.ts";
import { finestLevel } from "./prepare/finest.ts";
import type { PreparedSnapshot } from "./prepare/snapshot.ts";
import { adoptStart } from "./prepare/start.ts";
import { checkpoint } from "./progress.ts";
import { drawLevels } from "./refine/multilevel.ts";
import { spreadMoves } from "./refine/spread.ts";
import { finestStage, stagesOf } from "./refine/stage.ts";
import type { Settings } from "./settings.ts";

/** Draws snapshots together, and returns for each x0, y0, x1, y1, ... by the nodes of its graph. */
export function draw(
  inputs: readonly PreparedSnapshot[],
  ids: readonly string[],
  given: Settings,
): Float64Array[] {
  const settings = { ...given, edgeLength: roomyLength(inputs, given.edgeLength) };
  checkpoint(settings, "coarsen", 0);
  const { level: started, copies, length } = finestLevel(inputs, ids, settings);
  const lineages = findLineages(started);
  const change = measureChange(started, lineages, length, dialOf(settings.stability));

  const isDrawing = adoptStart(started, change.pivots, settings.edgeLength);
  const level = isDrawing ? started : { ...started, anchors: undefined };
  const isPlaced = givenLineages(level, lineages, level.pins, level.anchors);
  const finest = finestStage(level, lineages, change, isPlaced, settings, "starts");

  // The coarse levels are freed before placing, which may draw a hierarchy of its own.
  const position = allocate(Float64Array, 2 * level.graph.order);
  withScratch(() => {
    const coarser = coarsenKeyframes(level, change.keyframes, settings);
    position.set(drawLevels(stagesOf(finest, coarser), settings));
  });
  spreadMoves(level, lineages, change, position);

  const drawMerged = (merged: PreparedSnapshot, names: string[]): Float64Array =>
    draw([merged], names, { ...settings, onProgress: undefined, removeOverlaps: false })[0];
  place(finest, position, isPlaced, settings, drawMerged, started.anchors);
  return separatedPoints(level, position, inputs, copies, settings);
}
