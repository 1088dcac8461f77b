// The frames of an animation of one layout, or of several side by side.
import { InputError } from "../../../graph/errors.ts";
import type { Layout } from "../../../graph/types.ts";
import { clamp } from "../camera.ts";
import type { Sheet } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import { summary } from "./legend.ts";
import { checkAtLeast, type PictureOptions } from "../../options.ts";
import { animationKey } from "./panels.ts";
import { DURATION, HOLD, phaseAt, snapshotAt } from "../phase.ts";
import { Scene } from "../scene.ts";
import { createFigure, PanelGrid, type Panel } from "./sheet.ts";

export interface CaptionedLayout {
  layout: Layout;
  /** Default: the label of the snapshot on show. */
  caption?: string;
}

export interface AnimationOptions extends PictureOptions {
  /** Of one transition, in milliseconds. */
  duration?: number;
  /** Frames a second, at most. */
  rate?: number;
}

export interface AnimationFrame {
  sheet: Sheet;
  /** How long it is shown, in milliseconds. */
  delay: number;
}

/** Long sequences get fewer frames a transition, to stay near this many in all. */
const FRAME_BUDGET = 600;

/** The pixels of a frame of boxes, unless a width is given. */
const MOST_PIXELS = 4e6;

/** Boxes get more room than dots, since their labels must be large enough to read. */
function naturalWidth(figures: Figure[]): number {
  const { bounds, diagrams } = figures[0];
  if (!diagrams.boxed) return Math.min(1200, 320 + 400 * figures.length);
  const across = figures.length * bounds.width;
  const fitting = Math.sqrt((MOST_PIXELS * across) / bounds.height);
  return clamp(Math.min((1.1 * across) / diagrams.unit + 32, fitting), 480, 1600);
}

export function animationFrames(
  layouts: CaptionedLayout[],
  options: AnimationOptions = {},
): AnimationFrame[] {
  const { duration = DURATION, rate = 20 } = options;
  checkAtLeast("duration", duration, 1);
  checkAtLeast("rate", rate, 1);
  const figures = layouts.map(({ layout }) => createFigure(new Scene(layout), options));
  const last = figures[0].scene.snapshots.length - 1;
  if (figures.some(({ scene }) => scene.snapshots.length !== last + 1)) {
    throw new InputError("layouts that play side by side need the same number of snapshots");
  }
  const width = options.width ?? naturalWidth(figures);
  const grid = new PanelGrid(figures, figures.length, { perRow: figures.length, ...options, width });
  const { marks } = figures[0];
  const key = animationKey(figures[0], options);
  const panel = (figure: Figure, time: number, caption?: string): Panel => {
    const t = snapshotAt(time);
    const { label } = figure.scene.snapshots[t].data;
    const note = caption === undefined ? summary(figure.scene.diff(t), marks.length > 0) : label;
    return { figure, phase: phaseAt(time, marks), caption: caption ?? label, note, progress: time / last };
  };

  const perTransition = Math.max(1, Math.round(Math.min((duration * rate) / 1000, FRAME_BUDGET / last)));
  return Array.from({ length: last * perTransition + 1 }, (_, frame) => {
    const time = frame / perTransition;
    const rest = time === last ? 3 * HOLD : Number.isInteger(time) ? HOLD : 0;
    const panels = figures.map((figure, i) => panel(figure, time, layouts[i].caption));
    return { sheet: grid.sheet(panels, key), delay: duration * (1 / perTransition + rest) };
  });
}
