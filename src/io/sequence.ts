// Files to a sequence: read each, then put the graphs in a row.
import { edgeCount, makePlain } from "../graph/compact.ts";
import { InputError } from "../graph/errors.ts";
import type { Snapshot } from "../graph/types.ts";
import { counted, grouped } from "../graph/words.ts";
import { baseName, checkFile, readFile } from "./file.ts";
import { checkLimit } from "./limits.ts";
import { checkMemory, graphCost } from "./memory.ts";
import { checkOptions, setsWindows } from "./options.ts";
import { isNodeTable, isTimeline, type Part, type Reading } from "./reader.ts";
import { allDiffer, located } from "./text.ts";
import type { InputFile, ReadOptions, ReadResult } from "./types.ts";

const stem = (path: string): string => baseName(path).replace(/(?<=.)\.[a-z]\w{0,7}$/i, "");

/** A file that has been read, and what there is to say of it. */
export interface FileReading extends Reading {
  name: string;
  remarks: string[];
}

/**
 * Reads files as one sequence: a snapshot for each graph, in the order given, or windows cut from the times
 * in them. Throws an `InputError` that names the file, the line and the cause.
 */
export async function readSequence(
  files: readonly InputFile[],
  options: ReadOptions = {},
): Promise<ReadResult> {
  const result = await readCompactSequence(files, options);
  result.snapshots.forEach(makePlain);
  return result;
}

/** Like `readSequence`, but the edges of a sequence file stay compact until they are read. */
export async function readCompactSequence(
  files: readonly InputFile[],
  options: ReadOptions,
): Promise<ReadResult> {
  const reader = new SequenceReader(options);
  if (!Array.isArray(files) || files.length === 0) throw new InputError("there are no files to read");
  const readings: FileReading[] = [];
  for (const file of files) readings.push(await reader.read(file, files.length > 1));
  return reader.join(readings);
}

/** The two halves of `readSequence`, for a caller that chooses among the files after reading them. */
export class SequenceReader {
  private readonly options: ReadOptions;
  /** The memory that the graphs so far will need. */
  private used = 0;

  constructor(options: ReadOptions) {
    checkOptions(options);
    this.options = options;
  }

  /** Among several files, such as one a day, an empty one is an empty snapshot. */
  async read(file: InputFile, mayBeEmpty: boolean, ofNodes = false): Promise<FileReading> {
    checkFile(file);
    const { options } = this;
    const remarks: string[] = [];
    try {
      const reading = await readFile(
        file,
        { options, ofNodes, note: (message) => remarks.push(message) },
        this.used,
      );
      if (!reading && !mayBeEmpty) throw new InputError("the file is empty");
      const { description = "an empty snapshot, since it is empty", parts = [{ edges: [] }] } = reading ?? {};
      if (options.directed) parts.forEach(direct);
      // A timeline is counted when it is cut. Much in a large layout is shared between its snapshots.
      for (const part of parts) this.used += isTimeline(part) ? 0 : graphCost(part, reading?.isOwn ? 1 : 2);
      checkMemory(this.used);
      return { ...reading, name: file.name, description, parts, remarks };
    } catch (error) {
      throw located(file.name, error);
    }
  }

  async join(files: FileReading[]): Promise<ReadResult> {
    const { options } = this;
    labelParts(files);
    const all = options.nodeTable ? [...files, await this.read(options.nodeTable, false, true)] : files;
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
      return { snapshots, notes: [...notes, checkedSize(snapshots)] };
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

/** Gives a direction to the edges of a graph in which none has one. A table has seen to that, row by row. */
function direct(part: Part): void {
  if (!isTimeline(part)) part.directed ??= true;
  else if (!part.mergesRows) part.direct();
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
