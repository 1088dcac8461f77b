// What a column holds, told from its first cells.
import { isPeriod } from "../../time/names.ts";
import { all, columnOf, isYear, looksDated, looksNumeric } from "./cells.ts";
import { namesMeasure } from "./names.ts";

/** Only the first two kinds are what the ends of edges usually are. The others are worded for messages. */
export type Kind =
  | "names"
  | "whole numbers"
  | "row numbers"
  | "years"
  | "dates or times"
  | "measurements"
  | "keywords"
  | "marks or code"
  | "nothing";

export interface Profile {
  column: number;
  kind: Kind;
  /** A cell for each row of the sample. */
  cells: string[];
  values: Set<string>;
}

/** More different years than this are likelier the numbers of nodes. */
const MOST_YEARS = 100;
/** The share of cells that makes a column code: in most languages, many lines are plain words. */
const CODE_SHARE = 0.3;

const KEYWORD =
  /^(nodes?|edges?|vertex|arc|link|(sub|di)?graph|end|class|import|from|def|let|const|var|true|false|yes|no|info|warn(ing)?|error|debug)$/i;
/** Nothing but punctuation, arrows and lines; an arrow within; a statement's end; a tag; JSON or Python text. */
const CODE =
  /^[!-/:-@[-`{-~\s←-⇿─-╿•]+$|[-=]>|<-|[─-╿]|[\w"')\]][:;,{]$|^<\/|^<\w+(>.|$)|^\{.*[:=]|^\[\s*["'{]|^\w+=\S*[^=]$/;

function isCode(cell: string): boolean {
  const count = (marks: RegExp): number => cell.match(marks)?.length ?? 0;
  return CODE.test(cell) || count(/[([{]/g) !== count(/[)\]}]/g);
}

export const countsUp = (cells: string[]): boolean =>
  cells.length > 1 && +cells[0] <= 1 && cells.every((cell, r) => cell === String(+cells[0] + r));

function kindOf(cells: string[], values: string[], name: string, isFirst: boolean): Kind {
  if (values.length === 0) return "nothing";
  if (cells.length > 1 && all(values, isYear) && values.length <= MOST_YEARS) return "years";
  if (all(values, (cell) => looksDated(cell) || isPeriod(cell) || /^\d\d?:\d\d(:[\d.]+)?$/.test(cell)))
    return "dates or times";
  if (all(values, looksNumeric)) {
    // Several points make an address or a version.
    const isFraction = (cell: string): boolean => /^[^.,]*[.,]\d+(e.*)?$/i.test(cell) && +cell % 1 !== 0;
    if (namesMeasure(name) || (values.some(isFraction) && !values.some((cell) => /\..*\./.test(cell))))
      return "measurements";
    return isFirst && cells.length > 2 && countsUp(cells) ? "row numbers" : "whole numbers";
  }
  if (cells.filter(isCode).length >= CODE_SHARE * cells.length) return "marks or code";
  const isTagged = values.length <= 4 && values.includes("v") && values.includes("e");
  const isKeywords = values.length < cells.length && all(values, (cell) => KEYWORD.test(cell));
  return isKeywords || (isTagged && cells.length > 1.5 * values.length) ? "keywords" : "names";
}

export function profileOf(sample: string[][], column: number, name = ""): Profile {
  const cells = sample.map((row) => row[column] ?? "");
  const filled = cells.filter((cell) => cell !== "");
  // NA is no value among numbers, but may be a name.
  const given = columnOf(sample, column);
  const telling = given.length > 0 ? given : filled;
  return {
    column,
    cells,
    values: new Set(filled),
    kind: kindOf(telling, [...new Set(telling)], name, column === 0),
  };
}

/** The share of the smaller column's values that the other has in another row, as the ends of edges do. */
export function overlap(a: Profile, b: Profile): number {
  const apart = (profile: Profile): Set<string> =>
    new Set(profile.cells.filter((cell, r) => cell !== "" && a.cells[r] !== b.cells[r]));
  const [left, right] = [apart(a), apart(b)];
  const shared = [...left].filter((value) => right.has(value)).length;
  return shared === 0 ? 0 : shared / Math.min(a.values.size, b.values.size);
}

/** Two columns that share this much of their values hold the same kind of thing. */
export const SHARED = 0.2;

export type Pair = [Profile, Profile];

const NUMBERS: Kind[] = ["whole numbers", "row numbers", "years", "measurements"];
export const isNumbers = ({ kind }: Profile): boolean => NUMBERS.includes(kind);
export const isNames = ({ kind }: Profile): boolean => kind === "names";
export const isUnique = ({ values, cells }: Profile): boolean => values.size === cells.length;
export const nodeCount = ([a, b]: Pair): number => new Set([...a.values, ...b.values]).size;
export const joins = (pair: Pair): boolean => nodeCount(pair) < 2 * pair[0].cells.length;
export const isWitnessed = ([a, b]: Pair): boolean => overlap(a, b) >= SHARED;

/** The share of rows in which the two are equal. */
export const loopShare = ([a, b]: Pair): number =>
  a.cells.filter((cell, r) => cell === b.cells[r]).length / a.cells.length;
