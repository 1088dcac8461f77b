// The groups that a player shows: those of an attribute, the file's own clusters, or found ones.
import { findGroups, readGroups, type Groups } from "../../../analysis/groups.ts";
import type { GroupHistory } from "../../../analysis/history.ts";
import { choicesFor } from "../../../graph/choices.ts";
import { InputError, quote } from "../../../graph/errors.ts";
import { groupPath } from "../../../graph/groups.ts";
import { getOwn } from "../../../graph/records.ts";
import { attributeNames } from "../../scene/look/appearance.ts";
import type { Scene } from "../../scene/scene.ts";

/** The values of `groupBy` that stand for the file's clusters, and for groups that are found if there are none. */
export const [CLUSTERS, COMMUNITY] = ["group", "community"];

/** From each node's group by name, or "" for none. */
function numbered(named: string[][]): Groups {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number =>
    name ? (numbers.get(name) ?? numbers.set(name, numbers.size).size - 1) : -1;
  const membership = named.map((names) => Int32Array.from(names, numberOf));
  return { membership, names: [...numbers.keys()] };
}

const namesOf = ({ membership, names }: Groups): string[][] =>
  membership.map((groups) => Array.from(groups, (g) => names[g] ?? ""));

/** The outermost clusters of which there are several. A node that stands for a cluster is one of its members. */
function readClusters(scene: Scene): Groups {
  const paths = scene.snapshots.map(({ nodes, data: { nodeAttributes } }) => {
    const ids = Array.from(nodes, (track) => scene.ids[track]);
    const parents = new Set(ids.map((id) => getOwn(nodeAttributes, id)?.parent).map(String));
    return ids.map((id) => [...groupPath(id, nodeAttributes), ...(parents.has(id) ? [id] : [])]);
  });
  const at = (depth: number): Groups => numbered(paths.map((all) => all.map((path) => path[depth] ?? "")));
  let depth = 0;
  while (at(depth).names.length === 1 && at(depth + 1).names.length > 0) depth++;
  return at(depth);
}

export function hasClusters({ snapshots }: Scene): boolean {
  return snapshots.some(({ data: { nodeAttributes = {} } }) =>
    Object.keys(nodeAttributes).some((id) => groupPath(id, nodeAttributes).length > 0),
  );
}

/** The groups of a live player before its last snapshot came, and how many snapshots it has dropped since. */
export interface EarlierGroups {
  history: GroupHistory;
  colors: Map<number, string>;
  dropped: number;
}

/** Groups that have been shown stay as they were, and only those of the new snapshot are found. */
function findNext(scene: Scene, weight: string, { history, dropped }: EarlierGroups): Groups {
  const settled = namesOf(history).slice(dropped);
  if (settled.length === 0) return findGroups(scene, weight);
  const pair = { ids: scene.ids, snapshots: scene.snapshots.slice(-2) };
  return numbered([...settled, namesOf(findGroups(pair, weight, numbered(settled.slice(-1))))[1]]);
}

export function groupsOf(
  scene: Scene,
  attribute: string,
  weight: string,
  earlier?: EarlierGroups,
): Groups & { areFound?: boolean } {
  const given = attribute === CLUSTERS ? readClusters(scene) : readGroups(scene, attribute);
  if (given.names.length > 0 || attribute !== COMMUNITY) return given;
  return { ...(earlier ? findNext(scene, weight, earlier) : findGroups(scene, weight)), areFound: true };
}

export function canGroupBy(scene: Scene, attribute: string): boolean {
  if (attribute === CLUSTERS) return hasClusters(scene);
  return attribute === COMMUNITY || (attribute !== "degree" && attributeNames(scene).has(attribute));
}

export function checkGroupBy(scene: Scene, attribute: string | undefined): void {
  if (attribute === undefined || canGroupBy(scene, attribute)) return;
  const names = [...attributeNames(scene).keys()].filter((name) => name !== "degree");
  const choices = choicesFor(String(attribute), names, "attribute");
  throw new InputError(`no node has the attribute ${quote(attribute)} to group by; ${choices}`);
}

/** In a live player a group keeps its colour, although its rank changes. A new one takes a colour that is free. */
export function keepColors(
  colors: Map<number, string>,
  { names, sizes }: GroupHistory,
  earlier: EarlierGroups,
): Map<number, string> {
  const byName = new Map([...earlier.colors].map(([g, color]) => [earlier.history.names[g], color]));
  const kept = new Map([...colors.keys()].map((g) => [g, byName.get(names[g]) ?? ""]));
  const palette = [...colors.values(), ...byName.values()];
  for (const [g, color] of kept) {
    if (color) continue;
    const meets = (other: number): boolean => sizes.some((there) => there.has(g) && there.has(other));
    const unusedBy = (groups: number[]): string | undefined =>
      palette.find((free) => groups.every((other) => kept.get(other) !== free));
    kept.set(g, unusedBy([...kept.keys()]) ?? unusedBy([...kept.keys()].filter(meets)) ?? colors.get(g)!);
  }
  return kept;
}
