// The edges of a collapsed graph: one for all that lead from one box to another. `boxOf` has the box of each node
// that is in one.
import { isDirected } from "../graph/diff.ts";
import { getOwn, setOwn } from "../graph/records.ts";
import { nodeIds } from "../graph/snapshot.ts";
import { edgeSpells, mergeSpells, pickTimes, setEdgeSpells, type SnapshotTimes } from "../graph/times.ts";
import type { Attributes, Snapshot } from "../graph/types.ts";
import { type Weight, weightOf } from "./options.ts";

/** An edge at a box has the number of edges that it stands for, and the sum of their weights, which default to 1. */
export function bundle(
  snapshot: Snapshot,
  boxOf: Map<string, string>,
  weight?: Weight,
): Pick<Snapshot, "edges" | "directed" | "edgeAttributes"> & { edgeOf: number[] } {
  const sum = typeof weight === "string" ? weight : "weight";
  const edges: Snapshot["edges"] = [];
  const edgeAttributes: Attributes[] = [];
  const directed: boolean[] = [];
  const bundles = new Map<string, number>();
  const edgeOf = snapshot.edges.map((given, e) => {
    const add = (ends: [string, string], attributes: Attributes): number => {
      directed.push(isDirected(snapshot, e));
      edgeAttributes.push(attributes);
      return edges.push(ends) - 1;
    };
    if (!given.some((id) => boxOf.has(id))) return add(given, snapshot.edgeAttributes?.[e] ?? {});
    const ends = bundleEnds(snapshot, e, boxOf);
    if (ends[0] === ends[1]) return -1;
    const key = JSON.stringify([...ends, isDirected(snapshot, e)]);
    if (!bundles.has(key)) bundles.set(key, add(ends, {}));
    const totals = edgeAttributes[bundles.get(key)!] as Record<string, number>;
    // A function will be asked for the bundle's weight too, and may read any number.
    const read = typeof weight === "function" ? snapshot.edgeAttributes?.[e] : undefined;
    const amounts = { ...read, edges: 1, [sum]: weightOf(snapshot, e, weight, 1) };
    for (const [name, value] of Object.entries(amounts))
      if (typeof value === "number") setOwn(totals, name, (getOwn(totals, name) ?? 0) + value);
    return bundles.get(key)!;
  });
  // Sums of fractions depend on their order in the last digits, and the order of a file is no difference.
  for (const e of bundles.values()) {
    const totals = edgeAttributes[e] as Record<string, number>;
    for (const [name, total] of Object.entries(totals)) setOwn(totals, name, Number(total.toPrecision(12)));
  }
  return {
    edges,
    edgeAttributes,
    directed: Array.isArray(snapshot.directed) ? directed : snapshot.directed,
    edgeOf,
  };
}

function bundleEnds(snapshot: Snapshot, e: number, boxOf: Map<string, string>): [string, string] {
  const [source, target] = snapshot.edges[e].map((id) => boxOf.get(id) ?? id);
  return isDirected(snapshot, e) || source < target ? [source, target] : [target, source];
}

/** An edge at a box is there while any that it stands for is, and the box throughout the window. */
export function bundleTimes(
  snapshot: Snapshot,
  times: SnapshotTimes,
  boxOf: Map<string, string>,
): SnapshotTimes {
  const isLoose = (id: string): boolean => !boxOf.has(id);
  const loose = snapshot.edges.filter((ends) => ends.every(isLoose));
  const bundled = pickTimes(times, nodeIds(snapshot).filter(isLoose), loose);
  const window = [times.start, times.end];
  for (const box of new Set(boxOf.values())) setOwn((bundled.nodes ??= {}), box, [...window]);
  const gathered = new Map<number[], [string, string]>();
  snapshot.edges.forEach((given, e) => {
    const ends = bundleEnds(snapshot, e, boxOf);
    if (given.every(isLoose) || ends[0] === ends[1]) return;
    const spells = edgeSpells(bundled, ...ends) ?? [];
    for (const time of edgeSpells(times, ...given) ?? window) spells.push(time);
    setEdgeSpells(bundled, ...ends, spells);
    gathered.set(spells, ends);
  });
  for (const [spells, ends] of gathered) setEdgeSpells(bundled, ...ends, mergeSpells(spells));
  return bundled;
}
