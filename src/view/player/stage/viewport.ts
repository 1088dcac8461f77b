// The one camera of a player. Until the user moves it, it follows the drawing.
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
import { Follower, type Framing } from "../../scene/follow/follower.ts";
import { smooth } from "../../scene/phase.ts";
import type { Room } from "../shown/rooms.ts";
import type { Shown } from "../shown/shown.ts";

/** Zooming in ends where neighbouring nodes are this many pixels apart. */
const WIDEST_SPACING = 600;
const LEAST_ZOOM = 0.4;
/** An open group is enlarged until its members are about this many pixels apart, or it fills the stage. */
const MEMBER_SPACING = 42;
/** The share of the stage that a part fills when it is brought near. */
const ENCLOSED = 0.85;
/** In milliseconds. */
const GLIDE = 350;

/** The layout's point in the middle, and the scale as a multiple of the whole sequence's. */
interface View {
  centre: Point;
  zoom: number;
}

export interface ViewportHost {
  time(): number;
  reducedMotion(): boolean;
  /** Whether one view must serve all snapshots. */
  holdsStill(): boolean;
  onMove(): void;
}

export class Viewport {
  private wanted: Framing;
  private readonly host: ViewportHost;
  private shown!: Shown;
  private follower!: Follower;
  /** What the follower was made for. */
  private made: unknown[] = [];
  private chosen?: { view: View; camera: Camera };
  private request = 0;
  /** For pictures of another size, of which a video has many. */
  private other?: { rect: Rect; follower: Follower };

  constructor(host: ViewportHost, framing: Framing) {
    this.host = host;
    this.wanted = framing;
  }

  get framing(): Framing {
    return this.host.holdsStill() ? "still" : this.wanted;
  }

  get camera(): Camera {
    return this.chosen?.camera ?? this.follower.at(this.host.time());
  }

  /** Whether the user has left the view to itself. */
  get isFollowing(): boolean {
    return !this.chosen;
  }

  /** In a live player that has gained a snapshot and lost `dropped`, nothing that is on show moves. */
  frame(shown: Shown, rect: Rect, dropped?: number): void {
    const { framed, axis } = shown;
    const ghosts = framed.marks.includes("removed");
    const made = [
      rect.width,
      rect.height,
      this.framing,
      axis.first,
      ghosts,
      framed.scene,
      framed.largestRadius(1),
    ];
    const earlier = dropped === undefined ? undefined : this.follower;
    if (made.some((value, i) => value !== this.made[i]))
      this.follower = new Follower(shown, rect, this.framing, earlier, dropped);
    [this.shown, this.made, this.other] = [shown, made, undefined];
    const view = this.chosen?.view;
    this.look(view && earlier ? this.viewOf(this.camera) : view);
  }

  /** Goes over to another way of following. */
  setFraming(framing: Framing, atOnce = false): void {
    const from = this.camera;
    this.wanted = framing;
    this.frame(this.shown, from.rect);
    this.glide(undefined, atOnce ? undefined : this.viewOf(from));
  }

  /** The nodes of snapshot t that following with the framing "core" leaves out of view. */
  strays(t: number): number {
    return this.framing === "still" ? 0 : this.follower.outside(this.shown.drawn.scene.snapshots[t].xy, t);
  }

  /** The same view in a picture of another size. */
  cameraIn(rect: Rect, time: number): Camera {
    if (JSON.stringify(rect) !== JSON.stringify(this.other?.rect))
      this.other = { rect, follower: new Follower(this.shown, rect, this.framing) };
    const { follower } = this.other!;
    return this.chosen ? cameraFor(this.chosen.view, follower.whole) : follower.at(time);
  }

  reset(): void {
    this.move(undefined);
  }

  /** Undoes panning and zooming, or if there was none takes in the strays too. */
  showEverything(): void {
    const t = this.shown.axis.snapshot(this.host.time());
    if (this.isFollowing && this.strays(t) > 0) this.setFraming("all");
    else this.reset();
  }

