import type { Layout } from "../../graph/types.ts";
import type { PictureOptions } from "../options.ts";
import { panelsSheet } from "../scene/sheets/panels.ts";
import { sheetSvg } from "./svg.ts";

/** An SVG document with a panel for each snapshot, all on one scale. It needs no DOM. */
export function panelsSvg(layout: Layout, options: PictureOptions = {}): string {
  return sheetSvg(panelsSheet(layout, options));
}
