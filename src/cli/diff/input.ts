// The two graphs of a diff: two files, or two snapshots of one.
import { statSync } from "node:fs";
import { basename } from "node:path";
import { InputError, quote } from "../../graph/errors.ts";
import type { Snapshot } from "../../graph/types.ts";
import { type InputFlags, matchByName, readInputs } from "../input.ts";

export async function readPair(
  paths: string[],
  flags: InputFlags & { between?: string },
): Promise<Snapshot[]> {
  if (flags.between !== undefined) {
    if (paths.length > 1)
      throw new InputError("--between compares two snapshots of one input; give only one");
    return between(await readInputs(paths, flags), flags.between);
  }
  if (paths.length < 2)
    throw new InputError("diff needs a second graph, or --between to compare two snapshots of this one");
  if (paths.every((path) => path === "-")) throw new InputError("standard input (-) can be read only once");
  const labels = labelsOf(paths);
  const pair: Snapshot[] = [];
  for (const [t, path] of paths.entries()) pair.push({ ...(await readGraph(path, flags)), label: labels[t] });
  return matchByName(pair, flags);
}

/** Labels may hold commas, so each comma is tried. A number that is no label counts from 1. */
function between(snapshots: Snapshot[], text: string): Snapshot[] {
  const find = (name: string): Snapshot | undefined => {
    const named = snapshots.filter(({ label }) => label === name || label === name.trim());
    if (named.length <= 1) return named[0] ?? snapshots[Number(name) - 1];
    throw new InputError(
      `--between: ${named.length} snapshots are labelled ${quote(name)}; give its number, from 1`,
    );
  };
  const splits = Array.from(text.matchAll(/,/g), ({ index }) => [
    text.slice(0, index),
    text.slice(index + 1),
  ]);
  const pair = splits.map((names) => names.map(find)).find((found) => found.every(Boolean));
  if (pair) return pair as Snapshot[];
  const labels = snapshots.map(({ label }) => quote(label));
  if (labels.length > 10) labels.splice(5, labels.length - 8, "…");
  const fault =
    splits.length === 1
      ? `no snapshot is ${quote(splits[0].find((name) => !find(name)))}`
      : "it takes two snapshots, as in OLD,NEW";
  throw new InputError(
    `--between: ${fault}; give numbers from 1 to ${snapshots.length}, or the labels ${labels.join(", ")}`,
  );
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
    `${path}: it holds ${snapshots.length} snapshots, and diff compares two; choose them with --between, or draw them all with simmatch layout`,
  );
}
