import { forceLink, forceManyBody, forceSimulation, type SimulationNodeDatum } from "d3-force";
import { power } from "../../../graph/math.ts";
import type { Refiner } from "../../options.ts";

/** Each level starts near its end state, so it is reheated as one does after a change, and not from 1. */
const ALPHA_FROM = 0.5;
const ALPHA_TO = 0.1;
/** The share of the way to rest that a tick goes at alpha 1. Taken as more, the sequence freezes; as less, it jumps. */
const D3_REACH = 0.3;

/** d3-force, with its default links and charges. */
export const d3Refiner: Refiner = ({ order, ends, weights, steps }) => {
  const degree = new Int32Array(order);
  for (const v of ends) degree[v]++;
  const nodes: SimulationNodeDatum[] = Array.from({ length: order }, () => ({}));
  const links = Array.from(weights, (_, e) => ({ source: ends[2 * e], target: ends[2 * e + 1] }));
  // d3's default strength, times the weight. Above 1 a link overshoots.
  const strength = (_: unknown, e: number): number =>
    Math.min(1, weights[e] / Math.min(degree[ends[2 * e]], degree[ends[2 * e + 1]]));
  const simulation = forceSimulation(nodes)
    .stop()
    .force("link", forceLink(links).strength(strength))
    .force("charge", forceManyBody())
    .alphaDecay(0);

  return (positions, step) => {
    nodes.forEach((node, v) => {
      node.x = positions[2 * v];
      node.y = positions[2 * v + 1];
    });
    simulation.alpha(ALPHA_FROM * power(ALPHA_TO / ALPHA_FROM, step / steps)).tick();
    nodes.forEach((node, v) => {
      positions[2 * v] = node.x!;
      positions[2 * v + 1] = node.y!;
    });
    return D3_REACH * simulation.alpha();
  };
};
