// One step of the sweep in linear time.
import type { Graph } from "../graph/graph.kernel.ts";
import type { int } from "../graph/kernel.ts";

/** By edge, in falling order of priority. */
export interface Preference {
  /** In how many neighbouring snapshots the edge is matched. */
  readonly matched: Uint8Array;
  /** In how many it exists. */
  readonly present: Uint8Array;
  readonly affinity: Float32Array;
}

/** Finds a maximal matching of the nodes from `from` up to `to`, which are free and have no other neighbours. */
export function matchGreedily(
  graph: Graph,
  from: int,
  to: int,
  preference: Preference,
  mate: Int32Array,
): void {
  const { ends, offsets, neighbours, edgeAt } = graph;
  const { matched } = preference;
  for (let times = 2; times > 0; times--) {
    for (let e = offsets[from] >> 1, end = offsets[to] >> 1; e < end; e++) {
      if (matched[e] !== times) continue;
      const u = ends[2 * e];
      const v = ends[2 * e + 1];
      if (mate[u] < 0 && mate[v] < 0) pair(mate, u, v);
    }
  }
  for (let u = from; u < to; u++) {
    if (mate[u] >= 0) continue;
    let best = -1;
    for (let slot = offsets[u]; slot < offsets[u + 1]; slot++) {
      if (mate[neighbours[slot]] >= 0) continue;
      const e = edgeAt[slot];
      if (best < 0 || isBetter(preference, e, best)) best = e;
    }
    if (best >= 0) pair(mate, ends[2 * best], ends[2 * best + 1]);
  }
  augmentShortPaths(graph, from, to, mate);
}

function isBetter(preference: Preference, e: int, other: int): boolean {
  const lead = preference.present[e] - preference.present[other];
  return lead === 0 ? preference.affinity[e] > preference.affinity[other] : lead > 0;
}

export function pair(mate: Int32Array, u: int, v: int): void {
  mate[u] = v;
  mate[v] = u;
}

/** Turns paths free - a = b - free into two pairs. Without such paths a matching has 2/3 of the maximum size. */
function augmentShortPaths(graph: Graph, from: int, to: int, mate: Int32Array): void {
  for (let a = from; a < to; a++) {
    const b = mate[a];
    const left = b < 0 ? -1 : freeNeighbour(graph, mate, a, -1);
    const right = left < 0 ? -1 : freeNeighbour(graph, mate, b, left);
    if (right < 0) continue;
    pair(mate, left, a);
    pair(mate, b, right);
  }
}

function freeNeighbour(graph: Graph, mate: Int32Array, u: int, except: int): int {
  const { offsets, neighbours } = graph;
  for (let slot = offsets[u]; slot < offsets[u + 1]; slot++) {
    const v = neighbours[slot];
    if (mate[v] < 0 && v !== except) return v;
  }
  return -1;
}
