// The spring-electrical forces of Fruchterman and Reingold, as Walshaw uses them. They keep neighbours together and
// other nodes apart.
import type { int } from "../../../graph/kernel.ts";
import { LINEAR_DENSITY, QUADRATIC_SHARE, SOFTENING } from "../../tuning.ts";
import { cancelNetForce, type System } from "../system.kernel.ts";
import { repel, type Sorting, type Tree } from "./tree.kernel.ts";

/** The repulsion also balances the `tension` of other forces. */
export function addSpringElectrical(
  system: System,
  c: int,
  sorting: Sorting,
  tree: Tree,
  tension: number,
): void {
  if (system.componentStarts[c + 1] - system.componentStarts[c] < 2) return;
  const dense = system.density[c] / LINEAR_DENSITY;
  tension += addSprings(system, c, QUADRATIC_SHARE / (1 + dense * dense));
  addRepulsion(system, c, sorting, tree, SOFTENING / system.density[c], tension);
  cancelNetForce(system, c);
}

/** The share `quadratic` of the pull grows as length², and the rest as length. Returns the sum of force × length. */
function addSprings(system: System, c: int, quadratic: number): number {
  const { ends } = system.graph;
  const { position, force, stiffness, weight } = system;
  const first = system.graph.offsets[system.componentStarts[c]] >> 1;
  const end = system.graph.offsets[system.componentStarts[c + 1]] >> 1;
  const perLength = quadratic / system.length[c];
  let tension: number = 0;
  let lengths: number = 0;
  for (let e = first; e < end; e++) {
    const u = ends[2 * e];
    const v = ends[2 * e + 1];
    const dx = position[2 * v] - position[2 * u];
    const dy = position[2 * v + 1] - position[2 * u + 1];
    const squared = dx * dx + dy * dy;
    const length = Math.sqrt(squared);
    const pull = weight[e] * (1 - quadratic + perLength * length);
    // The pull's derivative, as a mean over the directions along the edge and across it.
    const stiff = pull + 0.5 * weight[e] * perLength * length;
    force[2 * u] += pull * dx;
    force[2 * u + 1] += pull * dy;
    force[2 * v] -= pull * dx;
    force[2 * v + 1] -= pull * dy;
    stiffness[u] += stiff;
    stiffness[v] += stiff;
    tension += pull * squared;
    lengths += length;
  }
  if (lengths > 0) system.length[c] = lengths / (end - first);
  return tension;
}

/**
 * Adds a component's repulsion, at the strength at which its sum of force × distance is `tension`. By the virial
 * theorem these forces then neither grow nor shrink it, whatever its density or level, and leave its size to stress.
 */
function addRepulsion(
  system: System,
  c: int,
  sorting: Sorting,
  tree: Tree,
  softening: number,
  tension: number,
): void {
  const { position } = system;
  const { sources, forces } = tree;
  const from = system.componentStarts[c];
  const count = system.componentStarts[c + 1] - from;
  const nodeAt = sorting.nodeAt.subarray(from);
  // The tree has single precision, so it gets the component near the origin, in mean edge lengths.
  const scale = 1 / system.length[c];
  for (let slot = 0; slot < count; slot++) {
    const v = nodeAt[slot];
    sources[4 * slot] = (position[2 * v] - position[2 * from]) * scale;
    sources[4 * slot + 1] = (position[2 * v + 1] - position[2 * from + 1]) * scale;
    sources[4 * slot + 2] = system.size[v];
    sources[4 * slot + 3] = softening * softening;
  }
  const root = repel(tree, sorting.budget.subarray(c), nodeAt, count);
  let pressure: number = 0;
  for (let slot = 0; slot < count; slot++) {
    const x = sources[4 * slot] - sources[4 * root];
    const y = sources[4 * slot + 1] - sources[4 * root + 1];
    pressure += sources[4 * slot + 2] * (forces[2 * slot] * x + forces[2 * slot + 1] * y);
  }
  if (!(pressure > 0)) return;
  const strength = (tension * scale) / pressure;
  for (let slot = 0; slot < count; slot++) {
    const charge = strength * sources[4 * slot + 2];
    system.force[2 * nodeAt[slot]] += charge * forces[2 * slot];
    system.force[2 * nodeAt[slot] + 1] += charge * forces[2 * slot + 1];
  }
}
