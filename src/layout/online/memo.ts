import type { Graph } from "../../graph/graph.ts";
import type { Renumbered } from "../prepare/renumber.ts";

/**
 * Online, each snapshot takes part in two steps, and this is what the second need not work out again. It follows from the
 * snapshot alone, so a layout that is resumed without it goes on in the same way.
 */
export interface Memo {
  renumbered?: Renumbered;
  /** The rows of its pivots, if it has no weights. */
  distance?: Float32Array;
}

const memos = new WeakMap<Graph, Memo>();

export function memoOf({ graph }: { graph: Graph }): Memo {
  if (!memos.has(graph)) memos.set(graph, {});
  return memos.get(graph)!;
}
