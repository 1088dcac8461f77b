// Layouts with each snapshot written as its difference from the one before. Most of a snapshot is usually
// the same, so a page stays small, and when read back the snapshots share what they have in common.
import { getOwn, isPoint, isRecord, setOwn } from "../../graph/records.ts";
import type { Point, Positions } from "../../graph/types.ts";
import { fromColumns, suitsColumns, toColumns, type Columns } from "./columns.ts";

/**
 *   0                  the same as before
 *   [value]            this value
 *   [x, y]             this point
 *   [pieces, 0]        a list, of pieces: [start, count] of the list before, or [item]
 *   [shifts, delta, 0] the points before, in the order of their names, shifted by hundredths and then changed
 *   {name: delta}      the object before, with these fields changed; null removes one
 */
type Delta =
  | 0
  | [unknown]
  | [number, number]
  | [unknown[][], 0]
  | [number[], Delta, 0]
  | { [name: string]: Delta | null };

/** Shifts take less room than changes where more than this share of the points move. */
const MANY_MOVE = 0.2;

/** A date, say, is an object that JSON writes whole. */
function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && typeof value.toJSON !== "function";
}

const isBarePoint = (value: unknown): value is Point => isPoint(value) && Object.keys(value).length === 2;

function deltaOf(before: unknown, after: unknown): Delta {
  if (before === after) return 0;
  if (isBarePoint(after))
    return isBarePoint(before) && before.x === after.x && before.y === after.y ? 0 : [after.x, after.y];
  if (Array.isArray(before) && Array.isArray(after)) return listDelta(before, after);
  if (!isPlain(before) || !isPlain(after)) return [after];
  if (!Object.values(before).every(isBarePoint)) return fieldsDelta(before, after);
  const points = before as Positions;
  const shifts = Object.keys(points)
    .sort()
    .flatMap((name) => {
      const [from, to] = [points[name], getOwn(after, name)];
      return isPoint(to) ? [Math.round(100 * (to.x - from.x)), Math.round(100 * (to.y - from.y))] : [0, 0];
    });
  const isWorthIt =
    shifts.every(Number.isFinite) && shifts.filter(Boolean).length > MANY_MOVE * shifts.length;
  return isWorthIt ? [shifts, fieldsDelta(shifted(points, shifts), after), 0] : fieldsDelta(before, after);
}

function shifted(points: Positions, shifts: number[]): Positions {
  const move = (value: number, by: number): number => (by ? (Math.round(100 * value) + by) / 100 : value);
  return Object.fromEntries(
    Object.keys(points)
      .sort()
      .map((name, i) => [
        name,
        { x: move(points[name].x, shifts[2 * i]), y: move(points[name].y, shifts[2 * i + 1]) },
      ]),
  );
}

function fieldsDelta(before: Record<string, unknown>, after: Record<string, unknown>): Delta {
  const changes: Record<string, Delta | null> = {};
  for (const name of Object.keys(after)) {
    const delta = after[name] === undefined ? 0 : deltaOf(getOwn(before, name), after[name]);
    if (delta !== 0) setOwn(changes, name, delta);
  }
  for (const name of Object.keys(before)) {
    if (getOwn(after, name) === undefined && before[name] !== undefined) setOwn(changes, name, null);
  }
  return Object.keys(changes).length > 0 ? changes : 0;
}

function listDelta(before: unknown[], after: unknown[]): Delta {
  const texts = before.map((item) => JSON.stringify(item));
  const places = new Map(texts.map((text, i) => [text, i] as const).reverse());
  const pieces: unknown[][] = [];
  let run: [number, number] | undefined;
  for (const item of after) {
    const text = JSON.stringify(item);
    if (run && run[0] + run[1] < texts.length && texts[run[0] + run[1]] === text) run[1]++;
    else {
      run = places.has(text) ? [places.get(text)!, 1] : undefined;
      pieces.push(run ?? [item]);
    }
  }
  return pieces.length === 1 && run?.[1] === before.length ? 0 : [pieces, 0];
}

function apply(before: unknown, delta: Delta): unknown {
  if (delta === 0) return before;
  if (!Array.isArray(delta)) {
    const after = { ...(before as Record<string, unknown>) };
    for (const [name, change] of Object.entries(delta)) {
      if (change === null) delete after[name];
      else setOwn(after, name, apply(getOwn(after, name), change));
    }
    return after;
  }
  if (delta.length === 1) return delta[0];
  if (delta.length === 3) return apply(shifted(before as Positions, delta[0]), delta[1]);
  if (typeof delta[0] === "number") return { x: delta[0], y: delta[1] };
  return (delta[0] as number[][]).flatMap((piece) =>
    piece.length === 1 ? piece : (before as unknown[]).slice(piece[0], piece[0] + piece[1]),
  );
}

/** A copy of `value` in which the snapshots of each layout have been converted. */
function withSnapshots(value: unknown, convert: (snapshots: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => withSnapshots(item, convert));
  if (!isPlain(value)) return value;
  if (value.format === "simmatch-layout" && typeof value.snapshots === "object")
    return { ...value, snapshots: convert(value.snapshots) };
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [name, withSnapshots(field, convert)]),
  );
}

/** Shortens the layouts anywhere in `data`. One whose snapshots differ too much for that is written as columns. */
export function toDeltas(data: unknown): unknown {
  return withSnapshots(data, (given) => {
    const snapshots = given as unknown[];
    if (suitsColumns(snapshots)) return toColumns(snapshots);
    return snapshots.map((snapshot, t) => deltaOf(snapshots[t - 1], snapshot));
  });
}

export function fromDeltas(data: unknown): unknown {
  return withSnapshots(data, (packed) => {
    if (!Array.isArray(packed)) return fromColumns(packed as Columns);
    let snapshot: unknown;
    return packed.map((delta: Delta) => (snapshot = apply(snapshot, delta)));
  });
}
