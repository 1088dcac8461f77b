// The layout of a live player, which may start with no snapshot and then keeps only the latest.
import { InputError, quote } from "../../graph/errors.ts";
import { isRecord } from "../../graph/records.ts";
import type { Layout, LayoutSnapshot } from "../../graph/types.ts";

const MAX_SNAPSHOTS = 100;

/** It is on show until there is a real one. */
const BLANK: LayoutSnapshot = { label: "", edges: [], positions: {} };

/** For the saved state of an online layout that has drawn nothing yet. Any other layout is returned as it is. */
export function orBlank(layout: Layout): Layout {
  const isEmpty = layout?.format === "simmatch-layout" && layout.snapshots?.length === 0;
  return isEmpty ? { ...layout, snapshots: [BLANK] } : layout;
}

export function isBlank(layout: Layout): boolean {
  return layout?.snapshots?.[0] === BLANK;
}

/** The layout with one more snapshot, and how many were dropped from its start to make room. */
export function extended(
  layout: Layout,
  snapshot: LayoutSnapshot,
  most = Math.max(MAX_SNAPSHOTS, layout.snapshots.length),
): { layout: Layout; dropped: number } {
  if (!isRecord(snapshot) || !isRecord(snapshot.positions))
    throw new InputError(
      `add takes a drawn snapshot, as an online layout returns it, not ${quote(snapshot)}`,
    );
  const dropped = isBlank(layout) ? 1 : Math.max(0, layout.snapshots.length + 1 - Math.floor(most));
  return { layout: { ...layout, snapshots: [...layout.snapshots.slice(dropped), snapshot] }, dropped };
}
