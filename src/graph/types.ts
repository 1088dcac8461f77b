import type { SnapshotTimes } from "./times.ts";

/** Ids are compared as strings: `7` is `"7"`, and `"007"` is another node. */
export type NodeId = string | number;

export type Attributes = Record<string, unknown>;

export interface Point {
  x: number;
  y: number;
}

/** Node id to position. */
export type Positions = Record<string, Point>;

/** A pair of ids, perhaps with attributes or a weight; or a d3 link, `{source, target, ...}`. */
export type EdgeInput =
  | readonly [NodeId, NodeId, (Attributes | number)?]
  | readonly NodeId[]
  | { source: NodeId | object; target: NodeId | object };

/** The plain form of a graph. The ends of edges need not be listed in `nodes`. */
export interface EdgeListGraph {
  label?: string | number;
  nodes?: readonly (NodeId | object)[];
  edges: readonly EdgeInput[];
  directed?: boolean | readonly boolean[];
  nodeAttributes?: Record<string, Attributes>;
  edgeAttributes?: readonly Attributes[];
  times?: SnapshotTimes;
}

/** d3's form. A link names its ends by id, by index in `nodes`, or by the node object itself. */
export interface NodeLinkGraph {
  label?: string | number;
  nodes: readonly (NodeId | object)[];
  links: readonly EdgeInput[];
  directed?: boolean;
}

/** The part of a graphology graph that is read. */
export interface GraphologyGraph {
  getAttributes(): object;
  forEachNode(callback: (key: string, attributes: object) => void): void;
  forEachEdge(
    callback: (
      key: string,
      attributes: object,
      source: string,
      target: string,
      sourceAttributes: object,
      targetAttributes: object,
      undirected: boolean,
    ) => void,
  ): void;
}

/** What Cytoscape's `cy.json()` returns. */
export interface CytoscapeGraph {
  elements: object;
}

export type GraphInput = EdgeListGraph | NodeLinkGraph | GraphologyGraph | CytoscapeGraph;

/** The snapshots of a changing graph, as a list or as a sequence file or layout file. */
export type SequenceInput = readonly GraphInput[] | { snapshots: readonly GraphInput[] };

/** What a snapshot and its drawing have in common. Loops and parallel edges are kept. */
export interface SnapshotData {
  label: string;
  edges: [string, string][];
  /** Whether edges point from their first end to their second; one flag an edge in a mixed graph. */
  directed?: boolean | boolean[];
  /** By node id. Drawings use `label`, `color` and `size`. */
  nodeAttributes?: Record<string, Attributes>;
  /** In the order of `edges`. */
  edgeAttributes?: Attributes[];
  /** For continuous time: when each node and edge is there. */
  times?: SnapshotTimes;
}

/** One graph of a sequence, checked and in plain form. */
export interface Snapshot extends SnapshotData {
  /** Nodes besides the ends of edges, which may be listed too. */
  nodes?: string[];
}

/** The direction in which edges point. */
export type Flow = "down" | "up" | "left" | "right";

/** The room that a node takes, in the layout's units, centred on its position. */
export interface NodeBox {
  width: number;
  height: number;
}

/**
 * The line of an edge, from the border of its source's box to that of its target's: x and y of a first point, and then of
 * three more for each cubic Bézier curve, as in SVG's `M x y C x y x y x y ...`.
 */
export type Route = number[];

/** A drawn snapshot. Its nodes are the keys of `positions`. */
export interface LayoutSnapshot extends SnapshotData {
  positions: Positions;
  /** By node id, if nodes were laid out as boxes. No two overlap. */
  boxes?: Record<string, NodeBox>;
  /** In the order of `edges`, with `flow` and boxes. An edge for which pins leave no way has `null`. */
  routes?: (Route | null)[];
}

/** One snapshot at one level of the hierarchy. The arrays but `edges` have an entry a node. */
export interface LevelSnapshot {
  /** Each node is named for the first original node in it. */
  nodes: string[];
  /** How many original nodes each holds. */
  sizes: number[];
  /** Index in the level above; -1 where there is none, as for a component that is down to one node. */
  parents: number[];
  /** Index of the corresponding node in the snapshot before, or -1. */
  previous: number[];
  /** The centre of each node's members in the finished drawing. */
  positions: Point[];
  /** Pairs of indices. */
  edges: [number, number][];
}

export interface HierarchyLevel {
  /**
   * The share of original nodes that stay in corresponding coarse nodes from one snapshot to the next;
   * `null` if no node of this level is in two snapshots.
   */
  alignment: number | null;
  snapshots: LevelSnapshot[];
}

/** A drawn sequence, and the content of a layout file. */
export interface Layout {
  format: "simmatch-layout";
  version: 1;
  snapshots: LayoutSnapshot[];
  /** The direction in which edges were made to point, if any. */
  flow?: Flow;
  /** The node attribute whose members were drawn together, if any. */
  groupBy?: string;
  /** What a reader of the drawing should know, such as that its groups are hardly better than chance. */
  notes?: string[];
  /** On request: the levels, from the original graphs up. */
  hierarchy?: HierarchyLevel[];
  /** In the saved state of an online layout: what it remembers besides its last snapshot. */
  online?: {
    /** The number of snapshots so far. */
    count: number;
    /** Where nodes were when they left, in order of departure. */
    departed: { id: string; x: number; y: number }[];
    /** Empty. It is a hint at the last hierarchy, which earlier releases wrote and expect to find. */
    pairings: number[][];
    /** How far a slow change has got in the last snapshot, if any has begun. Only the layout can read these numbers. */
    lags?: number[];
  };
}
