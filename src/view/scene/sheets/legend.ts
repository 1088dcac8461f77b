// The key under a picture, and the counts that go with it.
import type { Counts, Diff, Status } from "../../../graph/diff.ts";
import type { Theme } from "../look/theme.ts";
import type { Drawing, Layer, Paint } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { Mark } from "../../options.ts";
import { abbreviate } from "../labels/abbreviate.ts";
import type { Coloring } from "../look/appearance.ts";
import { usualWidth } from "../look/pens.ts";
import { NEGATIVE_DASH } from "../look/styles.ts";
import { createTransition } from "../transition.ts";
import { findDependants, paintBoxes, type BoxLook } from "../shapes/boxes.ts";
import { paintDots } from "../shapes/dots.ts";
import { bandPaint, edgePaint, hasBands, scaleDash } from "../shapes/edges.ts";
import { counted, grouped } from "../../../graph/words.ts";
import { plainText, shorten, textWidth, wrap } from "../../text.ts";

export const SWATCH_WIDTH = 28;
export const LEGEND_LINE = 20;
const SIZE = 11;

function stroke(paint: Paint, from: number, to: number, y: number): Layer {
  return { name: "swatch", shape: "lines", values: [from, y, to, y], ...paint };
}

/** A node with a piece of edge, in the look that a status has in a figure, starting at x. */
export function swatch(look: BoxLook, theme: Theme, x: number, y: number, figure?: Figure): Layer[] {
  const status = look === "dependant" ? "added" : look;
  const plain = edgePaint("kept", theme, 1, 0.7);
  const marked =
    figure && hasBands(figure)
      ? [bandPaint(status, theme, 1, 1, 1), plain]
      : [edgePaint(status, theme, 1.8, 1)];
  const node = figure?.diagrams.boxed
    ? paintBoxes(look, { blocks: [{ x: x + 8, y, rx: 6.5, ry: 4.5 }], unit: 0.7, opacity: 1 }, theme)
    : paintDots(status, { values: [x + 6.5, y, 3.6], opacity: 1, radius: 3.6 }, theme);
  const lines = (status === "kept" ? [plain] : marked).map((paint) =>
    stroke(paint, x + 7, x + SWATCH_WIDTH, y),
  );
  return [...lines, ...node].map((layer) => ({ ...layer, name: "swatch" }));
}

/**
 * What the width and the dashes of edges mean, at a camera's scale. Each entry is drawn in a cell of `SWATCH_WIDTH`
 * by 16. The first, which has no layers, is the name of the attribute.
 */
export function edgeKey(figure: Figure, scale = Infinity): { text: string; layers: Layer[] }[] {
  const { theme } = figure;
  const { name, key, signed } = figure.styles.weights;
  if (key.length === 0 && !signed) return [];
  const thin = scale < Infinity ? usualWidth(figure, scale) : 1;
  const entry = (text: string, paint: Paint) => ({ text, layers: [stroke(paint, 0, SWATCH_WIDTH, 8)] });
  const negative = { stroke: theme.negative, width: 1.8, dash: scaleDash(NEGATIVE_DASH, 1), opacity: 1 };
  return [
    { text: `${plainText(name)}:`, layers: [] },
    ...key.map(({ text, width }) => entry(text, edgePaint("kept", theme, thin * width, 0.75))),
    ...(signed ? [entry("negative", negative)] : []),
  ];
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

/** Whether a box is ever marked for pointing to a node that was added. */
export function hasDependants({ scene, diagrams, coloring, styles }: Figure): boolean {
  return (
    diagrams.boxed &&
    scene.snapshots.some((_, t) => findDependants(createTransition(scene, t, coloring, styles)).size > 0)
  );
}

export interface LegendRequest {
  figure: Figure;
  /** The kinds of difference that the picture marks. */
  marks: readonly Mark[];
  /** For counts beside them. */
  diff?: Diff;
  colorBy?: string;
  /** Of the camera, for the widths of edges. */
  scale?: number;
  /** Those that the picture shows, so that the key has no group that is not in it. Default: all. */
  snapshots?: number[];
}

/** The key to the nodes' colours. Groups whose titles change need none, since the drawing has their titles. */
function colorKey({ coloring, grouping }: Figure, snapshots?: number[]): Coloring["key"] {
  if (grouping?.tinted && grouping.history.hasTitles) return [];
  return coloring.key.filter(({ isIn }) => !isIn || !snapshots || snapshots.some(isIn));
}

/** Flows the key into lines from `left` to `right`, downward from `top`. */
export function drawLegend(
  { figure, marks, diff, colorBy, scale, snapshots }: LegendRequest,
  { left, right, top }: Record<"left" | "right" | "top", number>,
): { drawing: Drawing; height: number } {
  const { theme, scene } = figure;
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
    add(text, SWATCH_WIDTH + 6, () => swatch(status, theme, x, y, figure));
  }
  if (marks.includes("added") && hasDependants(figure))
    add("points to an added node", SWATCH_WIDTH + 6, () => swatch("dependant", theme, x, y, figure));
  for (const { text, layers } of edgeKey(figure, scale)) {
    const moved = (layer: Layer): Layer => ({
      ...layer,
      values: layer.values.map((v, i) => v + (i % 2 ? y - 8 : x)),
    });
    add(text, layers.length * (SWATCH_WIDTH + 5), () => layers.map(moved), layers.length ? 14 : 8);
  }
  const colors = colorKey(figure, snapshots);
  const forms = abbreviate(
    colors.map(({ text }) => text),
    20,
  );
  if (colors.length > 0) add(`${plainText(colorBy ?? scene.groupBy ?? "community")}:`, 0, () => [], 8);
  for (const { text, color: fill } of colors) {
    add(
      forms.get(text) ?? text,
      13,
      () => [{ name: "swatch", shape: "circles", values: [x + 4.5, y, 4.5], fill, opacity: 1 }],
      12,
    );
  }
  for (const line of scene.notes.flatMap((note) => wrap(plainText(note), SIZE, right - left))) {
    if (drawing.texts.length > 0) y += 0.8 * LEGEND_LINE;
    drawing.texts.push({ text: line, x: left, y: y + 0.35 * SIZE, size: SIZE, color: theme.muted });
  }
  return { drawing, height: drawing.texts.length > 0 ? y + LEGEND_LINE / 2 - top : 0 };
}
