// Times that are names, and the order that they have by themselves: Jan, Feb; T2, T10; 2005-2009; Fall 2019.
import type { Note } from "../reader.ts";
import { isDate, MONTHS } from "./dates.ts";
import type { Timeline } from "./timeline.ts";

/** Words that come round again. */
const CYCLES = [
  MONTHS,
  "monday tuesday wednesday thursday friday saturday sunday".split(" "),
  "winter spring summer autumn".split(" "),
];

const PERIOD = /^(1\d{3}|2[01]\d\d) ?(?:[-–—/_]|to) ?(\d\d|\d{4})$/;

/** Two years, as in 2005-2009 or 2018/19, that cannot be a year and a month. */
export function isPeriod(text: string): boolean {
  const [, first, last] = PERIOD.exec(text) ?? [];
  return (
    first !== undefined &&
    (last.length === 2 ? areSeasons([text]) || +last > +first % 100 : last >= first) &&
    !isDate(text)
  );
}

/** Whether each is a year and the next. Alone, 2010/11 could be a month. */
export function areSeasons(texts: string[]): boolean {
  const isSeason = (text: string): boolean => {
    const [, first, last] = PERIOD.exec(text) ?? [];
    return (+first + 1) % 100 === +last % 100;
  };
  return texts.length > 0 && texts.every(isSeason);
}

function placeIn(cycle: string[], name: string): number {
  const word = /\p{L}{3,}/u.exec(name)?.[0].toLowerCase().replace("fall", "autumn");
  return word === undefined ? -1 : cycle.findIndex((full) => full.startsWith(word));
}

/** For each name the numbers by which it sorts, or undefined if the names are not of one pattern. */
function sortKeys(names: string[]): number[][] | undefined {
  const numbers = names.map((name) => (name.match(/\d+/g) ?? []).map(Number));
  if (names.every((name) => PERIOD.test(name) || /^\d{4}$/.test(name))) return numbers;
  const cycle = CYCLES.find((words) => names.every((name) => placeIn(words, name) >= 0));
  if (cycle) {
    const places = names.map((name) => placeIn(cycle, name));
    if (numbers.every(({ length }) => length === 1)) return numbers.map(([year], i) => [year, places[i]]);
    if (numbers.some(({ length }) => length > 0)) return undefined;
    // A file that goes on from December to January in small steps is in order as it is.
    const steps = places.slice(1).map((place, i) => (place - places[i] + cycle.length) % cycle.length);
    const isInTurn =
      steps.every((step) => step <= cycle.length / 3) && steps.reduce((a, b) => a + b, 0) < cycle.length;
    return places.map((place, i) => [isInTurn ? i : place]);
  }
  const patterns = new Set(
    names.map((name) =>
      name
        .toLowerCase()
        .replace(/\d+(st|nd|rd|th)?(\.\d+)*/g, "0")
        .replace(/[ _-]/g, ""),
    ),
  );
  if (patterns.size > 1 || numbers[0].length === 0) return undefined;
  // The year counts most, also in H1 2020.
  return numbers.map((list) => [
    list.find((number) => number >= 1900 && number < 2100 && list.length > 1) ?? 0,
    ...list,
  ]);
}

export const hasOrder = (names: string[]): boolean => sortKeys([...new Set(names)]) !== undefined;

/** Puts named times, which are numbered as they first appear, into their own order if they have one. */
export function orderNames(timeline: Timeline, note: Note): void {
  const { names } = timeline;
  const keys = sortKeys(names);
  if (!keys) return note("The times are names, and were put in the order in which they first appear.");
  const compare = (a: number[], b: number[]): number =>
    a.map((part, i) => part - (b[i] ?? -1)).find((difference) => difference !== 0) ?? a.length - b.length;
  const order = names.map((_, i) => i).sort((a, b) => compare(keys[a], keys[b]));
  const times = new Map(order.map((old, i) => [old + 1, i + 1]));
  timeline.convertTimes((time) => times.get(time)!, "names");
  timeline.names = order.map((old) => names[old]);
}
