// How a difference is put in words, for every format that people read.
import { changedAttributes, type Status } from "../graph/diff.ts";
import { quote } from "../graph/errors.ts";
import { getOwn, isRecord } from "../graph/records.ts";
import type { Attributes } from "../graph/types.ts";
import { counted } from "../graph/words.ts";
import type { Inside } from "./collapse.ts";
import type { EdgeEntry, Entry, NodeEntry } from "./focus.ts";
import { without } from "./ignore.ts";
import type { Union } from "./union.ts";

export const SIGNS: Record<Status, string> = { added: "+", removed: "-", changed: "~", kept: " " };

/** Spells out what a terminal or a page would obey or hide: controls, line separators and changes of direction. */
export function harmless(line: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return line.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, escape);
}

/** Cuts text to so many characters, with an ellipsis. */
export function clip(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 1)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** An id or a name, in quotes unless it is one plain word. */
export function word(text: string): string {
  return /^[^\s"\p{C}]+$/u.test(text) ? text : JSON.stringify(text);
}

/** Its id, and its label beside that. */
export function nodeName({ id, labels, after }: NodeEntry): string {
  const label = labels[after ? 1 : 0] ?? id;
  return label === id ? word(id) : `${word(id)} (${word(label)})`;
}

export function edgeName({ source, target, directed }: EdgeEntry): string {
  return `${nodeName(source)} ${directed ? "->" : "--"} ${nodeName(target)}`;
}

/** Such as `renamed from db, color: "red" → "blue"`. */
export function nodeDetail(node: NodeEntry): string {
  const renaming = node.oldId === undefined ? [] : [`renamed from ${word(node.oldId)}`];
  const size =
    node.isCollapsed && node.status !== "changed"
      ? [counted(Number((node.after ?? node.before)!.members), "node")]
      : [];
  return [...renaming, ...size, ...changes(node)].join(", ");
}

function changes({ status, before = {}, after = {}, isCollapsed }: Entry): string[] {
  if (status !== "changed") return [];
  if (!isCollapsed || !after.inside) return differences(before, after);
  const counts = Object.entries(after.inside as Inside).flatMap(([kind, own]) =>
    Object.entries(own).flatMap(([what, count]) =>
      count ? `${counted(count, kind.slice(0, -1))} ${what}` : [],
    ),
  );
  return [`inside: ${counts.join(", ")}`];
}

/** Attributes that come from a program may be cyclic. */
const DEEPEST = 8;

/** Nested attributes go by their path, as in `data.tries: 1 → 3`. */
function differences(before: Attributes, after: Attributes, path: string[] = []): string[] {
  return changedAttributes(before, after).flatMap((name) => {
    const [old, fresh] = [getOwn(before, name), getOwn(after, name)];
    const whole = [...path, word(name)];
    if (isNested(old) && isNested(fresh) && path.length < DEEPEST) return differences(old, fresh, whole);
    return `${whole.join(".")}: ${contrast(old, fresh).join(" → ")}`;
  });
}

const isNested = (value: unknown): value is Attributes => isRecord(value) && !(value instanceof Date);

/** How many characters of a long value stand before the first that differs, and how many are shown in all. */
const [LEAD, LONGEST_VALUE] = [16, 60];

/** Two values in words. Where both would be cut before they differ, their common start is cut instead. */
function contrast(...values: unknown[]): string[] {
  const short = values.map((value) => (value === undefined ? "none" : quote(value)));
  if (short[0] !== short[1]) return short;
  const [old, fresh] = values.map((value) => [...JSON.stringify(value)]);
  const start = old.findIndex((character, i) => character !== fresh[i]) - LEAD;
  return start > 0
    ? [old, fresh].map((text) => clip(`…${text.slice(start).join("")}`, LONGEST_VALUE))
    : short;
}

/**
 * Returns the function that words an edge's values: `weight: 3`, or `weight: 3 → 5` if they changed. An
 * attribute that all of several edges have alike, such as a DOT file's font, says nothing and is left out.
 */
export function edgeDetails({ sides, diff, ignored = [] }: Union): (edge: EdgeEntry) => string {
  const all = sides.flatMap(({ data }) => data.edgeAttributes ?? (data.edges.length > 0 ? [{}] : []));
  const isShared = ([name, value]: [string, unknown]): boolean =>
    diff.edges.status.length > 1 && all.every((attributes) => getOwn(attributes, name) === value);
  const shared = new Map(Object.entries(all[0] ?? {}).filter(isShared));
  return (edge) => {
    if (edge.status === "changed") return changes(edge).join(", ");
    const attributes = (edge.after ?? edge.before)!;
    if (edge.isCollapsed && attributes.edges) return counted(Number(attributes.edges), "edge");
    return Object.entries(without(attributes, ignored))
      .filter(([name, value]) => value !== undefined && !shared.has(name))
      .map(([name, value]) => `${word(name)}: ${quote(value)}`)
      .join(", ");
  };
}
