// Files to a sequence: read each, then put the graphs in a row.
import { edgeCount, makePlain } from "../graph/compact.ts";
import { InputError } from "../graph/errors.ts";
import type { Snapshot } from "../graph/types.ts";
import { counted, grouped } from "../graph/words.ts";
import { baseName } from "./file.ts";
import { checkLimit } from "./limits.ts";
import { checkOptions, setsWindows, splitsKinds } from "./options.ts";
import { isNodeTable, isTimeline, type Part } from "./reader.ts";
import { Run, type FileReading } from "./run.ts";
import { allDiffer, located } from "./text.ts";
import type { InputFile, ReadOptions, ReadResult } from "./types.ts";

const stem = (path: string): string => baseName(path).replace(/(?<=.)\.[a-z]\w{0,7}$/i, "");

export type { FileReading };

/**
 * Reads files as one sequence: a snapshot for each graph, in the order given, or windows cut from the times
 * in them. Throws an `InputError` that names the file, the line and the cause.
 */
export async function readSequence(
  files: readonly InputFile[],
  options: ReadOptions = {},
): Promise<ReadResult> {
  const reader = new SequenceReader(options);
  const result = await reader.join(await reader.readAll(files));
  result.snapshots.forEach(makePlain);
  return result;
}

/**
 * The two halves of `readSequence`, for a caller that chooses among the files after reading them. The edges of a
 * sequence file stay compact until they are read.
 */
export class SequenceReader {
  private readonly options: ReadOptions;
  private readonly run: Run;

  constructor(options: ReadOptions) {
    checkOptions(options);
    this.options = options;
    this.run = new Run(options);
  }

  /** Among several files, such as one a day, an empty one is an empty snapshot. */
  read(file: InputFile, mayBeEmpty: boolean): Promise<FileReading> {
    return this.run.read({ file, mayBeEmpty });
  }

  /** Unlike `read`, this leaves a table's error to `join`, since the other files may remove its cause. */
  async readAll(files: readonly InputFile[]): Promise<FileReading[]> {
    if (!Array.isArray(files) || files.length === 0) throw new InputError("there are no files to read");
    const mayBeEmpty = files.length > 1;
    const readings: FileReading[] = [];
    for (const file of files) readings.push(await this.run.read({ file, mayBeEmpty }, true));
    return readings;
  }

  async join(files: FileReading[]): Promise<ReadResult> {
    return (await this.joinApart([files]))[0];
  }

  /** A sequence for each of the `sides`, all read by one plan, as those of a diff must be. */
  async joinApart(sides: FileReading[][]): Promise<ReadResult[]> {
    const { options, run } = this;
    const files = sides.flat();
    const file = options.nodeTable;
    const tables = file ? [await run.read({ file, mayBeEmpty: false, ofNodes: true })] : [];
    await run.settle([...files, ...tables], sides.filter(({ length }) => length === 1).flat());
    const results: ReadResult[] = [];
    for (const side of sides) results.push(await this.arrange(side, tables));

    let snapshots = results.flatMap((result) => result.snapshots);
    const graphs = files.flatMap(({ parts }) => parts.filter((part) => !isNodeTable(part)));
    if (graphs.length > 1 && graphs.every((part) => isTimeline(part) && part.mergesRows))
      weighAlike(snapshots);
    if (splitsKinds(options)) {
      const { project, tellKinds } = await import("./two-mode.ts");
      const note = (message: string): unknown => results.at(-1)!.notes.push(message);
      snapshots = options.project
        ? project(snapshots, options.project === "source" ? 0 : 1, run.kindsOf(files), note)
        : tellKinds(snapshots, run.kindsOf(files), note);
    }
    return results.map(({ snapshots: { length }, notes }) => {
      const own = snapshots.splice(0, length);
      return { snapshots: own, notes: [...notes, checkedSize(own)] };
    });
  }

