import type { Lineages } from "../change/lineages.ts";
import type { Level } from "../level.ts";
import { growthOf } from "../measure.ts";
import { checkpoint } from "../progress.ts";
import { alignToGiven } from "../refine/align.ts";
import type { Settings } from "../settings.ts";
import { layFlat } from "./frame.ts";
import { pack } from "./pack.ts";
import { rescale } from "./scale.ts";

/** Scales, turns and shifts whole lineages. Those that `isPlaced` have their scale and their turn already. */
export function place(
  level: Level,
  lineages: Lineages,
  position: Float64Array,
  isPlaced: readonly boolean[],
  settings: Settings,
): void {
  const { edgeLength } = settings;
  checkpoint(settings, "place");
  let growth: Float64Array | undefined;
  for (let lineage = 0; lineage < lineages.count; lineage++) {
    if (isPlaced[lineage]) continue;
    growth ??= growthOf(level, { points: position, count: level.size }, edgeLength);
    if (!level.heights) rescale(level, lineages, lineage, position, growth);
    if (level.anchors) alignToGiven(level, lineages, lineage, position);
  }
  if (!level.pins && !level.anchors && !level.heights) layFlat(lineages, position);
  pack(level, lineages, position, edgeLength);
}
