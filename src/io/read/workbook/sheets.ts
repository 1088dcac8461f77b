// The sheets of a workbook as rows of text. `read-excel-file` reads the cells. What it leaves out is read here, by
// ECMA-376, part 1: which sheets are hidden (18.2.19), which cells are merged (18.3.1.55), and 1904 dates (18.2.28).
import { InputError, quote } from "../../../graph/errors.ts";
import { missingPackage } from "../../../graph/optional.ts";
import type { Source } from "../../reader.ts";
import { asString, within } from "../../text.ts";
import type { Row } from "../table/types.ts";
import { walkXml, type XmlAttributes } from "../xml.ts";
import { columnNumber, unpackWorkbook, WORKBOOK, zipped, type Archive } from "./archive.ts";

export interface Sheet {
  name: string;
  rows: Row[];
}

/** The library knows `date1904="1"`, but not this way to write it, which LibreOffice has. */
const SPELT_1904 = /(?<=\bdate1904=["'])true/;

function cellText(value: unknown): string {
  if (!(value instanceof Date))
    return String(value ?? "")
      .replace(/[\u00a0\u202f]/g, " ")
      .trim()
      .normalize();
  if (Number.isNaN(value.getTime())) return "";
  // Serial dates are fractions of a day, and so a little off. A time of day alone lies on day 0.
  const [day, time] = new Date(1000 * Math.round(value.getTime() / 1000))
    .toISOString()
    .slice(0, -5)
    .split("T");
  if (day.startsWith("1899-12-3") || (day === "1904-01-01" && time !== "00:00:00")) return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}

/** Excel stores 1.1 as 1.1000000000000001. Whole numbers stay as written, lest long ids be rounded. */
const numberText = (text: string): string => (/^\d+$/.test(text) ? text : String(Number(text)));

/** A cell that is merged down holds for each of its rows. One that is merged across is a heading, and stays one cell. */
function fillMerged(data: unknown[][], xml: string): void {
  const isFilled = data.map((values) => values.some((value) => value !== null));
  for (const [, letters, top, bottom] of xml.matchAll(
    /<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)/g,
  )) {
    const column = columnNumber(letters) - 1;
    const value = data[+top - 1]?.[column] ?? "";
    for (let r = +top; r < +bottom && data[r]?.[column] === null; r++)
      data[r][column] = isFilled[r] ? value : "";
  }
}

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

function elementsOf(archive: Archive, file: string, wanted: string): XmlAttributes[] {
  const found: XmlAttributes[] = [];
  const open = (name: string, attributes: XmlAttributes): unknown =>
    name === wanted && found.push(attributes);
  within(`the workbook is broken: ${file}`, () =>
    walkXml(asString(archive.get(file) ?? "<none/>"), { open, close() {} }),
  );
  return found;
}

/** By the name of each sheet: whether it is hidden, and its file. */
function catalogue(archive: Archive): Map<string | undefined, { isHidden: boolean; file: string }> {
  const links = elementsOf(archive, "xl/_rels/workbook.xml.rels", "Relationship");
  const targets = new Map(links.map(({ Id, Target }) => [Id, Target]));
  return new Map(
    elementsOf(archive, WORKBOOK, "sheet").map((sheet) => {
      const target = targets.get(Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1]) ?? "";
      const file = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
      return [sheet.name, { isHidden: /hidden/i.test(sheet.state ?? ""), file }];
    }),
  );
}

/** The sheets that have cells and are not hidden, or the one that --sheet names. */
export async function openSheets(bytes: Uint8Array, { options, note }: Source): Promise<Sheet[]> {
  const archive = await unpackWorkbook(bytes);
  let library;
  try {
    library = await import("read-excel-file/universal");
  } catch (cause) {
    throw missingPackage("read-excel-file", "reading .xlsx", cause);
  }
  const book = asString(archive.get(WORKBOOK)!);
  const mended =
    SPELT_1904.test(book) &&
    zipped(archive.set(WORKBOOK, new TextEncoder().encode(book.replace(SPELT_1904, "1"))));
  const all = await library
    .default(new Uint8Array(mended || bytes).buffer, { parseNumber: numberText })
    .catch((error: Error) => {
      throw new InputError(`the workbook is broken: ${quote(error.message)}`);
    });
  const chosen = all.filter(({ sheet }) => sheet === (options.sheet ?? sheet));
  if (chosen.length === 0 && options.sheet !== undefined)
    throw new InputError(
      `--sheet names ${quote(options.sheet)}, but the sheets are ${all.map(({ sheet }) => quote(sheet)).join(", ")}`,
    );
  const listed = catalogue(archive);
  // A chart has no data.
  return chosen.flatMap(({ sheet: name, data = [] }) => {
    const { isHidden = false, file = "" } = listed.get(name) ?? {};
    if (isHidden && options.sheet === undefined) {
      note(`skipped the hidden sheet ${quote(name)}; --sheet reads it.`);
      return [];
    }
    fillMerged(data, asString(archive.get(file) ?? ""));
    const rows = rowsOf(data, note);
    return rows.length > 0 ? { name, rows } : [];
  });
}
