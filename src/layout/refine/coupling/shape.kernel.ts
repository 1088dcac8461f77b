// The coupling of shapes, for nodes that friction has let go. Such a node may shift and turn for free, but it pays for
// how far its edges then are from those of its earlier copy. So a part travels as one piece, and cannot come back
// mirrored. This is as-rigid-as-possible deformation (Sorkine and Alexa 2007), with a penalty on distance as in friction.
import type { int } from "../../../graph/kernel.ts";
import { LARGE, SHAPE_SMOOTHING } from "../../tuning.ts";
import type { System } from "../system.kernel.ts";

export interface Shape {
  /** By node: as in `Tracks`. */
  readonly earlier: Int32Array;
  /** By edge: negative unless the earlier copies of its ends have it too. */
  readonly previousEdge: Int32Array;
  /** By node: the force with which each of its edges keeps its shape, for one unit of weight. */
  readonly rigidity: Float32Array;
  /** By node: the cosine and sine of how far it has turned from its earlier copy. */
  readonly turn: Float64Array;
}

/**
 * Only the later copy feels these forces, so a change does not bend the snapshot before it. A large component needs
 * none: it starts in its earlier shape, and has too few steps to lose that.
 */
export function addShapeForces(first: int, end: int, system: System, shape: Shape, factor: number): void {
  for (let c = first; c < end; c++) {
    if (system.isResting[c] || system.componentStarts[c + 1] - system.componentStarts[c] > LARGE) continue;
    for (let v = system.componentStarts[c]; v < system.componentStarts[c + 1]; v++) {
      if (shape.rigidity[v] === 0) continue;
      fitTurn(system, shape, v);
      keepShape(system, shape, v, SHAPE_SMOOTHING * system.length[c], factor);
    }
  }
}

export function fitTurns(system: System, shape: Shape): void {
  for (let v = 0; v < system.graph.order; v++) if (shape.rigidity[v] > 0) fitTurn(system, shape, v);
}

function fitTurn(system: System, shape: Shape, v: int): void {
  const { graph, position } = system;
  const u = shape.earlier[v];
  let cos: number = 0;
  let sin: number = 0;
  for (let slot = graph.offsets[v]; slot < graph.offsets[v + 1]; slot++) {
    const w = graph.neighbours[slot];
    if (shape.previousEdge[graph.edgeAt[slot]] < 0 || shape.earlier[w] < 0) continue;
    const weight = system.weight[graph.edgeAt[slot]];
    const x = position[2 * shape.earlier[w]] - position[2 * u];
    const y = position[2 * shape.earlier[w] + 1] - position[2 * u + 1];
    const dx = position[2 * w] - position[2 * v];
    const dy = position[2 * w + 1] - position[2 * v + 1];
    cos += weight * (x * dx + y * dy);
    sin += weight * (x * dy - y * dx);
  }
  const length = Math.sqrt(cos * cos + sin * sin);
  if (length === 0) return;
  shape.turn[2 * v] = cos / length;
  shape.turn[2 * v + 1] = sin / length;
}

function keepShape(system: System, shape: Shape, v: int, least: number, factor: number): void {
  const { graph, position } = system;
  const u = shape.earlier[v];
  const cos = shape.turn[2 * v];
  const sin = shape.turn[2 * v + 1];
  for (let slot = graph.offsets[v]; slot < graph.offsets[v + 1]; slot++) {
    const w = graph.neighbours[slot];
    if (shape.previousEdge[graph.edgeAt[slot]] < 0 || shape.earlier[w] < 0) continue;
    const x = position[2 * shape.earlier[w]] - position[2 * u];
    const y = position[2 * shape.earlier[w] + 1] - position[2 * u + 1];
    const dx = cos * x - sin * y - (position[2 * w] - position[2 * v]);
    const dy = sin * x + cos * y - (position[2 * w + 1] - position[2 * v + 1]);
    const force = factor * shape.rigidity[v] * system.weight[graph.edgeAt[slot]];
    const spring = force / Math.sqrt(dx * dx + dy * dy + least * least);
    system.force[2 * w] += spring * dx;
    system.force[2 * w + 1] += spring * dy;
    system.force[2 * v] -= spring * dx;
    system.force[2 * v + 1] -= spring * dy;
    system.stiffness[w] += spring;
    system.stiffness[v] += spring;
  }
}
