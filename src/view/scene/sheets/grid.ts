// Where the panels of a sheet go, and on what scale. Most have one width. That of an unusually wide snapshot takes
// more of its row, and each row is as tall as its drawings.
import type { PictureOptions } from "../../options.ts";
import { clamp, type Rect } from "../camera.ts";
import type { Figure } from "../figure.ts";
import { median, usualLength } from "./views.ts";

export const MARGIN = 16;
const GUTTER = 22;
/** Panels narrower than this have their note on a second line. */
const ONE_LINE = 460;

/** The least and the greatest height of a usual panel of dots, for its width. */
const [FLAT, TALL] = [0.3, 1.25];
const WIDE = 700;
/** Boxes are drawn this many times their size, which makes labels 12 pixels high, in a picture up to this wide. */
const [BOX_SCALE, WIDEST] = [1.2, 8000];
/** The pixels between neighbouring dots that a picture aims for, without names and with them. */
const [ROOMY, ROOMY_FOR_NAMES] = [9, 48];
/** Beside a drawing, for the names at its rim: a share of the panel's width, up to so many pixels. And those above and below it. */
const [NAME_SHARE, NAME_WIDTH, NAME_HEIGHT] = [0.07, 30, 15];

export interface Grid {
  width: number;
  /** Of all rows, with their captions. */
  height: number;
  /** By panel: its place under its caption, from the top of the first row. */
  cells: Rect[];
  captionHeight: number;
  /** The pixels of a panel of the median size. */
  usualArea: number;
  /** Each layout has its own units, and so its own scale. */
  scales: Map<Figure, number>;
}

export interface GridOptions extends Pick<PictureOptions, "width" | "perRow"> {
  /** What the heading and a caption need, in pixels. They count unless `width` is given. */
  leastWidth?: number;
  leastPanel?: number;
}

