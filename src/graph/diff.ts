// What differs between two snapshots of one sequence, in linear time.
import { groupBy } from "./arrays.ts";
import { getOwn, isRecord } from "./records.ts";
import { type IndexedSnapshot, indexSequence } from "./sequence.ts";
import type { Attributes, Snapshot, SnapshotData } from "./types.ts";

/** A changed element is in both snapshots, with other attributes. */
export type Status = "kept" | "added" | "removed" | "changed";

export const STATUSES: readonly Status[] = ["added", "removed", "changed", "kept"];

export type Counts = Record<Status, number>;

/** The nodes, or the edges, of two snapshots together, in the order of their ids. */
export interface Pairing {
  /** By element: its index in the first snapshot, or -1. */
  before: number[];
  /** By element: its index in the second snapshot, or -1. */
  after: number[];
  status: Status[];
  counts: Counts;
}

export interface Diff {
  nodes: Pairing;
  /** Edges as given: each parallel edge counts, and a → b is not b → a. */
  edges: Pairing;
}

export interface DiffSide extends IndexedSnapshot {
  readonly data: SnapshotData;
}

/** A sequence in indexed form, each snapshot beside its data. */
export function toSides(plain: readonly Snapshot[]): { ids: string[]; snapshots: DiffSide[] } {
  const { ids, snapshots } = indexSequence(plain);
  return { ids, snapshots: snapshots.map((snapshot, t) => ({ ...snapshot, data: plain[t] })) };
}

export function isDirected({ directed }: SnapshotData, edge: number): boolean {
  return Array.isArray(directed) ? directed[edge] : directed === true;
}

/** The names of the attributes whose values differ. */
export function changedAttributes(a: Attributes = {}, b: Attributes = {}): string[] {
  const names = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...names].filter((name) => !sameValue(getOwn(a, name), getOwn(b, name)));
}

function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  // Attributes that come from a program may be cyclic.
  if (depth > 64 || !((isRecord(a) && isRecord(b)) || (Array.isArray(a) && Array.isArray(b)))) return false;
  const [first, second] = [a as Attributes, b as Attributes];
  const agrees = (name: string): boolean => sameValue(getOwn(first, name), getOwn(second, name), depth + 1);
  return (
    Object.keys(first).every(agrees) &&
    Object.keys(second).every((name) => Object.hasOwn(first, name) || agrees(name))
  );
}

const NONE: Attributes = {};

function createPairing(): Pairing {
  return { before: [], after: [], status: [], counts: { kept: 0, added: 0, removed: 0, changed: 0 } };
}

function record(pairing: Pairing, before: number, after: number, same = true): void {
  const status = before < 0 ? "added" : after < 0 ? "removed" : same ? "kept" : "changed";
  pairing.before.push(before);
  pairing.after.push(after);
  pairing.status.push(status);
  pairing.counts[status]++;
}

export function diffSnapshots(ids: readonly string[], a: DiffSide, b: DiffSide): Diff {
  const nodes = createPairing();
  const unitedA = new Int32Array(a.nodes.length);
  const unitedB = new Int32Array(b.nodes.length);
  const attributesOf = ({ data }: DiffSide, node: number): Attributes =>
    getOwn(data.nodeAttributes, ids[node]) ?? NONE;
  for (let i = 0, j = 0; i < a.nodes.length || j < b.nodes.length;) {
    const u = i < a.nodes.length ? a.nodes[i] : ids.length;
    const v = j < b.nodes.length ? b.nodes[j] : ids.length;
    if (u <= v) unitedA[i] = nodes.status.length;
    if (v <= u) unitedB[j] = nodes.status.length;
    const same = u === v && sameValue(attributesOf(a, u), attributesOf(b, v));
    record(nodes, u <= v ? i++ : -1, v <= u ? j++ : -1, same);
  }
  const order = nodes.status.length;
  return { nodes, edges: pairEdges(sortEdges(a, unitedA, order), sortEdges(b, unitedB, order)) };
}

interface SortedEdges {
  edges: Int32Array;
  /** Ascending, and equal for parallel edges. */
  keys: Float64Array;
  attributes?: Attributes[];
}

function sortEdges({ pairs, data }: DiffSide, united: Int32Array, order: number): SortedEdges {
  const size = pairs.length / 2;
  const major = new Int32Array(size);
  const minor = new Int32Array(size);
  for (let e = 0; e < size; e++) {
    const u = united[pairs[2 * e]];
    const v = united[pairs[2 * e + 1]];
    const directed = isDirected(data, e);
    major[e] = directed ? u : Math.min(u, v);
    minor[e] = directed ? 2 * v + 1 : 2 * Math.max(u, v);
  }
  const edges = groupBy(major, order, groupBy(minor, 2 * order).items).items;
  const keys = new Float64Array(size);
  for (let i = 0; i < size; i++) keys[i] = major[edges[i]] * 2 * order + minor[edges[i]];
  return { edges, keys, attributes: data.edgeAttributes };
}

function pairEdges(a: SortedEdges, b: SortedEdges): Pairing {
  const pairing = createPairing();
  const attributesOf = (side: SortedEdges, e: number): Attributes => side.attributes?.[e] ?? NONE;
  const pair = (e = -1, f = -1): void =>
    record(pairing, e, f, e >= 0 && f >= 0 && sameValue(attributesOf(a, e), attributesOf(b, f)));
  for (let i = 0, j = 0; i < a.keys.length || j < b.keys.length;) {
    const key = Math.min(i < a.keys.length ? a.keys[i] : Infinity, j < b.keys.length ? b.keys[j] : Infinity);
    const firstA = i;
    const firstB = j;
    while (i < a.keys.length && a.keys[i] === key) i++;
    while (j < b.keys.length && b.keys[j] === key) j++;
    if (i - firstA <= 1 && j - firstB <= 1) {
      pair(i > firstA ? a.edges[firstA] : -1, j > firstB ? b.edges[firstB] : -1);
      continue;
    }
    // Parallel edges with equal attributes pair first, so that their order in the file is no change.
    const waiting = new Map<string, number[]>();
    for (const e of a.edges.subarray(firstA, i)) {
      const print = fingerprint(attributesOf(a, e));
      if (!waiting.get(print)?.push(e)) waiting.set(print, [e]);
    }
    const restB: number[] = [];
    for (const f of b.edges.subarray(firstB, j)) {
      const e = waiting.get(fingerprint(attributesOf(b, f)))?.pop();
      if (e === undefined) restB.push(f);
      else pair(e, f);
    }
    const restA = [...waiting.values()].flat();
    for (let k = 0; k < Math.max(restA.length, restB.length); k++) pair(restA[k], restB[k]);
  }
  return pairing;
}

/** Equal for equal attributes. Nested values are left out, as pairs are compared in full afterwards. */
function fingerprint(attributes: Attributes): string {
  const flat = Object.entries(attributes).filter(([, value]) => typeof value !== "object");
  return flat
    .map(([name, value]) => `${name}=${String(value)}`)
    .sort()
    .join();
}
