// Users' text, made fit to draw.
import { textWidth } from "../graph/boxes.ts";

export { textWidth };

/** Without quotes, which some rasterisers take for a part of the name. */
export const FONT = "Helvetica, Arial, Liberation Sans, DejaVu Sans, sans-serif";

/** Text or a number on one line, without the characters that XML forbids. Any other value gives "". */
export function plainText(value: unknown): string {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean") return "";
  return String(value)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .trim();
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For the content of an XML or HTML element, or an attribute in double quotes. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** Cuts text to `width`, with an ellipsis. */
export function shorten(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  let room = width / size - textWidth("…", 1);
  let kept = "";
  for (const character of text) {
    room -= textWidth(character, 1);
    if (room < 0) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks text at spaces, into lines of at most `width`. A longer word is cut. */
export function wrap(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(shorten(word, size, width));
  }
  return lines;
}
