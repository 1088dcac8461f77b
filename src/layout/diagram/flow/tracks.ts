// Edges that run along a gap side by side are nearly flat, so their distance along x is next to none at right angles, and
// they would merge into a rope. Each is lifted or lowered in the middle of the gap, onto a track of its own.
import { space, Spacings } from "../spacing.ts";
import { middleOf } from "./curves.ts";
import type { Passage } from "./plan.ts";
import { TRACK } from "./tuning.ts";

/** A passage needs a track only if it runs this many times as far sideways as down. */
const FLATNESS = 1.2;
/** A track is at most this share of a gap's height off its middle. Beyond that, a curve would turn back. */
const LARGEST_LIFT = 0.27;
/** A passage is compared with this many before it. */
const COMPARED = 6;

/** Gives the passages of one gap their `middle`. */
export function layTracks(passages: Passage[]): void {
  for (const direction of [1, -1]) {
    const flat = passages
      .filter(({ from, to }) => direction * (to.x - from.x) > FLATNESS * (to.y - from.y))
      .map((passage) => ({ passage, ...middleOf(passage.from, passage.to) }))
      .sort((a, b) => direction * (a.x - b.x));
    // Of two that do not cross, the one that is further along lies higher.
    const spacings = new Spacings();
    flat.forEach((upper, j) => {
      for (let i = Math.max(0, j - COMPARED); i < j; i++) {
        const [a, b] = [flat[i].passage, upper.passage];
        const isBeside = direction * (b.from.x - a.from.x) > 0 && direction * (b.to.x - a.to.x) > 0;
        const apart =
          Math.abs(upper.x - flat[i].x) / Math.max(direction * upper.slope, direction * flat[i].slope, 1);
        if (isBeside && a.span.first < b.span.last && b.span.first < a.span.last)
          spacings.add(i, j, TRACK - apart);
      }
    });
    const lifts = new Float64Array(flat.length);
    space(lifts, spacings, (i) => flat[i].passage.isKept);
    flat.forEach(({ passage, x, y, slope }, i) => {
      // Large lifts are squeezed and not cut off, so that they stay apart.
      const most = LARGEST_LIFT * (passage.to.y - passage.from.y);
      const lift = lifts[i] / Math.sqrt(1 + (lifts[i] * lifts[i]) / (most * most));
      if (Math.abs(lift) > 0.5) passage.middle = { x, y: y - lift, slope };
    });
  }
}
