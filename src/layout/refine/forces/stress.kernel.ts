// Springs and charges are content with a folded mesh, a curled tail, or a cut ring that stays closed. So each node is
// also drawn toward its distance in hops from each pivot, as in sparse stress (Ortmann, Klimenta and Brandes 2016).
import { rowOf, type Pivots } from "../../change/distances.kernel.ts";
import type { int } from "../../../graph/kernel.ts";
import { sumPivot } from "../../kernel/simd.ts";
import { STRESS, STRESS_NODES } from "../../tuning.ts";
import { cancelNetForce, type System } from "../system.kernel.ts";
import type { Tree } from "./tree.kernel.ts";

export interface Stress {
  readonly pivots: Pivots;
  /** By component: the stiffness between a pivot and an original node one hop from it. It falls as hops². */
  readonly strength: Float64Array;
  /** By component, in hops²: the size of the region that a pivot stands for, within which the stiffness levels off. */
  readonly softening: Float64Array;
  /** By node: its stiffness from all pivots, at strength 1. */
  readonly stiffness: Float32Array;
}

/** How stiff stress is beside the edges, in a component of this many nodes. Large levels get their shape from above. */
export function stressShare(order: int): number {
  const ratio = order / STRESS_NODES;
  return STRESS / (1 + ratio * Math.sqrt(ratio));
}

/**
 * Sets the strength and the stiffness. On a coarse level the distances are means over members, and centres lie nearer
 * than that. So each square loses half of that within the pivot's own node, which goes into the softening instead.
 */
export function weighStress(first: int, end: int, system: System, stress: Stress): void {
  const { pivots, stiffness } = stress;
  const { distance } = pivots;
  for (let c = first; c < end; c++) {
    if (system.isResting[c] || pivots.starts[c] === pivots.starts[c + 1]) continue;
    const from = pivots.componentStarts[c];
    const to = pivots.componentStarts[c + 1];
    for (let pivot = pivots.starts[c]; pivot < pivots.starts[c + 1]; pivot++) {
      const row = rowOf(pivots, c, pivot);
      const holder = pivots.nodes[pivot];
      const own = distance[row + holder];
      for (let v = from; v < to; v++) {
        const squared = Math.max(0, distance[row + v] * distance[row + v] - (own * own) / 2);
        distance[row + v] = Math.sqrt(squared);
        if (v !== holder) stiffness[v] += 1 / (squared + stress.softening[c] + (own * own) / 2);
      }
    }
    let ofEdges: number = 0;
    let ofPivots: number = 0;
    for (let e = system.graph.offsets[from] >> 1; e < system.graph.offsets[to] >> 1; e++)
      ofEdges += 2 * system.weight[e];
    for (let v = from; v < to; v++) ofPivots += system.size[v] * stiffness[v];
    stress.strength[c] = (stressShare(to - from) * ofEdges) / ofPivots;
  }
}

/** It borrows the room of the tree. */
export function addStress(first: int, end: int, system: System, stress: Stress, scratch: Tree): void {
  const { pivots } = stress;
  const { sources: points, forces } = scratch;
  const { position } = system;
  for (let c = first; c < end; c++) {
    const from = system.componentStarts[c];
    const count = system.componentStarts[c + 1] - from;
    if (system.isResting[c] || pivots.starts[c] === pivots.starts[c + 1]) continue;
    const scale = 1 / system.hop[c];
    for (let i = 0; i < 2 * count; i++)
      points[i] = (position[2 * from + i] - position[2 * from + (i & 1)]) * scale;
    forces.fill(0, 0, 2 * count);
    for (let pivot = pivots.starts[c]; pivot < pivots.starts[c + 1]; pivot++) {
      const row = pivots.distance.subarray(rowOf(pivots, c, pivot) + from);
      const holder = pivots.nodes[pivot] - from;
      sumPivot(points, holder, row, stress.softening[c] + row[holder] * row[holder], count, forces);
    }
    for (let i = 0, v = from; i < count; i++, v++) {
      const strength = stress.strength[c] * system.size[v];
      system.force[2 * v] += strength * system.hop[c] * forces[2 * i];
      system.force[2 * v + 1] += strength * system.hop[c] * forces[2 * i + 1];
      system.stiffness[v] += strength * stress.stiffness[v];
    }
    cancelNetForce(system, c);
  }
}
