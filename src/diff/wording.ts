// How a difference is put in words, for every format that people read.
import { changedAttributes, type Status } from "../graph/diff.ts";
import { quote } from "../graph/errors.ts";
import { getOwn } from "../graph/records.ts";
import type { Attributes } from "../graph/types.ts";
import type { EdgeEntry, Entry, NodeEntry } from "./focus.ts";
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
function word(text: string): string {
  return /^[^\s"\p{C}]+$/u.test(text) ? text : JSON.stringify(text);
}

function labelOf(attributes?: Attributes): string | undefined {
  const label = attributes?.label;
  return typeof label === "number" || (typeof label === "string" && label) ? String(label) : undefined;
}

/** Its id, and its label beside that. */
export function nodeName({ id, before, after }: NodeEntry): string {
  const label = labelOf(after ?? before) ?? id;
  return label === id ? word(id) : `${word(id)} (${word(label)})`;
}

export function edgeName({ source, target, directed }: EdgeEntry): string {
  return `${nodeName(source)} ${directed ? "->" : "--"} ${nodeName(target)}`;
}

/** What a picture writes in a node: its label, signed, and what a renamed one was called. */
export function nodeCaption({ id, oldId = id, status, before, after }: NodeEntry): string {
  const [was, is] = [labelOf(before) ?? oldId, labelOf(after ?? before) ?? id];
  const name = before && was !== is ? `${was} → ${is}` : is;
  return status === "kept" ? name : `${SIGNS[status]} ${name}`;
}

/** Such as `renamed from db, color: "red" → "blue"`. */
export function nodeDetail(node: NodeEntry): string {
  const renaming = node.oldId === undefined ? [] : [`renamed from ${word(node.oldId)}`];
  return [...renaming, ...changes(node)].join(", ");
}

function changes({ status, before, after }: Entry): string[] {
  if (status !== "changed") return [];
  const value = (attributes: Attributes | undefined, name: string): string =>
    getOwn(attributes, name) === undefined ? "none" : quote(getOwn(attributes, name));
  return changedAttributes(before, after).map(
    (name) => `${word(name)}: ${value(before, name)} → ${value(after, name)}`,
  );
}

/**
 * Returns the function that words an edge's values: `weight: 3`, or `weight: 3 → 5` if they changed. An
 * attribute that all of several edges have alike, such as a DOT file's font, says nothing and is left out.
 */
export function edgeDetails({ sides, diff }: Union): (edge: EdgeEntry) => string {
  const all = sides.flatMap(({ data }) => data.edgeAttributes ?? (data.edges.length > 0 ? [{}] : []));
  const isShared = ([name, value]: [string, unknown]): boolean =>
    diff.edges.status.length > 1 && all.every((attributes) => getOwn(attributes, name) === value);
  const shared = new Map(Object.entries(all[0] ?? {}).filter(isShared));
  return (edge) => {
    if (edge.status === "changed") return changes(edge).join(", ");
    return Object.entries((edge.after ?? edge.before)!)
      .filter(([name, value]) => value !== undefined && !shared.has(name))
      .map(([name, value]) => `${word(name)}: ${quote(value)}`)
      .join(", ");
  };
}
