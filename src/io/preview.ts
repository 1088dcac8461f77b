// The start of a table and what its columns are taken for, so that a page can let people choose others.
import { InputError } from "../graph/errors.ts";
import { readFile } from "./file.ts";
import { columnWords } from "./read/table/flags.ts";
import type { Source } from "./reader.ts";
import type { InputFile, ReadOptions } from "./types.ts";

export interface TablePreview {
  header: string[] | undefined;
  rows: string[][];
  /** By column, as `columns` spells them: a role, an attribute's name, or `_`. All are `_` if no reading fits. */
  roles: string[];
}

const ROWS = 5;

/** Undefined if the file is no table of columns. Of a workbook, it shows the first sheet of edges. */
export async function previewTable(
  file: InputFile,
  options: ReadOptions = {},
): Promise<TablePreview | undefined> {
  let shown: TablePreview | undefined;
  const inspect: Source["inspect"] = ({ header, sample }, plan) => {
    const words = plan && columnWords(plan);
    if (shown && !words) return;
    const rows = sample.slice(0, ROWS);
    const length = Math.max(header?.length ?? 0, ...rows.map((cells) => cells.length));
    shown = { header, rows, roles: Array.from({ length }, (_, column) => words?.[column] ?? "_") };
    if (words?.includes("source")) throw new InputError("the rest is not needed");
  };
  await readFile(file, { options, note: () => {}, inspect }).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  return shown;
}
