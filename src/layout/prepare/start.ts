import { range } from "../../graph/arrays.ts";
import { applyMotion } from "../../graph/fit.ts";
import type { Pivots } from "../change/distances.kernel.ts";
import { meanEdgeLength, spacingOf } from "../measure.kernel.ts";
import { mergePoints } from "../coarsen/merge.ts";
import type { Level } from "../level.ts";
import { fitDistances, growthOf } from "../measure.ts";

/** Random points lie about 1.28 of their spread apart. Below this ratio, edges are short by design. */
const DRAWN_RATIO = 1.1;
/** Nor is it worth following with more stress than this, as a tangled mesh has. Good drawings of dense graphs reach 0.2. */
const DRAWN_STRESS = 0.22;

/**
 * Whether the start positions are a drawing worth following, and not noise such as a random, circular or tangled
 * layout. If they are, they are scaled about their centre to the size of the drawing to come.
 */
export function adoptStart(level: Level, pivots: Pivots, edgeLength: number): boolean {
  const {
    anchors,
    componentStarts: starts,
    graph: { order },
  } = level;
  if (!anchors) return false;
  const { points, count } = anchors;
  // The component with most start positions speaks for all.
  const given = (c: number): number =>
    count.subarray(starts[c], starts[c + 1]).reduce((sum, n) => sum + n, 0);
  const counts = range(pivots.components).map(given);
  const main = counts.indexOf(counts.reduce((most, n) => Math.max(most, n), 0));
  const factor = growthOf(level, anchors, edgeLength)[main];
  if (factor === 0) return spacingOf(0, order, points, count) > 0 || counts.reduce((sum, n) => sum + n) === 1;

  const spread =
    spacingOf(starts[main], starts[main + 1], points, count) * Math.sqrt(counts[main] / (2 * Math.PI));
  if (counts[main] > 4 && meanEdgeLength(level.graph, starts, main, points, count) >= DRAWN_RATIO * spread)
    return false;
  if (fitDistances(pivots, main, points, count).stress > DRAWN_STRESS) return false;
  const [x, y] = mergePoints(anchors, new Int32Array(order), 1).points;
  applyMotion({ xx: factor, xy: 0, yx: 0, yy: factor, dx: x - factor * x, dy: y - factor * y }, points);
  return true;
}
