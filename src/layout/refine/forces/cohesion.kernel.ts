// Edges alone let groups lie through each other, as two trees can. So each member is also tied to its group's centre. Against
// the repulsion, which wants an even density, that divides the room into one compact region for each.
import type { int } from "../../../graph/kernel.ts";
import type { System } from "../system.kernel.ts";

/** A cluster is the members that a group has in one component. */
export interface Clusters {
  /** By component: its first cluster. */
  readonly firstClusters: Int32Array;
  /** By cluster: where its members start in `members`. */
  readonly memberStarts: Int32Array;
  readonly members: Int32Array;
  /** By cluster: the stiffness of the tie to its centre, for each original node. */
  readonly cohesion: Float64Array;
}

/** Returns the sum of force × length. */
export function addCohesion(system: System, c: int, clusters: Clusters): number {
  const { position, force, stiffness, size } = system;
  const { memberStarts: starts, members } = clusters;
  let tension: number = 0;
  for (let k = clusters.firstClusters[c]; k < clusters.firstClusters[c + 1]; k++) {
    let x: number = 0;
    let y: number = 0;
    let total: number = 0;
    for (let i = starts[k]; i < starts[k + 1]; i++) {
      const v = members[i];
      x += position[2 * v] * size[v];
      y += position[2 * v + 1] * size[v];
      total += size[v];
    }
    for (let i = starts[k]; i < starts[k + 1]; i++) {
      const v = members[i];
      const pull = clusters.cohesion[k] * size[v];
      const dx = x / total - position[2 * v];
      const dy = y / total - position[2 * v + 1];
      force[2 * v] += pull * dx;
      force[2 * v + 1] += pull * dy;
      stiffness[v] += pull;
      tension += pull * (dx * dx + dy * dy);
    }
  }
  return tension;
}
