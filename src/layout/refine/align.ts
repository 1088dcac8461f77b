// Forces cannot tell a drawing from its mirror image, and are slow to turn one. So components that friction does not
// wholly hold are turned, mirrored and shifted onto their neighbours in time directly.
import { range } from "../../graph/arrays.ts";
import { applyMotion, fitMotion, type Motion } from "../../graph/fit.ts";
import { norm } from "../../graph/math.ts";
import { eachComponent, goesOn, isGiven, moveLineage, type Lineages } from "../change/lineages.ts";
import type { Level } from "../level.ts";
import { CALM_RELEASE } from "../tuning.ts";
import type { Refined } from "./prolong.kernel.ts";
import type { Stage } from "./stage.ts";

/** Nodes, each with the point where it would best be. */
export class Correspondence {
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly weights: number[] = [];

  add(position: Float64Array, v: number, target: Float64Array, u: number, weight: number): void {
    this.from.push(position[2 * v], position[2 * v + 1]);
    this.to.push(target[2 * u], target[2 * u + 1]);
    this.weights.push(weight);
  }

  /**
   * The best motion by least squares, unless it lengthens the sum of the distances. It would when most nodes
   * are exactly in place and a few have moved.
   */
  motion(mayMirror: boolean): Motion | undefined {
    if (this.weights.length === 0) return undefined;
    const [points, target] = [Float64Array.from(this.from), Float64Array.from(this.to)];
    const motion = fitMotion(points, target, range(this.weights.length), this.weights, mayMirror);
    const before = this.distance(points);
    applyMotion(motion, points);
    return this.distance(points) < before ? motion : undefined;
  }

  private distance(points: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < points.length; i += 2) {
      sum += this.weights[i / 2] * norm(points[i] - this.to[i], points[i + 1] - this.to[i + 1]);
    }
    return sum;
  }
}

/** A fit on this many nodes, evenly spread, is as good as one on all. */
const SAMPLE = 500;

/** Brings each component onto the one before it in its lineage, and with `toPins` each lineage onto its pins. */
export function align(stage: Stage, points: Refined, coupled: boolean, toPins: boolean): void {
  const { level, lineages } = stage;
  for (let lineage = 0; lineage < lineages.count; lineage++) {
    const isPinned = isGiven(level, lineages, lineage, level.pins);
    if (toPins || !isPinned) alignInTurn(stage, lineage, points, coupled);
    if (toPins && isPinned) alignToGiven(level, lineages, lineage, points.position);
  }
}

function alignInTurn(
  { level, lineages, release }: Stage,
  lineage: number,
  { earlier, position }: Refined,
  coupled: boolean,
): void {
  if (!level.anchors && !goesOn(lineages, lineage)) return;
  // What moves one component is carried on to the later ones, so that tracks that were still stay still.
  let carried: Motion | undefined;
  eachComponent(level, lineages, lineage, (from, to) => {
    const pairs = new Correspondence();
    let [released, members] = [0, 0];
    for (let v = from; v < to; v += Math.ceil((to - from) / SAMPLE)) {
      const u = earlier[v];
      if (u < 0 || (u < earlier.length && lineages.of[u] !== lineage)) continue;
      // What friction holds counts most, so that a swinging arm does not turn the body.
      pairs.add(position, v, position, u, level.size[v] - 0.9 * release[v]);
      released += release[v];
      members += level.size[v];
    }
    if (!coupled || released > CALM_RELEASE * members) {
      // A mirror would undo the coupling of shapes, unless most nodes keep their places or there is little shape left.
      carried = pairs.motion(!coupled || released < members / 2 || keptShare(level, from, to) < 1 / 4);
    }
    if (carried) applyMotion(carried, position.subarray(2 * from, 2 * to));
  });
}

/** The share of a component's edges that it had before, from a sample. */
function keptShare({ graph: { offsets }, previousEdge }: Level, from: number, to: number): number {
  const [first, end] = [offsets[from] / 2, offsets[to] / 2];
  const stride = Math.ceil((end - first) / SAMPLE);
  let kept = 0;
  for (let e = first; e < end; e += stride) if (previousEdge[e] >= 0) kept += stride;
  return kept / (end - first);
}

/** Pins decide where a lineage lies. Anchors only settle what they leave open, such as the turn about one pin. */
const PIN_WEIGHT = 1e6;

/** Brings a lineage onto its pins and anchors. */
export function alignToGiven(
  level: Level,
  lineages: Lineages,
  lineage: number,
  position: Float64Array,
): void {
  const { pins, anchors } = level;
  const pairs = new Correspondence();
  eachComponent(level, lineages, lineage, (from, to) => {
    for (let v = from; v < to; v++) {
      if (pins?.count[v]) pairs.add(position, v, pins.points, v, PIN_WEIGHT * pins.count[v]);
      else if (anchors?.count[v]) pairs.add(position, v, anchors.points, v, anchors.count[v]);
    }
  });
  moveLineage(level, lineages, lineage, pairs.motion(true), position);
}
