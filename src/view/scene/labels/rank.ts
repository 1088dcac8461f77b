// Which nodes are labelled first: those that changed, and then the best connected.
import { range } from "../../../graph/arrays.ts";
import { degree } from "../../../graph/graph.ts";
import { commonness, type Look } from "../look/look.ts";
import type { Scene } from "../scene.ts";
import type { Transition } from "../transition.ts";

export interface Ranking {
  /** The nodes of a transition, the most important first. */
  nodes: Int32Array;
  /** How many of them changed, and how many are hubs. */
  changed: number;
  hubs: number;
}

/** A hub has this many times the median degree. */
const HUB = 1.5;
/** So many hubs keep their labels whatever changes, for the eye to find its way by. */
const LANDMARKS = 3;
/** Each outweighs any degree, and all tiers below it. */
const [AT_CHANGED_EDGE, CHANGED, LANDMARK] = [2 ** 36, 2 ** 37, 2 ** 38];

/** By track: its degrees added up over the sequence, so that the same nodes keep their labels. */
export function weighTracks({ ids, snapshots }: Scene): Float64Array {
  const weights = new Float64Array(ids.length);
  for (const { nodes, graph } of snapshots) {
    for (let i = 0; i < nodes.length; i++) weights[nodes[i]] += 1 + degree(graph, i);
  }
  return weights;
}

/** By the marked differences that led to snapshot t. */
export function rankNodes(
  { scene, marks }: Look,
  degrees: Float64Array,
  { tracks }: Transition,
  t: number,
): Ranking {
  const diff = scene.diff(t);
  const sides = [scene.snapshots[Math.max(0, t - 1)], scene.snapshots[t]];
  const tiers = new Float64Array(degrees.length);
  for (const mark of marks) {
    const { nodes, pairs } = sides[mark === "removed" ? 0 : 1];
    const index = mark === "removed" ? "before" : "after";
    // Where new edges are everywhere, having one sets no node apart.
    if (commonness(diff.edges.counts, mark) < 0.5) {
      diff.edges.status.forEach((status, edge) => {
        for (let end = 0; status === mark && end < 2; end++)
          tiers[nodes[pairs[2 * diff.edges[index][edge] + end]]] ||= AT_CHANGED_EDGE;
      });
    }
    diff.nodes.status.forEach(
      (status, node) => status === mark && (tiers[nodes[diff.nodes[index][node]]] = CHANGED),
    );
  }
  const weights = Float64Array.from(tracks, (track) => degrees[track]);
  const sorted = weights.toSorted();
  const hub = HUB * sorted[sorted.length >> 1];
  const landmark = Math.max(hub, sorted.at(-LANDMARKS - 1) ?? Infinity);
  let [changed, hubs] = [0, 0];
  tracks.forEach((track, node) => {
    if (weights[node] >= hub) hubs++;
    const tier = weights[node] > landmark ? LANDMARK : tiers[track];
    if (tier >= CHANGED) changed++;
    weights[node] += tier;
  });
  return { nodes: range(tracks.length).sort((a, b) => weights[b] - weights[a] || a - b), changed, hubs };
}
