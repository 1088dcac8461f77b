// Chooses the windows into which a timeline is cut.
import { InputError } from "../../graph/errors.ts";
import { counted, grouped } from "../../graph/words.ts";
import { checkLimit } from "../limits.ts";
import { setsWindows } from "../options.ts";
import type { Note } from "../reader.ts";
import type { ReadOptions } from "../types.ts";
import {
  advance,
  boundaryBefore,
  dateLabels,
  lengthText,
  meanSize,
  parseLength,
  type Length,
  type Unit,
} from "./calendar.ts";
import { dayStart } from "./dates.ts";
import { distinctTimes, instantWindows } from "./instants.ts";
import { isCalendar, OPEN_END, type Span, type Timeline, type Window } from "./timeline.ts";

/** Up to this many distinct times get a snapshot each. More are likelier a log than planned observations. */
const FEW_TIMES = 50;
/** Years are planned observations however many there are, within reason. */
const FEW_YEARS = 300;
/** Of windows chosen without flags. More make a sheet of panels too small to read; fewer blur the change. */
const MOST_WINDOWS = 24;
const CALENDAR_LENGTHS = "1s 5s 15s 30s 1min 5min 15min 30min 1h 3h 6h 12h 1d 2d 1w 2w 1mo 3mo 6mo".split(
  " ",
);

/** Milliseconds in the unit of a Unix time, told by its size: from 1973 to 2128 in each. */
export function unixUnit(least: number, most: number): [name: string, milliseconds: number] | undefined {
  const units = ["seconds", "milliseconds", "microseconds", "nanoseconds"];
  const power = units.findIndex((_, i) => least >= 1e8 * 1000 ** i && most < 5e9 * 1000 ** i);
  return power < 0 ? undefined : [units[power], 1000 / 1000 ** power];
}

const isYear = (time: number): boolean => Number.isInteger(time) && time >= 1000 && time <= 2200;

/** From the first finite time to the last. The end is open if nothing is there at that very time. */
function extentOf(timeline: Timeline): Span {
  let [start, end, closedEnd] = [Infinity, -Infinity, -Infinity];
  const see = (time: number, isOpenEnd: boolean): void => {
    if (!Number.isFinite(time)) return;
    if (time < start) start = time;
    if (time > end) end = time;
    if (time > closedEnd && !isOpenEnd) closedEnd = time;
  };
  for (const time of timeline.marks) see(time, false);
  for (const spans of timeline.allSpans) {
    const { start: starts, end: ends, open } = spans.columns();
    for (let i = 0; i < starts.length; i++) {
      see(starts[i], false);
      see(ends[i], (open[i] & OPEN_END) !== 0);
    }
  }
  return { start, end, open: closedEnd < end && start < end ? OPEN_END : 0 };
}

/** Windows in order of time. `same` maps each edge to the one that it merges with. */
export function chooseWindows(
  timeline: Timeline,
  options: ReadOptions,
  same: Int32Array,
  note: Note,
): Window[] {
  if (timeline.windows && !setsWindows(options)) return timeline.windows;
  const step = options.step === undefined ? undefined : parseLength("--step", options.step);
  const size = options.window === undefined ? step : parseLength("--window", options.window);
  if (size && step && !size.unit !== !step.unit) {
    throw new InputError("--window and --step must both have a unit, or both have none");
  }
  const label = fitScale(timeline, size, note);
  const extent = extentOf(timeline);
  const named = (spans: Span[], unit: Unit, how: string): Window[] => {
    const labels = label(
      spans.map(({ start }) => start),
      unit,
    );
    const [from, to] = label([extent.start, extent.end], "d");
    note(`Cut the time from ${from} to ${to} into ${how}${options.cumulative ? ", cumulatively" : ""}.`);
    return spans.map((span, i) => ({ ...span, label: labels[i] }));
  };
  if (options.snapshots) {
    const spans = equalSpans(extent, options.snapshots, isCalendar(timeline.scale));
    return named(spans, "d", counted(spans.length, "equal window"));
  }
  const times = size ? undefined : distinctTimes(timeline, timeline.scale === "names" ? Infinity : FEW_YEARS);
  if (times && (times.length <= FEW_TIMES || timeline.scale === "names" || times.every(isYear))) {
    if (timeline.hasTermini && extent.open) times.pop();
    const labels = label(times, timeline.scale === "months" ? "mo" : "d");
    const windows = instantWindows(timeline, times, labels, same);
    const between = windows.length > times.length ? `, and ${windows.length - times.length} in between` : "";
    const range = times.length > 1 ? `each of ${times.length} times, ${labels[0]} to` : "the only time,";
    note(`Took a ${options.cumulative ? "cumulative " : ""}snapshot at ${range} ${labels.at(-1)}${between}.`);
    return windows;
  }
  const length = size ?? sensibleLength(extent, isCalendar(timeline.scale));
  const spans = steppedSpans(extent, length, step ?? length);
  const advice = size ? "" : " (--window or --snapshots sets others)";
  const how = `${counted(spans.length, "window")} of ${lengthText(length)}${step ? `, ${lengthText(step)} apart` : ""}`;
  return named(spans, (step ?? length).unit ?? "d", how + advice);
}

