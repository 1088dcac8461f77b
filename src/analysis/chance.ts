// Groups can be found in any sparse graph, and a drawing will then part them. So they are held against those of the same
// graph with its edges shuffled (Guimerà, Sales-Pardo and Amaral 2004).
import { range } from "../graph/arrays.ts";
import { quote } from "../graph/errors.ts";
import { blankEdges, fromSortedEdges, sortEdges, type Graph } from "../graph/graph.ts";
import { createRandom, shuffle } from "../graph/random.ts";
import { edgeWeights, readGroups, type Sequence } from "./groups.ts";
import { bound, improve, modularity } from "./modularity.ts";
import type { Membership } from "./names.ts";
import { toNetwork, type Network } from "./network.ts";
import type { Weight } from "./options.ts";

/** Groups must beat chance by this much modularity. Those of a random graph come within 0.02 of it. */
const CLEAR_MARGIN = 0.05;
/** The largest snapshots are tested, until they have this many edges together. */
const ENOUGH_EDGES = 5000;

export function doubtAboutFound(
  sequence: Sequence,
  membership: Membership,
  weight?: Weight,
): string | undefined {
  const figures = compare(sequence, membership, weight, (graph, weights) => {
    const network = shuffled(graph, weights);
    return modularity(network, improve(network, range(graph.order), 0, 0));
  });
  return figures && `The groups are hardly better than chance: ${figures}`;
}

/** Groups that are given get a modularity of 0 by chance. */
export function doubtAboutOwn(sequence: Sequence, attribute: string, weight?: Weight): string | undefined {
  const figures = compare(sequence, readGroups(sequence, attribute).membership, weight, () => 0);
  return figures && `Edges follow ${quote(attribute)} hardly more than by chance: ${figures}`;
}

/** Both figures in words, unless the groups are clearly better. */
function compare(
  { snapshots }: Sequence,
  membership: Membership,
  weight: Weight | undefined,
  byChance: (graph: Graph, weights: Float64Array) => number,
): string | undefined {
  let [edges, ours, chance] = [0, 0, 0];
  for (const t of range(snapshots.length).sort(
    (s, t) => snapshots[t].graph.size - snapshots[s].graph.size || s - t,
  )) {
    const { graph } = snapshots[t];
    // One group claims no structure.
    if (edges >= ENOUGH_EDGES || new Set(membership[t]).size < 2) continue;
    const weights = edgeWeights(snapshots[t], weight);
    const first = bound(membership[t]);
    const group = membership[t].map((g, u) => (g < 0 ? first + u : g));
    ours += graph.size * modularity(toNetwork(graph, weights, []), group);
    chance += graph.size * byChance(graph, weights);
    edges += graph.size;
  }
  if (edges === 0 || ours - chance >= CLEAR_MARGIN * edges) return undefined;
  const [own, other] = [ours, chance].map((sum) => (sum / edges).toFixed(2));
  return `the modularity is ${own}, and ${other} with the edges shuffled.`;
}

/** The ends of the edges are dealt out anew, so each node keeps its degree, but for the few loops and repeats. */
function shuffled({ order, ends, size }: Graph, weights: Float64Array): Network {
  const dealt = blankEdges(size);
  dealt.ends.set(shuffle(ends.slice(), createRandom(0)));
  dealt.weight.set(weights);
  const { ends: sorted, weight } = sortEdges(order, dealt);
  return toNetwork(fromSortedEdges(order, sorted), Float64Array.from(weight), []);
}
