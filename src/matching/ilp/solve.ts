import type { Highs, ModelData } from "highs";
import { missingPackage } from "../../graph/optional.ts";
import { score, weightScale, withBound, type BoundedSolution, type Problem } from "../problem.ts";
import { buildModel, toColumns, toMatchings, type Formulation, type Model } from "./model.ts";

export interface IlpSettings {
  formulation: Formulation;
  /** On the clock of `performance.now()`. */
  deadline: number;
  /** A further limit, asked now and then while HiGHS runs. */
  shouldStop?: () => boolean;
  /** A loaded HiGHS. */
  highs?: object;
}

/** HiGHS's bounds are good to about this share of the greatest weight. */
const PRECISION = 1e-6;

/** HiGHS's `primal_solution_status` once it has a solution. */
const FEASIBLE = 2;

let loading: Promise<Highs> | undefined;

/** The name is hidden from bundlers, because HiGHS imports Node's modules and weighs 3.5 MB. */
async function loadHighs(): Promise<Highs> {
  const name = ["highs"].join();
  try {
    const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ name);
    return await module.default();
  } catch (cause) {
    loading = undefined;
    const missing = missingPackage("highs", "ilp", cause);
    missing.message += ". In a browser or a bundle, load it yourself and pass it as the option highs";
    throw missing;
  }
}

/** Improves on `start` and its bound until they meet or the deadline passes. */
export async function solveByIlp(
  problem: Problem,
  start: BoundedSolution,
  settings: IlpSettings,
): Promise<BoundedSolution> {
  if (start.value === start.bound || performance.now() >= settings.deadline) return start;
  const highs = (settings.highs as Highs | undefined) ?? (await (loading ??= loadHighs()));
  // HiGHS's tolerances are absolute, so it gets weights of about 1. A power of 2 keeps them exact.
  const scale = 2 ** Math.round(Math.log2(typicalWeight(problem)));
  const terms = problem.terms.map((term) => ({ ...term, weights: term.weights.map((w) => w / scale) }));
  const model = buildModel({ ...problem, terms }, settings.formulation);

  return highs.withModel(toHighs(model, highs), (solver) => {
    const seconds = Math.max(0, settings.deadline - performance.now()) / 1000;
    // By default HiGHS calls a solution within 0.01% optimal.
    solver.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
    if (seconds < Infinity) solver.options.set({ time_limit: seconds });
    solver.setSolution({ colValue: toColumns(problem, model, start.matchings) });
    const { modelStatus } = solver.run({
      [highs.constants.callbackType.mipInterrupt]: (event) =>
        void (settings.shouldStop?.() && event.interrupt()),
    });
    const { optimal, timeLimit, interrupted } = highs.constants.modelStatus;
    if (modelStatus !== optimal && modelStatus !== timeLimit && modelStatus !== interrupted)
      throw new Error(`HiGHS failed with status ${modelStatus}`);

    let best = score(problem, start.matchings);
    if (solver.info.get("primal_solution_status") === FEASIBLE) {
      const found = score(problem, toMatchings(problem, model, solver.getSolution().colValue));
      // Stopped early, the basic formulation may hold matchings that are not maximum.
      const isAllowed =
        !problem.maximum || found.matchings.every((m, g) => size(m) === size(start.matchings[g]));
      if (isAllowed && found.value > best.value) best = found;
    }
    const tolerance = PRECISION * scale;
    const proved = (Number(solver.info.get("mip_dual_bound")) - model.surplus) * scale;
    // Stopped before its first bound, HiGHS reports a placeholder.
    const isBound = Number.isFinite(proved) && proved >= best.value - tolerance;
    const bound =
      modelStatus === optimal ? best.value : isBound ? Math.min(proved, start.bound) : start.bound;
    return withBound(problem, best, bound, tolerance);
  });
}

function size(matching: Uint8Array): number {
  return matching.reduce((sum, isIn) => sum + isIn, 0);
}

/** The least size of any weight but 0, unless the greatest is so far above it that HiGHS would lose precision. */
function typicalWeight(problem: Problem): number {
  const most = weightScale(problem);
  let least = most;
  for (const { weights } of problem.terms)
    for (const w of weights) if (w !== 0) least = Math.min(least, Math.abs(w));
  return Math.max(least, most * 1e-9);
}

function toHighs({ costs, rows }: Model, highs: Highs): ModelData {
  const starts = [0];
  for (const { columns } of rows) starts.push(starts.at(-1)! + columns.length);
  const shape = { numCols: costs.length, numRows: rows.length };
  return {
    ...shape,
    sense: highs.constants.objectiveSense.maximize,
    colCost: costs,
    colLower: new Float64Array(costs.length),
    colUpper: new Float64Array(costs.length).fill(1),
    integrality: new Int32Array(costs.length).fill(highs.constants.variableType.integer),
    rowLower: rows.map(({ relation, limit }) => (relation === "=" ? limit : -highs.infinity)),
    rowUpper: rows.map(({ limit }) => limit),
    matrix: {
      ...shape,
      format: "csr",
      starts,
      indices: rows.flatMap(({ columns }) => columns),
      values: rows.flatMap(({ columns, factors }) => columns.map((_, i) => factors?.[i] ?? 1)),
    },
  };
}
