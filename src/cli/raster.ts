// Sheets to pixels, by resvg.
import { setImmediate } from "node:timers/promises";
import type { RenderedImage } from "@resvg/resvg-js";
import { missingPackage } from "../graph/optional.ts";
import type { Sheet } from "../view/scene/drawing.ts";
import { sheetPieces } from "../view/paint/svg.ts";

async function loadResvg(): Promise<typeof import("@resvg/resvg-js")> {
  try {
    return await import("@resvg/resvg-js");
  } catch (cause) {
    throw missingPackage("@resvg/resvg-js", "writing .png or .gif", cause);
  }
}

const { Resvg } = await loadResvg();

/** Many viewers refuse larger images. */
const MOST_PIXELS = 64e6;

/** The pixels of a strip of frames. */
const STRIP_PIXELS = 8e6;

function render(pieces: Iterable<string>, zoom: number): RenderedImage {
  const svg = Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece)));
  return new Resvg(svg, { fitTo: { mode: "zoom", value: zoom }, logLevel: "off" }).render();
}

/**
 * The RGBA pixels of each of many sheets of one size. They are rendered in strips, since resvg reads all the
 * system's fonts again for each image.
 */
export async function* rasterize(sheets: Sheet[]): AsyncGenerator<Uint8Array> {
  const { width, height } = sheets[0];
  const perStrip = Math.ceil(STRIP_PIXELS / (width * height));
  for (let first = 0; first < sheets.length; first += perStrip) {
    const strip = sheets.slice(first, first + perStrip);
    const { pixels } = render(stripPieces(strip), 1);
    const bytes = 4 * width * height;
    for (let i = 0; i < strip.length; i++) yield pixels.subarray(i * bytes, (i + 1) * bytes);
    // Native memory is freed only between turns of the event loop.
    await setImmediate();
  }
}

function* stripPieces(sheets: Sheet[]): Generator<string> {
  const { width, height } = sheets[0];
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height * sheets.length}">`;
  for (const [i, sheet] of sheets.entries()) {
    yield `<g transform="translate(0 ${i * height})">`;
    yield* sheetPieces(sheet, { overflow: "visible" });
    yield "</g>";
  }
  yield "</svg>";
}

/** At twice the sheet's size, for print and for dense screens, as far as that stays an image that opens. */
export function png(sheet: Sheet): Uint8Array {
  return render(
    sheetPieces(sheet),
    Math.min(2, Math.sqrt(MOST_PIXELS / (sheet.width * sheet.height))),
  ).asPng();
}
