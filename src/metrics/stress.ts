import { affordable, type Drawing, linkedSample, squaredDistance } from "./drawing.ts";
import { HopSearch } from "./hops.ts";

/** Each costs a breadth-first search; the sampling error falls with the square root of their number. */
const SOURCES = 300;

export interface Stress {
  stress: number;
  /** The drawn length of one hop at the scale that gives the least stress. */
  hop: number;
}

/**
 * The mean of ((drawn − hops) / hops)² over connected pairs, at the best scale. Every node counts equally,
 * however large its component. The graph must have an edge.
 *
 * With r = drawn / hops, the mean of (r / s − 1)² is least at s = E[r²] / E[r], where it is 1 − E[r]² / E[r²].
 */
export function stress({ graph, xy }: Drawing): Stress {
  const sources = linkedSample(graph, affordable(SOURCES, graph));
  const search = new HopSearch(graph);
  let first = 0;
  let second = 0;
  for (const source of sources) {
    const reached = search.from(source);
    let [sum, squares] = [0, 0];
    for (let i = 0; i < reached.length; i++) {
      const ratio = Math.sqrt(squaredDistance(xy, source, reached[i])) / search.hops[reached[i]];
      sum += ratio;
      squares += ratio * ratio;
    }
    first += sum / reached.length / sources.length;
    second += squares / reached.length / sources.length;
  }
  if (second === 0) return { stress: 1, hop: 0 };
  return { stress: Math.max(0, 1 - (first * first) / second), hop: second / first };
}
