// simmatch diff: what changed between two graphs, as text or as a picture.
import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Command } from "commander";
import type { Diff } from "../graph/diff.ts";
import { InputError } from "../graph/errors.ts";
import type { Layout, Snapshot } from "../graph/types.ts";
import { MARKS } from "../view/options.ts";
import { writeResult } from "./files.ts";
import { addInputOptions, readInputs, type InputFlags } from "./input.ts";
import { addLayoutOptions, layoutFromFlags, type LayoutFlags } from "./layout-flags.ts";
import { checkOutput, writeOutput } from "./output.ts";
import { addPictureOptions, type PictureFlags } from "./picture-flags.ts";
import { endingOf, writeSheet } from "./pictures.ts";

type DiffFlags = InputFlags &
  LayoutFlags &
  PictureFlags & {
    output?: string;
    overlay?: boolean;
    summary?: boolean;
  };

/** Up to this share of edges may come or go before the drawing is allowed to move. */
const SMALL_CHANGE = 0.1;

export function addDiffCommand(program: Command): void {
  const command = program
    .command("diff")
    .description("show what was added, removed and changed between two graphs")
    .argument("<old>", "a graph file")
    .argument("<new>", "another")
    .option("-o, --output <file>", "draw it: .svg or .png side by side, .html or .gif animated")
    .option("--overlay", "draw both graphs in one panel of the .svg or .png")
    .option("--summary", "print only the counts")
    .option("-q, --quiet", "print no notes and no progress")
    .action((old: string, fresh: string, flags: DiffFlags) => run([old, fresh], flags));
  addPictureOptions(addInputOptions(addLayoutOptions(command)));
}

async function run(paths: [string, string], flags: DiffFlags): Promise<void> {
  const { output } = flags;
  checkOutput(output);
  const isStill = [".svg", ".png"].includes(endingOf(output ?? ""));
  if (flags.overlay && (!isStill || flags.split))
    throw new InputError("--overlay needs one .svg or .png file: give it with -o");
  if (paths.every((path) => path === "-")) throw new InputError("standard input (-) can be read only once");
  const labels = labelsOf(paths);
  const snapshots: [Snapshot, Snapshot] = [
    { ...(await readGraph(paths[0], flags)), label: labels[0] },
    { ...(await readGraph(paths[1], flags)), label: labels[1] },
  ];
  const text = new (await import("./diff-text.ts")).TextDiff(snapshots);
  if (output === undefined) {
    const colored = Boolean(process.stdout.isTTY && process.stdout.hasColors());
    await writeResult(undefined, flags.summary ? text.summary() : text.full(colored));
  } else {
    const holdsStill = flags.stability === undefined && (flags.overlay || isSmall(text.diff));
    const layout = await layoutFromFlags(snapshots, holdsStill ? { ...flags, stability: 1 } : flags);
    await draw(layout, output, isStill && !flags.split, flags);
    if (!flags.quiet) process.stderr.write(text.summary());
  }
}

function isSmall({ edges: { counts, status } }: Diff): boolean {
  return counts.added + counts.removed <= Math.max(2, SMALL_CHANGE * status.length);
}

async function draw(layout: Layout, path: string, asOneSheet: boolean, flags: DiffFlags): Promise<void> {
  const options = { ...flags, marks: flags.marks ?? MARKS };
  if (!asOneSheet) return void (await writeOutput(layout, path, options));
  const { diffSheet } = await import("../view/scene/sheets/panels.ts");
  await writeSheet(diffSheet(layout, flags.overlay === true, options), path);
}

/** Git hands over two versions of one file, in temporary folders whose names tell nothing. */
function labelsOf(paths: string[]): string[] {
  const [old, fresh] = paths.map((path) => basename(path));
  return old === fresh
    ? [`${old} (old)`, `${fresh} (new)`]
    : [old, fresh].map((name, t) => (isNull(paths[t]) ? "nothing" : name));
}

/** How git names the missing side of a file that was added or deleted. */
function isNull(path: string): boolean {
  return path === "/dev/null" || (process.platform === "win32" && path === "nul");
}

function isEmpty(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size === 0;
  } catch {
    // The reader says what is wrong with it.
    return false;
  }
}

async function readGraph(path: string, flags: InputFlags): Promise<Snapshot> {
  if (isNull(path) || isEmpty(path)) return { label: "", edges: [] };
  const snapshots = await readInputs([path], flags);
  if (snapshots.length === 1) return snapshots[0];
  throw new InputError(
    `${path}: it holds ${snapshots.length} snapshots, and diff compares two single graphs; draw a sequence with simmatch layout`,
  );
}
