// Two graphs laid over each other.
import { type Diff, type DiffSide, diffSnapshots, toSides } from "../graph/diff.ts";
import type { Snapshot } from "../graph/types.ts";
import { findRenames, withIds } from "./renames.ts";

/** Node i of `diff` is `ids[i]`. A renamed node has its new id on both sides, and counts as changed. */
export interface Union {
  ids: string[];
  sides: DiffSide[];
  diff: Diff;
  /** By the new id of each renamed node, its old one. */
  oldIds: Map<string, string>;
  /** The paths of the attributes that are no difference, and of the one that labels nodes. */
  ignored?: readonly string[];
  labelBy?: string;
  /** The nodes that stand for a cluster or a folder. */
  boxes?: Set<string>;
}

export function unite(old: Snapshot, fresh: Snapshot, findsRenames: boolean): Union {
  const { ids, snapshots: sides } = toSides([old, fresh]);
  const diff = diffSnapshots(ids, sides[0], sides[1]);
  const renames = findsRenames ? findRenames(ids, sides, diff) : undefined;
  if (!renames?.size) return { ids, sides, diff, oldIds: new Map() };

  const oldIds = new Map(Array.from(renames, ([oldId, id]) => [id, oldId]));
  return reunite({ ids, sides, diff, oldIds }, [withIds(old, renames), fresh]);
}

/** The union of two graphs that were made from the sides of `earlier`, so that renamed nodes have their new ids. */
export function reunite(earlier: Union, [old, fresh]: Snapshot[]): Union {
  const union = { ...earlier, ...unite(old, fresh, false) };
  const { status, counts } = union.diff.nodes;
  union.ids.forEach((id, node) => {
    if (!earlier.oldIds.has(id) || status[node] === "added" || status[node] === "removed") return;
    union.oldIds.set(id, earlier.oldIds.get(id)!);
    counts[status[node]]--;
    counts[(status[node] = "changed")]++;
  });
  return union;
}

export function differs({ diff }: Union): boolean {
  return [diff.nodes, diff.edges].some(({ counts, status }) => counts.kept < status.length);
}

/** The counts in the order that they are shown. Renamed nodes, if there are any, are told from the changed. */
export function tally({ diff, oldIds }: Union, kind: keyof Diff): Record<string, number> {
  const { added, removed, changed, kept } = diff[kind].counts;
  const renamed = kind === "nodes" ? oldIds.size : 0;
  return { added, removed, changed: changed - renamed, ...(renamed > 0 && { renamed }), kept };
}
