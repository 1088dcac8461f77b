// Splits a table into rows and cells. This is RFC 4180, and also what people write: cells padded around
// their quotes, runs of spaces as the separator, and comments. Papa Parse has none of those, nor line numbers.
import type { Reading, Source } from "../../reader.ts";
import { faultAt, lineAt, lineEnd } from "../../text.ts";
import type { Grid, Row } from "./types.ts";

/** One way to make a graph of rows. */
export interface Filler {
  add(cells: string[], line: number): void;
  finish(): Reading;
}

export interface Dialect {
  /** A space stands for any run of spaces and tabs. */
  separator: string;
  isComment: (line: string) => boolean;
  /** Keep the spaces around a cell. */
  exact?: boolean;
  /** All text is in quotes, as R writes it, so a bare NA is an empty cell. */
  quotesText?: boolean;
}

const isSpace = (char: string): boolean => char === " " || char === "\t";

/** A printable ASCII character. Asking is much faster than trimming a cell that needs none. */
const isVisible = (text: string, at: number): boolean => (text.charCodeAt(at) - 33) >>> 0 < 94;

export class Rows implements Grid {
  readonly unit = "line";
  readonly separator: string;
  readonly comments: { text: string; line: number }[] = [];
  private readonly text: string;
  private readonly dialect: Dialect;
  private at = 0;
  private line = 0;

  constructor(text: string, dialect: Dialect) {
    this.text = text;
    this.dialect = dialect;
    this.separator = dialect.separator;
  }

  get endedAbruptly(): boolean {
    return this.at > this.text.length;
  }

  next(): Row | undefined {
    let afterBlank = false;
    while (this.at < this.text.length) {
      const line = ++this.line;
      const end = lineEnd(this.text, this.at);
      const text = this.text.slice(this.at, end);
      if (this.dialect.isComment(text)) {
        this.comments.push({ text, line });
        this.at = end + 1;
        continue;
      }
      const isMarked =
        text.includes('"') || text.includes("{") || (this.dialect.quotesText && text.includes("NA"));
      const cells = isMarked ? this.splitQuoted(end) : this.splitPlain(text, end);
      if (cells.some((cell) => cell !== "")) return { cells, line, afterBlank };
      afterBlank = true;
    }
  }

  private splitPlain(line: string, end: number): string[] {
    const { separator, exact } = this.dialect;
    this.at = end + 1;
    if (separator === " " && line.includes("\t")) return line.trim().split(/[ \t]+/);
    // Several times faster than `split`.
    const cells: string[] = [];
    for (let from = 0, to = 0; to < line.length; from = to + 1) {
      to = line.indexOf(separator, from);
      if (to < 0) to = line.length;
      if (to === from && separator === " ") continue;
      const cell = line.slice(from, to);
      cells.push(
        exact || to === from || (isVisible(line, from) && isVisible(line, to - 1)) ? cell : cell.trim(),
      );
    }
    return cells;
  }

  private splitQuoted(firstEnd: number): string[] {
    const { text } = this;
    const { separator, exact } = this.dialect;
    const spaced = separator === " ";
    const separates = (char: string): boolean => (spaced ? isSpace(char) : char === separator);
    const pastPadding = (from: number): number => {
      while (!exact && isSpace(text[from]) && text[from] !== separator.replace(" ", "")) from++;
      return from;
    };
    const cells: string[] = [];
    let end = firstEnd;
    for (let at = pastPadding(this.at); at < end || (at === end && !spaced);) {
      const close = text[at] === '"' ? this.closingQuote(at) : -1;
      let stop = close < 0 ? at : spaced ? close + 1 : pastPadding(close + 1);
      let cell: string;
      if (close >= 0 && (stop === text.length || text[stop] === "\n" || separates(text[stop]))) {
        cell = text.slice(at + 1, close).replaceAll('""', '"');
        for (; end < close; this.line++) end = lineEnd(text, end + 1);
      } else {
        if (close > end) throw faultAt(this.line, "a quote opens and does not close");
        // Quotes inside a cell are part of it. NetworkX ends a row with a Python dictionary.
        stop =
          text[at] === "{" && cells.length === 2 && !exact && /^\{('|\})/.test(text.slice(at, at + 2))
            ? end
            : at;
        while (stop < end && !separates(text[stop])) stop++;
        cell = text.slice(at, stop);
        if (cell === "NA" && this.dialect.quotesText) cell = "";
      }
      cells.push(exact ? cell : cell.trim());
      at = stop < end ? pastPadding(stop + 1) : end + 1;
    }
    this.at = end + 1;
    return cells;
  }

  private closingQuote(open: number): number {
    let at = this.text.indexOf('"', open + 1);
    while (at >= 0 && this.text[at + 1] === '"') at = this.text.indexOf('"', at + 2);
    if (at < 0) throw faultAt(this.line, "a quote opens and does not close; is the file cut short?");
    return at;
  }
}

/** Refuses binary data, and makes what looks the same be the same. */
export function cleaned({ text, note }: Source): string {
  const zero = text.indexOf("\0");
  if (zero >= 0)
    throw faultAt(lineAt(text, zero), "there is a zero byte, so this is not a text file, or it is damaged");
  // A DOS end-of-file mark.
  let whole = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  // A spreadsheet that expected semicolons has saved each row as one cell, and empty ones after it.
  const start = whole.slice(0, 10_000).trim().split(/\n+/, 200);
  if (start.length > 1) start.pop();
  if (start.every((line) => /^[^;]*;+ *$/.test(line))) whole = whole.replace(/(?<!;);+[ \t]*$/gm, "");
  const composed = /[\u0300-\uffff]/.test(whole) ? whole.normalize() : whole;
  if (composed !== whole)
    note("letters and their separate accents were joined (Unicode NFC), so that equal ids match.");
  return composed;
}
