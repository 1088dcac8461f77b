import fc from "fast-check";
import { expect, test } from "vitest";
import { maximumWeightMatching } from "../../src/matching/blossom/index.ts";
import { createGraph, findEdge } from "../../src/graph/graph.ts";
import { createRandom } from "../../src/graph/random.ts";
import { tracksOf } from "../../src/layout/level.ts";
import { sweepMatchings } from "../../src/matching/sweep.ts";
import { matchExactly } from "../../src/matching/exact.ts";

/** Sweeps snapshots on the same `order` nodes, and returns each one's mates. */
function sweep(order: number, snapshots: number[][][], match?: typeof matchExactly): number[][] {
  const total = order * snapshots.length;
  const graph = createGraph(
    total,
    snapshots.flatMap((edges, t) => edges.flat().map((v) => v + t * order)),
  );
  const previous = Int32Array.from({ length: total }, (_, v) => Math.max(-1, v - order));
  const linked = {
    graph,
    snapshotStarts: Int32Array.from({ length: snapshots.length + 1 }, (_, t) => t * order),
    ...tracksOf(graph, previous),
  };
  const random = createRandom(1);
  const mate = new Int32Array(total).fill(-1);
  sweepMatchings(
    linked,
    Float32Array.from({ length: graph.size }, () => 1 + random()),
    mate,
    match,
  );
  mate.forEach((v, u) => v >= 0 && expect([mate[v], findEdge(graph, u, v) >= 0]).toEqual([u, true]));
  return snapshots.map((_, t) =>
    Array.from(mate.subarray(t * order, (t + 1) * order), (v) => (v < 0 ? v : v - t * order)),
  );
}

const ring = (order: number) => Array.from({ length: order }, (_, v) => [v, (v + 1) % order]);

test("with an exact step, each snapshot gets a maximum matching", () => {
  const edges = fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { maxLength: 20 });
  fc.assert(
    fc.property(fc.array(edges, { minLength: 1, maxLength: 5 }), (snapshots) => {
      sweep(12, snapshots, matchExactly).forEach((mate, t) => {
        const graph = createGraph(12, snapshots[t].flat());
        const best = maximumWeightMatching(graph, new Float64Array(graph.size).fill(1)).mate;
        expect(mate.filter((v) => v >= 0)).toHaveLength(best.filter((v) => v >= 0).length);
      });
    }),
    { seed: 1 },
  );
});

test("a matching is chosen for the sake of the snapshot after it", () => {
  // A ring has two perfect matchings; without one edge it has only one.
  for (const lost of [0, 1]) {
    const [first, second] = sweep(8, [ring(8), ring(8).toSpliced(lost, 1)]);
    expect(first).toEqual(second);
  }
});

test("large snapshots get nearly maximum matchings that nearly agree", () => {
  const mates = sweep(
    3000,
    [0, 1, 2].map((t) => ring(3000).filter((_, e) => e % 500 !== 7 * t)),
  );
  for (const mate of mates) expect(mate.filter((v) => v >= 0).length).toBeGreaterThan(2400);
  for (const t of [1, 2]) expect(mates[t].filter((v, u) => v !== mates[t - 1][u]).length).toBeLessThan(90);
});
