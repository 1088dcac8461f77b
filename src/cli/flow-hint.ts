import { edgeCount } from "../graph/compact.ts";
import type { Snapshot } from "../graph/types.ts";

/** Kahn's algorithm: in an acyclic graph, removing nodes that no edge enters removes every edge. */
export function isAcyclic({ edges }: Pick<Snapshot, "edges">): boolean {
  const nodes = new Map<string, { entering: number; targets: string[] }>();
  for (const edge of edges) {
    for (const id of edge) if (!nodes.has(id)) nodes.set(id, { entering: 0, targets: [] });
    nodes.get(edge[0])!.targets.push(edge[1]);
    nodes.get(edge[1])!.entering++;
  }
  const removed = [...nodes.values()].filter(({ entering }) => entering === 0);
  for (const { targets } of removed) {
    for (const id of targets) if (--nodes.get(id)!.entering === 0) removed.push(nodes.get(id)!);
  }
  return removed.length === nodes.size;
}

/** Past this many edges nobody follows single arrows, and looking would cost time and memory. */
const MOST_EDGES = 200_000;

/** Suggests --flow on standard error, if it is not given and every snapshot is directed and acyclic. */
export function hintAtFlow(snapshots: readonly Snapshot[], flags: { flow?: string; quiet?: boolean }): void {
  if (flags.flow || flags.quiet) return;
  const linked = snapshots.filter((snapshot) => edgeCount(snapshot) > 0);
  const suits = linked.every((snapshot) => snapshot.directed === true && edgeCount(snapshot) <= MOST_EDGES);
  if (linked.length > 0 && suits && linked.every(isAcyclic))
    process.stderr.write("The graph is directed and has no cycle; --flow down draws it in layers.\n");
}
