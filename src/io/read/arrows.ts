// Lines such as `a -> b -> c`, `a -- b: label`, and a makefile's `a: b c`.
import { InputError, quote } from "../../graph/errors.ts";
import type { Reading, Source } from "../reader.ts";
import { faultAt } from "../text.ts";
import { isYear, looksDated, looksNumeric } from "./table/cells.ts";
import { gridOf, readGrid } from "./table/grid.ts";
import { namesBothEnds } from "./table/names.ts";
import type { Row } from "./table/types.ts";

/** Quoted text is matched so that it can be passed over. */
const ARROW =
  /"[^"]*"|(<?-{1,2}\[[^[\]]*\]-{1,2}>|<[-=]{1,3}>|[-=]{1,3}>|<[-=]{1,3}|[→←↔⟶]|(?<=\s)---?(?=\s))/g;
const RULE = /^("[^"]*"|[^\s:,;"'{]+) ?:(\s.*|)$/;
const SAMPLE_LINES = 200;

interface Line {
  text: string;
  line: number;
}

function* linesOf(whole: string): Generator<Line> {
  let line = 0;
  for (const [given] of whole.matchAll(/[^\n]*\n?/g)) {
    line++;
    const text = given
      .trim()
      .replace(/\s{20,}/g, " ")
      .replace(/\s*;$/, "");
    if (text !== "" && !/^(#\s|#$|\/\/|%|```)/.test(text)) yield { text, line };
  }
}

/** Names at the even places, and the arrows between them at the odd. */
function splitAtArrows(text: string): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { 1: arrow, index } of text.matchAll(ARROW)) {
    if (arrow === undefined) continue;
    parts.push(text.slice(from, index), arrow);
    from = index + arrow.length;
  }
  return [...parts, text.slice(from)].map((part) => part.trim());
}

const unquoted = (name: string): string => name.trim().replace(/^"([^]*)"$|^'([^]*)'$/, "$1$2");

/** One name, or a list of them: with commas, or in brackets, or else with spaces if `spaced`. */
function namesIn(text: string, spaced = false): string[] {
  const list = /^[[{]([^[\]{}]*)[\]}]$/.exec(text)?.[1];
  const bySpaces = (spaced || list !== undefined) && !text.includes(",");
  const names = (list ?? text).match(bySpaces ? /"[^"]*"|\S+/g : /(?:"[^"]*"|\([^()]*\)|[^,])+/g) ?? [];
  return names.map(unquoted).filter(Boolean);
}

/** In a table, an arrow is in a cell: there is a separator before it, or it is spaced more tightly than the cells. */
function startsWithArrow(text: string): boolean {
  const [, arrow] = splitAtArrows(text);
  const left = text.replace(ARROW, (match, found) => (found ? "\n" : match)).split("\n")[0];
  const bare = left.replace(/"[^"]*"|\([^()]*\)/g, "_");
  return arrow !== undefined && /\S/.test(bare) && !/[,;|]|\t.*\S/.test(bare) && !/\s.*\S$/.test(bare);
}

