// layout --git: the versions of one file as the snapshots.
import { InputError, quote } from "../graph/errors.ts";
import { counted } from "../graph/words.ts";
import { checkLimit } from "../io/limits.ts";
import { isNodeTable, type Note } from "../io/reader.ts";
import { SequenceReader, type FileReading } from "../io/sequence.ts";
import { within } from "../io/text.ts";
import type { ReadOptions, ReadResult } from "../io/types.ts";
import { claim } from "./files.ts";
import { contentOf, isShallow, locate, type Repository, SHALLOW } from "./git/repository.ts";
import { git } from "./git/run.ts";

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

/** With these, none of the user's settings changes which versions git lists, or how. */
const LOG = [
  ...["-c", "log.diffMerges=separate", "-c", "diff.renameLimit=0", "-c", "diff.orderFile=/dev/null"],
  ...["log", "--format=%x00%H%x00%cs%x00%D%x00%s", "--follow", "--first-parent", "-m", "--root"],
  ...["--raw", "--no-abbrev", "-z", "--no-color", "--no-show-signature", "--encoding=UTF-8"],
  ...["--decorate=short", "--decorate-refs=refs/tags/"],
];

/** Oldest first, along first parents: with side branches mixed in by date, changes would seem to come and go. */
function versionsOf(repository: Repository, name: string, range: string): Version[] {
  const log = git(repository, ...LOG, "--end-of-options", range, "--", name).toString();
  const entry =
    /\0(\w+)\0([\d-]+)\0([^\0]*)\0([^\0]*)\0\n?:\d+ \d+ \w+ (\w+) (?:[RC]\d*\0[^\0]*|\w+)\0([^\0]*)/g;
  const versions = Array.from(log.matchAll(entry), ([, commit, date, names, subject, blob, path]) => {
    return {
      commit,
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
    ({ commit }) => commit.slice(0, 7),
  );
}

/** Reads the committed versions of `path`. `snapshots` among the options thins them. */
export async function readHistory(
  path: string,
  range: string | true,
  options: ReadOptions,
  say: Note,
): Promise<ReadResult> {
  const { repository, name } = within(path, () => locate(path));
  claim("input", path);
  if (isShallow(repository)) say(`The history of ${path} may be cut: ${SHALLOW}.`);
  let versions = within(path, () => versionsOf(repository, name, range === true ? "HEAD" : range));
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
      const data = contentOf(repository, version.blob, version.commit);
      readings.set(version, await reader.read({ name: version.path, data }, true));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      say(
        `Skipped ${version.commit.slice(0, 7)} of ${version.date}, ${quote(version.subject)}: ${error.message}`,
      );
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
