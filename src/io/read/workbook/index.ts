// Excel's .xlsx. Each sheet is a table like any other: of edges, which makes a snapshot, or of nodes.
import { InputError, quote } from "../../../graph/errors.ts";
import { missingPackage } from "../../../graph/optional.ts";
import { nodeIds } from "../../../graph/snapshot.ts";
import { isNodeTable, isTimeline, type Part, type Reading, type Source } from "../../reader.ts";
import { located, within } from "../../text.ts";
import { NotEdges } from "../table/ends.ts";
import { gridOf, readGrid } from "../table/grid.ts";
import type { Row } from "../table/types.ts";
import { checkWorkbook } from "./size.ts";

interface Sheet {
  name: string;
  rows: Row[];
}

function cellText(value: unknown): string {
  if (!(value instanceof Date))
    return String(value ?? "")
      .trim()
      .normalize();
  if (Number.isNaN(value.getTime())) return "";
  // Serial dates are fractions of a day, and so a little off. A time of day alone lies on day 0, in 1899.
  const [day, time] = new Date(1000 * Math.round(value.getTime() / 1000))
    .toISOString()
    .slice(0, -5)
    .split("T");
  return day.startsWith("1899-12-3") ? time : time === "00:00:00" ? day : `${day} ${time}`;
}

/** Excel stores 1.1 as 1.1000000000000001. Whole numbers stay as written, lest long ids be rounded. */
const numberText = (text: string): string => (/^\d+$/.test(text) ? text : String(Number(text)));

/** Without the empty margins, and without notes in single cells under the table. */
function rowsOf(data: unknown[][], note: Source["note"]): Row[] {
  const rows: Row[] = [];
  data.forEach((values, r) => {
    const cells = values.map(cellText);
    if (cells.some(Boolean)) rows.push({ cells, line: r + 1, afterBlank: r > (rows.at(-1)?.line ?? 0) });
  });
  const last = rows.findLastIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const foot = rows.findIndex((row, r) => r > last && row.afterBlank);
  if (last >= 0 && foot >= 0)
    note(`skipped what stands under the table, starting with ${quote(rows.splice(foot)[0].cells.join(""))}.`);
  // A title may stand further left than its table.
  const margin = rows.reduce(
    (least, { cells }) =>
      cells.filter(Boolean).length > 1 ? Math.min(least, cells.findIndex(Boolean)) : least,
    last < 0 ? 0 : Infinity,
  );
  for (const row of margin > 0 ? rows : [])
    row.cells.splice(0, Math.min(margin, row.cells.findIndex(Boolean)));
  return rows;
}

async function openSheets(bytes: Uint8Array, { options, note }: Source): Promise<Sheet[]> {
  await checkWorkbook(bytes);
  let library;
  try {
    library = await import("read-excel-file/universal");
  } catch (cause) {
    throw missingPackage("read-excel-file", "reading .xlsx", cause);
  }
  const all = await library
    .default(new Uint8Array(bytes).buffer, { parseNumber: numberText })
    .catch((error: Error) => {
      throw new InputError(`the workbook is broken: ${quote(error.message)}`);
    });
  const chosen = all.filter(({ sheet }) => sheet === (options.sheet ?? sheet));
  if (chosen.length === 0 && options.sheet !== undefined)
    throw new InputError(
      `--sheet names ${quote(options.sheet)}, but the sheets are ${all.map(({ sheet }) => quote(sheet)).join(", ")}`,
    );
  return chosen
    .map(({ sheet, data }) => ({ name: sheet, rows: rowsOf(data, note) }))
    .filter(({ rows }) => rows.length > 0);
}

/** A sheet's reading, with its notes, which count only if the reading is kept. */
function readSheet({ name, rows }: Sheet, source: Source): Reading & { guessed?: boolean; notes: string[] } {
  const notes: string[] = [];
  const note = (message: string): unknown => notes.push(message);
  const reading = readGrid(gridOf("row", rows), {
    ...source,
    name,
    note,
    get text() {
      return rows.map(({ cells }) => cells.join("\t")).join("\n");
    },
  });
  return { ...reading, notes };
}

const idsOf = (part: Part): readonly string[] => (isTimeline(part) ? part.ids : nodeIds(part));

export async function readWorkbook(bytes: Uint8Array, source: Source): Promise<Reading> {
  const sheets = await openSheets(bytes, source);
  if (sheets.length === 0) throw new InputError("the workbook is empty");
  if (source.ofNodes)
    sheets.splice(0, Infinity, sheets.find(({ name }) => /node|vert/i.test(name)) ?? sheets[0]);
  const place = ({ name }: Sheet): string => `sheet ${quote(name)}`;
  const readings = sheets.map((sheet) => {
    try {
      return readSheet(sheet, source);
    } catch (error) {
      if (error instanceof NotEdges) return error;
      throw located(place(sheet), error);
    }
  });
  const graphs = readings.flatMap((reading) =>
    reading instanceof Error || isNodeTable(reading.parts[0]) ? [] : reading,
  );
  if (graphs.length === 0 && readings[0] instanceof Error) throw located(place(sheets[0]), readings[0]);
  // Beside sheets that say what they hold, one that must be guessed at describes their nodes, or is something else.
  const sure = graphs.filter(({ guessed }) => !guessed);
  const main = sure.length > 0 ? sure : graphs;
  const known = new Set(main.flatMap(({ parts }) => idsOf(parts[0])));
  const asNodes = (sheet: Sheet): ReturnType<typeof readSheet> | undefined => {
    const firsts = sheet.rows.map(({ cells }) => cells[0]).filter((id) => known.has(id));
    if (2 * new Set(firsts).size < Math.max(sheet.rows.length - 1, 2)) return undefined;
    const options = { ...source.options, header: !known.has(sheet.rows[0].cells[0]) };
    return within(place(sheet), () => readSheet(sheet, { ...source, options, ofNodes: true }));
  };

  const kept = sheets.flatMap((sheet, s) => {
    const first = readings[s];
    const isKept = !(first instanceof Error) && (main.includes(first) || isNodeTable(first.parts[0]));
    const reading = isKept ? first : asNodes(sheet);
    if (!reading)
      source.note(
        `skipped ${place(sheet)}, which does not look like edges or nodes; --sheet reads one sheet alone.`,
      );
    for (const note of reading?.notes ?? [])
      source.note(sheets.length > 1 ? `${place(sheet)}: ${note}` : note);
    if (reading && main.length > 1) reading.parts[0].label = sheet.name;
    return reading ?? [];
  });
  return {
    description: `a workbook with ${[...new Set(kept.map(({ description }) => description))].join(" and ")}`,
    parts: kept.flatMap(({ parts }) => parts),
  };
}
