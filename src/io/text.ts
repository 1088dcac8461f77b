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

/** Joins texts into pieces that are each worth a system call. Bytes are passed on as they are. */
export function* inPieces<Part extends string | Uint8Array>(texts: Iterable<Part>): Generator<string | Part> {
  let piece = "";
  for (const text of texts) {
    if (typeof text !== "string") {
      yield* [piece, text];
      piece = "";
      continue;
    }
    piece += text;
    if (piece.length < 65_536) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}