  private async arrange(files: FileReading[], tables: FileReading[]): Promise<ReadResult> {
    const { options } = this;
    labelParts(files);
    const all = [...files, ...tables];
    const parts = all.flatMap((file) => file.parts);
    const notes = [
      ...gathered(all, ({ description }) => [description]).map(
        ([names, what]) => `Read ${names} as ${what}.`,
      ),
      ...gathered(all, ({ remarks }) => remarks).map(([names, remark]) => `${names}: ${remark}`),
    ];
    const note = (message: string): unknown => notes.push(message);
    try {
      checkLimit("snapshots", parts.length);
      let identify = (snapshots: Snapshot[]): Snapshot[] => snapshots;
      if (options.nodeKey !== undefined || (!files.every(({ isOwn }) => isOwn) && mayDisagree(parts))) {
        const { identifyNodes } = await import("./identity.ts");
        identify = (snapshots) => identifyNodes(snapshots, options.nodeKey, note);
      }
      const snapshots =
        parts.some(isTimeline) || setsWindows(options) || options.cumulative || options.continuous
          ? (await import("./time/assemble.ts")).assemble(parts, options, note, identify)
          : identify(parts as Snapshot[]);
      return { snapshots, notes };
    } catch (error) {
      throw files.length === 1 ? located(files[0].name, error) : error;
    }
  }
}

/** Within one graph, however timed, ids are what they are. */
function mayDisagree(parts: Part[]): boolean {
  const graphs = parts.filter((part) => !isNodeTable(part));
  return (
    graphs.length > 1 &&
    graphs.some((part) =>
      isTimeline(part)
        ? part.nodeValues.length > 0 || part.nodeAttributes.some(Boolean)
        : part.nodeAttributes,
    )
  );
}

/** Where the rows of one table have weights or have merged, a row of another counts 1, lest all its edges seem changed. */
function weighAlike(snapshots: Snapshot[]): void {
  const isWeighed = ({ edgeAttributes }: Snapshot): boolean =>
    edgeAttributes?.some(({ weight }) => weight !== undefined) ?? false;
  const plain = snapshots.filter((snapshot) => !isWeighed(snapshot) && snapshot.edges.length > 0);
  const one = { weight: 1 };
  for (const snapshot of snapshots.some(isWeighed) ? plain : [])
    snapshot.edgeAttributes =
      snapshot.edgeAttributes?.map((own) => ({ ...own, ...one })) ?? snapshot.edges.map(() => one);
}

/** Each message with the files of which it is said, so that a folder of hundreds gets one line. */
function gathered(
  files: FileReading[],
  messagesOf: (file: FileReading) => string[],
): [names: string, message: string][] {
  const names = new Map<string, Set<string>>();
  for (const file of files)
    for (const message of messagesOf(file))
      names.set(message, (names.get(message) ?? new Set<string>()).add(file.name));
  return Array.from(names, ([message, [first, ...others]]) => [
    others.length === 0 ? first : `${first} and ${counted(others.length, "more file")}`,
    message,
  ]);
}

/** A file's only graph is named for the file, unless it has a label that tells it from the others. */
function labelParts(files: FileReading[]): void {
  const stems = files.map(({ name }) => stem(name));
  const names = allDiffer(stems) ? stems : files.map(({ name }) => name);
  const byFile = files.map(({ parts }) => parts.filter((part) => !isNodeTable(part)));
  const telling = allDiffer(byFile.flatMap((parts) => (parts.length === 1 ? (parts[0].label ?? []) : [])));
  byFile.forEach((parts, f) => {
    if (parts.length === 1 && (!telling || parts[0].label === undefined)) parts[0].label = names[f];
    parts.forEach((part, t) => (part.label ??= files.length > 1 ? `${names[f]} ${t + 1}` : String(t + 1)));
  });
}

/** Checks the sequence against the limits, and words its size. Nodes are not counted: that takes a pass. */
function checkedSize(snapshots: Snapshot[]): string {
  checkLimit("snapshots", snapshots.length);
  let edges = 0;
  let copies = 0;
  for (const snapshot of snapshots) {
    checkLimit("nodes", snapshot.nodes?.length ?? 0);
    checkLimit("copies", (copies += snapshot.nodes?.length ?? 0));
    checkLimit("edges", (edges += edgeCount(snapshot)));
  }
  const sizes = snapshots.map(edgeCount);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const size = `${least < most ? `${grouped(least)} to ` : ""}${counted(most, "edge")}`;
  return `${counted(snapshots.length, "snapshot")} of ${size}.`;
}
