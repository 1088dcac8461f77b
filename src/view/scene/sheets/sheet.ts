// Sets panels in a grid, those of a layout all on one scale, with captions, a title and a legend.
import { checkChoice } from "../../../graph/checks.ts";
import { centredOn, centreOf, clamp, type Camera, type Rect } from "../camera.ts";
import { THEMES } from "../look/theme.ts";
import type { Drawing, Layer, Sheet } from "../drawing.ts";
import { Figure } from "../figure.ts";
import type { Frame } from "../frame.ts";
import { drawLegend, type LegendRequest } from "./legend.ts";
import { checkAtLeast, type PictureOptions } from "../../options.ts";
import type { Phase } from "../phase.ts";
import type { Scene } from "../scene.ts";
import { plainText, shorten, textWidth } from "../../text.ts";

export interface Panel {
  figure: Figure;
  phase: Phase;
  /** In continuous time, this gives the frame, and not the phase. */
  frame?: (camera: Camera) => Frame;
  caption: string;
  /** In small type, after the caption. */
  note: string;
  /** How much of the rule under the caption to darken, as a bar of progress. */
  progress?: number;
}

const LEAST_WIDTH = 200;
export const MARGIN = 16;
const GUTTER = 22;
const TITLE_HEIGHT = 32;
/** Panels narrower than this have their note on a second line. */
const ONE_LINE = 460;
/** A bold caption is as wide as plain text of this size. */
const BOLD_SIZE = 13.8;

/** The least height of a panel of dots, for its width. */
const FLAT = 0.45;
const WIDE = 700;
/** Boxes are drawn this many times their size, which makes labels 12 pixels high, in a picture up to this wide. */
const [BOX_SCALE, WIDEST] = [1.2, 8000];

export function createFigure(scene: Scene, options: PictureOptions): Figure {
  checkChoice("theme", options.theme ?? "light", Object.keys(THEMES));
  checkAtLeast("width", options.width, LEAST_WIDTH);
  checkAtLeast("perRow", options.perRow, 1);
  return new Figure(scene, THEMES[options.theme ?? "light"], options);
}

/** The number of columns that comes nearest to a landscape page with a full last row. */
function chooseColumns(count: number, aspect: number): number {
  const cost = (columns: number): number => {
    const rows = Math.ceil(count / columns);
    return Math.abs(Math.log(columns / (rows * aspect) / 1.7)) + (2.5 * (rows * columns - count)) / count;
  };
  let best = 1;
  for (let columns = 2; columns <= count; columns++) if (cost(columns) < cost(best)) best = columns;
  return count === 2 ? 2 : best;
}

/** A panel's width in pixels, enough to tell its nodes apart as far as a page allows. */
function naturalWidth({ bounds, density, diagrams }: Figure, columns: number): number {
  if (diagrams.boxed)
    return clamp((BOX_SCALE * bounds.width) / diagrams.unit, 300, Math.max(320, WIDEST / columns));
  const roomy = (7 * bounds.width) / density.spacing;
  return clamp(roomy, Math.max(300, 760 / columns ** 0.75), Math.max(320, Math.min(1300, 1900 / columns)));
}

/** The geometry of a sheet. It is worked out once, and then serves any number of pictures or frames. */
export class PanelGrid {
  readonly width: number;
  private readonly columns: number;
  private readonly panelWidth: number;
  private readonly panelHeight: number;
  private readonly captionHeight: number;
  private readonly scales: Map<Figure, number>;
  private readonly title: string;

