// A table on its way from rows of cells to a graph.
import type { Reading } from "../../reader.ts";
import type { Role } from "./names.ts";

export interface Row {
  cells: string[];
  /** Its number in messages. */
  line: number;
  /** A blank line comes just before. */
  afterBlank?: boolean;
}

/** Rows from anywhere: text, a sheet of a workbook, or a list in JSON. */
export interface Grid {
  /** What messages call a row. */
  unit: "line" | "row" | "record";
  separator: string;
  /** The next row that has something in it. */
  next(): Row | undefined;
  /** The first row is known to be the header. */
  headed?: boolean;
  /** The comments so far. */
  comments?: { text: string; line: number }[];
  /** The last row ran to the end of the text, with no line end. */
  endedAbruptly?: boolean;
}

/** The start of a grid, from which all is decided. */
export interface Table {
  header?: string[];
  /** The first rows of data. */
  sample: string[][];
  /** The sample is all that there is. */
  whole: boolean;
  /** The comments above the data. */
  preamble: string;
  separator: string;
}

export interface Plan {
  /** The column of each role. A table of nodes has `id`; a table of edges has `source` and `target`. */
  roles: Partial<Record<Role, number>>;
  /** Columns that complete `time`: the time of day after a date, or month and day after a year. */
  timeParts: number[];
  /** Where there is a column for each year or date: the time of each. Its cells are weights. */
  timeColumns: Map<number, string>;
  /** By column: the attribute that it holds, if it has no role. */
  attributes: (string | undefined)[];
  /** Cells past this many have no meaning. */
  width: number;
  /** Neither the header nor a flag names the ends. */
  guessed?: boolean;
}

/** One way to read the rows of a grid. */
export interface Filler {
  add(cells: string[], line: number): void;
  finish(): Reading;
}
