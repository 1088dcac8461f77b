// The stress of one graph: the sum over pairs of ((drawn − hops) / hops)², and two ways to lower it.
import type { Graph } from "../../graph/graph.ts";
import { type Random, shuffle } from "../../graph/random.ts";
import { HopSearch } from "../../metrics/hops.ts";

/** A pair with no path between them counts as so many hops while it is drawn nearer, and else not at all. */
const APART = 2;
/** The passes over all pairs of a descent, and its last rate. */
const PASSES = 30;
const LAST_RATE = 0.1;

/** The hops between u and v are `hops[u * order + v]`, which is 0 if no path joins them. */
export interface Distances {
  order: number;
  hops: Uint16Array;
}

export function allDistances(graph: Graph): Distances {
  const { order } = graph;
  const hops = new Uint16Array(order * order);
  const search = new HopSearch(graph);
  for (let u = 0; u < order; u++) for (const v of search.from(u)) hops[u * order + v] = search.hops[v];
  return { order, hops };
}

/** A drawing from a random start, by stochastic gradient descent (Zheng, Pawar and Goodman, 2018). */
export function descend({ order, hops }: Distances, random: Random): Float64Array {
  const xy = Float64Array.from({ length: 2 * order }, () => Math.sqrt(order) * random());
  const pairs = new Int32Array((order * (order - 1)) / 2);
  for (let u = 0, i = 0; u < order; u++) for (let v = 0; v < u; v++) pairs[i++] = u * order + v;
  // The first rate lets even the furthest pair take its whole step.
  const firstRate = hops.reduce((a, b) => Math.max(a, b), APART) ** 2;
  for (let pass = 0; pass < PASSES; pass++) {
    const rate = firstRate * (LAST_RATE / firstRate) ** (pass / (PASSES - 1));
    shuffle(pairs, random);
    for (let i = 0; i < pairs.length; i++) {
      const u = Math.floor(pairs[i] / order);
      const v = pairs[i] - u * order;
      const wanted = hops[pairs[i]] || APART;
      const x = xy[2 * u] - xy[2 * v];
      const y = xy[2 * u + 1] - xy[2 * v + 1];
      const drawn = Math.sqrt(x * x + y * y);
      if (drawn === 0 || (drawn > APART && hops[pairs[i]] === 0)) continue;
      const share = (Math.min(1, rate / (wanted * wanted)) * (drawn - wanted)) / (2 * drawn);
      xy[2 * u] -= share * x;
      xy[2 * u + 1] -= share * y;
      xy[2 * v] += share * x;
      xy[2 * v + 1] += share * y;
    }
  }
  return xy;
}

/** The weighted sum of the places where a node's pairs would each have it, and its stress where it is. */
export interface Votes {
  x: number;
  y: number;
  weight: number;
  stress: number;
}

/** Moving u to the mean of its votes cannot raise the stress of its connected pairs: that is majorisation. */
export function votesFor({ order, hops }: Distances, xy: Float64Array, u: number): Votes {
  let [sumX, sumY, total, stress] = [0, 0, 0, 0];
  for (let v = 0; v < order; v++) {
    const x = xy[2 * u] - xy[2 * v];
    const y = xy[2 * u + 1] - xy[2 * v + 1];
    const drawn = Math.sqrt(x * x + y * y);
    if (drawn === 0 || (drawn > APART && hops[u * order + v] === 0)) continue;
    const wanted = hops[u * order + v] || APART;
    const weight = 1 / (wanted * wanted);
    const stretch = wanted / drawn;
    sumX += weight * (xy[2 * v] + stretch * x);
    sumY += weight * (xy[2 * v + 1] + stretch * y);
    total += weight;
    stress += weight * (drawn - wanted) ** 2;
  }
  return { x: sumX, y: sumY, weight: total, stress };
}
