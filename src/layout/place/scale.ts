// How large each lineage is drawn.
import { exponential, logarithm } from "../../graph/math.ts";
import { eachComponent, moveLineage, type Lineages } from "../change/lineages.ts";
import type { Level } from "../level.ts";
import { growthOf } from "../measure.ts";

/** Scales a lineage about the origin by the geometric mean of its components' growth. */
export function rescale(
  level: Level,
  lineages: Lineages,
  lineage: number,
  position: Float64Array,
  edgeLength: number,
): void {
  let [sum, total] = [0, 0];
  eachComponent(level, lineages, lineage, (from, to, c) => {
    const growth = to - from > 1 ? growthOf(level, position, c, edgeLength) : 0;
    if (growth > 0) [sum, total] = [sum + (to - from) * logarithm(growth), total + to - from];
  });
  if (total === 0) return;
  const factor = exponential(sum / total);
  moveLineage(level, lineages, lineage, { xx: factor, xy: 0, yx: 0, yy: factor, dx: 0, dy: 0 }, position);
}
