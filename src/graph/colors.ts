// The one reader of CSS colours.
import { converter, modeHsl, modeOklch, modeRgb, parse, useMode } from "culori/fn";
import { power } from "./math.ts";

/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
export type Channels = [number, number, number, number];

let toRgb: ReturnType<typeof converter<"rgb">> | undefined;

/** The channels of a name, a hexadecimal colour, `rgb()`, `hsl()` or `oklch()`. Any other value has none. */
export function parseColor(value: unknown): Channels | undefined {
  if (typeof value !== "string") return undefined;
  const text = value.trim().toLowerCase();
  // culori takes words such as "bad" for hexadecimals, and finds "constructor" among its names.
  if (/^[\da-f]*$/.test(text) || text in Object.prototype) return undefined;
  if (!toRgb) {
    for (const mode of [modeRgb, modeHsl, modeOklch]) useMode(mode);
    toRgb = converter("rgb");
  }
  try {
    const { r = 0, g = 0, b = 0, alpha = 1 } = toRgb(parse(text)!);
    const byte = (share: number): number => Math.round(255 * Math.max(0, Math.min(1, share)));
    return [byte(r), byte(g), byte(b), alpha];
  } catch {
    // It is no colour, or a function that is cut short.
    return undefined;
  }
}

export function hexColor([red, green, blue, opacity]: Channels): string {
  const bytes = opacity < 1 ? [red, green, blue, 255 * opacity] : [red, green, blue];
  return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, "0")).join("")}`;
}

/** The colour `share` of the way from one colour to another. Both must be colours. */
export function mixColors(from: string, to: string, share: number): string {
  const [a, b] = [parseColor(from)!, parseColor(to)!];
  return hexColor(a.map((value, c) => value + (b[c] - value) * share) as Channels);
}

/** WCAG's contrast ratio, from 1 to 21, of a colour that is painted over an opaque one. */
export function contrast(color: string, background: string): number {
  const [over, under] = [parseColor(color)!, parseColor(background)!];
  const luminance = (cover: number): number =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, c) => {
      const share = (under[c] + (over[c] - under[c]) * cover) / 255;
      return sum + weight * (share <= 0.04045 ? share / 12.92 : power((share + 0.055) / 1.055, 2.4));
    }, 0.05);
  const ratio = luminance(over[3]) / luminance(0);
  return Math.max(ratio, 1 / ratio);
}
