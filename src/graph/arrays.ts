// A long loop here is a function of its own, with nothing after it. V8 compiles a loop while it first runs, and
// starts over on reaching code that has not run yet; on small graphs that took longer than the work.

/** 0, 1, ..., length - 1. */
export function range(length: number): Int32Array {
  const values = new Int32Array(length);
  for (let i = 0; i < length; i++) values[i] = i;
  return values;
}

/** The entry of `table` for each of `keys`. `into` may be `keys`. */
export function gather(
  table: Int32Array,
  keys: Int32Array,
  into: Int32Array = new Int32Array(keys.length),
): Int32Array {
  for (let i = 0; i < keys.length; i++) into[i] = table[keys[i]];
  return into;
}

/** Items by group: those of group g are `items[starts[g]]` to `items[starts[g + 1] - 1]`. */
export interface Groups {
  starts: Int32Array;
  items: Int32Array;
}

/**
 * Sorts the indices of `keys` by key, stably and in linear time. Keys are below `count`; items with a
 * negative key are left out. With `order`, those indices are sorted, and ties keep that order.
 */
export function groupBy(keys: Int32Array, count: number, order?: Int32Array): Groups {
  const sorted = order ? gather(keys, order) : keys;
  const starts = new Int32Array(count + 2);
  tally(sorted, starts.subarray(2));
  accumulate(starts);
  const items = new Int32Array(starts[count + 1]);
  distribute(sorted, starts.subarray(1), items);
  return { starts: starts.subarray(0, count + 1), items: order ? gather(order, items, items) : items };
}

function tally(keys: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) counts[keys[i]]++;
}

function accumulate(values: Int32Array): void {
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
}

function distribute(keys: Int32Array, next: Int32Array, items: Int32Array): void {
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) items[next[keys[i]]++] = i;
}
