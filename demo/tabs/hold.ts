// A layout with one new pin would turn or slide as a whole to meet it. So all that lies far from the dragged
// node is held where it was, snapshot by snapshot, and only its surroundings are drawn again.
import type { Graph } from "../../src/graph/graph.ts";
import { getOwn, setOwn } from "../../src/graph/records.ts";
import { indexSequence } from "../../src/graph/sequence.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";
import type { Attributes, Layout, Snapshot } from "../../src/graph/types.ts";
import type { Drag } from "../state.ts";

/** The share of a snapshot's nodes that may follow. With fewer the drawing tears; with more it slides. */
const FOLLOWERS = 0.15;

/** The node, its neighbours, and further whole rings around it while they stay within the share. */
function surroundings({ order, offsets, neighbours }: Graph, node: number): Set<number> {
  const found = new Set([node]);
  for (let ring = [node]; ring.length > 0;) {
    const next = new Set(ring.flatMap((u) => [...neighbours.subarray(offsets[u], offsets[u + 1])]));
    ring = [...next].filter((v) => !found.has(v));
    if (found.size > 1 && found.size + ring.length > FOLLOWERS * order) break;
    for (const v of ring) found.add(v);
  }
  return found;
}

/** The snapshots of the drawing in which the drag was made, with `fx` and `fy` on the nodes that stay. */
export function holdTheRest({ id, layout }: Drag, pinned: string[]): Snapshot[] {
  const snapshots = toSnapshots(layout);
  const { ids, snapshots: indexed } = indexSequence(snapshots);
  const track = ids.indexOf(id);
  return indexed.map(({ nodes, graph }, t) => {
    const node = nodes.indexOf(track);
    const free = node < 0 ? new Set() : surroundings(graph, node);
    // Labels and clusters stay, since a diagram's boxes and routes depend on them.
    const nodeAttributes: Record<string, Attributes> = { ...snapshots[t].nodeAttributes };
    nodes.forEach((other, u) => {
      const { x, y } = layout.snapshots[t].positions[ids[other]];
      if (!free.has(u) && !pinned.includes(ids[other]))
        setOwn(nodeAttributes, ids[other], { ...getOwn(nodeAttributes, ids[other]), fx: x, fy: y });
    });
    return { ...snapshots[t], nodeAttributes };
  });
}

/** The drawing in which the drag was made, with the positions and routes of `redrawn`. */
export function release({ layout }: Drag, redrawn: Layout): Layout {
  const snapshots = layout.snapshots.map((old, t) => {
    const { positions, routes } = redrawn.snapshots[t];
    return { ...old, positions, routes };
  });
  return { ...layout, snapshots };
}
