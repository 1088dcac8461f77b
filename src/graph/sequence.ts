// Ids to indices. Nodes are numbered in the order of their ids, so the order of the input leaves no trace.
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
  const arrival = new Map<string, number>();
  const intern = (id: string): number => {
    let index = arrival.get(id);
    if (index === undefined) {
      index = arrival.size;
      arrival.set(id, index);
    }
    return index;
  };
  const mentions = snapshots.map(({ nodes = [], edges }) => {
    const list = new Int32Array(2 * edges.length + nodes.length);
    for (let e = 0; e < edges.length; e++) {
      list[2 * e] = intern(edges[e][0]);
      list[2 * e + 1] = intern(edges[e][1]);
    }
    for (let i = 0; i < nodes.length; i++) list[2 * edges.length + i] = intern(nodes[i]);
    return list;
  });

  const ids = [...arrival.keys()].sort();
  const rank = new Int32Array(ids.length);
  for (let i = 0; i < ids.length; i++) rank[arrival.get(ids[i])!] = i;
  const local = new Int32Array(ids.length).fill(-1);
  return {
    ids,
    snapshots: mentions.map((list, t) => localise(list, snapshots[t].edges.length, rank, local)),
  };
}

/** Renumbers one snapshot's nodes from 0. `local` is scratch space, all -1 before and after. */
function localise(
  mentions: Int32Array,
  edgeCount: number,
  rank: Int32Array,
  local: Int32Array,
): IndexedSnapshot {
  const found = new Int32Array(Math.min(mentions.length, rank.length));
  let count = 0;
  for (let i = 0; i < mentions.length; i++) {
    const node = rank[mentions[i]];
    if (local[node] < 0) found[count++] = node;
    local[node] = 0;
  }
  const nodes = found.slice(0, count).sort();
  for (let i = 0; i < count; i++) local[nodes[i]] = i;
  const pairs = mentions.subarray(0, 2 * edgeCount);
  for (let i = 0; i < pairs.length; i++) pairs[i] = local[rank[pairs[i]]];
  for (let i = 0; i < count; i++) local[nodes[i]] = -1;
  return { nodes, graph: createGraph(count, pairs), pairs };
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
