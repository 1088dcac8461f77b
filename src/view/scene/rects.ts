// Rectangles with their sides along the axes.
import type { Rect } from "./camera.ts";

/** The rect around these nodes. That around none has no size. */
export function boundsOfNodes(xy: Float64Array, nodes: Iterable<number>): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const i of nodes) {
    left = Math.min(left, xy[2 * i]);
    right = Math.max(right, xy[2 * i]);
    top = Math.min(top, xy[2 * i + 1]);
    bottom = Math.max(bottom, xy[2 * i + 1]);
  }
  return left > right
    ? { left: 0, top: 0, width: 0, height: 0 }
    : { left, top, width: right - left, height: bottom - top };
}

export function around(a: Rect, b: Rect): Rect {
  const [left, top] = [Math.min(a.left, b.left), Math.min(a.top, b.top)];
  const width = Math.max(a.left + a.width, b.left + b.width) - left;
  return { left, top, width, height: Math.max(a.top + a.height, b.top + b.height) - top };
}

export function widened({ left, top, width, height }: Rect, x: number, y: number): Rect {
  return { left: left - x, top: top - y, width: width + 2 * x, height: height + 2 * y };
}

export function contains(outer: Rect, { left, top, width, height }: Rect): boolean {
  return (
    left >= outer.left &&
    top >= outer.top &&
    left + width <= outer.left + outer.width &&
    top + height <= outer.top + outer.height
  );
}
