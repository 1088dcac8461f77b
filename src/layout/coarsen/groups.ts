import { blankEdges, fromSortedEdges } from "../../graph/graph.ts";
import { linkEdges, type Level } from "../level.ts";

/** A level would hardly shrink with fewer edges to match than this share of its nodes. */
const LEAST_INSIDE = 0.1;

/**
 * What is to be matched of a level: only the edges inside groups, while enough of those are left. So each group becomes one
 * node, and has room of its own from there down.
 */
export function withinGroups(level: Level): Level {
  const { graph, group } = level;
  if (!group) return level;
  const { ends, weight } = blankEdges(graph.size);
  let size = 0;
  for (let e = 0; e < graph.size; e++) {
    const [u, v] = [graph.ends[2 * e], graph.ends[2 * e + 1]];
    if (group[u] < 0 || group[u] !== group[v]) continue;
    ends[2 * size] = u;
    ends[2 * size + 1] = v;
    weight[size++] = level.weight[e];
  }
  if (size < LEAST_INSIDE * graph.order) return level;
  const inside = fromSortedEdges(graph.order, ends.subarray(0, 2 * size));
  return {
    ...level,
    graph: inside,
    weight: weight.subarray(0, size),
    previousEdge: linkEdges(inside, level.previous),
  };
}
