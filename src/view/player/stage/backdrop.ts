// The canvas on which large graphs are drawn.
import { Bitmap, countPixels } from "../../paint/bitmap.ts";
import type { Rect } from "../../scene/camera.ts";
import { paintLayer } from "../../paint/canvas.ts";
import { countShapes, type Layer } from "../../scene/drawing.ts";
import { html } from "../dom.ts";

/** With fewer shapes in view, as when zoomed in, the canvas's own drawing is quick enough. */
const MANY_SHAPES = 3000;
/** The pixels that a frame in motion may touch. Past them it is a draft, and is painted well at rest. */
const PIXEL_BUDGET = 1.5e6;

/** Milliseconds without a new frame after which the picture is at rest. */
const REST = 160;

export class Backdrop {
  readonly canvas = html("canvas", { class: "simmatch-graph", hidden: "" });
  private image?: ImageData;
  private timer?: ReturnType<typeof setTimeout>;

  paint(layers: Layer[], rect: Rect, background: string): void {
    clearTimeout(this.timer);
    this.canvas.hidden = false;
    const sharp = Math.min(2, devicePixelRatio);
    if (countShapes(layers) < MANY_SHAPES) {
      const context = this.resized(rect, sharp);
      context.setTransform(sharp, 0, 0, sharp, 0, 0);
      context.clearRect(0, 0, rect.width + 1, rect.height + 1);
      for (const layer of layers) paintLayer(context, layer);
      return;
    }
    const paintAt = (ratio: number, skip: number): void => {
      const context = this.resized(rect, ratio);
      const { width, height } = this.canvas;
      if (this.image?.width !== width || this.image.height !== height)
        this.image = new ImageData(width, height);
      new Bitmap(this.image).paint(layers, background, ratio, skip);
      context.putImageData(this.image, 0, 0);
    };
    const pixels = countPixels(layers, Math.max(rect.width, rect.height));
    const ratio = pixels * sharp ** 1.5 <= PIXEL_BUDGET ? sharp : Math.min(1, sharp);
    // Scattered pixels cost about twice as much as those in a row.
    const skip = pixels <= PIXEL_BUDGET ? 1 : Math.round((2 * pixels) / PIXEL_BUDGET);
    paintAt(ratio, skip);
    if (ratio < sharp || skip > 1) this.timer = setTimeout(() => paintAt(sharp, 1), REST);
  }

  hide(): void {
    clearTimeout(this.timer);
    this.canvas.hidden = true;
  }

  private resized(rect: Rect, ratio: number): CanvasRenderingContext2D {
    const { canvas } = this;
    const size = { width: Math.ceil(rect.width * ratio), height: Math.ceil(rect.height * ratio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    return canvas.getContext("2d")!;
  }
}
