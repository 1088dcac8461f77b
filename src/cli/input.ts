// The flags that say how to read input, and the reading of files, folders and standard input.
import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Option, type Command } from "commander";
import { InputError } from "../graph/errors.ts";
import type { Snapshot } from "../graph/types.ts";
import { checkLimit } from "../io/limits.ts";
import { counted, within } from "../io/text.ts";
import type { InputFile, ReadOptions } from "../io/types.ts";
import { claim, fileError } from "./files.ts";
import { integerIn } from "./values.ts";

/** `quiet` is not declared here; a command that has it keeps the notes off standard error. */
export type InputFlags = Omit<ReadOptions, "nodeTable"> & { nodeTable?: string; quiet?: boolean };

/** What lies beside the data in a folder: its description, scripts, pictures and backups. */
const NOT_DATA =
  /^(readme|licen[cs]e|meta\.|thumbs\.db|desktop\.ini|~\$)|\.(md|pdf|png|jpe?g|gif|svg|html|py|r|sh|ipynb|bak)$|~$/i;

export function addInputOptions(command: Command): Command {
  const options = [
    new Option("--window <length>", "length of a snapshot: a number, or as in 6h, 1d, 2w, 1mo, 1y"),
    new Option("--step <length>", "from one window's start to the next (default: the window)"),
    new Option("--snapshots <n>", "cut time into this many equal windows").argParser(integerIn(1)),
    new Option("--cumulative", "each snapshot also holds everything before it"),
    new Option("--columns <list>", "a table's columns, as source,target,_,time or as time=HEADER"),
    new Option("--header", "a table's first row names its columns"),
    new Option("--no-header", "a table's first row is data"),
    new Option("--directed", "a table's edges point from source to target"),
    new Option("--node-table <file>", "a table of nodes and their attributes"),
    new Option("--date-order <order>", "how to read 03/04/2020").choices(["dmy", "mdy", "ymd"]),
    new Option("--decimal <mark>", "how to read 1,234").choices(["point", "comma"]),
    new Option("--encoding <name>", "of files that are not Unicode (default: windows-1252)"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading:"));
  return command;
}

/** Reads files, folders and `-` as one sequence, and says on standard error what was read. */
export async function readInputs(paths: readonly string[], flags: InputFlags = {}): Promise<Snapshot[]> {
  // A file's own text may be in a note, and must not steer the terminal.
  const say = (note: string): unknown =>
    flags.quiet || process.stderr.write(`${note.replace(/\p{Cc}/gu, " ")}\n`);
  if (paths.filter((path) => path === "-").length > 1)
    throw new InputError("standard input (-) can be read only once");
  const { readSequence } = await import("../io/sequence.ts");
  const files: InputFile[] = [];
  for (const path of paths.flatMap((given) => filesAt(given, say))) files.push(await load(path));
  const nodeTable = flags.nodeTable === undefined ? undefined : await load(flags.nodeTable);
  const { snapshots, notes } = await readSequence(files, { ...flags, nodeTable });
  notes.forEach(say);
  return snapshots;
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

async function load(path: string): Promise<InputFile> {
  const name = path === "-" ? "standard input" : path;
  const checkSize = (size: number): void => within(name, () => checkLimit("bytes", size));
  try {
    claim("input", path);
    const stats = path === "-" ? undefined : statSync(path);
    if (stats?.isFile()) {
      checkSize(stats.size);
      return { name, data: readFileSync(path) };
    }
    // A pipe has no size to check beforehand.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stats ? createReadStream(path) : process.stdin) {
      checkSize((size += (chunk as Buffer).length));
      chunks.push(chunk as Buffer);
    }
    return { name, data: Buffer.concat(chunks) };
  } catch (error) {
    throw fileError(name, error);
  }
}
