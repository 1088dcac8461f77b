// The slow results that the tabs show. The latest few are kept, so that going back to one is instant.
import type { Report } from "../../src/compare/figures.ts";
import type { Layout, Snapshot } from "../../src/graph/types.ts";
import type { Source } from "../sources.ts";
import type { State } from "../state.ts";
import { work, type Watch } from "../work.ts";
import { holdTheRest, release } from "./hold.ts";

const KEPT = 6;

let kept: { source: Source; key: string; result: unknown }[] = [];

async function remembered<T>(source: Source, request: unknown[], compute: () => Promise<T>): Promise<T> {
  const key = JSON.stringify(request);
  const known = kept.find((entry) => entry.source === source && entry.key === key);
  const entry = known ?? { source, key, result: await compute() };
  kept = [entry, ...kept.filter((other) => other !== entry && other.source === source)].slice(0, KEPT);
  return entry.result as T;
}

export function wholeLayout({ source, settings, pins, drag }: State, watch: Watch): Promise<Layout> {
  const options = { ...settings, pins };
  const draw = (snapshots: Snapshot[]): Promise<Layout> => work("layout", { snapshots, options }, watch);
  return remembered(source, ["whole", options], async () =>
    drag ? release(drag, await draw(holdTheRest(drag, Object.keys(pins)))) : draw(source.snapshots),
  );
}

/** The two chosen snapshots, drawn together and without the rest. */
export function pairLayout({ source, settings, pair }: State, watch: Watch): Promise<Layout> {
  const snapshots = pair.map((t) => source.snapshots[t]);
  const options = { ...settings, hierarchy: true };
  return remembered(source, ["pair", pair, options], () => work("layout", { snapshots, options }, watch));
}

export function comparison(
  { source, settings: { stability, refiner, seed } }: State,
  watch: Watch,
  early: (report: Report) => void,
): Promise<Report> {
  const options = { stability, refiner, seed };
  return remembered(source, ["report", options], () =>
    work("compare", { snapshots: source.snapshots, options }, watch, early),
  );
}
