// Which characters can be drawn. resvg says nothing of one that it cannot, and may then drop the whole label, so
// each is tried alone first: it has a glyph if it leaves ink, and not the ink of a character that no font has.
import { quote } from "../../graph/errors.ts";
import type { Drawing, Text } from "../../view/scene/drawing.ts";
import { FAMILY, renderSvg } from "./resvg.ts";

/** All but ASCII and the characters that are never seen, such as joiners. */
const UNSURE = /[^ -~\p{Default_Ignorable_Code_Point}]/gu;
const NO_GLYPH = "\u{10fffd}";
const STAND_IN = "□";
/** The pixels on the side of each trial. */
const CELL = 32;
/** Left to itself, resvg sets a whole label in the first font that has its characters, even one with serifs. */
const WIDE_FAMILIES = `DejaVu Sans, Arial Unicode MS, Segoe UI, ${FAMILY}`;
const MOST_NOTED = 8;

const sources = new Map<string, "own" | "system" | "none">();

function drawable(characters: string[], loadSystemFonts: boolean): Set<string> {
  const all = [NO_GLYPH, ...characters];
  const trials = all.map((character, i) => `<text x="10" y="${CELL * i + 22}">${character}</text>`);
  const size = `width="${CELL}" height="${CELL * all.length}"`;
  const root = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FAMILY}" font-size="14">`;
  const { pixels } = renderSvg([root, ...trials, "</svg>"], 1, loadSystemFonts);
  const [none, ...inks] = all.map((_, i) => pixels.subarray(4 * CELL * CELL * i, 4 * CELL * CELL * (i + 1)));
  return new Set(
    characters.filter(
      (_, i) => inks[i].some(Boolean) && inks[i].some((value, k) => Math.abs(value - none[k]) > 32),
    ),
  );
}

function lookUp(characters: string[], quiet: boolean): void {
  let rest = characters.filter((character) => !sources.has(character));
  for (const source of ["own", "system"] as const) {
    if (rest.length > 0)
      for (const character of drawable(rest, source === "system")) sources.set(character, source);
    rest = rest.filter((character) => !sources.has(character));
  }
  for (const character of rest) sources.set(character, "none");
  if (rest.length === 0 || quiet) return;
  const shown = quote(rest.slice(0, MOST_NOTED).join(" ")) + (rest.length > MOST_NOTED ? " and more" : "");
  console.error(
    `No font here can draw ${shown}, so the picture has ${STAND_IN} instead; .svg and .html keep the text`,
  );
}

/** Drawings with a stand-in for each character that has no glyph, which is noted once. */
export function typeset(parts: Drawing[], quiet = false): { parts: Drawing[]; needsSystem: boolean } {
  const text = parts.flatMap(({ texts }) => texts.map(({ text }) => text)).join("");
  const characters = [...new Set(text.match(UNSURE))];
  lookUp(characters, quiet);
  const mend = (one: Text): Text => ({
    ...one,
    text: one.text.replace(UNSURE, (character) => (sources.get(character) === "none" ? STAND_IN : character)),
    font: [...one.text].some((character) => sources.get(character) === "system") ? WIDE_FAMILIES : undefined,
  });
  return {
    parts: parts.map((part) => ({ ...part, texts: part.texts.map(mend) })),
    needsSystem: characters.some((character) => sources.get(character) === "system"),
  };
}
