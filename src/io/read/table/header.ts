// Finds where a table's data starts: past any title, and past the header if there is one.
import { quote } from "../../../graph/errors.ts";
import type { Source } from "../../reader.ts";
import { all, columnOf, countsUp, filledWidth, isLikeNone, isMissing, isValue } from "./cells.ts";
import { looksDated, looksNumeric } from "./cells.ts";
import { mode } from "./dialect.ts";
import { findEnds, namesBothEnds, namesRole, plainName, says, timeIn } from "./names.ts";
import { flaggedPairs } from "./flags.ts";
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
/** Above this many rows, a first row that is spelled like no other, or that counts them, does not do so by chance. */
const MANY_ROWS = 10;
/** Above this many, nor is it by chance that the only row with nodes of its own is the first. */
const VERY_MANY_ROWS = 50;

export function findTop(rows: Row[], whole: boolean, lastComment: string | undefined, source: Source): Top {
  const table = rows.map(({ cells }) => cells);
  const { header: wanted, columns, list } = source.options;
  const agreed = (topic: string, own: boolean): boolean => source.agree?.(topic, own, rows.length) ?? own;
  const flagged = [...flaggedPairs(columns).map(([, name]) => name), list ?? ""].map(plainName);
  const isFlagged = (cell: string): boolean =>
    /^(?!none$)\D/i.test(cell) && flagged.includes(plainName(cell) || " ");
  const isNamed = (cells: string[], r: number): boolean =>
    (namesBothEnds(cells) && (wanted || !recurs(table, r, findEnds(cells)!))) ||
    (filledWidth(cells) >= filledWidth(table[r + 1] ?? []) && cells.some(isFlagged));
  const named = wanted === false ? -1 : table.slice(0, MOST_ABOVE).findIndex(isNamed);
  const size = sizeRow(table, whole);
  const sizeLike = table[0].length === 2 && table[0].every(looksNumeric);
  const isSized = wanted ?? (sizeLike && agreed("a first row of sizes", size === "sure"));
  const hasSize = isSized && size !== "no" && !(wanted && size === "miscounted");
  const title = named >= 0 ? named : hasSize ? 1 : titleRows(rows);
  const body = table.slice(title);
  if (named >= 0 || (wanted && !hasSize)) return headedAt(table, title);
  if (wanted !== undefined || body.length === 0) return { title, first: title };

  // SNAP and others name the columns in the last comment.
  const names = lastComment
    ?.replace(/^[\s#%]+/, "")
    .trim()
    .split(/[,;\t]/.test(lastComment) ? /\s*[,;\t]\s*/ : /\s+/);
  const isCommented = names?.length === filledWidth(body[0]) && findEnds(names) !== undefined;
  const isSure = isHeader(body);
  const isOpen = !isCommented && body.length > 1 && !body[0].some(isValue) && !recurs(body, 0, [0, 1]);
  const hasHeader = agreed(`the header ${body[0].join()}`, isSure || (isOpen && standsApart(body)));
  const row = `the first row, ${quote(body[0].join(" "))},`;
  if (hasHeader && !isSure) source.note(`${row} was taken for a header; --header or --no-header settles it.`);
  if (!hasHeader && isOpen) source.note(`${row} was read as data; if it names the columns, use --header.`);
  if (!hasHeader && !hasSize && size === "possible")
    source.note(`${row} was read as an edge; if it counts the nodes and edges, use --header.`);
  if (hasHeader) return headedAt(table, title);
  return { header: isCommented ? names : undefined, title, first: title };
}

/** A header may take two rows: years above what is counted in them, or names above their units. */
function headedAt(table: string[][], top: number): Top {
  const [first, next = [], ...below] = table.slice(top);
  const isWordOverNumbers = (name: string, column: number): boolean =>
    !isMissing(name) && !isValue(name) && all(columnOf(below, column), looksNumeric);
  const goesOn = next[0] === first[0] && next.join() !== first.join() && next.some(isWordOverNumbers);
  const [upper, lower] = goesOn ? [first, next] : [table[top - 1] ?? [], withRowNames(table.slice(top))];
  const isTimed = upper.filter(timeIn).length > 1;
  const header = lower.map((name, c) =>
    goesOn || (isTimed && timeIn(upper[c] ?? "")) ? upper[c] || name : name,
  );
  return { header, title: isTimed && !goesOn ? top - 1 : top, first: top + (goesOn ? 2 : 1) };
}

/** Words that columns are often called, or words unlike all below them. */
function standsApart([first, ...below]: string[][]): boolean {
  const words = first.filter((name) => !/\d/.test(name) && (says(name, "thing") || says(name, "trait")));
  if (words.length >= Math.max(2, filledWidth(first) / 2)) return true;
  const uses = new Map<string, number>();
  for (const cells of below) for (const cell of cells) uses.set(cell, (uses.get(cell) ?? 0) + 1);
  if (!first.every((cell) => cell === "" || (/^[^\d@]{3,}$/.test(cell) && !uses.has(cell)))) return false;
  const isOdd = (column: number): boolean => isLikeNone(first[column] ?? "", columnOf(below, column));
  const areLinked = below.every(([a, b]) => uses.get(a)! > 1 || uses.get(b)! > 1);
  return (below.length >= MANY_ROWS && [0, 1].some(isOdd)) || (below.length >= VERY_MANY_ROWS && areLinked);
}

/**
 * Benchmarks and contests start with the numbers of nodes and of edges. That is sure if the row is no edge like
 * the others. In a path that counts down it is one: `4 3` is followed by `3 2`.
 */
function sizeRow([first, ...below]: string[][], whole: boolean): "no" | "miscounted" | "possible" | "sure" {
  const [nodes, edges] = first.map(Number);
  if (first.length !== 2 || !first.every(looksNumeric)) return "no";
  if (!below.every(([a, b]) => Math.max(+a, +b) <= nodes)) return "no";
  const isNarrower = below.every((cells) => filledWidth(cells) > 2);
  const counts = whole ? edges === below.length : edges >= below.length && isNarrower;
  if (!counts || below.length < 3) return "miscounted";
  const isInPath = nodes === edges + 1 && below.some(([a, b]) => +a === edges && +b === edges - 1);
  return isNarrower || edges > nodes || (below.length >= MANY_ROWS && !isInPath) ? "sure" : "possible";
}

/** R's `write.table` starts each row with its name, and leaves that column out of the header. */
function withRowNames([header, ...below]: string[][]): string[] {
  const isNamed = (cells: string[]): boolean =>
    cells.length === header.length + 1 && /^\d+$/.test(cells[0]) && cells.at(-1) !== "";
  const differ = new Set(below.map(([name]) => name)).size === below.length;
  return below.length > 1 && below.every(isNamed) && differ && !header.every(looksNumeric)
    ? ["", ...header]
    : header;
}

/** Whether one of a row's two cells is also a node below it, as a column's name would not be. */
function recurs(table: string[][], row: number, columns: number[]): boolean {
  const names = columns.map((column) => table[row][column]);
  const isRepeat = (cells: string[]): boolean => columns.every((column, i) => cells[column] === names[i]);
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
  let top = 0;
  for (let r = 1; width > 1 && r < Math.min(rows.length, MOST_ABOVE) && isUnlike(rows[r - 1]); r++) {
    const { cells } = rows[r - 1];
    const isLone = top === r - 1 && (cells.length === 1 || (filledWidth(cells) === 1 && width > 2));
    const isProse = top === r - 1 && numeric && !looksNumeric(cells[0]) && filledWidth(cells) > width;
    const isOverHeader =
      filledWidth(cells) < width &&
      !cells.some(looksNumeric) &&
      isHeader(rows.slice(r).map((row) => row.cells));
    const headsRows = filledWidth(cells) === width && !cells[0].endsWith(":") && !isUnlike(rows[r]);
    if (isLone || isProse || isOverHeader || (rows[r].afterBlank && !headsRows)) top = r;
  }
  // A row of group names, or of years, above the names of the columns.
  const [upper, ...others] = rows.slice(top).map(({ cells }) => cells);
  const isHeading = (cell: string): boolean =>
    !isValue(cell) || (upper[0] === "" && timeIn(cell) !== undefined);
  const isGroups =
    others.length > 1 && upper.includes("") && upper.every(isHeading) && !others[0].some(isValue);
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

/** Words, and then a year or date above each column of amounts. */
function headsTimes([first, ...below]: string[][]): boolean {
  const columns = first.flatMap((name, column) => (/\d{4}/.test(name) && timeIn(name) ? column : []));
  const holdsTimes = (column: number): boolean =>
    all(columnOf(below, column), (cell) => timeIn(cell) !== undefined);
  return below.length > 0 && columns.length > 1 && !looksNumeric(first[0]) && !columns.some(holdsTimes);
}

/** Whether the first row has words above numbers or dates, or words that name a role. */
function isHeader(table: string[][]): boolean {
  const [first, ...below] = table;
  // An arrow or other mark that goes on down its column heads nothing.
  if (/^[^\p{L}\p{N}]+$/u.test(first[1] ?? "") && first[1] === below[0]?.[1]) return false;
  if (isAutomatic(table) || headsTimes(table)) return true;
  if (first.some(looksDated) || (first.some(looksNumeric) && first[0] !== "")) return false;
  const isOverValues = (name: string, column: number): boolean =>
    /\p{L}/u.test(name) && !isMissing(name) && all(columnOf(below, column), isValue);
  const isNew = !recurs(table, 0, [0, 1]);
  // Over the first two columns, a word may be a node in a short list of mixed ids.
  if (first.some((name, column) => isOverValues(name, column) && (column > 1 || isNew))) return true;
  const hasRole = namesRole(first, "time", "weight", "id");
  const ends = findEnds(first);
  if (!ends) return hasRole && isNew;
  // `node1,node2` is an edge if the rows below go on with `node3,node4`, and `u,v` if they go on with `w,x`.
  const stem = plainName(first[ends[0]]).slice(0, -1);
  const isAlike = (cell: string): boolean =>
    stem ? plainName(cell).startsWith(stem) : /^\p{L}$/u.test(cell);
  return hasRole || (below.length > 0 && !recurs(table, 0, ends) && !columnOf(below, ends[0]).some(isAlike));
}
