// Linked stress (Brandes and Mader, 2011): all snapshots are drawn at once, to minimise
//   (1 − α) · the sum of their stresses + α · the sum of the squared moves of their nodes.
import { applyMotion, fitMotion } from "../../graph/fit.ts";
import { createGraph } from "../../graph/graph.ts";
import { createRandom, type Random } from "../../graph/random.ts";
import { correspondence, type IndexedSequence, indexSequence } from "../../graph/sequence.ts";
import type { Layout, Snapshot } from "../../graph/types.ts";
import { type RivalOptions, toLayout } from "./rival.ts";
import { allDistances, descend, type Distances, votesFor } from "./stress.ts";

/** At α = 1 the stress would count for nothing, and every node would stay wherever it started. */
const MOST_LINKING = 0.99;
/** Majorisation ends when a sweep gains less than this share of the cost, or after so many. */
const TOLERANCE = 1e-4;
const SWEEPS = 200;
/** The drawn length of a hop, as in the other layouts. */
const HOP = 30;

interface LinkedSnapshot {
  distances: Distances;
  /** The snapshots next to it, and by node its copy there, or -1. */
  links: { time: number; copies: Int32Array }[];
}

/** What its time and memory grow with: the squared numbers of nodes of the snapshots, added up. */
export function pairCount({ snapshots }: IndexedSequence): number {
  return snapshots.reduce((sum, { graph }) => sum + graph.order ** 2, 0);
}

/** The cost has many local minima, so it is lowered from two starts, and the better result is kept. */
export function linkedStress(snapshots: readonly Snapshot[], options: RivalOptions = {}): Layout {
  const { seed = 1, stability = 0.5 } = options;
  const sequence = indexSequence(snapshots);
  const random = createRandom(seed);
  const linked = sequence.snapshots.map((snapshot, t, all): LinkedSnapshot => ({
    distances: allDistances(snapshot.graph),
    links: [t - 1, t + 1]
      .filter((time) => all[time])
      .map((time) => ({ time, copies: correspondence(snapshot, all[time]) })),
  }));
  const starts = [startApart(linked, random)];
  // Where few nodes last, the union is far larger than the snapshots, and says little about them.
  if (sequence.ids.length ** 2 <= 2 * pairCount(sequence)) starts.push(startFromUnion(sequence, random));
  const costs = starts.map((drawn) => majorise(linked, drawn, Math.min(stability, MOST_LINKING)));
  const best = starts[costs.indexOf(Math.min(...costs))];
  return toLayout(
    snapshots,
    sequence,
    best.map((xy) => xy.map((value) => HOP * value)),
  );
}

/** Each snapshot drawn alone, and turned, mirrored and shifted onto the one before. */
function startApart(linked: LinkedSnapshot[], random: Random): Float64Array[] {
  const drawn = linked.map(({ distances }) => descend(distances, random));
  for (let t = 1; t < drawn.length; t++) {
    applyMotion(fitMotion(drawn[t], drawn[t - 1], linked[t].links[0].copies), drawn[t]);
  }
  return drawn;
}

/** Every node where a drawing of all snapshots merged has it. */
function startFromUnion({ ids, snapshots }: IndexedSequence, random: Random): Float64Array[] {
  const pairs = snapshots.flatMap(({ graph, nodes }) => Array.from(graph.ends, (u) => nodes[u]));
  const xy = descend(allDistances(createGraph(ids.length, pairs)), random);
  return snapshots.map(({ nodes }) =>
    Float64Array.from({ length: 2 * nodes.length }, (_, i) => xy[2 * nodes[i >> 1] + (i & 1)]),
  );
}

/** Moves each node in turn to the mean of its pairs' votes and its copies. Returns a multiple of the cost. */
function majorise(linked: LinkedSnapshot[], drawn: Float64Array[], alpha: number): number {
  const pull = alpha / (1 - alpha);
  let cost = Infinity;
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const before = cost;
    cost = 0;
    for (const [t, { distances, links }] of linked.entries()) {
      const xy = drawn[t];
      for (let u = 0; u < distances.order; u++) {
        const votes = votesFor(distances, xy, u);
        cost += votes.stress;
        for (const { time, copies } of links) {
          if (copies[u] < 0) continue;
          const [x, y] = [drawn[time][2 * copies[u]], drawn[time][2 * copies[u] + 1]];
          votes.x += pull * x;
          votes.y += pull * y;
          votes.weight += pull;
          cost += pull * ((xy[2 * u] - x) ** 2 + (xy[2 * u + 1] - y) ** 2);
        }
        if (votes.weight === 0) continue;
        xy[2 * u] = votes.x / votes.weight;
        xy[2 * u + 1] = votes.y / votes.weight;
      }
    }
    if (Math.abs(before - cost) <= TOLERANCE * cost) break;
  }
  return cost;
}
