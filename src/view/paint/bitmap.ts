// Paints layers straight into pixels. A canvas spends microseconds setting up each shape, which is most of
// the cost when there are 80,000 of them and each covers a dozen pixels.
import { parseColor } from "../../graph/colors.ts";
import type { Point } from "../../graph/types.ts";
import { flatten } from "../scene/flow/curves.ts";
import { STRIDES, type Layer } from "../scene/drawing.ts";

/** A CSS colour as one opaque little-endian pixel, 0xffBBGGRR, and its own opacity. */
function toPixel(color: string): { pixel: number; alpha: number } {
  const [red, green, blue, alpha] = parseColor(color) ?? [0, 0, 0, 1];
  return { pixel: 0xff000000 | (blue << 16) | (green << 8) | red, alpha };
}

/** About how many pixels painting these layers touches at full size, for judging what a frame costs. */
export function countPixels(layers: Layer[], longest: number): number {
  let pixels = 0;
  for (const { shape, values: v, width = 1 } of layers) {
    // Every seventh shape is sample enough.
    for (let i = 0; i < v.length; i += 7 * STRIDES[shape]) {
      if (shape === "lines") {
        const steps = Math.max(Math.abs(v[i + 2] - v[i]), Math.abs(v[i + 3] - v[i + 1]));
        pixels += 7 * Math.min(steps, longest) * (1 + width);
      } else if (shape === "curves") pixels += 7 * 40 * (1 + width);
      else if (shape !== "boxes") pixels += 7 * (shape === "triangles" ? 60 : (2 * v[i + 2] + 1) ** 2);
    }
  }
  return pixels;
}

/**
 * Mixes `weight` 256ths of a colour into a pixel, and adds `bias` 256ths to each channel before it is rounded down.
 * Red and blue share one multiplication.
 */
