// A sheet as a PNG. resvg holds all of a picture's shapes at once, and refuses a million. So the shapes of a very
// large sheet are painted a panel at a time, as the player paints them, and resvg adds only the letters.
import { crc32, deflateSync } from "node:zlib";
import { Bitmap } from "../../view/paint/bitmap.ts";
import { countShapes, type Drawing, type Sheet } from "../../view/scene/drawing.ts";
import { renderSheets } from "./render.ts";

/** Many viewers refuse larger images. */
const MOST_PIXELS = 64e6;
const MOST_SHAPES = 400_000;

/** At twice the sheet's size, for print and for dense screens, as far as that stays an image that opens. */
export function png(sheet: Sheet, quiet?: boolean, mostShapes = MOST_SHAPES): Uint8Array {
  const zoomFor = (pixels: number): number => Math.min(2, Math.sqrt(pixels / (sheet.width * sheet.height)));
  const parts: Drawing[] = [];
  let shapes = 0;
  for (const part of sheet.parts) {
    shapes += countShapes(part.layers);
    // That way holds each pixel several times over, so it gets fewer.
    if (shapes > mostShapes) return paintInTurn(sheet, zoomFor(MOST_PIXELS / 2), quiet);
    parts.push(part);
  }
  return renderSheets([{ ...sheet, parts }], zoomFor(MOST_PIXELS), quiet).asPng();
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
