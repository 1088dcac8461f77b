import type { Graph } from "../../graph/graph.ts";
import type { Renumbered } from "../prepare/renumber.ts";
import type { Lags } from "./lags.ts";

/**
 * Online, each snapshot takes part in two steps, and this is what the second need not work out again. It follows from the
 * snapshot alone, so a layout that is resumed without it goes on in the same way.
 */
export interface Memo {
  renumbered?: Renumbered;
  /** The rows of its pivots, if it has no weights. */
  distance?: Float32Array;
}

/** What an online step has of the one before, and leaves for the next. Each list is for the earlier and the later snapshot. */
export interface Past {
  readonly memos: Memo[];
  readonly lags: Lags[];
}

const memos = new WeakMap<Graph, Memo>();

export function memoOf({ graph }: { graph: Graph }): Memo {
  if (!memos.has(graph)) memos.set(graph, {});
  return memos.get(graph)!;
}
