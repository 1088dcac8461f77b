// The files that pictures go to: .svg, .png, .gif and .html.
import { extname } from "node:path";
import { InputError, quote } from "../graph/errors.ts";
import type { Layout, SnapshotData } from "../graph/types.ts";
import type { Sheet } from "../view/scene/drawing.ts";
import { checkWritable, writeResult } from "./files.ts";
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
  if (!PICTURE_ENDINGS.includes(ending) && flags.panels === undefined) return;
  checkStillFlags(ending, flags);
  if (flags.panels !== undefined)
    (await import("../view/scene/sheets/panels.ts")).pickPanels(snapshots, flags);
  (await import("../view/scene/look/appearance.ts")).checkAttributes(snapshots, flags);
  if (ending === ".png" || ending === ".gif") await import("./raster/resvg.ts");
}

const isStill = (ending: string): boolean => ending === ".svg" || ending === ".png";

function checkStillFlags(ending: string, { split, panels }: PictureFlags): void {
  const flag = panels !== undefined ? "--panels" : split && "--split";
  if (flag && !isStill(ending))
    throw new InputError(
      `${flag} is for .svg and .png${ending ? `, not ${ending}` : "; name the picture with -o"}`,
    );
}

/** Refuses, before the layout is made, a diagram of groups that could not be written. */
export async function checkAlluvial(
  snapshots: readonly SnapshotData[],
  path: string,
  { groupBy }: PictureFlags,
): Promise<void> {
  if (!isStill(endingOf(path))) throw new InputError(`--alluvial writes .svg or .png, not ${quote(path)}`);
  checkWritable(path);
  const hasCommunities = snapshots.some(({ nodeAttributes = {} }) =>
    Object.values(nodeAttributes).some(({ community }) => community !== undefined),
  );
  if (!hasCommunities && (!groupBy || groupBy === "none"))
    throw new InputError("--alluvial needs groups; add --communities, or --group-by ATTRIBUTE");
  if (endingOf(path) === ".png") await import("./raster/resvg.ts");
}

export async function writeAlluvial(layout: Layout, path: string, flags: PictureFlags): Promise<void> {
  const { groupsSheet } = await import("../view/scene/sheets/alluvial.ts");
  await writeSheet(groupsSheet(layout, flags), path, flags);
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
  checkStillFlags(ending, flags);
  if (ending === ".html" || ending === ".gif") {
    if (ending === ".gif")
      await writeResult(path, await (await import("./raster/gif.ts")).gif([{ layout }], flags));
    else await writeResult(path, (await import("./pages.ts")).playerPage(layout, flags));
    return [path];
  }
  const { panelsSheet, snapshotSheets } = await import("../view/scene/sheets/panels.ts");
  if (!flags.split) {
    await writeSheet(panelsSheet(layout, flags), path, flags);
    return [path];
  }
  const paths: string[] = [];
  for (const [t, sheet] of snapshotSheets(layout, flags)) {
    const number = String(t + 1).padStart(String(layout.snapshots.length).length, "0");
    paths.push(`${path.slice(0, -ending.length)}-${number}${extname(path)}`);
    await writeSheet(sheet, paths.at(-1)!, flags);
  }
  return paths;
}
