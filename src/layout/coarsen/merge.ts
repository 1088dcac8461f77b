// What happens to edges, tracks and given positions when nodes are merged into groups.
import { groupBy } from "../../graph/arrays.ts";
import { kernel } from "../kernel/kernel.ts";
import type { PartialDrawing, WeightedEdges } from "../level.ts";

/** The edges between groups, each the sum of those between their members. Nodes of group -1 are dropped. */
export function mergeEdges({ ends, weight }: WeightedEdges, group: Int32Array, count: number): WeightedEdges {
  const size = weight.length;
  const [merged, spare] = [0, 1].map(() => ({
    size,
    ends: new Int32Array(2 * size),
    weight: new Float32Array(size),
  }));
  const left =
    size &&
    kernel.mergeEdgeList({ size, ends, weight }, group, count, merged, spare, new Int32Array(count + 1));
  return { ends: merged.ends.slice(0, 2 * left), weight: merged.weight.slice(0, left) };
}

/** Links groups into tracks, greedily by the number of original nodes that they share. */
export function linkByOverlap(
  { ends, weight }: WeightedEdges,
  count: number,
): { previous: Int32Array; next: Int32Array } {
  let most = 0;
  for (let e = 0; e < weight.length; e++) most = Math.max(most, weight[e]);
  const shortfall = new Int32Array(weight.length);
  for (let e = 0; e < weight.length; e++) shortfall[e] = most - weight[e];
  const { items } = groupBy(shortfall, most + 1);
  const previous = new Int32Array(count).fill(-1);
  const next = new Int32Array(count).fill(-1);
  for (let i = 0; i < items.length; i++) {
    const earlier = ends[2 * items[i]];
    const later = ends[2 * items[i] + 1];
    if (next[earlier] >= 0 || previous[later] >= 0) continue;
    next[earlier] = later;
    previous[later] = earlier;
  }
  return { previous, next };
}

export function mergePoints(given: PartialDrawing, group: Int32Array, groups: number): PartialDrawing {
  const points = new Float64Array(2 * groups);
  const count = new Int32Array(groups);
  for (let v = 0; v < group.length; v++) {
    const g = group[v];
    if (g < 0 || given.count[v] === 0) continue;
    count[g] += given.count[v];
    const share = given.count[v] / count[g];
    points[2 * g] += share * (given.points[2 * v] - points[2 * g]);
    points[2 * g + 1] += share * (given.points[2 * v + 1] - points[2 * g + 1]);
  }
  return { points, count };
}