function blend(pixels: Int32Array, at: number, color: number, weight: number, bias = 128): void {
  const old = pixels[at];
  const rest = 256 - weight;
  const redBlue =
    (Math.imul(color & 0xff00ff, weight) + Math.imul(old & 0xff00ff, rest) + bias * 0x10001) | 0;
  const green = (Math.imul(color & 0xff00, weight) + Math.imul(old & 0xff00, rest) + (bias << 8)) | 0;
  pixels[at] = 0xff000000 | ((redBlue >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
}

/** A line in a draft keeps at least about this many of its pixels. */
const LEAST_DOTS = 5;
/** Circles and squares are placed to this fraction of a pixel. A power of two. */
const GRAIN = 4;
/** A radius in pixels. Stamps grow with its square. */
const LARGEST_STAMP = 400;

/** The column, row and weight of each pixel that lies between two distances from a point. */
function createStamp(
  { x, y }: Point,
  inner: number,
  outer: number,
  isSquare: boolean,
  weight: number,
): Int32Array {
  const cells: number[] = [];
  // A speck that is smaller than a pixel would otherwise come out too strong.
  const strength = weight * Math.min(1, 1.5 * outer);
  for (let row = Math.floor(y - outer); row <= y + outer; row++) {
    for (let column = Math.floor(x - outer); column <= x + outer; column++) {
      const dx = Math.abs(column + 0.5 - x);
      const dy = Math.abs(row + 0.5 - y);
      const distance = isSquare ? Math.max(dx, dy) : Math.sqrt(dx * dx + dy * dy);
      const cover = Math.min(distance + 0.5, outer) - Math.max(distance - 0.5, inner);
      if (cover > 0.02) cells.push(column, row, Math.round(strength * cover));
    }
  }
  return Int32Array.from(cells);
}

/** Curves as short lines. */
function chords(curves: number[]): number[] {
  const lines: number[] = [];
  for (let i = 0; i < curves.length; i += 8) {
    const points = flatten(curves.slice(i, i + 8), 6);
    for (let k = 1; k < points.length; k++)
      lines.push(points[k - 1].x, points[k - 1].y, points[k].x, points[k].y);
  }
  return lines;
}

export class Bitmap {
  private readonly pixels: Int32Array;
  private readonly width: number;
  private readonly height: number;
  private color = 0;
  /** The opacity, in 256ths. */
  private weight = 0;

  constructor({ data, width, height }: Pick<ImageData, "data" | "width" | "height">) {
    this.pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
    this.width = width;
    this.height = height;
  }

  /**
   * `ratio` is the number of pixels here for each of the layers'. With `skip` above 1, long lines are a draft:
   * only every so many of their pixels are painted, and that much stronger.
   */
  paint(layers: Layer[], background: string, ratio: number, skip = 1): void {
    this.pixels.fill(toPixel(background).pixel);
    this.add(layers, ratio, skip);
  }

  /** Paints over what is there. */
  add(layers: Layer[], ratio: number, skip = 1): void {
    for (const layer of layers) {
      if (layer.shape === "lines") this.lines(layer, ratio, skip);
      else if (layer.shape === "curves" && layer.fill) this.area(layer, ratio);
      else if (layer.shape === "curves") this.lines({ ...layer, values: chords(layer.values) }, ratio, 1);
      else if (layer.shape === "boxes") this.boxes(layer, ratio);
      else if (layer.shape === "triangles") this.triangles(layer, ratio);
      else this.spots(layer, ratio);
    }
  }

  private use(color: string, opacity: number): void {
    const { pixel, alpha } = toPixel(color);
    // Without its opaque byte it is a small integer, which V8 passes without boxing.
    this.color = pixel & 0xffffff;
    this.weight = 256 * alpha * opacity;
  }

  /** Steps along each line's longer axis, and shares its thickness among the pixels across it (Wu, 1991). */
  private lines({ values: v, stroke, width = 1, dash, opacity }: Layer, ratio: number, skip: number): void {
    this.use(stroke!, opacity);
    const { pixels, color, weight } = this;
    const drawn = dash ? dash[0] * ratio : 0;
    const period = dash ? (dash[0] + dash[1]) * ratio : 0;
    for (let i = 0; i < v.length; i += 4) {
      // Axis a is the longer, and b runs across it.
      const steep = Math.abs(v[i + 3] - v[i + 1]) > Math.abs(v[i + 2] - v[i]) ? 1 : 0;
      const a1 = v[i + steep] * ratio;
      const a2 = v[i + 2 + steep] * ratio;
      const b1 = v[i + 1 - steep] * ratio;
      const slope = (v[i + 3 - steep] * ratio - b1) / (a2 - a1);
      const strideA = steep ? this.width : 1;
      const strideB = steep ? 1 : this.width;
      const limitB = steep ? this.width : this.height;
      const stretch = Math.sqrt(1 + slope * slope);
      // A line thinner than a pixel is a fainter one of a pixel.
      const thickness = Math.max(1, width * ratio * stretch);
      const pace = Math.min(skip, 1 + Math.floor(Math.abs(a2 - a1) / LEAST_DOTS)) | 0;
      const strength = Math.min(256, (weight * width * ratio * stretch * pace) / thickness);

      // Each line rounds in its own way, or a thousand faint ones would add up to another colour than theirs.
      const bias = (128 + 159 * (i >> 2)) & 255;

      const first = (Math.max(0, Math.ceil(Math.min(a1, a2) - 0.5)) + ((i >> 2) % pace)) | 0;
      const end = Math.min(steep ? this.height : this.width, Math.ceil(Math.max(a1, a2) - 0.5));
      let low = b1 + slope * (first + 0.5 - a1) - thickness / 2;
      for (let a = first; a < end; a += pace, low += slope * pace) {
        const high = low + thickness;
        if (low < 0 || high >= limitB) continue;
        if (period > 0 && (Math.abs(a + 0.5 - a1) * stretch) % period > drawn) continue;
        const top = low | 0;
        const bottom = high | 0;
        let at = (a * strideA + top * strideB) | 0;
        blend(pixels, at, color, (strength * (top + 1 - low) + 0.5) | 0, bias);
        for (let b = top + 1; b < bottom; b++)
          blend(pixels, (at += strideB), color, (strength + 0.5) | 0, bias);
        blend(pixels, at + strideB, color, (strength * (high - bottom) + 0.5) | 0, bias);
      }
    }
  }

  /** Fills closed curves. Each row is cut where the outlines cross its middle, and is smoothed only at those cuts. */
  private area({ values, fill, opacity }: Layer, ratio: number): void {
    this.use(fill!, opacity);
    const { pixels, color, weight, width, height } = this;
    const cuts: number[][] = [];
    const v = chords(values).map((value) => value * ratio);
    for (let i = 0; i < v.length; i += 4) {
      const end = Math.min(height, Math.ceil(Math.max(v[i + 1], v[i + 3]) - 0.5));
      for (let row = Math.max(0, Math.ceil(Math.min(v[i + 1], v[i + 3]) - 0.5)); row < end; row++)
        (cuts[row] ??= []).push(v[i] + ((row + 0.5 - v[i + 1]) * (v[i + 2] - v[i])) / (v[i + 3] - v[i + 1]));
    }
    cuts.forEach((xs, row) => {
      xs.sort((a, b) => a - b);
      for (let k = 0; k + 1 < xs.length; k += 2) {
        const [from, to] = [Math.max(0, xs[k]), Math.min(width, xs[k + 1])];
        for (let x = from | 0; x < to; x++)
          blend(
            pixels,
            row * width + x,
            color,
            (weight * (Math.min(x + 1, to) - Math.max(x, from)) + 0.5) | 0,
          );
      }
    });
  }

  private spots(layer: Layer, ratio: number): void {
    const { fill, stroke, width = 1 } = layer;
    const half = (width * ratio) / 2;
    if (fill) this.stampAll(layer, ratio, fill, -Infinity, 0);
    if (stroke) this.stampAll(layer, ratio, stroke, -half, half);
  }

  /** Fills the band from `inside` to `outside` of each shape's outline. Shapes alike share one stamp. */
  private stampAll(layer: Layer, ratio: number, paint: string, inside: number, outside: number): void {
    this.use(paint, layer.opacity);
    const { pixels, color, weight, width, height } = this;
    const v = layer.values;
    const stamps = new Map<number, Int32Array>();
    for (let i = 0; i < v.length; i += 3) {
      const x = Math.round(v[i] * ratio * GRAIN) | 0;
      const y = Math.round(v[i + 1] * ratio * GRAIN) | 0;
      const size = Math.round(Math.min(v[i + 2] * ratio, LARGEST_STAMP) * GRAIN * 2) | 0;
      const key = (size * GRAIN + (x & (GRAIN - 1))) * GRAIN + (y & (GRAIN - 1));
      let stamp = stamps.get(key);
      if (!stamp) {
        const radius = size / GRAIN / 2;
        const centre = { x: (x & (GRAIN - 1)) / GRAIN, y: (y & (GRAIN - 1)) / GRAIN };
        stamp = createStamp(centre, radius + inside, radius + outside, layer.shape === "squares", weight);
        stamps.set(key, stamp);
      }
      const left = Math.floor(x / GRAIN) | 0;
      const top = Math.floor(y / GRAIN) | 0;
      for (let k = 0; k < stamp.length; k += 3) {
        const column = left + stamp[k];
        const row = top + stamp[k + 1];
        if (column < 0 || column >= width || row < 0 || row >= height) continue;
        blend(pixels, row * width + column, color, stamp[k + 2]);
      }
    }
  }

  private boxes(layer: Layer, ratio: number): void {
    const { fill, stroke, width = 1 } = layer;
    const half = (width * ratio) / 2;
    if (fill) this.bandAll(layer, ratio, fill, -Infinity, 0);
    if (stroke) this.bandAll(layer, ratio, stroke, -half, half);
  }

  /** Fills the band from `inside` to `outside` of each box's outline, by each pixel's distance from it. */
  private bandAll(
    { values, opacity, dash }: Layer,
    ratio: number,
    paint: string,
    inside: number,
    outside: number,
  ): void {
    this.use(paint, opacity);
    const { pixels, color, weight, width, height } = this;
    const [drawn, period] =
      dash && inside > -Infinity ? [dash[0] * ratio, (dash[0] + dash[1]) * ratio] : [1, 1];
    for (let i = 0; i < values.length; i += 5) {
      const [x, y, rx, ry, corner] = values.slice(i, i + 5).map((value) => value * ratio);
      const right = Math.min(width - 1, x + rx + outside);
      const bottom = Math.min(height - 1, y + ry + outside);
      for (let row = Math.max(0, Math.floor(y - ry - outside)); row <= bottom; row++) {
        const dy = Math.abs(row + 0.5 - y) - ry + corner;
        for (let column = Math.max(0, Math.floor(x - rx - outside)); column <= right; column++) {
          const dx = Math.abs(column + 0.5 - x) - rx + corner;
          const distance = (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - corner;
          // Within an outline, the rest of the row is empty up to the far side.
          if (distance < inside - 0.5 && column < x)
            column = Math.max(column, Math.floor(2 * x - column) - 2);
          const cover = Math.min(distance + 0.5, outside) - Math.max(distance - 0.5, inside);
          if (cover > 0 && (row + column) % period < drawn)
            blend(pixels, row * width + column, color, (weight * cover + 0.5) | 0);
        }
      }
    }
  }

  /** A pixel is covered as far as it lies inside the nearest side. */
  private triangles({ values, fill, opacity }: Layer, ratio: number): void {
    this.use(fill!, opacity);
    const sides = new Float64Array(9);
    for (let i = 0; i < values.length; i += 6) {
      const [x1, y1, x2, y2, x3, y3] = values.slice(i, i + 6).map((value) => value * ratio);
      const turn = Math.sign((x2 - x1) * (y3 - y1) - (y2 - y1) * (x3 - x1));
      const side = (k: number, x: number, y: number, dx: number, dy: number): void => {
        const unit = turn / Math.sqrt(dx * dx + dy * dy);
        sides[k] = -dy * unit;
        sides[k + 1] = dx * unit;
        sides[k + 2] = (dy * (x - 0.5) - dx * (y - 0.5)) * unit + 0.5;
      };
      side(0, x1, y1, x2 - x1, y2 - y1);
      side(3, x2, y2, x3 - x2, y3 - y2);
      side(6, x3, y3, x1 - x3, y1 - y3);
      const right = Math.min(this.width - 1, Math.max(x1, x2, x3));
      const bottom = Math.min(this.height - 1, Math.max(y1, y2, y3));
      for (let y = Math.max(0, Math.floor(Math.min(y1, y2, y3))); y <= bottom; y++) {
        for (let x = Math.max(0, Math.floor(Math.min(x1, x2, x3))); x <= right; x++) {
          let cover = 1;
          for (let k = 0; k < 9; k += 3)
            cover = Math.min(cover, sides[k] * x + sides[k + 1] * y + sides[k + 2]);
          if (cover > 0) blend(this.pixels, y * this.width + x, this.color, (this.weight * cover + 0.5) | 0);
        }
      }
    }
  }
}
