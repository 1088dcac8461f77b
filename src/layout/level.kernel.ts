import type { Graph } from "../graph/graph.kernel.ts";

/** A `Level`, as the loops know it. */
export interface LevelArrays {
  readonly graph: Graph;
  readonly snapshotStarts: Int32Array;
  readonly componentStarts: Int32Array;
  readonly previous: Int32Array;
  readonly next: Int32Array;
  readonly previousEdge: Int32Array;
  readonly weight: Float32Array;
  readonly size: Int32Array;
  readonly key: Int32Array;
  readonly parent: Int32Array;
}
