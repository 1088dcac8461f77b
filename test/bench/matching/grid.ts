// The parameters of the thesis's tables 4.1 and 4.2, thinned.
import type { RandomInstanceOptions } from "../../../src/entries/matching.ts";

export type Case = Required<RandomInstanceOptions>;

const SIZES = [20, 50, 100, 200, 500, 1000, 10_000];

/** A planar k-distance takes time in step with k n². Cases above this are left out. */
const MOST_PLANAR_WORK = 1e7;

/** The densest graphs, of 10,000 nodes, are timed on their own. */
const MOST_EDGES = 100_000;

function edgeCounts(planar: boolean, n: number) {
  if (n === 20) return Array.from({ length: planar ? 12 : 19 }, (_, i) => 10 + i * (planar ? 4 : 10));
  return (planar ? [n, 2 * n, 2.5 * n] : [2 * n, n * Math.log(n), n ** 1.5]).map(Math.floor);
}

export function grid() {
  const cases: Case[] = [];
  for (const nodes of SIZES) {
    for (const planar of [true, false]) {
      for (const edges of edgeCounts(planar, nodes).filter((m) => m <= MOST_EDGES)) {
        const add = (change: Case["change"], k: number) =>
          cases.push({ planar, nodes, edges, change, k, seed: cases.length + 1 });
        add("independent", 0);
        for (const k of [10, Math.log(edges), Math.sqrt(edges), edges / 2].map(Math.floor)) {
          add("delete", k);
          if (edges + k <= (nodes * (nodes - 1)) / 2) add("add-delete", k);
          if (!planar || k * nodes ** 2 <= MOST_PLANAR_WORK) add("distance", k);
        }
      }
    }
  }
  return cases;
}
