// Two kinds of node, such as people and boards: told apart for --two-mode, and one tied to itself for --project.
import { getOwn, setOwn } from "../graph/records.ts";
import { nodeIds } from "../graph/snapshot.ts";
import { pickTimes } from "../graph/times.ts";
import type { Attributes, Snapshot } from "../graph/types.ts";
import { checkLimit } from "./limits.ts";
import { attributesCost, checkMemory, COSTS } from "./memory.ts";
import type { Note } from "./reader.ts";

/** While files are read, the ids of sources and of targets start with these, so that equal ids stay apart. */
export const SIDES = ["source:", "target:"] as const;

/** Pictures follow these attributes. The colours are the first two of their palette. */
const LOOKS: Attributes[] = [{ color: "#2f6fd0", shape: "ellipse" }, { color: "#eda012" }];

export const sideOf = (id: string): number => SIDES.findIndex((side) => id.startsWith(side));
const bare = (id: string): string => (sideOf(id) < 0 ? id : id.slice(SIDES[0].length));

/** A table's ids have their sides already. In other formats they get them from their edges. */
function withSides(snapshot: Snapshot): { nodes: Map<string, string>; edges: [string, string][] } {
  /** From the id with its side to the id as it was read. */
  const nodes = new Map<string, string>();
  const placed = new Set<string>();
  const place = (id: string, side: number): string => {
    const sided = sideOf(id) < 0 ? SIDES[side] + id : id;
    nodes.set(sided, id);
    placed.add(id);
    return sided;
  };
  const edges = snapshot.edges.map(([source, target]): [string, string] => [
    place(source, 0),
    place(target, 1),
  ]);
  for (const id of nodeIds(snapshot)) if (!placed.has(id)) place(id, 0);
  return { nodes, edges };
}

/**
 * Gives each node its `kind` and its kind's look. Ids stay as they are unless some id is of both kinds; then all
 * start with the name of their kind, and the plain id is the label.
 */
export function tellKinds(snapshots: Snapshot[], kinds: readonly string[], note: Note): Snapshot[] {
  const graphs = snapshots.map(withSides);
  const all = new Set(graphs.flatMap(({ nodes }) => [...nodes.keys()]));
  const twin = [...all].find((id) => sideOf(id) === 0 && all.has(SIDES[1] + bare(id)));
  const idOf = (id: string): string => (twin ? `${kinds[sideOf(id)]}:${bare(id)}` : bare(id));
  const ids = twin ? ` Some ids are of both, so all start with their kind, as in ${idOf(twin)}.` : "";
  note(`Nodes of the kind ${kinds[0]} are blue, and those of the kind ${kinds[1]} are orange.${ids}`);
  return snapshots.map((snapshot, t) => {
    const { nodes, edges } = graphs[t];
    const nodeAttributes: Record<string, Attributes> = {};
    for (const [id, read] of nodes) {
      const own = { ...(twin && { label: bare(id) }), kind: kinds[sideOf(id)], ...LOOKS[sideOf(id)] };
      setOwn(nodeAttributes, idOf(id), { ...own, ...getOwn(snapshot.nodeAttributes, read) });
    }
    const result: Snapshot = {
      ...snapshot,
      nodes: [...nodes.keys()].map(idOf),
      edges: edges.map(([source, target]) => [idOf(source), idOf(target)]),
      nodeAttributes,
    };
    const renamed = new Map([...nodes].map(([id, read]) => [read, idOf(id)]));
    if (snapshot.times)
      result.times = pickTimes(snapshot.times, renamed.keys(), snapshot.edges, (id) => renamed.get(id)!);
    return result;
  });
}

/** The nodes of one side, and for each node of the other the places among them of its neighbours. */
function groupsOf(snapshot: Snapshot, side: number): { members: [string, string][]; groups: number[][] } {
  const { nodes, edges } = withSides(snapshot);
  const members = [...nodes].filter(([id]) => sideOf(id) === side);
  const places = new Map(members.map(([id], place) => [id, place]));
  const groups = new Map<string, Set<number>>();
  for (const ends of edges) {
    const place = places.get(ends[side]);
    if (place !== undefined)
      groups.set(ends[1 - side], (groups.get(ends[1 - side]) ?? new Set<number>()).add(place));
  }
  return { members, groups: Array.from(groups.values(), (group) => [...group]) };
}

/** In each snapshot, ties two nodes of one side if they share a neighbour. The weight is how many they share. */
export function project(
  snapshots: Snapshot[],
  side: number,
  kinds: readonly string[],
  note: Note,
): Snapshot[] {
  const graphs = snapshots.map((snapshot) => groupsOf(snapshot, side));
  const pairsAmong = (count: number): number => (count * (count - 1)) / 2;
  let [pairs, mostEdges] = [0, 0];
  for (const { members, groups } of graphs) {
    const own = groups.reduce((sum, { length }) => sum + pairsAmong(length), 0);
    pairs += own;
    mostEdges += Math.min(own, pairsAmong(members.length));
  }
  checkLimit(
    "pairs",
    pairs,
    `leave out the nodes of the kind ${kinds[1 - side]} that have most edges, or draw both kinds with --two-mode`,
  );
  checkMemory(mostEdges * (2 * COSTS.edge + attributesCost(1)));
  note(
    `Tied two nodes of the kind ${kinds[side]} if they share one of the kind ${kinds[1 - side]}; the weight is how many.`,
  );

  const weights: Attributes[] = [];
  return graphs.map(({ members, groups }, t) => {
    const nodes = members.map(([id]) => bare(id));
    const result: Snapshot = { label: snapshots[t].label, nodes, edges: [], edgeAttributes: [] };
    const memberOf = members.map((): number[][] => []);
    for (const group of groups) for (const place of group) memberOf[place].push(group);
    members.forEach(([, read], u) => {
      const shared = new Map<number, number>();
      for (const group of memberOf[u])
        for (const v of group) if (v > u) shared.set(v, (shared.get(v) ?? 0) + 1);
      for (const [v, weight] of shared) {
        result.edges.push([nodes[u], nodes[v]]);
        result.edgeAttributes!.push((weights[weight] ??= { weight }));
      }
      const attributes = getOwn(snapshots[t].nodeAttributes, read);
      if (attributes) setOwn((result.nodeAttributes ??= {}), nodes[u], attributes);
    });
    return result;
  });
}
