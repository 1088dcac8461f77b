import type { Groups } from "./arrays.ts";
import { searchComponents, type Graph } from "./graph.kernel.ts";
import { allocate, run } from "./kernel.ts";

/** The connected components, in the order of their least nodes; each lists its nodes breadth first. */
export function findComponents(graph: Graph): Groups {
  const [starts, items] = [0, 0].map(() => allocate(Int32Array, graph.order + 1));
  const count = run(searchComponents, graph, starts, items, allocate(Uint8Array, graph.order));
  return { starts: starts.subarray(0, count + 1), items: items.subarray(0, -1) };
}
