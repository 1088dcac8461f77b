// Lets any force layout refine the levels: how far it moves a node in one step is taken as the force on it.
import { InputError } from "../../../graph/errors.ts";
import type { Level } from "../../level.ts";
import { meanEdgeLength } from "../../measure.kernel.ts";
import type { Refiner } from "../../options.ts";
import type { System } from "../system.kernel.ts";

/** The mean edge length at which a refiner first sees a graph. */
const FIRST_LENGTH = 30;

/** Prepares a level, and returns the function that sets its forces at each of `steps`. */
export type LibraryForces = (level: Level, steps: number) => (system: System, step: number) => void;

export function refinerForces(refiner: Refiner): LibraryForces {
  // The size of the largest component so far, and the mean edge length to which the refiner brought it.
  let largest = { order: 0, length: FIRST_LENGTH };
  return (level, steps) => {
    const {
      componentStarts: starts,
      graph: { ends, offsets },
    } = level;
    const degrees = weightedDegrees(level);
    const runs: Run[] = [];
    for (let c = 0; c + 1 < starts.length; c++) {
      const [from, to] = [starts[c], starts[c + 1]];
      if (to - from < 2) continue;
      const weights = level.weight.subarray(offsets[from] / 2, offsets[to] / 2);
      const mean = weights.reduce((sum, weight) => sum + weight, 0) / weights.length;
      const step = refiner({
        order: to - from,
        ends: ends.subarray(offsets[from], offsets[to]).map((v) => v - from),
        weights: weights.map((weight) => weight / mean),
        steps,
      });
      if (typeof step !== "function")
        throw new InputError("a refiner must return the function that takes one step");
      const length = to - from >= largest.order ? largest.length : FIRST_LENGTH;
      runs.push({ component: c, step, length, zoom: 0, points: new Float64Array(2 * (to - from)) });
    }
    const main = runs.reduce((a, b) => (b.points.length > a.points.length ? b : a));
    return (system, step) => {
      system.force.fill(0);
      system.stiffness.fill(0);
      for (const run of runs)
        if (!system.isResting[run.component]) advance(level, run, degrees, system, step);
      largest = {
        order: main.points.length / 2,
        length: main.zoom * system.length[main.component],
      };
    };
  };
}

interface Run {
  readonly component: number;
  readonly step: ReturnType<Refiner>;
  /** The mean edge length to start at, in the refiner's units. */
  readonly length: number;
  /** The refiner's units for one of ours. */
  zoom: number;
  readonly points: Float64Array;
}

/** Takes one step. Whatever it does to the component's size goes into the zoom, so the refiner keeps its own scale. */
function advance(
  level: Level,
  run: Run,
  degrees: Float64Array,
  { position, length, force, stiffness }: System,
  step: number,
): void {
  const { component: c, points } = run;
  const first = 2 * level.componentStarts[c];
  const own = position.subarray(first, first + points.length);
  const centre = centreOf(own);
  length[c] = meanEdgeLength(level.graph, level.componentStarts, c, position, level.size) || length[c];
  run.zoom ||= run.length / length[c];
  for (let i = 0; i < own.length; i++) points[i] = (own[i] - centre[i & 1]) * run.zoom;

  const heat = run.step(points, step) ?? 1;
  if (!(heat > 0 && heat < Infinity))
    throw new InputError(`a refiner's step returned ${heat}, not a positive number`);
  const moved = centreOf(points);
  let [before, after] = [0, 0];
  for (let i = 0; i < own.length; i++) {
    before += (own[i] - centre[i & 1]) * (own[i] - centre[i & 1]);
    after += (points[i] - moved[i & 1]) * (points[i] - moved[i & 1]);
  }
  if (!Number.isFinite(after))
    throw new InputError("a refiner moved a node to a position that is not finite");
  if (before > 0 && after > 0) run.zoom = Math.sqrt(after / before);

  for (let i = 0; i < own.length; i++) {
    const v = (first + i) >> 1;
    stiffness[v] = degrees[v] / heat;
    force[first + i] = stiffness[v] * ((points[i] - moved[i & 1]) / run.zoom - (own[i] - centre[i & 1]));
  }
}

function centreOf(points: Float64Array): number[] {
  const centre = [0, 0];
  for (let i = 0; i < points.length; i++) centre[i & 1] += (2 * points[i]) / points.length;
  return centre;
}

/** By node: the sum of its edges' weights. */
function weightedDegrees({ graph: { order, ends }, weight }: Level): Float64Array {
  const degrees = new Float64Array(order);
  for (let i = 0; i < ends.length; i++) degrees[ends[i]] += weight[i >> 1];
  return degrees;
}
