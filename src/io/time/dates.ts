// The spellings of a date. `Date.parse` is of no use here: it guesses, and depends on the machine's zone.

export type DateOrder = "dmy" | "mdy" | "ymd";

export interface ParsedDate {
  /** Milliseconds since 1970, as if the clock on the wall showed UTC. */
  wall: number;
  /** Milliseconds ahead of UTC, if the text says. */
  offset?: number;
  /** The text names a month or a quarter, and no day. */
  monthOnly?: boolean;
}

export const DAY = 86_400_000;
const HOUR = 3_600_000;
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

export const MONTHS =
  "january february march april may june july august september october november december".split(" ");
/** The zones of RFC 2822, in hours. */
const ZONES = new Map(
  Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    est: -5,
    edt: -4,
    cst: -6,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
  }),
);

const PLAIN_ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\dZ?)?$/;
const TIME_OF_DAY =
  /(?:T|\b)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\b\.?)? ?(z\b|utc?|gmt|[ecmp][sd]t)? ?(?:([-+])(\d\d?):?(\d\d)?(?!\d))?/i;
const NUMERIC_DATE = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;

/** Midnight of a day, or NaN if the calendar has no such day. Months count from 1. */
export function dayStart(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (day > DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (isLeap && month === 2 ? 1 : 0)) return NaN;
  // By hand, since `Date.UTC` is slow and reads years below 100 as 19xx. 477 leap days came before 1970.
  const last = month > 2 ? year : year - 1;
  const leapDays = Math.floor(last / 4) - Math.floor(last / 100) + Math.floor(last / 400) - 477;
  return (365 * (year - 1970) + leapDays + DAYS_BEFORE[month - 1] + day - 1) * DAY;
}

function timeOfDay(hours: number, minutes: number, seconds: number): number {
  const time = (hours * 60 + minutes) * 60_000 + Math.round(seconds * 1000);
  return minutes < 60 && seconds < 61 && (hours < 24 || time === DAY) ? time : NaN;
}

/** As POSIX has it, 69 is 1969 and 68 is 2068. */
const fullYear = (digits: string): number => +digits + (digits.length > 2 ? 0 : +digits < 69 ? 2000 : 1900);

/** Undefined if the text is not a date. `orderOf` is asked about those, like 03/04/2020, that need it. */
export function parseDate(text: string, orderOf: (date: string) => DateOrder): ParsedDate | undefined {
  const date = PLAIN_ISO.test(text)
    ? parsePlainIso(text)
    : text.length < 80
      ? parseAny(text, orderOf)
      : undefined;
  return date && !Number.isNaN(date.wall) ? date : undefined;
}

const twoDigits = (text: string, at: number): number =>
  text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 11 * 48;

/** The usual spelling, read without making strings. */
function parsePlainIso(text: string): ParsedDate {
  const day = dayStart(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
  const wall =
    text.length > 10 ? day + timeOfDay(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17)) : day;
  return { wall, offset: text.length > 19 ? 0 : undefined };
}

function parseAny(given: string, orderOf: (date: string) => DateOrder): ParsedDate | undefined {
  const text = given
    .replace(/\s+/g, " ")
    .replace(/ \([^()]*\)$|\[[\w/+-]+\]$/, "")
    .replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/, "$1-$2-$3T$4:$5:$6")
    .replace(/^(\d{4}-\d\d-\d\d)(Z|[-+]\d\d:\d\d)$/, "$1T00:00$2");
  const clock = TIME_OF_DAY.exec(text);
  if (!clock) return parseDay(text, orderOf);
  const [matched, hours, minutes, seconds = "0", half, zone, sign, zoneHours, zoneMinutes = "0"] = clock;
  const date = parseDay(
    text
      .replace(matched, " ")
      .replace(/ at |[ ,]+$/g, " ")
      .trim(),
    orderOf,
  );
  if (!date || (half && +hours > 12)) return undefined;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === "p" ? 12 : 0) : +hours;
  const wall = date.wall + timeOfDay(hour, +minutes, +seconds.replace(",", "."));
  if (sign) return { wall, offset: (sign === "-" ? -HOUR : HOUR) * (+zoneHours + +zoneMinutes / 60) };
  return { wall, offset: zone ? ZONES.get(zone.toLowerCase())! * HOUR : undefined };
}

function parseDay(text: string, orderOf: (date: string) => DateOrder): ParsedDate | undefined {
  const numeric = NUMERIC_DATE.exec(text.replace(/^(\d{4})年(\d+)月(\d+)日$/, "$1-$2-$3"));
  if (numeric) {
    const [, a, , b, c] = numeric;
    if (a.length === 4) return { wall: dayStart(+a, +b, +c) };
    if (a.length > 2 || c.length % 2 === 1) return undefined;
    const order = orderOf(text);
    if (order === "ymd") return { wall: dayStart(fullYear(a), +b, +c) };
    return { wall: order === "dmy" ? dayStart(fullYear(c), +b, +a) : dayStart(fullYear(c), +a, +b) };
  }
  const [, year, kind, part] =
    /^(\d{4})(?:[-/]|[- ]?([QW]))(\d\d?)$/i.exec(text.replace(/^(Q?\d\d?)[-/ ](\d{4})$/i, "$2-$1")) ?? [];
  if (year === undefined) return parseWords(text);
  if (kind?.toUpperCase() !== "W")
    return { wall: dayStart(+year, kind ? 3 * +part - 2 : +part, 1), monthOnly: true };
  // ISO week 1 is the one with 4 January in it.
  return +part >= 1 && +part <= 53
    ? { wall: weekStart(dayStart(+year, 1, 4)) + (+part - 1) * 7 * DAY }
    : undefined;
}

/** The Monday at or before a time. 1 January 1970 was a Thursday. */
export function weekStart(time: number): number {
  return Math.floor((time + 3 * DAY) / (7 * DAY)) * 7 * DAY - 3 * DAY;
}

/** Dates with an English month: 31 Jan 2024, January 31st, 2024, 31-Jan-24, Wed Jan 31 2024, Jan 2024. */
function parseWords(text: string): ParsedDate | undefined {
  const plain = text
    .toLowerCase()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)\b/g, "");
  const words = plain.match(/[^\d ,./-]+/g) ?? [];
  const [word = ""] = words;
  const month = MONTHS.findIndex((name) => word.length >= 3 && name.startsWith(word)) + 1;
  const [first = "", second, ...others] = plain.match(/\d+/g) ?? [];
  if (words.length !== 1 || month === 0 || others.length > 0) return undefined;
  if (second === undefined)
    return first.length === 4 ? { wall: dayStart(+first, month, 1), monthOnly: true } : undefined;
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return year.length === 2 || year.length === 4 ? { wall: dayStart(fullYear(year), month, +day) } : undefined;
}

/** Whether the text is a date in any order of day and month. */
export function isDate(text: string): boolean {
  return (parseDate(text, () => "dmy") ?? parseDate(text, () => "mdy")) !== undefined;
}
