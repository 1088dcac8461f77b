// For continuous time: tells each snapshot when its nodes and edges are there.
import { InputError } from "../../graph/errors.ts";
import { getOwn, setOwn } from "../../graph/records.ts";
import {
  edgeSpells,
  mergeSpells,
  setEdgeSpells,
  type SnapshotTimes,
  type Spells,
} from "../../graph/times.ts";
import type { Snapshot } from "../../graph/types.ts";
import { Sweep } from "./sweep.ts";
import { isCalendar, type Spans, type Timeline, type Window } from "./timeline.ts";

export function noTimesError(what: string): InputError {
  return new InputError(
    `--continuous needs a date or a number as the time of each edge, but ${what}. ` +
      "Leave it out to play the snapshots in steps, or name a table's time column with --columns",
  );
}

/** `snapshots` are those that `cut` made of `windows`, and `same` is the result of `sameEdges`. */
export function addTimes(
  snapshots: Snapshot[],
  timeline: Timeline,
  windows: Window[],
  same: Int32Array,
  cumulative: boolean,
): void {
  const { ids, perUnit } = timeline;
  const { sources, targets } = timeline.edges();
  const { bounds, first, last } = finiteBounds(windows);
  // What has no start or no end lasts as long as the windows do, since JSON has no infinity.
  const within = (time: number): number => Math.max(first, Math.min(last, time)) / perUnit;
  /** Returns the function that gives, for each window in turn, the spells of what is in it. */
  const gatherer = (spans: Spans, owner: (element: number) => number) => {
    const sweep = new Sweep(spans, windows, cumulative);
    const { element, start, end } = spans.columns();
    const found = new Map<number, Spells>();
    return (w: number): Map<number, Spells> => {
      if (!cumulative) found.clear();
      for (const i of sweep.at(w)) {
        const spell = [within(start[i]), within(cumulative ? Infinity : end[i])];
        if (!found.get(owner(element[i]))?.push(...spell)) found.set(owner(element[i]), spell);
      }
      for (const [key, spells] of found) found.set(key, mergeSpells(spells));
      return found;
    };
  };
  const nodesIn = gatherer(timeline.nodeSpells, (node) => node);
  const edgesIn = gatherer(timeline.edgeSpells, (row) => same[row]);

  snapshots.forEach((snapshot, w) => {
    const [start, end] = bounds[w].map(within);
    const times: SnapshotTimes = (snapshot.times = { start, end });
    if (isCalendar(timeline.scale) && perUnit === 1) times.dates = true;
    const addNode = (node: number, spells: Spells): void =>
      setOwn((times.nodes ??= {}), ids[node], joined(getOwn(times.nodes, ids[node]), spells));
    for (const [node, spells] of nodesIn(w)) addNode(node, spells);
    for (const [e, spells] of edgesIn(w)) {
      const [source, target] = [ids[sources[e]], ids[targets[e]]];
      setEdgeSpells(times, source, target, joined(edgeSpells(times, source, target), spells));
      for (const node of [sources[e], targets[e]])
        if (timeline.alsoWithEdges.has(node)) addNode(node, spells);
    }
  });
}

const joined = (known: Spells = [], more: Spells): Spells => mergeSpells([...known, ...more]);

/**
 * A window that has no start or no end is taken to be as long as the mean step between the others. Windows that are
 * instants stand for half a step on either side, which `first` and `last` allow for.
 */
function finiteBounds(windows: Window[]): { bounds: number[][]; first: number; last: number } {
  const known = [...new Set(windows.flatMap(({ start, end }) => [start, end]))].filter(Number.isFinite);
  if (known.length === 0) throw noTimesError("the input has no times");
  const [least, most] = [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
  const step = (most - least) / (known.length - 1) || 1;
  const bounds = windows.map(({ start, end }) => [Math.max(start, least - step), Math.min(end, most + step)]);
  const margin = ([start, end]: number[]): number => (start === end ? step / 2 : 0);
  const [opening, closing] = [bounds[0], bounds[bounds.length - 1]];
  return { bounds, first: opening[0] - margin(opening), last: closing[1] + margin(closing) };
}
