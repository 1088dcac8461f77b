// From two graphs and the options to what every report and picture is made of.
import type { Simplification, Weight } from "../analysis/options.ts";
import { reduce } from "../analysis/reduce.ts";
import { withLabels } from "../graph/labels.ts";
import type { Snapshot } from "../graph/types.ts";
import { collapseUnion } from "./collapse.ts";
import { filterUnion } from "./filter.ts";
import { uniteIgnoring } from "./ignore.ts";
import { type Packages, packagesOf } from "./packages.ts";
import { reunite, type Union } from "./union.ts";

export interface CompareOptions extends Simplification {
  renames?: boolean;
  ignore?: readonly string[];
  labelBy?: string;
  /** For `minWeight` and `collapse`. */
  weight?: Weight;
}

export interface Comparison extends Union {
  /** If the graphs are of packages. Their chains go through the whole graph, whatever the options hide. */
  packages?: Packages;
}

/** What differs is settled on the whole graphs, so that no option makes a thing seem to come or go. */
export function compareGraphs(old: Snapshot, fresh: Snapshot, options: CompareOptions): Comparison {
  const { renames = true, ignore = [], labelBy, collapse, weight } = options;
  // Reports look labels up, since a copy in `label` would differ a second time. This only refuses an unknown path.
  if (labelBy !== undefined) withLabels([old, fresh], labelBy);
  const whole = { ...uniteIgnoring(old, fresh, ignore, renames), labelBy };
  let union = filterUnion(whole, options, weight);
  const packages = packagesOf(whole, new Set(union.ids));
  if (collapse) union = collapseUnion(union, collapse, weight);
  if (options.reduce) union = reunite(union, reduce(union.sides.map(({ data }) => data)));
  return { ...union, packages };
}
