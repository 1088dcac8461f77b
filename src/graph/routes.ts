// Routes: chains of cubic Bézier curves, which the layout makes and pictures paint.
import type { NodeBox, Point, Route } from "./types.ts";

/** An end may be off its box's border by this share of the box's size, for rounding. */
const TOLERANCE = 0.005;

/**
 * Whether a value is a route that begins on the border of one box, and ends on that of another. A stored one may have been
 * edited, or its nodes dragged since.
 */
export function isRouteBetween(
  route: unknown,
  source: Point & NodeBox,
  target: Point & NodeBox,
): route is Route {
  if (!Array.isArray(route) || route.length < 8 || route.length % 6 !== 2 || !route.every(Number.isFinite))
    return false;
  const isOnBorder = (i: number, { x, y, width, height }: Point & NodeBox): boolean => {
    const outside = Math.max(Math.abs(route[i] - x) - width / 2, Math.abs(route[i + 1] - y) - height / 2);
    return Math.abs(outside) <= Math.max(0.02, TOLERANCE * Math.min(width, height));
  };
  return isOnBorder(0, source) && isOnBorder(route.length - 2, target);
}

/** The same line, from its other end. */
export function reversed(route: Route): Route {
  return route.map((_, i) => route[route.length - 2 - i + 2 * (i & 1)]);
}

/** One coordinate of the point at t, from 0 to 1, on the curve that has it first at `route[i]`. */
export function curveAt(route: Route, i: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * route[i] + 3 * t * route[i + 2]) + t * t * (3 * s * route[i + 4] + t * route[i + 6]);
}
