// A route that runs down all the way is a function from y to x. Each of its curves has its handles at thirds of its height,
// so y grows evenly along it.
import { curveAt } from "../../../graph/routes.ts";
import type { Route } from "../../../graph/types.ts";

/** A point of a route, and its change in x for each unit of y there. */
export interface Station {
  readonly x: number;
  readonly y: number;
  readonly slope: number;
}

/** A route may stray this far from its stations, to have fewer curves. */
const TOLERANCE = 0.4;
/** One curve passes at most this many stations, so that fitting takes linear time. */
const LONGEST_CURVE = 24;

export function xAt(route: Route, y: number): number {
  let i = 0;
  while (i + 8 < route.length && route[i + 7] < y) i += 6;
  return curveAt(route, i, Math.min(1, Math.max(0, (y - route[i + 1]) / (route[i + 7] - route[i + 1]) || 0)));
}

function curve(from: Station, to: Station): Route {
  const third = (to.y - from.y) / 3;
  return [
    from.x,
    from.y,
    from.x + third * from.slope,
    from.y + third,
    to.x - third * to.slope,
    to.y - third,
    to.x,
    to.y,
  ];
}

/** The station halfway between two, on the curve that joins them. */
export function middleOf(from: Station, to: Station): Station {
  const height = to.y - from.y;
  return {
    x: (from.x + to.x) / 2 + (height * (from.slope - to.slope)) / 8,
    y: from.y + height / 2,
    slope: (1.5 * (to.x - from.x)) / height - (from.slope + to.slope) / 4,
  };
}

/** A smooth route through the stations, in few curves. */
export function throughStations(stations: readonly Station[]): Route {
  const middles = stations.slice(1).map((to, i) => middleOf(stations[i], to));
  const fits = (from: number, to: number): boolean => {
    const tried = curve(stations[from], stations[to]);
    for (let i = from; i < to; i++)
      if (
        Math.max(
          Math.abs(xAt(tried, stations[i].y) - stations[i].x),
          Math.abs(xAt(tried, middles[i].y) - middles[i].x),
        ) > TOLERANCE
      )
        return false;
    return true;
  };
  const route = [stations[0].x, stations[0].y];
  for (let from = 0, to = 1; to < stations.length; from = to++) {
    while (to + 1 < stations.length && to - from < LONGEST_CURVE && fits(from, to + 1)) to++;
    route.push(...curve(stations[from], stations[to]).slice(2));
  }
  return route;
}
