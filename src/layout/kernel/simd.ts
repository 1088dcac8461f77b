// The innermost loops, in single precision. assembly/simd.ts has their vector twins, and these round as those do.
import type { int } from "../../graph/kernel.ts";

const round = Math.fround;

/**
 * The repulsion on the eight sources from `first` on, from the `count` that are in `list`: the sum of
 * charge × offset / (s × √(s + knee)), with s = distance² + softening. A source is x, y, charge and softening.
 */
export function sumRepulsion(
  sources: Float32Array,
  first: int,
  list: Int32Array,
  count: int,
  knee: number,
  forces: Float32Array,
): void {
  for (let target = first; target < first + 8; target++) {
    let fx = 0;
    let fy = 0;
    for (let entry = 0; entry < count; entry++) {
      const source = 4 * list[entry];
      const dx = round(sources[4 * target] - sources[source]);
      const dy = round(sources[4 * target + 1] - sources[source + 1]);
      const s = round(round(round(dx * dx) + round(dy * dy)) + sources[source + 3]);
      const push = round(sources[source + 2] / round(s * round(Math.sqrt(round(s + round(knee))))));
      fx = round(fx + round(dx * push));
      fy = round(fy + round(dy * push));
    }
    forces[2 * target] = fx;
    forces[2 * target + 1] = fy;
  }
}

export function swapSources(sources: Float32Array, a: int, b: int): void {
  for (let field = 0; field < 4; field++) {
    const value = sources[4 * a + field];
    sources[4 * a + field] = sources[4 * b + field];
    sources[4 * b + field] = value;
  }
}

/**
 * Adds to `forces` the pull of one pivot on `count` points: that of a spring as long as their
 * `distance`, and of stiffness 1 / (distance² + softening). It may go on to the next multiple of four.
 */
export function sumPivot(
  points: Float32Array,
  pivot: int,
  distance: Float32Array,
  softening: number,
  count: int,
  forces: Float32Array,
): void {
  for (let v = 0; v < count; v++) {
    const dx = round(points[2 * v] - points[2 * pivot]);
    const dy = round(points[2 * v + 1] - points[2 * pivot + 1]);
    const drawn = round(Math.sqrt(round(round(round(dx * dx) + round(dy * dy)) + round(1e-12))));
    const d = distance[v];
    const push = round(round(d - drawn) / round(drawn * round(round(d * d) + round(softening))));
    forces[2 * v] += round(dx * push);
    forces[2 * v + 1] += round(dy * push);
  }
}
