// Smooth paths through a node's places in the snapshots. They are cubic, with the monotone slopes of Fritsch and
// Butland (1984): a node never swings past a place, and one that has the same place twice stays exactly still.
import type { Point } from "../../../graph/types.ts";
import { clamp } from "../camera.ts";
import type { Scene } from "../scene.ts";

/** The slope at a place, from the steps that lead to it and from it. It is 0 where either is missing. */
const slope = (before: number, after: number): number =>
  before * after > 0 ? (2 * before * after) / (before + after) : 0;

/** The snapshots that have a track, and its node in each. */
interface Stops {
  times: number[];
  nodes: number[];
}

export class Paths {
  private readonly scene: Scene;
  /** By track. */
  private readonly stops: Stops[];

  constructor(scene: Scene) {
    this.scene = scene;
    this.stops = scene.ids.map(() => ({ times: [], nodes: [] }));
    scene.snapshots.forEach(({ nodes }, t) => {
      nodes.forEach((track, i) => {
        this.stops[track].times.push(t);
        this.stops[track].nodes.push(i);
      });
    });
  }

  /** A track's place at a time. */
  at(track: number, time: number): Point {
    const stops = this.stops[track];
    const { times } = stops;
    const k = Math.max(0, lastAtMost(times, time));
    // A node that is away from a window stays to the end of its own, and is at its new place when it returns.
    const wait = times[k + 1] - times[k] > 1 ? 0.5 : 0;
    const share = clamp((time - times[k] - wait) / (times[k + 1] - times[k] - 2 * wait), 0, 1) || 0;
    return { x: this.between(stops, k, share, 0), y: this.between(stops, k, share, 1) };
  }

  /** One coordinate, at the share s of the way from stop k to the next. */
  private between(stops: Stops, k: number, s: number, axis: number): number {
    const start = this.place(stops, k, axis);
    if (s === 0) return start;
    const step = this.place(stops, k + 1, axis) - start;
    const eased = start + step * s * s * (3 - 2 * s);
    const { times } = stops;
    if (times[k + 1] - times[k] > 1) return eased;
    const before = times[k] - times[k - 1] === 1 ? start - this.place(stops, k - 1, axis) : 0;
    const after = times[k + 2] - times[k + 1] === 1 ? this.place(stops, k + 2, axis) - start - step : 0;
    return eased + s * (1 - s) * (slope(before, step) * (1 - s) - slope(step, after) * s);
  }

  private place({ times, nodes }: Stops, k: number, axis: number): number {
    return this.scene.snapshots[times[k]].xy[2 * nodes[k] + axis];
  }
}

/** The index of the last value that is at most `value`, or -1. Only every `stride`th is looked at. */
export function lastAtMost(sorted: readonly number[], value: number, stride = 1): number {
  let low = 0;
  for (let high = sorted.length / stride; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[stride * middle] <= value) low = middle + 1;
    else high = middle;
  }
  return stride * (low - 1);
}
