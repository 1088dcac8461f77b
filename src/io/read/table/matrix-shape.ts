// Tells adjacency matrices, with names above, beside, both or neither; and matrices of members by groups.
import { allDiffer } from "../../text.ts";
import { filledWidth, isMissing, isYear, looksNumeric } from "./cells.ts";
import { findEnds, namesBothEnds, plainName, timeIn } from "./names.ts";
import { countsUp } from "./profile.ts";

export interface MatrixShape {
  /** The names above the columns, if the first row has them. */
  names?: string[];
  /** Each row starts with its name. */
  labelled: boolean;
  size: number;
  /** How a column finds its row. In a matrix of members by groups it has none. */
  match: "by name" | "by place" | "two kinds";
}

export const TICK = /^(x|true|yes|✓)$/i;
export const isNoTie = (cell = ""): boolean =>
  isMissing(cell) || +cell === 0 || /^(false|no|inf|\.+|0,0+)$/i.test(cell);
export const isEntry = (cell: string): boolean => looksNumeric(cell) || isNoTie(cell) || TICK.test(cell);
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

/** The kind of matrix that starts with these rows, if they are one. */
export function findMatrix(rows: string[][], whole: boolean): MatrixShape | undefined {
  const [top, ...below] = rows;
  if (below.length < 2 || !below.every((cells) => cells.every((cell, c) => c === 0 || isEntry(cell))))
    return undefined;
  const width = Math.max(...rows.map(filledWidth));
  const isSquare = (height: number, size: number): boolean => (whole ? height === size : height < size);
  const labels = below.map(([label = ""]) => label);
  const block = below.map((cells) => cells.slice(1));
  // Spaces cannot show an empty corner, and R's `write.table` leaves it out.
  const hasCorner = below.every((cells) => cells.length <= top.length);
  const names = top.slice(hasCorner ? 1 : 0, filledWidth(top));
  const corner = hasCorner ? top[0] : "";
  const size = names.length;
  if (namesBothEnds(top) && !labels.includes(names[0])) return undefined;

  const isAligned =
    hasCorner || below.every((cells) => cells.length === top.length + 1) || !top.some(looksNumeric);
  if (size > 1 && isAligned && canName(names) && canName(labels) && !looksNumeric(corner)) {
    const known = new Set(names.map(looseName));
    const shared = labels.filter((label) => known.has(looseName(label))).length;
    const isNumbered = countsUp(labels) && (size < 5 || !isSquare(labels.length, size));
    // A table of numbers with its row numbers, under V1 and V2 or 0 and 1, has such names too.
    const isIndexed = isNumbered && !(isSquare(labels.length, size) && size > 2 && looksLikeTies(block));
    if (2 * shared > Math.max(labels.length, whole ? size : 0) && !isIndexed)
      return { names, labelled: true, size, match: "by name" };
    if (size > 2 && isSquare(labels.length, size) && looksLikeTies(block) && !isBinaryOnly(block))
      return { names, labelled: true, size, match: "by place" };
    const areGroups = !names.some((name) => looksNumeric(name) || timeIn(name)) && !findEnds(top);
    const areCounts = corner === "" && !labels.some(looksNumeric) && block.flat().some(isNoTie);
    if (
      areGroups &&
      shared === 0 &&
      size > (labels.some(looksNumeric) ? 4 : corner ? 2 : 1) &&
      (isBinary(block) || areCounts)
    )
      return { names, labelled: true, size, match: "two kinds" };
  }
  if (width < 3) return undefined;
  if (labels.every(isEntry)) {
    const isLarge =
      width > 4 && !top.some((_, c) => rows.every((cells) => isYear(cells[c]) || +cells[c] > 1e8));
    if (top.every(isEntry) && isSquare(rows.length, width) && (isLarge || looksLikeTies(rows)))
      return { labelled: false, size: width, match: "by place" };
    const above = top.slice(0, width);
    const areNames = canName(above) && (countsUp(above) || !above.every(isEntry) || isLarge);
    if (areNames && isSquare(below.length, width) && looksLikeTies(below))
      return { names: above, labelled: false, size: width, match: "by place" };
  }
  const beside = [top[0] ?? "", ...labels];
  const rest = rows.map((cells) => cells.slice(1));
  const areLabels = canName(beside) && (countsUp(beside) || !beside.every(isEntry) || width > 5);
  if (
    areLabels &&
    width > 3 &&
    rest[0].every(isEntry) &&
    isSquare(rows.length, width - 1) &&
    looksLikeTies(rest)
  )
    return { labelled: true, size: width - 1, match: "by place" };
}

/** Noughts and ones with ties on the diagonal, as when there are as many members as groups. */
const isBinaryOnly = (block: string[][]): boolean =>
  isBinary(block) && new Set(block.map((cells, r) => isNoTie(cells[r]))).size > 1;
