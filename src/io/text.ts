// Lines and pieces of text, and the wording shared by notes and errors.
import { InputError } from "../graph/errors.ts";

export const allDiffer = (items: readonly unknown[]): boolean => new Set(items).size === items.length;

export function lineAt(text: string, offset: number): number {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  while (breaks.test(text) && breaks.lastIndex <= offset) line++;
  return line;
}

export function faultAt(line: number, cause: string): InputError {
  return new InputError(`line ${line}: ${cause}`);
}

/** Puts a place before the message of an `InputError`. Other errors are returned as they are. */
export function located(place: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
}

/** Runs `work`, and puts a place before the message of its `InputError`. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(place, error);
  }
}

/** Calls `visit` with each trimmed line that is not blank, and adds the line's number to its errors. */
export function forEachLine(text: string, visit: (line: string) => void): void {
  for (let at = 0, number = 1; at < text.length; number++) {
    const end = lineEnd(text, at);
    const line = text.slice(at, end).trim();
    try {
      if (line !== "") visit(line);
    } catch (error) {
      throw located(`line ${number}`, error);
    }
    at = end + 1;
  }
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** An error at the last line of a file that stops too soon. */
export function cutShort(text: string, cause: string): InputError {
  return faultAt(lineAt(text, text.trimEnd().length - 1), `${cause}; is the file cut short?`);
}

const decoder = /* @__PURE__ */ new TextDecoder();

export const asString = (text: string | Uint8Array): string =>
  typeof text === "string" ? text : decoder.decode(text);

const PIECE = 65_536;

/** Joins texts into pieces that are each worth a system call. UTF-8 that is long enough is passed on as it is. */
export function* inPieces<Text extends string | Uint8Array>(texts: Iterable<Text>): Generator<string | Text> {
  let piece = "";
  for (const text of texts) {
    if (typeof text !== "string" && text.length >= PIECE / 8) {
      yield* [piece, text];
      piece = "";
    } else piece += asString(text);
    if (piece.length < PIECE) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}
