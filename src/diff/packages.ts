// What a reviewer asks of two lock files: which packages are new, gone or at another version, and what brings them in.
import { getOwn } from "../graph/records.ts";
import type { Attributes } from "../graph/types.ts";
import { type EdgeEntry, excerpt, labelOf, type NodeEntry } from "./focus.ts";
import type { Union } from "./union.ts";

/** A package, as the end of a shortest chain from a root: in the new graph, or in the old one if it is gone. */
export interface Link {
  node: NodeEntry;
  name: string;
  /** The package before it in the chain, and the edge from that. A root has neither. */
  from?: Link;
  edge?: EdgeEntry;
  /** If it is new or gone: how many other versions of the package the new graph has. */
  otherVersions?: number;
}

/** The lists are in the order of the ids. */
export interface Packages {
  added: Link[];
  removed: Link[];
  /** At another version. */
  changed: Link[];
  /** No longer for development only. */
  promoted: Link[];
  links: Map<NodeEntry, Link>;
  /** The edges that differ. */
  edges: EdgeEntry[];
}

export function versionOf(attributes?: Attributes): string | undefined {
  const version = attributes?.version;
  return typeof version === "string" || typeof version === "number" ? String(version) : undefined;
}

export const isForDevelopment = ({ before, after }: NodeEntry): boolean => (after ?? before)!.dev === true;

/** From the root to the package itself. */
export function chainOf(link: Link): Link[] {
  const chain = [link];
  for (let { from } = link; from; { from } = from) chain.push(from);
  return chain.reverse();
}

/** Graphs are of packages if their edges are directed and at least half of their nodes have a version. */
function isOfPackages({ ids, sides }: Union): boolean {
  const versioned = ids.filter((id) => sides.some(({ data }) => versionOf(getOwn(data.nodeAttributes, id))));
  const areDirected = sides.every(({ data }) => data.directed === true || data.edges.length === 0);
  return areDirected && versioned.length > 0 && 2 * versioned.length >= ids.length;
}

/** The changes among the packages whose ids are `shown`. */
export function packagesOf(union: Union, shown: Set<string>): Packages | undefined {
  if (!isOfPackages(union)) return undefined;
  const { nodes, edges } = excerpt(union, Infinity);
  const links = new Map<NodeEntry, Link>();
  for (const side of ["after", "before"] as const) {
    const [ownNodes, ownEdges] = [nodes.filter((node) => node[side]), edges.filter((edge) => edge[side])];
    for (const [node, edge] of shortestWays(ownNodes, ownEdges)) {
      const name = labelOf(node[side]) ?? node.id;
      if (!links.has(node)) links.set(node, { node, name, edge, from: edge && links.get(edge.source) });
    }
  }
  countOtherVersions([...links.values()]);
  const listed = nodes.filter(({ id }) => shown.has(id)).map((node) => links.get(node)!);
  // A package is its name, so one that looks like another under a new name is still a new package.
  const renamed = listed.filter(({ node }) => node.oldId !== undefined);
  const formerly = ({ node }: Link): Link => ({
    node: { ...node, id: node.oldId!, oldId: undefined, status: "removed", after: undefined },
    name: labelOf(node.before) ?? node.oldId!,
  });
  return {
    added: listed.filter(({ node }) => !node.before || node.oldId !== undefined),
    removed: [...listed.filter(({ node }) => !node.after), ...renamed.map(formerly)].sort((a, b) =>
      a.node.id < b.node.id ? -1 : 1,
    ),
    changed: listed.filter(
      ({ node }) => node.status === "changed" && versionOf(node.before) !== versionOf(node.after),
    ),
    promoted: listed.filter(({ node }) => node.before?.dev === true && node.after?.dev === false),
    links,
    edges: edges.filter(
      ({ status, source, target }) => status !== "kept" && shown.has(source.id) && shown.has(target.id),
    ),
  };
}

function countOtherVersions(links: Link[]): void {
  const counts = new Map<string, number>();
  for (const { name, node } of links) if (node.after) counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const link of links) {
    const { before, after } = link.node;
    if (!before || !after) link.otherVersions = (counts.get(link.name) ?? 0) - (after ? 1 : 0);
  }
}

/**
 * By node, nearest first, the last edge of a shortest path from a root, which is a node that no other needs. Of
 * equal paths, one that production needs is preferred. A cycle that no root reaches starts at its neediest node.
 */
function shortestWays(nodes: NodeEntry[], edges: EdgeEntry[]): Map<NodeEntry, EdgeEntry | undefined> {
  const needs = new Map(nodes.map((node): [NodeEntry, EdgeEntry[]] => [node, []]));
  const needed = new Set<NodeEntry>();
  for (const edge of edges) {
    needs.get(edge.source)!.push(edge);
    if (edge.source !== edge.target) needed.add(edge.target);
  }
  const ways = new Map<NodeEntry, EdgeEntry | undefined>();
  const searchFrom = (roots: NodeEntry[]): void => {
    for (const root of roots) ways.set(root, undefined);
    for (let level = roots; level.length > 0;) {
      level.sort((a, b) => Number(isForDevelopment(a)) - Number(isForDevelopment(b)));
      level = level
        .flatMap((node) => needs.get(node)!)
        .flatMap((edge) => (ways.has(edge.target) ? [] : (ways.set(edge.target, edge), [edge.target])));
    }
  };
  searchFrom(nodes.filter((node) => !needed.has(node)));
  const unreached = nodes.filter((node) => !ways.has(node));
  for (const node of unreached.sort((a, b) => needs.get(b)!.length - needs.get(a)!.length))
    if (!ways.has(node)) searchFrom([node]);
  return ways;
}

/** The first package of its chain that came or went with it. A project that is new itself is no such cause. */
export function causeOf(link: Link): Link {
  let cause = link;
  while (cause.from?.from && cause.from.node.status === link.node.status) cause = cause.from;
  return cause;
}
