// Sets panels in a grid, those of a layout all on one scale, with captions, a title and a legend.
import { checkChoice } from "../../../graph/checks.ts";
import { centredOn, centreOf, type Camera, type Rect } from "../camera.ts";
import { THEMES } from "../look/theme.ts";
import type { Drawing, Layer, Sheet } from "../drawing.ts";
import { Figure } from "../figure.ts";
import type { Frame } from "../frame.ts";
import { captionHeight, MARGIN, planGrid, type Grid } from "./grid.ts";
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

export { captionHeight, MARGIN };

/** What is known of the panels before they are drawn. */
export interface Contents {
  /** By panel: the part of the layout that it shows. Default: that which holds every snapshot. */
  views?: Rect[];
  /** A sheet of no given width is made wide enough for them. */
  captions?: string[];
}

const LEAST_WIDTH = 200;
const TITLE_HEIGHT = 32;
/** A bold heading, and a bold caption, are as wide as plain text of these sizes. */
const [TITLE_SIZE, BOLD_SIZE] = [18.4, 14];
/** A sheet is not widened beyond this many pixels for the sake of its heading or captions. */
const WIDEST_TEXT = 1200;

export function createFigure(scene: Scene, options: PictureOptions): Figure {
  checkChoice("theme", options.theme ?? "light", Object.keys(THEMES));
  checkAtLeast("width", options.width, LEAST_WIDTH);
  checkAtLeast("perRow", options.perRow, 1);
  return new Figure(scene, THEMES[options.theme ?? "light"], options);
}

/** The geometry of a sheet. It is worked out once, and then serves any number of pictures or frames. */
export class PanelGrid {
  readonly width: number;
  private readonly grid: Grid;
  private readonly views?: Rect[];
  private readonly title: string;

  constructor(
    figures: Figure[],
    count: number,
    options: PictureOptions,
    { views, captions = [] }: Contents = {},
  ) {
    this.title = plainText(options.title);
    const longest = captions.reduce((most, text) => Math.max(most, textWidth(plainText(text), BOLD_SIZE)), 0);
    const leastWidth = Math.min(WIDEST_TEXT, textWidth(this.title, TITLE_SIZE) + 2 * MARGIN + 1);
    // A caption that fills a wide panel has its note beside it.
    const leastPanel = Math.min(
      WIDEST_TEXT / Math.min(count, 4),
      longest + (captionHeight(longest + 1) < captionHeight(0) ? 260 : 1),
    );
    this.grid = planGrid(figures, count, { ...options, leastWidth, leastPanel }, views);
    this.width = this.grid.width;
    this.views = views;
  }

  sheet(panels: Panel[], key: LegendRequest): Sheet {
    const { width, grid, title } = this;
    const { theme } = key.figure;
    const top = MARGIN + (title ? TITLE_HEIGHT : 0);
    const bottom = top + grid.height + MARGIN / 2;
    const legend = drawLegend(
      { ...key, scale: grid.scales.get(key.figure) },
      { left: MARGIN, right: width - MARGIN, top: bottom },
    );
    const text = shorten(title, TITLE_SIZE, width - 2 * MARGIN);
    const heading = { text, x: MARGIN, y: MARGIN + 15, size: 17, bold: true, color: theme.text };
    const draw = (panel: Panel, i: number): Drawing =>
      this.draw(panel, { ...grid.cells[i], top: top + grid.cells[i].top }, this.views?.[i]);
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

  private draw(panel: Panel, rect: Rect, view = panel.figure.bounds): Drawing {
    const { figure, phase } = panel;
    const camera = centredOn(centreOf(view), this.grid.scales.get(figure)!, rect);
    const graph = figure.draw(
      panel.frame?.(camera) ?? { ...figure.frame(phase, camera), usualArea: this.grid.usualArea },
    );
    const { layers, texts } = drawCaption(panel, rect, this.grid.captionHeight);
    return { name: "panel", layers: [...graph.layers, ...layers], texts: [...graph.texts, ...texts] };
  }
}

/** The caption and rule above a panel's rect. */
export function drawCaption(
  { figure: { theme }, caption, note, progress }: Panel,
  rect: Rect,
  height = captionHeight(rect.width),
): Drawing {
  const layers: Layer[] = [];
  const { left, top, width } = rect;
  const rule = (share: number, stroke: string, thickness: number): void => {
    const values = [left, top - 0.5, left + share * width, top - 0.5];
    layers.push({ name: "rule", shape: "lines", values, stroke, width: thickness, opacity: 1 });
  };
  rule(1, theme.rule, 1);
  if (progress) rule(progress, theme.muted, 2);

  const oneLine = height < captionHeight(0);
  const large = shorten(plainText(caption), BOLD_SIZE, width);
  const small = shorten(plainText(note), 11, oneLine ? width - textWidth(large, BOLD_SIZE) - 12 : width);
  const y = top - height + 14;
  const place = oneLine ? { x: left + textWidth(large, BOLD_SIZE) + 12, y } : { x: left, y: y + 15 };
  const texts = [
    { text: large, x: left, y, size: 13, bold: true, color: theme.text },
    { text: small === "…" ? "" : small, ...place, size: 11, color: theme.muted },
  ];
  return { name: "caption", layers, texts };
}
