// Finds where a table's data starts: past any title, and past the header if there is one.
import { quote } from "../../../graph/errors.ts";
import type { Source } from "../../reader.ts";
import { all, columnOf, filledWidth, looksDated, looksNumeric } from "./cells.ts";
import { mode } from "./dialect.ts";
import { columnsNamed, findEnds, isColumnWord, namesBothEnds, plainName, timeIn } from "./names.ts";
import { countsUp } from "./profile.ts";
import type { Row } from "./types.ts";

export interface Top {
  header?: string[];
  /** The number of rows above the table. */
  title: number;
  /** The index of the first row of data. */
  first: number;
}

/** A title and export details take a few rows. Looking further would risk taking data for a header. */
const MOST_ABOVE = 30;

const isValue = (cell: string): boolean => looksNumeric(cell) || looksDated(cell);

export function findTop(rows: Row[], whole: boolean, lastComment: string | undefined, source: Source): Top {
  const table = rows.map(({ cells }) => cells);
  const wanted = source.options.header;
  const isNamed = (cells: string[], r: number): boolean =>
    namesBothEnds(cells) && (wanted || !recurs(table, r, findEnds(cells)!));
  const named = wanted === false ? -1 : table.slice(0, MOST_ABOVE).findIndex(isNamed);
  const statesSize = wanted === undefined && startsWithSize(table, whole);
  const title = named >= 0 ? named : statesSize ? 1 : titleRows(rows);
  const body = table.slice(title);
  if (named >= 0 || (wanted ?? isHeader(body)))
    return { header: withRowNames(body), title, first: title + 1 };

  // SNAP and others name the columns in the last comment.
  const names = lastComment
    ?.replace(/^[\s#%]+/, "")
    .trim()
    .split(/[,;\t]/.test(lastComment) ? /\s*[,;\t]\s*/ : /\s+/);
  if (wanted === undefined && names?.length === filledWidth(body[0]) && findEnds(names))
    return { header: names, title, first: title };
  if (wanted === undefined && body.length > 1 && !body[0].some(isValue) && !recurs(body, 0, [0, 1])) {
    const row = `the first row, ${quote(body[0].join(" "))},`;
    if (body[0].filter(isColumnWord).length >= Math.max(2, filledWidth(body[0]) / 2) || standsApart(body)) {
      source.note(`${row} was taken for a header; --header or --no-header settles it.`);
      return { header: body[0], title, first: title + 1 };
    }
    source.note(`${row} was read as data; if it names the columns, use --header.`);
  }
  return { title, first: title };
}

/** Words that no other row has, above many rows of which each has a node in common with another. */
function standsApart([first, ...below]: string[][]): boolean {
  const uses = new Map<string, number>();
  for (const cells of below) for (const cell of cells) uses.set(cell, (uses.get(cell) ?? 0) + 1);
  return (
    below.length >= 10 &&
    first.every((cell) => cell === "" || (/^\D{3,}$/.test(cell) && !uses.has(cell))) &&
    below.every(([a, b]) => uses.get(a)! > 1 || uses.get(b)! > 1)
  );
}

/** Benchmarks and contests start with a row of two numbers: how many nodes there are, and how many edges. */
function startsWithSize([first, ...below]: string[][], whole: boolean): boolean {
  const [nodes, edges] = first.map(Number);
  const ends = below.flatMap((cells) => cells.slice(0, 2).map(Number));
  if (first.length !== 2 || below.length < 3 || !ends.every((end) => end <= nodes)) return false;
  return whole ? edges === below.length : edges >= below.length && below.every(({ length }) => length > 2);
}

/** R's `write.table` starts each row with its name, and leaves that column out of the header. */
function withRowNames([header, ...below]: string[][]): string[] {
  const isNamed =
    below.length > 1 &&
    below.every(
      (cells) => cells.length === header.length + 1 && /^\d+$/.test(cells[0]) && cells.at(-1) !== "",
    );
  const rises = below.every((cells, r) => r === 0 || +cells[0] > +below[r - 1][0]);
  return isNamed && rises ? ["", ...header] : header;
}

/** Whether one of a row's two cells is also a node below it, as a column's name would not be. */
function recurs(table: string[][], row: number, columns: number[]): boolean {
  const names = columns.map((column) => table[row][column]);
  const isRepeat = (cells: string[]): boolean => cells.join() === table[row].join();
  return table
    .slice(row + 1)
    .some((cells) => !isRepeat(cells) && columns.some((column) => names.includes(cells[column])));
}

/** How many rows at the top are unlike the table: single cells, or a block of another shape before a blank. */
export function titleRows(rows: Row[]): number {
  const later = rows.slice(rows.length >> 1).map(({ cells }) => cells);
  const width = mode(later.map(filledWidth));
  const numeric = [0, 1].every((column) => all(columnOf(later, column), looksNumeric));
  const isUnlike = ({ cells }: Row): boolean =>
    filledWidth(cells) !== width ||
    cells[0].endsWith(":") ||
    (numeric && !cells.slice(0, 2).every(looksNumeric));
  if (width < 2) return 0;
  let top = 0;
  for (let r = 1; r < Math.min(rows.length, MOST_ABOVE) && isUnlike(rows[r - 1]); r++) {
    const { cells } = rows[r - 1];
    const isLone = top === r - 1 && (cells.length === 1 || (filledWidth(cells) === 1 && width > 2));
    const isProse = top === r - 1 && numeric && !looksNumeric(cells[0]) && filledWidth(cells) > width;
    const overHeader =
      filledWidth(cells) < width &&
      !cells.some(looksNumeric) &&
      isHeader(rows.slice(r).map((row) => row.cells));
    if (isLone || isProse || overHeader || rows[r].afterBlank) top = r;
  }
  // A row of group names above the names of the columns.
  const [upper, ...others] = rows.slice(top).map(({ cells }) => cells);
  const isGroups =
    others.length > 1 && upper.includes("") && !upper.some(isValue) && !others[0].some(isValue);
  return isGroups && isHeader(others) ? top + 1 : top;
}

/** The names that R and pandas give to columns that have none, and their row numbers. */
function isAutomatic(table: string[][]): boolean {
  const [first, ...below] = table;
  const names = first.slice(first[0] === "" ? 1 : 0, filledWidth(first));
  if (below.length === 0 || names.length < 2) return false;
  const isNumbered = below.every(([cell]) => /^\d+$/.test(cell));
  if (isNumbered && (first[0] === "" || (withRowNames(table) !== first && !first.some(isValue)))) return true;
  const stem = /^(V|X|col(?:umn)?[ _]?|_c|)[01]$/i.exec(names[0])?.[1];
  if (stem === undefined || !countsUp(names.map((name) => name.slice(stem.length)))) return false;
  const isAlike = (cell: string): boolean => cell.startsWith(stem) && looksNumeric(cell.slice(stem.length));
  return !below.some((cells) => cells.slice(0, 2).some(isAlike));
}

/** Words, and then a rising year or date above each column of amounts. */
function headsTimes([first, ...below]: string[][]): boolean {
  const columns = first.flatMap((name, column) => (/\d{4}/.test(name) && timeIn(name) ? column : []));
  const holdsTimes = (column: number): boolean =>
    all(columnOf(below, column), (cell) => timeIn(cell) !== undefined);
  return below.length > 0 && columns.length > 1 && !looksNumeric(first[0]) && !columns.some(holdsTimes);
}

function isHeader(table: string[][]): boolean {
  const [first, ...below] = table;
  // An arrow or other mark that goes on down its column heads nothing.
  if (/^[^\p{L}\p{N}]+$/u.test(first[1] ?? "") && first[1] === below[0]?.[1]) return false;
  if (isAutomatic(table) || headsTimes(table)) return true;
  if (first.some(looksDated) || (first.some(looksNumeric) && first[0] !== "")) return false;
  const overValues = (name: string, column: number): boolean =>
    /\p{L}/u.test(name) && !/^(na|nan|null|none)$/i.test(name) && all(columnOf(below, column), isValue);
  const ends = findEnds(first);
  const isKnown = (["time", "weight", "id"] as const)
    .flatMap((role) => columnsNamed(first, role))
    .some((column) => first[column].length > 1);
  // A lone column of numbers under a word may be chance in a short list of mixed ids.
  if (first.some((name, column) => overValues(name, column) && (column > 1 || !recurs(table, 0, [0, 1]))))
    return true;
  if (!ends) return isKnown && !recurs(table, 0, [0, 1]);
  // `node1,node2` is an edge if the rows below go on with `node3,node4`, and `u,v` if they go on with `w,x`.
  const stem = plainName(first[ends[0]]).slice(0, -1);
  const isAlike = (cell: string): boolean =>
    stem ? plainName(cell).startsWith(stem) : /^\p{L}$/u.test(cell);
  return isKnown || (below.length > 0 && !recurs(table, 0, ends) && !columnOf(below, ends[0]).some(isAlike));
}
