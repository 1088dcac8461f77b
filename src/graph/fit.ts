// The best turn, mirror and shift of one drawing onto another (orthogonal Procrustes in the plane).
import { norm } from "./math.ts";

/** Points as x0, y0, x1, y1, ... */
export type Coordinates = Float32Array | Float64Array;

/** Takes (x, y) to (xx·x + xy·y + dx, yx·x + yy·y + dy). Distances are kept. */
export interface Motion {
  xx: number;
  xy: number;
  yx: number;
  yy: number;
  dx: number;
  dy: number;
}

/** A mirror must fit better by this factor. Points in a line fit both ways, and rounding must not choose. */
const MIRROR_MARGIN = 1 + 1e-6;

/**
 * The motion that brings each point i of `points` nearest to point `partners[i]` of `target`, by least
 * squares. Points whose partner is negative are ignored; with none left, nothing moves.
 */
export function fitMotion(
  points: Coordinates,
  target: Coordinates,
  partners: ArrayLike<number>,
  weights?: ArrayLike<number>,
  mayMirror = true,
): Motion {
  let [total, px, py, qx, qy] = [0, 0, 0, 0, 0];
  for (let i = 0; i < partners.length; i++) {
    const j = partners[i];
    if (j < 0) continue;
    const weight = weights ? weights[i] : 1;
    total += weight;
    px += weight * points[2 * i];
    py += weight * points[2 * i + 1];
    qx += weight * target[2 * j];
    qy += weight * target[2 * j + 1];
  }
  if (total === 0) return { xx: 1, xy: 0, yx: 0, yy: 1, dx: 0, dy: 0 };
  [px, py, qx, qy] = [px / total, py / total, qx / total, qy / total];

  // The covariance of the target's axes (first letter) with the points' (second letter).
  let [sxx, sxy, syx, syy] = [0, 0, 0, 0];
  for (let i = 0; i < partners.length; i++) {
    const j = partners[i];
    if (j < 0) continue;
    const weight = weights ? weights[i] : 1;
    const x = weight * (points[2 * i] - px);
    const y = weight * (points[2 * i + 1] - py);
    sxx += (target[2 * j] - qx) * x;
    sxy += (target[2 * j] - qx) * y;
    syx += (target[2 * j + 1] - qy) * x;
    syy += (target[2 * j + 1] - qy) * y;
  }

  // With y scaled by m = ±1, the best turn points along (sxx + m·syy, syx − m·sxy), and the longer fits better.
  const gain = (m: number): number => norm(sxx + m * syy, syx - m * sxy);
  const m = mayMirror && gain(-1) > MIRROR_MARGIN * gain(1) ? -1 : 1;
  const length = gain(m);
  const cos = length > 0 ? (sxx + m * syy) / length : 1;
  const sin = length > 0 ? (syx - m * sxy) / length : 0;
  const [xx, xy, yx, yy] = [cos, -m * sin, sin, m * cos];
  return { xx, xy, yx, yy, dx: qx - xx * px - xy * py, dy: qy - yx * px - yy * py };
}

/** Moves `points` in place. */
export function applyMotion({ xx, xy, yx, yy, dx, dy }: Motion, points: Coordinates): void {
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i];
    const y = points[i + 1];
    points[i] = xx * x + xy * y + dx;
    points[i + 1] = yx * x + yy * y + dy;
  }
}
