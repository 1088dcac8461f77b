import { expandEntities } from "../../entities.ts";
import type { DotAttributes } from "./parser.ts";

/** The text that Graphviz would show. `escapes` holds what \N, \G and the like stand for. */
export function labelText(
  label: DotAttributes[string] | undefined,
  escapes: Record<string, string>,
  isRecord: boolean,
): string | undefined {
  if (label === undefined) return undefined;
  if (typeof label !== "string") {
    const text = label.html
      .replace(/\s+/g, " ")
      .replace(/<(br|\/tr)\b[^<>]*>/gi, "\n")
      .replace(/<\/td>/gi, " ")
      .replace(/<[^<>]*>/g, "");
    return expandEntities(
      text
        .split("\n")
        .map((line) => line.replace(/ +/g, " ").trim())
        .filter(Boolean)
        .join("\n"),
    );
  }
  const fields = isRecord
    ? label
        .replace(/\\.|<[^<>]*>|[{}]/g, (part) => (part.startsWith("\\") ? part : ""))
        .replace(/ +/g, " ")
        .trim()
    : label;
  const text = fields.replace(/\\([^])/g, (_, char: string, at: number) => {
    if (!"nlr".includes(char)) return escapes[char] ?? char;
    return at + 2 < fields.length ? "\n" : "";
  });
  return expandEntities(text);
}
