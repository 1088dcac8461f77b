// The frames of an animation of one layout, or of several side by side.
import { InputError } from "../../../graph/errors.ts";
import type { Layout } from "../../../graph/types.ts";
import { clamp, type Camera } from "../camera.ts";
import type { Sheet } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import { Follower } from "../follow/follower.ts";
import { checkAtLeast, type PictureOptions } from "../../options.ts";
import { animationKey } from "./panels.ts";
import { phaseAt } from "../phase.ts";
import { Scene } from "../scene.ts";
import { isContinuous, SteadyAxis, stepAxis } from "../time/axis.ts";
import { captionAt } from "../time/moments.ts";
import { frameAt } from "../time/motion.ts";
import { schedule } from "../time/schedule.ts";
import { createFigure, PanelGrid, type Panel } from "./sheet.ts";

export interface CaptionedLayout {
  layout: Layout;
  /** Default: the label of the snapshot on show. */
  caption?: string;
}

export interface AnimationOptions extends PictureOptions {
  /** Of one transition, or in continuous time of one window, in milliseconds. */
  duration?: number;
  continuous?: boolean;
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
/** In milliseconds. In continuous time, what is shown lingers as if frames were no longer than this. */
const LONGEST_FRAME = 200;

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
  const { rate = 20 } = options;
  checkAtLeast("duration", options.duration, 1);
  checkAtLeast("rate", rate, 1);
  const scenes = layouts.map(({ layout }) => new Scene(layout, options.labelBy));
  const count = scenes[0].snapshots.length;
  if (scenes.some(({ snapshots }) => snapshots.length !== count)) {
    throw new InputError("layouts that play side by side need the same number of snapshots");
  }
  const isSteady = scenes.every((scene) => isContinuous(scene, options));
  const axis = isSteady ? new SteadyAxis(scenes[0]) : stepAxis(count);
  const { duration = axis.duration } = options;
  const figures = scenes.map((scene) => createFigure(scene, isSteady ? { ...options, marks: [] } : options));
  const width = options.width ?? naturalWidth(figures);
  const grid = new PanelGrid(figures, figures.length, { perRow: figures.length, ...options, width });
  const { marks } = figures[0];
  const key = animationKey(figures[0], options);
  const moments = schedule(axis, duration, rate, FRAME_BUDGET);
  // Where frames are few, a brief event stays for several of them, and so cannot fall between two.
  const pace = { duration: duration * Math.min(1, LONGEST_FRAME / moments[0].delay), running: true };
  // One drawing is followed as in the player. Several are there to be compared, and so keep their views.
  let follower: Follower | undefined;
  const follow = (camera: Camera, time: number): Camera =>
    figures.length > 1 || figures[0].scene.flow || figures[0].diagrams.boxed
      ? camera
      : (follower ??= new Follower({ framed: figures[0], axis }, camera.rect, "all")).at(time);
  const panel = (figure: Figure, time: number, given?: string): Panel => {
    const [label, counts] = captionAt(figure.scene, axis, time, marks.length > 0);
    return {
      figure,
      phase: phaseAt(Math.max(0, time), marks),
      frame: (camera) => frameAt(figure, axis, time, pace, follow(camera, time)),
      caption: given ?? label,
      note: given === undefined ? counts : label,
      progress: isSteady ? axis.share(time) : time / axis.last,
    };
  };
  return moments.map(({ time, delay }) => {
    const panels = figures.map((figure, i) => panel(figure, time, layouts[i].caption));
    return { sheet: grid.sheet(panels, key), delay };
  });
}
