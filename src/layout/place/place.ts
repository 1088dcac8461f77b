import { withScratch } from "../../graph/kernel.ts";
import { isGiven, type Lineages } from "../change/lineages.ts";
import { isGuest } from "../change/upheaval.kernel.ts";
import { dialOf } from "../dial.ts";
import type { Level, PartialDrawing } from "../level.ts";
import { growthOf } from "../measure.ts";
import { checkpoint } from "../progress.ts";
import { alignToGiven } from "../refine/align.ts";
import type { FinestStage } from "../refine/stage.ts";
import type { Settings } from "../settings.ts";
import { findFamilies } from "./families.ts";
import { gatherFamilies, type DrawAlone } from "./gather.ts";
import { layFlat } from "./frame.ts";
import { pack } from "./pack.ts";
import { rescale } from "./scale.ts";
import { settle } from "./settle.ts";

/**
 * Brings all lineages into one frame. Those that `isPlaced` have their scale and their turn already. `hints` are start
 * positions that are no drawing, but still say which way round it should be.
 */
export function place(
  stage: FinestStage,
  position: Float64Array,
  isPlaced: readonly boolean[],
  settings: Settings,
  drawAlone?: DrawAlone,
  hints?: PartialDrawing,
): void {
  const { level, lineages } = stage;
  const { edgeLength } = settings;
  const { guestNodes } = dialOf(settings.stability);
  const hinted = { ...level, anchors: level.anchors ?? hints };
  checkpoint(settings, "place");
  const scales = scaleAndTurn(hinted, lineages, position, isPlaced, edgeLength);

  const families = findFamilies(stage, isPlaced, guestNodes);
  gatherFamilies(stage, families, position, isPlaced, edgeLength, drawAlone);
  if (!level.pins && !hinted.anchors) layFlat(families, position);

  // A guest with an earlier place is not packed anew. Settling gives it room there.
  const largest = lineages.size.reduce((most, size) => Math.max(most, size), 0);
  const earlier = stage.anchoredTo === "earlier places" ? level.anchors : undefined;
  const stays = Array.from(
    families.size,
    (size, f) => isGuest(size, largest, guestNodes) && isGiven(level, families, f, earlier),
  );
  pack(hinted, families, position, edgeLength, stays);

  const mayTouch = stays.includes(true) && level.componentStarts.length > level.snapshotStarts.length;
  if (mayTouch || stage.visits.includes(1)) withScratch(() => settle(stage, position, scales, settings));
}

/** Gives each lineage that is not placed its scale, and turns it to its anchors. Returns the factors by which they grew. */
function scaleAndTurn(
  level: Level,
  lineages: Lineages,
  position: Float64Array,
  isPlaced: readonly boolean[],
  edgeLength: number,
): Float64Array {
  const scales = new Float64Array(lineages.count).fill(1);
  if (!isPlaced.includes(false)) return scales;
  const growth = growthOf(level, { points: position, count: level.size }, edgeLength);
  for (let lineage = 0; lineage < lineages.count; lineage++) {
    if (isPlaced[lineage]) continue;
    scales[lineage] = rescale(level, lineages, lineage, position, growth);
    if (level.anchors) alignToGiven(level, lineages, lineage, position);
  }
  return scales;
}
