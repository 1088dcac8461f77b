import { UndirectedGraph } from "graphology";

type Point = { x: number; y: number };

/** A square mesh whose nodes are "0", "1", ... by rows. */
export function meshEdges(side: number): [string, string][] {
  const edges: [string, string][] = [];
  for (let v = 0; v < side * side; v++) {
    if (v % side < side - 1) edges.push([`${v}`, `${v + 1}`]);
    if (v + side < side * side) edges.push([`${v}`, `${v + side}`]);
  }
  return edges;
}

/** A small directed graph with no cycle, whose nodes are "0" to "23". */
export const ARCS: [string, string][] = Array.from({ length: 23 }, (_, i) => i + 1).flatMap((v) =>
  [...new Set([v >> 1, v % 5 === 0 ? v - 4 : v >> 1])].map((u): [string, string] => [`${u}`, `${v}`]),
);

/** The edges that do not point along the flow. */
export function against(flow: string, at: Record<string, Point>, edges: string[][] = ARCS) {
  const [axis, sign] = { down: ["y", 1], up: ["y", -1], right: ["x", 1], left: ["x", -1] }[flow]!;
  return edges.filter(([u, v]) => !(sign * (at[v][axis] - at[u][axis]) > 10));
}

export function meshGraph(side: number) {
  const graph = new UndirectedGraph();
  for (const [source, target] of meshEdges(side)) graph.mergeEdge(source, target);
  return graph;
}

export function positionsOf(graph): Record<string, Point> {
  return Object.fromEntries(graph.mapNodes((key, { x, y }) => [key, { x, y }]));
}

export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The mean distance that the nodes of `before` have gone. */
export function movement(before: Record<string, Point>, after: Record<string, Point>) {
  return mean(Object.keys(before).flatMap((id) => (after[id] ? distance(before[id], after[id]) : [])));
}

/** The shorter diagonal of a drawn mesh over that of a flat one: about 1 if it is unfolded. */
export function unfolding(side: number, at: Record<string, Point>) {
  const edge = mean(meshEdges(side).map(([u, v]) => distance(at[u], at[v])));
  const last = side * side - 1;
  const diagonal = Math.min(distance(at[0], at[last]), distance(at[side - 1], at[last - side + 1]));
  return diagonal / (Math.SQRT2 * (side - 1) * edge);
}

/** A ring of 30 with chords. Drawn by its edges alone, it mixes the even nodes with the odd ones. */
export const TWO_TEAMS = Array.from({ length: 30 }, (_, i) =>
  [1, 8, 12].map((on) => [`${i}`, `${(i + on) % 30}`]),
).flat();
