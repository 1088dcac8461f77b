import type { int } from "../../graph/kernel.ts";

export function splitPairs(pairs: Int32Array, count: int, source: Int32Array, target: Int32Array): void {
  for (let e = 0; e < count; e++) {
    source[e] = pairs[2 * e];
    target[e] = pairs[2 * e + 1];
  }
}

/** Lists `count` pairs in the given `order`, with each end as `nodes` has it. */
export function listPairs(
  pairs: Int32Array,
  count: int,
  order: Int32Array,
  nodes: Int32Array,
  listed: Int32Array,
): void {
  for (let i = 0; i < count; i++) {
    listed[2 * i] = nodes[pairs[2 * order[i]]];
    listed[2 * i + 1] = nodes[pairs[2 * order[i] + 1]];
  }
}
