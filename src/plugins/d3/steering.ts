// Steers the nodes along one axis, toward a drawing that may lie anywhere. The pulls add up to nothing, as those
// of forceLink do, so forceCenter, forceX and forceY decide where the picture is, and do not fight this force.
import { AXIS_NAMES, type ForceNode } from "./types.ts";

/** A node yields this share of what its neighbours have been dragged. Near 1, the whole graph trails behind. */
const YIELD = 0.85;

/** With d3's default velocity decay, a push takes a node this many times its own length in all. */
const COASTING = 1.5;

export class Steering {
  /** Where the drawing's origin is in the simulation. */
  origin: number;
  private readonly names: (typeof AXIS_NAMES)["x" | "y"];
  private readonly nodes: readonly ForceNode[];
  private readonly target: Float64Array;
  private readonly ends: Int32Array;
  private readonly degree: Int32Array;
  /** By node: how far it should be from its target because fixed nodes are away from theirs. */
  private slack: Float64Array;
  /** How far the centre of the nodes has still to go. Pulls that add up to nothing cannot move it. */
  private owed?: number;

  constructor(
    axis: "x" | "y",
    nodes: readonly ForceNode[],
    target: Float64Array,
    ends: Int32Array,
    origin: number,
  ) {
    this.names = AXIS_NAMES[axis];
    this.nodes = nodes;
    this.target = target;
    this.ends = ends;
    this.origin = origin;
    this.slack = new Float64Array(nodes.length);
    this.degree = new Int32Array(nodes.length);
    for (const v of ends) this.degree[v]++;
  }

  steer(alpha: number, strengths: Float64Array): void {
    const { nodes, target } = this;
    const [x, vx, fx] = this.names;
    const slack = this.spreadSlack();
    const isSteered = (v: number): boolean => strengths[v] > 0 && nodes[v][fx] == null;
    let [count, strength, plain, weighted] = [0, 0, 0, 0];
    for (let v = 0; v < nodes.length; v++) {
      if (!isSteered(v)) continue;
      const offset = nodes[v][x]! - target[v] - slack[v];
      count++;
      strength += strengths[v];
      plain += offset;
      weighted += strengths[v] * (offset + nodes[v][vx]!);
    }
    if (count === 0) return;

    this.owed ??= this.origin - plain / count;
    this.origin = plain / count + this.owed;
    const shift = this.owed * Math.min(1, (COASTING * alpha * strength) / count);
    this.owed -= shift;
    for (let v = 0; v < nodes.length; v++) {
      if (!isSteered(v)) continue;
      const node = nodes[v];
      const goal = target[v] + slack[v] + weighted / strength;
      node[vx]! += (goal - node[x]! - node[vx]!) * strengths[v] * alpha;
      node[x]! += shift;
    }
  }

  /** One sweep of diffusion along the links, so that a dragged node takes its neighbours along. */
  private spreadSlack(): Float64Array {
    const { nodes, target, ends, degree, slack: before } = this;
    const fx = this.names[2];
    const slack = new Float64Array(nodes.length);
    for (let i = 0; i < ends.length; i++) slack[ends[i]] += before[ends[i ^ 1]];
    let [free, change] = [0, 0];
    for (let v = 0; v < nodes.length; v++) {
      const fixed = nodes[v][fx];
      // Half of the old value stays: a full sweep would flip between the two sides of a bipartite graph.
      if (fixed != null) slack[v] = fixed - this.origin - target[v];
      else slack[v] = (before[v] + (YIELD * slack[v]) / Math.max(1, degree[v])) / 2;
      if (fixed == null) [free, change] = [free + 1, change + slack[v] - before[v]];
    }
    if (this.owed !== undefined && free > 0) this.owed += change / free;
    return (this.slack = slack);
  }
}
