// Git runs without a shell, and is only asked for what it has stored.
import { spawnSync } from "node:child_process";
import { InputError } from "../../graph/errors.ts";
import { checkLimit, LIMITS } from "../../io/limits.ts";

/** Where git is started, and the variables that tell it of a repository. */
export interface Place {
  folder: string;
  variables?: Record<string, string | undefined>;
}

/** A hook or a script sets these for its own folder. Seen from another folder they mislead. */
const LOCAL = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX)$/;
/** These would change what a file's name matches, and git refuses them beside --literal-pathspecs. */
const MATCHING = /^GIT_\w+_PATHSPECS$/;

/** Git itself ran, and reported this. */
export class GitError extends InputError {}

export function git({ folder, variables }: Place, ...args: string[]): Buffer {
  const inherited = Object.entries(process.env).filter(([name]) => !LOCAL.test(name) && !MATCHING.test(name));
  const fixed = { LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
  const { stdout, stderr, status, error } = spawnSync("git", ["--literal-pathspecs", "-C", folder, ...args], {
    env: { ...Object.fromEntries(inherited), ...variables, ...fixed },
    maxBuffer: LIMITS.bytes[0],
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === "ENOBUFS") checkLimit("bytes", Infinity);
  if (error)
    throw new InputError(
      `--git needs git, which ${code === "ENOENT" ? "is not installed" : `did not run: ${error.message}`}`,
    );
  if (status === 0) return stdout;
  const [cause] = stderr.toString().trim().split("\n");
  throw new GitError(
    cause.includes("not a git repository")
      ? "it is not in a git repository, which --git needs"
      : `git says: ${cause.replace(/^(fatal|error): /, "")}`,
  );
}

/** The one line that git prints. */
export function gitLine(place: Place, ...args: string[]): string {
  return git(place, ...args)
    .toString()
    .replace(/\n$/, "");
}

/** The result of `work`, or undefined if git says no. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
