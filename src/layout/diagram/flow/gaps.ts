import { pathOf, type Plan } from "./plan.ts";
import { STUB, TRACK, WIDEST_RANK_GAP } from "./tuning.ts";

/** A drawing with no lanes is made at least this share as long as it is wide. */
const LEAST_SHAPE = 1 / 3;

/** Makes each gap between levels as high as the edges that run along it need. No height may be given, by a pin or a drawing. */
export function widenGaps({ levels: { begins, ends }, links, boxes, hasLanes, stock }: Plan): void {
  const xs = Float64Array.from(hasLanes ? [] : boxes, ({ piece }) => piece.x).sort();
  const even = hasLanes ? 0 : Math.round((LEAST_SHAPE * (xs.at(-1)! - xs[0])) / begins.length);
  const runs = begins.map((): { from: number; to: number; first: number; last: number }[] => []);
  for (const link of links.filter(({ isFlat }) => hasLanes && !isFlat)) {
    const { first, last } = link;
    pathOf(link).reduce((upper, lower) => {
      const [from, to] = [Math.min(upper.x, lower.x), Math.max(upper.x, lower.x)];
      if (to - from > WIDEST_RANK_GAP / 2) runs[upper.bottom].push({ from, to, first, last });
      return lower;
    });
  }
  const shifts = [0];
  for (let gap = 0; gap + 1 < begins.length; gap++) {
    const events = runs[gap].flatMap((run) => [
      { run, at: run.from, by: 1 },
      { run, at: run.to, by: -1 },
    ]);
    const counts = new Int32Array(stock.sheets.length);
    const most = counts.slice();
    for (const { run, by } of events.sort((a, b) => a.at - b.at))
      for (let t = run.first; t < run.last; t++) most[t] = Math.max(most[t], (counts[t] += by));
    const usual = most.reduce((sum, count) => sum + count) / most.length;
    const wanted = Math.min(WIDEST_RANK_GAP, Math.round(3 * STUB + TRACK * usual));
    shifts.push(shifts[gap] + Math.max(0, Math.max(even, wanted) - (begins[gap + 1] - ends[gap])));
  }
  shifts.forEach((by, level) => {
    begins[level] += by;
    ends[level] += by;
  });
  for (const { piece, copies } of boxes) for (const copy of copies) copy.y += shifts[piece.top];
}
