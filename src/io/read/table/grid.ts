// Reads rows of cells as what they look like: a matrix, lists of neighbours, or a table of edges or nodes.
import { quote } from "../../../graph/errors.ts";
import { counted } from "../../../graph/words.ts";
import { checkLimit } from "../../limits.ts";
import type { Reading, Source } from "../../reader.ts";
import { located } from "../../text.ts";
import { TableFiller } from "./fill.ts";
import { findTop, titleRows } from "./header.ts";
import { konectKind } from "./konect.ts";
import { findLists, ListFiller } from "./lists.ts";
import { findMatrix } from "./matrix-shape.ts";
import { MatrixFiller } from "./matrix.ts";
import { namesBothEnds, namesNodes } from "./names.ts";
import { columnWords, planColumns } from "./plan.ts";
import { RowCheck } from "./row-check.ts";
import type { Filler, Grid, Plan, Row, Table } from "./types.ts";

/** The reading is told from this many rows, or from as many as hold this many cells. */
const SAMPLE_ROWS = 1000;
const SAMPLE_CELLS = 200_000;

interface Choice {
  filler: Filler;
  /** The index of the first row of data. */
  first: number;
  /** Of a table of edges or nodes. */
  columns?: { table: Table; plan: Plan };
}

/** A grid of rows that are in memory. */
export function gridOf(unit: Grid["unit"], rows: Iterable<Row>, headed = false): Grid {
  const iterator = rows[Symbol.iterator]();
  return { unit, headed, separator: ",", next: () => iterator.next().value };
}

export function readGrid(grid: Grid, source: Source): Reading & { guessed?: boolean } {
  const head: Row[] = [];
  let whole = false;
  for (let cells = 0; !whole && head.length < SAMPLE_ROWS && cells < SAMPLE_CELLS;) {
    const row = grid.next();
    if (!row) whole = true;
    else {
      checkLimit("columns", row.cells.length - 1);
      cells += row.cells.length;
      head.push(row);
    }
  }
  if (head.length === 0)
    return { description: "an empty snapshot, since it has no rows", parts: [{ edges: [] }] };

  const { filler, first, columns } = choose(grid, head, whole, source);
  const checked = columns && new RowCheck(columns.table, columns.plan.width);
  for (let r = first, row; (row = r < head.length ? head[r++] : grid.next());) {
    try {
      if (!checked || checked.isData(row)) filler.add(row.cells, row.line);
    } catch (error) {
      throw located(`${grid.unit} ${row.line}`, error);
    }
  }
  checked?.finish(grid, source);
  const inside =
    grid.comments?.filter(({ text, line }) => line > head[0].line && /^\s*[#%/]/.test(text)) ?? [];
  if (inside.length > 0)
    source.note(
      `skipped ${counted(inside.length, "comment")} among the rows, the first on line ${inside[0].line}.`,
    );
  return { ...filler.finish(), guessed: columns?.plan.guessed };
}

function choose(grid: Grid, head: Row[], whole: boolean, source: Source): Choice {
  const { options, note, ofNodes } = source;
  const rows = head.map(({ cells }) => cells);
  const above = grid.comments?.filter(({ line }) => line < head[0].line).map(({ text }) => text) ?? [];
  const tableFrom = (first: number, header?: string[]): Table => ({
    header,
    sample: rows.slice(first),
    whole,
    preamble: above.join("\n"),
    separator: grid.separator,
  });
  const noteTitle = (count: number): void => {
    const title = quote(rows[0].filter(Boolean).join(" "));
    if (count > 0) note(`skipped ${counted(count, "row")} above the table, starting with ${title}.`);
  };

  const isOpen = !ofNodes && options.columns === undefined && !konectKind(above.join("\n"));
  for (const top of isOpen ? new Set([0, grid.headed ? 0 : titleRows(head)]) : []) {
    const shape = findMatrix(rows.slice(top), whole);
    if (!shape || options.header === !shape.names) continue;
    if (shape.match === "two kinds" && namesNodes(source.name, rows[top])) continue;
    const first = top + (shape.names ? 1 : 0);
    noteTitle(top);
    return { filler: new MatrixFiller(shape, tableFrom(first), source), first };
  }
  const bare =
    isOpen && !grid.headed && !options.header && !rows.some(namesBothEnds) && findLists(tableFrom(0));
  if (bare) return { filler: new ListFiller(bare), first: 0 };

  const { header, title, first } = grid.headed
    ? { header: rows[0], title: 0, first: 1 }
    : findTop(head, whole, above.at(-1), source);
  noteTitle(title);
  const table = tableFrom(first, header);
  const lists = isOpen && header && findLists(table);
  if (lists) return { filler: new ListFiller(lists), first };
  source.preview?.(header, table.sample);
  const plan = planColumns(table, source);
  source.preview?.(header, table.sample, columnWords(plan));
  return { filler: new TableFiller(table, plan, grid.unit, source), first, columns: { table, plan } };
}
