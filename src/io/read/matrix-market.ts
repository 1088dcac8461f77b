// Matrix Market: a square matrix is a graph on its rows, and any other a bipartite graph of rows and columns.
import { InputError, quote } from "../../graph/errors.ts";
import { grouped } from "../../graph/words.ts";
import { toNumber } from "../attributes.ts";
import { DraftBuilder } from "../draft.ts";
import { checkLimit } from "../limits.ts";
import type { Reading, Source } from "../reader.ts";
import { cutShort, forEachLine } from "../text.ts";

interface Shape {
  rows: number;
  columns: number;
  entries: number;
}

export function readMatrixMarket({ text, note }: Source): Reading {
  const banner = /^\s*%+\s*MatrixMarket(.*)/i.exec(text)?.[1].toLowerCase() ?? "";
  if (!banner)
    note("there is no %%MatrixMarket line, so it was read as a list of coordinates without direction.");
  const dense = banner.includes("array");
  const symmetric = /symmetric|hermitian/.test(banner);
  /** A dense symmetric matrix lists each column from the diagonal down; a skew one from just below it. */
  const below = banner.includes("skew") ? 1 : 0;
  const builder = new DraftBuilder();
  let shape: Shape | undefined;
  let seen = 0;
  let [row, column] = [1 + below, 1];

  const readShape = (cells: string[]): Shape => {
    if (cells.length !== (dense ? 2 : 3) || !cells.every((cell) => /^\d+$/.test(cell))) {
      throw new InputError(
        `expected the numbers of rows${dense ? " and columns" : ", columns and entries"}, not ${quote(cells.join(" "))}`,
      );
    }
    const [rows, columns, listed] = cells.map(Number);
    checkLimit("nodes", rows === columns ? rows : rows + columns);
    checkLimit("edges", listed ?? 0);
    if (rows !== columns)
      note("the matrix is not square, so its rows r1, r2, ... and columns c1, c2, ... are all nodes.");
    for (let i = 1; i <= rows; i++) builder.addNode(rows === columns ? String(i) : `r${i}`);
    if (rows !== columns) for (let i = 1; i <= columns; i++) builder.addNode(`c${i}`);
    return {
      rows,
      columns,
      entries: listed ?? (symmetric ? (rows * (rows + 1)) / 2 - below * rows : rows * columns),
    };
  };

  forEachLine(text, (line) => {
    if (line.startsWith("%")) return;
    const cells = line.split(/[\s,]+/);
    if (!shape) return void (shape = readShape(cells));
    const { rows, columns, entries } = shape;
    if (++seen > entries)
      throw new InputError(`there are more than the ${grouped(entries)} entries declared`);
    // Fortran writes exponents with a D.
    const numbers = cells.map((cell) => toNumber(cell.replace(/d/i, "e")));
    const [i, j, real, imaginary] = dense ? [row, column, ...numbers] : numbers;
    const within = (index: number, most: number): boolean =>
      Number.isInteger(index) && index >= 1 && index <= most;
    if (!within(i, rows) || !within(j, columns) || numbers.some(Number.isNaN)) {
      throw new InputError(`${quote(line)} is not an entry of a ${rows} by ${columns} matrix`);
    }
    if (dense && ++row > rows) [row, column] = [symmetric ? column + 1 + below : 1, column + 1];
    const weight = banner.includes("complex") ? Math.hypot(real ?? 1, imaginary ?? 0) : real;
    if (dense && weight === 0) return;
    const attributes = weight === undefined ? undefined : { weight };
    if (rows === columns) builder.addEdge(String(i), String(j), banner.includes("general"), attributes);
    else builder.addEdge(`r${i}`, `c${j}`, false, attributes);
  });
  if (!shape) throw cutShort(text, "the size of the matrix is missing");
  if (seen < shape.entries)
    throw cutShort(text, `there are ${grouped(seen)} of the ${grouped(shape.entries)} entries declared`);
  return { description: "Matrix Market", parts: [builder.finish()] };
}
