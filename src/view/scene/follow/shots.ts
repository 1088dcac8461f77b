// Cuts a sequence into shots: runs of snapshots that one view shows well enough, so that it can hold still.
import type { Rect } from "../camera.ts";
import { around } from "../rects.ts";

/** A view serves a snapshot that it shows at this share of the scale that the snapshot could have alone. */
export const GOOD_ENOUGH = 0.87;

/** How far the sides of a rect have moved, for its size. */
function change(a: Rect, b: Rect): number {
  const both = around(a, b);
  return 2 - (a.width + a.height + b.width + b.height) / (both.width + both.height || 1);
}

/** By snapshot: the rect to show, which is one object throughout a shot. `scaleOf` tells how large a rect is drawn. */
export function planShots(needs: Rect[], scaleOf: (rect: Rect) => number): Rect[] {
  const shots: Rect[] = [];
  while (shots.length < needs.length) {
    const start = shots.length;
    let [view, best, end] = [needs[start], scaleOf(needs[start]), start + 1];
    for (; end < needs.length; end++) {
      [view, best] = [around(view, needs[end]), Math.max(best, scaleOf(needs[end]))];
      if (scaleOf(view) < GOOD_ENOUGH * best) break;
    }
    // The view moves where the drawing changes most, which may be a little before it must.
    const changeAt = (t: number): number => change(needs[t - 1], needs[t]);
    const latest = end;
    for (let t = latest - 1; latest < needs.length && t > (start + latest) / 2; t--)
      if (changeAt(t) > changeAt(end)) end = t;
    const shot = needs.slice(start, end).reduce(around);
    while (shots.length < end) shots.push(shot);
  }
  return shots;
}

/** A live view changes less readily, and then leaves this share of its size free to grow into. */
const [STILL_GOOD, SPARE] = [0.7, 0.04];

/** The view for a snapshot that is added after one shown in `view`. `isSeen` tells whether that holds a rect. */
export function nextShot(
  view: Rect,
  need: Rect,
  scaleOf: (rect: Rect) => number,
  isSeen: (rect: Rect) => boolean,
): Rect {
  if (isSeen(need) && scaleOf(view) >= STILL_GOOD * scaleOf(need)) return view;
  const spare = SPARE * Math.min(need.width, need.height);
  const { left, top, width, height } = need;
  return { left: left - spare, top: top - spare, width: width + 2 * spare, height: height + 2 * spare };
}
