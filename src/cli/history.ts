// --git: the versions of one file as the snapshots. Git runs without a shell, and is only asked for what it has stored.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { InputError, quote } from "../graph/errors.ts";
import { counted } from "../graph/words.ts";
import { checkLimit, LIMITS } from "../io/limits.ts";
import { isNodeTable, type Note } from "../io/reader.ts";
import { SequenceReader, type FileReading } from "../io/sequence.ts";
import { within } from "../io/text.ts";
import type { ReadOptions, ReadResult } from "../io/types.ts";
import { claim } from "./files.ts";

interface Version {
  commit: string;
  date: string;
  tag: string | undefined;
  subject: string;
  /** The file's name then, and its content's hash, which is all zeros where the commit deletes it. */
  path: string;
  blob: string;
}

const MOST_SUBJECT = 40;

function git(folder: string, args: string[]): Buffer {
  const { stdout, stderr, status, error } = spawnSync("git", ["--literal-pathspecs", "-C", folder, ...args], {
    env: { ...process.env, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" },
    maxBuffer: LIMITS.bytes[0],
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === "ENOBUFS") checkLimit("bytes", Infinity);
  if (error)
    throw new InputError(
      `--git needs git, which ${code === "ENOENT" ? "is not installed" : `did not run: ${error.message}`}`,
    );
  if (status === 0) return stdout;
  const cause = stderr
    .toString()
    .trim()
    .split("\n")[0]
    .replace(/^(fatal|error): /, "");
  if (cause.startsWith("not a git repository"))
    throw new InputError("it is not in a git repository, which --git needs");
  throw new InputError(`git says: ${cause}`);
}

/** Oldest first, along first parents: with side branches mixed in by date, changes would seem to come and go. */
function versionsOf(folder: string, name: string, range: string): Version[] {
  const format = "--format=%x00%h%x00%cs%x00%D%x00%s";
  const options = [
    "--follow",
    "--first-parent",
    "-m",
    "--root",
    "--raw",
    "--no-abbrev",
    "-z",
    "--no-color",
    "--no-show-signature",
    "--decorate=short",
    "--encoding=UTF-8",
  ];
  const log = git(folder, ["log", format, ...options, "--end-of-options", range, "--", name]).toString();
  const entry =
    /\0(\w+)\0([\d-]+)\0([^\0]*)\0([^\0]*)\0\n?:\d+ \d+ \w+ (\w+) (?:[RC]\d*\0[^\0]*|\w+)\0([^\0]*)/g;
  const versions = Array.from(log.matchAll(entry), ([, commit, date, names, subject, blob, path]) => {
    return {
      commit: commit.slice(0, 7),
      date,
      tag: /(?:^|, )tag: ([^,]+)/.exec(names)?.[1],
      subject,
      blob,
      path,
    };
  }).reverse();
  // A rename alone is no new version.
  return versions.filter(({ blob }, v) => blob !== versions[v - 1]?.blob);
}

/** `count` of them at even steps, with the last always and the first if there is room. */
function thinned<T>(items: T[], count = Infinity): T[] {
  if (items.length <= count) return items;
  if (count === 1) return items.slice(-1);
  return Array.from({ length: count }, (_, i) => items[Math.round((i * (items.length - 1)) / (count - 1))]);
}

/** The tag; or the date, with the subject where a day has several, and the commit where even that is not enough. */
function labelsOf(versions: Version[]): string[] {
  const told = (labels: string[], more: (version: Version) => string): string[] => {
    const counts = new Map<string, number>();
    for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
    return labels.map((label, v) =>
      counts.get(label)! > 1 ? `${label} ${more(versions[v])}`.trim() : label,
    );
  };
  const short = ({ subject }: Version): string => {
    const letters = [...subject];
    return letters.length > MOST_SUBJECT ? `${letters.slice(0, MOST_SUBJECT - 1).join("")}…` : subject;
  };
  return told(
    told(
      versions.map(({ tag, date }) => tag ?? date),
      short,
    ),
    ({ commit }) => commit,
  );
}

/** Reads the committed versions of `path`. `snapshots` among the options thins them. */
export async function readHistory(
  path: string,
  range: string | true,
  options: ReadOptions,
  say: Note,
): Promise<ReadResult> {
  if (path === "-" || statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${path}: --git needs one file, whose versions are the snapshots`);
  claim("input", path);
  const file = existsSync(path) ? realpathSync(path) : path;
  const folder = dirname(file);
  let versions = within(path, () => versionsOf(folder, basename(file), range === true ? "HEAD" : range));
  if (versions.length === 0)
    throw new InputError(`${path}: no commit${range === true ? "" : ` in ${range}`} changes this file`);
  const total = versions.length;
  checkLimit("snapshots", Math.min(total, options.snapshots ?? total), "thin the history with --snapshots");
  if (options.snapshots !== undefined && (options.window ?? options.step) !== undefined)
    throw new InputError("--snapshots cannot be used with --window or --step");

  const reader = new SequenceReader({ ...options, snapshots: undefined });
  const readings = new Map<Version, FileReading>();
  const read = async (version: Version): Promise<void> => {
    try {
      if (/^0+$/.test(version.blob)) throw new InputError("it deletes the file");
      const data = git(folder, ["cat-file", "blob", version.blob]);
      readings.set(version, await reader.read({ name: version.path, data }, true));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      say(`Skipped ${version.commit} of ${version.date}, ${quote(version.subject)}: ${error.message}`);
      versions = versions.filter((other) => other !== version);
    }
  };
  // When one is skipped the choice is made anew, so that there are still as many as were asked for.
  for (
    let unread;
    (unread = thinned(versions, options.snapshots).filter((version) => !readings.has(version))).length > 0;
  )
    for (const version of unread) await read(version);
  if (versions.length === 0)
    throw new InputError(`${path}: none of its ${counted(total, "version")} can be read`);

  const chosen = thinned(versions, options.snapshots);
  const files = labelsOf(chosen).map((label, v) => {
    const reading = readings.get(chosen[v])!;
    const graphs = reading.parts.filter((part) => !isNodeTable(part));
    graphs.forEach((part, t) => (part.label = graphs.length > 1 ? `${label} ${part.label ?? t + 1}` : label));
    return reading;
  });
  say(
    `Took ${chosen.length} of ${counted(total, "version")} of ${path} from git, ${chosen[0].date} to ${chosen.at(-1)!.date}.`,
  );
  return reader.join(files.map((reading) => ({ ...reading, name: path })));
}
