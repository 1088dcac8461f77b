import { applyMotion } from "../../graph/fit.ts";
import { norm } from "../../graph/math.ts";
import type { Lineages } from "../change/lineages.ts";

/** Turns the drawing so that its largest lineage lies along the x axis, as screens do, about the origin. */
export function layFlat({ of }: Lineages, position: Float64Array): void {
  let [count, x, y, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
  for (let v = 0; v < of.length; v++) {
    if (of[v] !== 0) continue;
    count++;
    x += position[2 * v];
    y += position[2 * v + 1];
    xx += position[2 * v] * position[2 * v];
    xy += position[2 * v] * position[2 * v + 1];
    yy += position[2 * v + 1] * position[2 * v + 1];
  }
  if (count === 0) return;
  // The principal axis lies at half the angle of (a, b), so it halves that between (a, b) and the x axis.
  const [a, b] = [xx - yy - (x * x - y * y) / count, 2 * (xy - (x * y) / count)];
  const length = norm(a + norm(a, b), b);
  const [cos, sin] = length > 0 ? [(a + norm(a, b)) / length, b / length] : a < 0 ? [0, 1] : [1, 0];
  const [dx, dy] = [-(cos * x + sin * y) / count, (sin * x - cos * y) / count];
  applyMotion({ xx: cos, xy: sin, yx: -sin, yy: cos, dx, dy }, position);
}
