import { forceLink, forceManyBody, type SimulationNodeDatum } from "d3-force";
import { power } from "../../../graph/math.ts";
import { createRandom } from "../../../graph/random.ts";
import type { Refiner } from "../../options.ts";

/** Each level starts near its end state, so it is reheated as one does after a change, and not from 1. */
const ALPHA_FROM = 0.5;
const ALPHA_TO = 0.1;
/** The share of the way to rest that a tick goes at alpha 1. Taken as more, the sequence freezes; as less, it jumps. */
const D3_REACH = 0.3;

/** As in d3's simulation. */
const KEPT_VELOCITY = 0.6;

/** d3-force's default links and charges. Its simulation would add only the sum of velocities, and a timer to every bundle. */
export const d3Refiner: Refiner = ({ order, ends, weights, steps }) => {
  const degree = new Int32Array(order);
  for (const v of ends) degree[v]++;
  const nodes: SimulationNodeDatum[] = Array.from({ length: order }, (_, index) => ({ index, vx: 0, vy: 0 }));
  const links = Array.from(weights, (_, e) => ({ source: ends[2 * e], target: ends[2 * e + 1] }));
  // d3's default strength, times the weight. Above 1 a link overshoots.
  const strength = (_: unknown, e: number): number =>
    Math.min(1, weights[e] / Math.min(degree[ends[2 * e]], degree[ends[2 * e + 1]]));
  const forces = [forceLink(links).strength(strength), forceManyBody()];
  const random = createRandom(0);
  for (const force of forces) force.initialize(nodes, random);

  return (positions, step) => {
    nodes.forEach((node, v) => {
      node.x = positions[2 * v];
      node.y = positions[2 * v + 1];
    });
    const alpha = ALPHA_FROM * power(ALPHA_TO / ALPHA_FROM, step / steps);
    for (const force of forces) force(alpha);
    nodes.forEach((node, v) => {
      positions[2 * v] += node.vx! *= KEPT_VELOCITY;
      positions[2 * v + 1] += node.vy! *= KEPT_VELOCITY;
    });
    return D3_REACH * alpha;
  };
};
