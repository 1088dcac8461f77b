// Makes the flights example from the vega-datasets package when the demo is built.
import Papa from "papaparse";
import { setEdgeSpells, type SnapshotTimes } from "../../src/graph/times.ts";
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

/** With `continuous`, each snapshot also has the time of every flight. */
export function busyRoutes(continuous: boolean): Snapshot[] {
  const rows = Papa.parse<Airport>(dataset("airports.csv"), { header: true }).data;
  const airports = new Map(rows.map((airport) => [airport.iata, airport]));
  const windows = Array.from({ length: SNAPSHOTS }, () => new Map<string, number[]>());
  for (const { date, origin, destination } of JSON.parse(dataset("flights-20k.json")) as Flight[]) {
    const time = Date.parse(`${date.replaceAll("/", "-").replace(" ", "T")}Z`);
    const week = Math.floor((time - START) / (7 * DAY));
    const route = [origin, destination].sort().join();
    for (const routes of windows.slice(Math.max(0, week - WEEKS + 1), week + 1)) {
      routes.set(route, [...(routes.get(route) ?? []), time]);
    }
  }
  return windows.map((routes, t) => {
    const busy = [...routes].filter(([, flights]) => flights.length >= BUSY);
    const edges = busy.map(([route]) => route.split(",") as [string, string]);
    const start = START + 7 * DAY * t;
    const times: SnapshotTimes = { start, end: start + 7 * DAY * WEEKS, dates: true };
    busy.forEach(([, flights], e) =>
      setEdgeSpells(
        times,
        ...edges[e],
        flights.flatMap((time) => [time, time]),
      ),
    );
    return {
      label: new Date(start).toISOString().slice(0, 10),
      edges,
      times: continuous ? times : undefined,
      nodeAttributes: Object.fromEntries(edges.flat().map((code) => [code, describe(airports.get(code)!)])),
    };
  });
}
