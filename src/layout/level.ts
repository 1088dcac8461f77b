import { blankEdges, type Graph, type WeightedEdges } from "../graph/graph.ts";
import { allocate, run, runSplit } from "../graph/kernel.ts";
import type { LinkedSnapshots } from "../matching/sweep.ts";
import { findPreviousEdges } from "./coarsen/edges.kernel.ts";
import { listTracks } from "./coarsen/nodes.kernel.ts";

/** Given positions for some nodes. */
export interface PartialDrawing {
  /** x0, y0, x1, y1, ... */
  readonly points: Float64Array;
  /** By node: the number of original nodes whose positions its point averages. 0 if it has none. */
  readonly count: Int32Array;
}

/**
 * One level of the hierarchy, for all snapshots at once: they lie side by side in one graph, so a node
 * has a copy for each snapshot that holds it. The copies form its track.
 *
 *     snapshot 0          snapshot 1          snapshot 2
 *   | a b c | d e |     | a b | c d e |     | a b c |        components are ranges too
 *     └────── next ─────▶ └────── next ─────▶                a track may skip snapshots
 */
export interface Level extends LinkedSnapshots {
  /** Component c has the nodes from `componentStarts[c]` up to `componentStarts[c + 1]`. */
  readonly componentStarts: Int32Array;
  /** By edge: how hard it pulls. */
  readonly weight: Float32Array;
  /** By node: how many original nodes it holds, and so how hard it repels. */
  readonly size: Int32Array;
  /** By node: the source of its randomness, the same along a track. */
  readonly key: Int32Array;
  /** Joins nodes of different snapshots, weighted by the original nodes that they share. */
  readonly overlaps: WeightedEdges;
  readonly pins?: PartialDrawing;
  /** Start positions or, online, the positions in the drawing before. */
  readonly anchors?: PartialDrawing;
  /** By node, if groups are drawn together: the group of all its members, or -1. */
  readonly group?: Int32Array;
  /** By node: its node in the level above, or -1. It is filled in when that level is built. */
  readonly parent: Int32Array;
}

/** A link for each of `length` nodes, with -1 for none. */
export const unset = (length: number): Int32Array => allocate(Int32Array, length).fill(-1);

export function linkEdges(graph: Graph, previous: Int32Array): Int32Array {
  const previousEdge = allocate(Int32Array, graph.size);
  runSplit(findPreviousEdges, graph.size, graph, previous, previousEdge);
  return previousEdge;
}

/** The fields of a level that follow from its tracks, where each node overlaps only with its own copies. */
export function tracksOf(
  graph: Graph,
  previous: Int32Array,
): Pick<Level, "previous" | "next" | "previousEdge" | "overlaps"> {
  const next = unset(graph.order);
  const room = blankEdges(graph.order);
  const size = run(listTracks, previous, graph.order, next, room);
  const overlaps = { ends: room.ends.subarray(0, 2 * size), weight: room.weight.subarray(0, size) };
  return { previous, next, previousEdge: linkEdges(graph, previous), overlaps };
}

/** By item: the index of the range that holds it. */
export function rangeOf(starts: Int32Array): Int32Array {
  const index = allocate(Int32Array, starts[starts.length - 1]);
  for (let r = 0; r + 1 < starts.length; r++) index.fill(r, starts[r], starts[r + 1]);
  return index;
}

export function hasPoints(given: PartialDrawing | undefined, from: number, to: number): boolean {
  for (let v = from; given && v < to; v++) if (given.count[v] > 0) return true;
  return false;
}

/** Pairs the nodes of a level, in `mate`. It must pair two in each component that has an edge. */
export type Matcher = (level: Level, affinity: Float32Array, mate: Int32Array, seed: number) => void;
