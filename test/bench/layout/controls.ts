// What simultaneous matching is measured against. Each leaves the rest of the method as it is.
import { range } from "../../../src/graph/arrays.ts";
import { mix } from "../../../src/graph/random.ts";
import { matchMost, pairSiblings } from "../../../src/layout/coarsen/hierarchy.ts";
import type { Matcher } from "../../../src/layout/level.ts";
import type { Settings } from "../../../src/layout/settings.ts";
import { matchGreedily, pair } from "../../../src/matching/greedy.kernel.ts";
import { sweepMatchings } from "../../../src/matching/sweep.ts";

/** The sweep, told of no link between snapshots. Equal graphs still get equal matchings. */
function alone(match: typeof matchGreedily): Matcher {
  return (level, affinity, mate) => {
    const unlinked = new Int32Array(level.graph.order).fill(-1);
    const previousEdge = new Int32Array(level.graph.size).fill(-1);
    sweepMatchings({ ...level, previous: unlinked, next: unlinked, previousEdge }, affinity, mate, match);
    pairSiblings(level, mate, false);
  };
}

/** Edges take their turns by a hash of their ends, which is the same in every snapshot. A change stays local. */
const hashed: Matcher = (level, _, mate) => {
  const { ends, size } = level.graph;
  const hash = range(size).map((e) => mix(level.key[ends[2 * e]] + level.key[ends[2 * e + 1]], 0));
  for (const e of range(size).sort((a, b) => hash[a] - hash[b])) {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]];
    if (mate[u] < 0 && mate[v] < 0) pair(mate, u, v);
  }
  pairSiblings(level, mate, false);
};

export const CONTROLS: Record<string, Partial<Settings>> = {
  independent: { matching: "independent" },
  alone: { matcher: alone(matchGreedily) },
  hashed: { matcher: hashed },
  "maximum, alone": { matcher: alone(matchMost) },
  "maximum, together": { matching: "maximum" },
};
