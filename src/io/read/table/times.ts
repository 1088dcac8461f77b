// The times of a table's rows.
import { InputError, quote } from "../../../graph/errors.ts";
import { counted } from "../../../graph/words.ts";
import type { Source } from "../../reader.ts";
import { Clock } from "../../time/clock.ts";
import { DAY, dayStart } from "../../time/dates.ts";
import { areSeasons, hasOrder, isPeriod } from "../../time/names.ts";
import { ALWAYS, OPEN_END, type Span, type Timeline } from "../../time/timeline.ts";
import { isTimeSet, listsTimestamps, readTimeSet } from "../../time/timeset.ts";
import { all, isMissing, isYear, looksDated, looksNumeric } from "./cells.ts";
import { plainName } from "./names.ts";
import type { Plan, Table } from "./types.ts";

export const UNTIMED = [ALWAYS];
/** Day 0 of spreadsheets' serial dates. */
const SERIAL_ORIGIN = dayStart(1899, 12, 30);

export function cellAt(cells: string[], column: number, role: string): string {
  if (column < cells.length) return cells[column];
  throw new InputError(`the row ${quote(cells.join(" "))} has no ${role} in column ${column + 1}`);
}

/** Whether times are words or periods, such as `before`, `T2` or `2018/19`, and not numbers or dates. */
function areNames(times: string[], header: string): boolean {
  if (areSeasons(times) && (new Set(times).size > 1 || /season|period|year/.test(header))) return true;
  if (times.some(isPeriod) && all(times, (cell) => isPeriod(cell) || isYear(cell) || areSeasons([cell])))
    return true;
  if (header.includes("date") || times.some((cell) => looksNumeric(cell) || looksDated(cell))) return false;
  return (
    all(times, (cell) => /^\p{L}[\p{L} _-]*[\d.]*$/u.test(cell)) ||
    (all(times, (cell) => /\p{L}/u.test(cell) && !cell.includes(":")) && hasOrder(times))
  );
}

export class RowTimes {
  readonly clock: Clock;
  private readonly plan: Plan;
  private readonly source: Source;
  private readonly timestamps: boolean;
  /** networkDynamic's `terminus` is the first time at which something is gone. */
  private readonly open: number;
  private readonly saysDate: boolean;
  private untimed = 0;

  constructor({ header, columns }: Table, plan: Plan, source: Source) {
    this.plan = plan;
    this.source = source;
    this.clock = new Clock(source);
    const { time, start, end } = plan.roles;
    const nameOf = (column = -1): string => plainName(header?.[column] ?? "");
    const times = [...(columns[time ?? -1]?.given ?? []), ...plan.timeColumns.map(([, at]) => at)];
    this.timestamps = nameOf(time).startsWith("timestamp") || times.some(listsTimestamps);
    this.open = nameOf(end).startsWith("terminus") ? OPEN_END : 0;
    this.saysDate = [time, start, end].some((column) => nameOf(column).includes("date"));
    if (plan.timeParts.length === 0 && areNames(times, nameOf(time))) this.clock.useNames();
  }

  spellsOf(cells: string[]): Span[] {
    const { roles, timeParts } = this.plan;
    if (roles.time !== undefined) {
      let text = cellAt(cells, roles.time, "time");
      if (isTimeSet(text)) return readTimeSet(text, this.clock, this.timestamps);
      if (isMissing(text)) {
        this.untimed++;
        return UNTIMED;
      }
      for (const column of timeParts)
        text += (cells[column]?.includes(":") ? " " : "-") + cellAt(cells, column, "time");
      return [this.clock.span(text, text)];
    }
    if (roles.start === undefined && roles.end === undefined) return UNTIMED;
    const [start, end] = [roles.start, roles.end]
      .map((column) => cells[column ?? -1] ?? "")
      .map((cell) => (isMissing(cell) ? "" : cell));
    return start || end ? [this.clock.span(start, end, this.open)] : UNTIMED;
  }

  /** Tells the timeline what its times have turned out to be. */
  finish(timeline: Timeline): void {
    this.clock.stamp(timeline);
    timeline.hasTermini = this.open !== 0;
    if (timeline.scale === "numbers") this.recogniseDates(timeline);
    if (this.untimed > 0 && timeline.scale)
      this.source.note(`put ${counted(this.untimed, "row")} with no time into every snapshot.`);
  }

  /** Dates that are written as numbers: 20200131, or a spreadsheet's serial 43861 under a header with "date". */
  private recogniseDates(timeline: Timeline): void {
    const { options, note } = this.source;
    const every = (test: (time: number) => boolean): boolean =>
      [timeline.marks, ...timeline.times()].every((times) =>
        times.every((time) => !Number.isFinite(time) || test(time)),
      );
    const compact = (time: number): number =>
      dayStart(Math.floor(time / 1e4), Math.floor(time / 100) % 100, time % 100);
    if (/^[\d.]+$/.test(String(options.window ?? options.step))) return;
    if (
      every((time) => Number.isInteger(time) && time > 18e6 && time < 21e6 && !Number.isNaN(compact(time)))
    ) {
      timeline.convertTimes(compact, "dates");
      note("times such as 20200131 were read as dates; a --window without a unit takes them as numbers.");
    } else if (this.saysDate && every((time) => time > 10_000 && time < 80_000)) {
      timeline.convertTimes((days) => SERIAL_ORIGIN + 1000 * Math.round((days * DAY) / 1000), "dates");
      note(
        "times were read as a spreadsheet's serial dates; a --window without a unit takes them as numbers.",
      );
    }
  }
}
