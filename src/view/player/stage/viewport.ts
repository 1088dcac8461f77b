// The one camera of a player. Until the user moves it, it shows the whole sequence.
import type { Point } from "../../../graph/types.ts";
import {
  centredOn,
  centreOf,
  clamp,
  sceneBounds,
  unproject,
  type Camera,
  type Rect,
} from "../../scene/camera.ts";
import type { Room } from "../shown/rooms.ts";
import type { Shown } from "../shown/shown.ts";

/** Zooming in ends where neighbouring nodes are this many pixels apart. */
const WIDEST_SPACING = 600;
const LEAST_ZOOM = 0.4;
/** The share of the stage's shorter side that is left free around the drawing, and that an edge may span. */
const [PADDING, LONGEST_EDGE] = [0.025, 0.8];
/** An open group is enlarged until its members are about this many pixels apart, or it fills the stage. */
const MEMBER_SPACING = 42;
/** The share of the stage that a part fills when it is brought near. */
const ENCLOSED = 0.85;
/** In milliseconds. */
const GLIDE = 350;

/** The layout's point in the middle, and the scale as a multiple of the whole's. */
interface View {
  centre: Point;
  zoom: number;
}

export class Viewport {
  camera!: Camera;
  private readonly onMove: () => void;
  private shown!: Shown;
  private whole!: Camera;
  private chosen?: View;
  private request = 0;

  constructor(onMove: () => void) {
    this.onMove = onMove;
  }

  frame(shown: Shown, rect: Rect): void {
    this.shown = shown;
    this.whole = this.fit(rect);
    this.look(this.chosen);
  }

  /** The same view in a picture of another size. */
  cameraIn(rect: Rect): Camera {
    return this.cameraFor(this.fit(rect));
  }

  reset(): void {
    this.move(undefined);
  }

  centre(centre: Point): void {
    this.move({ ...this.view, centre });
  }

  pan(dx: number, dy: number): void {
    const { x, y } = centreOf(this.camera.rect);
    this.centre(unproject(this.camera, { x: x - dx, y: y - dy }));
  }

  /** What lies under the pixel `at` stays there. */
  zoom(factor: number, at = centreOf(this.camera.rect)): void {
    const zoom = clamp(this.view.zoom * factor, LEAST_ZOOM, this.mostZoom);
    const [middle, fixed] = [centreOf(this.camera.rect), unproject(this.camera, at)];
    const scale = zoom * this.whole.scale;
    this.move({
      centre: { x: fixed.x - (at.x - middle.x) / scale, y: fixed.y - (at.y - middle.y) / scale },
      zoom,
    });
  }

  /** Comes near enough to a group's room to tell its members apart, or with none shows everything. */
  approach(room: Room | undefined, atOnce: boolean): void {
    const { rect, scale } = this.whole;
    if (!room) return this.glide(undefined, atOnce);
    const span = Math.min(
      MEMBER_SPACING * Math.sqrt(room.members.length),
      ENCLOSED * Math.min(rect.width, rect.height),
    );
    const zoom = span / (2 * room.radius * scale);
    const { centre } = this.wholeView;
    const fits = (offset: number, side: number): boolean =>
      2 * (Math.abs(offset) + room.radius) * scale <= side;
    const isInView = zoom <= 1 && fits(room.x - centre.x, rect.width) && fits(room.y - centre.y, rect.height);
    this.glide(isInView ? undefined : { centre: room, zoom: Math.max(1, zoom) }, atOnce);
  }

  /** Fills the stage with what passes the filter, in all snapshots. */
  enclose(atOnce: boolean): void {
    const { rect, scale } = this.whole;
    const bounds = sceneBounds(this.shown.drawn.scene);
    const zoom = (ENCLOSED * Math.min(rect.width / bounds.width, rect.height / bounds.height)) / scale;
    this.glide({ centre: centreOf(bounds), zoom: Math.min(zoom, this.mostZoom) }, atOnce);
  }

  stop(): void {
    cancelAnimationFrame(this.request);
  }

  private glide(goal: View | undefined, atOnce: boolean): void {
    if (atOnce) return this.move(goal);
    const [from, start] = [this.view, performance.now()];
    const step = (): void => {
      const share = Math.min(1, (performance.now() - start) / GLIDE);
      if (share === 1) return this.move(goal);
      const to = goal ?? this.wholeView;
      const between = (a: number, b: number): number => a + (b - a) * share * share * (3 - 2 * share);
      const centre = { x: between(from.centre.x, to.centre.x), y: between(from.centre.y, to.centre.y) };
      this.move({ centre, zoom: 1 / between(1 / from.zoom, 1 / to.zoom) });
      this.request = requestAnimationFrame(step);
    };
    step();
  }

  private get mostZoom(): number {
    return Math.max(4, WIDEST_SPACING / this.shown.drawn.density.spacing / this.whole.scale);
  }

  private get wholeView(): View {
    return { centre: unproject(this.whole, centreOf(this.whole.rect)), zoom: 1 };
  }

  private get view(): View {
    return this.chosen ?? this.wholeView;
  }

  private fit(rect: Rect): Camera {
    const side = Math.min(rect.width, rect.height);
    const inset = PADDING * side;
    const inner = {
      left: rect.left + inset,
      top: rect.top + inset,
      width: rect.width - 2 * inset,
      height: rect.height - 2 * inset,
    };
    return { ...this.shown.framed.fit(inner, LONGEST_EDGE * side), rect };
  }

  private cameraFor(whole: Camera): Camera {
    return this.chosen ? centredOn(this.chosen.centre, whole.scale * this.chosen.zoom, whole.rect) : whole;
  }

  private move(view?: View): void {
    this.stop();
    this.look(view);
  }

  private look(view?: View): void {
    this.chosen = view;
    this.camera = this.cameraFor(this.whole);
    this.onMove();
  }
}
