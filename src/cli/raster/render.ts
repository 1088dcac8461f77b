// Sheets to pixels.
import { setImmediate } from "node:timers/promises";
import type { RenderedImage } from "@resvg/resvg-js";
import { sheetPieces } from "../../view/paint/svg.ts";
import type { Sheet } from "../../view/scene/drawing.ts";
import { typeset } from "./glyphs.ts";
import { FAMILY, renderSvg } from "./resvg.ts";

/** The pixels of a strip of frames. */
const STRIP_PIXELS = 8e6;

/** Sheets of one size, each under the last. */
export function renderSheets(sheets: Sheet[], zoom: number, quiet?: boolean): RenderedImage {
  const { width, height } = sheets[0];
  const set = sheets.map(({ parts }) => typeset([...parts], quiet));
  function* pieces(): Generator<string> {
    yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height * sheets.length}">`;
    for (const [i, { parts }] of set.entries()) {
      yield `<g transform="translate(0 ${i * height})">`;
      yield* sheetPieces({ ...sheets[i], parts }, { overflow: "visible", "font-family": FAMILY });
      yield "</g>";
    }
    yield "</svg>";
  }
  return renderSvg(
    pieces(),
    zoom,
    set.some(({ needsSystem }) => needsSystem),
  );
}

/** The RGBA pixels of each of many sheets of one size. They are rendered in strips, since resvg reads its fonts anew for each image. */
export async function* rasterize(sheets: Sheet[], quiet?: boolean): AsyncGenerator<Uint8Array> {
  const { width, height } = sheets[0];
  const perStrip = Math.ceil(STRIP_PIXELS / (width * height));
  for (let first = 0; first < sheets.length; first += perStrip) {
    const strip = sheets.slice(first, first + perStrip);
    const { pixels } = renderSheets(strip, 1, quiet);
    const bytes = 4 * width * height;
    for (let i = 0; i < strip.length; i++) yield pixels.subarray(i * bytes, (i + 1) * bytes);
    // Native memory is freed only between turns of the event loop.
    await setImmediate();
  }
}
