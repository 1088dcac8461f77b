// The two graphs of a diff: two files, two versions of one in git, or two snapshots of one.
import { statSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../../graph/errors.ts";
import { pickSnapshots } from "../../graph/pick.ts";
import type { Snapshot } from "../../graph/types.ts";
import { SequenceReader } from "../../io/sequence.ts";
import { type InputFlags, load, matchByName, readInputs, speaker } from "../input.ts";

export type PairFlags = InputFlags & { between?: string };

export async function readPair(paths: string[], flags: PairFlags): Promise<Snapshot[]> {
  if (flags.git !== undefined) return matchByName(await readVersions(paths, flags.git, flags), flags);
  if (paths.length === 0) throw new InputError("diff needs two graphs, or --git and one file");
  if (flags.between !== undefined) {
    if (paths.length > 1)
      throw new InputError("--between compares two snapshots of one input; give only one");
    return matchByName(between(await readInputs(paths, flags), flags.between), flags);
  }
  if (paths.length < 2)
    throw new InputError(
      "diff needs a second graph, or --between to compare two snapshots of this one, or --git to compare it with its last commit",
    );
  if (paths.every((path) => path === "-")) throw new InputError("standard input (-) can be read only once");
  const labels = labelsOf(paths);
  const pair: Snapshot[] = [];
  for (const [t, path] of paths.entries()) pair.push({ ...(await readGraph(path, flags)), label: labels[t] });
  return matchByName(pair, flags);
}

async function readVersions(paths: string[], git: string | true, flags: PairFlags): Promise<Snapshot[]> {
  if (flags.between !== undefined) throw new InputError("--between cannot be used with --git");
  if (paths.length > 1 || (paths.length === 0 && git === true))
    throw new InputError("--git compares two versions of one file, as in: simmatch diff --git main deps.dot");
  // In "--git FILE", the file has been taken for the revision.
  const [range, path] = paths.length === 0 ? ["HEAD", String(git)] : [git === true ? "HEAD" : git, paths[0]];
  const sides = await (await import("../git/revisions.ts")).versionsIn(range, path);
  const say = speaker(flags);
  const nodeTable = flags.nodeTable === undefined ? undefined : await load(flags.nodeTable);
  const reader = new SequenceReader({ ...flags, nodeTable });
  // Both are read before either is joined, so that one plan serves both.
  const readings = [];
  for (const { file } of sides) readings.push(file && (await reader.read(file, true)));
  const pair: Snapshot[] = [];
  for (const [t, reading] of readings.entries()) {
    const { label } = sides[t];
    if (!reading) {
      say(`There is no ${label}, so that side is empty.`);
      pair.push({ label, edges: [] });
      continue;
    }
    const { snapshots, notes } = await reader.join([reading]);
    notes.forEach(say);
    pair.push({ ...onlyOne(snapshots, reading.name), label });
  }
  return pair;
}

function between(snapshots: Snapshot[], text: string): Snapshot[] {
  const times = pickSnapshots(
    "--between",
    snapshots.map(({ label }) => label),
    text,
  );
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

async function readGraph(path: string, flags: InputFlags): Promise<Snapshot> {
  if (isNull(path) || isEmpty(path)) return { label: "", edges: [] };
  return onlyOne(await readInputs([path], flags), path);
}

function onlyOne(snapshots: Snapshot[], path: string): Snapshot {
  if (snapshots.length === 1) return snapshots[0];
  throw new InputError(
    `${path}: it holds ${snapshots.length} snapshots, and diff compares two; choose them with --between, or draw them all with simmatch layout`,
  );
}
