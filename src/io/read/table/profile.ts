// What a column holds, and what two columns have in common, told from a table's first rows.
import { isDate } from "../../time/dates.ts";
import { isPeriod } from "../../time/names.ts";
import { columnOf, countsUp, isYear, looksNumeric } from "./cells.ts";
import type { Kind, Pair, Profile } from "./types.ts";

/** Two columns that share this much of their values hold the same kind of thing. */
export const SHARED = 0.2;

/** What stands between or before two names on every line: an arrow, a dash, or the word `edge`. */
const MARK = /^([-=<>~:.←-⇿–—]+|edge|arc|link)$/i;
const TIME_SET = /^(<\s*[[(]|\[|\(\d{4})\D*\d.*[\])]>?$/;
const ADDRESS_OR_VERSION = /^\d+\.\d\d?\.|\.\d+\.\d\d?$/;
const isFraction = (cell: string): boolean => /^[^.,]*[.,]\d+(e.*)?$/i.test(cell) && +cell % 1 !== 0;

function kindOf(cells: string[]): Kind {
  if (cells.length === 0) return "nothing";
  if (cells.every(isYear)) return "years";
  if (cells.every((cell) => isDate(cell) || isPeriod(cell) || TIME_SET.test(cell))) return "dates";
  if (cells.every((cell) => /^\d\d?:\d\d/.test(cell))) return "times of day";
  if (cells.every((cell) => looksNumeric(cell) && !ADDRESS_OR_VERSION.test(cell)))
    return cells.some(isFraction) ? "fractions" : "whole numbers";
  return cells.every((cell) => MARK.test(cell)) ? "marks" : "names";
}

export function profileOf(sample: string[][], index: number, name = ""): Profile {
  const cells = sample.map((row) => row[index] ?? "");
  const [given, values] = [columnOf(sample, index), new Set(cells.filter(Boolean))];
  // NA is no value among numbers, but may be a name.
  return { index, name, cells, given, values, kind: kindOf([...(given.length ? new Set(given) : values)]) };
}

export const isNames = ({ kind }: Profile): boolean => kind === "names";
export const isNumbers = ({ kind }: Profile): boolean => /numbers|years|fractions/.test(kind);
export const isUnique = ({ values, cells }: Profile): boolean => values.size === cells.length;
/** Whether a column numbers the rows, however those have been sorted since. */
export const isCounter = ({ cells }: Profile): boolean => countsUp(cells.toSorted((a, b) => +a - +b));
export const nodeCount = ([a, b]: Pair): number => new Set([...a.values, ...b.values]).size;
export const loopCount = ([a, b]: Pair): number => a.cells.filter((cell, r) => cell === b.cells[r]).length;

/** The values that one column has in one row and the other in another, as the ends of edges do. */
export function sharedBy([a, b]: Pair): string[] {
  const apart = ({ cells }: Profile): Set<string> =>
    new Set(cells.filter((cell, r) => cell !== "" && a.cells[r] !== b.cells[r]));
  const right = apart(b);
  return [...apart(a)].filter((value) => right.has(value));
}

/** The shared part of the values of the column that has fewer. */
export const overlap = ([a, b]: Pair): number =>
  sharedBy([a, b]).length / Math.max(1, Math.min(a.values.size, b.values.size));
