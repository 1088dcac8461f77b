import { range } from "../../graph/arrays.ts";
import { createRandom, mix, shuffle } from "../../graph/random.ts";
import type { Level } from "../level.ts";

/**
 * Walshaw's matching, for each snapshot by itself: the nodes come in random order, and each
 * takes the free neighbour of highest `affinity`, which among equal edges is the lightest.
 */
export function matchIndependently(
  level: Level,
  affinity: Float32Array,
  mate: Int32Array,
  seed: number,
): void {
  const { offsets, neighbours, edgeAt } = level.graph;
  const starts = level.snapshotStarts;
  for (let t = 0; t + 1 < starts.length; t++) {
    const turns = shuffle(range(starts[t + 1] - starts[t]), createRandom(mix(seed, t)));
    for (let i = 0; i < turns.length; i++) {
      const u = starts[t] + turns[i];
      if (mate[u] >= 0) continue;
      let best = 0;
      for (let slot = offsets[u]; slot < offsets[u + 1]; slot++) {
        if (mate[neighbours[slot]] >= 0 || affinity[edgeAt[slot]] <= best) continue;
        best = affinity[edgeAt[slot]];
        mate[u] = neighbours[slot];
      }
      if (mate[u] >= 0) mate[mate[u]] = u;
    }
  }
}
