// Only what changed should move: how firmly a node is held in its earlier place depends on what happened to it.
import { degree } from "../../graph/graph.kernel.ts";
import type { int } from "../../graph/kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";
import { stressShare } from "../refine/forces/stress.kernel.ts";
import { FRICTION, RETURNING_FRICTION, UNCHANGED_FRICTION } from "../tuning.ts";

/** The fields are as in `Change`, `Components` and `Tracks`. */
export interface Circumstances {
  readonly release: Float32Array;
  readonly touched: Uint8Array;
  readonly visits: Uint8Array;
  readonly hop: Float64Array;
  readonly density: Float64Array;
  readonly earlier: Int32Array;
}

/**
 * Finds for each node the force that it takes to move it from that place. `firmness` is 1 at a stability of 0.5. Unless
 * `anchorsReturn` is 0, an anchor is where a node was when it left, and not a start that was given for it.
 */
export function findFriction(
  level: LevelArrays,
  given: Circumstances,
  firmness: number,
  anchorsReturn: int,
  friction: Float32Array,
): void {
  const { order, offsets } = level.graph;
  const { graph, previous, weight } = level;
  const { release, touched, earlier } = given;
  for (let c = 0, t = 0; level.componentStarts[c] < order; c++) {
    const from = level.componentStarts[c];
    const to = level.componentStarts[c + 1];
    const count: number = to - from;
    while (from >= level.snapshotStarts[t + 1]) t++;
    const justBefore = t > 0 ? level.snapshotStarts[t - 1] : order;
    let staying: number = 0;
    for (let v = from; v < to; v++) if (previous[v] >= justBefore) staying += 1 - release[v];
    let weights: number = 0;
    for (let e = offsets[from] >> 1, end = offsets[to] >> 1; e < end; e++) weights += weight[e];

    // The pull on a typical node, from its edges and from stress. Dense graphs would hardly follow their changes with all of it.
    const ofEdges: number = weights > 0 ? (2 * weights) / count : 1;
    const pull =
      (ofEdges * (1 + stressShare(to - from)) * given.hop[c]) / Math.sqrt(Math.sqrt(given.density[c]));
    const typical = FRICTION * firmness * pull;
    const perDegree = count / (offsets[to] - offsets[from] + 1);
    for (let v = from; v < to; v++) {
      if (earlier[v] < 0) continue;
      const u = previous[v];
      let factor = RETURNING_FRICTION;
      if (u >= justBefore) factor = touched[v] || count === 1 ? 1 : UNCHANGED_FRICTION;
      // A node that returns has a place to go back to only as far as the rest has stayed.
      else if (u >= 0 || anchorsReturn) factor *= staying / count;
      if (!given.visits[v]) factor *= 1 - release[v];
      // A hub is a landmark, and its many pulls never quite cancel.
      friction[v] = typical * factor * Math.max(1, degree(graph, v) * perDegree);
    }
  }
}
