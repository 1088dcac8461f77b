// Gephi's notation for sets of times, and for values that change:
//   <[2001, 2003]; [2005, 2006)>    intervals        <[2001, 2003, 1.5]; [2004, 2005, 2]>    their values
//   <[2001, 2003, 2004]>            timestamps       <[2001, 1.5]; [2003, 2]>                their values
import { InputError, quote } from "../../graph/errors.ts";
import type { Clock } from "./clock.ts";
import { isDate } from "./dates.ts";
import { OPEN_END, OPEN_START, type Span } from "./timeline.ts";

export const isTimeSet = (text: string): boolean =>
  (text[0] > "9" || text[0] === "(") && /^(<\s*([[(]|empty>)|[[(])/.test(text);

interface Group {
  items: string[];
  open: number;
}

function groupsOf(text: string): Group[] {
  const inner = text
    .trim()
    .replace(/^<([^]*)>$/, "$1")
    .trim();
  if (inner === "empty") return [];
  const group = /([[(])((?:"[^"]*"|[^\])"])*)([\])])[\s;,]*/y;
  const groups: Group[] = [];
  while (group.lastIndex < inner.length) {
    const match = group.exec(inner);
    if (!match)
      throw new InputError(`${quote(text)} is not a set of times such as <[2001, 2003]; [2005, 2006]>`);
    const items = (match[2].match(/(?:"[^"]*"|[^,"])+/g) ?? []).map((item) =>
      item.trim().replace(/^"|"$/g, ""),
    );
    groups.push({ items, open: (match[1] === "(" ? OPEN_START : 0) + (match[3] === ")" ? OPEN_END : 0) });
  }
  return groups;
}

/** Two times in brackets are an interval, unless the file is known to hold `timestamps`. */
export function readTimeSet(text: string, clock: Clock, timestamps: boolean): Span[] {
  return groupsOf(text).flatMap(({ items, open }) =>
    items.length === 2 && !timestamps
      ? clock.span(items[0], items[1], open)
      : items.map((at) => clock.span(at, at)),
  );
}

export const isChanging = (text: string): boolean => /^<\[\s*[-"\d][^]*[\])]>$/.test(text);

/** The items of one list of rising times, as in <[3, 4, 5]>. Undefined for any other text. */
export function timestampsIn(text: string): string[] | undefined {
  const items = /^<\[([-+\d.,:TZ ]+)\]>$/
    .exec(text)?.[1]
    .split(",")
    .map((item) => item.trim());
  const rises = (item: string, i: number): boolean =>
    i === 0 || (isDate(item) ? isDate(items![i - 1]) && item > items![i - 1] : +item > +items![i - 1]);
  return items?.every(rises) ? items : undefined;
}

export function readTimedValues(text: string, clock: Clock): [Span, string][] {
  return groupsOf(text).map(({ items, open }) => {
    if (items.length === 2) return [clock.span(items[0], items[0]), items[1]];
    if (items.length === 3) return [clock.span(items[0], items[1], open), items[2]];
    throw new InputError(`${quote(text)} is not a changing value such as <[2001, 2003, 1.5]>`);
  });
}

/** Whether some group has one time or more than two, as only lists of timestamps do. */
export function listsTimestamps(text: string): boolean {
  return /\[[^,[\]()]*\]|\[[^,[\]()]*,[^,[\]()]*,/.test(text);
}
