// Between CSS colours and those of Graphviz, Pajek and Gephi.
import { hexColor } from "../graph/colors.ts";

/** X11 has these and CSS does not. */
const NEAREST = new Map(
  Object.entries({
    lightgoldenrod: "khaki",
    lightslateblue: "mediumslateblue",
    navyblue: "navy",
    violetred: "mediumvioletred",
  }),
);

/** Undefined if a channel is out of range. An opacity that is NaN counts as 1. */
export function rgbColor(red: number, green: number, blue: number, opacity = 1): string | undefined {
  const fits = [red, green, blue].every((value) => value >= 0 && value <= 255) && !(opacity < 0);
  return fits ? hexColor([red, green, blue, opacity]) : undefined;
}

function fromHsv(hue: number, saturation: number, value: number): string | undefined {
  const channel = (shift: number): number => {
    const k = (shift + 6 * hue) % 6;
    return 255 * value * (1 - saturation * Math.max(0, Math.min(k, 4 - k, 1)));
  };
  return rgbColor(channel(5), channel(3), channel(1));
}

/**
 * A colour of Graphviz or Pajek as CSS, or undefined if it is an index into a scheme. Of a list the first
 * counts, and X11's numbered shades become their base colour.
 */
export function cssColor(given: string): string | undefined {
  const text = given
    .split(/[:;]/)[0]
    .trim()
    .toLowerCase()
    .replace(/^\/(x11|svg)?\//, "");
  if (/^#[\da-f]+$/.test(text)) return text;
  const numbers = text
    .replace(/^rgb\((.*)\)$/, "$1")
    .split(/[\s,]+/)
    .map(Number);
  if (numbers.length === 3 && !numbers.some(Number.isNaN)) {
    const [a, b, c] = numbers;
    return text.startsWith("rgb") ? rgbColor(255 * a, 255 * b, 255 * c) : fromHsv(a, b, c);
  }
  const [, name, shade] = /^([a-z]+)(\d*)$/.exec(text.replaceAll(" ", "")) ?? [];
  if (shade && /^gr[ae]y$/.test(name)) return fromHsv(0, 0, +shade / 100);
  return NEAREST.get(name) ?? name;
}
