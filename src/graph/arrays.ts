import { sortByKey } from "./arrays.kernel.ts";
import { allocate, run } from "./kernel.ts";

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

/** The points of the given nodes, as x0, y0, x1, y1, ... */
export function pickPoints(position: Float64Array, nodes: Int32Array): Float64Array {
  const picked = allocate(Float64Array, 2 * nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    picked[2 * i] = position[2 * nodes[i]];
    picked[2 * i + 1] = position[2 * nodes[i] + 1];
  }
  return picked;
}

/** Gives each of `items` its place among them, counted from `first`. */
export function setPlaces(items: Int32Array, places: Int32Array, first = 0): Int32Array {
  for (let i = 0; i < items.length; i++) places[items[i]] = first + i;
  return places;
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
  const sorted = order ? gather(keys, order, allocate(Int32Array, order.length)) : keys;
  const starts = allocate(Int32Array, count + 1);
  const all = allocate(Int32Array, sorted.length);
  run(sortByKey, sorted, sorted.length, count, starts, all);
  const items = all.subarray(0, starts[count]);
  return { starts, items: order ? gather(order, items, items) : items };
}
