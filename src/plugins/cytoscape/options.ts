import type cytoscape from "cytoscape";
import type { LayoutOptions } from "../../layout/options.ts";

/** Options of other layouts may be left in, and have no effect. */
export interface SimmatchLayoutOptions
  extends
    cytoscape.BaseLayoutOptions,
    Pick<LayoutOptions, "stability" | "seed" | "refiner" | "matching" | "flow"> {
  name: "simmatch";
  /** The elements to lay out. Default: all. */
  eles?: cytoscape.CollectionArgument | string;
  /** The mean length of an edge, from centre to centre. Default: 50 more than the nodes' mean size, or half that with `flow`. */
  edgeLength?: number;
  /** Multiplies `edgeLength`. */
  spacingFactor?: number;
  /** A field of the edges' data, or a function. Heavier edges are shorter. Default: no weights. */
  weight?: string | ((edge: cytoscape.EdgeSingular) => number);
  /** With `flow`: bend each edge along its route, by setting its style. Default `false`. */
  routes?: boolean;
  /** A field of the nodes' data. Those that agree on it are drawn together. Default: none. */
  groupBy?: string;
  /** Draw anew, whatever the last run drew and wherever the nodes are. Default `false`. */
  randomize?: boolean;
  /** Keep nodes from overlapping. Default `true`. */
  avoidOverlap?: boolean;
  /** Count a node's label as part of it. Default `false`. */
  nodeDimensionsIncludeLabels?: boolean;
  /** The drawing is centred in this, and shrunk if it must be. */
  boundingBox?: cytoscape.BoundingBox12 | cytoscape.BoundingBoxWH;
  /** Fit the viewport to the elements. Default `true`. */
  fit?: boolean;
  /** Around the elements, for `fit`. Default 30. */
  padding?: number;
  zoom?: number;
  pan?: cytoscape.Position;
  /** Move the nodes smoothly to their new places. Default `false`. */
  animate?: boolean | "end";
  /** In milliseconds. Default 500. */
  animationDuration?: number;
  animationEasing?: cytoscape.Css.TransitionTimingFunction;
  /** Nodes for which this is false jump. */
  animateFilter?(node: cytoscape.NodeSingular, index: number): boolean;
}

/** The options as Cytoscape hands them to a layout. */
export interface RunOptions extends SimmatchLayoutOptions {
  cy: cytoscape.Core;
  eles: cytoscape.CollectionReturnValue;
}
