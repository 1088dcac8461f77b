// Which nodes of two snapshots are the same. Many tools write ids that are positions or addresses, and so differ
// from one run to the next, and keep the node's real name in an attribute.
import { InputError, quote } from "../graph/errors.ts";
import { getOwn, setOwn } from "../graph/records.ts";
import { nodeIds } from "../graph/snapshot.ts";
import { pickTimes } from "../graph/times.ts";
import type { Attributes, Snapshot } from "../graph/types.ts";
import { attributeName, isEmpty } from "./attributes.ts";
import { judgeIds, type Names } from "./made-up.ts";
import { matchVersions, type Renaming } from "./read/packages/match.ts";
import type { Note } from "./reader.ts";
import { allDiffer } from "./text.ts";

/** What may name a node. A label is made for show, so it is the less steady. Files in folders need the folder too. */
const PATH = "group and label";
const KEYS = ["name", "label", PATH];
/** The share of nodes that must have the name. LLVM has a node or two without. */
const NAMED = 0.75;

function namesIn({ nodeAttributes = {} }: Snapshot, key: string): Names {
  const names: Names = new Map();
  for (const id of Object.keys(nodeAttributes)) {
    const name = getOwn(nodeAttributes[id], key);
    if ((typeof name === "string" && name !== "") || typeof name === "number") names.set(id, String(name));
  }
  return names;
}

/** Empty unless some node is in a group, since these would be the labels again. */
function pathsIn(snapshot: Snapshot): Names {
  const paths = [...namesIn(snapshot, "label")].map(([id, label]) => ({
    id,
    steps: [getOwn(snapshot.nodeAttributes, id)!.group ?? [], label].flat(),
  }));
  const isGrouped = paths.some(({ steps }) => steps.length > 1);
  return new Map(isGrouped ? paths.map(({ id, steps }) => [id, steps.join("/")]) : []);
}

const namesBy = (snapshot: Snapshot, key: string): Names =>
  key === PATH ? pathsIn(snapshot) : namesIn(snapshot, key);

const newIds = (snapshot: Snapshot, names: Names): string[] =>
  nodeIds(snapshot).map((id) => names.get(id) ?? id);

/** Whether some name has one id here and another there. */
function disagree(names: Names[]): boolean {
  const idOf = new Map<string, string>();
  return names.some((own) => {
    const turned = [...own].map(([id, name]) => [name, id] as const);
    const counts = new Map<string, number>();
    for (const [name] of turned) counts.set(name, (counts.get(name) ?? 0) + 1);
    const lone = turned.filter(([name]) => counts.get(name) === 1);
    const differs = lone.some(([name, id]) => (idOf.get(name) ?? id) !== id);
    for (const [name, id] of lone) idOf.set(name, id);
    return differs;
  });
}

/** The old id goes wholly, also from attributes: there it would count as a change. */
function renamed(snapshot: Snapshot, names: Names): Snapshot {
  const idOf = (id: string): string => names.get(id) ?? id;
  const { nodes, edges, nodeAttributes, edgeAttributes } = snapshot;
  const result: Snapshot = {
    ...snapshot,
    edges: edges.map(([source, target]) => [idOf(source), idOf(target)]),
  };
  if (nodes) result.nodes = nodes.map(idOf);
  if (snapshot.times) result.times = pickTimes(snapshot.times, nodeIds(snapshot), edges, idOf);
  delete result.nodeAttributes;
  for (const [id, given] of Object.entries(nodeAttributes ?? {})) {
    const attributes = withoutSerials(given, (name) => name === "id" && String(given.id) === id);
    if (attributes.label === idOf(id)) delete attributes.label;
    if (typeof attributes.parent === "string") attributes.parent = idOf(attributes.parent);
    if (!isEmpty(attributes)) setOwn((result.nodeAttributes ??= {}), idOf(id), attributes);
  }
  if (edgeAttributes)
    result.edgeAttributes = edgeAttributes.map((given) => withoutSerials(given, () => false));
  return result;
}

/** Cytoscape numbers nodes and edges anew in each session, as their SUID. */
const withoutSerials = (attributes: Attributes, isSerial: (name: string) => boolean): Attributes =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => name !== "SUID" && !isSerial(name)));

