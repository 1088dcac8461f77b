// The one way from options to a layout: check, analyse, draw. The library, the command and the worker differ only in
// where the drawing is done.
import { splitOptions, type AnalysisOptions } from "../analysis/options.ts";
import { analyse } from "../analysis/prepare.ts";
import { checkGroupBy } from "../graph/group-by.ts";
import type { Layout, Snapshot } from "../graph/types.ts";
import type { LayoutOptions } from "../layout/options.ts";
import { checkWeightExists } from "../layout/prepare/snapshot.ts";
import { checkRecord, toSettings } from "../layout/settings.ts";

export interface SequenceOptions extends LayoutOptions, AnalysisOptions {}

/** Draws snapshots that have been analysed, with options that have been checked. */
export type Engine<Result> = (snapshots: Snapshot[], options: LayoutOptions) => Result;

/** The input is not changed. */
export function layoutBy<Result extends Layout | Promise<Layout>>(
  engine: Engine<Result>,
  snapshots: Snapshot[],
  given: SequenceOptions,
): Result {
  checkRecord(given);
  const [analysis, options] = splitOptions(given);
  toSettings(options);
  const notes: string[] = [];
  const analysed = analyse(snapshots, analysis, { ...options, onNote: (note) => notes.push(note) });
  checkWeightExists(analysed, options);
  checkGroupBy(options.groupBy, () =>
    analysed.flatMap(({ nodeAttributes = {} }) => Object.values(nodeAttributes)),
  );
  const groupBy = options.groupBy ?? (analysis.communities ? "community" : undefined);

  const drawn = engine(analysed, { ...options, groupBy });
  const noted = (layout: Layout): Layout => (notes.length > 0 ? { ...layout, notes } : layout);
  return (drawn instanceof Promise ? drawn.then(noted) : noted(drawn)) as Result;
}
