// Draws a level of two snapshots side by side.
import type { Layout, Point } from "../../src/graph/types.ts";
import { type Rect, centredOn, centreOf, clamp, sceneBounds } from "../../src/view/scene/camera.ts";
import { type Theme, THEMES } from "../../src/view/scene/look/theme.ts";
import { measureDensity, nodeRadius } from "../../src/view/scene/look/density.ts";
import type { Drawing, Layer, Paint, Sheet, Text } from "../../src/view/scene/drawing.ts";
import { Scene } from "../../src/view/scene/scene.ts";
import { plainText, shorten, textWidth } from "../../src/view/text.ts";
import { type LevelSide, levelSides } from "./levels.ts";
import type { Room } from "./still.ts";

const MARGIN = 16;
const CAPTION = 26;
const KEY = 30;

type Kind = "common" | "alone" | "siblings";

const MEANINGS: Record<Kind, string> = {
  common: "matched in both",
  alone: "in one only",
  siblings: "paired, no edge",
};

function paints(theme: Theme, width: number): Record<Kind, Paint> {
  return {
    common: { stroke: theme.accent, width, opacity: 1 },
    alone: { stroke: theme.removed, width: 0.75 * width, dash: [width, 0.6 * width], opacity: 1 },
    siblings: { stroke: theme.muted, width: 1.2, dash: [1.2, 2.4], opacity: 1 },
  };
}

/** Gives the function that draws a level. Between two levels, nodes are on their way to their parents. */
export function levelSheets(layout: Layout): (level: number, room: Room) => Sheet {
  const levels = layout.hierarchy!.map(levelSides);
  const scene = new Scene(layout);
  const bounds = sceneBounds(scene);
  const density = measureDensity(scene);

  function panel(level: number, side: number, rect: Rect, theme: Theme): Drawing {
    const own = levels[Math.floor(level)][side];
    const above = levels[Math.ceil(level)][side];
    const share = level % 1;
    const scale = Math.min(
      (rect.width - 24) / (bounds.width || 1),
      (rect.height - 24) / (bounds.height || 1),
    );
    const camera = centredOn(centreOf(bounds), scale, rect);
    const unit = nodeRadius(density, scale);
    const spots = own.positions.map((point, v): Point & { r: number } => {
      const parent = share > 0 ? own.parents[v] : -1;
      const [goal, size] =
        parent < 0 ? [point, own.sizes[v]] : [above.positions[parent], above.sizes[parent]];
      const mix = (from: number, to: number): number => from + (to - from) * share;
      return {
        x: camera.x + scale * mix(point.x, goal.x),
        y: camera.y + scale * mix(point.y, goal.y),
        r: unit * mix(own.sizes[v], size) ** 0.36,
      };
    });
    const lines = (name: string, pairs: [number, number][], paint: Paint): Layer => {
      const values = pairs.flatMap(([u, v]) => [spots[u].x, spots[u].y, spots[v].x, spots[v].y]);
      return { name, shape: "lines", values, ...paint };
    };
    const pens = paints(theme, clamp(1.1 * unit * 1.2 ** level, 1.2, 6));
    const values = spots.flatMap(({ x, y, r }) => [x, y, r]);
    const layers: Layer[] = [
      lines("edges", own.edges, { stroke: theme.edge, width: 0.8, opacity: 0.3 }),
      ...(["siblings", "alone", "common"] as const).map((kind) => lines(kind, own[kind], pens[kind])),
      { name: "nodes", shape: "circles", values, fill: theme.edge, opacity: 1 },
    ];
    const texts = caption(layout.snapshots[side].label, levels[Math.round(level)][side], rect, theme);
    return { name: "panel", layers, texts };
  }

  return (level, { width, height, theme: scheme }) => {
    const theme = THEMES[scheme];
    const across = width > height;
    const size = {
      width: across ? (width - 3 * MARGIN) / 2 : width - 2 * MARGIN,
      height: (height - KEY) / (across ? 1 : 2) - CAPTION - 4,
    };
    const panels = [0, 1].map((side) => {
      const left = MARGIN + (across ? side * (size.width + MARGIN) : 0);
      const top = CAPTION + 4 + (across ? 0 : side * (size.height + CAPTION + 4));
      return panel(level, side, { left, top, ...size }, theme);
    });
    const title = `Level ${Math.round(level)} of two hierarchies`;
    return {
      width,
      height,
      background: theme.background,
      title,
      parts: [...panels, key(height - KEY / 2, theme)],
    };
  };
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function caption(label: string, { nodes, common, alone }: LevelSide, rect: Rect, theme: Theme): Text[] {
  const note = `${counted(nodes.length, "node")}, ${counted(common.length + alone.length, "matched edge")}`;
  const text = shorten(plainText(label), 14, rect.width - textWidth(note, 11) - 12);
  const y = rect.top - 6;
  return [
    { text, x: rect.left, y, size: 13, bold: true, color: theme.text },
    { text: note, x: rect.left + textWidth(text, 14) + 12, y, size: 11, color: theme.muted },
  ];
}

function key(y: number, theme: Theme): Drawing {
  const drawing: Drawing = { name: "key", layers: [], texts: [] };
  let x = MARGIN;
  for (const [kind, paint] of Object.entries(paints(theme, 4))) {
    const text = MEANINGS[kind as Kind];
    drawing.layers.push({ name: "sample", shape: "lines", values: [x, y, x + 17, y], ...paint });
    drawing.texts.push({ text, x: x + 22, y: y + 4, size: 12, color: theme.text });
    x += textWidth(text, 12) + 36;
  }
  return drawing;
}