  constructor(figures: Figure[], count: number, { width, perRow, title }: PictureOptions) {
    const most = (measure: (figure: Figure) => number): number => Math.max(...figures.map(measure));
    const shape = most((f) => f.bounds.height) / most((f) => f.bounds.width) || FLAT;
    // Boxes must stay large enough to read, so their panel takes the shape of the drawing.
    const boxed = figures.some(({ diagrams }) => diagrams.boxed);
    const aspect = boxed ? clamp(shape, 0.05, 8) : clamp(shape, FLAT, 1.25);
    // Two wide diagrams are read one above the other, since a page would shrink them side by side.
    const stacked = boxed && count === 2 && aspect < 1 && most((figure) => naturalWidth(figure, 1)) > WIDE;
    const fitting = stacked ? 1 : Math.max(1, Math.floor((width ?? Infinity) / 160));
    const columns = Math.floor(Math.min(count, perRow ?? Math.min(fitting, chooseColumns(count, aspect))));
    const frame = 2 * MARGIN + (columns - 1) * GUTTER;
    this.columns = columns;
    this.width = Math.round(width ?? frame + columns * most((figure) => naturalWidth(figure, columns)));
    this.width = Math.max(this.width, frame + 40 * columns);
    this.panelWidth = (this.width - frame) / columns;
    this.panelHeight = Math.round(this.panelWidth * aspect);
    if (boxed) {
      const tallest = most(
        (figure) =>
          figure.bounds.height *
          Math.min(
            this.panelWidth / figure.bounds.width,
            (width ? Infinity : BOX_SCALE) / figure.diagrams.unit,
          ),
      );
      this.panelHeight = Math.ceil(Math.min(this.panelHeight, tallest));
    }
    this.captionHeight = captionHeight(this.panelWidth);
    const rect = { left: 0, top: 0, width: this.panelWidth, height: this.panelHeight };
    // Each layout has its own units, and so its own scale.
    this.scales = new Map(figures.map((figure) => [figure, figure.fit(rect).scale]));
    this.title = plainText(title);
  }

  sheet(panels: Panel[], key: LegendRequest): Sheet {
    const { width, columns, title } = this;
    const { theme } = key.figure;
    const top = MARGIN + (title ? TITLE_HEIGHT : 0);
    const pitch = this.captionHeight + this.panelHeight + MARGIN;
    const bottom = top + Math.ceil(panels.length / columns) * pitch - MARGIN / 2;
    const legend = drawLegend(
      { ...key, scale: this.scales.get(key.figure) },
      { left: MARGIN, right: width - MARGIN, top: bottom },
    );
    const text = shorten(title, 18, width - 2 * MARGIN);
    const heading = { text, x: MARGIN, y: MARGIN + 15, size: 17, bold: true, color: theme.text };
    const draw = (panel: Panel, i: number): Drawing =>
      this.draw(panel, {
        left: MARGIN + (i % columns) * (this.panelWidth + GUTTER),
        top: top + Math.floor(i / columns) * pitch + this.captionHeight,
        width: this.panelWidth,
        height: this.panelHeight,
      });
    function* parts(): Generator<Drawing> {
      if (title) yield { name: "title", layers: [], texts: [heading] };
      for (let i = 0; i < panels.length; i++) yield draw(panels[i], i);
      if (legend.height > 0) yield legend.drawing;
    }
    const ends = new Set([panels[0].caption, panels[panels.length - 1].caption].map(plainText));
    return {
      width,
      height: Math.ceil(bottom + legend.height + MARGIN / 2),
      background: theme.background,
      title: title || `Graph: ${[...ends].join(" to ")}`,
      parts: { [Symbol.iterator]: parts },
    };
  }

  private draw(panel: Panel, rect: Rect): Drawing {
    const { figure, phase } = panel;
    const camera = centredOn(centreOf(figure.bounds), this.scales.get(figure)!, rect);
    const graph = figure.draw(panel.frame?.(camera) ?? figure.frame(phase, camera));
    const { layers, texts } = drawCaption(panel, rect);
    return { name: "panel", layers: [...graph.layers, ...layers], texts: [...graph.texts, ...texts] };
  }
}

export function captionHeight(panelWidth: number): number {
  return panelWidth < ONE_LINE ? 36 : 22;
}

/** The caption and rule above a panel's rect. */
export function drawCaption({ figure: { theme }, caption, note, progress }: Panel, rect: Rect): Drawing {
  const layers: Layer[] = [];
  const { left, top, width } = rect;
  const rule = (share: number, stroke: string, thickness: number): void => {
    const values = [left, top - 0.5, left + share * width, top - 0.5];
    layers.push({ name: "rule", shape: "lines", values, stroke, width: thickness, opacity: 1 });
  };
  rule(1, theme.rule, 1);
  if (progress) rule(progress, theme.muted, 2);

  const oneLine = width >= ONE_LINE;
  const small = shorten(plainText(note), 11, oneLine ? 0.62 * width : width);
  const large = shorten(plainText(caption), BOLD_SIZE, oneLine ? width - textWidth(small, 11) - 12 : width);
  const y = top - captionHeight(width) + 14;
  const place = oneLine ? { x: left + textWidth(large, BOLD_SIZE) + 12, y } : { x: left, y: y + 15 };
  const texts = [
    { text: large, x: left, y, size: 13, bold: true, color: theme.text },
    { text: small, ...place, size: 11, color: theme.muted },
  ];
  return { name: "caption", layers, texts };
}
