// The two graphs of a diff: two files, two versions of one in git, or two snapshots of one.
import { statSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../../graph/errors.ts";
import { pickSnapshots } from "../../graph/pick.ts";
import type { Snapshot } from "../../graph/types.ts";
import { type FileReading, SequenceReader } from "../../io/sequence.ts";
import { type InputFlags, load, matchByName, readInputs, readInputsApart, speaker } from "../input.ts";

export type PairFlags = InputFlags & { between?: string };

export async function readPair(paths: string[], flags: PairFlags): Promise<Snapshot[]> {
  const read = flags.git !== undefined ? readVersions : flags.between !== undefined ? readBetween : readFiles;
  return matchByName(await read(paths, flags), flags);
}

async function readFiles(paths: string[], flags: PairFlags): Promise<Snapshot[]> {
  if (paths.length === 0) throw new InputError("diff needs two graphs, or --git and one file");
  if (paths.length === 1)
    throw new InputError(
      "diff needs a second graph, or --between to compare two snapshots of this one, or --git to compare it with its last commit",
    );
  const names = paths.map((path) => (isNull(path) || isEmpty(path) ? undefined : path));
  const sequences = await readInputsApart(
    names.filter((name) => name !== undefined),
    flags,
  );
  return pairOf(labelsOf(paths), names, sequences);
}

async function readVersions(paths: string[], flags: PairFlags): Promise<Snapshot[]> {
  const revision = typeof flags.git === "string" ? flags.git : undefined;
  // In "--git FILE", the file has been taken for the revision.
  const [range = "HEAD", path] = paths.length === 0 ? [undefined, revision] : [revision, paths[0]];
  if (flags.between !== undefined) throw new InputError("--between cannot be used with --git");
  if (path === undefined || paths.length > 1)
    throw new InputError("--git compares two versions of one file, as in: simmatch diff --git main deps.dot");
  const sides = await (await import("../git/revisions.ts")).versionsIn(range, path);
  const say = speaker(flags);
  const nodeTable = flags.nodeTable === undefined ? undefined : await load(flags.nodeTable);
  const reader = new SequenceReader({ ...flags, nodeTable });
  const readings: FileReading[][] = [];
  for (const { label, file } of sides) {
    if (file) readings.push([await reader.read(file, true)]);
    else say(`There is no ${label}, so that side is empty.`);
  }
  const results = await reader.joinApart(readings);
  for (const { notes } of results) notes.forEach(say);
  const sequences = results.map(({ snapshots }) => snapshots);
  return pairOf(
    sides.map(({ label }) => label),
    sides.map(({ file }) => file?.name),
    sequences,
  );
}

/** A side without the name of a file is empty. The others have the `sequences`, in order. */
function pairOf(labels: string[], names: (string | undefined)[], sequences: Snapshot[][]): Snapshot[] {
  const unused = [...sequences];
  return labels.map((label, t) => {
    if (names[t] === undefined) return { label, edges: [] };
    const snapshots = unused.shift()!;
    if (snapshots.length === 1) return { ...snapshots[0], label };
    throw new InputError(
      `${names[t]}: it holds ${snapshots.length} snapshots, and diff compares two; choose them with --between, or draw them all with simmatch layout`,
    );
  });
}

async function readBetween(paths: string[], flags: PairFlags): Promise<Snapshot[]> {
  if (paths.length !== 1)
    throw new InputError("--between compares two snapshots of one input; give only one");
  const snapshots = await readInputs(paths, flags);
  const labels = snapshots.map(({ label }) => label);
  const times = pickSnapshots("--between", labels, flags.between!);
  if (times.length !== 2) throw new InputError("--between: it takes two snapshots, as in OLD,NEW");
  return times.map((t) => snapshots[t]);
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
