// The layout with the analysis before it. They meet here, since neither folder may import the other.
import type { AnalysisOptions } from "../analysis/options.ts";
import { prepare } from "../analysis/prepare.ts";
import type { Layout, SequenceInput } from "../graph/types.ts";
import { layoutSequence as layOut } from "../layout/index.ts";
import type { LayoutOptions } from "../layout/options.ts";

export interface SequenceOptions extends LayoutOptions, AnalysisOptions {}

/** Draws the snapshots of a changing graph, so that each is a good drawing and only what changed moves. */
export function layoutSequence(graphs: SequenceInput, options: SequenceOptions = {}): Layout {
  return layOut(...prepare(graphs, options));
}
