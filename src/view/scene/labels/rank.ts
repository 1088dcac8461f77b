// Which nodes are labelled first: the leads of a snapshot, those that changed, and then the best connected.
import { range } from "../../../graph/arrays.ts";
import { degree } from "../../../graph/graph.ts";
import { commonness, type Look } from "../look/look.ts";
import type { Scene } from "../scene.ts";
import type { Transition } from "../transition.ts";

export interface Ranking {
  /** The nodes of a transition, the most important first. */
  nodes: Int32Array;
  /** How many of them are leads, how many of those stand far above the rest, how many changed, and how many are hubs. */
  leads: number;
  outstanding: number;
  changed: number;
  hubs: number;
}

/** A hub has this many times the median degree. */
const HUB = 1.5;
/** So many of a snapshot's best-connected nodes are named whatever else happens, unless others tie with them. */
const LEADS = 3;
/** Each outweighs any degree, and all tiers below it. */
const [AT_CHANGED_EDGE, CHANGED, LEAD] = [2 ** 36, 2 ** 37, 2 ** 38];

/** By track: its mean degree over the sequence. It counts beside the present one, so that the same nodes keep their labels. */
export function weighTracks({ ids, snapshots }: Scene): Float64Array {
  const weights = new Float64Array(ids.length);
  for (const { nodes, graph } of snapshots) {
    for (let i = 0; i < nodes.length; i++) weights[nodes[i]] += (1 + degree(graph, i)) / snapshots.length;
  }
  return weights;
}

/** For the start of a transition or, with `side` 1, its end, by the marked differences that led to snapshot t. */
export function rankNodes(
  { scene, marks }: Look,
  degrees: Float64Array,
  { tracks, united, from, to }: Transition,
  side: number,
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
  const { graph } = scene.snapshots[side ? to : from];
  const present = new Float64Array(tracks.length);
  united[side].forEach((node, i) => (present[node] = degree(graph, i)));
  const sorted = present.toSorted();
  const lead = sorted.at(-LEADS - 1) ?? 0;
  const hub = HUB * Math.max(1, sorted[sorted.length - 1 - (graph.order >> 1)]);
  const counts = { leads: 0, outstanding: 0, changed: 0, hubs: 0 };
  const weights = present.map((now, node) => {
    const tier = now > lead ? LEAD : tiers[tracks[node]];
    counts.leads += Number(tier === LEAD);
    counts.outstanding += Number(tier === LEAD && now > hub);
    counts.changed += Number(tier >= CHANGED);
    counts.hubs += Number(now >= hub);
    return tier + now + (tier === LEAD ? 0 : degrees[tracks[node]]);
  });
  return { nodes: range(tracks.length).sort((a, b) => weights[b] - weights[a] || a - b), ...counts };
}
