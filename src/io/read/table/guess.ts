// The columns of a table with no header, told from its cells and from the habits of the big collections.
import type { Source } from "../../reader.ts";
import { isPeriod } from "../../time/names.ts";
import { unixUnit } from "../../time/windows.ts";
import { all, columnOf, filledWidth, looksDated, looksNumeric } from "./cells.ts";
import { NotEdges, settleEnds, type Ends } from "./ends.ts";
import { konectKind } from "./konect.ts";
import type { Table } from "./types.ts";

/** In a plan's attributes: a column of NetworkX's dictionaries, and the groups of an edge's two ends. */
export const DICTIONARY = "{}";
export const END_GROUPS = ["{source group}", "{target group}"];

/** SocioPatterns' badges report every 20 seconds. */
function isContactClock(cells: string[]): boolean {
  const times = cells.map(Number);
  return (
    new Set(times).size > 2 &&
    times.every((time, i) => i === 0 || (time >= times[i - 1] && (time - times[0]) % 20 === 0))
  );
}

/** Refuses rows that do not line up, as those of prose, of code, and of names with spaces in them do not. */
function checkShape({ sample, separator }: Table, width: number): void {
  if (width < 2) throw new NotEdges("each row has one cell");
  const widths = sample.map(filledWidth);
  const lengths = new Set(widths.filter((cells) => cells > 1)).size;
  const third = separator === " " ? columnOf(sample, 2) : [];
  const words = third.filter(
    (cell) => !looksNumeric(cell) && !looksDated(cell) && !cell.startsWith("{"),
  ).length;
  const isShifted = words > 0 && (lengths > 2 || (lengths > 1 && words < third.length));
  if (isShifted || (lengths > 2 && width > 4))
    throw new NotEdges(`the rows have from ${Math.min(...widths)} to ${width} cells`);
}

/** The words that --columns would have. Whatever is not certain is noted. */
export function guessColumns(table: Table, width: number, { name, note }: Source): string[] {
  const { sample, preamble } = table;
  checkShape(table, width);
  const cells = Array.from({ length: width }, (_, column) => columnOf(sample, column));
  if (width === 3 && all(cells[2], (cell) => /^\{.*\}$/.test(cell))) return ["source", "target", DICTIONARY];

  const isDated = (column: number): boolean =>
    all(cells[column], (cell) => looksDated(cell) || isPeriod(cell));
  const isNumeric = (column: number): boolean => all(cells[column], looksNumeric);
  const whole = (cell: string): number =>
    parseFloat(cell.replace(/^\d{1,3}(\D\d{3}){2,}/, (groups) => groups.replace(/\D/g, "")));
  const isUnix = (column: number): boolean =>
    all(cells[column].map(whole), (time) => unixUnit(time, time) !== undefined);
  const isYears = (column: number): boolean =>
    all(cells[column], (cell) => /^(18|19|20)\d\d((0[1-9]|1[0-2])[0-3]\d)?$/.test(cell));
  const isTime = (column: number): boolean =>
    isDated(column) || (isNumeric(column) && (isUnix(column) || isYears(column)));
  const isKonect = konectKind(preamble) || (/^out\./.test(name) && isNumeric(0) && isNumeric(1));
  if (isKonect && (width === 2 || (width <= 4 && isNumeric(2))))
    return ["source", "target", "weight", "time"].slice(0, width);

  const startsTimed = (isTime(0) && !isTime(1)) || (isContactClock(cells[0]) && !isContactClock(cells[1]));
  const guess: Ends = width > 2 && startsTimed ? [1, 2] : [0, 1];
  const ends = settleEnds(table, guess, [...cells.keys()]);
  const words = cells.map(
    (_, column) => ["source", "target"][ends.indexOf(column)] ?? `column ${column + 1}`,
  );
  // What numbers the rows is of no use once they are edges.
  if (ends[0] > 0 && (startsTimed || (isNumeric(0) && !isTime(0)))) words[0] = guess[0] > 0 ? "time" : "_";
  const timeFirst = words[0] === "time";
  const others = words.flatMap((word, column) => (word.startsWith("column") ? column : []));
  if (timeFirst && width === 5 && ends[1] === 2) words.splice(3, 2, ...END_GROUPS);
  else {
    const times = timeFirst ? [] : others.filter(isTime);
    const isSpell =
      times.length > 1 && sample.every((row) => !(Number(row[times[0]]) > Number(row[times[1]])));
    if (isSpell) [words[times[0]], words[times[1]]] = ["start", "end"];
    else if (times.length > 0) words[times.at(-1)!] = "time";
    const weight = others.find((column) => !times.includes(column) && isNumeric(column));
    if (weight !== undefined) words[weight] = "weight";
  }
  if (words.some((_, column) => !ends.includes(column) && !isDated(column))) {
    const shown = words.map((word) => word.replace(/[{}]/g, "")).join(",");
    const hint =
      words.includes("time") || words.includes("start") || ends[1] > 1
        ? ""
        : `, as in source,target,${"_,".repeat(width - 3)}time`;
    note(`there is no header, so the columns were taken for ${shown}; --columns says otherwise${hint}.`);
  }
  return words;
}
