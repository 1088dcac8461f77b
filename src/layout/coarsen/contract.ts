import { gather } from "../../graph/arrays.ts";
import { fromSortedEdges } from "../../graph/graph.ts";
import { allocate, copyOf, run } from "../../graph/kernel.ts";
import { linkEdges, unset, type Level } from "../level.ts";
import { linkByOverlap, mergeEdges, mergeGroups, mergePoints } from "./merge.ts";
import { inheritKeys, numberParents, sumMembers } from "./nodes.kernel.ts";

/**
 * Builds the level above by merging each node with its mate, and sets `fine.parent`. A component that is
 * down to one node ends here. Coarse nodes keep the order of their members, and so their place in the cache.
 */
export function contract(fine: Level, mate: Int32Array): Level {
  const { order } = fine.graph;
  const { parent } = fine;
  const madeBefore = allocate(Int32Array, order + 1);
  run(numberParents, fine, mate, madeBefore);
  const count = madeBefore[order];
  const [size, key] = [0, 0].map(() => allocate(Int32Array, count));
  run(sumMembers, fine, size, key);
  const overlaps = mergeEdges(fine.overlaps, parent, count);
  const { previous, next } = linkByOverlap(overlaps, count);
  run(inheritKeys, previous, count, key);

  const edges = mergeEdges({ ends: fine.graph.ends, weight: fine.weight }, parent, count);
  const graph = fromSortedEdges(count, edges.ends);
  return {
    graph,
    weight: edges.weight,
    snapshotStarts: copyOf(gather(madeBefore, fine.snapshotStarts)),
    componentStarts: copyOf(gather(madeBefore, fine.componentStarts).filter((p, c, all) => p !== all[c - 1])),
    size,
    key,
    group: fine.group && mergeGroups(fine.group, parent, count),
    previousEdge: linkEdges(graph, previous),
    overlaps,
    previous,
    next,
    pins: fine.pins && mergePoints(fine.pins, parent, count),
    anchors: fine.anchors && mergePoints(fine.anchors, parent, count),
    parent: unset(count),
  };
}
