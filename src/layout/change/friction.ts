// Only what changed should move: how firmly a node is held in its earlier place depends on what happened to it.
import type { Level } from "../level.ts";
import { stressShare } from "../refine/forces/stress.kernel.ts";
import { FRICTION, RETURNING_FRICTION, UNCHANGED_FRICTION } from "../tuning.ts";
import type { Change } from "./change.ts";
import type { Components } from "./components.ts";

/** By node: the force that it takes to move it from that place. */
export function findFriction(
  level: Level,
  { release, touched }: Change,
  { hop, density }: Components,
  stability: number,
  online: boolean,
): Float32Array {
  const {
    graph: { order, offsets },
    componentStarts: starts,
    snapshotStarts,
    previous,
    anchors,
    weight,
  } = level;
  const friction = new Float32Array(order);
  for (let c = 0, t = 0; stability > 0 && c + 1 < starts.length; c++) {
    const from = starts[c];
    const to = starts[c + 1];
    while (from >= snapshotStarts[t + 1]) t++;
    if (t === 0 && (online || !anchors)) continue;
    const justBefore = t > 0 ? snapshotStarts[t - 1] : order;
    let staying = 0;
    for (let v = from; v < to; v++) if (previous[v] >= justBefore) staying += 1 - release[v];
    let weights = 0;
    for (let e = offsets[from] >> 1, end = offsets[to] >> 1; e < end; e++) weights += weight[e];

    // The pull on a typical node, from its edges and from stress. Dense graphs would hardly follow their changes with all of it.
    const pull =
      (((2 * weights) / (to - from) || 1) * (1 + stressShare(to - from)) * hop[c]) /
      Math.sqrt(Math.sqrt(density[c]));
    const typical = FRICTION * (stability / (1 - stability)) * pull;
    const perDegree = (to - from) / (offsets[to] - offsets[from] + 1);
    for (let v = from; v < to; v++) {
      const u = previous[v];
      let factor = 0;
      if (u >= justBefore) factor = touched[v] ? 1 : UNCHANGED_FRICTION;
      // A node that returns has a place to go back to only as far as the rest has stayed.
      else if (u >= 0 || anchors?.count[v])
        factor = RETURNING_FRICTION * (u >= 0 || online ? staying / (to - from) : 1);
      // A hub is a landmark, and its many pulls never quite cancel.
      friction[v] =
        typical * factor * (1 - release[v]) * Math.max(1, (offsets[v + 1] - offsets[v]) * perDegree);
    }
  }
  return friction;
}
