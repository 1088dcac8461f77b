// Finds the repository that a file belongs to, and reads what that has stored.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../graph/errors.ts";
import { checkLimit } from "../../io/limits.ts";
import { git, gitLine, type Place, unlessRefused } from "./run.ts";

/** Its folder is the top of the work tree. */
export interface Repository extends Place {
  variables: { GIT_DIR: string; GIT_WORK_TREE?: string };
}

/** The real path of a file that may be gone, with its folders too, and the nearest folder that is there. */
function realPlace(path: string): { real: string; folder: string } {
  if (existsSync(path)) {
    const real = realpathSync.native(path);
    return { real, folder: statSync(real).isDirectory() ? real : dirname(real) };
  }
  const { real, folder } = realPlace(dirname(resolve(path)));
  return { real: join(real, basename(path)), folder };
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function repositoryAt(place: Place): Repository {
  const GIT_DIR = gitLine(place, "rev-parse", "--absolute-git-dir");
  // A bare repository has no work tree, so its files are named from the current folder.
  if (gitLine(place, "rev-parse", "--is-bare-repository") === "true")
    return { folder: realPlace(".").real, variables: { GIT_DIR } };
  const folder = realPlace(gitLine(place, "rev-parse", "--show-toplevel")).real;
  return { folder, variables: { GIT_DIR, GIT_WORK_TREE: folder } };
}

/**
 * The repository of `path`, and the file's name from its top. That is the repository around the file, unless
 * GIT_DIR names another whose work tree is at least as near. Git takes the current folder for the top of GIT_DIR's
 * work tree, which is wrong once a hook has changed folder, so the variable counts only for another repository.
 */
export function locate(path: string): { repository: Repository; name: string } {
  if (path === "-" || (existsSync(path) && statSync(path).isDirectory()))
    throw new InputError("--git needs one file, whose versions it reads");
  const { real, folder } = realPlace(path);
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  let repository = GIT_DIR ? repositoryAt({ folder: ".", variables: { GIT_DIR, GIT_WORK_TREE } }) : undefined;
  if (repository && isWithin(repository.folder, real)) {
    const around = unlessRefused(() => repositoryAt({ folder }));
    const isSame = around?.variables.GIT_DIR === repository.variables.GIT_DIR && !GIT_WORK_TREE;
    if (around && (isSame || !isWithin(around.folder, repository.folder))) repository = around;
  } else repository = repositoryAt({ folder });
  return { repository, name: relative(repository.folder, real).split(sep).join("/") };
}

export const SHALLOW = "this clone is shallow, and git fetch --unshallow gets the rest of its history";

export function isShallow(repository: Repository): boolean {
  return gitLine(repository, "rev-parse", "--is-shallow-repository") === "true";
}

/** What Git LFS commits in place of a file. Its specification keeps that under 1,024 bytes. */
const LFS_POINTER = /^version https:\/\/git-lfs\S+\r?\n[^]*^oid sha256:([\da-f]{64})\r?$/m;
const LONGEST_POINTER = 1024;

/** The content of a file in `commit`, given its hash. That of a file in Git LFS comes from the local store. */
export function contentOf(repository: Repository, blob: string, commit: string): Uint8Array {
  const data = git(repository, "cat-file", "blob", blob);
  const pointer = data.length < LONGEST_POINTER ? LFS_POINTER.exec(data.toString()) : null;
  if (pointer?.index !== 0) return data;
  const [, hash] = pointer;
  const common = gitLine(repository, "rev-parse", "--git-common-dir");
  const store = unlessRefused(() => gitLine(repository, "config", "lfs.storage")) || "lfs";
  const path = resolve(repository.folder, common, store, "objects", hash.slice(0, 2), hash.slice(2, 4), hash);
  if (!existsSync(path))
    throw new InputError(
      `Git LFS has not fetched this version; git lfs fetch origin ${commit.slice(0, 12)} gets it, and git lfs fetch --all gets every one`,
    );
  checkLimit("bytes", statSync(path).size);
  return readFileSync(path);
}
