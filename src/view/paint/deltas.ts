// Layouts with each snapshot written as its difference from the one before. Most of a snapshot is usually
// the same, so a page stays small, and when read back the snapshots share what they have in common.
import { getOwn, isPoint, isRecord, setOwn } from "../../graph/records.ts";

/**
 *   0              the same as before
 *   [value]        this value
 *   [x, y]         this point
 *   [pieces, 0]    a list, of pieces: [start, count] of the list before, or [item]
 *   {name: delta}  the object before, with these fields changed; null removes one
 */
type Delta = 0 | [unknown] | [number, number] | [unknown[][], 0] | { [name: string]: Delta | null };

/** A date, say, is an object that JSON writes whole. */
function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && typeof value.toJSON !== "function";
}

function deltaOf(before: unknown, after: unknown): Delta {
  if (before === after) return 0;
  if (isPoint(after) && Object.keys(after).length === 2) {
    const isSame =
      isPoint(before) && Object.keys(before).length === 2 && before.x === after.x && before.y === after.y;
    return isSame ? 0 : [after.x, after.y];
  }
  if (Array.isArray(before) && Array.isArray(after)) return listDelta(before, after);
  if (!isPlain(before) || !isPlain(after)) return [after];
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
  const places = new Map(texts.map((text, i) => [text, i]));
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
  if (typeof delta[0] === "number") return { x: delta[0], y: delta[1] };
  return (delta[0] as number[][]).flatMap((piece) =>
    piece.length === 1 ? piece : (before as unknown[]).slice(piece[0], piece[0] + piece[1]),
  );
}

/** A copy of `value` in which the snapshots of each layout have been converted. */
function withSnapshots(value: unknown, convert: (snapshots: unknown[]) => unknown[]): unknown {
  if (Array.isArray(value)) return value.map((item) => withSnapshots(item, convert));
  if (!isPlain(value)) return value;
  if (value.format === "simmatch-layout" && Array.isArray(value.snapshots))
    return { ...value, snapshots: convert(value.snapshots) };
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [name, withSnapshots(field, convert)]),
  );
}

/** Shortens the layouts anywhere in `data`. */
export function toDeltas(data: unknown): unknown {
  return withSnapshots(data, (snapshots) =>
    snapshots.map((snapshot, t) => deltaOf(snapshots[t - 1], snapshot)),
  );
}

export function fromDeltas(data: unknown): unknown {
  return withSnapshots(data, (deltas) => {
    let snapshot: unknown;
    return deltas.map((delta) => (snapshot = apply(snapshot, delta as Delta)));
  });
}
