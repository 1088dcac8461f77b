// SVG to pixels, by resvg and in the package's own font, so that a picture has the same letters on every system.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { RenderedImage } from "@resvg/resvg-js";
import { missingPackage } from "../../graph/optional.ts";

/** It has the widths of Helvetica, by which labels are measured. */
export const FAMILY = "Arimo";

async function load(): Promise<typeof import("@resvg/resvg-js")> {
  try {
    return await import("@resvg/resvg-js");
  } catch (cause) {
    throw missingPackage("@resvg/resvg-js", "writing .png or .gif", cause);
  }
}

const { Resvg } = await load();
const root = dirname(createRequire(import.meta.url).resolve("simmatch/package.json"));
const fontFiles = ["regular", "bold"].map((weight) => join(root, "dist", "fonts", `arimo-${weight}.ttf`));

/** The system's fonts take long to read, and are needed only for letters that the package's lacks. */
export function renderSvg(pieces: Iterable<string>, zoom: number, loadSystemFonts: boolean): RenderedImage {
  const svg = Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece)));
  const font = { fontFiles, loadSystemFonts, defaultFontFamily: FAMILY };
  return new Resvg(svg, { font, fitTo: { mode: "zoom", value: zoom }, logLevel: "off" }).render();
}
