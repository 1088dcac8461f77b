// The frames of a GIF: the time that each shows, and for how long.
import { HOLD } from "../phase.ts";
import { SteadyAxis, type Axis } from "./axis.ts";

export interface Exposure {
  time: number;
  /** In milliseconds. */
  delay: number;
}

/** A GIF counts delays in these many milliseconds. A steady clock uses whole ones, or it would run slow or fast. */
const TICK = 10;

/** At `duration` milliseconds a snapshot and up to `rate` frames a second, but fewer to stay near `budget` in all. */
export function schedule(axis: Axis, duration: number, rate: number, budget: number): Exposure[] {
  if (axis instanceof SteadyAxis) {
    const length = axis.steps * duration;
    const delay = TICK * Math.max(1, Math.round(Math.max(1000 / rate, length / budget) / TICK));
    const count = Math.max(1, Math.round(length / delay));
    return Array.from({ length: count + 1 }, (_, frame) => ({ time: axis.timeAt(frame / count), delay }));
  }
  const { last } = axis;
  const perTransition = Math.max(1, Math.round(Math.min((duration * rate) / 1000, budget / last)));
  return Array.from({ length: last * perTransition + 1 }, (_, frame) => {
    const time = frame / perTransition;
    const rest = time === last ? 3 * HOLD : Number.isInteger(time) ? HOLD : 0;
    return { time, delay: duration * (1 / perTransition + rest) };
  });
}
