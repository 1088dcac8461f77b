// A short way from one point to another between boxes. Such a way bends only at the boxes' corners, so it is
// found by A* among those. The visibility graph is never built: a box's corners are tried only once it has
// blocked a line, so an edge depends on the few boxes in its way, and keeps its shape while they stay.
import type { Point } from "../../../graph/types.ts";
import { CLEARANCE, type Obstacles } from "./obstacles.ts";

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
const MOST_TRIED = 600;

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** A bend that is `by` further from its corner. */
export function outward({ x, y, corner }: Bend, by: number): Bend {
  return { x: x + (corner & 1 ? by : -by), y: y + (corner & 2 ? by : -by), corner };
}

interface Stop {
  at: Bend;
  /** The cost of the way here, and the least that the whole way can cost. */
  cost: number;
  estimate: number;
  before?: Stop;
}

export class Detours {
  private readonly obstacles: Obstacles;
  private readonly bends: Bend[];

  constructor(obstacles: Obstacles) {
    this.obstacles = obstacles;
    this.bends = obstacles.blocks.flatMap(({ x, y, rx, ry }, i) =>
      [0, 1, 2, 3].map((k) => {
        const tip = { x: x + (k & 1 ? rx : -rx), y: y + (k & 2 ? ry : -ry), corner: 4 * i + k };
        const [wide, near] = [outward(tip, BERTH), outward(tip, CLEARANCE + 0.5)];
        return obstacles.hit(near, wide) < 0 ? wide : near;
      }),
    );
  }

  /** The bends on the way, in order. None if the line is free, or if there is no way. */
  find(start: Point, end: Point): Bend[] {
    return this.obstacles.between([start, end], () => this.straighten(start, this.search(start, end), end));
  }

  private search(start: Point, end: Point): Bend[] {
    const { obstacles, bends } = this;
    const open: Stop[] = [{ at: { ...start, corner: -1 }, cost: 0, estimate: 0 }];
    const costs = new Map<number, number>();
    for (let tried = 0; open.length > 0 && tried < MOST_TRIED; tried++) {
      let best = 0;
      for (let i = 1; i < open.length; i++) if (open[i].estimate < open[best].estimate) best = i;
      const [stop] = open.splice(best, 1);
      if (stop.cost > (costs.get(stop.at.corner) ?? 0)) continue;
      const blocker = obstacles.hit(stop.at, end);
      if (blocker < 0) return wayTo(stop);
      // A set's loop also visits what is added meanwhile: the boxes that hide a blocker's corners.
      const blockers = new Set([blocker]);
      for (const block of blockers) {
        for (let corner = 4 * block; corner < 4 * block + 4; corner++) {
          const at = bends[corner];
          const cost = stop.cost + distance(stop.at, at) + BEND_COST;
          if (cost >= (costs.get(corner) ?? Infinity)) continue;
          const hiding = obstacles.hit(stop.at, at);
          if (hiding >= 0) blockers.add(hiding);
          else {
            costs.set(corner, cost);
            open.push({ at, cost, estimate: cost + distance(at, end), before: stop });
          }
        }
      }
    }
    return [];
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
