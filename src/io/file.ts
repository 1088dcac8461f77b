// One file to its graphs: unpack it, decode it, and hand it to the reader of its format.
import { InputError } from "../graph/errors.ts";
import { decode, isLargeLayout, isZip, unpack } from "./decode.ts";
import { formatOf, TABLE } from "./formats.ts";
import { checkMemory, memoryFor } from "./memory.ts";
import { readCompact } from "./read/json/compact/index.ts";
import { readLargeLayout } from "./read/json/index.ts";
import type { Reading, Source } from "./reader.ts";
import type { InputFile } from "./types.ts";

export const baseName = (path: string): string => path.replace(/^.*[\\/]/, "").replace(/\.gz$/i, "");

export function checkFile(file: InputFile): void {
  if (typeof file?.name !== "string" || !(typeof file.data === "string" || ArrayBuffer.isView(file.data)))
    throw new InputError("a file must be {name, data}, with data a string or a Uint8Array");
}

/** Undefined if the file is empty. `used` is the memory that other files have taken. */
export async function readFile(
  file: InputFile,
  context: Omit<Source, "name" | "text">,
  used = 0,
): Promise<Reading | undefined> {
  const source = { ...context, name: baseName(file.name), text: "" };
  const data = await unpack(file.data);
  if (isLargeLayout(data)) return readLargeLayout(data as Uint8Array);
  if (isZip(data)) return (await import("./read/workbook/index.ts")).readWorkbook(data as Uint8Array, source);
  const mayBeCompact = data instanceof Uint8Array && !context.options.encoding && !context.ofNodes;
  const compact = mayBeCompact && readCompact(data, used);
  if (compact) return compact;
  source.text = decode(data, context.options.encoding, context.note);
  if (!/\S/.test(source.text)) return undefined;
  const format = context.ofNodes ? TABLE : formatOf(source.name, source.text);
  checkMemory(used + memoryFor(source.text, format.marks ?? {}));
  if (!format.raw && source.text.includes("\r")) source.text = source.text.replace(/\r\r?\n|\r/g, "\n");
  return (await format.load())(source);
}
