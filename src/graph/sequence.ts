// Ids to indices. Nodes are numbered in the order of their ids, so the order of the input leaves no trace.
import { gather, setPlaces } from "./arrays.ts";
import { compactOf, type CompactEdges } from "./compact.ts";
import { createGraph, type Graph } from "./graph.ts";
import type { Snapshot } from "./types.ts";

export interface IndexedSnapshot {
  /** By node of `graph`: its index in the sequence's `ids`. Ascending. */
  readonly nodes: Int32Array;
  readonly graph: Graph;
  /** The edges as given, loops and repeats too, as flat pairs of nodes of `graph`. */
  readonly pairs: Int32Array;
}

export interface IndexedSequence {
  /** Every id of the sequence, sorted. */
  readonly ids: string[];
  readonly snapshots: IndexedSnapshot[];
}

export function indexSequence(snapshots: readonly Pick<Snapshot, "nodes" | "edges">[]): IndexedSequence {
  const arrivals = new Arrivals();
  const mentions = snapshots.map((snapshot) => arrivals.mentionsIn(snapshot));
  const ids = [...arrivals.numbers.keys()].sort();
  // A node has three numbers: by arrival, by rank in `ids`, and in the graph of each snapshot.
  const arrived = arrivals.numberAll(ids);
  const rank = new Int32Array(ids.length);
  setPlaces(arrived, rank);
  const local = new Int32Array(ids.length);
  return {
    ids,
    snapshots: mentions.map(({ ends, distinct }) => {
      const nodes = gather(rank, distinct).sort();
      setPlaces(gather(arrived, nodes), local);
      const pairs = gather(local, ends, ends);
      return { nodes, graph: createGraph(nodes.length, pairs), pairs };
    }),
  };
}

/** Numbers ids in the order in which they are met. */
class Arrivals {
  readonly numbers = new Map<string, number>();
  /** The numbers of the ids of compact edges, or -1 for those not met yet. */
  private readonly known = new Map<readonly string[], Int32Array>();
  private seen = new Uint8Array(0);

  /** The numbers of the ends of a snapshot's edges, and of each of its nodes once. */
  mentionsIn(snapshot: Pick<Snapshot, "nodes" | "edges">): { ends: Int32Array; distinct: Int32Array } {
    const { edges } = compactOf(snapshot);
    const ends = edges ? this.numberCompact(edges) : this.numberEnds(snapshot.edges);
    const listed = this.numberAll(snapshot.nodes ?? []);
    return { ends, distinct: this.distinct(this.numbers.size, ends, listed) };
  }

  numberAll(ids: readonly string[]): Int32Array {
    const list = new Int32Array(ids.length);
    for (let i = 0; i < list.length; i++) list[i] = this.numberOf(ids[i]);
    return list;
  }

  private numberOf(id: string): number {
    let number = this.numbers.get(id);
    if (number === undefined) this.numbers.set(id, (number = this.numbers.size));
    return number;
  }

  private numberEnds(edges: Snapshot["edges"]): Int32Array {
    const list = new Int32Array(2 * edges.length);
    for (let e = 0; e < edges.length; e++) {
      list[2 * e] = this.numberOf(edges[e][0]);
      list[2 * e + 1] = this.numberOf(edges[e][1]);
    }
    return list;
  }

  private numberCompact({ ids, pairs }: CompactEdges): Int32Array {
    const known = this.known.get(ids) ?? new Int32Array(ids.length).fill(-1);
    this.known.set(ids, known);
    this.distinct(ids.length, pairs).forEach((i) => {
      if (known[i] < 0) known[i] = this.numberOf(ids[i]);
    });
    return gather(known, pairs);
  }

  /** Each value of the lists once. All are below `count`. */
  private distinct(count: number, ...lists: Int32Array[]): Int32Array {
    if (this.seen.length < count) this.seen = new Uint8Array(2 * count);
    const total = lists.reduce((sum, list) => sum + list.length, 0);
    const found = new Int32Array(Math.min(count, total));
    const length = lists.reduce((length, list) => collect(list, this.seen, found, length), 0);
    for (let i = 0; i < length; i++) this.seen[found[i]] = 0;
    return found.subarray(0, length);
  }
}

/** Adds the values not yet `seen` to the `length` that are in `found`, and returns the new length. */
function collect(values: Int32Array, seen: Uint8Array, found: Int32Array, length: number): number {
  for (let i = 0; i < values.length; i++) {
    if (seen[values[i]] === 0) found[length++] = values[i];
    seen[values[i]] = 1;
  }
  return length;
}

/** For each node of `from`, the same node in `to`, or -1. */
export function correspondence(
  from: Pick<IndexedSnapshot, "nodes">,
  to: Pick<IndexedSnapshot, "nodes">,
): Int32Array {
  const same = new Int32Array(from.nodes.length);
  let j = 0;
  for (let i = 0; i < same.length; i++) {
    while (j < to.nodes.length && to.nodes[j] < from.nodes[i]) j++;
    same[i] = j < to.nodes.length && to.nodes[j] === from.nodes[i] ? j : -1;
  }
  return same;
}
