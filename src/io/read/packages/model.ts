// What every dependency file becomes. A package is its name, and its version an attribute. Where several versions are
// there at once, each is a node with its own edges, and `match.ts` follows them from one snapshot to the next.
import type { Attributes } from "../../../graph/types.ts";
import { checkLimit } from "../../limits.ts";
import type { Draft, Reading } from "../../reader.ts";
import { compareVersions, versionedId } from "./versions.ts";

/** The id of a project whose name the file does not tell. */
export const UNNAMED = ".";

/** One version of a package. All its copies in a file are this one object. */
export interface Package {
  readonly name: string;
  readonly version: string | undefined;
  /** What it needs, to run or for its development. Repeats do no harm. */
  readonly needs: Package[];
  /** Only development needs it. Undefined where the file does not tell. */
  dev: boolean | undefined;
  /** It is the project that the file is about, or one of its workspaces. */
  isProject: boolean;
  license: string | undefined;
  /** Further attributes of its node. */
  details: Attributes | undefined;
}

interface Node extends Package {
  id: string;
  /** The last package that was given an edge to this one. */
  lastNeededBy: Node | undefined;
}

export class Packages {
  private readonly nodes: Node[] = [];
  private readonly firstOfName = new Map<string, Node>();
  /** By name and then version, only for names that have several. */
  private readonly versions = new Map<string, Map<string | undefined, Node>>();

  get all(): readonly Package[] {
    return this.nodes;
  }

  /** A package is for development only if every copy of it is. */
  add(name: string, version: string | undefined, dev?: boolean): Package {
    const first = this.firstOfName.get(name);
    const known = first && (first.version === version ? first : this.versions.get(name)?.get(version));
    if (known) {
      if (dev !== undefined) known.dev = dev && known.dev !== false;
      return known;
    }
    const node: Node = {
      name,
      version,
      needs: [],
      dev,
      isProject: false,
      license: undefined,
      details: undefined,
      id: name,
      lastNeededBy: undefined,
    };
    if (!first) this.firstOfName.set(name, node);
    else if (!this.versions.get(name)?.set(version, node))
      this.versions.set(name, new Map([first, node].map((each) => [each.version, each])));
    this.nodes.push(node);
    return node;
  }

  addProject(name: string, version: string | undefined, dev?: boolean): Package {
    const project = this.add(name, version, dev);
    project.isProject = true;
    return project;
  }

  /** For files that have one version of each package. */
  find(name: string): Package | undefined {
    return this.firstOfName.get(name);
  }

  /** Every version that the file has of a package. */
  named(name: string): Package[] {
    const first = this.firstOfName.get(name);
    return [...(this.versions.get(name)?.values() ?? (first ? [first] : []))];
  }

  /** The packages that no other needs. */
  unneeded(): Package[] {
    const needed = new Set(this.nodes.flatMap((node) => node.needs.filter((other) => other !== node)));
    return this.nodes.filter((node) => !needed.has(node));
  }

  /** Marks all other packages as being for development. */
  markDevelopment(inProduction: ReadonlySet<Package>): void {
    for (const node of this.nodes) node.dev = !inProduction.has(node);
  }

  toReading(description: string): Reading {
    return { description, parts: [this.toDraft()] };
  }

  /** Edges point from a package to what it needs. */
  toDraft(): Draft {
    checkLimit("nodes", this.nodes.length);
    this.tellVersionsApart();
    const edges: [string, string][] = [];
    // Without a prototype, an object takes thousands of keys faster, and `__proto__` is one like any other.
    const nodeAttributes: Record<string, Attributes> = Object.create(null);
    for (const node of this.nodes) {
      nodeAttributes[node.id] = attributesOf(node);
      node.lastNeededBy = node;
      for (const needed of node.needs as Node[]) {
        if (needed.lastNeededBy !== node) edges.push([node.id, needed.id]);
        needed.lastNeededBy = node;
      }
    }
    Object.setPrototypeOf(nodeAttributes, Object.prototype);
    return { nodes: this.nodes.map(({ id }) => id), edges, directed: true, nodeAttributes };
  }

  /** The project, or else the highest version, has the bare name as its id. */
  private tellVersionsApart(): void {
    const taken = new Set<string>();
    const isTaken = (id: string): boolean => taken.has(id) || this.firstOfName.has(id);
    for (const versions of this.versions.values()) {
      const nodes = [...versions.values()].sort((a, b) => compareVersions(b.version, a.version));
      const main = nodes.find(({ isProject }) => isProject) ?? nodes[0];
      nodes.forEach((node, i) => {
        if (node !== main) taken.add((node.id = versionedId(node.name, nodes, i, isTaken)));
      });
    }
  }
}

function attributesOf({ id, name, version, dev, license, details }: Node): Attributes {
  const attributes: Attributes = {};
  if (id !== name) attributes.label = name;
  else if (name === UNNAMED) attributes.label = "(project)";
  if (version !== undefined) attributes.version = version;
  if (dev !== undefined) attributes.dev = dev;
  if (license !== undefined) attributes.license = license;
  return details ? Object.assign(attributes, details) : attributes;
}

/** `starts`, and all that they lead to. */
export function reachable<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(starts);
  // A set visits what is added to it on the way.
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** For files that say which edges are for development. They join the others once the packages are marked. */
export function addDevelopment(packages: Packages, edges: readonly [Package, Package][]): void {
  const forDevelopment = reachable(
    edges.map(([, needed]) => needed),
    ({ needs }) => needs,
  );
  const starts = packages.all.filter((node) => node.isProject || !forDevelopment.has(node));
  packages.markDevelopment(reachable(starts, ({ needs }) => needs));
  for (const [node, needed] of edges) node.needs.push(needed);
}
