import { degree, fromSortedEdges } from "../../graph/graph.ts";
import { mix } from "../../graph/random.ts";
import { linkEdges, type Level } from "../level.ts";
import { linkByOverlap, mergeEdges, mergePoints } from "./merge.ts";

/**
 * Builds the level above by merging each node with its mate, and sets `fine.parent`. A component that is
 * down to one node ends here. Coarse nodes keep the order of their members, and so their place in the cache.
 */
export function contract(fine: Level, mate: Int32Array): Level {
  const { order } = fine.graph;
  const { parent } = fine;
  const createdBefore = new Int32Array(order + 1);
  let count = 0;
  for (let v = 0; v < order; v++) {
    if (mate[v] >= 0 && mate[v] < v) parent[v] = parent[mate[v]];
    else if (degree(fine.graph, v) > 0) parent[v] = count++;
    createdBefore[v + 1] = count;
  }

  const size = new Int32Array(count);
  const key = new Int32Array(count);
  for (let v = 0; v < order; v++) {
    const p = parent[v];
    if (p < 0) continue;
    size[p] += fine.size[v];
    key[p] += mix(fine.key[v], 1);
  }
  const heights = fine.heights && new Float64Array(count);
  fine.heights?.forEach(
    (height, v) => parent[v] >= 0 && (heights![parent[v]] += (height * fine.size[v]) / size[parent[v]]),
  );
  const overlaps = mergeEdges(fine.overlaps, parent, count);
  const { previous, next } = linkByOverlap(overlaps, count);
  for (let p = 0; p < count; p++) if (previous[p] >= 0) key[p] = key[previous[p]];

  const edges = mergeEdges({ ends: fine.graph.ends, weight: fine.weight }, parent, count);
  const graph = fromSortedEdges(count, edges.ends);
  return {
    graph,
    weight: edges.weight,
    snapshotStarts: fine.snapshotStarts.map((v) => createdBefore[v]),
    componentStarts: fine.componentStarts
      .map((v) => createdBefore[v])
      .filter((p, c, all) => p !== all[c - 1]),
    size,
    key,
    heights,
    previousEdge: linkEdges(graph, previous),
    overlaps,
    previous,
    next,
    pins: fine.pins && mergePoints(fine.pins, parent, count),
    anchors: fine.anchors && mergePoints(fine.anchors, parent, count),
    parent: new Int32Array(count).fill(-1),
  };
}
