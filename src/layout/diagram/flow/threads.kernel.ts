import type { int } from "../../../graph/kernel.ts";

/** The knots of all threads. Those of one thread follow each other, from the top, and its first and last are fixed. */
export interface Knots {
  readonly count: int;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Its x stays between these. They are equal if it is fixed. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** The most room along x that it wants beside it, however flat its thread runs. */
  readonly widest: Float64Array;
  /** The knots next to it at its height: those to the left from `starts[2 * k]`, and to the right from `starts[2 * k + 1]`. */
  readonly starts: Int32Array;
  readonly beside: Int32Array;
}

/** How far a knot goes toward its target. Above 1, a long thread comes to rest sooner. */
const RELAXATION = 1.3;

function slopeAfter(knots: Knots, k: int): number {
  return (knots.x[k + 1] - knots.x[k]) / (knots.y[k + 1] - knots.y[k]);
}

/** How sharply a thread turns at a knot that is not fixed: the change in the sine of its angle. */
function turn(knots: Knots, k: int): number {
  if (knots.low[k] === knots.high[k]) return 0;
  const before = slopeAfter(knots, k - 1);
  const after = slopeAfter(knots, k);
  return after / Math.sqrt(1 + after * after) - before / Math.sqrt(1 + before * before);
}

/** How far knot k moves to straighten its thread, and to share out a turn with the knots next to it. */
function relief(knots: Knots, k: int, stiffness: number): number {
  const above = 1 / (knots.y[k] - knots.y[k - 1]);
  const below = 1 / (knots.y[k + 1] - knots.y[k]);
  const bending = (above + below) * turn(knots, k) - above * turn(knots, k - 1) - below * turn(knots, k + 1);
  const force = slopeAfter(knots, k) - slopeAfter(knots, k - 1) + stiffness * bending;
  return force / (above + below + 2 * stiffness * (above * above + above * below + below * below));
}

/**
 * Pulls the threads taut, by Gauss and Seidel's method: each knot goes to where its thread is shortest and bends least,
 * but keeps `gap` from the threads beside it, measured at right angles to them. `width` has an entry for each knot.
 */
export function tighten(
  knots: Knots,
  gap: number,
  stiffness: number,
  rounds: int,
  width: Float64Array,
): void {
  const { count, x, y, low, high, widest, starts, beside } = knots;
  for (let round = 0; round < rounds; round++) {
    for (let k = 1; k < count - 1; k++) {
      const slope = (x[k + 1] - x[k - 1]) / (y[k + 1] - y[k - 1]);
      width[k] = Math.min(widest[k], gap * Math.sqrt(1 + slope * slope));
    }
    for (let i = 1; i < count - 1; i++) {
      const k = round & 1 ? count - 1 - i : i;
      if (low[k] === high[k]) continue;
      let at = x[k] + RELAXATION * relief(knots, k, stiffness);
      let from = low[k];
      let to = high[k];
      let least = low[k];
      let most = high[k];
      for (let j = starts[2 * k]; j < starts[2 * k + 1]; j++) {
        least = Math.max(least, x[beside[j]] + gap / 4);
        from = Math.max(from, x[beside[j]] + Math.min(width[k], width[beside[j]]));
      }
      for (let j = starts[2 * k + 1]; j < starts[2 * k + 2]; j++) {
        most = Math.min(most, x[beside[j]] - gap / 4);
        to = Math.min(to, x[beside[j]] - Math.min(width[k], width[beside[j]]));
      }
      // Where there is too little room it is shared, but the order is kept.
      at = from > to ? (from + to) / 2 : Math.min(to, Math.max(from, at));
      at = least > most ? (least + most) / 2 : Math.min(most, Math.max(least, at));
      x[k] = Math.min(high[k], Math.max(low[k], at));
    }
  }
}
