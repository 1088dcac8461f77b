// The part of a scene that passes a filter.
import { filterSnapshot } from "../../../analysis/filter.ts";
import type { Filter } from "../../../analysis/options.ts";
import type { Diff, Pairing } from "../../../graph/diff.ts";
import { findEdge } from "../../../graph/graph.ts";
import { setOwn } from "../../../graph/records.ts";
import type { Layout, Positions } from "../../../graph/types.ts";
import { Scene } from "../../scene/scene.ts";

export class FilteredScene extends Scene {
  private readonly whole: Scene;
  private readonly differences: Diff[] = [];

  /** `whole` is the scene of `layout`. */
  constructor(whole: Scene, layout: Layout, filter: Filter, weight: string) {
    const snapshots = whole.snapshots.map((snapshot, t) => {
      // The scene's positions, and not the layout's, have the nodes that were dragged.
      const { nodes, xy } = snapshot;
      const positions: Positions = {};
      nodes.forEach((track, i) => setOwn(positions, whole.ids[track], { x: xy[2 * i], y: xy[2 * i + 1] }));
      return { ...layout.snapshots[t], ...filterSnapshot(whole.ids, snapshot, filter, weight), positions };
    });
    super({ ...layout, snapshots });
    this.whole = whole;
  }

  /** What only begins or ceases to pass the filter was not added or removed: it is kept, or left out. */
  override diff(t: number): Diff {
    if (this.differences[t]) return this.differences[t];
    const { whole } = this;
    const { nodes, edges } = super.diff(t);
    const times = [Math.max(0, t - 1), t];
    /** By side, and by node there: the same node on the other side in the whole, or -1. */
    const across = times.map((own, side) =>
      this.snapshots[own].nodes.map((track) => whole.node(times[1 - side], whole.track(this.ids[track]))),
    );
    const shownNodes = amend(
      nodes,
      (side, i) => across[side][i] >= 0,
      () => true,
    );
    const wasShown = new Set(shownNodes.before);
    const ends = (side: number, e: number): Int32Array =>
      this.snapshots[times[side]].pairs.subarray(2 * e, 2 * e + 2);
    const isAcross = (side: number, e: number): boolean => {
      const [u, v] = ends(side, e).map((i) => across[side][i]);
      return u >= 0 && findEdge(whole.snapshots[times[1 - side]].graph, u, v) >= 0;
    };
    const shownEdges = amend(edges, isAcross, (e) => ends(0, e).every((i) => wasShown.has(i)));
    return (this.differences[t] = { nodes: shownNodes, edges: shownEdges });
  }
}

/** `isAcross` tells whether the whole has an element on the other side too. A removed one needs `canShow`. */
function amend(
  { before, after, status }: Pairing,
  isAcross: (side: number, index: number) => boolean,
  canShow: (index: number) => boolean,
): Pairing {
  const pairing: Pairing = {
    before: [],
    after: [],
    status: [],
    counts: { kept: 0, added: 0, removed: 0, changed: 0 },
  };
  status.forEach((given, i) => {
    if (given === "removed" && (isAcross(0, before[i]) || !canShow(before[i]))) return;
    const truly = given === "added" && isAcross(1, after[i]) ? "kept" : given;
    pairing.before.push(before[i]);
    pairing.after.push(after[i]);
    pairing.status.push(truly);
    pairing.counts[truly]++;
  });
  return pairing;
}
