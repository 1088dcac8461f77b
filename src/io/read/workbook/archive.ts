// The zip archive of a workbook, measured before it is opened. A few kilobytes can unpack to gigabytes, or have one cell so far out
// that the rectangle around it fills the memory.
import { InputError } from "../../../graph/errors.ts";
import { inflate } from "../../decode.ts";
import { checkLimit } from "../../limits.ts";
import { checkMemory } from "../../memory.ts";

interface ZipEntry {
  name: string;
  /** Unpacked, as the archive declares it. */
  size: number;
  packed: Uint8Array;
  isStored: boolean;
}

/** The XML files of a workbook, by their names. */
export type Archive = Map<string, Uint8Array>;

export const WORKBOOK = "xl/workbook.xml";
const END_OF_DIRECTORY = 0x06054b50;
/** Bytes of heap for each byte of XML, and for each cell of the rectangles. */
const [XML_COST, CELL_COST] = [4, 24];
const UNPACKED = "that is its size after unpacking";

/** The central directory, by PKWARE's APPNOTE 4.3. A field that is all ones has its value in the Zip64 extra. */
function entriesOf(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  const wide = end >= 20 && u32(end - 20) === 0x07064b50 ? u64(end - 12) : undefined;
  let [count, at] = wide === undefined ? [u16(end + 8), u32(end + 16)] : [u64(wide + 32), u64(wide + 48)];
  const entries: ZipEntry[] = [];
  for (; count > 0; count--, at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    let extra = at + 46 + u16(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra)).replace(/^\//, "");
    const fields = [u32(at + 24), u32(at + 20), u32(at + 42)];
    if (fields.includes(0xffffffff)) while (u16(extra) !== 1) extra += 4 + u16(extra + 2);
    const [size, length, header] = fields.map((field) =>
      field === 0xffffffff ? u64((extra += 8) - 4) : field,
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({ name, size, packed: bytes.subarray(start, start + length), isStored: u16(at + 10) === 0 });
  }
  return entries;
}

/** 1 for A, and 27 for AA. */
export function columnNumber(letters: string): number {
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = 26 * column + letters.charCodeAt(i) - 64;
  return column;
}

/** The number of cells in the rectangle from A1 that holds all of a sheet's rows and values. */
function areaOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = "", digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s(?:[^<>]*\s)?r=["']([A-Z]*)(\d+)(?:[^<>]*[^/<>])?>|<(?:\w+:)?row\s(?:[^<>]*\s)?r=["'](?=\d{8})/g,
  )) {
    rows = Math.max(rows, Number(digits ?? Infinity));
    columns = Math.max(columns, columnNumber(letters));
  }
  return rows * columns;
}

export async function unpackWorkbook(bytes: Uint8Array): Promise<Archive> {
  let entries: ZipEntry[];
  try {
    entries = entriesOf(bytes).filter(({ name }) => /\.(xml|rels)$/.test(name));
  } catch {
    throw new InputError("the workbook or zip archive is broken or cut short");
  }
  if (!entries.some(({ name }) => name === WORKBOOK))
    throw new InputError(
      "it is a zip archive, but no .xlsx workbook; unpack it, or export .xlsx, CSV or GEXF",
    );
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  checkLimit("bytes", total, UNPACKED);
  checkMemory(XML_COST * total);
  let cells = 0;
  const archive: Archive = new Map();
  for (const { name, size, packed, isStored } of entries) {
    const xml = isStored
      ? packed
      : await inflate(packed, "deflate-raw", (unpacked) => {
          if (unpacked > size) throw new InputError("the workbook unpacks to more than it declares");
        });
    archive.set(name, xml);
    checkLimit(
      "sheets",
      (cells += areaOf(new TextDecoder().decode(xml))),
      "is there a stray cell far from the table?",
    );
  }
  checkMemory(XML_COST * total + CELL_COST * cells);
  return archive;
}

/** A zip archive of these files, stored as they are. It is only for the library, which reads no checksums. */
export function zipped(archive: Archive): Uint8Array {
  const shorts = (...values: number[]): number[] =>
    values.flatMap((value) => [value & 255, (value >> 8) & 255]);
  const longs = (...values: number[]): number[] => values.flatMap((value) => shorts(value, value >>> 16));
  const pieces: ArrayLike<number>[] = [];
  const directory: number[] = [];
  let length = 0;
  for (const [path, data] of archive) {
    const name = new TextEncoder().encode(path);
    const common = [
      ...shorts(20, 0x800, 0, 0, 0),
      ...longs(0, data.length, data.length),
      ...shorts(name.length, 0),
    ];
    directory.push(
      ...longs(0x02014b50),
      ...shorts(20),
      ...common,
      ...shorts(0, 0, 0),
      ...longs(0, length),
      ...name,
    );
    pieces.push([...longs(0x04034b50), ...common, ...name], data);
    length += 30 + name.length + data.length;
  }
  const end = [
    ...longs(END_OF_DIRECTORY),
    ...shorts(0, 0, archive.size, archive.size),
    ...longs(directory.length, length),
    0,
    0,
  ];
  const bytes = new Uint8Array(length + directory.length + end.length);
  let at = 0;
  for (const piece of [...pieces, directory, end]) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
