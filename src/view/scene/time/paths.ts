// Smooth paths through a node's places in the snapshots. They are cubic, with the monotone slopes of Fritsch and
// Butland (1984): a node never swings past a place, and one that has the same place twice stays exactly still.
import type { Scene } from "../scene.ts";

/** The slope at a place, from the steps that lead to it and from it. It is 0 where either is missing. */
const slope = (before: number, after: number): number =>
  before * after > 0 ? (2 * before * after) / (before + after) : 0;

export class Paths {
  private readonly scene: Scene;
  /** By track: the snapshots that have it, and its node in each. */
  private readonly stops: { times: number[]; nodes: number[] }[];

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

  /** A coordinate of a track's place at a time: x for the axis 0, and y for 1. */
  at(track: number, time: number, axis: number): number {
    const { times, nodes } = this.stops[track];
    const place = (k: number): number => this.scene.snapshots[times[k]].xy[2 * nodes[k] + axis];
    const k = lastAtMost(times, time);
    if (k < 0 || k === times.length - 1) return place(Math.max(0, k));
    const stepFrom = (j: number): number => (times[j + 1] - times[j] === 1 ? place(j + 1) - place(j) : 0);
    // A node that is away from a window stays to the end of its own, and is at its new place when it returns.
    const wait = times[k + 1] - times[k] > 1 ? 0.5 : 0;
    const s = Math.max(0, Math.min(1, (time - times[k] - wait) / (times[k + 1] - times[k] - 2 * wait)));
    const [leaving, arriving] = [slope(stepFrom(k - 1), stepFrom(k)), slope(stepFrom(k), stepFrom(k + 1))];
    const eased = (place(k + 1) - place(k)) * s * s * (3 - 2 * s);
    return place(k) + eased + s * (1 - s) * (leaving * (1 - s) - arriving * s);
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
