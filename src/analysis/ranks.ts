// Who is central, by the number of neighbours, and who gained and lost most.
import type { Pairing } from "../graph/diff.ts";
import { degree, type Graph } from "../graph/graph.ts";
import type { IndexedSnapshot } from "../graph/sequence.ts";

export interface Standing {
  degree: number;
  /** From 1. Nodes of equal degree share the best of their places. */
  rank: number;
}

/** A node's standing in two snapshots, where it is in them. */
export interface Shift {
  /** Its index in the sequence's ids. */
  node: number;
  before?: Standing;
  after?: Standing;
  gain: number;
}

export function standings(graph: Graph): (node: number) => Standing {
  const atLeast = new Int32Array(graph.order + 1);
  for (let u = 0; u < graph.order; u++) atLeast[degree(graph, u)]++;
  for (let d = graph.order - 1; d >= 0; d--) atLeast[d] += atLeast[d + 1];
  return (node) => ({ degree: degree(graph, node), rank: 1 + atLeast[degree(graph, node) + 1] });
}

/** The nodes whose degree differs, from the greatest gain to the greatest loss. `nodes` pairs those of a and b. */
export function shifts(a: IndexedSnapshot, b: IndexedSnapshot, nodes: Pairing): Shift[] {
  const [inA, inB] = [standings(a.graph), standings(b.graph)];
  const all = nodes.before.map((u, i): Shift => {
    const v = nodes.after[i];
    const [before, after] = [u < 0 ? undefined : inA(u), v < 0 ? undefined : inB(v)];
    return {
      node: u < 0 ? b.nodes[v] : a.nodes[u],
      before,
      after,
      gain: (after?.degree ?? 0) - (before?.degree ?? 0),
    };
  });
  return all.filter(({ gain }) => gain !== 0).sort((x, y) => y.gain - x.gain);
}
