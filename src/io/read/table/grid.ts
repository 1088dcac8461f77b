// Reads rows of cells as what they are: a matrix, lists of neighbours, or a table of edges or nodes.
import { quote } from "../../../graph/errors.ts";
import { counted } from "../../../graph/words.ts";
import { checkLimit } from "../../limits.ts";
import type { Reading, Source } from "../../reader.ts";
import { located } from "../../text.ts";
import { konectKind } from "../konect.ts";
import { ListCellFiller } from "../list-cells.ts";
import { TableFiller } from "./fill.ts";
import { findTop, titleRows } from "./header.ts";
import { findLists, findNominations, ListFiller } from "./lists.ts";
import { agreedMatrix } from "./matrix-shape.ts";
import { MatrixFiller } from "./matrix.ts";
import { namesBothEnds, namesNodes } from "./names.ts";
import { notePlan } from "./notes.ts";
import { planColumns } from "./plan.ts";
import { profileOf } from "./profile.ts";
import { isTotalRow, RowCheck } from "./row-check.ts";
import type { Filler } from "./rows.ts";
import type { Grid, Row, Table } from "./types.ts";

/** The reading is told from this many rows, or from as many as hold this many cells. */
const SAMPLE_ROWS = 1000;
const SAMPLE_CELLS = 200_000;

interface Choice {
  filler: Filler;
  /** The index of the first row of data. */
  first: number;
  /** Of a table of edges or nodes. */
  check?: RowCheck;
}

/** A grid of rows that are in memory. */
export function gridOf(unit: Grid["unit"], rows: Iterable<Row>, headed = false): Grid {
  const iterator = rows[Symbol.iterator]();
  return { unit, headed, separator: ",", next: () => iterator.next().value };
}

export function readGrid(grid: Grid, source: Source): Reading {
  const head: Row[] = [];
  let whole = false;
  for (let cells = 0; head.length < SAMPLE_ROWS && cells < SAMPLE_CELLS;) {
    const row = grid.next();
    whole = row === undefined;
    if (!row) break;
    checkLimit("columns", row.cells.length - 1);
    cells += row.cells.length;
    head.push(row);
  }
  if (head.length === 0)
    return { description: "an empty snapshot, since it has no rows", parts: [{ edges: [] }] };

  const { filler, first, check } = choose(grid, head, whole, source);
  for (let r = first, row; (row = r < head.length ? head[r++] : grid.next());) {
    try {
      if (!check || check.isData(row)) filler.add(row.cells, row.line);
    } catch (error) {
      throw located(`${grid.unit} ${row.line}`, error);
    }
  }
  check?.finish(grid, source);
  const inside = grid.comments?.filter(({ text, line }) => line > head[0].line && /^\s*[#%/]/.test(text));
  const comments = `${counted(inside?.length ?? 0, "comment")} among the rows`;
  if (inside?.length) source.note(`skipped ${comments}, the first on line ${inside[0].line}.`);
  return filler.finish();
}

function choose(grid: Grid, head: Row[], whole: boolean, source: Source): Choice {
  const { options, note } = source;
  const { separator, unit, headed } = grid;
  const rows = head.map(({ cells }) => cells);
  const above = grid.comments?.filter(({ line }) => line < head[0].line).map(({ text }) => text) ?? [];
  const preamble = above.join("\n");
  const noteTitle = (count: number): void => {
    const title = quote(rows[0].filter(Boolean).join(" "));
    if (count > 0) note(`skipped ${counted(count, "row")} above the table, starting with ${title}.`);
  };

  const isFlagged = (options.columns ?? options.list) !== undefined;
  const isOpen = !source.ofNodes && !source.key && !isFlagged && !konectKind(preamble);
  for (const top of isOpen ? new Set([0, headed ? 0 : titleRows(head)]) : []) {
    const shape = agreedMatrix(rows.slice(top), whole, source);
    if (!shape || options.header === !shape.names) continue;
    if (shape.match === "two kinds" && namesNodes(source.name, rows[top])) continue;
    const first = top + (shape.names ? 1 : 0);
    noteTitle(top);
    const unread = rows[top].find((name, c) => name && shape.columns && !shape.columns.includes(c));
    if (unread) note(`the column ${quote(unread)} is no part of the matrix, and was left out.`);
    return { filler: new MatrixFiller(shape, rows.slice(first), separator, source), first };
  }
  const mayBeBare = isOpen && !headed && !options.header && !rows.some(namesBothEnds);
  const bare = mayBeBare && findLists(rows, whole, source);
  if (bare) return { filler: new ListFiller(bare), first: 0 };

  const { header, title, first } = headed
    ? { header: rows[0], title: 0, first: 1 }
    : findTop(head, whole, above.at(-1), source);
  noteTitle(title);
  const sample = rows.slice(first).filter((cells) => !isTotalRow(cells, (header ?? rows[first]).length));
  const lists = isOpen && header && findNominations(header, sample);
  if (lists) return { filler: new ListFiller(lists), first };
  const length = Math.max(header?.length ?? 1, ...sample.map((cells) => cells.length));
  const columns = Array.from({ length }, (_, c) => profileOf(sample, c, header?.[c]));
  const table: Table = { header, sample, whole, columns, preamble, separator, unit };
  source.inspect?.(table);
  const plan = planColumns(table, source);
  source.inspect?.(table, plan);
  notePlan(table, plan, source);
  const edges = new TableFiller(table, plan, source);
  const filler = plan.list ? new ListCellFiller(edges, table, plan, source) : edges;
  return { filler, first, check: new RowCheck(table, plan.width) };
}
