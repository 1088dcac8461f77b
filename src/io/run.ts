// The files of one run. Each is read alone, and read again where the others show that it must be read otherwise:
// by the plan of a longer table, or as the nodes of their edges.
import { InputError } from "../graph/errors.ts";
import { Agreement, type Voter } from "./agreement.ts";
import { baseName, checkFile, readFile } from "./file.ts";
import { checkMemory, graphCost } from "./memory.ts";
import type { Join } from "./node-key.ts";
import type { Plan, Table } from "./read/table/types.ts";
import { isNodeTable, isTimeline, type Part, type Reading, type Source } from "./reader.ts";
import { located } from "./text.ts";
import type { InputFile, ReadOptions } from "./types.ts";

/** A file that has been read, and what there is to say of it. */
export interface FileReading extends Reading {
  name: string;
  remarks: string[];
  task: Task;
}

interface Task {
  file: InputFile;
  /** Among several files, such as one a day, an empty one is an empty snapshot. */
  mayBeEmpty: boolean;
  ofNodes?: boolean;
  key?: Join;
}

/** What is kept of a file's last reading. */
interface Attempt {
  voter: Voter;
  /** The memory that its graphs will need. */
  cost: number;
  error?: InputError;
  /** Its only table, if that has or may have a row for each node. */
  candidate?: Shown;
  /** What its header calls the two ends. */
  kinds?: string[];
}

interface Shown {
  table: Table;
  plan?: Plan;
}

export class Run {
  private readonly options: ReadOptions;
  private readonly agreement = new Agreement();
  private readonly attempts = new Map<Task, Attempt>();
  /** One for each header, so that hundreds of like files do not each keep their first rows. */
  private readonly candidates = new Map<string, Shown>();
  private used = 0;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  /** If `isPatient`, an error that other files may yet remove waits until `settle`. */
  async read(task: Task, isPatient = false): Promise<FileReading> {
    const { file, mayBeEmpty, ofNodes, key } = task;
    checkFile(file);
    const options = key?.header ? { ...this.options, header: true } : this.options;
    const attempt: Attempt = { voter: this.agreement.voter(), cost: 0 };
    this.used -= this.attempts.get(task)?.cost ?? 0;
    this.attempts.set(task, attempt);
    const remarks: string[] = [];
    const shown = new Map<Table, Plan | undefined>();
    const context: Omit<Source, "name" | "text"> = {
      options,
      ofNodes,
      key,
      agree: attempt.voter.agree,
      note: (message) => remarks.push(message),
      inspect: (table, plan) => shown.set(table, plan),
    };
    try {
      const reading = await readFile(file, context, this.used).finally(() =>
        this.remember(attempt, task, shown),
      );
      if (!reading && !mayBeEmpty) throw new InputError("the file is empty");
      const { description = "an empty snapshot, since it is empty", parts = [{ edges: [] }] } = reading ?? {};
      if (options.directed) parts.forEach(direct);
      // A timeline is counted when it is cut. Much in a large layout is shared between its snapshots.
      for (const part of parts)
        attempt.cost += isTimeline(part) ? 0 : graphCost(part, reading?.isOwn ? 1 : 2);
      checkMemory((this.used += attempt.cost));
      return { ...reading, name: file.name, description, parts, remarks, task };
    } catch (thrown) {
      const error = located(file.name, thrown);
      if (!(isPatient && shown.size > 0 && error instanceof InputError)) throw error;
      attempt.error = error;
      return { name: file.name, description: "", parts: [], remarks, task };
    }
  }

  /** Reads again, in place, each file that the others have overruled. The files in `graphs` cannot be nodes. */
  async settle(files: FileReading[], graphs: FileReading[]): Promise<void> {
    const attemptOf = ({ task }: FileReading): Attempt => this.attempts.get(task)!;
    const candidates = new Set(files.flatMap((file) => attemptOf(file).candidate ?? []));
    for (const file of graphs) candidates.delete(attemptOf(file).candidate!);
    // Nodes are more often given after their edges than before them, and more often with a header.
    const isHeaded = ({ table }: Shown): number => +(table.header !== undefined);
    for (const candidate of [...candidates].reverse().sort((a, b) => isHeaded(b) - isHeaded(a))) {
      const like = files.filter((file) => attemptOf(file).candidate === candidate);
      const others = files.filter((file) => attemptOf(file).candidate !== candidate);
      const key = await this.keyOf(candidate, like[0].name, others);
      // A table that starts with one of the nodes has no header, and so is read plainly.
      for (const file of key && key.header !== false ? like : []) await this.readAgain(file, key);
    }
    for (const file of files)
      if (attemptOf(file).voter.isOutvoted()) await this.readAgain(file, file.task.key);
    const failed = files.map(attemptOf).find(({ error }) => error);
    if (failed) throw failed.error;
  }

  /** What to call the sources and the targets, where they are two kinds of node. */
  kindsOf(files: FileReading[]): string[] {
    return files.map(({ task }) => this.attempts.get(task)!.kinds).find(Boolean) ?? ["source", "target"];
  }

  private async readAgain(file: FileReading, key: Join | undefined): Promise<void> {
    const { description, parts, remarks } = await this.read(Object.assign(file.task, { key }), true);
    // The caller may have labelled them.
    parts.forEach((part, p) => (part.label = file.parts[p]?.label ?? part.label));
    Object.assign(file, { description, parts, remarks });
  }

  private async keyOf(
    { table, plan }: Shown,
    name: string,
    others: FileReading[],
  ): Promise<Join | undefined> {
    const graphs = others.flatMap(({ parts }) => parts.filter((part) => !isNodeTable(part)));
    if (graphs.length === 0) return undefined;
    const { findKey } = await import("./node-key.ts");
    return findKey(table, plan, graphs, { kinds: this.kindsOf(others), name: baseName(name) });
  }

  private remember(attempt: Attempt, { file, key }: Task, shown: Map<Table, Plan | undefined>): void {
    for (const [table, plan] of shown) {
      const { header } = table;
      const id = plan?.roles.id;
      attempt.kinds ??= plan?.kinds;
      const mayBeNodes = id !== undefined || !plan || plan.guessed;
      if (shown.size > 1 || key || !mayBeNodes) continue;
      const likeness =
        id === undefined ? (header?.join() ?? `${table.columns.length}`) : `${file.name} ${header?.join()}`;
      if (!this.candidates.has(likeness)) this.candidates.set(likeness, { table, plan });
      attempt.candidate = this.candidates.get(likeness);
    }
  }
}

/** Gives a direction to the edges of a graph in which none has one. A table has seen to that, row by row. */
function direct(part: Part): void {
  if (!isTimeline(part)) part.directed ??= true;
  else if (!part.mergesRows) part.direct();
}
