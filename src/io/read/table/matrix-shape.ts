// Tells adjacency matrices, with names above, beside, both or neither; and matrices of members by groups.
import { splitsKinds } from "../../options.ts";
import type { Source } from "../../reader.ts";
import { allDiffer } from "../../text.ts";
import { countsUp, filledWidth, isEntry, isNoTie, isYear, looksNumeric, TICK } from "./cells.ts";
import { findEnds, namesBothEnds, namesRole, plainName, timeIn } from "./names.ts";

/** A table of edges has up to this many columns of numbers. A wider square is hardly square by chance. */
const MOST_EDGE_COLUMNS = 4;
/** Larger numbers are Unix times. */
const LARGEST_WEIGHT = 1e8;

export interface MatrixShape {
  /** The names above the columns, if the first row has them. */
  names?: string[];
  /** Each row starts with its name. */
  labelled: boolean;
  size: number;
  /** How a column finds its row. In a matrix of members by groups it has none. */
  match: "by name" | "by place" | "two kinds";
  /** Unless they are all, in order: the columns that make it up, with that of the names first. */
  columns?: number[];
}

const isBinary = (block: string[][]): boolean =>
  block.every((cells) => cells.every((cell) => +cell === 1 || isNoTie(cell) || TICK.test(cell)));
const canName = (names: string[]): boolean => !names.includes("") && allDiffer(names);
/** R turns the column name `7` into `X7`, and `Ann Lee` into `Ann.Lee`. */
export const looseName = (name: string): string => plainName(name).replace(/^[xv](?=\d)/, "");

/** A square of numbers may also be as many edges as columns. These signs tell a matrix. */
function looksLikeTies(block: string[][]): boolean {
  const diagonal = new Set(block.map((cells, r) => (isNoTie(cells[r]) ? "" : cells[r])));
  const isSymmetric = block.every((cells, r) => block.every((other, c) => cells[c] === other[r]));
  return isBinary(block) || (diagonal.size === 1 && (diagonal.has("") || isSymmetric));
}

/** The rows that may be a matrix. `isSquare` allows for those that the sample leaves out. */
interface Block {
  top: string[];
  below: string[][];
  isSquare: (height: number, size: number) => boolean;
  whole: boolean;
}

/** Noughts and ones with ties on the diagonal, as when there are as many members as groups. */
const isBinaryOnly = (block: string[][]): boolean =>
  isBinary(block) && new Set(block.map((cells, r) => isNoTie(cells[r]))).size > 1;

function namedOnBothSides({ top, below, isSquare, whole }: Block): MatrixShape | undefined {
  const labels = below.map(([label = ""]) => label);
  // Spaces cannot show an empty corner, and R's `write.table` leaves it out.
  const hasCorner = below.every((cells) => cells.length <= top.length);
  const names = top.slice(hasCorner ? 1 : 0, filledWidth(top));
  const corner = hasCorner ? top[0] : "";
  const size = names.length;
  const isAligned = hasCorner || below.every((cells) => cells.length === size + 1) || !top.some(looksNumeric);
  if (size < 2 || !isAligned || !canName(names) || !canName(labels) || looksNumeric(corner)) return undefined;

  const places = new Map(names.map((name, c) => [looseName(name), c]));
  const order = labels.flatMap((label) => places.get(looseName(label)) ?? []);
  const block = below.map((cells) =>
    order.length === size ? order.map((c) => cells[c + 1]) : cells.slice(1),
  );
  const isSquareNow = isSquare(labels.length, size);
  const isTies = size > 2 && isSquareNow && looksLikeTies(block);
  const sharesNames = 2 * order.length > Math.max(labels.length, whole ? size : 0);
  // A table of numbers with its row numbers, under V1 and V2 or 0 and 1, has such names too.
  const isIndexed = countsUp(labels) && !isTies && !(isSquareNow && size > MOST_EDGE_COLUMNS);
  if (sharesNames && !isIndexed) return { names, labelled: true, size, match: "by name" };
  if (isTies && !isBinaryOnly(block)) return { names, labelled: true, size, match: "by place" };

  const areGroups =
    order.length === 0 && !names.some((name) => looksNumeric(name) || timeIn(name)) && !findEnds(top);
  const isNumbered = labels.some(looksNumeric);
  const areCounts = corner === "" && !isNumbered && block.flat().some(isNoTie);
  const isWiderThanEdges = size > (isNumbered ? MOST_EDGE_COLUMNS : corner ? 2 : 1);
  if (areGroups && isWiderThanEdges && (isBinary(block) || areCounts))
    return { names, labelled: true, size, match: "two kinds" };
}

function withoutRowNames({ top, below, isSquare }: Block): MatrixShape | undefined {
  const rows = [top, ...below];
  const size = Math.max(...rows.map(filledWidth));
  if (size < 3 || !below.every(([cell = ""]) => isEntry(cell))) return undefined;
  const holdsTimes = (c: number): boolean =>
    rows.every((cells) => isYear(cells[c]) || +cells[c] > LARGEST_WEIGHT);
  const isLarge = size > MOST_EDGE_COLUMNS && !top.some((_, c) => holdsTimes(c));
  if (top.every(isEntry) && isSquare(rows.length, size) && (isLarge || looksLikeTies(rows)))
    return { labelled: false, size, match: "by place" };
  const names = top.slice(0, size);
  const areNames =
    canName(names) &&
    !namesRole(top, "weight", "time") &&
    (countsUp(names) || !names.every(isEntry) || isLarge);
  if (areNames && isSquare(below.length, size) && looksLikeTies(below))
    return { names, labelled: false, size, match: "by place" };
}

