// Continuous time: when, within a snapshot's window, each node and edge is there. Times are kept by id, and so
// stay true whatever sorts or filters the snapshot.
import { InputError, quote } from "./errors.ts";
import { getOwn, isRecord, setOwn } from "./records.ts";

/** A start and an end, or several such pairs in order. An instant starts and ends at once. */
export type Spells = number[];

export interface SnapshotTimes {
  /** The window that the snapshot stands for. */
  start: number;
  end: number;
  /** Times are milliseconds since 1970, and are shown as dates in UTC. */
  dates?: boolean;
  /** By source, and then by target. An edge that is not listed is there throughout the window. */
  edges?: Record<string, Record<string, Spells>>;
  /** A node that is not listed is there with its edges, or if it has none throughout the window. */
  nodes?: Record<string, Spells>;
}

const isSpells = (value: unknown): value is Spells =>
  Array.isArray(value) &&
  value.length % 2 === 0 &&
  value.every((time, i) => Number.isFinite(time) && (i % 2 === 0 || time >= value[i - 1]));

const holdsSpells = (value: unknown): boolean => isRecord(value) && Object.values(value).every(isSpells);

/** Checks the field `times` of a snapshot. It is not copied. */
export function toTimes(value: unknown): SnapshotTimes {
  if (!isRecord(value) || !isSpells([value.start, value.end]))
    throw new InputError(`times needs a start and an end, as numbers in order, not ${quote(value)}`);
  const { nodes = {}, edges = {} } = value;
  if (!holdsSpells(nodes) || !isRecord(edges) || !Object.values(edges).every(holdsSpells))
    throw new InputError(
      "times must give each node or edge a list of numbers: start, end, start, end and so on",
    );
  return value as unknown as SnapshotTimes;
}

export function edgeSpells({ edges }: SnapshotTimes, source: string, target: string): Spells | undefined {
  return getOwn(getOwn(edges, source), target);
}

export function setEdgeSpells(times: SnapshotTimes, source: string, target: string, spells: Spells): void {
  if (!getOwn((times.edges ??= {}), source)) setOwn(times.edges, source, {});
  setOwn(times.edges[source], target, spells);
}

/** A copy that has only these nodes and edges, in their order, under the ids that `rename` gives them. */
export function pickTimes(
  times: SnapshotTimes,
  nodes: Iterable<string>,
  edges: Iterable<readonly [string, string]>,
  rename = (id: string): string => id,
): SnapshotTimes {
  const picked: SnapshotTimes = { start: times.start, end: times.end, ...(times.dates && { dates: true }) };
  for (const [source, target] of edges) {
    const spells = edgeSpells(times, source, target);
    if (spells) setEdgeSpells(picked, rename(source), rename(target), [...spells]);
  }
  for (const id of nodes) {
    const spells = getOwn(times.nodes, id);
    if (spells) setOwn((picked.nodes ??= {}), rename(id), [...spells]);
  }
  return picked;
}

/** The same stretches of time in order, with those that touch joined. */
export function mergeSpells(spells: Spells): Spells {
  if (spells.length <= 2) return spells;
  const starts = Array.from({ length: spells.length / 2 }, (_, i) => 2 * i);
  const merged: Spells = [];
  for (const i of starts.sort((a, b) => spells[a] - spells[b])) {
    const last = merged.length - 1;
    if (spells[i] <= merged[last]) merged[last] = Math.max(merged[last], spells[i + 1]);
    else merged.push(spells[i], spells[i + 1]);
  }
  return merged;
}

/** Why snapshots cannot be played in continuous time, if they cannot. */
export function whyNotContinuous(snapshots: readonly { times?: SnapshotTimes }[]): string | undefined {
  const untimed = snapshots.findIndex(({ times }) => !times);
  if (untimed >= 0)
    return snapshots.some(({ times }) => times)
      ? `snapshot ${untimed + 1} has no times`
      : "the snapshots have no times";
  const middles = snapshots.map(({ times }) => times!.start / 2 + times!.end / 2);
  const early = middles.findIndex((middle, t) => middle <= middles[t - 1]);
  return early < 0 ? undefined : `the window of snapshot ${early + 1} is no later than the one before`;
}

/** For the option `continuous`, wherever snapshots are taken as they are. */
export function checkContinuous(snapshots: readonly { times?: SnapshotTimes }[]): void {
  const why = whyNotContinuous(snapshots);
  if (why)
    throw new InputError(
      `continuous time needs the time of each edge, but ${why}; read input that has times with the option continuous`,
    );
}
