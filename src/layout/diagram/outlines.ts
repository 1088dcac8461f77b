import { groupsAround } from "../prepare/group-keys.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";

/** A node that only stands for a group goes to the centre of its members. */
export function centreOutlines(
  { groups = [], outlines = [], pins }: PreparedSnapshot,
  position: Float64Array,
): void {
  const standsFor = new Map<string, { v: number; count: number }>();
  outlines.forEach((key, v) => key && !pins?.count[v] && standsFor.set(key, { v, count: 0 }));
  for (let u = 0; standsFor.size > 0 && u < groups.length; u++) {
    for (const key of outlines[u] ? [] : groupsAround(groups[u])) {
      const parent = standsFor.get(key);
      if (!parent) continue;
      parent.count++;
      for (const axis of [0, 1])
        position[2 * parent.v + axis] +=
          (position[2 * u + axis] - position[2 * parent.v + axis]) / parent.count;
    }
  }
}
