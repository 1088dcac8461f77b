import type { int } from "../../graph/kernel.ts";
import type { Graph } from "../../graph/graph.kernel.ts";
import { meanEdgeLength } from "../measure.kernel.ts";
import { LONGEST_STEP, STEP } from "../tuning.ts";

/** One level in motion. Points are x0, y0, x1, y1, ... */
export interface System {
  readonly graph: Graph;
  readonly components: int;
  readonly componentStarts: Int32Array;
  /** By edge: how hard it pulls. */
  readonly weight: Float32Array;
  /** By node: how many original nodes it holds. */
  readonly size: Int32Array;
  /** The nodes' points, and after them those of their anchors, if there are any. */
  readonly position: Float64Array;
  /** The points before the last step. */
  readonly last: Float64Array;
  readonly force: Float64Array;
  /** By node: the force that one unit of movement undoes. So a node would rest force / stiffness away. */
  readonly stiffness: Float64Array;
  /** By component: the length that a hop should have. */
  readonly hop: Float64Array;
  /** By component: how many spacings long a hop is. */
  readonly density: Float64Array;
  /** By component: the mean length of its edges. */
  readonly length: Float64Array;
  /** By component: 1 if it gets no forces, and does not move. */
  readonly isResting: Uint8Array;
}

/** Sets the `length` of each component that has an extent. */
export function measureLengths(first: int, end: int, system: System): void {
  for (let c = first; c < end; c++) {
    const length = meanEdgeLength(system.graph, system.componentStarts, c, system.position, system.size);
    if (length > 0) system.length[c] = length;
  }
}

/** The stiffness of a node that is pinned or resting is as good as infinite. */
export const IMMOVABLE = 1e18;

/** Keeps a node with no edges from dividing by zero. */
const LEAST_STIFFNESS = 1e-6;

/**
 * Moves each node to where it would go by itself: a Jacobi step with momentum. `alpha` cools from 1 to nearly 0.
 * Cooling and the limit on a step raise the stiffness, and leave the force whole. Were the force clipped, friction
 * would win everywhere in the end, and freeze every track.
 */
export function move(first: int, end: int, system: System, alpha: number, momentum: number): void {
  const { position, last, force, stiffness } = system;
  const inertia = momentum * alpha * alpha;
  const damping = 1 / (STEP * alpha);
  for (let c = first; c < end; c++) {
    if (system.isResting[c]) {
      stiffness.fill(IMMOVABLE, system.componentStarts[c], system.componentStarts[c + 1]);
      continue;
    }
    const longest = LONGEST_STEP * alpha * system.length[c];
    const perLongest = 1 / (longest * longest);
    for (let v = system.componentStarts[c], to = system.componentStarts[c + 1]; v < to; v++) {
      const x = position[2 * v];
      const y = position[2 * v + 1];
      const fx = force[2 * v];
      const fy = force[2 * v + 1];
      const damped = damping * stiffness[v] + LEAST_STIFFNESS;
      stiffness[v] = Math.sqrt(damped * damped + (fx * fx + fy * fy) * perLongest);
      const give = 1 / stiffness[v];
      position[2 * v] = x + inertia * (x - last[2 * v]) + fx * give;
      position[2 * v + 1] = y + inertia * (y - last[2 * v + 1]) + fy * give;
      last[2 * v] = x;
      last[2 * v + 1] = y;
    }
  }
}

/** Exact forces would sum to zero. What approximations leave over would push the component along. */
export function cancelNetForce(system: System, c: int): void {
  const { force, size } = system;
  const from = system.componentStarts[c];
  const to = system.componentStarts[c + 1];
  let x: number = 0;
  let y: number = 0;
  let total: number = 0;
  for (let v = from; v < to; v++) {
    x += force[2 * v];
    y += force[2 * v + 1];
    total += size[v];
  }
  x /= total;
  y /= total;
  for (let v = from; v < to; v++) {
    force[2 * v] -= x * size[v];
    force[2 * v + 1] -= y * size[v];
  }
}
