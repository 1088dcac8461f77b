// What is said of a dependency file that parses, but does not hold together.
import { quote, type InputError } from "../../../graph/errors.ts";
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { counted } from "../../../graph/words.ts";
import type { Note } from "../../reader.ts";
import { faultAt, lineAt } from "../../text.ts";
import { labelOf } from "../json/values.ts";

/** Parsers keep no lines, so the fault is put at the first of `marks`, each sought after the one before. */
export function faultNear(text: string, marks: string[], cause: string): InputError {
  const at = marks.reduce((from, mark) => Math.max(from, text.indexOf(mark, from)), 0);
  return faultAt(lineAt(text, at), cause);
}

/** A lock that is cut between two entries still parses. This is how it shows. */
export const unlistedCause = (name: string, needed: string): string =>
  `${quote(name)} needs ${quote(needed)}, which the file does not list; is the file cut short?`;

export const notLocked = (text: string, marks: string[], name: string, needed: string): InputError =>
  faultNear(text, marks, unlistedCause(name, needed));

/** For tools that may rightly leave a needed package out of their file. */
export function noteUnlisted(names: ReadonlySet<string>, note: Note): void {
  const [first] = names;
  if (first !== undefined)
    note(
      `left out ${counted(names.size, "package")} that others need and the file does not list, such as ${first}.`,
    );
}

/** The list of records under `key`, which may be missing. */
export function entriesAt(parent: Attributes, key: string, text: string): Attributes[] {
  const list = parent[key] ?? [];
  if (Array.isArray(list) && list.every(isRecord)) return list;
  const bad = Array.isArray(list) ? list.find((item) => !isRecord(item)) : list;
  throw faultNear(text, [key], `${key} must be a list of entries, and holds ${quote(bad)}`);
}

/** The map under `key`, which may be missing or blank. */
export function mapAt(parent: Attributes, key: string, text: string): Attributes {
  const map = parent[key] || {};
  if (isRecord(map)) return map;
  throw faultNear(text, [key], `${key} must be a map from names to entries, not ${quote(map)}`);
}

/** A field that every entry must have. */
export function fieldOf(entry: Attributes, key: string, text: string): string {
  const value = labelOf(entry[key]);
  if (value !== undefined) return value;
  const marks = Object.values(entry).flatMap((other) => (typeof other === "string" ? `"${other}"` : []));
  const cause = `the entry ${quote(entry)} has no ${key}`;
  throw marks.length > 0
    ? faultNear(text, marks.slice(0, 1), cause)
    : faultAt(lineAt(text, text.trimEnd().length), cause);
}

/** A lock is often met in the middle of a merge, where a parser's own complaint would not help. */
export function checkMerged(text: string): void {
  const at = text.indexOf("\n<<<<<<< ");
  if (at >= 0) throw faultAt(lineAt(text, at + 1), "a merge conflict starts here; resolve it first");
}
