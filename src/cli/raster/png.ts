// A sheet as a PNG. resvg is slow with many shapes, holds them all at once, and refuses a million. So the shapes of a
// large sheet are painted a panel at a time, as the player paints them, and resvg adds only the letters.
import { crc32, deflateSync } from "node:zlib";
import { Bitmap } from "../../view/paint/bitmap.ts";
import { countShapes, type Drawing, type Sheet } from "../../view/scene/drawing.ts";
import { renderSheets } from "./render.ts";

/** Many viewers refuse larger images. */
const MOST_PIXELS = 64e6;
/** Painting in turn is quicker from the first number of shapes. Where it would cost pixels, it waits for the second. */
const [MANY_SHAPES, MOST_SHAPES] = [50_000, 400_000];

/** At twice the sheet's size, for print and for dense screens, as far as that stays an image that opens. */
export function png(sheet: Sheet, quiet?: boolean, mostShapes?: number): Uint8Array {
  const zoomFor = (pixels: number): number => Math.min(2, Math.sqrt(pixels / (sheet.width * sheet.height)));
  // Painting in turn holds each pixel several times over, so it gets fewer.
  const [whole, inTurn] = [zoomFor(MOST_PIXELS), zoomFor(MOST_PIXELS / 2)];
  const limit = mostShapes ?? (inTurn < whole ? MOST_SHAPES : MANY_SHAPES);
  const coming = sheet.parts[Symbol.iterator]();
  const parts: Drawing[] = [];
  for (let shapes = 0; shapes <= limit; shapes += countShapes(parts.at(-1)!.layers)) {
    const next = coming.next();
    if (next.done) return renderSheets([{ ...sheet, parts }], whole, quiet).asPng();
    parts.push(next.value);
  }
  function* all(): Generator<Drawing> {
    yield* parts.splice(0);
    yield* { [Symbol.iterator]: () => coming };
  }
  return paintInTurn({ ...sheet, parts: all() }, inTurn, quiet);
}

function paintInTurn(sheet: Sheet, zoom: number, quiet?: boolean): Uint8Array {
  const [width, height] = [sheet.width, sheet.height].map((side) => Math.round(side * zoom));
  const data = new Uint8ClampedArray(4 * width * height);
  const bitmap = new Bitmap({ data, width, height });
  bitmap.paint([], sheet.background, zoom);
  const parts = Array.from(sheet.parts, (part) => {
    bitmap.add(part.layers, zoom);
    return { ...part, layers: [] };
  });
  const letters = renderSheets([{ ...sheet, background: "none", parts }], zoom, quiet);
  const { pixels, width: stride } = letters;
  // Each row of a PNG starts with the number of its filter, here none.
  const rows = Buffer.alloc((1 + 3 * width) * height);
  for (let y = 0, out = 1; y < height; y++, out++) {
    for (let x = 0; x < width; x++) {
      const under = 4 * (y * width + x);
      const over = 4 * (y * stride + x);
      const cover = x < stride ? (pixels[over + 3] ?? 0) : 0;
      // resvg's colours are already multiplied by their opacity.
      for (let c = 0; c < 3; c++)
        rows[out++] = cover ? pixels[over + c] + (data[under + c] * (255 - cover)) / 255 : data[under + c];
    }
  }
  return encode(rows, width, height);
}

function encode(rows: Buffer, width: number, height: number): Uint8Array {
  const number = (value: number): Buffer => Buffer.from(Uint32Array.of(value).buffer).swap32();
  const chunk = (type: string, content: Buffer): Buffer[] => {
    const body = Buffer.concat([Buffer.from(type), content]);
    return [number(content.length), body, number(crc32(body))];
  };
  const eightBitRgb = Buffer.of(8, 2, 0, 0, 0);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    ...chunk("IHDR", Buffer.concat([number(width), number(height), eightBitRgb])),
    ...chunk("IDAT", deflateSync(rows, { level: 3 })),
    ...chunk("IEND", Buffer.of()),
  ]);
}
