// The steps of ../draw.ts for a live graph: a snapshot is measured and coarsened together with the one before, and then
// refined alone.
import { changedShare, measureChange } from "../change/change.ts";
import { findLineages, givenLineages, goesOn } from "../change/lineages.ts";
import { coarsenKeyframes } from "../coarsen/hierarchy.ts";
import { dialOf } from "../dial.ts";
import { place } from "../place/place.ts";
import { roomyLength, separatedPoints } from "../place/separate.ts";
import { finestLevel } from "../prepare/finest.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import { checkpoint } from "../progress.ts";
import { drawLevels } from "../refine/multilevel.ts";
import { finestStage, stagesOf } from "../refine/stage.ts";
import type { Settings } from "../settings.ts";
import { DRIFT_RIGIDITY } from "../tuning.ts";
import { Lags } from "./lags.ts";
import { lastLevels, lastStage } from "./last.ts";
import { memoOf } from "./memo.ts";

/** Draws `input`, and returns x0, y0, x1, y1, ... by the nodes of its graph. `before` is drawn already, at its anchors. */
export function drawNext(
  before: PreparedSnapshot,
  input: PreparedSnapshot,
  ids: readonly string[],
  given: Settings,
): Float64Array {
  const settings = { ...given, edgeLength: roomyLength([input], given.edgeLength) };
  checkpoint(settings, "coarsen", 0);
  const memos = [memoOf(before), memoOf(input)];
  const lags = [before.lags ?? new Lags(), input.lags ?? new Lags()];
  const { level, copies, length } = finestLevel([before, input], ids, settings, memos);
  const lineages = findLineages(level);
  const change = measureChange(level, lineages, length, dialOf(settings.stability), { memos, lags });

  const isPlaced = givenLineages(level, lineages, level.pins).map(
    (isPinned, lineage) => isPinned || goesOn(lineages, lineage),
  );
  const both = finestStage(level, lineages, change, isPlaced, settings, "earlier places");

  const [last, ...coarser] = lastLevels([level, ...coarsenKeyframes(level, change.keyframes, settings)]);
  const finest = lastStage(both, last);
  // With no hindsight, the shape that a slow change has left behind is not worth keeping.
  const isDue = change.isDue.subarray(change.isDue.length - finest.pivots.components);
  isDue.forEach((due, c) => due && (finest.components.rigidity[c] = DRIFT_RIGIDITY));
  const first = level.snapshotStarts[1];
  const position = drawLevels(stagesOf(finest, coarser), settings, Math.sqrt(changedShare(change, first)));

  place(finest, position, isPlaced, settings);
  return separatedPoints(last, position, [input], [copies[1].map((v) => v - first)], settings)[0];
}
