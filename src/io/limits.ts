import { InputError } from "../graph/errors.ts";
import { grouped } from "../graph/words.ts";

/** Each limit, and what it counts. docs/formats.md states them. */
export const LIMITS = {
  /** Just under the longest string that V8 can hold. */
  bytes: [500_000_000, "bytes in a file"],
  /** Just under the longest buffer of Node 20. */
  layout: [4_000_000_000, "bytes in a layout file"],
  sheets: [50_000_000, "cells in a workbook"],
  nodes: [5_000_000, "nodes in a graph"],
  copies: [20_000_000, "nodes over all snapshots"],
  edges: [20_000_000, "edges over all snapshots"],
  /** One list of 6,400 names has more. Each pair is a row until repeats merge. */
  pairs: [20_000_000, "pairs that --list or --project would tie"],
  snapshots: [10_000, "snapshots"],
  columns: [10_000, "columns in a table"],
  cells: [200_000_000, "fields times records in a JSON list"],
  nesting: [100, "levels of nesting"],
  /** An alias to a value that holds aliases counts for all of them, since that is how a few lines become billions. */
  aliases: [100, "aliases in YAML"],
  /** Each takes some 60 bytes once parsed. */
  containers: [30_000_000, "lists and objects in a JSON file"],
  /** A few lines of defaults, handed to every node and edge, could otherwise fill the memory. */
  defaults: [20_000_000, "attribute values taken from defaults"],
  /** Repeated rows merge, so the limit on edges does not bound the work of overlapping windows. */
  visits: [500_000_000, "rows over all windows"],
} as const;

export function checkLimit(kind: keyof typeof LIMITS, amount: number, advice?: string): void {
  if (amount <= LIMITS[kind][0]) return;
  const [limit, what] = LIMITS[kind];
  throw new InputError(`over the limit of ${grouped(limit)} ${what}${advice ? `; ${advice}` : ""}`);
}
