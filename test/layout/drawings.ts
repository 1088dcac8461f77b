// Small graphs, and ways to look at their drawings.
import type { LayoutSnapshot, Point } from "../../src/entries/index.ts";

export type Edges = [string, string][];

const times = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

export const path = (nodes: number, name = ""): Edges =>
  times(nodes - 1, (i) => [`${name}${i}`, `${name}${i + 1}`]);

export const star = (leaves: number): Edges => times(leaves, (i) => ["hub", `${i}`]);

export const clique = (nodes: number, name = ""): Edges =>
  times(nodes, (i) => times(i, (j): [string, string] => [`${name}${j}`, `${name}${i}`])).flat();

/** Nodes are named "x,y". */
export function grid(width: number, height = width, name = ""): Edges {
  const edges: Edges = [];
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      if (x > 0) edges.push([`${name}${x - 1},${y}`, `${name}${x},${y}`]);
      if (y > 0) edges.push([`${name}${x},${y - 1}`, `${name}${x},${y}`]);
    }
  }
  return edges;
}

export const without = (edges: Edges, node: string): Edges => edges.filter((edge) => !edge.includes(node));

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export function centre(points: Point[]): Point {
  return { x: mean(points.map(({ x }) => x)), y: mean(points.map(({ y }) => y)) };
}

export function edgeLength({ edges, positions }: LayoutSnapshot): number {
  return mean(edges.map(([u, v]) => distance(positions[u], positions[v])));
}

export function pointsOf({ positions }: LayoutSnapshot, prefix = ""): Point[] {
  return Object.entries(positions).flatMap(([id, point]) => (id.startsWith(prefix) ? [point] : []));
}

/** The least distance between two different points, one from each list. */
export function leastDistance(first: Point[], second = first): number {
  let least = Infinity;
  for (const a of first) for (const b of second) if (a !== b) least = Math.min(least, distance(a, b));
  return least;
}

/** Whether some line has the two sets on its two sides. */
export function areSeparable(first: Point[], second: Point[]): boolean {
  return times(360, (degree) => (degree * Math.PI) / 180).some((angle) => {
    const along = ({ x, y }: Point) => x * Math.cos(angle) + y * Math.sin(angle);
    return Math.max(...first.map(along)) < Math.min(...second.map(along));
  });
}

export function isFinite(snapshot: LayoutSnapshot): boolean {
  return pointsOf(snapshot).every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y));
}

export function moves(
  before: LayoutSnapshot,
  after: LayoutSnapshot,
  ids = Object.keys(before.positions),
): number[] {
  return ids
    .filter((id) => id in after.positions)
    .map((id) => distance(before.positions[id], after.positions[id]));
}
