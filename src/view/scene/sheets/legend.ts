// The key under a picture, and the counts that go with it.
import type { Counts, Diff, Status } from "../../../graph/diff.ts";
import type { Theme } from "../look/theme.ts";
import type { Drawing, Layer } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { Mark } from "../../options.ts";
import { edgeLayers, edgePaint, nodeLayers } from "../look/shapes.ts";
import { counted, grouped, shorten, textWidth } from "../../text.ts";

export const SWATCH_WIDTH = 28;
export const LEGEND_LINE = 20;
const SIZE = 11;

/** A node with a piece of edge, in the look of a status, starting at x. */
export function swatch(status: Status, theme: Theme, x: number, y: number): Layer[] {
  const spots = Float64Array.of(x + 6.5, y, 3.6, x + SWATCH_WIDTH, y, 0);
  const paint = status === "kept" ? edgePaint(status, theme, 1, 0.7) : edgePaint(status, theme, 1.8, 1);
  const rect = { left: x, top: y, width: SWATCH_WIDTH, height: 0 };
  return [
    edgeLayers(status, [0, 1, 0], spots, rect, paint)[0],
    ...nodeLayers(status, { values: [...spots.subarray(0, 3)], opacity: 1, radius: 3.6 }, theme),
  ].map((layer) => ({ ...layer, name: "swatch" }));
}

/** Such as "3 nodes, 1 edge". */
export function tally({ nodes, edges }: Diff, status: Status): string {
  return `${counted(nodes.counts[status], "node")}, ${counted(edges.counts[status], "edge")}`;
}

/** Such as "34 nodes (+3 −1), 78 edges (+9)". */
export function summary({ nodes, edges }: Diff, withChanges: boolean): string {
  const part = ({ kept, changed, added, removed }: Counts, noun: string): string => {
    const changes = [added && `+${grouped(added)}`, removed && `−${grouped(removed)}`].filter(Boolean);
    const suffix = withChanges && changes.length > 0 ? ` (${changes.join(" ")})` : "";
    return counted(kept + changed + added, noun) + suffix;
  };
  return `${part(nodes.counts, "node")}, ${part(edges.counts, "edge")}`;
}

export interface LegendRequest {
  figure: Figure;
  /** The kinds of difference that the picture marks. */
  marks: readonly Mark[];
  /** For counts beside them. */
  diff?: Diff;
  colorBy?: string;
}

/** Flows the key into lines from `left` to `right`, downward from `top`. */
export function drawLegend(
  { figure, marks, diff, colorBy }: LegendRequest,
  { left, right, top }: Record<"left" | "right" | "top", number>,
): { drawing: Drawing; height: number } {
  const { theme, coloring } = figure;
  const drawing: Drawing = { name: "legend", layers: [], texts: [] };
  let x = left;
  let y = top + LEGEND_LINE / 2;
  const add = (full: string, indent: number, symbol: () => Layer[], gap = 16): void => {
    const text = shorten(full, SIZE, Math.min(260, right - left - indent));
    const width = indent + textWidth(text, SIZE);
    if (x > left && x + width > right) [x, y] = [left, y + LEGEND_LINE];
    drawing.layers.push(...symbol());
    drawing.texts.push({ text, x: x + indent, y: y + 0.35 * SIZE, size: SIZE, color: theme.muted });
    x += width + gap;
  };
  for (const status of marks.length > 0 ? (["kept", ...marks] as const) : []) {
    const text = diff ? `${status}: ${tally(diff, status)}` : status;
    add(text, SWATCH_WIDTH + 6, () => swatch(status, theme, x, y));
  }
  if (coloring.key.length > 0) add(`${colorBy}:`, 0, () => [], 8);
  for (const { text, color: fill } of coloring.key) {
    add(
      text,
      13,
      () => [{ name: "swatch", shape: "circles", values: [x + 4.5, y, 4.5], fill, opacity: 1 }],
      12,
    );
  }
  return { drawing, height: drawing.texts.length > 0 ? y + LEGEND_LINE / 2 - top : 0 };
}
