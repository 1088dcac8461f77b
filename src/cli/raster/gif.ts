// An animation as a GIF. All frames share one palette, and each stores only the pixels that changed.
import { createRequire } from "node:module";
import { InputError } from "../../graph/errors.ts";
import {
  animationFrames,
  type AnimationOptions,
  type CaptionedLayout,
} from "../../view/scene/sheets/animation.ts";
import type { Sheet } from "../../view/scene/drawing.ts";
import { rasterize } from "./render.ts";

type Palette = number[][];

/** The part of gifenc that is used. It has no types, and its exports differ between Node and bundlers. */
const { GIFEncoder, quantize, nearestColorIndex } = createRequire(import.meta.url)("gifenc") as {
  GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array;
  };
  quantize(rgba: Uint8Array, colors: number): Palette;
  nearestColorIndex(palette: Palette, rgb: number[]): number;
};

/** More blends make a larger file, and with fewer the edges of lines turn ragged. */
const BLENDS = 62;
/** A colour that is this share of the ink is kept exactly, or the pale tints of two groups' regions would become one. */
const [FLAT_SHARE, MOST_FLAT] = [0.002, 24];
const COLORS = 127;
const UNCHANGED = COLORS;
/** The disposal method that leaves a frame in place under the next. */
const KEEP = 1;
/** How many frames the palette is chosen from. */
const SAMPLES = 12;
/** Browsers slow down frames that are shorter, in milliseconds. */
const LEAST_DELAY = 20;
/** In one frame. */
const MOST_PIXELS = 8e6;

export async function gif(
  layouts: CaptionedLayout[],
  options: AnimationOptions & { quiet?: boolean } = {},
): Promise<Uint8Array> {
  const frames = animationFrames(layouts, options);
  const sheets = frames.map(({ sheet }) => sheet);
  const { width, height } = sheets[0];
  if (width * height > MOST_PIXELS) {
    throw new InputError(`a GIF of ${width} × ${height} pixels is too large; choose a smaller width`);
  }
  const palette = await choosePalette(sheets, options.quiet);
  const toIndices = indexer(palette);

  const encoder = GIFEncoder();
  const write = (indices: Uint8Array, delay: number, isFirst: boolean): void =>
    encoder.writeFrame(indices, width, height, {
      palette: isFirst ? Array.from({ length: COLORS + 1 }, (_, i) => palette[i] ?? palette[0]) : undefined,
      delay: Math.max(LEAST_DELAY, delay),
      transparent: !isFirst,
      transparentIndex: UNCHANGED,
      dispose: KEEP,
    });
  // A frame is written when the next that differs is known, as those between only lengthen it.
  let shown: Uint8Array | undefined;
  let pending: { indices: Uint8Array; delay: number; isFirst: boolean } | undefined;
  let frame = 0;
  for await (const pixels of rasterize(sheets, options.quiet)) {
    const next = toIndices(pixels);
    const indices = shown ? difference(shown, next) : next;
    if (indices) {
      if (pending) write(pending.indices, pending.delay, pending.isFirst);
      pending = { indices, delay: 0, isFirst: !shown };
    }
    pending!.delay += frames[frame++].delay;
    shown = next;
  }
  write(pending!.indices, pending!.delay, pending!.isFirst);
  encoder.finish();
  return encoder.bytes();
}

/** The pixels that differ, with the rest transparent; nothing if none does. */
function difference(shown: Uint8Array, next: Uint8Array): Uint8Array | undefined {
  if (Buffer.compare(shown, next) === 0) return undefined;
  const indices = new Uint8Array(next.length);
  for (let i = 0; i < next.length; i++) indices[i] = next[i] === shown[i] ? UNCHANGED : next[i];
  return indices;
}

/** The background comes first and is exact, so that the picture blends into a page of that colour. */
async function choosePalette(sheets: Sheet[], quiet?: boolean): Promise<Palette> {
  // Steps by the golden ratio reach every stage of a transition, however many frames one has.
  const chosen = Array.from(
    { length: SAMPLES },
    (_, i) => sheets[Math.floor(((i * 0.618) % 1) * sheets.length)],
  );
  const samples: Uint8Array[] = [];
  for await (const pixels of rasterize([...new Set(chosen)], quiet)) samples.push(pixels);
  const all = new Uint32Array(new Uint8Array(Buffer.concat(samples)).buffer);
  const ink = all.filter((pixel) => pixel !== all[0]);
  const counts = new Map<number, number>();
  for (const pixel of ink) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const flat = [...counts.keys()]
    .filter((pixel) => counts.get(pixel)! > FLAT_SHARE * ink.length)
    .sort((a, b) => counts.get(b)! - counts.get(a)!)
    .slice(0, MOST_FLAT);
  const exact = [all[0], ...flat].map((pixel) => [...new Uint8Array(Uint32Array.of(pixel).buffer, 0, 3)]);
  return [...exact, ...quantize(new Uint8Array(ink.buffer), BLENDS)];
}

/** Maps RGBA pixels to a palette. A colour gets the same index in every frame, so nothing shimmers. */
function indexer(palette: Palette): (rgba: Uint8Array) => Uint8Array {
  const known = new Uint8Array(1 << 24);
  return (rgba) => {
    const indices = new Uint8Array(rgba.length / 4);
    for (let i = 0; i < rgba.length; i += 4) {
      const color = (rgba[i] << 16) | (rgba[i + 1] << 8) | rgba[i + 2];
      known[color] ||= 1 + nearestColorIndex(palette, [rgba[i], rgba[i + 1], rgba[i + 2]]);
      indices[i >> 2] = known[color] - 1;
    }
    return indices;
  };
}
