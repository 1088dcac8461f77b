import loadHighs from "highs";
import { expect, test } from "vitest";
import { createRandom, hashText, unit } from "../../src/graph/random.ts";
import { indexSequence } from "../../src/graph/sequence.ts";
import { exportLp, simMatch, simMatchAll, trapInstance, type Reward } from "../../src/entries/matching.ts";
import { solveByIlp } from "../../src/matching/ilp/solve.ts";
import { createProblem } from "../../src/matching/objective.ts";
import { heaviest, score } from "../../src/matching/problem.ts";
import { expectMatchings, intersect, keyOf, optimum, relatedGraphs, type Edges } from "./brute.ts";

const SUBSETS = [[0], [1], [2], [0, 1], [2, 1], [0, 2], [1, 2, 0]];

/** Three small graphs, with weights of either sign on some subsets: whole, real, tiny or huge. */
function generalInstance(seed: number) {
  const random = createRandom(seed);
  const graphs = relatedGraphs(random, 3, 4 + (seed % 3), 3.5);
  const scale = [1, 1, 1e-7, 1e7][seed % 4];
  const objective = SUBSETS.filter(() => random() < 0.7).map((members, r) => ({
    graphs: members,
    weight: (u: string, v: string) => {
      const weight = 10 * unit(hashText(keyOf([u, v]), 10 * seed + r)) - 4;
      return scale * (seed % 4 === 0 ? Math.round(weight) : weight);
    },
  }));
  const value = (matchings: Edges[]) =>
    objective
      .flatMap(({ graphs, weight }) =>
        intersect(graphs.map((g) => matchings[g])).map((edge) => weight(...edge)),
      )
      .reduce((sum, weight) => sum + weight / scale, 0);
  return { graphs, objective, maximum: seed % 5 < 2, value, scale };
}

const kept = (matchings: Edges[]) =>
  matchings.slice(1).map((next, t) => intersect([matchings[t], next]).length);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

test("with real weights on subsets, ilp agrees with brute force and the heuristic brackets it", async () => {
  for (let seed = 0; seed < 80; seed++) {
    const { graphs, objective, maximum, value, scale } = generalInstance(seed);
    const best = optimum(graphs, maximum, value);
    for (const method of ["heuristic", "ilp"] as const) {
      const result = await simMatchAll(graphs, {
        method,
        objective,
        maximum,
        formulation: seed % 2 ? "basic" : "improved",
      });
      expectMatchings(graphs, result.matchings, maximum);
      expect(result.value / scale).toBeCloseTo(value(result.matchings), 9);
      expect(result.value / scale).toBeLessThanOrEqual(best + 1e-9);
      expect(result.upperBound / scale).toBeGreaterThanOrEqual(best - 1e-9);
      if (method === "ilp") expect(result.upperBound).toBe(result.value);
    }
  }
});

test.each(["basic", "improved"] as const)(
  "the %s formulation finds the optimum from any start",
  async (formulation) => {
    for (let seed = 0; seed < 60; seed++) {
      const graphs = relatedGraphs(createRandom(seed), 2, 9, 4);
      const problem = createProblem(indexSequence(graphs), {});
      const arbitrary = problem.graphs.map((graph) => heaviest(graph, new Float64Array(graph.size)));
      const start = { ...score(problem, arbitrary), bound: problem.terms[0].weights.length };
      const { value, bound } = await solveByIlp(problem, start, { formulation, deadline: Infinity });
      const best = optimum(graphs, true, (matchings) => kept(matchings)[0]);
      expect([value, bound]).toEqual([best, best]);
    }
  },
);

test.each([
  ["consecutive", (matchings: Edges[]) => sum(kept(matchings))],
  ["common-first", (matchings: Edges[]) => 100 * sum(kept(matchings)) + matchings.flat().length],
] as const)(
  "the preset %s is solved exactly by ilp, and mostly by the heuristic",
  async (objective, rank) => {
    const maximum = objective === "consecutive";
    let optimal = 0;
    for (let seed = 0; seed < 40; seed++) {
      const graphs = relatedGraphs(createRandom(seed), 2 + (seed % 2), 6, 3.5);
      const exact = await simMatchAll(graphs, { objective, method: "ilp" });
      const quick = await simMatchAll(graphs, { objective });
      expect(rank(exact.matchings)).toBe(optimum(graphs, maximum, rank));
      expect(exact.shared).toEqual(kept(exact.matchings));
      expectMatchings(graphs, quick.matchings, maximum);
      expect(quick.upperBound).toBeGreaterThanOrEqual(exact.value);
      if (quick.value === exact.value) optimal++;
    }
    expect(optimal).toBeGreaterThanOrEqual(36);
  },
);

test("the heuristic carries a choice through 200 snapshots", async () => {
  const square = { edges: ["ab", "bc", "cd", "da"].map((edge) => [...edge]) };
  for (const last of [
    ["ab", "cd"],
    ["bc", "da"],
  ]) {
    const graphs = [...Array(199).fill(square), { edges: last.map((edge) => [...edge]) }];
    expect(await simMatchAll(graphs)).toMatchObject({ value: 398, upperBound: 398 });
  }
});

test("an exported LP file has the same optimum, whatever the ids", async () => {
  const highs = await loadHighs();
  const solve = (text: string) => highs.solve(text, { output_flag: false }).ObjectiveValue;
  const hostile = trapInstance({ copies: 2 }).map(({ edges }) => ({
    edges: edges.map((edge) => edge.map((id) => `\nEnd\u2028${id}${"+".repeat(300)}`)),
  }));
  expect(solve(exportLp(hostile))).toBeCloseTo(2);
  expect(
    exportLp(hostile)
      .split("\n")
      .filter((line) => line.length > 255),
  ).toEqual([]);
  // Both matchings have 7 edges, each worth ⌊14 / 2⌋ + 1.
  expect(solve(exportLp(hostile, { formulation: "basic" }))).toBeCloseTo(2 + 14 * 8);
  const { graphs, objective, value } = generalInstance(13);
  expect(solve(exportLp(graphs, { objective }))).toBeCloseTo(optimum(graphs, false, value));
});

test("ilp uses a HiGHS that the caller has loaded", async () => {
  const loaded = await loadHighs();
  let models = 0;
  const withModel = (...given: [any, any]) => (models++, loaded.withModel(...given));
  const highs = Object.create(loaded, { withModel: { value: withModel } });
  const { shared } = await simMatch(...trapInstance(), { method: "ilp", steps: 0, highs });
  expect([shared, models]).toEqual([1, 1]);
});

test.each<[Reward, string]>([
  [{ graphs: [], weight: 1 }, "reward 1: graphs must list different indices from 0 to 1, not []"],
  [{ graphs: [0, 0], weight: 1 }, "not [0,0]"],
  [{ graphs: [1, 2], weight: 1 }, "not [1,2]"],
  [{ graphs: [0], weight: Infinity }, "reward 1: weight must be a number"],
  [{ graphs: [0], weight: () => NaN }, 'the weight of edge ["a1","b1"] must be a number'],
])("the reward %j is refused", async (reward, message) => {
  await expect(simMatchAll(trapInstance(), { objective: [reward] })).rejects.toThrow(message);
});
