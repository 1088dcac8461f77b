// A diff of boxes. A box or a bundle of edges has changed if anything inside it has, and says how much.
import { collapseAll } from "../analysis/collapse.ts";
import type { Weight } from "../analysis/options.ts";
import type { Status } from "../graph/diff.ts";
import type { Attributes } from "../graph/types.ts";
import { withIds } from "./renames.ts";
import { reunite, type Union } from "./union.ts";

/** The attribute `inside`, which the new graph has on a box or a bundle that was there before. */
export type Inside = Partial<Record<"nodes" | "edges", Record<Exclude<Status, "kept">, number>>>;

export function collapseUnion(union: Union, depth: number | true, weight?: Weight): Union {
  const { ids, sides, diff, oldIds } = union;
  // A renamed node lay in the folder that its old id names.
  const pair = [withIds(sides[0].data, oldIds), sides[1].data];
  const both = collapseAll(pair, depth, weight);
  const loose = [...oldIds].filter(([id, oldId]) => !both[0].boxOf.has(oldId) && !both[1].boxOf.has(id));
  const newIds = new Map(loose.map(([id, oldId]) => [oldId, id]));
  const collapsed = [withIds(both[0].snapshot, newIds), both[1].snapshot];
  const { nodeAttributes: boxes, edgeAttributes: bundles } = both[1].snapshot;
  const [oldBoxes, newBoxes] = both.map(({ boxOf }) => new Set(boxOf.values()));

  const keyOf = (t: number, bundle: number): string => JSON.stringify(collapsed[t].edges[bundle]);
  const bundleKeys = both.map(({ snapshot }, t) => new Map(snapshot.edges.map((_, e) => [keyOf(t, e), e])));
  const lastingBox = (id?: string): Attributes | undefined =>
    id !== undefined && oldBoxes.has(id) && newBoxes.has(id) ? boxes![id] : undefined;
  /** What holds edge e of the graph at time t, if both graphs have it. */
  const holderOf = (t: number, e: number): Attributes | undefined => {
    if (e < 0) return undefined;
    const { boxOf, edgeOf } = both[t];
    const ends = pair[t].edges[e];
    if (edgeOf[e] < 0) return lastingBox(boxOf.get(ends[0]));
    const key = keyOf(t, edgeOf[e]);
    const lasts = ends.some((id) => boxOf.has(id)) && bundleKeys.every((keys) => keys.has(key));
    return lasts ? bundles![bundleKeys[1].get(key)!] : undefined;
  };

  ids.forEach((id, node) => {
    const [from, to] = [oldIds.get(id) ?? id, id].map((own, t) => lastingBox(both[t].boxOf.get(own)));
    record("nodes", diff.nodes.status[node], from, to);
  });
  diff.edges.status.forEach((status, edge) =>
    record("edges", status, holderOf(0, diff.edges.before[edge]), holderOf(1, diff.edges.after[edge])),
  );
  return reunite({ ...union, boxes: new Set([...oldBoxes, ...newBoxes]) }, collapsed);
}

/** What has moved is removed from one holder and added to another. */
function record(kind: keyof Inside, status: Status, from?: Attributes, to?: Attributes): void {
  const count = (holder: Attributes | undefined, what: Status): void => {
    if (!holder || what === "kept") return;
    const inside = (holder.inside ??= {}) as Inside;
    (inside[kind] ??= { added: 0, removed: 0, changed: 0 })[what]++;
  };
  if (from === to) return count(to, status);
  count(from, "removed");
  count(to, "added");
}
