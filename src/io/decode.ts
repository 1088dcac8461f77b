// Bytes to text: unzipping and encodings.
import { InputError, quote } from "../graph/errors.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import type { Note } from "./reader.ts";
import { faultAt, lineAt } from "./text.ts";

/** Files that people try, and that cannot be read: a pattern for the first bytes, and what to say. */
const FOREIGN: [RegExp, string][] = [
  [/^d0cf11e0/, "an old or locked Excel workbook; save it as .xlsx or CSV"],
  [/^(425a683.3141|fd377a58|28b52ffd)/, "packed with bzip2, xz or zstd; unpack it, or use gzip"],
  [/^(fffe0000|0000feff)/, "UTF-32; save it as UTF-8"],
  [/^.{514}7573746172(00|20)/, "a tar archive; unpack it"],
  [/^(89504e47|ffd8ff|474946383.61|255044462d|50415231..(00|04)|4152524f573100)/, "not a text file"],
];

/** Windows-1252's bytes 0x80 to 0x9f, which Node 20 decodes as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const hex = (bytes: Uint8Array): string => Array.from(bytes, (b) => b.toString(16).padStart(2, "0")).join("");

type Data = Uint8Array | string;

const startsWith = (data: Data, text: string): boolean =>
  typeof data !== "string" && [...text].every((char, i) => data[i] === char.charCodeAt(0));

export const isZip = (data: Data): boolean => startsWith(data, "PK\x03\x04");

/** Our layout files start like this, and may be longer than other files. */
export const startsLayout = (data: Data): boolean => startsWith(data, '{"format":"simmatch-layout"');

/** From this size on a layout is parsed in pieces, which is slower but needs far less memory. */
export const isLargeLayout = (data: Data): boolean => data.length > LIMITS.bytes[0] / 5 && startsLayout(data);

export async function unpack(data: Data): Promise<Data> {
  checkLimit(startsLayout(data) ? "layout" : "bytes", data.length);
  if (!startsWith(data, "\x1f\x8b")) return data;
  return inflate(data as Uint8Array, "gzip", (size) =>
    checkLimit("bytes", size, "that is its size after unzipping"),
  );
}

export function decode(bytes: Data, encoding: string | undefined, note: Note): string {
  if (typeof bytes === "string") return bytes.startsWith("\ufeff") ? bytes.slice(1) : bytes;
  const start = hex(bytes.subarray(0, 264));
  const foreign = FOREIGN.find(([pattern]) => pattern.test(start));
  if (foreign) throw new InputError(`it is ${foreign[1]}`);

  const known = markedEncoding(start) ?? encoding;
  const text = decodeAs(known ?? "utf-8", bytes);
  if (text !== undefined) return text;
  if (known) throw undecodable(known, bytes);
  return decodeLegacy(bytes, note);
}

/** A byte-order mark; or the zero bytes of Latin letters in UTF-16. */
function markedEncoding(start: string): string | undefined {
  if (start.startsWith("efbbbf")) return "utf-8";
  if (/^(fffe|((?!00)..00){2})/.test(start)) return "utf-16le";
  if (/^(feff|(00(?!00)..){2})/.test(start)) return "utf-16be";
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `unknown encoding ${quote(encoding)}; --encoding takes names such as windows-1251 or gbk`,
    );
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  const decoder = decoderFor(encoding);
  try {
    const text = decoder.decode(bytes);
    if (decoder.encoding !== "windows-1252") return text;
    return text.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function undecodable(encoding: string, bytes: Uint8Array): InputError {
  const text = new TextDecoder(encoding).decode(bytes);
  const cause = `not valid ${encoding.toUpperCase()}; mend the line, or name the encoding with --encoding`;
  return faultAt(lineAt(text, text.indexOf("\ufffd")), cause);
}

/** For bytes that are not UTF-8: the encoding that an XML or DOT file declares, or else Windows-1252. */
function decodeLegacy(bytes: Uint8Array, note: Note): string {
  const loose = new TextDecoder().decode(bytes);
  const declared = /(?:<\?xml[^>]*\bencoding|\bcharset)\s*=\s*["']?([\w-]+)/.exec(loose.slice(0, 4096))?.[1];
  if (declared && !/^utf/i.test(declared)) {
    const encoding = declared.replace(/^(latin|big)-/i, "$1");
    const text = decodeAs(encoding, bytes);
    if (text === undefined) throw undecodable(encoding, bytes);
    return text;
  }
  // Mostly UTF-8: reading it as anything else would garble the good letters to save the bad.
  let balance = 0;
  for (let i = 0; i < loose.length; i++) {
    const code = loose.charCodeAt(i);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  if (balance >= 0) throw undecodable("utf-8", bytes);
  note("not UTF-8, so read as Windows-1252; if letters look wrong, name the encoding with --encoding.");
  return decodeAs("windows-1252", bytes)!;
}

/** `check` sees the size so far, and stops the work by throwing an `InputError`. */
export async function inflate(
  bytes: Uint8Array,
  format: "gzip" | "deflate-raw",
  check: (size: number) => void,
): Promise<Uint8Array> {
  // Fed in small pieces, since one piece is unzipped whole before the size can be checked.
  let at = 0;
  const source = new ReadableStream<BufferSource>({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.slice(at, (at += 16_384))) : stream.close()),
  });
  const reader = source.pipeThrough(new DecompressionStream(format)).getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      check((size += next.value.length));
      chunks.push(next.value);
    }
  } catch (error) {
    if (!(error instanceof InputError))
      throw new InputError(`the ${format === "gzip" ? format : "zip"} data is broken or cut short`);
    await reader.cancel();
    throw error;
  }
  const whole = new Uint8Array(size);
  for (const chunk of chunks.reverse()) whole.set(chunk, (size -= chunk.length));
  return whole;
}
