// What `groupBy` does to the finest level.
import { findComponents } from "../../graph/components.ts";
import { createGraph, findEdge, type Graph } from "../../graph/graph.ts";
import { unset } from "../level.ts";
import { BETWEEN } from "../tuning.ts";
import type { PreparedSnapshot } from "./snapshot.ts";

/** By node of the level: a number for its group, the same in all snapshots, or -1. */
export function numberGroups(
  inputs: readonly PreparedSnapshot[],
  copies: Int32Array[],
  order: number,
): Int32Array | undefined {
  const numbers = new Map<string, number>();
  const group = unset(inputs.some(({ groupNames }) => groupNames) ? order : 0);
  inputs.forEach(({ groupNames }, t) =>
    groupNames?.forEach((name, i) => {
      if (name) group[copies[t][i]] = numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
    }),
  );
  return numbers.size > 0 ? group : undefined;
}

/** Weakens the edges between groups. Their length in hops stays, so stress and upheaval still see the graph as it is. */
export function weakenBetween({ ends, size }: Graph, group: Int32Array, weight: Float32Array): void {
  for (let e = 0; e < size; e++) if (group[ends[2 * e]] !== group[ends[2 * e + 1]]) weight[e] *= BETWEEN;
}

/** A group's parts in other components would be packed anywhere. So each gets an unseen edge to its largest part. */
export function withGroupsTied(input: PreparedSnapshot): PreparedSnapshot {
  const { graph, groupNames, weight } = input;
  if (!groupNames) return input;
  const { starts, items } = findComponents(graph);
  const parts = new Map<string, { component: number; first: number; count: number }[]>();
  for (let component = 0; starts[component] < graph.order; component++) {
    for (const v of items.subarray(starts[component], starts[component + 1])) {
      const own = parts.get(groupNames[v]) ?? parts.set(groupNames[v], []).get(groupNames[v])!;
      if (own.at(-1)?.component !== component) own.push({ component, first: v, count: 0 });
      const part = own[own.length - 1];
      part.first = Math.min(part.first, v);
      part.count++;
    }
  }
  parts.delete("");
  const ties = [...parts.values()].flatMap((own) => {
    const [largest, ...others] = own.sort((a, b) => b.count - a.count);
    return others.flatMap(({ first }) => [first, largest.first]);
  });
  if (ties.length === 0) return input;
  const pairs = new Int32Array(graph.ends.length + ties.length);
  pairs.set(graph.ends);
  pairs.set(ties, graph.ends.length);
  const tied = createGraph(graph.order, pairs);
  const typical = weight?.toSorted()[graph.size >> 1] ?? 1;
  const weightOf = (e: number): number =>
    weight![findEdge(graph, tied.ends[2 * e], tied.ends[2 * e + 1])] ?? typical;
  return { ...input, graph: tied, weight: weight && new Float64Array(tied.size).map((_, e) => weightOf(e)) };
}
