// The reasons why two columns of a table cannot be the ends of its edges.
import { quote } from "../../../graph/errors.ts";
import { looksNumeric } from "./cells.ts";
import { findEnds, namesIds } from "./names.ts";
import {
  isNames,
  isNumbers,
  isUnique,
  isWitnessed,
  joins,
  loopShare,
  nodeCount,
  SHARED,
  type Pair,
  type Profile,
} from "./profile.ts";
import type { Table } from "./types.ts";

interface Evidence {
  table: Table;
  pair: Pair;
  columns: Profile[];
  /** The share of rows whose ends are equal. */
  loops: number;
  /** How a message names a column. */
  title: (column: Profile) => string;
}

/** With fewer rows, values may all differ by chance. */
const MANY_ROWS = 20;

/** Each says why two columns cannot be the ends of edges, if it sees a reason. */
const DOUBTS: ((evidence: Evidence) => string | false | undefined)[] = [
  function blockOfNumbers({ pair: [a, b], columns, loops }) {
    const block = columns.filter((column) => isNumbers(column) && column.kind !== "years");
    if (!block.includes(b) || block.length < 3 || a.cells.length < 3) return false;
    const isBinary = block.every(({ values }) =>
      [...values].every((value) => value === "0" || value === "1"),
    );
    const isBare = block.length === columns.length && (isBinary || (block.length > 3 && loops >= 0.25));
    const isLabelled = isNames(a) && isUnique(a) && block.length === columns.length - 1 && block.length > 3;
    return (isBare || isLabelled) && "it is a block of numbers, and not a square one as a matrix of ties is";
  },
  function onlyLoops({ loops, pair: [a, b], title }) {
    return loops === 1 && `${title(a)} and ${title(b)} are the same in every row`;
  },
  function wrongKind({ table: { header }, pair, title }) {
    // Nodes may be numbered in any way: in order along a path, from 2001 on, or like the sections of a book.
    const isExcused = ({ kind, values, column }: Profile): boolean => {
      if (kind === "names" || kind === "whole numbers") return true;
      if (kind === "row numbers") return pair.every(isNumbers);
      if (kind === "measurements") return !header && !values.has("0") && isWitnessed(pair);
      const isSaid = /year/i.test(header?.[column] ?? "");
      return (kind === "keywords" || (kind === "years" && !isSaid)) && isWitnessed(pair);
    };
    const odd = pair.find((column) => !isExcused(column));
    const example = odd?.cells.find((cell) => cell !== "");
    return odd && `${title(odd)} holds ${odd.kind}${example ? `, such as ${quote(example)}` : ""}`;
  },
  function amounts({ table: { header }, pair, title }) {
    const isAmounts = ({ column, kind, values, cells }: Profile): boolean =>
      kind === "whole numbers" &&
      cells.length >= MANY_ROWS &&
      values.size > 0.5 * cells.length &&
      !namesIds(header![column] ?? "");
    const odd = header && pair.some(isNames) && pair.find(isAmounts);
    return odd && `${title(odd)} holds amounts, such as ${quote(odd.cells[0])}`;
  },
  function mostlyEmpty({ pair, columns, title }) {
    const odd = pair.find(({ cells }) => 4 * cells.filter(Boolean).length < cells.length);
    return columns.length > 2 && odd && `${title(odd)} is mostly empty`;
  },
  function listsInCells({ pair: [a, b], title }) {
    const isList = (cell: string): boolean =>
      !a.values.has(cell) && cell.split(/\s*[;,|]\s*/).filter((part) => a.values.has(part)).length > 1;
    const lists = b.cells.filter(isList);
    return lists.length >= SHARED * b.cells.length && `${title(b)} holds lists, such as ${quote(lists[0])}`;
  },
  function nothingJoins({ table: { header, sample, whole }, pair, columns }) {
    const rows = sample.length;
    if (isNames(pair[0]) !== isNames(pair[1]) && whole && rows > 2 && !joins(pair))
      return "no two rows share a node";
    // The start of a large, sparse graph looks like this too, but it has few other columns.
    const isRecords = header && !findEnds(header) && columns.length > (whole ? 2 : 4) && rows >= MANY_ROWS;
    return isRecords && nodeCount(pair) > 1.8 * rows && "hardly two rows share a node";
  },
];

export function doubtOf(table: Table, pair: Pair, columns: Profile[]): string | undefined {
  const title = ({ column }: Profile): string =>
    table.header?.[column] ? `the column ${quote(table.header[column])}` : `column ${column + 1}`;
  const evidence = { table, pair, columns, title, loops: loopShare(pair) };
  for (const doubt of DOUBTS) {
    const reason = doubt(evidence);
    if (reason) return reason;
  }
}

/** Whether names along the top row run down a column too, in the same order. Then no two columns are ends. */
export function isCrossed({ header, sample }: Table): boolean {
  const top = (header ?? sample[0]).slice(1).filter(Boolean);
  const rows = sample.slice(header ? 0 : 1).slice(0, 3);
  const runsDown = (first: string, column: number): boolean =>
    !looksNumeric(first) &&
    top.includes(first) &&
    rows.every((cells, r) => cells[column] === top[top.indexOf(first) + r]);
  return rows.length === 3 && top.length >= 3 && rows[0].some(runsDown);
}
