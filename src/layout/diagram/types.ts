import type { Route } from "../../graph/types.ts";

/** A snapshot as it is drawn. */
export interface Diagram {
  /** x0, y0, x1, y1, ... by the nodes of its graph. */
  readonly position: Float64Array;
  /** By node: the width and height of its box. */
  readonly boxes?: Float64Array;
  /** In the order of the snapshot's `links`. */
  readonly routes?: (Route | null)[];
}