const DATE_FIRST = /^(\d{4}\b[\dT:.Z/-]*(?: \d\d?:[\d:]+)?|\d\d?[/.]\d\d?[/.]\d+)[\s:]+(\S.*)$/;
const VALUE_LAST = /^(.*[^\s,])[\s,]+([-+]?\d[\dT:.Z/-]*)$/;
const WORDS_LAST = /^("[^"]*"|\S*[^\s,])\s+(.*)$/;
const BRACKETS_LAST = /^(.*\S)\s+\(([^()]*)\)$/;
const LABEL_LAST = /^((?:"[^"]*"|[^"])*?[^\s"]|"[^"]*")(?:\s*:\s+(.*)|\s+\[(.*)\])$/;

/** What stands on a line besides names. Something is no part of a name if the names left of arrows never have it. */
interface Habits {
  isDated: boolean;
  /** Each parts the end of a line into its last names and a remark. */
  endings: RegExp[];
  /** Words after the first are more neighbours. */
  listsBySpaces: boolean;
}

function habitsOf(sample: string[][]): Habits {
  const isDated = sample.every((parts) => DATE_FIRST.test(parts[0]) && !DATE_FIRST.test(parts.at(-1)!));
  const lefts = sample.map(([left]) => (isDated ? DATE_FIRST.exec(left)![2] : left));
  const rights = sample.map((parts) => parts.at(-1)!);
  const isForeign = (pattern: RegExp): boolean => !lefts.some((left) => pattern.test(left));
  const known = new Set(lefts.map(unquoted));
  const worded = rights.filter((right) => !LABEL_LAST.test(right)).map((right) => namesIn(right, true));
  const isOneWord = isForeign(/^[^"]*\s/) && !rights.some((right) => /, ?\D|^[[{]/.test(right));
  const further = worded.flatMap((words) => words.slice(1));
  const listsBySpaces =
    isOneWord &&
    2 * further.filter((word) => known.has(word) || worded.some(([first]) => first === word)).length >=
      further.length &&
    !worded.every((words) => words.length === 2);
  const endings = [LABEL_LAST];
  if (isForeign(BRACKETS_LAST)) endings.push(BRACKETS_LAST);
  if (!listsBySpaces && isForeign(VALUE_LAST) && rights.every((right) => VALUE_LAST.test(right)))
    endings.push(VALUE_LAST);
  if (!listsBySpaces && isOneWord && worded.some((words) => words.length > 1 && known.has(words[0])))
    endings.push(WORDS_LAST);
  return { isDated, endings, listsBySpaces: listsBySpaces && further.length > 0 };
}

/** A remark as a row's label, weight and time. */
function remarkCells(given: string): [string, string, string] {
  const remark = unquoted(given.replace(/^(label|weight)\s*[=: ]|^:/, ""));
  if (looksDated(remark) || isYear(remark)) return ["", "", remark];
  return looksNumeric(remark) ? ["", remark, ""] : [remark, "", ""];
}

function* arrowRows(text: string, { isDated, endings, listsBySpaces }: Habits): Generator<Row> {
  yield { cells: ["source", "target", "type", "label", "weight", "time"], line: 0 };
  for (const { text: statement, line } of linesOf(text)) {
    const [, date = "", rest = statement] = (isDated && DATE_FIRST.exec(statement)) || [];
    const parts = splitAtArrows(rest);
    const last = parts.length - 1;
    const [, names = parts[last], ...remarks] =
      (last > 0 && endings.map((ending) => ending.exec(parts[last])).find(Boolean)) || [];
    parts[last] = names;
    if (last === 0 ? /[{}:=]/.test(names.replace(/"[^"]*"|::/g, "")) : parts.slice(0, -1).includes(""))
      throw faultAt(line, `${quote(statement)} is not an edge such as a -> b`);
    if (last === 0 || namesIn(names).length === 0)
      yield { cells: [unquoted(parts[0]), "", "", "", "", date], line };
    for (let i = 1; i < last; i += 2) {
      const [label, weight, time] = remarkCells(/\[(.*)\]/.exec(parts[i])?.[1] ?? remarks.join(""));
      const [back, forth] = [/^[<←]/.test(parts[i]), /[>→⟶]$/.test(parts[i])];
      const type = back === forth ? "undirected" : "directed";
      for (const left of namesIn(parts[i - 1])) {
        for (const right of namesIn(parts[i + 1], listsBySpaces)) {
          const ends = back && !forth ? [right, left] : [left, right];
          yield { cells: [...ends, type, label, weight, date || time], line };
        }
      }
    }
  }
}

function ruleOf(text: string): [source: string, targets: string[]] | undefined {
  const [, source, list] = RULE.exec(text) ?? [];
  return source === undefined ? undefined : [unquoted(source), namesIn(list.trim(), true)];
}

function* ruleRows(text: string): Generator<Row> {
  yield { cells: ["source", "target", "type"], line: 0 };
  for (const { text: statement, line } of linesOf(text)) {
    const rule = ruleOf(statement);
    if (!rule) throw faultAt(line, `${quote(statement)} is not a rule such as a: b c`);
    for (const target of rule[1].length > 0 ? rule[1] : [""])
      yield { cells: [rule[0], target, "directed"], line };
  }
}

/** Undefined if the text is of neither kind. */
export function readArrows(source: Source): Reading | undefined {
  const sample: string[] = [];
  for (const { text } of linesOf(source.text)) if (sample.push(text.slice(0, 2000)) === SAMPLE_LINES) break;
  const read = (rows: Iterable<Row>, description: string): Reading => ({
    parts: readGrid(gridOf("line", rows, true), { ...source, inspect: undefined }).parts,
    description,
  });
  if (namesBothEnds(sample[0]?.split(/[,;\t]/) ?? [])) return undefined;
  const arrows = sample.filter(startsWithArrow);
  if (2 * arrows.length > sample.length)
    return read(arrowRows(source.text, habitsOf(arrows.map(splitAtArrows))), "lines with arrows");

  const rules = sample.map(ruleOf);
  if (rules.length === 0 || rules.includes(undefined)) return undefined;
  // Settings are written in this way too, but there no value is also a name, or in two lists.
  const names = rules.flatMap((rule) => [
    rule![0],
    ...rule![1].filter((name) => !/^(true|false|yes|no)$/i.test(name)),
  ]);
  if (new Set(names).size < names.length)
    return read(ruleRows(source.text), "lines of a name and what it needs");
  throw new InputError(
    "its lines look like settings, name: value, and not like a graph; if it is a table, name its columns with --columns",
  );
}
