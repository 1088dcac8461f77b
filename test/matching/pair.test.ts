import { UndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { createRandom } from "../../src/graph/random.ts";
import { indexSequence } from "../../src/graph/sequence.ts";
import {
  maxCutInstance,
  maximumMatchings,
  randomInstance,
  simMatch,
  trapInstance,
} from "../../src/entries/matching.ts";
import { exploringFit, steadyFit } from "../../src/matching/heuristic.ts";
import { matchingIds } from "../../src/matching/ids.ts";
import { createPair, heaviest } from "../../src/matching/problem.ts";
import {
  expectMatchings,
  intersect,
  keyOf,
  matchingsOf,
  optimum,
  relatedGraphs,
  type Edges,
} from "./brute.ts";

const METHODS = ["heuristic", "search", "ilp", "enumerate"] as const;
const common = (lists: Edges[]) => intersect(lists).length;
const pairs = (count: number) =>
  Array.from({ length: count }, (_, seed) => relatedGraphs(createRandom(seed), 2, 4 + (seed % 8), 3.5));
const hardCut = (nodes: number) => maxCutInstance(randomInstance({ nodes, edges: 4 * nodes })[0]);

test("every method gives maximum matchings and a valid bound, and all but the heuristic prove the optimum", async () => {
  for (const graphs of pairs(250)) {
    const best = optimum(graphs, true, common);
    for (const method of METHODS) {
      // With no steps, ilp gets no help from the search.
      const steps = method === "ilp" ? 0 : undefined;
      const { matchings, shared, upperBound } = await simMatch(graphs[0], graphs[1], { method, steps });
      expectMatchings(graphs, matchings, true);
      expect(shared).toBe(common(matchings));
      expect(shared).toBeLessThanOrEqual(best);
      expect(upperBound).toBeGreaterThanOrEqual(best);
      if (method !== "heuristic") expect(shared).toBe(upperBound);
    }
  }
});

test.each(METHODS)(
  "%s takes empty graphs, loops, repeats, odd ids and every form of graph",
  async (method) => {
    expect(await simMatch({ edges: [] }, { edges: [["a", "b"]] }, { method })).toMatchObject({
      matchings: [[], [["a", "b"]]],
      shared: 0,
      upperBound: 0,
    });
    const first = new UndirectedGraph();
    for (const id of ["007", "7", ""]) first.mergeEdge("__proto__", id);
    const links = [7, 7, "__proto__"].map((source) => ({ source, target: "__proto__" }));
    const { matchings } = await simMatch(first, { nodes: ["__proto__", 7], links }, { method });
    expect(matchings).toEqual([[["7", "__proto__"]], [["7", "__proto__"]]]);
  },
);

test.each([
  [{ method: "fast" }, 'method must be one of heuristic, search, ilp, enumerate, not "fast"'],
  [{ steps: -1 }, "steps must be a whole number of at least 0, not -1"],
  [{ timeLimit: NaN }, "timeLimit must be a number of seconds, not NaN"],
  [{ seed: 0.5 }, "seed must be a whole number, not 0.5"],
  [{ formulation: "best" }, "formulation must be one of"],
  [{ highs: {} }, "highs must be"],
])("the options %j are refused", async (options: any, message) => {
  await expect(simMatch(...trapInstance(), options)).rejects.toThrow(message);
});

describe("heuristic", () => {
  test.each([exploringFit, steadyFit])(
    "%o puts size first, then edges matched in the other graph, then those present in it",
    (fit) => {
      for (const graphs of pairs(200)) {
        const sequence = indexSequence(graphs);
        const pair = createPair(sequence.snapshots);
        const fixed = pair.graphs.map((graph) => heaviest(graph, new Float64Array(graph.size)));
        const rank = (matching: Edges) =>
          100 * common([matching, matchingIds(sequence, 1, fixed[1])]) + common([matching, graphs[1].edges]);
        const fitted = matchingIds(sequence, 0, fit(pair)(fixed, 0));
        expect(rank(fitted)).toBe(Math.max(...matchingsOf(graphs[0].edges, true).map(rank)));
      }
    },
  );

  test("reports both starting orders, and returns the better", async () => {
    const winners = new Set<number>();
    for (let seed = 0; seed < 40; seed++) {
      const instance = randomInstance({ nodes: 100, k: 100, seed });
      const { shared, rounds, orders } = await simMatch(...instance, { method: "heuristic" });
      const [first, second] = orders!;
      expect(shared).toBe(Math.max(first.shared, second.shared));
      expect(rounds).toBe(Math.max(first.rounds, second.rounds));
      expect(rounds).toBeGreaterThanOrEqual(2);
      winners.add(Math.sign(first.shared - second.shared));
    }
    expect(winners.size).toBe(3);
  });
});

describe("search", () => {
  test("is never worse than the heuristic, and its bound holds wherever it is stopped", async () => {
    let gains = 0;
    for (let seed = 0; seed < 12; seed++) {
      const instance =
        seed % 5
          ? randomInstance({ nodes: 80, k: 80, seed })
          : maxCutInstance(randomInstance({ nodes: 6, seed })[0]);
      const heuristic = await simMatch(...instance, { method: "heuristic" });
      const exact = await simMatch(...instance, { method: "ilp", steps: 0 });
      for (const steps of [0, 2, 30, 150]) {
        const result = await simMatch(...instance, { steps, seed });
        expect(result.steps).toBeLessThanOrEqual(steps);
        expect(result.shared).toBeGreaterThanOrEqual(heuristic.shared);
        expect(result.shared).toBeLessThanOrEqual(exact.shared);
        expect(result.upperBound).toBeGreaterThanOrEqual(exact.shared);
        gains += result.shared - heuristic.shared;
      }
    }
    expect(gains).toBeGreaterThan(0);
  });

  test("depends on the seed, and not on the order of the input", async () => {
    const [first, second] = hardCut(20);
    const reversed = { edges: first.edges.map((edge) => edge.toReversed()).reverse() };
    const result = await simMatch(first, second, { steps: 20 });
    expect(await simMatch(reversed, second, { steps: 20 })).toEqual(result);
    expect(await simMatch(first, second, { steps: 20, seed: 2 })).not.toEqual(result);
  });
});

test.each([
  { method: "search", timeLimit: 0.1 },
  { method: "ilp", timeLimit: 0 },
  { method: "ilp", timeLimit: 0.05, steps: 0 },
  { method: "ilp", timeLimit: 0.5, steps: 0, formulation: "basic" },
  { method: "enumerate", timeLimit: 0.05, maxMatchings: Infinity },
] as const)("%j stops with a sound pair and claims no proof", async (options) => {
  const instance = hardCut(100);
  const known = await simMatch(...instance, { steps: 10 });
  const { matchings, shared, upperBound } = await simMatch(...instance, options);
  expect(matchings.map((matching) => matching.length)).toEqual([1600, 1200]);
  expect(shared).toBe(common(matchings));
  expect(upperBound).toBeGreaterThan(Math.max(shared, known.shared));
});

describe("enumeration", () => {
  const squares = (count: number) => ({
    edges: Array.from({ length: 4 * count }, (_, i) => [i, i % 4 === 3 ? i - 3 : i + 1]),
  });

  test("lists each maximum matching once", () => {
    const spell = (matching: Edges) => matching.map(keyOf).sort().join();
    for (let seed = 0; seed < 300; seed++) {
      const [graph] = relatedGraphs(createRandom(seed), 1, 1 + (seed % 11), 5);
      expect([...maximumMatchings(graph)].map(spell).sort()).toEqual(
        matchingsOf(graph.edges, true).map(spell).sort(),
      );
    }
  });

  test("is lazy, and does not recurse", () => {
    const [first, second] = maximumMatchings(squares(20_000));
    expect([first.length, common([first, second])]).toEqual([40_000, 39_998]);
  });

  test("finds 2 maximum matchings in a path of 3 nodes, where the thesis counts 3", () => {
    expect(
      [
        ...maximumMatchings({
          edges: [
            [1, 2],
            [2, 3],
          ],
        }),
      ].length,
    ).toBe(2);
  });

  test("picks the graph with fewer matchings, and refuses if both have too many", async () => {
    const options = { method: "enumerate", maxMatchings: 8 } as const;
    expect((await simMatch(squares(60), squares(3), options)).enumerated).toEqual({ graph: 1, count: 8 });
    expect((await simMatch(squares(2), squares(3), options)).enumerated).toEqual({ graph: 0, count: 4 });
    await expect(simMatch(squares(60), squares(4), options)).rejects.toThrow("more than 8 maximum matchings");
  });
});
