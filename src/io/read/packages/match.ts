// Which versions of a package are the same node in two snapshots, where a file has several at once. An equal version
// is the same node. The others pair up as upgrades: first those that the same packages need, then the nearest.
import { getOwn } from "../../../graph/records.ts";
import type { Snapshot } from "../../../graph/types.ts";
import { compareVersions, partsOf, versionedId } from "./versions.ts";

/** One version of a package in one snapshot. */
interface Copy {
  id: string;
  version: string | undefined;
  /** The names of the packages that need it. */
  neededBy: Set<string>;
}

/** A node's new id, and its package's name. */
export type Renaming = Map<string, { id: string; name: string }>;

/** Above this many candidate pairs for one package, versions are paired in their order, in linear time. */
const MOST_PAIRS = 10_000;

/** The name in an id such as `debug@2`, if the node is one of several versions as `model.ts` makes them. */
function nameOf(id: string, { nodeAttributes }: Snapshot): string {
  const { label, version } = getOwn(nodeAttributes, id) ?? {};
  const isVersioned =
    typeof label === "string" &&
    id.startsWith(`${label}@`) &&
    (typeof version === "string" || id === `${label}@`);
  return isVersioned ? label : id;
}

/** The packages of which some snapshot has a further version. One of the versions has the bare name as its id. */
function namesWithVersions(snapshots: Snapshot[]): Set<string> {
  const names = new Set<string>();
  for (const snapshot of snapshots) {
    for (const id in snapshot.nodeAttributes) {
      const name = nameOf(id, snapshot);
      if (name !== id) names.add(name);
    }
  }
  return new Set([...names].filter((name) => snapshots.some((each) => getOwn(each.nodeAttributes, name))));
}

/** By name, with the highest version first. */
function copiesIn(snapshot: Snapshot, names: Set<string>): Map<string, Copy[]> {
  const byName = new Map<string, Copy[]>();
  const byId = new Map<string, Copy>();
  for (const id in snapshot.nodeAttributes) {
    const name = nameOf(id, snapshot);
    if (!names.has(name)) continue;
    const copy = {
      id,
      version: snapshot.nodeAttributes[id].version?.toString(),
      neededBy: new Set<string>(),
    };
    byId.set(id, copy);
    if (!byName.get(name)?.push(copy)) byName.set(name, [copy]);
  }
  for (const [source, target] of snapshot.edges) byId.get(target)?.neededBy.add(nameOf(source, snapshot));
  for (const copies of byName.values()) copies.sort((a, b) => compareVersions(b.version, a.version));
  return byName;
}

/** How many numbers two versions share at their start. */
function nearness(a: Copy, b: Copy): number {
  const [first, second] = [partsOf(a.version), partsOf(b.version)];
  const differs = first.findIndex((part, i) => part !== second[i]);
  return differs < 0 ? first.length : differs;
}

/** From each copy of now to the earlier one that it continues. */
function pairUp(earlier: Copy[], now: Copy[]): Map<Copy, Copy> {
  const pairs = new Map<Copy, Copy>();
  const free = new Set(earlier);
  const pair = (copy: Copy, old: Copy | undefined): unknown =>
    old && !pairs.has(copy) && free.delete(old) && pairs.set(copy, old);
  const byVersion = new Map(earlier.map((old) => [old.version, old]));
  for (const copy of now) pair(copy, byVersion.get(copy.version));

  const [olds, news] = [[...free], now.filter((copy) => !pairs.has(copy))];
  if (olds.length * news.length > MOST_PAIRS) news.forEach((copy, i) => pair(copy, olds[i]));
  else {
    const candidates = news.flatMap((copy) =>
      olds.map((old) => {
        const shared = [...copy.neededBy].filter((name) => old.neededBy.has(name)).length;
        return { copy, old, shared, near: nearness(copy, old) };
      }),
    );
    candidates.sort((a, b) => b.shared - a.shared || b.near - a.near);
    for (const { copy, old } of candidates) pair(copy, old);
  }
  return pairs;
}

/** For each snapshot, the nodes whose ids must change to go on from those of the snapshot before. */
export function matchVersions(snapshots: Snapshot[]): Renaming[] {
  const names = namesWithVersions(snapshots);
  let before = new Map<string, Copy[]>();
  return snapshots.map((snapshot) => {
    const renaming: Renaming = new Map();
    if (names.size === 0) return renaming;
    const now = copiesIn(snapshot, names);
    for (const [name, copies] of now) {
      const earlier = before.get(name);
      if (!earlier) continue;
      const pairs = pairUp(earlier, copies);
      const taken = new Set(earlier.map(({ id }) => id));
      const isTaken = (id: string): boolean =>
        taken.has(id) || (getOwn(snapshot.nodeAttributes, id) !== undefined && nameOf(id, snapshot) !== name);
      for (const [i, copy] of copies.entries()) {
        const id =
          pairs.get(copy)?.id ?? (isTaken(copy.id) ? versionedId(name, copies, i, isTaken) : copy.id);
        if (id !== copy.id) renaming.set(copy.id, { id, name });
        taken.add((copy.id = id));
      }
    }
    before = now;
    return renaming;
  });
}
