// Chains of cubic Bézier curves: x and y of a first point, and then of three more for each curve.
import { reversed, curveAt } from "../../../graph/routes.ts";
import type { Point } from "../../../graph/types.ts";

/** The point at t, from 0 to 1, on the curve whose first point is at `values[i]`. */
export function pointOn(values: number[], i: number, t: number): Point {
  return { x: curveAt(values, i, t), y: curveAt(values, i + 1, t) };
}

function chord(values: number[], i: number): number {
  return Math.sqrt((values[i + 6] - values[i]) ** 2 + (values[i + 7] - values[i + 1]) ** 2);
}

/** A chain as a layer has it, with all four points for each curve. */
export function curvesOf(chain: number[]): number[] {
  const values: number[] = [];
  for (let i = 0; i + 2 < chain.length; i += 6) values.push(...chain.slice(i, i + 8));
  return values;
}

/** Points along a chain, `pieces` for each curve and its last. */
export function flatten(chain: number[], pieces = 8): Point[] {
  const points = [{ x: chain[0], y: chain[1] }];
  for (let i = 0; i + 2 < chain.length; i += 6) {
    for (let k = 1; k <= pieces; k++) points.push(pointOn(chain, i, k / pieces));
  }
  return points;
}

/** The point at about `share` of a chain's length, and the unit vector along it there. */
export function alongChain(chain: number[], share: number): { at: Point; direction: Point } {
  let rest = 0;
  for (let i = 0; i + 2 < chain.length; i += 6) rest += share * chord(chain, i);
  let i = 0;
  for (; i + 8 < chain.length && rest > chord(chain, i); i += 6) rest -= chord(chain, i);
  const t = rest / chord(chain, i) || 0;
  const [at, next] = [pointOn(chain, i, t), pointOn(chain, i, t + 0.01)];
  const length = Math.hypot(next.x - at.x, next.y - at.y) || 1;
  return { at, direction: { x: (next.x - at.x) / length, y: (next.y - at.y) / length } };
}

/** The chain less the parts that are nearer to its first and last point than `lengths` say, as far as it is long enough. */
export function trimChain(chain: number[], lengths: [number, number]): number[] {
  let whole = 0;
  for (let i = 0; i + 2 < chain.length; i += 6) whole += chord(chain, i);
  const share = Math.min(1, (0.8 * whole) / (lengths[0] + lengths[1] || 1));
  return reversed(trimStart(reversed(trimStart(chain, share * lengths[0])), share * lengths[1]));
}

function trimStart(chain: number[], length: number): number[] {
  if (length === 0) return chain;
  const isBeyond = ({ x, y }: Point): boolean => Math.hypot(x - chain[0], y - chain[1]) >= length;
  let i = 0;
  while (i + 8 < chain.length && !isBeyond(pointOn(chain, i, 1))) i += 6;
  let t = 0;
  for (let step = 0.5; step > 0.001; step /= 2) if (!isBeyond(pointOn(chain, i, t + step))) t += step;
  // The second part of de Casteljau's split.
  const mix = (a: number, b: number): number => a + (b - a) * t;
  const [xs, ys] = [i, i + 1].map((k) => {
    const [a, b, c, d] = [0, 2, 4, 6].map((offset) => chain[k + offset]);
    const [middle, last] = [mix(b, c), mix(c, d)];
    return [mix(mix(mix(a, b), middle), mix(middle, last)), mix(middle, last), last];
  });
  return [...xs.flatMap((x, k) => [x, ys[k]]), ...chain.slice(i + 6)];
}

/** The same line with `length` values, by halving its longest curves (de Casteljau). */
function subdivide(chain: number[], length: number): number[] {
  const values = [...chain];
  while (values.length < length) {
    let longest = 0;
    for (let i = 6; i + 2 < values.length; i += 6) if (chord(values, i) > chord(values, longest)) longest = i;
    const [xs, ys] = [longest, longest + 1].map((k) => {
      const [a, b, c, d] = [0, 2, 4, 6].map((offset) => values[k + offset]);
      return [
        (a + b) / 2,
        (a + 2 * b + c) / 4,
        (a + 3 * b + 3 * c + d) / 8,
        (b + 2 * c + d) / 4,
        (c + d) / 2,
      ];
    });
    values.splice(longest + 2, 4, ...xs.flatMap((x, k) => [x, ys[k]]));
  }
  return values;
}

/** The chain that is `share` of the way from one to another. */
export function blendChains(from: number[], to: number[], share: number): number[] {
  const end = subdivide(to, from.length);
  return subdivide(from, to.length).map((value, i) => value + (end[i] - value) * share);
}
