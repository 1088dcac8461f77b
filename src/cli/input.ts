// The flags that say how to read input, and the reading of files, folders and standard input.
import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Option, type Command } from "commander";
import { InputError } from "../graph/errors.ts";
import { placeOf } from "../graph/places.ts";
import type { Layout, Snapshot } from "../graph/types.ts";
import { counted } from "../graph/words.ts";
import { startsLayout } from "../io/decode.ts";
import { checkLimit, LIMITS } from "../io/limits.ts";
import { parseLayout } from "../io/read/json/index.ts";
import type { Note } from "../io/reader.ts";
import { SequenceReader, type FileReading } from "../io/sequence.ts";
import { located } from "../io/text.ts";
import type { InputFile, ReadOptions, ReadResult } from "../io/types.ts";
import { claim, fileError } from "./files.ts";
import { integerIn } from "./values.ts";

/** `quiet`, which keeps the notes off standard error, `git` and `start` are declared by the commands that have them. */
export type InputFlags = Omit<ReadOptions, "nodeTable"> & {
  nodeTable?: string;
  quiet?: boolean;
  start?: unknown;
  git?: string | true;
};

/** What lies beside the data in a folder: its description, scripts, pictures and backups. */
const NOT_DATA =
  /^(readme|licen[cs]e|meta\.|rel\.\S+\.\S+\.|thumbs\.db|desktop\.ini|~\$)|\.(md|pdf|png|jpe?g|gif|svg|html|py|r|sh|ipynb|bak)$|~$/i;

