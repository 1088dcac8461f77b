// The text that Mermaid shows for a node, an edge or a subgraph.
import { expandEntities } from "../../entities.ts";

/** Mermaid writes entities with # for &. */
export function shown(label: string): string {
  const text = label
    .trim()
    .replace(/^"`?([^]*?)`?"$/, "$1")
    .replace(/<br\s*\/?>/gi, "\n")
    .replace(/<\/?[a-z][^<>]*>/gi, "")
    .replace(/\n[ \t]+/g, "\n");
  return expandEntities(
    text.replace(/#(\d+|[a-z]+);/gi, (_, name: string) => `&${/\d/.test(name) ? "#" : ""}${name};`),
  ).trim();
}

/** A slash or a dash is part of a shape's brackets only where the opening one has it too, as in `[/text/]`. */
export function inShape(opening: string, text: string): string {
  if (/[/\\]$/.test(opening)) return text.replace(/[/\\]$/, "");
  if (opening === "(") return text.replace(/^-([^]*)-$/, "$1");
  return opening === "[" ? text.replace(/^\|\w+:\w+\|/, "") : text;
}

const QUOTED = String.raw`"[^"]*"|'(?:[^']|'')*'`;
const ON_ONE_LINE = new RegExp(String.raw`\b(\w+)\s*:[ \t]*(${QUOTED}|[^,]*)`, "g");
const ON_LINES = new RegExp(String.raw`\b(\w+)\s*:[ \t]*(${QUOTED}|.*)`, "g");

/** What `@{...}` holds. It is YAML, in which commas part the fields of one line, and line ends those of several. */
export function parseSettings(text: string): Map<string, string> {
  const fields = text.matchAll(text.includes("\n") ? ON_LINES : ON_ONE_LINE);
  const unquoted = (value: string): string =>
    /^'[^]*'$/.test(value) ? value.slice(1, -1).replaceAll("''", "'") : value;
  return new Map(Array.from(fields, ([, key, value]) => [key, unquoted(value.trim())]));
}
