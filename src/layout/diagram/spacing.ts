// Values that must lie at least a given distance after others, as heights along the flow and boxes in a row must.

/** Each wants the value `after` to exceed the value `before` by `distance`. */
export class Spacings {
  readonly before: number[] = [];
  readonly after: number[] = [];
  readonly distance: number[] = [];

  add(before: number, after: number, distance: number): void {
    this.before.push(before);
    this.after.push(after);
    this.distance.push(distance);
  }
}

/**
 * Moves `values` until the spacings hold, which must have no cycle: to the mean of pushing all forward and pushing all
 * back, so that a crowd spreads to both sides, or with `forwardShare` 1 only forward. A value with room stays exactly, and so does one that `isFixed`.
 */
export function space(
  values: Float64Array,
  spacings: Spacings,
  isFixed: (v: number) => boolean,
  forwardShare = 0.5,
): void {
  const { before, after, distance } = spacings;
  const forward = inOrder(spacings, values.length);
  const backward = forward.toReversed();
  /** `sign` is 1 for forward, and -1 for back. */
  const push = (x: Float64Array, sign: number): Float64Array => {
    const [order, from, to] = sign > 0 ? [forward, before, after] : [backward, after, before];
    for (let k = 0; k < order.length; k++) {
      const i = order[k];
      const least = sign * x[from[i]] + distance[i];
      if (least > sign * x[to[i]] + SLACK && !isFixed(to[i])) x[to[i]] = sign * least;
    }
    return x;
  };
  // The second push of each undoes what the first has pressed against a fixed value.
  const [high, low] = [1, -1].map((sign) => push(push(values.slice(), sign), -sign));
  values.forEach(
    (_, v) =>
      (values[v] = high[v] === low[v] ? high[v] : forwardShare * high[v] + (1 - forwardShare) * low[v]),
  );
}

/** Kahn's algorithm lists each spacing after those that lead to it. */
function inOrder({ before, after }: Spacings, count: number): number[] {
  // The spacings that begin at a value form a linked list.
  const head = new Array<number>(count).fill(-1);
  const waiting = new Array<number>(count).fill(0);
  const next = before.map((v, i) => {
    waiting[after[i]]++;
    const earlier = head[v];
    head[v] = i;
    return earlier;
  });
  const listed: number[] = [];
  const list = (v: number): void => {
    for (let i = head[v]; waiting[v] === 0 && i >= 0; i = next[i]) listed.push(i);
  };
  for (let v = 0; v < count; v++) list(v);
  for (let k = 0; k < listed.length; k++) {
    waiting[after[listed[k]]]--;
    list(after[listed[k]]);
  }
  return listed;
}

/** A drawing that was rounded when it was stored must not be pushed again. */
export const SLACK = 0.05;
