import { gather, setPlaces } from "../../graph/arrays.ts";
import { findComponents } from "../../graph/components.ts";
import { blankEdges, fromSortedEdges, sortEdges, type Graph } from "../../graph/graph.ts";
import { allocate } from "../../graph/kernel.ts";
import type { PreparedSnapshot } from "./snapshot.ts";

/** A snapshot with each component's nodes numbered breadth first, so that neighbours are near in memory. */
export interface Renumbered {
  /** By node: the one that it was. */
  readonly items: Int32Array;
  /** By component: its first node. */
  readonly starts: Int32Array;
  readonly graph: Graph;
  /** By edge: as given, or 1. */
  readonly weight: Float32Array;
}

export function renumber({ graph, weight }: PreparedSnapshot): Renumbered {
  const components = findComponents(graph);
  const edges = blankEdges(graph.size);
  gather(setPlaces(components.items, allocate(Int32Array, graph.order)), graph.ends, edges.ends);
  edges.weight.fill(1).set(weight ?? []);
  sortEdges(graph.order, edges);
  return { ...components, graph: fromSortedEdges(graph.order, edges.ends), weight: edges.weight };
}
