// Values that must lie at least a given distance after others, as heights along the flow and boxes in a row must.
import { groupBy } from "../../graph/arrays.ts";

/** The value `after` must exceed the value `before` by `distance`. */
export type Spacing = [before: number, after: number, distance: number];

/**
 * Moves `values` until the spacings hold, which must have no cycle: to the mean of pushing all forward and pushing all
 * back, so that a crowd spreads to both sides. A value with room stays exactly, and so does one that `isFixed`.
 */
export function space(
  values: Float64Array,
  spacings: readonly Spacing[],
  isFixed: (v: number) => boolean,
): void {
  // Kahn's algorithm lists each spacing after those that lead to it.
  const { starts, items } = groupBy(new Int32Array(spacings.map((spacing) => spacing[0])), values.length);
  const waiting = new Int32Array(values.length);
  for (const spacing of spacings) waiting[spacing[1]]++;
  const ready = [...values.keys()].filter((v) => waiting[v] === 0);
  const forward: Spacing[] = [];
  for (const v of ready) {
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      const spacing = spacings[items[i]];
      forward.push(spacing);
      if (--waiting[spacing[1]] === 0) ready.push(spacing[1]);
    }
  }
  const backward = forward.toReversed();
  const pushForward = (x: Float64Array): Float64Array => {
    for (const { 0: u, 1: v, 2: distance } of forward)
      if (!isFixed(v) && x[u] + distance > x[v] + SLACK) x[v] = x[u] + distance;
    return x;
  };
  const pushBack = (x: Float64Array): Float64Array => {
    for (const { 0: u, 1: v, 2: distance } of backward)
      if (!isFixed(u) && x[v] - distance < x[u] - SLACK) x[u] = x[v] - distance;
    return x;
  };
  // The second push of each undoes what the first has pressed against a fixed value.
  const [high, low] = [pushBack(pushForward(values.slice())), pushForward(pushBack(values.slice()))];
  values.forEach((_, v) => (values[v] = (high[v] + low[v]) / 2));
}

/** A drawing that was rounded when it was stored must not be pushed again. */
export const SLACK = 0.05;
