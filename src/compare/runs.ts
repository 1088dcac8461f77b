// Times and scores each way of drawing on each seed.
import type { Layout, Positions } from "../graph/types.ts";
import { type Score, score } from "../metrics/index.ts";
import { type Metric, type Matching, type Row, summarise } from "./figures.ts";

export interface Entrant extends Pick<Row, "id" | "name"> {
  /** A rival has none. */
  settings?: { matching: Matching | "maximum"; stability: number };
  /** It is only a point of a curve, and so needs neither its crossings nor its positions. */
  extra?: boolean;
  draw(seed: number): Layout;
}

export interface Outcome {
  entrant: Entrant;
  /** By seed. */
  scores: Score[];
  /** By seed, then by coarse level, if the layout has its hierarchy. */
  alignments: (number | null)[][];
  seconds: number;
  /** By snapshot, from the first seed. */
  positions: Positions[];
}

export interface Watchers {
  /** Called before each run, with the share of the runs that are done. */
  onProgress?: (done: number, name: string) => void;
  /** Called with what is finished: after each row of the first seed, and after each seed but the last. */
  onOutcomes?: (outcomes: Outcome[]) => void;
}

/** The entrants take turns, so that warming up, or a busy spell of the machine, does not fall on one alone. */
export function runAll(
  entrants: Entrant[],
  seeds: number[],
  { onProgress, onOutcomes }: Watchers,
): Outcome[] {
  const outcomes = entrants.map((entrant): Outcome => ({
    entrant,
    scores: [],
    alignments: [],
    seconds: Infinity,
    positions: [],
  }));
  let done = 0;
  for (const seed of seeds) {
    for (const outcome of outcomes) {
      const { name, extra, draw } = outcome.entrant;
      onProgress?.(done++ / (entrants.length * seeds.length), extra ? "Varying the stability" : name);
      const start = performance.now();
      const layout = draw(seed);
      outcome.seconds = Math.min(outcome.seconds, (performance.now() - start) / 1000);
      outcome.scores.push(score(layout, { crossings: !extra }));
      outcome.alignments.push(layout.hierarchy?.slice(1).map(({ alignment }) => alignment) ?? []);
      if (seed !== seeds[0] || extra) continue;
      outcome.positions = layout.snapshots.map(({ positions }) => positions);
      onOutcomes?.(outcomes.filter(({ scores }) => scores.length > 0));
    }
    if (seed !== seeds.at(-1)) onOutcomes?.(outcomes);
  }
  return outcomes;
}

export function rowOf({ entrant: { id, name, settings }, scores, seconds }: Outcome): Row {
  const figures = Object.keys(scores[0]).map((key) => [
    key,
    summarise(scores.map((run) => run[key as Metric])),
  ]);
  return { id, name, rival: !settings, ...(Object.fromEntries(figures) as Pick<Row, Metric>), seconds };
}
