// A long loop is a function of its own, with nothing after it. V8 compiles a loop while it first runs, and starts over
// on reaching code that has not run yet; on small graphs that took longer than the work.
import type { int } from "./kernel.ts";

/** Fills in the `Groups` of `length` keys that are below `count`. `starts` comes zeroed. */
export function sortByKey(
  keys: Int32Array,
  length: int,
  count: int,
  starts: Int32Array,
  items: Int32Array,
): void {
  findStarts(keys, length, count, starts);
  distribute(keys, length, starts.subarray(1), items);
}

/** Puts at `starts[k + 1]` where the items of key k begin. Placing them moves that on to where those of k + 1 do. */
export function findStarts(keys: Int32Array, length: int, count: int, starts: Int32Array): void {
  tally(keys, length, starts.subarray(1));
  accumulate(starts.subarray(1), count);
}

function tally(keys: Int32Array, length: int, counts: Int32Array): void {
  for (let i = 0; i < length; i++) if (keys[i] >= 0) counts[keys[i]] += 1;
}

/** Replaces each value by the sum of those before it. */
export function accumulate(values: Int32Array, length: int): void {
  for (let i = 0, sum = 0; i < length; i++) {
    sum += values[i];
    values[i] = sum - values[i];
  }
}

function distribute(keys: Int32Array, length: int, next: Int32Array, items: Int32Array): void {
  for (let i = 0; i < length; i++) if (keys[i] >= 0) items[claim(next, keys[i])] = i;
}

/** The next place for an item of this key. */
export function claim(next: Int32Array, key: int): int {
  const at = next[key];
  next[key] = at + 1;
  return at;
}
