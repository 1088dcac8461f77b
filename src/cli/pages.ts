// One-file pages, around the scripts that `npm run build` bundles into dist/pages/.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Layout } from "../graph/types.ts";
import { playerHtml } from "../view/player/page.ts";
import { Scene } from "../view/scene/scene.ts";
import { createFigure } from "../view/scene/sheets/sheet.ts";
import type { PictureFlags } from "./picture-flags.ts";

/** The bundled script dist/pages/NAME.js. */
export function pageScript(name: string): string {
  const root = dirname(createRequire(import.meta.url).resolve("simmatch/package.json"));
  return readFileSync(join(root, "dist", "pages", `${name}.js`), "utf8");
}

export interface PageFlags extends PictureFlags {
  /** The title of a page that is given none. */
  inputName?: string;
  communities?: boolean;
  continuous?: boolean;
}

export function playerPage(layout: Layout, flags: PageFlags): string {
  // Options that the page would refuse are refused here, where the user can see why.
  createFigure(new Scene(layout), flags);
  const {
    colorBy,
    sizeBy,
    widthBy,
    communities,
    continuous,
    labels,
    marks,
    theme,
    duration,
    title = flags.inputName,
  } = flags;
  const options = {
    colorBy,
    sizeBy,
    widthBy,
    labels,
    marks,
    theme,
    duration,
    title,
    communities,
    continuous,
  };
  return playerHtml({ layout, options }, pageScript("player"));
}
