import type { SnapshotData } from "../graph/types.ts";

/** The snapshot with only these of its edges. */
export function withEdges<T extends SnapshotData>(data: T, edges: number[]): T {
  const pick = <Value>(values: Value[]): Value[] => edges.map((e) => values[e]);
  const { directed, edgeAttributes } = data;
  return {
    ...data,
    edges: pick(data.edges),
    directed: Array.isArray(directed) ? pick(directed) : directed,
    edgeAttributes: edgeAttributes && pick(edgeAttributes),
  };
}
