import type { Graph } from "../graph/graph.ts";

/** Breadth-first searches in one graph. Each costs only the size of the source's component. */
export class HopSearch {
  /** By node: its hops from the last source, or -1. */
  readonly hops: Int32Array;
  private readonly queue: Int32Array;
  private readonly graph: Graph;
  private count = 0;

  constructor(graph: Graph) {
    this.graph = graph;
    this.hops = new Int32Array(graph.order).fill(-1);
    this.queue = new Int32Array(graph.order);
  }

  /** The other nodes of the source's component, nearest first. The next search overwrites them. */
  from(source: number): Int32Array {
    const { hops, queue } = this;
    const { offsets, neighbours } = this.graph;
    for (let i = 0; i < this.count; i++) hops[queue[i]] = -1;
    hops[source] = 0;
    queue[0] = source;
    let tail = 1;
    for (let head = 0; head < tail; head++) {
      const u = queue[head];
      for (let slot = offsets[u], end = offsets[u + 1]; slot < end; slot++) {
        const v = neighbours[slot];
        if (hops[v] >= 0) continue;
        hops[v] = hops[u] + 1;
        queue[tail++] = v;
      }
    }
    this.count = tail;
    return queue.subarray(1, tail);
  }
}
