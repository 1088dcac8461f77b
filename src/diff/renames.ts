// Nodes that left under one id and came under another, with the same attributes and neighbours.
import { changedAttributes, type Diff, type DiffSide, isDirected } from "../graph/diff.ts";
import { getOwn, setOwn } from "../graph/records.ts";
import type { Attributes, Snapshot } from "../graph/types.ts";

/** The attributes that a renaming may change too. */
const NAMING = ["label", "name"];
/** With fewer neighbours, one node in another's place is as likely another thing, such as a new dependency. */
const TELLING_NEIGHBOURS = 2;

/** A node that is in only one of the graphs. Nodes are indices of the ids. */
interface Candidate {
  node: number;
  attributes?: Attributes;
  /** One for each edge: its direction, and the node at its other end. */
  links: [string, number][];
}

/**
 * By old id, the new one. Candidates are paired where just one on each side has the same edges to the nodes
 * that stay, or just one of those has the same name. A pair stands if its edges to other candidates agree too.
 */
export function findRenames(ids: string[], sides: DiffSide[], { nodes }: Diff): Map<string, string> {
  if (nodes.counts.removed === 0 || nodes.counts.added === 0) return new Map();
  const stays = (node: number): boolean => nodes.before[node] >= 0 && nodes.after[node] >= 0;
  const [gone, come] = sides.map((side) => candidatesOf(ids, side, stays));
  const edgesKey = ({ links }: Candidate, nameOf: (node: number) => number | string): string =>
    links
      .map(([direction, other]) => direction + nameOf(other))
      .sort()
      .join();
  const place = (candidate: Candidate): string => edgesKey(candidate, (node) => (stays(node) ? node : "?"));
  const namedPlace = (candidate: Candidate): string =>
    `${place(candidate)} ${stem(ids[candidate.node], candidate.attributes)}`;
  const isTelling = ({ links }: Candidate): boolean =>
    new Set(links.map(([, other]) => other).filter(stays)).size >= TELLING_NEIGHBOURS;

  const pairs = new Map<number, [Candidate, Candidate]>();
  for (const [old, fresh] of [
    ...uniquePairs(gone, come, namedPlace),
    ...uniquePairs(gone.filter(isTelling), come.filter(isTelling), place),
  ]) {
    const others = changedAttributes(old.attributes, fresh.attributes).filter(
      (name) => !NAMING.includes(name),
    );
    if (others.length === 0) pairs.set(old.node, [old, fresh]);
  }

  // A pair that falls takes its paired neighbours with it, since they have then lost a neighbour.
  const renamed = (node: number): number => pairs.get(node)?.[1].node ?? node;
  const fallen = [...pairs.values()].filter(
    ([old, fresh]) => edgesKey(old, renamed) !== edgesKey(fresh, (node) => node),
  );
  for (const [old] of fallen) {
    if (!pairs.delete(old.node)) continue;
    for (const [, other] of old.links) if (pairs.has(other)) fallen.push(pairs.get(other)!);
  }
  return new Map(Array.from(pairs.values(), ([old, fresh]) => [ids[old.node], ids[fresh.node]]));
}

function candidatesOf(
  ids: string[],
  { nodes, pairs, data }: DiffSide,
  stays: (node: number) => boolean,
): Candidate[] {
  const candidates = new Map<number, Candidate>();
  for (const node of nodes) {
    if (!stays(node))
      candidates.set(node, { node, attributes: getOwn(data.nodeAttributes, ids[node]), links: [] });
  }
  for (let end = 0; end < pairs.length; end++) {
    const direction = isDirected(data, end >> 1) ? "><"[end & 1] : "-";
    candidates.get(nodes[pairs[end]])?.links.push([direction, nodes[pairs[end ^ 1]]]);
  }
  return [...candidates.values()];
}

/** What is left of a name when a file is moved or respelled: `lib/UserList.js` and `src/user-list.ts` agree. */
function stem(id: string, attributes?: Attributes): string {
  const name = typeof attributes?.label === "string" && attributes.label ? attributes.label : id;
  const last = name.split(/[/\\]/).at(-1)!;
  return (
    last
      .replace(/(?<=.)\.[a-z]{1,4}$/i, "")
      .replace(/[-_ ]/g, "")
      .toLowerCase() || name
  );
}

/** The pairs of items whose key no other item on either side has. */
function uniquePairs<T>(first: T[], second: T[], keyOf: (item: T) => string): [T, T][] {
  const [a, b] = [first, second].map((items) => {
    const byKey = new Map<string, T | undefined>();
    for (const item of items) {
      const key = keyOf(item);
      byKey.set(key, byKey.has(key) ? undefined : item);
    }
    return byKey;
  });
  return [...a].flatMap(([key, item]): [T, T][] => (item && b.get(key) ? [[item, b.get(key)!]] : []));
}

/** The same graph with some ids replaced. */
export function withIds(snapshot: Snapshot, renames: Map<string, string>): Snapshot {
  const rename = (id: string): string => renames.get(id) ?? id;
  const nodeAttributes: Record<string, Attributes> = {};
  for (const [id, own] of Object.entries(snapshot.nodeAttributes ?? {}))
    setOwn(nodeAttributes, rename(id), own);
  const edges = snapshot.edges.map(([source, target]): [string, string] => [rename(source), rename(target)]);
  return { ...snapshot, nodes: snapshot.nodes?.map(rename), edges, nodeAttributes };
}