function byChosenKey(snapshots: readonly Snapshot[], given: string, note: Note): Snapshot[] {
  const key = attributeName(given);
  const names = snapshots.map((snapshot) => namesIn(snapshot, key));
  // A node without a label shows its id.
  if (key !== "label" && names.every(({ size }) => size === 0)) {
    const known = Object.keys(Object.values(snapshots[0].nodeAttributes ?? {})[0] ?? {});
    throw new InputError(
      `--node-key: no node has the attribute ${quote(given)}; try ${["id", ...known.slice(0, 8)].join(", ")}`,
    );
  }
  snapshots.forEach((snapshot, t) => {
    const seen = new Set<string>();
    const twice = newIds(snapshot, names[t]).find((id) => seen.size === seen.add(id).size);
    if (twice !== undefined)
      throw new InputError(
        `--node-key: two nodes of ${quote(snapshot.label)} have the ${key} ${quote(twice)}`,
      );
  });
  note(`Nodes are known by their ${key}; one without keeps its id.`);
  return snapshots.map((snapshot, t) => renamed(snapshot, names[t]));
}

/** A version whose id is not its package's name shows that name as its label. */
function withVersionIds(snapshot: Snapshot, renaming: Renaming): Snapshot {
  if (renaming.size === 0) return snapshot;
  const result = renamed(snapshot, new Map([...renaming].map(([old, { id }]) => [old, id])));
  for (const { id, name } of renaming.values())
    if (id !== name)
      setOwn((result.nodeAttributes ??= {}), id, { label: name, ...getOwn(result.nodeAttributes, id) });
  return result;
}

/**
 * Gives nodes the ids by which they are matched: the attribute `nodeKey`; or else, for a version of a package, the id that
 * it had before; or else their names, where made-up ids disagree with those. `drawn` is a snapshot before these, whose
 * ids are settled.
 */
export function identifyNodes(
  snapshots: Snapshot[],
  nodeKey: string | undefined,
  note: Note,
  drawn?: Snapshot,
): Snapshot[] {
  if (nodeKey !== undefined) return nodeKey === "id" ? snapshots : byChosenKey(snapshots, nodeKey, note);
  const renamings = matchVersions(drawn ? [drawn, ...snapshots] : snapshots).slice(drawn ? 1 : 0);
  if (renamings.some(({ size }) => size > 0))
    return snapshots.map((snapshot, t) => withVersionIds(snapshot, renamings[t]));
  return byNames(snapshots, note, drawn);
}

function byNames(snapshots: Snapshot[], note: Note, drawn?: Snapshot): Snapshot[] {
  let doubt: string | undefined;
  for (const key of KEYS) {
    const names = snapshots.map((snapshot) => namesBy(snapshot, key));
    if (names.every(({ size }) => size === 0)) continue;
    const settled = drawn && namesBy(drawn, key);
    for (const id of drawn ? nodeIds(drawn) : []) if (!settled!.has(id)) settled!.set(id, id);
    // A node that shows its id may be one that was given its name as its id.
    const shown = snapshots.map((snapshot, t): Names =>
      names[t].size > 0 ? names[t] : new Map(nodeIds(snapshot).map((id) => [id, id])),
    );
    if (!disagree(settled ? [settled, ...shown] : shown)) continue;
    const areNamed = snapshots.every(
      (snapshot, t) => names[t].size === 0 || names[t].size >= NAMED * nodeIds(snapshot).length,
    );
    const verdict = areNamed ? judgeIds(names, settled) : "given";
    if (verdict === "in doubt" && key !== PATH)
      doubt ??= `A ${key} moves from one id to another, and nodes were matched by id; --node-key ${key} matches them by their ${key}.`;
    if (verdict !== "made up") continue;
    const settledId = new Map([...(settled ?? [])].map(([id, name]) => [name, id]));
    const ids = names.map(
      (own): Names => new Map([...own].map(([id, name]) => [id, settledId.get(name) ?? name])),
    );
    if (snapshots.every((snapshot, t) => allDiffer(newIds(snapshot, ids[t])))) {
      note(
        `The ids disagree between snapshots, so nodes were matched by their ${key}; --node-key id keeps the ids.`,
      );
      return snapshots.map((snapshot, t) => renamed(snapshot, ids[t]));
    }
    if (key !== PATH)
      doubt = `The ids seem to disagree between snapshots, but some nodes share a ${key}; --node-key names an attribute to match by.`;
  }
  if (doubt) note(doubt);
  return snapshots;
}
