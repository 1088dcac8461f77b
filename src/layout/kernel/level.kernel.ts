import type { int } from "./int.ts";

/** A `Graph`, as the loops know it. */
export interface Rows {
  readonly order: int;
  readonly size: int;
  readonly ends: Int32Array;
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  readonly edgeAt: Int32Array;
}

/** A `Level`, as the loops know it. */
export interface LevelArrays {
  readonly graph: Rows;
  readonly snapshotStarts: Int32Array;
  readonly componentStarts: Int32Array;
  readonly previous: Int32Array;
  readonly previousEdge: Int32Array;
  readonly weight: Float32Array;
  readonly size: Int32Array;
  readonly key: Int32Array;
  readonly parent: Int32Array;
}
