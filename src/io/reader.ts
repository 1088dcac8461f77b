// What the reader of a format is given, and what it returns.
import { nodeIds } from "../graph/snapshot.ts";
import type { Snapshot } from "../graph/types.ts";
import type { Plan, Table } from "./read/table/types.ts";
import type { Timeline } from "./time/timeline.ts";
import type { ReadOptions } from "./types.ts";

/** Tells the user of something assumed or left out. */
export type Note = (message: string) => void;

/** Returns the answer with the most `evidence` that any file of the run has on a topic. Answers are plain JSON. */
export type Agree = <Answer>(topic: string, own: Answer, evidence: number) => Answer;

export interface Source {
  /** The file's name, without its folder or `.gz`. */
  name: string;
  text: string;
  options: ReadOptions;
  note: Note;
  /** Settles a doubt together with the other files of the run. */
  agree?: Agree;
  /** The caller says that the rows are nodes. */
  ofNodes?: boolean;
  /** The rows are nodes, and this is their id. */
  key?: NodeKey;
  /** Is shown the start of a table, and again with what its columns hold if that is found. */
  inspect?: (table: Table, plan?: Plan) => void;
}

/** How the rows of a table are joined to the nodes of a graph. */
export interface NodeKey {
  column: number;
  idOf: (cell: string) => string;
}

/** A snapshot that, if it has no label, is named for its file. */
export type Draft = Omit<Snapshot, "label"> & { label?: string };

/** One graph of a file. */
export type Part = Draft | Timeline;

export interface Reading {
  /** Completes "Read FILE as ...". */
  description: string;
  parts: Part[];
  /** It is a layout of ours, whose ids were settled when it was made. */
  isOwn?: boolean;
}

/** Throws an `InputError` for a broken file, to which the caller adds the file's name. */
export type Reader = (source: Source) => Reading | Promise<Reading>;

export const isTimeline = (part: Part): part is Timeline => "edgeSpells" in part;
export const idsOf = (part: Part): readonly string[] => (isTimeline(part) ? part.ids : nodeIds(part));
export const isNodeTable = (part: Part): part is Timeline => isTimeline(part) && part.isNodeTable;
