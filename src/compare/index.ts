// Runs the method, its controls and its rivals on one sequence, and scores them all alike.
import { InputError } from "../graph/errors.ts";
import type { Snapshot } from "../graph/types.ts";
import { layoutSequence } from "../pipeline/library.ts";
import type { LayoutOptions } from "../layout/options.ts";
import {
  KINDS,
  type Matching,
  MATCHINGS,
  type Report,
  summarise,
  type MatchingFigures,
  type Table,
} from "./figures.ts";
import { chooseRivals, RIVALS, type RivalId } from "./rivals/index.ts";
import { type Entrant, type Outcome, rowOf, runAll, type Watchers } from "./runs.ts";

export interface CompareOptions
  extends Pick<LayoutOptions, "stability" | "seed" | "refiner">, Pick<Watchers, "onProgress"> {
  /** How many seeds, counting up from `seed`. Default 3. */
  seeds?: number;
  /** Default: all that suit the size of the graph. */
  rivals?: readonly RivalId[];
  /** `compareReport` calls it with a report of the rows and seeds that are finished so far. */
  onPartial?: (report: Report) => void;
}

/** Where the curves are measured, besides at 0 and at the table's stability. */
const STABILITIES = [0.1, 0.25, 0.5, 0.75, 0.9, 1];

/** What all runs of one comparison share. */
interface Trial {
  seeds: number[];
  stability: number;
  entrants: Entrant[];
  /** The method with these settings. */
  variant(matching: Matching, stability: number, hierarchy?: boolean): Entrant;
}

export function compareTable(snapshots: readonly Snapshot[], options: CompareOptions = {}): Table {
  const trial = createTrial(snapshots, options);
  return toTable(trial, runAll(trial.entrants, trial.seeds, options));
}

/** The table, and besides it a run of both matchings at each of several stabilities. */
export function compareReport(snapshots: readonly Snapshot[], options: CompareOptions = {}): Report {
  const trial = createTrial(snapshots, options);
  const further = STABILITIES.filter((stability) => stability !== trial.stability);
  // The hierarchy does not depend on the stability. It comes from one of these, whose time is not shown.
  const extras = further.flatMap((stability, i) =>
    KINDS.map((matching): Entrant => ({ ...trial.variant(matching, stability, i === 0), extra: true })),
  );
  const graphs = snapshots.map(({ label, edges, directed, nodeAttributes }) => ({
    label,
    edges,
    directed,
    nodeAttributes,
  }));
  const toReport = (outcomes: Outcome[]): Report => {
    const main = outcomes.filter(({ entrant }) => !entrant.extra);
    return {
      table: toTable(trial, main),
      graphs,
      positions: main.map(({ positions }) => positions),
      byMatching: {
        simmatch: figuresOf(outcomes, "simmatch"),
        independent: figuresOf(outcomes, "independent"),
      },
    };
  };
  const { onProgress, onPartial } = options;
  const onOutcomes = onPartial && ((outcomes: Outcome[]): void => onPartial(toReport(outcomes)));
  return toReport(runAll([...trial.entrants, ...extras], trial.seeds, { onProgress, onOutcomes }));
}

function figuresOf(outcomes: Outcome[], matching: Matching): MatchingFigures {
  const own = outcomes.filter(({ entrant }) => entrant.settings?.matching === matching);
  const curve = own.map((outcome) => {
    const { stress, movement } = rowOf(outcome);
    return { stability: outcome.entrant.settings!.stability, stress, movement };
  });
  const bySeed = own.flatMap(({ alignments }) => alignments);
  const length = Math.max(0, ...bySeed.map((levels) => levels.length));
  return {
    curve: curve.sort((a, b) => a.stability - b.stability),
    alignment: Array.from({ length }, (_, level) => summarise(bySeed.map((levels) => levels[level] ?? null))),
  };
}

function toTable({ seeds, stability }: Trial, outcomes: Outcome[]): Table {
  const done = seeds.slice(0, outcomes[0].scores.length);
  return { format: "simmatch-comparison", version: 1, seeds: done, stability, rows: outcomes.map(rowOf) };
}

function createTrial(snapshots: readonly Snapshot[], options: CompareOptions): Trial {
  const { stability = 0.5, seed = 1, seeds = 3, refiner } = options;
  if (snapshots.length < 2) {
    throw new InputError("a comparison needs at least 2 snapshots, and the input has only 1");
  }
  // Attributes are left out, as some of them pin nodes, which would bind the method and not its rivals.
  const graphs = snapshots.map(({ label, nodes, edges }) => ({ label, nodes, edges }));
  const variant: Trial["variant"] = (matching, stability, hierarchy = false) => ({
    id: stability > 0 ? matching : `${matching}-uncoupled`,
    name: `${MATCHINGS[matching]}, ${stability > 0 ? "coupled" : "uncoupled"}`,
    settings: { matching, stability },
    draw: (seed) => layoutSequence(graphs, { matching, stability, seed, refiner, hierarchy }),
  });
  const variants = [...new Set([stability, 0])].flatMap((value) =>
    KINDS.map((matching) => variant(matching, value)),
  );
  const others = chooseRivals(graphs, options.rivals).map((id): Entrant => {
    const { name, draw } = RIVALS[id];
    return { id, name, draw: (seed) => draw(graphs, { seed, stability }) };
  });
  const maximum: Entrant = {
    id: "maximum",
    name: `Maximum, ${stability > 0 ? "coupled" : "uncoupled"}`,
    settings: { matching: "maximum", stability },
    draw: (seed) => layoutSequence(graphs, { matching: "maximum", stability, seed, refiner }),
  };
  return {
    seeds: Array.from({ length: seeds }, (_, i) => seed + i),
    stability,
    // It comes last, so that the other rows keep their numbers.
    entrants: [...variants, ...others, maximum],
    variant,
  };
}
