// Groups by name: found in a sequence, or read from the attribute `community`.
import type { toSides } from "../graph/diff.ts";
import { findEdge } from "../graph/graph.ts";
import { groupName } from "../graph/group-by.ts";
import { getOwn } from "../graph/records.ts";
import { findCommunities } from "./communities.ts";
import { leaders, type Membership } from "./names.ts";
import { weightOf, type Weight } from "./options.ts";

export type Sequence = ReturnType<typeof toSides>;

export interface Groups {
  /** -1 for a node that lacks the attribute. */
  membership: Membership;
  /** By group. No two are the same. */
  names: string[];
}

export function readGroups({ ids, snapshots }: Sequence, attribute = "community"): Groups {
  const numbers = new Map<string, number>();
  const membership = snapshots.map(({ nodes, data }) =>
    nodes.map((node) => {
      const name = groupName(getOwn(data.nodeAttributes, ids[node]), attribute);
      return name ? (numbers.get(name) ?? numbers.set(name, numbers.size).size - 1) : -1;
    }),
  );
  return { membership, names: [...numbers.keys()] };
}

/** By edge of a snapshot's graph, summed over parallel ones. */
export function edgeWeights(
  { graph, pairs, data }: Sequence["snapshots"][number],
  weight?: Weight,
): Float64Array {
  const sums = new Float64Array(graph.size);
  const isWeighted = data.edgeAttributes || typeof weight === "function";
  for (let e = 0; 2 * e < pairs.length; e++) {
    const edge = findEdge(graph, pairs[2 * e], pairs[2 * e + 1]);
    if (edge >= 0) sums[edge] += isWeighted ? weightOf(data, e, weight, 1) : 1;
  }
  // Single precision hides the order in which parallel edges were added up.
  return sums.map((sum) => Math.fround(Math.min(sum, 1e38)));
}

/** Each group is named for its two best-connected members. `first` fixes the groups of the first snapshot. */
export function findGroups(sequence: Sequence, weight?: Weight, first?: Groups): Groups {
  const { ids, snapshots } = sequence;
  const labels = [...ids];
  for (const { nodes, data } of snapshots) {
    for (const node of data.nodeAttributes ? nodes : [])
      labels[node] = groupName(getOwn(data.nodeAttributes, ids[node]), "label") || ids[node];
  }
  const weights = snapshots.map((snapshot) => edgeWeights(snapshot, weight));
  const membership = findCommunities(sequence, weights, first?.membership[0]);
  const taken = new Map(first?.names.map((name) => [name, 1]));
  const names = leaders(sequence, membership, 2).map((best, g) => {
    if (first?.names[g]) return first.names[g];
    const title = best.map((node) => labels[node]).join(" & ");
    let name = title;
    while (taken.has(name)) name = `${title} (${taken.set(title, taken.get(title)! + 1).get(title)})`;
    taken.set(name, 1);
    return name;
  });
  return { membership, names };
}
