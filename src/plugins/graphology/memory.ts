import type { AbstractGraph } from "graphology-types";
import { isPoint } from "../../graph/records.ts";
import type { Layout } from "../../graph/types.ts";
import type { LayoutOptions } from "../../layout/options.ts";
import { resume, type Memory } from "../memory.ts";

const memories = new WeakMap<AbstractGraph, Memory>();

export function remember(graph: AbstractGraph, saved: Layout, options: LayoutOptions): void {
  memories.set(graph, { saved, options });
}

/** The layout that the graph's next drawing goes on from, if any. */
export function recall(graph: AbstractGraph, options: LayoutOptions): Layout | undefined {
  return resume(memories.get(graph), options, (key) => {
    const attributes: unknown = graph.hasNode(key) && graph.getNodeAttributes(key);
    return isPoint(attributes) ? attributes : undefined;
  });
}
