// How a drawing's distances follow the graph's, from one snapshot to the next.
import { correspondence, type IndexedSnapshot } from "../graph/sequence.ts";
import { affordable, sample, squaredDistance } from "./drawing.ts";
import { HopSearch } from "./hops.ts";
import type { Transition } from "./transition.ts";

/** Each costs a breadth-first search in both snapshots. */
const SOURCES = 100;
/** A pair's hops have changed if they differ by so many, and by this share of the larger. Less is noise. */
const LEAST_HOPS = 2;
const LEAST_SHARE = 1 / 4;
/** A transition is calm if at most this share of its pairs changed. A cut ring has 0.18, and a torn mesh 0.12. */
const CALM = 0.03;

export interface Change {
  /** A pair that is joined by a path in only one of the snapshots counts as changed here. */
  calm: boolean;
  /** The sum over the changed pairs of their change in hops, each as a share of its larger distance. */
  due: number;
  /** How much of that their drawn distances do. Going further earns nothing, and the wrong way costs. */
  shown: number;
}

/** `hop` is the drawn length of a hop. One length for both drawings makes `shown` 0 where nothing moves. */
export function change({ before, after, next }: Transition, hop: number): Change {
  let [due, shown] = [0, 0];
  const { calm, scale } = samplePairs(before, after, (u, v, was, is) => {
    const [gap, larger] = [Math.abs(is - was), Math.max(is, was)];
    const growth =
      Math.sqrt(squaredDistance(after.xy, next[u], next[v])) - Math.sqrt(squaredDistance(before.xy, u, v));
    due += gap / larger;
    shown += Math.max(-gap, Math.min(gap, (Math.sign(is - was) * growth) / hop)) / larger;
  });
  return { calm, due: scale * due, shown: scale * shown };
}

export function isCalm(before: IndexedSnapshot, after: IndexedSnapshot): boolean {
  return samplePairs(before, after).calm;
}

/** Visits changed pairs of nodes of `before` with their hops. Each stands for `scale` pairs. */
function samplePairs(
  before: IndexedSnapshot,
  after: IndexedSnapshot,
  visit?: (u: number, v: number, was: number, is: number) => void,
): { calm: boolean; scale: number } {
  const [next, previous] = [correspondence(before, after), correspondence(after, before)];
  const kept = previous.filter((u) => u >= 0);
  const [early, late] = [new HopSearch(before.graph), new HopSearch(after.graph)];
  const sources = sample(kept.length, affordable(SOURCES, before.graph)).map((i) => kept[i]);
  let [pairs, changed] = [0, 0];
  for (const source of sources) {
    const [reachedEarly, reachedLate] = [early.from(source), late.from(next[source])];
    for (const v of reachedLate) {
      if (previous[v] < 0 || early.hops[previous[v]] >= 0) continue;
      pairs++;
      changed++;
    }
    for (const v of reachedEarly) {
      if (next[v] < 0) continue;
      pairs++;
      const was = early.hops[v];
      const is = late.hops[next[v]];
      if (is >= 0 && Math.abs(is - was) < Math.max(LEAST_HOPS, LEAST_SHARE * Math.max(is, was))) continue;
      changed++;
      if (is >= 0) visit?.(source, v, was, is);
    }
  }
  return { calm: changed <= CALM * pairs, scale: kept.length / Math.max(1, sources.length) };
}

export function response(changes: readonly Change[]): number | null {
  const total = (key: "due" | "shown"): number => changes.reduce((sum, each) => sum + each[key], 0);
  return total("due") > 0 ? total("shown") / total("due") : null;
}
