// What became of groups: their sizes, the members that passed between them, and their births, merges, splits and ends.
import { correspondence } from "../graph/sequence.ts";
import type { Groups, Sequence } from "./groups.ts";
import { titleGroups } from "./titles.ts";

/** The members of one group that are in another, or the same, in the next snapshot. */
export interface Transfer {
  from: number;
  to: number;
  count: number;
}

/** At snapshot `t`, `group` merges into `other`, or splits from it. A group that had ended may return. */
export type GroupEvent = { t: number; group: number } & (
  { kind: "birth" | "return" | "end" } | { kind: "merge" | "split"; other: number }
);

export interface GroupHistory extends Groups {
  /** By snapshot: each group that is there, and its size. */
  sizes: Map<number, number>[];
  /** By snapshot: the transfers that lead to it. */
  transfers: Transfer[][];
  events: GroupEvent[];
  /** All groups, by their sizes added up over time, the greatest first. */
  ranked: number[];
  /** Whether the groups are named for their members, so that their titles change. */
  hasTitles: boolean;
  /** What to call a group in snapshot t, or when it was last there before that. Its name is for keeping track of it. */
  title(t: number, group: number): string;
}

export function traceGroups(sequence: Sequence, groups: Groups & { areFound?: boolean }): GroupHistory {
  const { membership, names, areFound } = groups;
  const { snapshots } = sequence;
  const totals = new Float64Array(names.length);
  const sizes = membership.map((group) => {
    const size = new Map<number, number>();
    for (const g of group) if (g >= 0) size.set(g, (size.get(g) ?? 0) + 1);
    return size;
  });
  const events: GroupEvent[] = [];
  const transfers = membership.map((group, t) => {
    const found = new Map<number, Transfer>();
    if (t > 0) {
      correspondence(snapshots[t - 1], snapshots[t]).forEach((v, u) => {
        const [from, to] = [membership[t - 1][u], group[v] ?? -1];
        const key = from * names.length + to;
        if (from >= 0 && to >= 0)
          (found.get(key) ?? found.set(key, { from, to, count: 0 }).get(key)!).count++;
      });
      for (const event of eventsAt(t, sizes, [...found.values()], totals)) events.push(event);
    }
    for (const [g, size] of sizes[t]) totals[g] += size;
    return [...found.values()];
  });
  const ranked = [...names.keys()]
    .filter((g) => totals[g] > 0)
    .sort((a, b) => totals[b] - totals[a] || a - b);
  const titles = titleGroups(sequence, groups, areFound);
  const title = (t: number, g: number): string =>
    titles?.findLast((all, s) => s <= t && all.has(g))?.get(g) ?? names[g];
  return { membership, names, sizes, transfers, events, ranked, hasTitles: titles !== undefined, title };
}

/**
 * A group merges when it ends and most of it goes to one other. It splits off when it appears and most of it comes
 * from one other. So only a group that comes or goes has an event; what passes between the rest is in the transfers.
 * `seen` is positive for the groups of earlier snapshots.
 */
function eventsAt(
  t: number,
  sizes: Map<number, number>[],
  transfers: Transfer[],
  seen: Float64Array,
): GroupEvent[] {
  const [before, after] = [sizes[t - 1], sizes[t]];
  const events: GroupEvent[] = [];
  for (const { from, to, count } of transfers) {
    if (from === to) continue;
    const [leaves, makes] = [2 * count > before.get(from)!, 2 * count > after.get(to)!];
    const isNew = makes && !before.has(to);
    if (isNew) events.push({ t, kind: "split", group: to, other: from });
    else if (leaves && !after.has(from)) events.push({ t, kind: "merge", group: from, other: to });
  }
  const explained = new Set(events.map(({ group }) => group));
  for (const group of after.keys())
    if (!before.has(group) && !explained.has(group))
      events.push({ t, kind: seen[group] ? "return" : "birth", group });
  for (const group of before.keys())
    if (!after.has(group) && !explained.has(group)) events.push({ t, kind: "end", group });
  return events;
}
