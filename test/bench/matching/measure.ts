// Runs the solvers on one case.
import { indexSequence } from "../../../src/graph/sequence.ts";
import { randomInstance } from "../../../src/entries/matching.ts";
import { solveByHeuristic } from "../../../src/matching/heuristic.ts";
import { solveByIlp } from "../../../src/matching/ilp/solve.ts";
import { createPair, pairAsProblem, type BoundedSolution } from "../../../src/matching/problem.ts";
import { defaultSteps, solveBySearch } from "../../../src/matching/search/search.ts";
import type { Case } from "./grid.ts";

export const ILP_SECONDS = 2;

/** The ILP is run up to this n + m. */
const MOST_ILP_SIZE = 2000;

/** The ILP is timed on every so-manyth case. */
const ILP_SAMPLE = 11;

/** Of this process. Other programs affect it far less than they do the clock. */
export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export async function timed<T>(work: () => T | Promise<T>) {
  const before = cpuSeconds();
  return { ...(await work()), seconds: cpuSeconds() - before };
}

export async function measure(parameters: Case) {
  const pair = createPair(indexSequence(randomInstance(parameters)).snapshots);
  const size = parameters.nodes + (pair.graphs[0].size + pair.graphs[1].size) / 2;
  const heuristic = await timed(() => solveByHeuristic(pair));
  const steps = Math.ceil(defaultSteps(pair) / 4);
  const search = await timed(() => solveBySearch(pair, { seed: 1, steps, deadline: Infinity }));

  const ilp = (start: BoundedSolution, formulation: "basic" | "improved") => {
    const limit = cpuSeconds() + ILP_SECONDS;
    const shouldStop = () => cpuSeconds() > limit;
    return timed(() =>
      solveByIlp(pairAsProblem(pair), start, { formulation, deadline: Infinity, shouldStop }),
    );
  };
  const best = size <= MOST_ILP_SIZE ? await ilp(search, "improved") : search;
  // With no bound to start from, HiGHS has to give the proof itself.
  const unbounded = { ...heuristic, bound: pair.common[0].length + 1 };
  const isSampled = size <= MOST_ILP_SIZE && parameters.seed % ILP_SAMPLE === 0 && pair.common[0].length > 0;
  const brief = ({ value, bound, seconds }: typeof best) => ({ value, bound, seconds });
  return {
    ...parameters,
    size,
    orders: heuristic.orders,
    heuristic: brief(heuristic),
    search: brief(search),
    best: brief(best),
    improved: isSampled ? brief(await ilp(unbounded, "improved")) : undefined,
    basic: isSampled ? brief(await ilp(unbounded, "basic")) : undefined,
  };
}

export type Measurement = Awaited<ReturnType<typeof measure>>;
