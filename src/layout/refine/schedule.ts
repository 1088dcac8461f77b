// How many steps a level gets, and how they cool.
import { power } from "../../graph/math.ts";
import {
  LEAST_SETTLING,
  MOST_SETTLING,
  SETTLING_BY_ROOT,
  FIRST_RIGIDITY,
  LARGE,
  LEAST_STEPS,
  MOMENTUM,
  MOST_STEPS,
  STEPS_BY_ROOT,
} from "../tuning.ts";
import type { Stage } from "./stage.ts";

export interface Step {
  /** 1 for the first half of the steps, and then down toward 0. */
  readonly alpha: number;
  /** The factor on rigidity, which falls to 1 over the first half. */
  readonly rigidity: number;
  readonly momentum: number;
}

/** Beyond this density more steps show no gain, and time would grow faster than the graph. */
const MOST_DENSITY = 10;

/** With less, a node whose edges have changed does not reach its new place. */
const LEAST_EFFORT = 0.45;

/** `effort`, up to 1, is the share of the usual steps that a large level needs. */
export function schedule({ level, components }: Stage, effort: number, isFinest: boolean): Step[] {
  const {
    componentStarts: starts,
    graph: { offsets, size },
  } = level;
  if (size === 0) return [];
  const elements = (c: number): number =>
    starts[c + 1] - starts[c] + (offsets[starts[c + 1]] - offsets[starts[c]]) / 2;
  let largest = 0;
  for (let c = 1; c + 1 < starts.length; c++) if (elements(c) > elements(largest)) largest = c;
  // Where edges are long beside the spacing, coarse levels help less.
  const slowness = Math.sqrt(Math.max(1, Math.min(MOST_DENSITY, components.density[largest]) / 2));
  const full = slowness * Math.max(LEAST_STEPS, STEPS_BY_ROOT / Math.sqrt(elements(largest)));
  const wanted = full * Math.min(1, Math.max(effort, LEAST_EFFORT, LARGE / elements(largest)));
  // A large level that is not the last has only to hand on its shape.
  const share = !isFinest && starts[largest + 1] - starts[largest] > LARGE ? 0.5 : 1;
  const steps = Math.round(share * Math.min(wanted, MOST_STEPS, 2 * LEAST_STEPS + 4 * elements(largest)));
  // The last is so cold that all it does is part close nodes in a dense graph.
  return cooling(steps, isFinest && slowness > 1);
}

/** The steps in which nodes find their room, at a cost of `work` lone nodes each. Shapes are as they should be, so rigidity needs no head start. */
export function settling(work: number, isFirm: boolean): Step[] {
  const steps = Math.min(
    MOST_SETTLING,
    Math.max(isFirm ? MOST_SETTLING / 2 : LEAST_SETTLING, SETTLING_BY_ROOT / Math.sqrt(work)),
  );
  return cooling(Math.round(steps), true).map((step) => ({ ...step, rigidity: 1 }));
}

function cooling(steps: number, withLast: boolean): Step[] {
  const relaxation = power(FIRST_RIGIDITY, -2 / steps);
  let rigidity = FIRST_RIGIDITY / relaxation;
  return Array.from({ length: withLast ? steps : steps - 1 }, (_, step) => ({
    alpha: Math.min(1, 2.1 - (2 * step) / (steps - 1)),
    rigidity: (rigidity = Math.max(1, rigidity * relaxation)),
    // It builds up, or the first rush would carry a thin part through itself and mirror it.
    momentum: (MOMENTUM * step) / (step + 1),
  }));
}
