// One step of the sweep as the thesis has it: the heaviest maximum matching, by the blossom algorithm.
import { fromSortedEdges, type Graph } from "../graph/graph.ts";
import { maximumWeightMatching } from "./blossom/index.ts";
import type { Preference } from "./greedy.kernel.ts";

/** The grades into which the blossom algorithm's weights divide an edge's affinity. */
const AFFINITY_GRADES = 16;

/** As `matchGreedily`. */
export function matchExactly(
  graph: Graph,
  from: number,
  to: number,
  preference: Preference,
  mate: Int32Array,
): void {
  const { matched, present, affinity } = preference;
  const base = graph.offsets[from] / 2;
  const ends = graph.ends.slice(graph.offsets[from], graph.offsets[to]);
  for (let i = 0; i < ends.length; i++) ends[i] -= from;
  const weights = new Float64Array(ends.length / 2);
  let highest = 0;
  for (let e = 0; e < weights.length; e++) highest = Math.max(highest, affinity[base + e]);
  // A matching has at most (to - from) / 2 edges, so one step of a priority outweighs all of the next.
  const step = to - from + 1;
  for (let e = 0; e < weights.length; e++) {
    const grade = Math.round((AFFINITY_GRADES * affinity[base + e]) / highest);
    weights[e] = 1 + grade + step * AFFINITY_GRADES * (present[base + e] + step * matched[base + e]);
  }
  const found = maximumWeightMatching(fromSortedEdges(to - from, ends), weights, {
    maximumCardinality: true,
  }).mate;
  for (let u = 0; u < found.length; u++) if (found[u] >= 0) mate[from + u] = from + found[u];
}
