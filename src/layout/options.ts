import type { Attributes, Flow, Layout, NodeBox, Positions } from "../graph/types.ts";

export interface Progress {
  stage: "coarsen" | "refine" | "place";
  /** The share of the whole work that is done, from 0 to 1. It never falls. */
  done: number;
}

/** One connected component of one snapshot at one level, with its nodes numbered from 0. */
export interface RefinerGraph {
  /** The number of nodes, at least 2. */
  readonly order: number;
  /** Edge e joins `ends[2 * e]` and `ends[2 * e + 1]`. */
  readonly ends: Int32Array;
  /** By edge: its weight, with a mean of 1. */
  readonly weights: Float32Array;
  /** How many steps will be asked for. */
  readonly steps: number;
}

/**
 * Prepares a force layout for one graph, and returns its step. The step moves `positions` (x0, y0, x1, y1, ...) in
 * place, at any scale that suits it. Between steps the coupling takes part of that movement back. The step may return the
 * share of the way to rest that it went (default 1). A layout that cools must, or the coupling will freeze it.
 */
export type Refiner = (graph: RefinerGraph) => (positions: Float64Array, step: number) => number | void;

export interface LayoutOptions {
  /**
   * `"independent"` is the control: Walshaw's random matchings, drawn anew for each snapshot. `"maximum"` is the thesis's
   * heuristic on maximum matchings, which is slower. Default `"simmatch"`: the same heuristic on greedy ones.
   */
  matching?: "simmatch" | "independent" | "maximum";
  /** From 0, which leaves only the aligned hierarchies, to 1, which lets no node move. Default 0.5. */
  stability?: number;
  /** An integer. Default 1. */
  seed?: number;
  /** The edge attribute to take as weight, or a function. Heavier edges are shorter. Default: no weights. */
  weight?: string | ((attributes: Attributes, source: string, target: string) => unknown) | null;
  /** The forces that refine each level: built in, a library's, or your own. Default `"walshaw"`. */
  refiner?: "walshaw" | "d3" | "forceatlas2" | Refiner;
  /** Draw each snapshot knowing only those before it. */
  online?: boolean;
  /** A layout to extend, online. Its snapshots come first in the result, unchanged. */
  from?: Layout;
  /**
   * Nodes to hold at these positions, in every snapshot that has them. A node is also held in one snapshot
   * by the attributes `fx` and `fy`, or by `fixed` with `x` and `y`.
   */
  pins?: Positions;
  /** Positions to start from, for any of the nodes; `true` takes them from `x` and `y`, or `latitude` and `longitude`. */
  start?: Positions | boolean;
  /** A node's radius, for `removeOverlaps`: a number, an attribute or a function. Default `"size"`, or 5 without it. */
  nodeSize?: number | string | ((attributes: Attributes, id: string) => unknown);
  /** Keep nodes from overlapping. */
  removeOverlaps?: boolean;
  /** The mean length of an edge, except in components that need longer ones to fit their nodes. Default 30. */
  edgeLength?: number;
  /** Draw in ranks, with edges pointing this way. Up to 2,000 nodes get boxes that hold their labels, and their edges routes. */
  flow?: Flow;
  /** Each node's box. Boxes do not overlap, with or without `flow`. */
  nodeBox?: (attributes: Attributes, id: string) => NodeBox;
  /** Keep the members of each `parent` or `group` together, and others out. Default: with `flow` only. */
  groups?: boolean;
  /** The node attribute whose members are drawn together, or `"none"`. Default: `"community"` with `communities`, or else none. */
  groupBy?: string;
  /** Add the hierarchy to the result. */
  hierarchy?: boolean;
  onProgress?: (progress: Progress) => void;
  /** Checked between steps; the layout then throws the signal's reason. */
  signal?: AbortSignal;
}
