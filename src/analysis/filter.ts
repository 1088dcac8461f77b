// Less of a snapshot: by attribute, weight, degree and neighbourhood.
import type { DiffSide } from "../graph/diff.ts";
import { createGraph, degree, type Graph } from "../graph/graph.ts";
import { getOwn } from "../graph/records.ts";
import type { Snapshot } from "../graph/types.ts";
import { withEdges } from "./edges.ts";
import { isRange, toNumber, weightOf, type Condition, type Filter, type Weight } from "./options.ts";

export function centresOf({ around = [] }: Filter): string[] {
  return [around].flat().map(String);
}

export function isFiltering(filter: Filter): boolean {
  const { where = {}, minWeight, minDegree = 0 } = filter;
  return minWeight !== undefined || minDegree + Object.keys(where).length + centresOf(filter).length > 0;
}

function meets(value: unknown, condition: Condition): boolean {
  if (!isRange(condition))
    return value !== undefined && [condition].flat().some((wanted) => String(wanted) === String(value));
  const { min, max } = condition;
  return toNumber(value) >= (min ?? -Infinity) && toNumber(value) <= (max ?? Infinity);
}

/** What passes the filter. An edge without a weight weighs 1. The result shares its attributes with the input. */
export function filterSnapshot(ids: string[], snapshot: DiffSide, filter: Filter, weight?: Weight): Snapshot {
  const { nodes, pairs, data } = snapshot;
  const { where = {}, minWeight, minDegree, hops = 1 } = filter;
  const centres = new Set(centresOf(filter));
  const names = Array.from(nodes, (node) => ids[node]);
  const kept = names.map(() => true);
  let edges = [...data.edges.keys()];
  const keepNodes = (test: (u: number) => unknown): void => {
    names.forEach((id, u) => (kept[u] &&= centres.has(id) || Boolean(test(u))));
    edges = edges.filter((e) => kept[pairs[2 * e]] && kept[pairs[2 * e + 1]]);
  };
  const remaining = (): Graph => {
    const ends = new Int32Array(2 * edges.length);
    for (let i = 0; i < ends.length; i++) ends[i] = pairs[2 * edges[i >> 1] + (i & 1)];
    return createGraph(nodes.length, ends);
  };

  for (const [name, condition] of Object.entries(where))
    keepNodes((u) => meets(getOwn(getOwn(data.nodeAttributes, names[u]), name), condition));
  if (minWeight !== undefined) {
    const before = remaining();
    edges = edges.filter((e) => weightOf(data, e, weight, 1) >= minWeight);
    const after = remaining();
    keepNodes((u) => degree(after, u) || !degree(before, u));
  }
  if (minDegree) {
    const graph = remaining();
    keepNodes((u) => degree(graph, u) >= minDegree);
  }
  if (centres.size > 0) {
    const { offsets, neighbours } = remaining();
    // A map visits what is added to it on the way, so this searches breadth first.
    const near = new Map(names.flatMap((id, u) => (centres.has(id) ? [[u, 0]] : [])));
    for (const [u, distance] of near) {
      if (distance === hops) break;
      for (const v of neighbours.subarray(offsets[u], offsets[u + 1]))
        if (!near.has(v)) near.set(v, distance + 1);
    }
    keepNodes((u) => near.has(u));
  }

  return { ...withEdges(data, edges), nodes: names.filter((_, u) => kept[u]) };
}
