// Writes a layout in the format that the file's ending names.
import { statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { InputError } from "../graph/errors.ts";
import type { Layout, SnapshotData } from "../graph/types.ts";
import { inPieces } from "../io/text.ts";
import type { OutputFormat } from "../io/write/index.ts";
import { jsonParts } from "../io/write/json.ts";
import { checkWritable, writeResult } from "./files.ts";
import type { PictureFlags } from "./picture-flags.ts";

/** One that may write other files than `path` returns them all. */
type Writer = (layout: Layout, path: string, flags: PictureFlags) => Promise<string[] | void>;

/** The usual output, which loads no other writer. */
const layoutFile: Writer = (layout, path) => writeResult(path, inPieces(jsonParts(layout)));

const text =
  (format: OutputFormat): Writer =>
  async (layout, path) => {
    const { layoutPieces } = await import("../io/write/index.ts");
    await writeResult(path, layoutPieces(layout, format));
    const { LIMITS } = await import("../io/limits.ts");
    if (statSync(path).size > LIMITS.bytes[0])
      console.error(
        `${path} is longer than simmatch can read back; a .json layout file has room for all of it.`,
      );
  };

const picture: Writer = async (layout, path, flags) => {
  const { writePicture } = await import("./pictures.ts");
  return writePicture(layout, path, flags);
};

/** A path with no ending, such as `-` or /dev/stdout, gets the layout file. */
const WRITERS = new Map<string, Writer>([
  ["", layoutFile],
  [".json", layoutFile],
  [".gexf", text("gexf")],
  [".graphml", text("graphml")],
  [".dot", text("dot")],
  [".gv", text("dot")],
  [".csv", text("csv")],
  [".svg", picture],
  [".png", picture],
  [".gif", picture],
  [".html", picture],
]);

export const isOutputName = (path: string): boolean =>
  extname(path) !== "" && WRITERS.has(extname(path).toLowerCase());

function writerFor(path: string): Writer {
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (writer) return writer;
  const endings = [...WRITERS.keys()].filter(Boolean).join(" ");
  throw new InputError(`${path}: cannot write ${extname(path)} files; use one of ${endings}`);
}

/** Refuses, before the work is done, a path that `writeOutput` could not write. */
export function checkOutput(path: string | undefined): void {
  writerFor(path ?? "-");
  checkWritable(path);
}

export const isPictureName = (path: string): boolean => WRITERS.get(extname(path).toLowerCase()) === picture;

/** Refuses, before the layout, flags that the picture at `path` could not follow. */
export async function checkLook(
  snapshots: readonly SnapshotData[],
  path: string | undefined,
  flags: PictureFlags,
): Promise<void> {
  const { alluvial, panels } = flags;
  if (!isPictureName(path ?? "") && (alluvial ?? panels) === undefined) return;
  const { checkAlluvial, checkPicture } = await import("./pictures.ts");
  await checkPicture(snapshots, path, flags);
  if (alluvial === undefined) return;
  if (path !== undefined && resolve(path) === resolve(alluvial))
    throw new InputError(`${path}: it is named by both -o and --alluvial; give each a file of its own`);
  await checkAlluvial(snapshots, alluvial, flags);
}

/** Writes to `path`, or the layout file to standard output if there is none. Returns the files written. */
export async function writeOutput(
  layout: Layout,
  path: string | undefined,
  flags: PictureFlags = {},
): Promise<string[]> {
  const written = await writerFor(path ?? "-")(layout, path ?? "-", flags);
  if (flags.alluvial !== undefined) {
    await (await import("./pictures.ts")).writeAlluvial(layout, flags.alluvial, flags);
    if (!flags.quiet) console.error(`Wrote ${flags.alluvial}`);
  }
  return written ?? (path === undefined || path === "-" ? [] : [path]);
}