export function addInputOptions(command: Command): Command {
  const options = [
    new Option("--window <length>", "length of a snapshot: a number, or as in 6h, 1d, 2w, 1mo, 1y"),
    new Option("--step <length>", "from one window's start to the next (default: the window)"),
    new Option("--snapshots <n>", "cut time into this many equal windows").argParser(integerIn(1)),
    new Option("--cumulative", "each snapshot also holds everything before it"),
    new Option(
      "--columns <list>",
      "a table's columns, as source,target,_,time, or time=HEADER, or time=none",
    ),
    new Option("--header", "a table's first row names its columns"),
    new Option("--no-header", "a table's first row is data"),
    new Option("--list <column>", "this column's cells hold lists: of ends, or of nodes that are all tied"),
    new Option("--two-mode", "sources and targets are two kinds of node, even with equal ids"),
    new Option("--project <end>", "tie two nodes of this kind if they share one of the other").choices([
      "source",
      "target",
    ]),
    new Option("--directed", "edges point from source to target, where a file does not say"),
    new Option("--node-key <attribute>", "match nodes between snapshots by this, or by id"),
    new Option("--sheet <name>", "read only this sheet of a workbook"),
    new Option("--node-table <file>", "a table of nodes and their attributes"),
    new Option("--date-order <order>", "how to read 03/04/2020").choices(["dmy", "mdy", "ymd"]),
    new Option("--decimal <mark>", "how to read 1,234").choices(["point", "comma"]),
    new Option("--encoding <name>", "of files that are not Unicode (default: windows-1252)"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading:"));
  return command;
}

/** Returns what puts a note on standard error. A file's own text may be in it, and must not steer the terminal. */
export function speaker({ quiet }: InputFlags): Note {
  return (note) => quiet || process.stderr.write(`${note.replace(/\p{Cc}/gu, " ")}\n`);
}

/** Reads files, folders and `-` as one sequence, and says on standard error what was read. */
export async function readInputs(paths: readonly string[], flags: InputFlags = {}): Promise<Snapshot[]> {
  if (flags.git === undefined) return (await readSides([paths], flags))[0];
  if (paths.length > 1)
    throw new InputError(`--git reads the versions of one file, and there are ${paths.length}`);
  const say = speaker(flags);
  const { readHistory } = await import("./history.ts");
  return told(await readHistory(paths[0], flags.git, await optionsOf(flags), say), flags);
}

/** Reads each path as a sequence of its own, and all by one plan, as the two sides of a diff must be. */
export function readInputsApart(paths: readonly string[], flags: InputFlags = {}): Promise<Snapshot[][]> {
  return readSides(
    paths.map((path) => [path]),
    flags,
  );
}

async function readSides(sides: (readonly string[])[], flags: InputFlags): Promise<Snapshot[][]> {
  if (sides.flat().filter((path) => path === "-").length > 1)
    throw new InputError("standard input (-) can be read only once");
  const reader = new SequenceReader(await optionsOf(flags));
  const readings: FileReading[][] = [];
  for (const paths of sides) {
    const files: InputFile[] = [];
    for (const path of paths.flatMap((given) => filesAt(given, speaker(flags)))) files.push(await load(path));
    readings.push(await reader.readAll(files));
  }
  return (await reader.joinApart(readings)).map((result) => told(result, flags));
}

async function optionsOf(flags: InputFlags): Promise<ReadOptions> {
  return { ...flags, nodeTable: flags.nodeTable === undefined ? undefined : await load(flags.nodeTable) };
}

function told({ snapshots, notes }: ReadResult, flags: InputFlags): Snapshot[] {
  const say = speaker(flags);
  notes.forEach(say);
  if (
    flags.start &&
    !snapshots.some(({ nodeAttributes = {} }) => Object.values(nodeAttributes).some(placeOf))
  )
    say("--start has no effect, since no node has an x and a y, or a latitude and a longitude.");
  return snapshots;
}

/**
 * For graphs that were read apart: matches their nodes by name where made-up ids disagree, as `readInputs` does
 * among its own. `drawn` is a layout that they go on from. --node-key has had its effect in reading.
 */
export async function matchByName(
  snapshots: Snapshot[],
  flags: InputFlags,
  drawn?: Layout,
): Promise<Snapshot[]> {
  if (flags.nodeKey !== undefined || !snapshots.some(({ nodeAttributes }) => nodeAttributes))
    return snapshots;
  const last = drawn?.snapshots.at(-1);
  const { identifyNodes } = await import("../io/identity.ts");
  return identifyNodes(
    snapshots,
    undefined,
    speaker(flags),
    last && { ...last, nodes: Object.keys(last.positions) },
  );
}

let earlier: { path: string; layout: Layout } | undefined;

/** The layout that --from names, read once however many ask. Unlike an input it may be written over, which extends it. */
export async function readLayoutFile(path: string): Promise<Layout> {
  if (earlier?.path === path) return earlier.layout;
  const bytes = await bytesAt(path, path);
  try {
    earlier = { path, layout: await parseLayout(bytes) };
    return earlier.layout;
  } catch (error) {
    throw located(path, error);
  }
}

/** The path itself, or the data files of a folder in natural order: 2 before 10. */
function filesAt(path: string, say: (note: string) => unknown): string[] {
  try {
    if (path === "-" || !statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => !name.startsWith("."));
    names.sort().sort(new Intl.Collator("en", { numeric: true }).compare);
    const isData = (name: string): boolean => !NOT_DATA.test(name) && statSync(join(path, name)).isFile();
    const others = names.filter((name) => !isData(name));
    if (others.length === names.length) throw new InputError(`${path}: the folder has no files to read`);
    if (others.length > 0)
      say(`${path}: skipped ${counted(others.length, "item")}, such as ${others[0]}, as not data.`);
    return names.filter(isData).map((name) => join(path, name));
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function load(path: string): Promise<InputFile> {
  const name = path === "-" ? "standard input" : path;
  const data = await bytesAt(path, name);
  claim("input", path);
  return { name, data };
}

async function bytesAt(path: string, name: string): Promise<Uint8Array> {
  try {
    const stats = path === "-" ? undefined : statSync(path);
    if (stats?.isFile() && stats.size <= LIMITS.bytes[0]) return readFileSync(path);
    // A pipe has no size to check beforehand, and only its start tells whether a file may be this long.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stats ? createReadStream(path, { highWaterMark: 2 ** 22 }) : process.stdin) {
      size += (chunk as Buffer).length;
      chunks.push(chunk as Buffer);
      checkLimit(startsLayout(chunks[0]) ? "layout" : "bytes", Math.max(size, stats?.size ?? 0));
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError(name, located(name, error));
  }
}
