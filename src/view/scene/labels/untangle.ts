// Labels are placed so that none overlap at either end of a transition. In between, one that runs into another fades.
import { textWidth } from "../../text.ts";
import { clamp } from "../camera.ts";
import type { Text } from "../drawing.ts";

/** A label has faded away when it is this many pixels deep in another. */
const DEPTH = 3;
/** The height of letters, for their size. */
const HEIGHT = 0.9;

/** Of centred texts. The stronger of two stays, or else the earlier. */
export function untangle(texts: Text[]): Text[] {
  const settled: { text: Text; half: number }[] = [];
  for (const text of texts.toSorted((a, b) => (b.opacity ?? 1) - (a.opacity ?? 1))) {
    const half = textWidth(text.text, text.size) / 2;
    let opacity = text.opacity ?? 1;
    for (const { text: other, half: otherHalf } of settled) {
      const across = half + otherHalf - Math.abs(text.x - other.x);
      const down = (HEIGHT * (text.size + other.size)) / 2 - Math.abs(text.y - other.y);
      opacity *= 1 - clamp(Math.min(across, down) / DEPTH, 0, 1) * Math.min(1, 3 * other.opacity!);
    }
    settled.push({ text: { ...text, opacity }, half });
  }
  return settled.map(({ text }) => text);
}