  centre(centre: Point): void {
    this.move({ ...this.viewOf(this.camera), centre });
  }

  pan(dx: number, dy: number): void {
    const { x, y } = centreOf(this.camera.rect);
    this.centre(unproject(this.camera, { x: x - dx, y: y - dy }));
  }

  /** What lies under the pixel `at` stays there. */
  zoom(factor: number, at = centreOf(this.camera.rect)): void {
    const zoom = clamp(this.viewOf(this.camera).zoom * factor, LEAST_ZOOM, this.mostZoom);
    const [middle, fixed] = [centreOf(this.camera.rect), unproject(this.camera, at)];
    const scale = zoom * this.follower.whole.scale;
    this.move({
      centre: { x: fixed.x - (at.x - middle.x) / scale, y: fixed.y - (at.y - middle.y) / scale },
      zoom,
    });
  }

  /** Comes near enough to a group's room to tell its members apart, or with none follows the drawing again. */
  approach(room: Room | undefined, atOnce = false): void {
    const from = atOnce ? undefined : this.viewOf(this.camera);
    const usual = this.follower.at(this.host.time());
    const { rect, scale } = usual;
    if (!room) return this.glide(undefined, from);
    const span = Math.min(
      MEMBER_SPACING * Math.sqrt(room.members.length),
      ENCLOSED * Math.min(rect.width, rect.height),
    );
    const nearer = span / (2 * room.radius * scale);
    const { centre, zoom } = this.viewOf(usual);
    const fits = (offset: number, side: number): boolean =>
      2 * (Math.abs(offset) + room.radius) * scale <= side;
    const isInView =
      nearer <= 1 && fits(room.x - centre.x, rect.width) && fits(room.y - centre.y, rect.height);
    this.glide(isInView ? undefined : { centre: room, zoom: zoom * Math.max(1, nearer) }, from);
  }

  /** Fills the stage with what passes the filter, in all snapshots. */
  enclose(): void {
    const { rect, scale } = this.follower.whole;
    const bounds = sceneBounds(this.shown.drawn.scene);
    const zoom = (ENCLOSED * Math.min(rect.width / bounds.width, rect.height / bounds.height)) / scale;
    this.glide({ centre: centreOf(bounds), zoom: Math.min(zoom, this.mostZoom) }, this.viewOf(this.camera));
  }

  stop(): void {
    cancelAnimationFrame(this.request);
  }

  /** Without a view to come `from`, it is there at once. */
  private glide(goal: View | undefined, from: View | undefined): void {
    if (!from || this.host.reducedMotion()) return this.move(goal);
    const start = performance.now();
    const step = (): void => {
      const share = smooth((performance.now() - start) / GLIDE);
      if (share === 1) return this.move(goal);
      const to = goal ?? this.viewOf(this.follower.at(this.host.time()));
      const between = (a: number, b: number): number => a + (b - a) * share;
      const centre = { x: between(from.centre.x, to.centre.x), y: between(from.centre.y, to.centre.y) };
      this.move({ centre, zoom: 1 / between(1 / from.zoom, 1 / to.zoom) });
      this.request = requestAnimationFrame(step);
    };
    step();
  }

  private get mostZoom(): number {
    const { whole } = this.follower;
    const usual = this.follower.at(this.host.time()).scale;
    return Math.max(4 * usual, WIDEST_SPACING / this.shown.drawn.density.spacing) / whole.scale;
  }

  private viewOf(camera: Camera): View {
    const zoom = camera.scale / this.follower.whole.scale;
    return { centre: unproject(camera, centreOf(camera.rect)), zoom };
  }

  private move(view?: View): void {
    this.stop();
    this.look(view);
  }

  private look(view?: View): void {
    this.chosen = view && { view, camera: cameraFor(view, this.follower.whole) };
    this.host.onMove();
  }
}

function cameraFor({ centre, zoom }: View, whole: Camera): Camera {
  return centredOn(centre, whole.scale * zoom, whole.rect);
}
