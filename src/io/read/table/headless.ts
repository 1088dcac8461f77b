// The columns of a table with no header: the first two are the ends, or the two after a time. What follows is
// told from its cells, and from the habits of the big collections.
import { quote } from "../../../graph/errors.ts";
import { unixUnit } from "../../time/windows.ts";
import { all, filledWidth, looksDated, looksNumeric } from "./cells.ts";
import { NotEdges, plainEnds, refuseCrossed, settleEnds } from "./ends.ts";
import { konectKind } from "../konect.ts";
import { isNumbers, overlap, SHARED } from "./profile.ts";
import type { Pair, Profile, Table } from "./types.ts";

/** In a plan's attributes: a column of NetworkX's dictionaries, and the groups of an edge's two ends. */
export const DICTIONARY = "{}";
export const END_GROUPS = ["{source group}", "{target group}"];

/** SocioPatterns' badges report at this interval, in seconds. */
const CONTACT_TICK = 20;
/** The share of cells that makes a column code: in most languages, many lines are plain words. */
const CODE_SHARE = 0.3;
/** An equals sign or a statement's end, a closing tag, or a bracket that the cell does not open or close. */
const CODE = /^=$|[\w"')\]][:;{]$|^<\/|^[^([{]*[)\]}]|[([{][^()[\]{}]*$/;

export function holdsTimes({ kind, given }: Profile): boolean {
  const numbers = given.map((cell) => parseFloat(cell.replace(/(?<=\d)\D(?=\d{3}\D\d{3}|\d{3}$)/g, "")));
  const areUnix = all(given, looksNumeric) && numbers.every((time) => unixUnit(time, time) !== undefined);
  const areDays = all(given, (cell) => /^(18|19|20)\d\d(0[1-9]|1[0-2])[0-3]\d$/.test(cell));
  return kind === "dates" || kind === "years" || areUnix || areDays;
}

function holdsTicks({ given, values }: Profile): boolean {
  return values.size > 2 && given.every((time) => (+time - +given[0]) % CONTACT_TICK === 0);
}

/** Refuses text that has no columns: prose, code, another language for graphs, or names with spaces in them. */
function checkColumns(table: Table, width: number): void {
  const { sample, columns, separator } = table;
  if (width < 2) throw new NotEdges("each row has one cell");
  refuseCrossed(table);
  if (overlap(columns as Pair) >= SHARED) return;
  const widths = sample.map(filledWidth);
  const lengths = new Set(widths.filter((cells) => cells > 1)).size;
  const third = separator === " " ? (columns[2]?.given ?? []) : [];
  const words = third.filter((cell) => !looksNumeric(cell) && !looksDated(cell) && !cell.startsWith("{"));
  // One more length of row is a last column that may be left out, unless it holds both words and numbers.
  if (words.length > 0 && lengths > (words.length < third.length ? 1 : 2))
    throw new NotEdges(`the rows have from ${Math.min(...widths)} to ${width} cells`);
  const tags = [...columns[0].values].sort().join();
  if (lengths > 1 && /^(edge,node|edge,vertex|e,(t,)?v)$/i.test(tags))
    throw new NotEdges("its lines start with keywords for nodes and edges");
  for (const { cells, index } of columns.slice(0, 2)) {
    const code = cells.filter((cell) => CODE.test(cell));
    if (code.length >= Math.max(2, CODE_SHARE * cells.length))
      throw new NotEdges(`column ${index + 1} holds marks or code, such as ${quote(code[0])}`);
  }
}

/** The words that --columns would have. */
export function guessColumns(table: Table, width: number, fileName: string): string[] {
  checkColumns(table, width);
  const columns = table.columns.slice(0, width);
  const [first, second, third] = columns;
  if (width === 3 && all(third.given, (cell) => /^\{.*\}$/.test(cell)))
    return ["source", "target", DICTIONARY];
  const isKonect =
    konectKind(table.preamble) || (/^out\./.test(fileName) && [first, second].every(isNumbers));
  if (isKonect && (width === 2 || (width <= 4 && isNumbers(third))))
    return ["source", "target", "weight", "time"].slice(0, width);

  // Ids may be 100, 200 and 300, so ticks count only where the first two columns have no node in common.
  const isClock = holdsTicks(first) && !holdsTicks(second) && overlap([first, second]) < SHARED;
  const startsTimed = width > 2 && (isClock || (holdsTimes(first) && !holdsTimes(second)));
  const open = columns.slice(startsTimed ? 1 : 0);
  const ends = settleEnds(plainEnds(open), open);
  if (startsTimed && width === 5 && ends[1] === third) return ["time", "source", "target", ...END_GROUPS];
  const words = columns.map(
    (column) => ["source", "target"][ends.indexOf(column)] ?? `column ${column.index + 1}`,
  );
  const others = open.filter((column) => !ends.includes(column));
  const times = startsTimed ? [first] : others.filter(holdsTimes);
  const isSpell = times.length > 1 && times[0].cells.every((start, r) => !(+start > +times[1].cells[r]));
  if (isSpell) [words[times[0].index], words[times[1].index]] = ["start", "end"];
  else if (times.length > 0) words[times.at(-1)!.index] = "time";
  // What numbers the rows is of no use once they are edges.
  if (others[0] === first && first.kind === "whole numbers" && !times.includes(first)) words[0] = "_";
  const weight = others.find(
    (column) => isNumbers(column) && !times.includes(column) && words[column.index] !== "_",
  );
  if (weight) words[weight.index] = "weight";
  return words;
}
