// diff --git: the two versions of a file that a revision or a range names.
import { existsSync } from "node:fs";
import { basename, relative } from "node:path";
import { InputError, quote } from "../../graph/errors.ts";
import { within } from "../../io/text.ts";
import type { InputFile } from "../../io/types.ts";
import { claim } from "../files.ts";
import { load } from "../input.ts";
import { contentOf, isShallow, locate, type Repository, SHALLOW } from "./repository.ts";
import { gitLine, unlessRefused } from "./run.ts";

/** One of the two graphs of a diff. It has no file where the file is not there. */
export interface Side {
  label: string;
  file?: InputFile;
}

/** `name` is what the user calls it. A repository without commits has no `hash` for HEAD. */
interface Revision {
  name: string;
  hash?: string;
}

function hashOf(repository: Repository, name: string): string | undefined {
  const verify = (text: string): string =>
    gitLine(repository, "rev-parse", "--verify", "--quiet", "--end-of-options", text);
  // In two steps, since a name such as :/words would take the suffix for more words.
  const hash = unlessRefused(() => verify(`${verify(name)}^{commit}`));
  return hash?.startsWith("^") ? undefined : hash;
}

function revisionOf(repository: Repository, name: string): Revision {
  const hash = hashOf(repository, name);
  if (hash || name === "HEAD") return { name: name === hash ? name.slice(0, 7) : name, hash };
  let advice = "";
  if (hashOf(repository, `origin/${name}`)) advice = `; did you mean origin/${name}?`;
  else if (isShallow(repository)) advice = `; ${SHALLOW}`;
  throw new InputError(`--git: there is no revision ${quote(name)}${advice}`);
}

/** As in git diff: an end that is left out is HEAD, and OLD...NEW starts where NEW branched off. */
function revisionsOf(repository: Repository, range: string): Revision[] {
  const [, first, dots, second] = /^(.*?)(\.\.\.?)(.*)$/s.exec(range) ?? [];
  if (!dots) return [revisionOf(repository, range)];
  const [old, fresh] = [first, second].map((name) => revisionOf(repository, name || "HEAD"));
  if (dots === "..") return [old, fresh];
  const hash = unlessRefused(() =>
    gitLine(repository, "merge-base", old.hash ?? "HEAD", fresh.hash ?? "HEAD"),
  );
  if (hash) return [{ name: hash.slice(0, 7), hash }, fresh];
  const advice = isShallow(repository) ? `; ${SHALLOW}` : "";
  throw new InputError(
    `--git: ${quote(old.name)} and ${quote(fresh.name)} have no commit in common${advice}`,
  );
}

function contentAt(repository: Repository, { hash }: Revision, name: string): Uint8Array | undefined {
  const entry = hash && gitLine(repository, "ls-tree", "--full-tree", "-z", hash, "--", name);
  if (!entry) return undefined;
  const [mode, , blob] = entry.split(/\s/);
  if (!mode.startsWith("100")) throw new InputError("it is a folder or a link there, and not a file");
  return contentOf(repository, blob, hash);
}

/** The file at two revisions, or at one and in the work tree. */
export async function versionsIn(range: string, path: string): Promise<Side[]> {
  const { repository, name } = within(path, () => locate(path));
  claim("input", path);
  const revisions = revisionsOf(repository, range);
  const sides = revisions.map((revision): Side => {
    const place = `${path} at ${revision.name}`;
    const data = within(place, () => contentAt(repository, revision, name));
    // A reader knows a format by the name's ending, so the revision stands before it, as in git's own notation.
    const file = data && { name: `${revision.name}:./${relative(".", path)}`, data };
    return { label: `${basename(path)} at ${revision.name}`, file };
  });
  if (sides.length === 1)
    sides.push({ label: basename(path), file: existsSync(path) ? await load(path) : undefined });
  if (sides.some(({ file }) => file)) return sides;
  const [old, fresh] = revisions;
  throw new InputError(
    `${path}: no such file, neither at ${old.name} nor ${fresh ? `at ${fresh.name}` : "in the work tree"}`,
  );
}