/** Turns numbers into dates where the window's unit or their size calls for it. Returns the labeller. */
function fitScale(
  timeline: Timeline,
  size: Length | undefined,
  note: Note,
): (times: number[], unit: Unit) => string[] {
  if (isCalendar(timeline.scale)) {
    if (!size || size.unit) return dateLabels;
    throw new InputError(`the times are dates, so a window needs a unit, as in --window ${size.amount}d`);
  }
  if (timeline.scale === "names") {
    if (size?.unit) throw new InputError("there are no dates; give --window as a number of snapshots");
    return (times) => times.map((time) => timeline.names[Math.ceil(time) - 1] ?? timeline.names.at(-1));
  }
  if (!size || size.unit) liftZeros(timeline, note);
  const { start, end } = extentOf(timeline);
  // Asked for days or months, a few zeros among Unix times do not make them something else.
  const least = size && start >= 0 ? Math.max(start, end / 50) : start;
  const unix = size && !size.unit ? undefined : unixUnit(least, end);
  if (unix) {
    note(`Times were read as ${unix[0]} since 1970.`);
    timeline.convertTimes((time) => time * unix[1], "dates");
    return dateLabels;
  }
  if (!size?.unit) return (times) => times.map(String);
  if (meanSize(size) >= meanSize({ amount: 1, unit: "mo" }) && distinctTimes(timeline, 1201)?.every(isYear)) {
    timeline.convertTimes((year) => dayStart(year, 1, 1), "dates");
    return dateLabels;
  }
  if (Math.max(-start, end) > 1e12)
    throw new InputError("the times are not dates; give --window without a unit");
  note("Times were read as seconds; a --window without a unit takes them as they are.");
  timeline.convertTimes((time) => time * 1000, "dates");
  timeline.perUnit = 1000;
  return (times) => times.map((time) => String(time / 1000));
}

/** Among Unix times, KONECT and many logs have 0 for "before the records began". It becomes the first real time. */
function liftZeros(timeline: Timeline, note: Note): void {
  const { start, end } = extentOf(timeline);
  if (start !== 0 || !unixUnit(end, end)) return;
  let first = end;
  for (const times of timeline.times()) for (const time of times) if (time > 0 && time < first) first = time;
  if (!unixUnit(first, end)) return;
  timeline.convertTimes((time) => time || first, "numbers");
  note("The time 0 was taken to mean earlier than all others, and put with the first of them.");
}

/** The last window includes its end, so that exactly `count` hold everything. */
function equalSpans({ start, end }: Span, count: number, dates: boolean): Span[] {
  if (start === end && count > 1)
    throw new InputError(`there is only one time, so --snapshots cannot be ${count}`);
  const size = end / count - start / count;
  // Whole seconds make readable labels, and move no bound by more than a sliver of a window.
  const grain = size > 1e6 ? 1000 : 1;
  const bound = (i: number): number =>
    dates && i > 0 ? Math.ceil((start + i * size) / grain) * grain : advance(start, { amount: size }, i);
  return Array.from({ length: count }, (_, i) =>
    i + 1 < count
      ? { start: bound(i), end: bound(i + 1), open: OPEN_END }
      : { start: bound(i), end, open: 0 },
  );
}

function steppedSpans(extent: Span, size: Length, step: Length): Span[] {
  const origin = boundaryBefore(extent.start, step);
  const expected = Math.floor((extent.end - origin) / meanSize(step));
  checkLimit("snapshots", expected, `steps of ${lengthText(step)} would make ${grouped(expected + 1)}`);
  const spans: Span[] = [];
  for (let i = 0; ; i++) {
    const start = advance(origin, step, i);
    if (start > extent.end || (start === extent.end && extent.open)) return spans;
    // Windows that follow each other share a bound exactly, so that rounding loses nothing between them.
    const end =
      lengthText(size) === lengthText(step) ? advance(origin, step, i + 1) : advance(start, size, 1);
    checkLimit("snapshots", spans.push({ start, end, open: OPEN_END }), "use a longer --window or --step");
  }
}

/** The shortest round length that needs at most `MOST_WINDOWS`. */
function sensibleLength({ start, end }: Span, dates: boolean): Length {
  const least = end / (MOST_WINDOWS - 1) - start / (MOST_WINDOWS - 1);
  const round = (value: number): number => {
    const power = Math.floor(Math.log10(value));
    return (
      [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((amount) => amount >= value) ?? value
    );
  };
  if (!dates) return { amount: round(least) };
  if (least < 500) return { amount: round(Math.max(1, least)), unit: "ms" };
  const listed = CALENDAR_LENGTHS.map((text) => parseLength("", text)).find(
    (length) => meanSize(length) >= least,
  );
  return listed ?? { amount: round(Math.max(1, least / meanSize({ amount: 1, unit: "y" }))), unit: "y" };
}
