// What `cargo tree` prints: a tree for each crate of a workspace, in which a heading may start the branches for
// development or for building. Those for building are needed for a release, too.
import { InputError, quote } from "../../../graph/errors.ts";
import type { Reading, Source } from "../../reader.ts";
import { addDevelopment, Packages, type Package } from "./model.ts";
import { plainLog } from "./signatures.ts";
import { walkTrees } from "./tree.ts";

/** What follows the version says where the crate comes from, that it is a macro, or that it was shown before. */
const CRATE = /^([\w-]+) v(\d+\.\d+\.\d+\S*)(?: .*)?$/;
/** `uv tree` looks much the same, but has other versions and remarks. */
const NOT_CARGO = /\((group|extra): /;

export function readCargoTree({ text }: Source): Reading {
  const packages = new Packages();
  const forDevelopment: [Package, Package][] = [];
  /** Only the roots have branches for development. */
  let [root, isDevelopment]: [Package | undefined, boolean] = [undefined, false];
  walkTrees<Package>(plainLog(text), {
    other(line) {
      if (/^\[\w+-dependencies\]$/.test(line)) isDevelopment = line === "[dev-dependencies]";
      const crate = CRATE.exec(line);
      if (!crate) return undefined;
      isDevelopment = false;
      return (root = packages.addProject(crate[1], crate[2]));
    },
    branch(branch, parent) {
      const crate = CRATE.exec(branch);
      if (!crate || NOT_CARGO.test(branch)) {
        const advice = branch.includes(' feature "')
          ? "run cargo tree without -e features"
          : "if the tree is not Cargo's, give the lock file";
        throw new InputError(`expected a crate and its version, not ${quote(branch)}; ${advice}`);
      }
      const needed = packages.add(crate[1], crate[2]);
      if (isDevelopment && parent === root) forDevelopment.push([parent, needed]);
      else parent.needs.push(needed);
      return needed;
    },
  });
  addDevelopment(packages, forDevelopment);
  return packages.toReading("Cargo's tree");
}
