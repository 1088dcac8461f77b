// Moments in words: the round ones that an axis is marked with, and the one on show.
import type { Scene } from "../scene.ts";
import { summary } from "../sheets/legend.ts";
import { SteadyAxis, type Axis } from "./axis.ts";

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const MONTH = 30.436875 * DAY;
/** Round lengths between a second and a year. Shorter and longer ones are 1, 2 or 5 times a power of ten. */
const ROUND = [
  ...[1, 2, 5, 15, 30].map((count) => count * SECOND),
  ...[1, 2, 5, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 3, 7, 14].map((count) => count * DAY),
  ...[1, 2, 3, 6].map((count) => count * MONTH),
];
/** 1 January 1970 was a Thursday. */
const FIRST_MONDAY = 4 * DAY;
/** The length of a date's text that shows each unit, as in 2020-04-03 12:30:15.250. */
const SHOWN = [
  [12 * MONTH, 4],
  [MONTH, 7],
  [DAY, 10],
  [MINUTE, 16],
  [SECOND, 19],
];

function roundNumber(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

function roundLength(least: number): number {
  if (least <= SECOND / 2) return roundNumber(Math.max(1, least));
  return ROUND.find((length) => length >= least) ?? 12 * MONTH * roundNumber(Math.max(1, least / 12 / MONTH));
}

/** A moment, exactly enough to tell it from one that is `grain` later. Dates are in UTC. */
export function momentText({ dates }: SteadyAxis, moment: number, grain: number): string {
  const date = new Date(moment);
  if (!dates || Number.isNaN(date.getTime()))
    return moment.toFixed(Math.min(20, Math.max(0, Math.ceil(-Math.log10(grain) - 1e-9))));
  const shown = SHOWN.find(([unit]) => grain >= unit)?.[1] ?? 23;
  // Counted from the end, since a year may have a sign and six digits.
  return date
    .toISOString()
    .slice(0, shown - 24)
    .replace("T", " ");
}

/** The moment on show, as finely as it takes to see it run within a window. */
export function clockText(axis: SteadyAxis, time: number): string {
  return momentText(axis, axis.moment(time), axis.step / 5);
}

/** What stands above a picture of a time: its moment, or else its snapshot's label and counts. */
export function captionAt(scene: Scene, axis: Axis, time: number, withChanges: boolean): [string, string] {
  if (axis instanceof SteadyAxis) return [clockText(axis, time), ""];
  const t = axis.snapshot(time);
  return [scene.snapshots[t].data.label, summary(scene.diff(t), withChanges)];
}

/** The round moments of an axis that are at least `least` apart, each with its text. */
export function roundMoments(axis: SteadyAxis, least: number): [moment: number, text: string][] {
  const { start, end, dates } = axis;
  const length = dates ? roundLength(least) : roundNumber(least);
  const months = dates && length >= MONTH ? Math.round(length / MONTH) : 0;
  const origin = dates && length % (7 * DAY) === 0 ? FIRST_MONDAY : 0;
  const nth = (n: number): number => (months ? Date.UTC(1970, n * months) : origin + n * length);
  const first = Math.floor((start - origin) / length) - 1;
  return Array.from({ length: Math.ceil((end - start) / length) + 4 }, (_, i) => nth(first + i))
    .filter((moment) => moment >= start && moment <= end)
    .map((moment) => [moment, momentText(axis, moment, length)]);
}
