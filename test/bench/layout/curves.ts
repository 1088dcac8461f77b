// Figures of edges as they are drawn.
import type { Point } from "../../../src/graph/types.ts";

/** How often the lines cross one another. Each is a list of points. */
export function countCrossings(lines: Point[][]): number {
  const side = (a: Point, b: Point, c: Point): number =>
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const pieces = lines
    .flatMap((points, line) =>
      points.slice(1).map((to, i) => ({ line, from: points[i], to, left: Math.min(points[i].x, to.x) })),
    )
    .sort((a, b) => a.left - b.left);
  let count = 0;
  pieces.forEach(({ line, from, to }, i) => {
    for (let j = i + 1; j < pieces.length && pieces[j].left <= Math.max(from.x, to.x); j++) {
      const other = pieces[j];
      const parts = side(from, to, other.from) * side(from, to, other.to) < 0;
      if (
        parts &&
        other.line !== line &&
        side(other.from, other.to, from) * side(other.from, other.to, to) < 0
      )
        count++;
    }
  });
  return count;
}
