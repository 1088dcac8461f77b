import type { Layout } from "../graph/types.ts";
import { change, response } from "./change.ts";
import { crossings } from "./crossings.ts";
import { crowding, frameOf } from "./crowding.ts";
import { type Drawing, toDrawings } from "./drawing.ts";
import { flips } from "./flips.ts";
import { movement } from "./movement.ts";
import { nearbySearch } from "./nearby.ts";
import { neighbourhood } from "./neighbourhood.ts";
import { stress } from "./stress.ts";
import { toTransitions } from "./transition.ts";

/**
 * How good a layout is, and how well its movement follows change. The first four are means over the
 * snapshots that have an edge. A figure is `null` where there is nothing to measure.
 */
export interface Score {
  /** The mean of ((drawn − hops) / hops)² over connected pairs, at each snapshot's best scale. */
  stress: number | null;
  /** The Jaccard overlap of a node's neighbours and as many nearest drawn nodes, from 0 to 1. */
  neighbourhood: number | null;
  /** How many edges an edge crosses. */
  crossings: number | null;
  /** The share of nodes with another nearer than 0.1 × frame / √n; the frame holds all snapshots. */
  crowding: number | null;
  /** How far a node moves from one snapshot to the next, in drawn hops. */
  movement: number | null;
  /** The movement of nodes whose neighbours did not change. */
  drift: number | null;
  /** The share of the graph's larger changes of distance that the drawing shows: 0 if frozen, at best 1. */
  response: number | null;
  /** The movement on calm steps, at which hardly any distance in the graph changes much. At best 0. */
  jitter: number | null;
  /** How much unchanged neighbourhoods come back mirrored (1) or reshuffled (about 0.5). At best 0. */
  flips: number | null;
}

export interface ScoreOptions {
  /** `false` leaves out the crossings, which are costly on dense graphs. */
  crossings?: boolean;
}

/**
 * Scores a layout, ignoring direction, loops and parallel edges. Large snapshots are sampled, always in
 * the same way, so time grows in step with their size.
 */
export function score(layout: Pick<Layout, "snapshots">, options: ScoreOptions = {}): Score {
  const drawings = toDrawings(layout);
  const linked = drawings.filter(({ graph }) => graph.size > 0);
  const meanOf = (measure: (drawing: Drawing, index: number) => number): number | null =>
    linked.length ? linked.reduce((sum, drawing, i) => sum + measure(drawing, i), 0) / linked.length : null;

  const fits = linked.map(stress);
  const hop = meanOf((_, i) => fits[i].hop);
  const inHops = (distance: number | null): number | null =>
    distance !== null && hop ? distance / hop : null;
  const searches = linked.map(nearbySearch);
  const frame = frameOf(drawings);
  const transitions = toTransitions(drawings);
  const changes = hop ? transitions.map((transition) => change(transition, hop)) : [];
  const calm = transitions.filter((_, t) => changes[t]?.calm);
  return {
    stress: meanOf((_, i) => fits[i].stress),
    neighbourhood: meanOf((drawing, i) => neighbourhood(drawing, searches[i])),
    crossings: options.crossings === false ? null : meanOf(crossings),
    crowding: meanOf((drawing, i) => crowding(drawing, searches[i], frame)),
    movement: inHops(movement(transitions, "kept")),
    drift: inHops(movement(transitions, "untouched")),
    response: response(changes),
    jitter: inHops(movement(calm, "kept")),
    flips: flips(transitions),
  };
}
