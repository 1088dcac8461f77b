// Any text and any id, spelled so that Graphviz takes it as it is.
import { standIn, valueText } from "./values.ts";

/** Graphviz stops at a string over 16 kB, so longer ones are joined with +. */
const PIECE = /(?:\\[^]|[^]){1,2000}/gu;

/** What DOT cannot spell in a name: % first, some control characters, and a backslash that would escape. */
const UNSPELLABLE = /^%|[\0\r\ud800-\udfff]|(?<!\\)\\(?:\\\\)*(?=["\n]|$)/gu;

export function dotString(escaped: string): string {
  return escaped.length < 2000
    ? `"${escaped}"`
    : escaped
        .match(PIECE)!
        .map((piece) => `"${piece}"`)
        .join(" + ");
}

/** Text that Graphviz shows as it is, taking nothing in it for an escape or an entity. */
export function dotText(value: unknown): string {
  const escapes: Record<string, string> = {
    "\\": "\\\\",
    '"': '\\"',
    "&": "&amp;",
    "\n": "&#10;",
    "\r": "&#13;",
  };
  return dotString(valueText(value).replace(/[\\"&\n\r\0]/g, (char) => escapes[char] ?? standIn(char)));
}

/** Returns the function from an id to its name in DOT: the id itself, or a substitute that no node has. */
export function dotNamer(isTaken: (name: string) => boolean): (id: string) => string {
  const substitutes = new Map<string, string>();
  return (id) => {
    if (id.search(UNSPELLABLE) < 0) return id;
    if (!substitutes.has(id)) {
      let name = `${id.replace(/[\\%\0\r\ud800-\udfff]/gu, "_")} (${substitutes.size + 1})`;
      while (isTaken(name)) name = `_${name}`;
      substitutes.set(id, name);
    }
    return substitutes.get(id)!;
  };
}

/** A name that `dotNamer` gave, as it is written. */
export const dotName = (name: string): string => dotString(name.replaceAll('"', '\\"'));
