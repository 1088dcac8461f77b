// Makes the flights example from the vega-datasets package when the demo is built.
import Papa from "papaparse";
import type { Attributes, Snapshot } from "../../src/graph/types.ts";
import { dataset } from "./dataset.ts";

type Flight = Record<"date" | "origin" | "destination", string>;
type Airport = Record<"iata" | "name" | "city" | "state" | "longitude", string>;

const DAY = 86_400_000;
const START = Date.UTC(2001, 0, 1);
const SNAPSHOTS = 9;
/** The weeks in a snapshot, of which the next drops one. Single weeks of a sample differ mostly by chance. */
const WEEKS = 4;
/** A route is drawn if it has this many sampled flights. With every route the drawing is a hairball. */
const BUSY = 11;

function describe({ name, city, state, longitude }: Airport): Attributes {
  const region = Number(longitude) < -104 ? "West" : Number(longitude) < -86 ? "Central" : "East";
  return { airport: name, city: `${city}, ${state}`, region };
}

export function busyRoutes(): Snapshot[] {
  const rows = Papa.parse<Airport>(dataset("airports.csv"), { header: true }).data;
  const airports = new Map(rows.map((airport) => [airport.iata, airport]));
  const windows = Array.from({ length: SNAPSHOTS }, () => new Map<string, number>());
  for (const { date, origin, destination } of JSON.parse(dataset("flights-20k.json")) as Flight[]) {
    const day = Date.parse(date.slice(0, 10).replaceAll("/", "-"));
    const week = Math.floor((day - START) / (7 * DAY));
    const route = [origin, destination].sort().join();
    for (const routes of windows.slice(Math.max(0, week - WEEKS + 1), week + 1)) {
      routes.set(route, (routes.get(route) ?? 0) + 1);
    }
  }
  return windows.map((routes, t) => {
    const busy = [...routes].filter(([, flights]) => flights >= BUSY);
    const edges = busy.map(([route]) => route.split(",") as [string, string]);
    return {
      label: new Date(START + 7 * DAY * t).toISOString().slice(0, 10),
      edges,
      nodeAttributes: Object.fromEntries(edges.flat().map((code) => [code, describe(airports.get(code)!)])),
    };
  });
}
