// The flags for pictures, and the files that they go to: .svg, .png, .gif and .html.
import { extname } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { InputError } from "../graph/errors.ts";
import type { Layout, SnapshotData } from "../graph/types.ts";
import type { Sheet } from "../view/scene/drawing.ts";
import { MARKS, type Mark, type PictureOptions } from "../view/options.ts";
import { writeResult } from "./files.ts";
import { integerIn } from "./values.ts";

export interface PictureFlags extends PictureOptions {
  split?: boolean;
  duration?: number;
}

export const PICTURE_ENDINGS = [".html", ".svg", ".png", ".gif"];

function parseMarks(text: string): Mark[] {
  const marks = (text === "none" ? [] : text.split(",").map((mark) => mark.trim())) as Mark[];
  if (marks.every((mark) => MARKS.includes(mark))) return marks;
  throw new InvalidArgumentError(`It must be none, or any of ${MARKS.join(",")}.`);
}

export function addPictureOptions(command: Command): Command {
  const options = [
    new Option("--color-by <attribute>", "colour nodes by an attribute, or by degree"),
    new Option("--size-by <attribute>", "size nodes by a numeric attribute, or by degree"),
    new Option("--width-by <attribute>", "the edge attribute that width shows, or none; default: the weight"),
    new Option("--labels", "label nodes wherever there is room, even with mere numbers"),
    new Option("--no-labels", "label no nodes"),
    new Option("--marks <kinds>", `differences to mark: none, or any of ${MARKS.join(",")}`).argParser(
      parseMarks,
    ),
    new Option("--theme <theme>", "the colours").choices(["light", "dark"]),
    new Option("--title <text>", "a heading"),
    new Option("--width <pixels>", "the width of the picture").argParser(integerIn(200, 20_000)),
    new Option("--per-row <count>", "panels in a row").argParser(integerIn(1)),
    new Option("--split", "write one .svg or .png a snapshot: NAME-1.svg, NAME-2.svg, ..."),
    new Option("--duration <ms>", "the length of a transition in .html and .gif").argParser(
      integerIn(100, 60_000),
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup("Pictures:"));
  return command.hook("preAction", () => {
    const { widthBy, weight } = command.opts();
    command.setOptionValue("widthBy", widthBy === "none" ? null : (widthBy ?? weight));
  });
}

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
  if (ending === ".png" || ending === ".gif") await import("./raster.ts");
}

function checkSplit(ending: string, { split }: PictureFlags): void {
  if (split && (ending === ".html" || ending === ".gif"))
    throw new InputError(`--split is for .svg and .png, not ${ending}`);
}

/** Writes a sheet as .png, or else as .svg. */
export async function writeSheet(sheet: Sheet, path: string): Promise<void> {
  if (endingOf(path) === ".png") await writeResult(path, (await import("./raster.ts")).png(sheet));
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
    if (ending === ".gif") await writeResult(path, await (await import("./gif.ts")).gif([{ layout }], flags));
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
  for (let t = 0; t < sheets.length; t++) await writeSheet(sheets[t], paths[t]);
  return paths;
}
