// How large each lineage is drawn.
import { exponential, logarithm } from "../../graph/math.ts";
import { eachComponent, moveLineage, type Lineages } from "../change/lineages.ts";
import type { Level } from "../level.ts";

/** Scales a lineage about the origin by the geometric mean of its components' growth, and returns that. */
export function rescale(
  level: Level,
  lineages: Lineages,
  lineage: number,
  position: Float64Array,
  growth: Float64Array,
): number {
  let [sum, total] = [0, 0];
  eachComponent(level, lineages, lineage, (from, to, c) => {
    if (growth[c] > 0) [sum, total] = [sum + (to - from) * logarithm(growth[c]), total + to - from];
  });
  if (total === 0) return 1;
  const factor = exponential(sum / total);
  moveLineage(level, lineages, lineage, { xx: factor, xy: 0, yx: 0, yy: factor, dx: 0, dy: 0 }, position);
  return factor;
}
