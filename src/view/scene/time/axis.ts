// How the time of a player runs: in steps, or on a steady clock. Either way, snapshot t is shown at time t.
import { whyNotContinuous, type SnapshotTimes } from "../../../graph/times.ts";
import type { Mark } from "../../options.ts";
import { clamp } from "../camera.ts";
import { DURATION, snapshotAt } from "../phase.ts";
import type { Scene } from "../scene.ts";

export interface Axis {
  /** The earliest time, and the latest. */
  readonly first: number;
  readonly last: number;
  /** The usual milliseconds from one snapshot to the next. */
  readonly duration: number;
  /** The snapshot on show at a time. */
  snapshot(time: number): number;
  /** Where a time is along the timeline, from 0 to 1, and the reverse. */
  share(time: number): number;
  timeAt(share: number): number;
}

export function stepAxis(count: number): Axis {
  return {
    first: 0,
    last: count - 1,
    duration: DURATION,
    snapshot: snapshotAt,
    share: (time) => (time + 0.5) / count,
    timeAt: (share) => clamp(share * count - 0.5, 0, count - 1),
  };
}

export function hasTimes({ snapshots }: Scene): boolean {
  return whyNotContinuous(snapshots.map(({ data }) => data)) === undefined;
}

/** Unless it is told, a scene plays in steps if it has no times, or if its differences are to be marked, as a diff's are. */
export function isContinuous(
  scene: Scene,
  { continuous, marks }: { continuous?: boolean; marks?: readonly Mark[] },
): boolean {
  return hasTimes(scene) && (continuous ?? !marks?.length);
}

/** In milliseconds: a whole sequence plays in about a minute, unless that would make a window too short or too long. */
const [WHOLE, SHORTEST, LONGEST] = [60_000, 400, 2000];

/**
 * Time t is the middle of window t, so the first window starts at -0.5. A *moment* is a time of the data, such as a
 * date, and the timeline is to scale in those.
 */
export class SteadyAxis implements Axis {
  readonly first = -0.5;
  readonly last: number;
  readonly duration: number;
  /** The first moment and the last, and the mean stretch from one window to the next. */
  readonly start: number;
  readonly end: number;
  readonly step: number;
  readonly dates: boolean;
  private readonly middles: number[];

  /** For a scene that `hasTimes`. */
  constructor({ snapshots }: Scene) {
    const windows = snapshots.map(({ data }) => data.times!);
    const count = windows.length;
    const [opening, closing] = [windows[0], windows[count - 1]];
    const length = ({ start, end }: SnapshotTimes): number => end - start;
    const middles = (this.middles = windows.map(({ start, end }) => start / 2 + end / 2));
    this.step = (middles[count - 1] - middles[0]) / (count - 1) || length(opening) || 1;
    // A window that is an instant stands for half a step on either side.
    this.start = middles[0] - (length(opening) || this.step) / 2;
    this.end = middles[count - 1] + (length(closing) || this.step) / 2;
    this.dates = opening.dates === true;
    this.last = count - 0.5;
    this.duration = clamp(WHOLE / this.steps, SHORTEST, LONGEST);
  }

  /** How many steps long it is. */
  get steps(): number {
    return (this.end - this.start) / this.step;
  }

  snapshot(time: number): number {
    return clamp(Math.floor(time + 0.5), 0, this.middles.length - 1);
  }

  moment(time: number): number {
    const [[from, earlier], [to, later]] = this.between(Math.floor(time));
    return earlier + ((later - earlier) * (time - from)) / (to - from);
  }

  timeOf(moment: number): number {
    const [[from, earlier], [to, later]] = this.between(this.middles.findLastIndex((m) => m <= moment));
    return clamp(from + ((to - from) * (moment - earlier)) / (later - earlier), this.first, this.last);
  }

  share(time: number): number {
    return (this.moment(time) - this.start) / (this.end - this.start);
  }

  timeAt(share: number): number {
    return share >= 1 ? this.last : this.timeOf(this.start + share * (this.end - this.start));
  }

  /** The time and moment of snapshot t and of the next, with the axis's ends standing in for those that are not there. */
  private between(t: number): number[][] {
    const { middles } = this;
    return [
      t < 0 ? [this.first, this.start] : [t, middles[t]],
      t + 1 < middles.length ? [t + 1, middles[t + 1]] : [this.last, this.end],
    ];
  }
}
