import { range } from "../graph/arrays.ts";
import type { Graph } from "../graph/graph.ts";
import { correspondence } from "../graph/sequence.ts";
import type { Drawing } from "./drawing.ts";

/** Two consecutive drawings. The lists of nodes are in the numbering of the first. */
export interface Transition {
  before: Drawing;
  after: Drawing;
  /** By node of `before`: the same node in `after`, or -1. */
  next: Int32Array;
  /** The nodes that are in both. */
  kept: Int32Array;
  /** Those of them whose neighbours are the same in both. */
  untouched: Int32Array;
}

export function toTransitions(drawings: readonly Drawing[]): Transition[] {
  return drawings.slice(1).map((after, t) => {
    const before = drawings[t];
    const next = correspondence(before, after);
    const kept = range(next.length).filter((u) => next[u] >= 0);
    const untouched = kept.filter((u) => keepsNeighbours(before.graph, after.graph, next, u));
    return { before, after, next, kept, untouched };
  });
}

/** Both snapshots number their nodes in the order of the ids, so equal rows are in the same order. */
function keepsNeighbours(before: Graph, after: Graph, next: Int32Array, u: number): boolean {
  let other = after.offsets[next[u]];
  const end = after.offsets[next[u] + 1];
  for (let slot = before.offsets[u]; slot < before.offsets[u + 1]; slot++) {
    if (other === end || next[before.neighbours[slot]] !== after.neighbours[other++]) return false;
  }
  return other === end;
}
