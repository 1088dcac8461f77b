// Lines such as `a -> b -> c`, `a -- b: label`, and a makefile's `a: b c`.
import { InputError, quote } from "../../graph/errors.ts";
import type { Reading, Source } from "../reader.ts";
import { faultAt } from "../text.ts";
import { looksDated, looksNumeric } from "./table/cells.ts";
import { gridOf, readGrid } from "./table/grid.ts";
import type { Row } from "./table/types.ts";

/** Quoted text is matched so that it can be passed over. */
const ARROW = /"[^"]*"|(<[-=]{1,3}>|[-=]{1,3}>|<[-=]{1,3}|[→←↔⟶]|(?<=\s)---?(?=\s))/g;
const RULE = /^("[^"]*"|[^\s:,;"]+) ?:(\s.*|)$/;
const SAMPLE_LINES = 200;

interface Line {
  text: string;
  line: number;
}

function* linesOf(whole: string): Generator<Line> {
  let line = 0;
  for (const [given] of whole.matchAll(/[^\n]*\n?/g)) {
    line++;
    const text = given.trim().replace(/;$/, "").trim();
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
  return [...parts, text.slice(from)];
}

const unquoted = (name: string): string => name.trim().replace(/^"([^]*)"$|^'([^]*)'$/, "$1$2");
const namesIn = (list: string, name = /(?:"[^"]*"|\([^()]*\)|[^,])+/g): string[] =>
  (list.match(name) ?? []).map(unquoted).filter(Boolean);

/** In a table, an arrow is in a cell: there is a separator before it, or it is spaced more tightly than the cells. */
function startsWithArrow(text: string): boolean {
  const [left, arrow] = splitAtArrows(text);
  const bare = left.replace(/"[^"]*"|\([^()]*\)/g, "_");
  return arrow !== undefined && /\S/.test(bare) && !/[,;|]|\t.*\S/.test(bare) && !/\s.*\S$/.test(bare);
}

const isValue = (text: string): boolean => looksNumeric(text) || looksDated(text);
/** What follows the last name: `: label`, `[label]`, or a number or date. */
const REMARK = /\s*:\s+(.*)$|\s+\[(.*)\]$/;
const LAST_WORD = /^(.*[^\s,])[\s,]+\(?([^\s,()]+)\)?$/;
const FIRST_WORD = /^(\d[\dT:.Z/-]*(?: \d\d?:[\d:]+)?)[\s:]+(\S.*)$/;

function* arrowRows(text: string, sample: string[][]): Generator<Row> {
  // A value at the outer end of every line is no part of a name, unless names have such ends on the inside too.
  const endsInValue = (name: string): boolean => isValue(LAST_WORD.exec(name.trim())?.[2] ?? "");
  const startsDated = (name: string): boolean =>
    /^\d{4}\b|[-/]/.test(FIRST_WORD.exec(name.trim())?.[1] ?? "");
  const dated = sample.every((parts) => startsDated(parts[0]) && !startsDated(parts.at(-1)!));
  const valued = sample.every((parts) => {
    const last = parts.at(-1)!;
    return endsInValue(last) && !REMARK.test(last) && !endsInValue(parts[0]) && !isValue(parts[0].trim());
  });
  const isTime = (value: string): boolean => looksDated(value) || /^(19|20)\d\d$/.test(value);
  const timed = valued && !dated && sample.every((parts) => isTime(LAST_WORD.exec(parts.at(-1)!.trim())![2]));
  yield { cells: ["source", "target", "type", "label", timed ? "time" : "weight", "time"], line: 0 };

  for (const { text: statement, line } of linesOf(text)) {
    const parts = splitAtArrows(statement).map((part) => part.trim());
    const last = parts.length - 1;
    let [time, value, label] = ["", "", ""];
    if (dated) [, time = "", parts[0] = parts[0]] = FIRST_WORD.exec(parts[0]) ?? [];
    if (valued && endsInValue(parts[last])) [, parts[last], value] = LAST_WORD.exec(parts[last])!;
    const remark =
      last > 0 && !parts[last].endsWith('"')
        ? REMARK.exec(parts[last])
        : /(?<=")\s*:\s+(.*)$|(?<!^"[^"]*):\s+(".*")$/.exec(parts[last]);
    if (remark) {
      parts[last] = parts[last].slice(0, remark.index);
      label = unquoted((remark[1] ?? remark[2]).replace(/^label\s*=/, ""));
      if (!valued && looksNumeric(label)) [value, label] = [label, ""];
    }
    if (last === 0 ? /[{}:=]/.test(parts[0].replace(/"[^"]*"|::/g, "")) : parts.includes(""))
      throw faultAt(line, `${quote(statement)} is not an edge such as a -> b`);
    if (last === 0) yield { cells: [unquoted(parts[0]), "", "", "", "", time], line };
    for (let i = 1; i < last; i += 2) {
      const [back, forth] = [/^[<←]/.test(parts[i]), /[>→⟶]$/.test(parts[i])];
      const [from, to] = back && !forth ? [parts[i + 1], parts[i - 1]] : [parts[i - 1], parts[i + 1]];
      for (const source of namesIn(from))
        for (const target of namesIn(to))
          yield {
            cells: [source, target, back === forth ? "undirected" : "directed", label, value, time],
            line,
          };
    }
  }
}

function ruleOf(text: string): [source: string, targets: string[]] | undefined {
  const [, source, list] = RULE.exec(text) ?? [];
  if (source === undefined) return undefined;
  const bare = list.trim().replace(/^\[(.*)\]$/, "$1");
  return [unquoted(source), namesIn(bare, bare.includes(",") ? undefined : /"[^"]*"|\S+/g)];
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
    parts: readGrid(gridOf("line", rows, true), { ...source, preview: undefined }).parts,
    description,
  });
  const arrows = sample.filter(startsWithArrow);
  if (2 * arrows.length > sample.length)
    return read(arrowRows(source.text, arrows.map(splitAtArrows)), "lines with arrows");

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
