import type { int } from "../../../graph/kernel.ts";
import { CHANGED_RIGIDITY } from "../../tuning.ts";
import type { System } from "../system.kernel.ts";
import type { Shape } from "./shape.kernel.ts";
import type { Tracks } from "./tracks.kernel.ts";

/** Below this share of release, a node is as good as held, and its shape needs no forces. */
const LEAST_RELEASE = 0.05;

/**
 * Shares each node's tie to its earlier copy between its place and its shape. `tracks.friction` comes holding the
 * sum of its members' friction. `rigidity` is by component. Returns how many nodes are tied by their shape.
 */
export function couple(
  system: System,
  tracks: Tracks,
  shape: Shape,
  release: Float32Array,
  lineageOf: Int32Array,
  rigidity: Float64Array,
): int {
  let count = 0;
  for (let c = 0; c < system.components; c++) {
    for (let v = system.componentStarts[c], end = system.componentStarts[c + 1]; v < end; v++) {
      const u = tracks.earlier[v];
      const loose = Math.min(1, release[v] / system.size[v]);
      // Each lineage is drawn about its own origin, so places in two of them have nothing to do with each other.
      const isComparable = u >= system.graph.order || (u >= 0 && lineageOf[u] === lineageOf[v]);
      tracks.friction[v] *= isComparable ? 1 - loose : 0;
      shape.turn[2 * v] = 1;
      if (u < 0 || loose < LEAST_RELEASE || rigidity[c] === 0) continue;
      let share: number = 1;
      for (let slot = system.graph.offsets[v]; slot < system.graph.offsets[v + 1]; slot++) {
        if (shape.previousEdge[system.graph.edgeAt[slot]] < 0) share = CHANGED_RIGIDITY;
      }
      // A coarse edge weighs about √size, so this grows with the number of members, as friction does.
      shape.rigidity[v] = rigidity[c] * share * system.hop[c] * loose * Math.sqrt(system.size[v]);
      count++;
    }
  }
  return count;
}
