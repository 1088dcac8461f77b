// The library's public call makes its matrices anew each time, and so forgets each node's speed. Its own
// worker keeps them and calls `iterate`, and so does this.
import defaults from "graphology-layout-forceatlas2/defaults.js";
import iterate from "graphology-layout-forceatlas2/iterate.js";
import { logarithm } from "../../../graph/math.ts";
import type { Refiner } from "../../options.ts";

/** The columns of the library's node matrix. */
const NODE = { x: 0, y: 1, mass: 6, convergence: 7, size: 8, width: 10 };

/** ForceAtlas2 takes small steps: this many make one of ours, and together they go this far toward rest. */
const ITERATIONS = 2;
const ATLAS_REACH = 0.12;

/** What the library's `inferSettings` gives. Importing that would bring its whole graph reader into every bundle. */
export function inferredSettings(order: number): object {
  return {
    barnesHutOptimize: order > 2000,
    strongGravityMode: true,
    gravity: 0.05,
    scalingRatio: 10,
    slowDown: 1 + logarithm(order),
  };
}

/** ForceAtlas2, with the settings that it infers from the graph's size. */
export const forceAtlas2Refiner: Refiner = ({ order, ends, weights }) => {
  const settings = { ...defaults, ...inferredSettings(order) };
  const nodes = new Float32Array(order * NODE.width);
  for (let row = 0; row < nodes.length; row += NODE.width) {
    nodes[row + NODE.mass] = nodes[row + NODE.convergence] = nodes[row + NODE.size] = 1;
  }
  const edges = new Float32Array(3 * weights.length);
  weights.forEach((weight, e) => {
    const rows = [ends[2 * e] * NODE.width, ends[2 * e + 1] * NODE.width];
    edges.set([...rows, weight], 3 * e);
    for (const row of rows) nodes[row + NODE.mass] += weight;
  });

  return (positions) => {
    for (let v = 0; v < order; v++) {
      nodes[v * NODE.width + NODE.x] = positions[2 * v];
      nodes[v * NODE.width + NODE.y] = positions[2 * v + 1];
    }
    for (let i = 0; i < ITERATIONS; i++) iterate(settings, nodes, edges);
    for (let v = 0; v < order; v++) {
      positions[2 * v] = nodes[v * NODE.width + NODE.x];
      positions[2 * v + 1] = nodes[v * NODE.width + NODE.y];
    }
    return ATLAS_REACH;
  };
};
