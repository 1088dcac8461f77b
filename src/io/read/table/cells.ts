// What the cells of a column look like, and how their numbers are written.
import { quote } from "../../../graph/errors.ts";
import { toNumber } from "../../attributes.ts";
import type { Source } from "../../reader.ts";
import { isDate } from "../../time/dates.ts";
import { isTimeSet } from "../../time/timeset.ts";

/** How R, pandas, databases and spreadsheets write that there is no value. */
export function isMissing(cell: string): boolean {
  return cell === "" || (cell.length < 5 && /^(na|#?n\/a|nan|nat|null|none|\\n|-)$/i.test(cell));
}

export const looksNumeric = (cell: string): boolean =>
  /^[-+−]?[.,]?\d([\d.,]|['’\s]\d{3})*(e[-+]?\d+)?$/i.test(cell);
export const looksDated = (cell: string): boolean =>
  /\d/.test(cell) && (isDate(cell) || (isTimeSet(cell) && /[\])]>?$/.test(cell)));

export const isValue = (cell: string): boolean => looksNumeric(cell) || looksDated(cell);
export const isYear = (cell: string): boolean => /^(18|19|20)\d\d(\.0)?$/.test(cell);

export const isTotal = (cell = ""): boolean =>
  cell.length < 14 && /^((grand |sub ?)?totals?|sum):?$/i.test(cell);

/** The cells of a matrix, or of a column for one year: a number, a tick, or a sign that there is no tie. */
export const TICK = /^(x|true|yes|✓)$/i;
export const isNoTie = (cell = ""): boolean =>
  isMissing(cell) || +cell === 0 || /^(false|no|inf|\.+|0,0+)$/i.test(cell);
const ADDRESS = /^(\d+\.){3}\d+$/;
export const isEntry = (cell: string): boolean =>
  (looksNumeric(cell) && !ADDRESS.test(cell)) || isNoTie(cell) || TICK.test(cell);

export const filledWidth = (cells: string[]): number => cells.findLastIndex((cell) => cell !== "") + 1;

/** The filled cells of a column. */
export function columnOf(rows: readonly string[][], column: number): string[] {
  return rows.map((cells) => cells[column] ?? "").filter((cell) => !isMissing(cell));
}

/** Whether these are 0, 1, 2 and so on, or 1, 2, 3. */
export const countsUp = (cells: string[]): boolean =>
  cells.length > 1 && +cells[0] <= 1 && cells.every((cell, r) => cell === String(+cells[0] + r));

export const all = <T>(items: T[], test: (item: T) => boolean): boolean =>
  items.length > 0 && items.every(test);

const TRAITS = [/^\p{Lu}/u, /[\d@]/];

/** Whether a word differs from all of the cells in one way: by a capital, or by having digits or an @. */
export const isLikeNone = (word: string, cells: string[]): boolean =>
  TRAITS.some((trait) => all(cells, (cell) => trait.test(cell) !== trait.test(word)));

const GROUPED = {
  ",": /^[-+]?[1-9]\d{0,2}([,'’\s]\d{3})+(\.\d+)?$/,
  ".": /^[-+]?[1-9]\d{0,2}([.'’\s]\d{3})+(,\d+)?$/,
};
const COMMA_DECIMAL = /^[-+]?\d*,\d+(e[-+]?\d+)?$/i;

const withPoint = (cell: string): number =>
  toNumber(GROUPED[","].test(cell) ? cell.replace(/[^-+\d.]/g, "") : cell);

function withComma(cell: string): number {
  if (!GROUPED["."].test(cell) && !COMMA_DECIMAL.test(cell)) return toNumber(cell);
  return toNumber(cell.replace(/[.'’\s]/g, "").replace(",", "."));
}

/** The decimal mark, if some numbers can be read only one way: those in these cells, or else in other files. */
function decimalMark(cells: string[], separator: string, { agree }: Source): string | undefined {
  const numbers = cells.filter((cell) => /[.,]/.test(cell) && (withPoint(cell) || withComma(cell)));
  const commas = numbers.some((cell) => cell.includes(",") && Number.isNaN(withPoint(cell)));
  const points = numbers.some((cell) => cell.includes(".") && !GROUPED["."].test(cell) && withPoint(cell));
  const own = commas === points ? undefined : commas ? "comma" : "point";
  const agreed = numbers.length > 0 ? agree?.(`the decimal mark beside ${separator}`, own, own ? 1 : 0) : own;
  return own ?? agreed;
}

/** Returns the reader of a table's numbers. If nothing else settles 1,234, the separator does, with a note. */
export function numberReader(sample: string[], separator: string, source: Source): (cell: string) => number {
  const decimal = source.options.decimal ?? decimalMark(sample, separator, source);
  let warned = false;
  return (given) => {
    const plain = toNumber(given);
    if (!Number.isNaN(plain) && (!given.includes(".") || (decimal !== "comma" && separator !== ";")))
      return plain;
    if (/^\p{L}/u.test(given)) return NaN;
    const cell = given.normalize("NFKC").replace("−", "-");
    const [point, comma] = [withPoint(cell), withComma(cell)];
    if (Number.isNaN(point) || Number.isNaN(comma) || point === comma)
      return Number.isNaN(point) ? comma : point;
    if (decimal) return decimal === "comma" ? comma : point;
    const value = separator === ";" && cell.includes(",") ? comma : point;
    if (!warned)
      source.note(`${quote(given)} was read as ${value}; --decimal comma or point names the mark.`);
    warned = true;
    return value;
  };
}
