// A short way from one point to another between boxes. Such a way bends only at the boxes' corners, so it is
// found by A* among those. The visibility graph is never built: a box's corners are tried only once it has
// blocked a line, so an edge depends on the few boxes in its way, and keeps its shape while they stay.
import type { Point } from "../../../../graph/types.ts";
import { CLEARANCE, type Obstacles } from "../obstacles.ts";

/** A point just outside a box's corner. */
export interface Bend extends Point {
  /** Four times the block's index, and a bit each for right and for bottom. */
  corner: number;
}

/** How far from a box edges bend, if there is room. */
const BERTH = 6;
/** A bend costs as much as this length, so that an edge goes around a cluster rather than weave through it. */
const BEND_COST = 10;
/** An edge that is walled in is drawn straight after this many corners have been tried. */
const MOST_TRIED = 300;
/**
 * The search counts the way still to go this many times, and once more for so many corners tried. It then tries far
 * fewer, for a way that is hardly longer.
 */
const [GREED, PATIENCE] = [1.1, 25];

export function distance(a: Point, b: Point): number {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  return Math.sqrt(dx * dx + dy * dy);
}

/** A bend that is `by` further from its corner. */
export function outward({ x, y, corner }: Bend, by: number): Bend {
  return { x: x + (corner & 1 ? by : -by), y: y + (corner & 2 ? by : -by), corner };
}

/** Whether a line from a point passes a corner, rather than running into or out of its box. Only then can it bend there. */
function grazes(from: Point, { x, y, corner }: Bend): boolean {
  const dx = corner & 1 ? x - from.x : from.x - x;
  const dy = corner & 2 ? y - from.y : from.y - y;
  return dx * dy <= 0 || Math.min(Math.abs(dx), Math.abs(dy)) <= BERTH;
}

interface Stop {
  at: Bend;
  /** The cost of the way here, and the distance from here to the end. */
  cost: number;
  rest: number;
  before?: Stop;
}

export class Detours {
  private readonly obstacles: Obstacles;
  private readonly bends: Bend[];
  /** By corner: the cost of the best way there, in the search at hand. */
  private readonly costs: Float64Array;
  /** By two corners: 2 more than what `hiding` returns, or 0 if that is not known yet. */
  private readonly sights: Int16Array[] = [];

  constructor(obstacles: Obstacles) {
    this.obstacles = obstacles;
    this.costs = new Float64Array(4 * obstacles.blocks.length);
    this.bends = obstacles.blocks.flatMap(({ x, y, rx, ry }, i) =>
      [0, 1, 2, 3].map((k) => {
        const tip = { x: x + (k & 1 ? rx : -rx), y: y + (k & 2 ? ry : -ry), corner: 4 * i + k };
        const [wide, near] = [outward(tip, BERTH), outward(tip, CLEARANCE + 0.5)];
        return obstacles.hit(near, wide) < 0 ? wide : near;
      }),
    );
  }

  /** The bends on the way, in order. None if the line is free, or if there is no way. A `known` way is kept if it serves. */
  find(start: Point, end: Point, known: Bend[] = []): Bend[] {
    const { obstacles } = this;
    return obstacles.between([start, end], () => {
      const serves =
        known.length > 1 && obstacles.hit(start, known[0]) < 0 && obstacles.hit(known.at(-1)!, end) < 0;
      return this.straighten(start, serves ? known : this.search(start, end), end);
    });
  }

  private search(start: Point, end: Point): Bend[] {
    const { obstacles, bends, costs } = this;
    const open: Stop[] = [{ at: { x: start.x, y: start.y, corner: -1 }, cost: 0, rest: 0 }];
    costs.fill(Infinity);
    for (let tried = 0; open.length > 0 && tried < MOST_TRIED; tried++) {
      const greed = GREED + tried / PATIENCE;
      let best = 0;
      for (let i = 1; i < open.length; i++)
        if (open[i].cost - open[best].cost < greed * (open[best].rest - open[i].rest)) best = i;
      const [stop] = open.splice(best, 1);
      // No way to a corner is sought once it has been tried.
      if (stop.before) costs[stop.at.corner] = 0;
      const blocker = obstacles.hit(stop.at, end);
      if (blocker < 0) return wayTo(stop);
      // A set's loop also visits what is added meanwhile: the boxes that hide a blocker's corners.
      const blockers = new Set([blocker]);
      for (const block of blockers) {
        for (let corner = 4 * block; corner < 4 * block + 4; corner++) {
          const at = bends[corner];
          if (!grazes(stop.at, at)) continue;
          const cost = stop.cost + distance(stop.at, at) + BEND_COST;
          if (cost >= costs[corner]) continue;
          const hiding = this.hiding(stop.at, at);
          if (hiding >= 0) blockers.add(hiding);
          else {
            if (costs[corner] < Infinity)
              open.splice(
                open.findIndex((other) => other.at === at),
                1,
              );
            costs[corner] = cost;
            open.push({ at, cost, rest: distance(at, end), before: stop });
          }
        }
      }
    }
    return [];
  }

  /** The block between two corners, or -1. Many edges ask for the same. */
  private hiding(from: Bend, to: Bend): number {
    if (from.corner < 0) return this.obstacles.hit(from, to);
    const sights = (this.sights[from.corner] ??= new Int16Array(this.bends.length));
    return (sights[to.corner] ||= 2 + this.obstacles.hit(from, to, CLEARANCE, false)) - 2;
  }

  /** Drops each bend whose neighbours see one another. */
  private straighten(start: Point, way: Bend[], end: Point): Bend[] {
    const kept: Bend[] = [];
    way.forEach((bend, i) => {
      if (this.obstacles.hit(kept.at(-1) ?? start, way[i + 1] ?? end) >= 0) kept.push(bend);
    });
    return kept;
  }
}

function wayTo(last: Stop): Bend[] {
  const way: Bend[] = [];
  for (let stop = last; stop.before; stop = stop.before) way.push(stop.at);
  return way.reverse();
}
