// The command's dealings with files. Nothing that it reads is written over, and no file is left half written.
import {
  closeSync,
  fchmodSync,
  fstatSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../graph/errors.ts";

/** What a file holds. Text too long for one string comes in pieces. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "it is a loop of links",
  ENOSPC: "the disk is full",
};

/** Words a system error about `path` as one line. Other errors are returned as they are. */
export function fileError(path: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return code && syscall ? new InputError(`${path}: ${CAUSES[code] ?? message}`) : error;
}

const isStandard = (path: string | undefined): path is undefined | "-" => path === undefined || path === "-";

/** The names of the files in use, by device and inode, which links and other spellings of a path share. */
const used = { input: new Map<string, string>(), output: new Map<string, string>() };

/** Records what a file is for, and refuses one that is both input and output, whichever is said first. */
export function claim(use: "input" | "output", path: string): void {
  const stats = isStandard(path)
    ? fstatSync(use === "input" ? 0 : 1, { bigint: true })
    : statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size === 0n) return;
  const key = `${stats.dev} ${stats.ino} ${stats.birthtimeNs}`;
  used[use].set(key, isStandard(path) ? `standard ${use}` : path);
  const [input, output] = [used.input.get(key), used.output.get(key)];
  if (input === undefined || output === undefined) return;
  const which = input === output ? "an input" : `the same file as ${input}`;
  throw new InputError(`${output}: it is ${which}, and would be lost; give -o another name`);
}

/** Where writing to `path` goes. A device or pipe, such as /dev/stdout, has no temporary file. */
function destination(path: string): { target: string; temporary?: string; mode?: number } {
  claim("output", path);
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new InputError(`${path}: ${CAUSES.EISDIR}`);
  if (existing && !existing.isFile()) return { target: path };
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}.tmp`);
  return { target, temporary, mode: existing?.mode };
}

/** Refuses, before the work is done, a path that `writeResult` could not write. Only trying tells for sure. */
export function checkWritable(path: string | undefined): void {
  if (isStandard(path)) return claim("output", "-");
  if (path === "") throw new InputError("the name of the output file is empty");
  try {
    const { temporary } = destination(path);
    if (temporary === undefined) return;
    closeSync(openSync(temporary, "w"));
    rmSync(temporary);
  } catch (error) {
    throw fileError(path, error);
  }
}

function pieces(content: Content): Iterable<string | Uint8Array> {
  return typeof content === "string" || content instanceof Uint8Array ? [content] : content;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `work`, and removes `temporary` however that ends. A signal still ends the process, as itself. */
async function removingAfter(temporary: string, work: () => Promise<void>): Promise<void> {
  const tidy = (signal?: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    for (const name of SIGNALS) process.off(name, tidy);
    if (signal) process.kill(process.pid, signal);
  };
  for (const name of SIGNALS) process.on(name, tidy);
  try {
    await work();
  } finally {
    tidy();
  }
}

const COPIED_AT_ONCE = 2 ** 20;

function* piecesIn(file: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(COPIED_AT_ONCE);
  for (let at = 0, length; (length = readSync(file, buffer, 0, buffer.length, at)) > 0; at += length)
    yield buffer.subarray(0, length);
}

/**
 * Calls `use` once all of the content has been made. Making a piece may take any time, and a process that listens
 * for signals hears none meanwhile. So the pieces are made first, while a signal still ends the process at once,
 * into a file that has lost its name and is therefore never left behind.
 */
async function whenMade(
  content: Content,
  temporary: string,
  use: (made: Content) => Promise<void>,
): Promise<void> {
  if (typeof content === "string" || content instanceof Uint8Array) return use(content);
  const file = openSync(`${temporary}~`, "w+", 0o600);
  try {
    rmSync(`${temporary}~`);
    for (const piece of content) writeFileSync(file, piece);
    await use(piecesIn(file));
  } finally {
    closeSync(file);
  }
}

async function writePieces(path: string, content: Content, mode?: number): Promise<void> {
  const file = openSync(path, "w");
  try {
    if (mode !== undefined) fchmodSync(file, mode);
    for (const piece of pieces(content)) {
      writeFileSync(file, piece);
      // Signals are heard only between turns of the event loop.
      await setImmediate();
    }
    await setImmediate();
  } finally {
    closeSync(file);
  }
}

/**
 * Writes to standard output if there is no `path` or it is `-`. A file is written beside its place and then
 * renamed, so that a failure leaves an existing one whole.
 */
export async function writeResult(path: string | undefined, content: Content): Promise<void> {
  if (isStandard(path)) {
    for (const piece of pieces(content)) await new Promise((resolve) => process.stdout.write(piece, resolve));
    return;
  }
  try {
    const { target, temporary, mode } = destination(path);
    if (temporary === undefined) return await writePieces(target, content);
    await whenMade(content, temporary, (made) =>
      removingAfter(temporary, async () => {
        await writePieces(temporary, made, mode);
        renameSync(temporary, target);
      }),
    );
  } catch (error) {
    throw fileError(path, error);
  }
}