function withoutColumnNames({ top, below, isSquare }: Block): MatrixShape | undefined {
  const labels = [top, ...below].map(([label = ""]) => label);
  const block = [top, ...below].map((cells) => cells.slice(1));
  const size = Math.max(...block.map(filledWidth));
  const areNames =
    canName(labels) && (countsUp(labels) || !labels.every(isEntry) || size > MOST_EDGE_COLUMNS);
  const isBlock = size > 2 && block[0].every(isEntry) && isSquare(labels.length, size);
  if (areNames && isBlock && looksLikeTies(block)) return { labelled: true, size, match: "by place" };
}

function shapeOf([top, ...below]: string[][], whole: boolean): MatrixShape | undefined {
  if (below.length < 2 || !below.every((cells) => cells.every((cell, c) => c === 0 || isEntry(cell))))
    return undefined;
  if (namesBothEnds(top) && !below.some(([label]) => top.includes(label))) return undefined;
  const isSquare = (height: number, size: number): boolean => (whole ? height === size : height < size);
  const block = { top, below, whole, isSquare };
  return namedOnBothSides(block) ?? withoutRowNames(block) ?? withoutColumnNames(block);
}

/** Blanks the words among the numbers from row and column `from` on, if they are so few that they are faults. */
function withoutFaults(rows: string[][], from: number): string[][] {
  const isFault = (cell: string, r: number, c: number): boolean => r >= from && c >= from && !isEntry(cell);
  const faults = rows.flatMap((cells, r) => cells.filter((cell, c) => isFault(cell, r, c))).length;
  const isRare = faults > 0 && faults < rows.length / 2;
  return isRare ? rows.map((cells, r) => cells.map((cell, c) => (isFault(cell, r, c) ? "" : cell))) : [];
}

/** A matrix may have an empty margin, or its names in any column, beside columns of remarks. */
function columnsOf([top, ...below]: string[][]): number[] | undefined {
  const [all, names] = [[...top.keys()], new Set(top.filter((name) => !isEntry(name)))];
  const isNamed = (c: number): boolean =>
    2 * below.filter((cells) => names.has(cells[c])).length > below.length;
  const named = below.length > 2 ? all.findIndex(isNamed) : -1;
  const labels = new Set(below.map((cells) => cells[named]));
  const holdsEntries = (c: number): boolean => below.some((cells) => cells[c] && isEntry(cells[c]));
  const entries = all.filter((c) => c !== named && top[c] && (labels.has(top[c]) || holdsEntries(c)));
  if (named >= 0 && entries.length > 2) return [named, ...entries];
  const margin = Math.min(...[top, ...below].map((cells) => Math.max(0, cells.findIndex(Boolean))));
  return margin > 0 ? all.slice(margin) : undefined;
}

/** The kind of matrix that starts with these rows, if they are one. One with a bad cell still is, and gets an error. */
export function findMatrix(given: string[][], whole: boolean): MatrixShape | undefined {
  const plain = given.some(([first]) => first) ? shapeOf(given, whole) : undefined;
  if (plain) return plain;
  const columns = columnsOf(given);
  const rows = columns ? given.map((cells) => columns.map((c) => cells[c] ?? "")) : given;
  const mayBeFaulty = rows.length <= 2 * rows[0].length && rows[0].length > 3;
  const tries = [rows, ...(mayBeFaulty ? [1, 0].map((from) => withoutFaults(rows, from)) : [])];
  const shape = tries.map((own) => shapeOf(own, whole)).find(Boolean);
  return shape && { ...shape, columns };
}

/** Where a flag says that there are two kinds of node, any wide block of noughts and ones is their matrix. */
function ofTwoKinds([top, ...below]: string[][]): MatrixShape | undefined {
  const labelled = !isBinary([top]) || top[0] === "";
  const [names, size] = [labelled ? top.slice(1) : undefined, filledWidth(top) - +labelled];
  const isBlock = size > 2 && below.length > 0 && isBinary(below.map((cells) => cells.slice(+labelled)));
  if (isBlock && !findEnds(top)) return { names, labelled, size, match: "two kinds" };
}

/** A square of numbers without names is edges if another table of the run is as wide, and is no matrix. */
export function agreedMatrix(rows: string[][], whole: boolean, source: Source): MatrixShape | undefined {
  const shape = findMatrix(rows, whole) ?? (splitsKinds(source.options) ? ofTwoKinds(rows) : undefined);
  const isSure = shape && (shape.names || shape.labelled || isBinary(rows));
  if (isSure || !rows[0].every(looksNumeric)) return shape;
  if (source.agree?.(`a square of ${rows[0].length}`, !shape, +!shape) ?? !shape) return undefined;
  source.note("a square of numbers was read as a matrix; if its rows are edges, say so with --columns.");
  return shape;
}
