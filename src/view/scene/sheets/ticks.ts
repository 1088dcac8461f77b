// The snapshots' labels along an axis of time.
import { plainText, shorten, textWidth } from "../../text.ts";
import { clamp } from "../camera.ts";
import type { Text } from "../drawing.ts";
import type { Look } from "../look/look.ts";

const SIZE = 11;

/** Every k-th snapshot's label, for the least k at which they fit. `y` is their baseline. */
export function tickTexts(
  { scene, theme }: Pick<Look, "scene" | "theme">,
  left: number,
  width: number,
  y: number,
): Text[] {
  const pitch = width / scene.snapshots.length;
  const room = Math.max(pitch - 16, Math.min(150, width / 2.3));
  const labels = scene.snapshots.map(({ data }) => plainText(data.label));
  // Where a span of time is too long to show, its start will do.
  const allFit = labels.every((label) => textWidth(label, SIZE) <= pitch - 16);
  const texts = labels.map((label) => shorten(allFit ? label : label.split(/ (?:to|–) /)[0], SIZE, room));
  const widest = texts.reduce((most, text) => Math.max(most, textWidth(text, SIZE)), 0);
  const every = Math.ceil((widest + 22) / pitch);
  let taken = -Infinity;
  return texts.flatMap((text, t): Text[] => {
    const half = textWidth(text, SIZE) / 2;
    const x = clamp((t + 0.5) * pitch, half, width - half);
    if (t % every !== 0 || x - half < taken) return [];
    taken = x + half + 6;
    return [{ text, x: left + x, y, size: SIZE, anchor: "middle", color: theme.muted }];
  });
}
