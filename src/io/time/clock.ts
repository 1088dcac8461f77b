// Reads the times of one file, and keeps track of what they turn out to be.
import { InputError, quote } from "../../graph/errors.ts";
import { toNumber } from "../attributes.ts";
import { checkLimit } from "../limits.ts";
import type { Source } from "../reader.ts";
import { located } from "../text.ts";
import { DAY, dayStart, parseDate, type DateOrder } from "./dates.ts";
import { commonScale, type Scale, type Span, type Timeline } from "./timeline.ts";

export class Clock {
  scale: Scale | undefined;
  /** The file says that its times are dates, so 2009 is a year. */
  expectsDates = false;
  /** The file says that its times are whole days. A day is the same day in whatever zone it is given. */
  expectsDays = false;
  readNumber: (text: string) => number = toNumber;
  private names: Map<string, number> | undefined;
  private order: DateOrder | undefined;
  private toUtc: ((wall: number) => number) | undefined;
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
    this.order = source.options.dateOrder;
  }

  /** Takes every time as a name, such as "before" or "wave 2". */
  useNames(): void {
    this.names = new Map();
    this.scale = "names";
  }

  /** The zone of dates that name none. */
  setZone(zone: string): void {
    this.toUtc = zoneConverter(zone);
  }

  /** A time, or an infinity. */
  read(text: string): number {
    if (this.names) {
      if (!this.names.has(text)) checkLimit("snapshots", this.names.set(text, this.names.size + 1).size);
      return this.names.get(text)!;
    }
    const number = text[4] === "-" && text[7] === "-" ? NaN : this.readNumber(text);
    if (this.expectsDates && /^\d{4}$/.test(text)) return this.seen(text, "dates", dayStart(number, 1, 1));
    if (!Number.isNaN(number)) return this.seen(text, "numbers", number);
    const date = parseDate(text, this.orderOf);
    if (date) {
      if (this.expectsDays && !/[T ]\d\d?:/.test(text))
        return this.seen(text, date.monthOnly ? "months" : "dates", date.wall);
      const time =
        date.offset === undefined && this.toUtc ? this.toUtc(date.wall) : date.wall - (date.offset ?? 0);
      return this.seen(text, date.monthOnly ? "months" : "dates", time);
    }
    if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
    const [, hours, minutes, seconds = 0] = /^(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(text) ?? [];
    if (hours) return this.seen(text, "numbers", +hours * 3600 + +minutes * 60 + +seconds);
    throw new InputError(`the time ${quote(text)} is neither a number nor a date such as 2020-04-03`);
  }

  /** A missing bound leaves that side unbounded. */
  span(from: string | undefined, to: string | undefined, open = 0): Span {
    const start = from ? this.read(from) : -Infinity;
    const end = !to ? Infinity : to === from ? start : this.read(to);
    if (end < start) throw new InputError(`the end ${quote(to)} is before the start ${quote(from)}`);
    if (start === Infinity || end === -Infinity) throw new InputError(`${quote(from || to)} is not a time`);
    return { start, end, open: start === end ? 0 : open };
  }

  /** Tells the timeline what its times are. */
  stamp(timeline: Timeline): void {
    timeline.scale = this.scale;
    timeline.names = [...(this.names?.keys() ?? [])];
  }

  private seen(text: string, scale: Scale, time: number): number {
    try {
      this.scale = commonScale(this.scale, scale);
    } catch (error) {
      throw located(quote(text), error);
    }
    return time;
  }

  /** The order of day and month, from the first date in the file that can be read only one way. */
  private readonly orderOf = (date: string): DateOrder => {
    if (this.order) return this.order;
    const [, mark, year] = /(\D) ?(\d+)\.?$/.exec(date.replace(/ /g, ""))!;
    const alike = new RegExp(
      `(?<![\\d${mark}])(\\d\\d?)[${mark}] ?(\\d\\d?)[${mark}] ?\\d{${year.length}}(?!\\d)`,
      "g",
    );
    let matters = false;
    for (const [, first, second] of this.source.text.matchAll(alike)) {
      matters ||= +first !== +second;
      if (+first > 12 === +second > 12) continue;
      this.order = +first > 12 ? "dmy" : "mdy";
      break;
    }
    // A file that does not tell is read as the others of its run are.
    const agreed = this.source.agree?.(`the order of dates with ${mark}`, this.order, this.order ? 1 : 0);
    this.order ??= agreed;
    // Nobody writes the month first with dots.
    if (!this.order && matters && mark !== ".") {
      throw new InputError(
        `${quote(date)} could have the day or the month first; say which with --date-order dmy or mdy`,
      );
    }
    if (!this.order || year.length === 2) {
      const parts = this.order === "mdy" ? "month, day, year" : "day, month, year";
      this.source.note(`dates were read as ${parts}; --date-order sets another order.`);
    }
    return (this.order ??= "dmy");
  };
}

/** Returns the function from the time on a zone's clocks to UTC. */
function zoneConverter(zone: string): (wall: number) => number {
  const fixed = parseDate(`1970-01-01T00:00${zone}`, () => "ymd")?.offset;
  if (fixed !== undefined) return (wall) => wall - fixed;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  } catch {
    throw new InputError(`unknown time zone ${quote(zone)}`);
  }
  const offsetAt = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?/.exec(
      format.format(time),
    )!;
    return (sign === "+" ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  };
  // Intl is slow, so it is asked once a day, unless the clocks change near that day.
  const steady = new Map<number, number | undefined>();
  return (wall) => {
    const day = Math.floor(wall / DAY);
    if (!steady.has(day)) {
      const before = offsetAt((day - 1) * DAY);
      steady.set(day, before === offsetAt((day + 2) * DAY) ? before : undefined);
    }
    return wall - (steady.get(day) ?? offsetAt(wall - offsetAt(wall)));
  };
}
