import type { Transition } from "./transition.ts";

/** The mean distance that those nodes move, in the drawing's own units; `null` if there are none. */
export function movement(transitions: readonly Transition[], which: "kept" | "untouched"): number | null {
  let [total, count] = [0, 0];
  for (const { before, after, next, [which]: nodes } of transitions) {
    for (const u of nodes) {
      const v = next[u];
      total += Math.hypot(after.xy[2 * v] - before.xy[2 * u], after.xy[2 * v + 1] - before.xy[2 * u + 1]);
    }
    count += nodes.length;
  }
  return count ? total / count : null;
}
