// Tells a table's separator and comments from its first lines.
import { lineEnd } from "../../text.ts";
import { konectKind } from "../konect.ts";
import { namesBothEnds } from "./names.ts";
import type { Dialect } from "./rows.ts";

/** In order of trust: a tab is rarely part of a cell, and a comma may be a decimal mark. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_LINES = 200;
/** Comments; and the rules and row counts in the tables of Markdown and of databases. */
const MARKED = /^[ \t]*([#%]|\/\/|```|sep=.$|(?=.*---)[-|+: ]+$|\(\d+ rows?\)$)/;

/** A quick test that spares most lines the pattern. */
const MARK_STARTS = [..." \t#%/`s|+-("];

/** The commonest value; of equals, the last to get there. */
export function mode(values: number[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const value of values) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
    if (counts.get(value)! >= (counts.get(best) ?? 0)) best = value;
  }
  return best;
}

/** Good enough to count cells: what is quoted, or a Python dictionary, loses its separators. */
function roughCells(line: string, separator: string): string[] {
  const plain = line.replace(/"[^"]*"|\{'.*/g, (quoted) => quoted.replace(/\W/g, "_"));
  return separator === " " ? plain.trim().split(/[ \t]+/) : plain.split(separator);
}

function chooseSeparator(lines: string[]): string {
  const headed = (separator: string): boolean =>
    lines.slice(0, separator === " " ? 1 : 30).some((line) => namesBothEnds(roughCells(line, separator)));
  // Titles are at the top, so the later lines are the better witnesses.
  const body = lines.slice(lines.length >> 1);
  const widths = (separator: string): number[] => body.map((line) => roughCells(line, separator).length);
  const splits = (separator: string): boolean =>
    widths(separator).filter((width) => width > 1).length * 2 > body.length;
  // Lists of numbers mix tabs and spaces freely.
  const numeric = body.every((line) => /^[-+.\de \t]+$/.test(line) && !/^\t|\t *\t/.test(line));
  if (numeric && new Set(widths(" ")).size === 1 && mode(widths(" ")) !== mode(widths("\t"))) return " ";
  const candidates = SEPARATORS.filter(splits);
  const isSteady = (separator: string): boolean =>
    new Set(lines.slice(-SAMPLE_LINES + 30).map((line) => roughCells(line, separator).length)).size === 1;
  return [...SEPARATORS, " "].find(headed) ?? candidates.find(isSteady) ?? candidates[0] ?? " ";
}

export function sniffDialect(text: string): Dialect {
  const plain: string[] = [];
  const marked: string[] = [];
  for (let at = 0; at < text.length && plain.length < SAMPLE_LINES; at = lineEnd(text, at) + 1) {
    const line = text.slice(at, Math.min(lineEnd(text, at), at + 10_000));
    const list = MARKED.test(line) ? marked : plain;
    if (/[^\s,;]/.test(line) && list.length < SAMPLE_LINES) list.push(line);
  }
  const lines = plain.length > 0 ? plain : marked.filter((line) => /^[#%][^\s#%]/.test(line));
  const separator = /^sep=(.)\n/.exec(text)?.[1] ?? (konectKind(text) ? " " : chooseSeparator(lines));
  const width = mode(lines.map((line) => roughCells(line, separator).length));
  // A row may start with a hashtag. A comment has a space after its mark, or not the table's width.
  const row = separator === " " ? /^\s*[#%][^\s#%\d]/ : /^\s*([#%][^ #%]|\/\/\S)/;
  const isComment = (line: string): boolean =>
    MARK_STARTS.includes(line[0]) &&
    MARKED.test(line) &&
    !(row.test(line) && width > 1 && roughCells(line, separator).length === width);
  const unquoted = plain.map((line) => line.replace(/"[^"]*("|$)/g, "")).join("\n");
  const quotesText =
    plain.some((line) => line.includes('"')) &&
    !/\p{L}/u.test(unquoted.replace(/\b(NA|NaN|Inf|TRUE|FALSE)\b|\de/g, ""));
  return { separator, isComment, quotesText };
}
