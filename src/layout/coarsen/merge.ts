// What happens to edges, tracks and given positions when nodes are merged into groups.
import { gather, groupBy } from "../../graph/arrays.ts";
import { sortEdges, type WeightedEdges } from "../../graph/graph.ts";
import { allocate, copyOf, run, withScratch } from "../../graph/kernel.ts";
import { unset, type PartialDrawing } from "../level.ts";
import { findShortfall, linkInOrder } from "./nodes.kernel.ts";

/** The edges between groups, each the sum of those between their members. Nodes of group -1 are dropped. */
export function mergeEdges({ ends, weight }: WeightedEdges, group: Int32Array, count: number): WeightedEdges {
  return sortEdges(count, {
    ends: gather(group, ends, allocate(Int32Array, ends.length)),
    weight: copyOf(weight),
  });
}

/** Links groups into tracks, greedily by the number of original nodes that they share. */
export function linkByOverlap(
  { ends, weight }: WeightedEdges,
  count: number,
): { previous: Int32Array; next: Int32Array } {
  const [previous, next] = [unset(count), unset(count)];
  withScratch(() => {
    const shortfall = allocate(Int32Array, weight.length);
    const { items } = groupBy(shortfall, run(findShortfall, weight, weight.length, shortfall) + 1);
    run(linkInOrder, ends, items, items.length, previous, next);
  });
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

/** By parent: the group of its members if they agree, or else -1. */
export function mergeGroups(group: Int32Array, parent: Int32Array, count: number): Int32Array {
  const UNSEEN = -2;
  const merged = allocate(Int32Array, count).fill(UNSEEN);
  for (let v = 0; v < group.length; v++) {
    const p = parent[v];
    if (p >= 0) merged[p] = merged[p] === UNSEEN || merged[p] === group[v] ? group[v] : -1;
  }
  return merged;
}
