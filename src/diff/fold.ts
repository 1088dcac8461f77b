// In a picture, many nodes that say the same are one box with their number.
import type { Status } from "../graph/diff.ts";
import { grouped } from "../graph/words.ts";
import type { EdgeEntry, Entry, Excerpt, NodeEntry } from "./focus.ts";

/** A box for fewer would save too little to be worth their names. */
const LEAST_FOLDED = 5;

function sidesOf(status: Status, attributes: Entry["before"]): Omit<Entry, "hops"> {
  const [before, after] = ["added", "removed"].map((lacking) =>
    status === lacking ? undefined : attributes,
  );
  return { status, before, after };
}

/** Returns the function that makes a box for folded nodes, under an id that none of `nodes` has. */
export function foldMaker(
  nodes: Iterable<NodeEntry>,
): (label: string, status: Status, hops: number) => NodeEntry {
  const taken = new Set(Array.from(nodes, ({ id }) => id));
  let count = 0;
  return (label, status, hops) => {
    while (taken.has(`folded ${++count}`));
    const attributes = { label, shape: "ellipse" };
    return {
      id: `folded ${count}`,
      ...sidesOf(status, attributes),
      labels: [label, label],
      hops,
      isFold: true,
    };
  };
}

export function foldEdge(source: NodeEntry, target: NodeEntry, directed: boolean, status: Status): EdgeEntry {
  return { source, target, directed, ...sidesOf(status, {}), hops: Math.max(source.hops, target.hops) };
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
    const end = (node: NodeEntry): NodeEntry => (node === first ? fold : node);
    shownNodes.push(fold);
    for (const { source, target, directed } of inward.get(first)!)
      shownEdges.push(foldEdge(end(source), end(target), directed, "kept"));
  }
  return { nodes: shownNodes, edges: shownEdges, omitted: rest };
}
