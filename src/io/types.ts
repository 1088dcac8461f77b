import type { Snapshot } from "../graph/types.ts";

export interface InputFile {
  /** Shown in messages, and a hint to the format. */
  name: string;
  data: Uint8Array | string;
}

export interface ReadOptions {
  /** What a table's columns hold: in order, as `"source,target,_,time"`, or by header, as `"time=sent"` or `"time=none"`. */
  columns?: string;
  /** Whether a table's first row names its columns. Default: told from the content. */
  header?: boolean;
  /** The column whose cells hold lists, by its name or its number from 1: of ends, or else of nodes that are all tied. */
  list?: string;
  /** Sources and targets are two kinds of node, even where their ids are equal. */
  twoMode?: boolean;
  /** Keep one of two kinds of node, and tie two of them if they share one of the other. */
  project?: "source" | "target";
  /** Edges point from their first end to their second, in a file that gives none a direction. */
  directed?: boolean;
  /** A table of nodes and their attributes. It may also stand among the files. */
  nodeTable?: InputFile;
  /** The attribute by which nodes of different snapshots are matched, or `"id"`. Default: told from the ids. */
  nodeKey?: string;
  /** The one sheet of a workbook to read. Default: all that hold edges or nodes. */
  sheet?: string;
  /** The length of a snapshot: a number, or a calendar length such as `"1d"` or `"3mo"`. */
  window?: string | number;
  /** From the start of one window to the start of the next. Default: `window`. */
  step?: string | number;
  /** Cut time into this many equal windows. */
  snapshots?: number;
  /** Each snapshot also holds everything before it. */
  cumulative?: boolean;
  /** Give each snapshot the `times` at which its nodes and edges come and go. Input without times is an error. */
  continuous?: boolean;
  /** An edge attribute to sum, like `weight`, when repeated rows merge. */
  weight?: string | null;
  /** How to read 03/04/2020. Default: told from the file's other dates. */
  dateOrder?: "dmy" | "mdy" | "ymd";
  /** How to read 1,234 in a table. Default: told from the file's other numbers. */
  decimal?: "point" | "comma";
  /** Of files with no byte-order mark, as `TextDecoder` names it. Default: UTF-8, else Windows-1252. */
  encoding?: string;
}

export interface ReadResult {
  snapshots: Snapshot[];
  /** What was read, how it was cut and what was assumed: one line each, fit to show to a user. */
  notes: string[];
}
