// One node for each cluster or folder, and one edge for all that lead from one to another.
import { InputError } from "../graph/errors.ts";
import { groupPath } from "../graph/groups.ts";
import { getOwn, setOwn } from "../graph/records.ts";
import { nodeIds } from "../graph/snapshot.ts";
import type { Attributes, Snapshot } from "../graph/types.ts";
import { counted } from "../graph/words.ts";
import { bundle, bundleTimes } from "./bundles.ts";
import type { Weight } from "./options.ts";

/** By node, the names of the clusters or folders around it, outermost first. */
type Paths = Map<string, string[]>;

export interface Collapsed {
  snapshot: Snapshot;
  /** By each node that has gone into a box, the id of the box. */
  boxOf: Map<string, string>;
  /** By edge as given, the edge that stands for it, or -1 if it lies within a box. */
  edgeOf: number[];
}

/** The nodes that others have as their `parent`. Each is a cluster, and no member of one. */
function parentsIn({ nodeAttributes = {} }: Snapshot): Set<string> {
  return new Set(
    Object.values(nodeAttributes).flatMap(({ parent }) => (parent == null ? [] : String(parent))),
  );
}

function clusterPaths(snapshot: Snapshot): Paths {
  const parents = parentsIn(snapshot);
  const own = (id: string): string[] => (parents.has(id) ? [id] : []);
  return new Map(
    nodeIds(snapshot).map((id) => [id, [...groupPath(id, snapshot.nodeAttributes), ...own(id)]]),
  );
}

function folderPaths(snapshot: Snapshot): Paths {
  const isFolder = (name: string): boolean => name !== "" && name !== ".";
  return new Map(nodeIds(snapshot).map((id) => [id, id.split(/[/\\]/).slice(0, -1).filter(isFolder)]));
}

/** The least depth at which the nodes are not all in one box: a project that lies in src/ opens by one more. */
function partingDepth(paths: string[][]): number {
  let depth = 1;
  const isShared = (level: number): boolean => paths.every((path) => path[level] === paths[0][level]);
  while (isShared(depth - 1) && paths.some((path) => path.length > depth)) depth++;
  return depth;
}

/**
 * Each snapshot with a box for each cluster or folder at `depth`. Nodes that lie less deep stay, and so do the
 * clusters around the boxes. The folders in the ids count only if there are no clusters.
 */
export function collapseAll(
  snapshots: readonly Snapshot[],
  depth: number | true,
  weight?: Weight,
): Collapsed[] {
  const listed = (all: Paths[]): string[][] => all.flatMap((paths) => [...paths.values()]);
  const clusters = snapshots.map(clusterPaths);
  const hasClusters = listed(clusters).some((path) => path.length > 0);
  const paths = hasClusters ? clusters : snapshots.map(folderPaths);
  const all = listed(paths);
  if (all.length > 0 && all.every((path) => path.length === 0))
    throw new InputError(
      "collapse needs clusters, the attribute group or parent, or ids with folders such as src/cli/main.ts",
    );
  const level = depth === true ? partingDepth(all) : depth;

  const idOf = boxNamer(paths, level);
  return snapshots.map((snapshot, t) => {
    const boxOf = new Map<string, string>();
    const nodeAttributes: Record<string, Attributes> = {};
    const parents = parentsIn(snapshot);
    for (const [id, whole] of paths[t]) {
      const own = getOwn(snapshot.nodeAttributes, id);
      if (whole.length < level) {
        if (own) setOwn(nodeAttributes, id, own);
        continue;
      }
      const path = whole.slice(0, level);
      const box = idOf(path);
      boxOf.set(id, box);
      if (!getOwn(nodeAttributes, box))
        setOwn(nodeAttributes, box, {
          ...(hasClusters && describeCluster(snapshot, parents, path, box)),
          members: 0,
        });
      (nodeAttributes[box].members as number) += Number(!parents.has(id));
    }
    const nodes = [...new Set([...paths[t].keys()].map((id) => boxOf.get(id) ?? id))];
    const { edgeOf, ...edges } = bundle(snapshot, boxOf, weight);
    const times = snapshot.times && { times: bundleTimes(snapshot, snapshot.times, boxOf) };
    return { snapshot: { ...snapshot, nodes, nodeAttributes, ...edges, ...times }, boxOf, edgeOf };
  });
}

/** Returns what gives a path its id, which is the same in all snapshots and is no other node's. */
function boxNamer(paths: Paths[], level: number): (path: string[]) => string {
  const taken = new Set(paths.flatMap((own) => [...own.keys()].filter((id) => own.get(id)!.length < level)));
  const ids = new Map<string, string>();
  return (path) => {
    const key = JSON.stringify(path);
    if (ids.has(key)) return ids.get(key)!;
    let id = path.join("/");
    while (taken.has(id)) id += "/";
    taken.add(id);
    ids.set(key, id);
    return id;
  };
}

/** A box has its cluster's title, and lies where that lay. */
function describeCluster(snapshot: Snapshot, parents: Set<string>, path: string[], id: string): Attributes {
  const name = path.at(-1)!;
  const label = (parents.has(name) && getOwn(snapshot.nodeAttributes, name)?.label) || name;
  const around = parents.has(name) ? { parent: path.at(-2) } : { group: path.slice(0, -1) };
  return { ...(label !== id && { label }), ...(path.length > 1 && around) };
}

/** For a layout: the collapsed snapshots, with each box's size in its label. */
export function collapse(snapshots: readonly Snapshot[], depth: number | true, weight?: Weight): Snapshot[] {
  return collapseAll(snapshots, depth, weight).map(({ snapshot, boxOf }) => {
    for (const id of new Set(boxOf.values())) {
      const box = snapshot.nodeAttributes![id];
      box.label = `${String(box.label ?? id)}\n${counted(box.members as number, "node")}`;
    }
    return snapshot;
  });
}
