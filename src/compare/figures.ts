// What a comparison holds, and the columns in which it is shown.
import type { Positions, SnapshotData } from "../graph/types.ts";
import type { Score } from "../metrics/index.ts";

export type Metric = keyof Score;

/** A figure over the seeds. */
export interface Summary {
  mean: number;
  /** The sample standard deviation; 0 for one seed. */
  deviation: number;
  /** By seed. */
  runs: number[];
}

export const MATCHINGS = { simmatch: "SimMatch", independent: "Independent" };

export type Matching = keyof typeof MATCHINGS;

export const KINDS = Object.keys(MATCHINGS) as Matching[];

export interface Row extends Record<Metric, Summary | null> {
  /** `simmatch` or `independent`, perhaps with `-uncoupled`; or a rival's: `d3`, `forceatlas2`, `linked`. */
  id: string;
  name: string;
  rival: boolean;
  /** Of the fastest run, which is the least disturbed by compilation and by other processes. */
  seconds: number;
}

/** The comparison as a table, and as `--json` prints it. The first row is the method itself. */
export interface Table {
  format: "simmatch-comparison";
  version: 1;
  seeds: number[];
  /** That of the coupled rows. */
  stability: number;
  rows: Row[];
}

/** How one kind of matching does, beyond its rows in the table. */
export interface MatchingFigures {
  /** By rising stability. */
  curve: { stability: number; stress: Summary | null; movement: Summary | null }[];
  /** By level, from the first coarse one. */
  alignment: (Summary | null)[];
}

/** All that the page shows. */
export interface Report {
  table: Table;
  graphs: SnapshotData[];
  /** By row, then by snapshot, from the first seed. */
  positions: Positions[][];
  byMatching: Record<Matching, MatchingFigures>;
}

export interface Column {
  key: Metric | "seconds";
  title: string;
  meaning: string;
  /** Movement has no better end: it ought to be as large as the change, and a frozen layout has none. */
  better?: "lower" | "higher";
}

const column = (key: Column["key"], better: Column["better"], meaning: string): Column => ({
  key,
  title: key[0].toUpperCase() + key.slice(1),
  meaning,
  better,
});

/** The table has two parts, each of which fits a terminal. */
export const PARTS = [
  {
    title: "Each drawing",
    columns: [
      column("stress", "lower", "how far drawn distances are from those in the graph"),
      column("neighbourhood", "higher", "how well a node's nearest nodes agree with its neighbours"),
      column("crossings", "lower", "how many edges an edge crosses"),
      column("crowding", "lower", "the share of nodes drawn almost on top of another"),
      column("seconds", "lower", "the time of the fastest run"),
    ],
  },
  {
    title: "Following change",
    columns: [
      column("response", "higher", "the share of the graph's changes of distance that the drawing shows"),
      column("jitter", "lower", "the movement on calm steps, where the graph keeps its shape"),
      column("flips", "lower", "how much unchanged parts come back mirrored or reshuffled"),
      column("movement", undefined, "how far a node moves at each step, in drawn hops"),
      column("drift", undefined, "the movement of nodes whose edges did not change"),
    ],
  },
];

export const COLUMNS = PARTS.flatMap(({ columns }) => columns);

export function summarise(values: (number | null)[]): Summary | null {
  const runs = values.filter((value) => value !== null);
  if (runs.length === 0) return null;
  const mean = runs.reduce((sum, value) => sum + value, 0) / runs.length;
  const squares = runs.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, deviation: Math.sqrt(squares / Math.max(1, runs.length - 1)), runs };
}

export interface Cell {
  /** The mean, rounded as it is shown; `null` if there was nothing to measure. */
  value: number | null;
  text: string;
  /** The deviation over the seeds, if there is one to show. */
  spread: string;
  /** Whether no row shows a better value, and some row a worse. */
  best: boolean;
}

/** A column's cells by row, all with as many decimals. */
export function cellsOf({ rows, seeds }: Table, { key, better }: Column): Cell[] {
  const summaries = rows.map((row) => (key === "seconds" ? summarise([row.seconds]) : row[key]));
  const largest = Math.max(...summaries.map((summary) => summary?.mean ?? 0));
  const decimals = largest >= 100 ? 1 : largest >= 10 || key === "seconds" ? 2 : 3;
  const values = summaries.map((summary) => summary && Number(summary.mean.toFixed(decimals)));
  const known = values.filter((value) => value !== null);
  const best = better === "higher" ? Math.max(...known) : Math.min(...known);
  return summaries.map((summary, i) => ({
    value: values[i],
    text: values[i]?.toFixed(decimals) ?? "–",
    spread: summary && seeds.length > 1 && key !== "seconds" ? `±${summary.deviation.toFixed(decimals)}` : "",
    best: better !== undefined && values[i] === best && known.some((value) => value !== best),
  }));
}
