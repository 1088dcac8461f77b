import type { TimedEdge } from "./history.ts";

/** A triangular lattice, numbered row by row, with odd rows half a step to the right. In each edge u < v. */
export function lattice(rows: number, columns: number): TimedEdge[] {
  const edges: TimedEdge[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const u = row * columns + column;
      if (column + 1 < columns) edges.push({ u, v: u + 1 });
      if (row + 1 === rows) continue;
      edges.push({ u, v: u + columns });
      const slant = row % 2 ? 1 : -1;
      if (column + slant >= 0 && column + slant < columns) edges.push({ u, v: u + columns + slant });
    }
  }
  return edges;
}
