// The box that holds a node's whole label. The layout keeps boxes apart and pictures draw them, so both measure
// text here. There are no font metrics outside a browser, and only + - * / give the same result in every engine.
import type { Attributes, NodeBox } from "./types.ts";

/** In the layout's units, at the default edge length of 30. */
export const LABEL_SIZE = 10;
export const LABEL_LINE = 12;
const PADDING = { width: 14, height: 10 };
const LEAST_WIDTH = 26;
/** A line of more ems than this is wrapped. */
const LONGEST_LINE = 22;

/**
 * The advances of the characters from " " to "~" in Helvetica, Arial and Arimo, which share them. Each is a digit in
 * base 36, and counts eighteenths of an em.
 */
const ADVANCES =
  "556aagc3667b5655aaaaaaaaaa55bbbaiccddcbed59cafdecedcbdchccb5558a6aa9aa5aa4494faaaa695a9d999656b";

/** In ems. */
function characterWidth(character: string): number {
  const advance = ADVANCES[character.charCodeAt(0) - 32];
  if (advance) return parseInt(advance, 36) / 18;
  if (character >= "\u2e80") return 1.1;
  if ("…—→".includes(character)) return 1;
  return character === character.toLowerCase() ? 0.58 : 0.74;
}

export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += characterWidth(character);
  return ems * size;
}

/** Breaks a long line after spaces and punctuation, into lines of about one length. */
function wrap(line: string): string[] {
  const ems = textWidth(line, 1);
  const share = ems / Math.ceil(ems / LONGEST_LINE);
  const lines = [""];
  for (const word of line.match(/[^ /.:_,-]*[ /.:_,-]*/g)!) {
    const last = lines[lines.length - 1];
    if (last && word && textWidth(last, 1) + textWidth(word, 0.5) > share) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines.map((text) => text.trim());
}

/** The lines in a node's box: its label, or else its id. */
export function labelLines(id: string, { label }: Attributes = {}): string[] {
  const given = typeof label === "object" ? "" : String(label ?? "").trim();
  return (given || id).split(/\r\n?|\n/).flatMap((line) => wrap(line.replace(/\s+/g, " ").trim()));
}

export function labelBox(id: string, attributes?: Attributes): NodeBox {
  const lines = labelLines(id, attributes);
  const longest = lines.reduce((most, line) => Math.max(most, textWidth(line, LABEL_SIZE)), 0);
  return {
    width: Math.max(LEAST_WIDTH, Math.ceil(longest) + PADDING.width),
    height: lines.length * LABEL_LINE + PADDING.height,
  };
}
