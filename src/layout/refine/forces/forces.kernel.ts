import type { int } from "../../../graph/kernel.ts";
import type { System } from "../system.kernel.ts";
import { addCohesion, type Clusters } from "./cohesion.kernel.ts";
import { addSpringElectrical } from "./springs.kernel.ts";
import { addStress, type Stress } from "./stress.kernel.ts";
import type { Sorting, Tree } from "./tree.kernel.ts";

/** Sets the built-in forces. Each component gets all of them in turn, while it is in the cache. */
export function setForces(
  first: int,
  end: int,
  system: System,
  clusters: Clusters,
  sorting: Sorting,
  stress: Stress,
  scratch: Tree,
): void {
  for (let c = first; c < end; c++) {
    if (system.isResting[c]) continue;
    system.force.fill(0, 2 * system.componentStarts[c], 2 * system.componentStarts[c + 1]);
    system.stiffness.fill(0, system.componentStarts[c], system.componentStarts[c + 1]);
    addSpringElectrical(system, c, sorting, scratch, addCohesion(system, c, clusters));
    addStress(c, c + 1, system, stress, scratch);
  }
}