export function captionHeight(panelWidth: number): number {
  return panelWidth < ONE_LINE ? 36 : 22;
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
function naturalWidth({ density, diagrams, lettering }: Figure, extent: number, columns: number): number {
  if (diagrams.boxed)
    return clamp((BOX_SCALE * extent) / diagrams.unit, 300, Math.max(320, WIDEST / columns));
  const roomy = ((lettering.showsNames ? ROOMY_FOR_NAMES : ROOMY) * extent) / density.spacing;
  return clamp(roomy, Math.max(300, 760 / columns ** 0.75), Math.max(380, Math.min(1300, 1900 / columns)));
}

/** The panels of each row. `spans` are their widths, in usual panels. */
function fillRows(spans: number[], columns: number, perRow?: number): number[][] {
  const rows: number[][] = [];
  let used = Infinity;
  spans.forEach((span, i) => {
    const startsRow = perRow ? i % perRow === 0 : used + span > columns;
    if (startsRow) rows.push([]);
    rows.at(-1)!.push(i);
    used = span + (startsRow ? 0 : used);
  });
  return rows;
}

/** A figure's scale in a panel of some width, and the panel's height for that of a drawing in the layout's units. */
interface Fit {
  scale: number;
  heightFor(extent?: number): number;
}

/** In a picture of its natural size, boxes are no larger than their labels need. */
function fitBoxes(figure: Figure, width: number, aspect: number, isNatural: boolean): Fit {
  const { bounds, diagrams } = figure;
  const scale = Math.min(width / bounds.width, isNatural ? BOX_SCALE / diagrams.unit : Infinity);
  const height = Math.ceil(Math.min(Math.round(width * aspect), bounds.height * scale));
  return { scale: figure.fit({ left: 0, top: 0, width, height }).scale, heightFor: () => height };
}

function fitDots(figure: Figure, usual: Rect, width: number): Fit {
  const beside = figure.lettering.showsNames ? Math.min(NAME_SHARE * width, NAME_WIDTH) : 0;
  const { scale } = figure.fit(
    { ...usual, width: width - 2 * beside, height: TALL * width },
    undefined,
    usual,
  );
  const margin = Math.min(figure.largestRadius(scale), width / 4) + NAME_HEIGHT;
  const heightFor = (extent = usual.height): number =>
    Math.ceil(Math.max(FLAT * width, extent * scale + 2 * margin));
  return { scale, heightFor };
}

/** Without `views`, each of `count` panels can show any moment of any of the figures. */
export function planGrid(figures: Figure[], count: number, options: GridOptions, views?: Rect[]): Grid {
  const { width: given, leastWidth = 0, leastPanel = 0 } = options;
  const perRow = options.perRow && Math.floor(options.perRow);
  const most = (measure: (figure: Figure) => number): number => Math.max(...figures.map(measure));
  const usualOf = (figure: Figure, side: "width" | "height"): number =>
    views ? usualLength(views.map((view) => view[side])) : figure.bounds[side];
  const shape = most((f) => usualOf(f, "height")) / most((f) => usualOf(f, "width")) || FLAT;
  // Boxes must stay large enough to read, so their panel takes the shape of the drawing.
  const boxed = figures.some(({ diagrams }) => diagrams.boxed);
  const aspect = boxed ? clamp(shape, 0.05, 8) : clamp(shape, FLAT, TALL);
  const natural = (columns: number): number => most((f) => naturalWidth(f, usualOf(f, "width"), columns));
  // Two wide diagrams are read one above the other, since a page would shrink them side by side.
  const stacked = boxed && count === 2 && aspect < 1 && natural(1) > WIDE;
  const fitting = stacked ? 1 : Math.max(1, Math.floor((given ?? Infinity) / 160));

  const usualWidth = most((f) => usualOf(f, "width"));
  const spans = Array.from({ length: count }, (_, i) =>
    Math.max(1, (views?.[i].width ?? 0) / usualWidth || 0),
  );
  const spanOf = (row: number[]): number => row.reduce((sum, i) => sum + spans[i], 0);
  const wanted = Math.min(fitting, chooseColumns(Math.ceil(spanOf([...spans.keys()])), aspect));
  const widestOf = (rows: number[][]): number =>
    rows.reduce((widest, row) => Math.max(widest, spanOf(row)), 1);
  // Wide panels fill rows unevenly, so a little more room may save a row.
  const [tight, loose] = [0, 0.9].map((more) => fillRows(spans, Math.min(fitting, wanted + more), perRow));
  const rows = loose.length * widestOf(loose) < tight.length * widestOf(tight) ? loose : tight;
  const columns = widestOf(rows);
  const frame = 2 * MARGIN + (columns - 1) * GUTTER;
  const ample = Math.max(leastWidth, frame + columns * Math.max(leastPanel, natural(columns)));
  const width = Math.ceil(Math.max(Math.round(given ?? ample), frame + 40 * columns));
  const panelWidth = (width - frame) / columns;

  const fits = figures.map((figure) => {
    const usual = { left: 0, top: 0, width: usualOf(figure, "width"), height: usualOf(figure, "height") };
    return figure.diagrams.boxed
      ? fitBoxes(figure, panelWidth, aspect, given === undefined)
      : fitDots(figure, usual, panelWidth);
  });
  const scales = new Map(figures.map((figure, i) => [figure, fits[i].scale]));

  const caption = captionHeight(panelWidth);
  const cells: Rect[] = [];
  let bottom = 0;
  for (const row of rows) {
    const height = Math.max(...row.flatMap((i) => fits.map((fit) => fit.heightFor(views?.[i].height))));
    // A row that a wide panel has left short is stretched, but not the last.
    const pitch = (panelWidth + GUTTER) * (row === rows.at(-1) ? 1 : columns / spanOf(row));
    let left = MARGIN;
    for (const i of row) {
      cells.push({ left, top: bottom + caption, width: spans[i] * pitch - GUTTER, height });
      left += spans[i] * pitch;
    }
    bottom += caption + height + MARGIN;
  }
  const usualArea = median(cells.map((cell) => cell.width * cell.height));
  return { width, height: bottom - MARGIN, cells, usualArea, captionHeight: caption, scales };
}
