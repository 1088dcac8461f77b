// A table on its way from rows of cells to a graph.

export type Role = "source" | "target" | "time" | "start" | "end" | "weight" | "type" | "id";

/** Stands for the column of a role that --columns has given to none, until the plan is made. */
export const NO_COLUMN = -1;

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

/** What a column holds, worded for messages. */
export type Kind =
  "names" | "whole numbers" | "years" | "fractions" | "dates" | "times of day" | "marks" | "nothing";

export interface Profile {
  index: number;
  /** Its name in the header, or else empty. */
  name: string;
  kind: Kind;
  /** A cell for each row of the sample. */
  cells: string[];
  /** The cells that are neither empty nor NA. */
  given: string[];
  values: Set<string>;
}

export type Pair = [Profile, Profile];

/** The start of a grid, from which all is decided. */
export interface Table {
  header?: string[];
  /** The first rows of data. */
  sample: string[][];
  /** The sample is all that there is. */
  whole: boolean;
  columns: Profile[];
  /** The comments above the data. */
  preamble: string;
  separator: string;
  unit: Grid["unit"];
}

/** What each column holds. Like tables share one plan, so it is not changed once it is made. */
export interface Plan {
  /** The column of each role. A table of nodes has `id`; a table of edges has `source` and `target`. */
  roles: Partial<Record<Role, number>>;
  /** Columns that complete `time`: the time of day after a date, or month and day after a year. */
  timeParts: number[];
  /** Where there is a column for each year or date: the time of each. Its cells are weights. */
  timeColumns: [column: number, time: string][];
  /** By column: the attribute that it holds, if it has no role. */
  attributes: (string | undefined)[];
  /** The attributes that add up when rows merge. */
  amounts: string[];
  /** Cells past this many have no meaning. */
  width: number;
  /** The column that --list names, and whether its nodes are all tied to each other. If not, it is an end. */
  list?: { column: number; ties: boolean };
  /** What the header calls the sources and the targets, if those are two different words. */
  kinds?: string[];
  /** Neither the header nor a flag names the ends. */
  guessed?: boolean;
}
