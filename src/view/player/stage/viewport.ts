// The one camera of a player. Until the user moves it, it shows the whole sequence.
import type { Point } from "../../../graph/types.ts";
import { centredOn, centreOf, clamp, unproject, type Rect, type Camera } from "../../scene/camera.ts";
import type { Figure } from "../../scene/figure.ts";

/** Zooming in ends where neighbouring nodes are this many pixels apart. */
const WIDEST_SPACING = 600;
const LEAST_ZOOM = 0.4;

export class Viewport {
  camera!: Camera;
  private figure!: Figure;
  private whole!: Camera;
  /** What the user made of it: the layout's point in the middle, and the scale as a multiple of the whole's. */
  private chosen?: { centre: Point; zoom: number };

  frame(figure: Figure, rect: Rect): void {
    this.figure = figure;
    this.whole = figure.fit(rect);
    this.camera = this.cameraFor(this.whole);
  }

  /** The same view in a picture that `whole` would fill. */
  cameraFor(whole: Camera): Camera {
    return this.chosen ? centredOn(this.chosen.centre, whole.scale * this.chosen.zoom, whole.rect) : whole;
  }

  reset(): void {
    this.chosen = undefined;
    this.camera = this.whole;
  }

  centre(centre: Point, zoom = this.chosen?.zoom ?? 1): void {
    this.chosen = { centre, zoom };
    this.camera = this.cameraFor(this.whole);
  }

  pan(dx: number, dy: number): void {
    const { x, y } = centreOf(this.camera.rect);
    this.centre(unproject(this.camera, { x: x - dx, y: y - dy }));
  }

  /** What lies under the pixel `at` stays there. */
  zoom(factor: number, at = centreOf(this.camera.rect)): void {
    const most = Math.max(4, WIDEST_SPACING / this.figure.density.spacing / this.whole.scale);
    const middle = centreOf(this.camera.rect);
    this.centre(unproject(this.camera, at), clamp((this.chosen?.zoom ?? 1) * factor, LEAST_ZOOM, most));
    this.pan(at.x - middle.x, at.y - middle.y);
  }
}
