// What `gradle dependencies` prints: for each project, a tree for each configuration. They are read as one graph.
import { InputError, quote } from "../../../graph/errors.ts";
import type { Reading, Source } from "../../reader.ts";
import { Packages, UNNAMED, type Package } from "./model.ts";
import { plainLog } from "./signatures.ts";
import { walkTrees } from "./tree.ts";

const PROJECT = /^(?:Root project(?: '(.+?)')?|Project '?(:[^\s']*)'?)(?: - .*)?$/;
const CONFIGURATION = /^([\w-]+)(?: - .*| \(n\))?$/;
/** The configurations that a release is compiled against or runs with, unless they are those of tests. */
const FOR_RELEASE =
  /^(compile|runtime|default|api|implementation|(compile|runtime)Only|\w*([cC]ompile|[rR]untime)Classpath)$/;
const FOR_TESTS = /^test|Test/;
/** A branch: what was asked for, what was chosen in its place, and a remark. */
const BRANCH = /^(.+?)(?: -> (.+?))?(?: \(([*cn])\)| FAILED)*$/;

interface Tree {
  project: string | undefined;
  configuration: string;
  branches: Branch[];
}

/** A dependency, or the top of a tree, which has no name. */
interface Branch {
  tree: Tree;
  name?: string;
  version?: string;
  parent?: Branch;
  remark?: string;
}

/** `group:name:version`, where the version may be missing or a rule such as `{strictly 1.0}`; or `project :path`. */
function parseModule(text: string): { name: string; version?: string } | undefined {
  const path = /^(?:root )?project '?(.+?)'?$/.exec(text)?.[1];
  if (path !== undefined) return { name: path };
  const [, name, version] = /^([^\s:]*:[^\s:]+)(?::(.+))?$/.exec(text) ?? [];
  return name === undefined ? undefined : { name, version };
}

function parseTrees(text: string): { trees: Tree[]; rootName: string | undefined } {
  const trees: Tree[] = [];
  let [project, rootName]: (string | undefined)[] = [];
  walkTrees<Branch>(text, {
    other(line) {
      const heading = PROJECT.exec(line);
      if (heading) [project, rootName] = [heading[2] ?? ":", heading[1] ?? rootName];
      const configuration = CONFIGURATION.exec(line)?.[1];
      if (configuration === undefined || configuration.startsWith("-")) return undefined;
      return { tree: trees[trees.push({ project, configuration, branches: [] }) - 1] };
    },
    branch(content, parent) {
      const [, asked = "", chosen, remark] = BRANCH.exec(content) ?? [];
      // A file that is declared, and not resolved, has a bare name.
      const module = parseModule(asked) ?? (remark === "n" ? { name: asked } : undefined);
      if (!module) throw new InputError(`expected group:name:version or a project, not ${quote(content)}`);
      const replaced =
        chosen === undefined ? module : (parseModule(chosen) ?? { ...module, version: chosen });
      const branch = { ...replaced, tree: parent.tree, parent, remark };
      // (c) marks a constraint on a version, which is no dependency.
      if (remark !== "c") parent.tree.branches.push(branch);
      return branch;
    },
  });
  return { trees: trees.filter(({ branches }) => branches.length > 0), rootName };
}

export function readGradleTree({ text }: Source): Reading {
  const { trees: all, rootName } = parseTrees(plainLog(text));
  // (n) marks what is only declared. The resolved trees have it too, with the version that was chosen.
  const resolved = all.filter(({ branches }) => branches.some(({ remark }) => remark !== "n"));
  const trees = resolved.length > 0 ? resolved : all;
  const isForRelease = ({ configuration }: Tree): boolean =>
    FOR_RELEASE.test(configuration) && !FOR_TESTS.test(configuration);
  // A tree for tests holds the release's dependencies too, so alone it does not tell them apart.
  const tellsDevelopment = trees.some(isForRelease);
  const packages = new Packages();
  const named = (name: string): string => (name === ":" ? (rootName ?? UNNAMED) : name);
  for (const tree of trees) {
    const name = named(tree.project ?? (trees.length > 1 ? ":" : tree.configuration));
    const project = packages.addProject(name, undefined, tellsDevelopment ? false : undefined);
    const dev = tellsDevelopment ? !isForRelease(tree) : undefined;
    const nodes = new Map<Branch | undefined, Package>();
    for (const branch of tree.branches) {
      const node = packages.add(named(branch.name!), branch.version, dev);
      (nodes.get(branch.parent) ?? project).needs.push(node);
      nodes.set(branch, node);
    }
  }
  return packages.toReading("Gradle's tree");
}
