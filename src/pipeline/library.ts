import { toSnapshots } from "../graph/snapshot.ts";
import type { Layout, SequenceInput } from "../graph/types.ts";
import { drawHere } from "../layout/index.ts";
import { layoutBy, type SequenceOptions } from "./pipeline.ts";

/** Draws the snapshots of a changing graph, so that each is a good drawing and only what changed moves. */
export function layoutSequence(graphs: SequenceInput, options: SequenceOptions = {}): Layout {
  return layoutBy(drawHere, toSnapshots(graphs), options);
}
