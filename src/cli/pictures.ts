// The files that pictures go to: .svg, .png, .gif and .html.
import { extname } from "node:path";
import { InputError } from "../graph/errors.ts";
import type { Layout, SnapshotData } from "../graph/types.ts";
import type { Sheet } from "../view/scene/drawing.ts";
import { writeResult } from "./files.ts";
import type { PictureFlags } from "./picture-flags.ts";

export const PICTURE_ENDINGS = [".html", ".svg", ".png", ".gif"];

export function endingOf(path: string): string {
  return extname(path).toLowerCase();
}

/** Refuses, before the layout is made, a picture that could not be written. Any other output passes. */
export async function checkPicture(
  snapshots: readonly SnapshotData[],
  path: string | undefined,
  flags: PictureFlags,
): Promise<void> {
  const ending = endingOf(path ?? "");
  if (!PICTURE_ENDINGS.includes(ending)) return;
  checkSplit(ending, flags);
  (await import("../view/scene/look/appearance.ts")).checkAttributes(snapshots, flags);
  if (ending === ".png" || ending === ".gif") await import("./raster/resvg.ts");
}

function checkSplit(ending: string, { split }: PictureFlags): void {
  if (split && (ending === ".html" || ending === ".gif"))
    throw new InputError(`--split is for .svg and .png, not ${ending}`);
}

/** Writes a sheet as .png, or else as .svg. */
export async function writeSheet(sheet: Sheet, path: string, { quiet }: PictureFlags = {}): Promise<void> {
  if (endingOf(path) === ".png") await writeResult(path, (await import("./raster/png.ts")).png(sheet, quiet));
  else await writeResult(path, (await import("../view/paint/svg.ts")).sheetPieces(sheet));
}

/** Writes the kind of picture that the ending of `path` names. Returns the paths written. */
export async function writePicture(
  layout: Layout,
  path: string,
  flags: PictureFlags = {},
): Promise<string[]> {
  const ending = endingOf(path);
  checkSplit(ending, flags);
  if (ending === ".html" || ending === ".gif") {
    if (ending === ".gif")
      await writeResult(path, await (await import("./raster/gif.ts")).gif([{ layout }], flags));
    else await writeResult(path, (await import("./pages.ts")).playerPage(layout, flags));
    return [path];
  }
  const { panelsSheet, snapshotSheets } = await import("../view/scene/sheets/panels.ts");
  const sheets = flags.split ? snapshotSheets(layout, flags) : [panelsSheet(layout, flags)];
  const numbered = (t: number): string => {
    const number = String(t + 1).padStart(String(sheets.length).length, "0");
    return `${path.slice(0, -ending.length)}-${number}${extname(path)}`;
  };
  const paths = flags.split ? sheets.map((_, t) => numbered(t)) : [path];
  for (let t = 0; t < sheets.length; t++) await writeSheet(sheets[t], paths[t], flags);
  return paths;
}
