// In a picture, many nodes that say the same are one box with their number.
import { changedAttributes, type Status } from "../graph/diff.ts";
import type { Attributes } from "../graph/types.ts";
import { grouped } from "../graph/words.ts";
import type { EdgeEntry, Excerpt, NodeEntry } from "./focus.ts";

/** A box for fewer would save too little to be worth their names. */
const LEAST_FOLDED = 5;

/** Returns the function that makes a box for folded nodes, under an id that none of `nodes` has. */
export function foldMaker(
  nodes: Iterable<NodeEntry>,
): (label: string, status: Status, hops: number) => NodeEntry {
  const taken = new Set(Array.from(nodes, ({ id }) => id));
  let count = 0;
  return (label, status, hops) => {
    while (taken.has(`folded ${++count}`));
    const look = { label, shape: "ellipse" };
    const before = status === "added" ? undefined : look;
    // A picture marks a node as changed by its attributes.
    const after = status === "removed" ? undefined : status === "changed" ? { ...look, status } : look;
    return { id: `folded ${count}`, status, before, after, labels: [label, label], hops, isFold: true };
  };
}

/** It is in each graph that has both its ends. */
export function foldEdge(source: NodeEntry, target: NodeEntry, directed: boolean): EdgeEntry {
  const [before, after] = [source.before && target.before && {}, source.after && target.after && {}];
  const status = before && after ? "kept" : after ? "added" : "removed";
  return { source, target, directed, status, before, after, hops: Math.max(source.hops, target.hops) };
}

/** The attributes that put a fold in the cluster of its nodes, if they all have the same. */
function sharedCluster(family: NodeEntry[]): Attributes {
  const [first, ...others] = family.map(({ after }) => ({ group: after!.group, parent: after!.parent }));
  if (others.some((other) => changedAttributes(first, other).length > 0)) return {};
  return Object.fromEntries(Object.entries(first).filter(([, value]) => value !== undefined));
}

/**
 * Folds unchanged siblings: nodes that are tied alike to the same nodes nearer to a change, and lead to nothing
 * further out. They and their edges count as omitted.
 */
export function foldSiblings({ nodes, edges, omitted }: Excerpt): Excerpt {
  const inward = new Map<NodeEntry, EdgeEntry[]>();
  const leadOn = new Set<NodeEntry>();
  for (const edge of edges) {
    const [near, far] = [edge.source, edge.target].sort((a, b) => a.hops - b.hops);
    if (near.hops === far.hops) continue;
    leadOn.add(near);
    if (!inward.get(far)?.push(edge)) inward.set(far, [edge]);
  }
  const families = new Map<string, NodeEntry[]>();
  for (const [node, own] of inward) {
    if (leadOn.has(node)) continue;
    const ties = own.map(({ source, target, directed }) =>
      JSON.stringify([(source === node ? target : source).id, directed && source === node, directed]),
    );
    const key = [...new Set(ties)].sort().join();
    if (!families.get(key)?.push(node)) families.set(key, [node]);
  }

  const large = [...families.values()].filter(({ length }) => length >= LEAST_FOLDED);
  const folded = new Set(large.flat());
  const shownNodes = nodes.filter((node) => !folded.has(node));
  const shownEdges = edges.filter(({ source, target }) => !folded.has(source) && !folded.has(target));
  const rest = {
    nodes: omitted.nodes + folded.size,
    edges: omitted.edges + edges.length - shownEdges.length,
  };
  const makeFold = foldMaker(nodes);
  for (const family of large) {
    const [first] = family;
    const fold = makeFold(`${grouped(family.length)} others`, "kept", first.hops);
    fold.before = fold.after = { ...fold.after, ...sharedCluster(family) };
    const end = (node: NodeEntry): NodeEntry => (node === first ? fold : node);
    shownNodes.push(fold);
    for (const { source, target, directed } of inward.get(first)!)
      shownEdges.push(foldEdge(end(source), end(target), directed));
  }
  return { nodes: shownNodes, edges: shownEdges, omitted: rest };
}
