// Cuts a timeline into snapshots.
import { quote } from "../../graph/errors.ts";
import { setOwn } from "../../graph/records.ts";
import type { Attributes, Snapshot } from "../../graph/types.ts";
import { counted } from "../../graph/words.ts";
import { isEmpty } from "../attributes.ts";
import { withEdgeData } from "../draft.ts";
import type { Note } from "../reader.ts";
import type { ReadOptions } from "../types.ts";
import { Sweep } from "./sweep.ts";
import { Tally } from "./tally.ts";
import { DIRECTED, type Timeline, type Window } from "./timeline.ts";

/** Sums of fractions differ in their last digits with the order of the rows, so those digits are dropped. */
const SUM_DIGITS = 13;
const rounded = (sum: number): number => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(SUM_DIGITS)));

/** Snapshots share edges and attribute objects that are equal, as they must to fit long sequences into memory. */
export function cut(
  timeline: Timeline,
  windows: Window[],
  same: Int32Array,
  options: ReadOptions,
  note: Note,
): Snapshot[] {
  const cumulative = options.cumulative === true;
  const summed = [...new Set(timeline.amounts).add(options.weight ?? "weight")].filter(
    (name) => typeof name === "string" && name !== "weight",
  );
  const tally = new Tally({ timeline, windows, same, cumulative, summed });
  tally.checkSize();
  const shown = { rows: new Uint8Array(timeline.edgeCount), nodes: new Uint8Array(timeline.ids.length) };
  /** The first window in which rows merge. From then on every edge gets a weight. */
  let repeatsFrom = -1;
  const { ids } = timeline;
  const { sources, targets, directions, weights } = timeline.edges();

  const nodeValues = new Map<number, Attributes>();
  const edgeValues = new Map<number, Attributes>();
  const nodeSweep = new Sweep(timeline.nodeValues, windows, cumulative);
  const edgeSweep = new Sweep(timeline.edgeValues, windows, cumulative);
  const commonWeights = Array.from({ length: 100 }, (_, weight) => ({ weight }));
  const edgeAttributes = (e: number, place: number): Attributes | undefined => {
    const row = tally.latest[place];
    const isRepeated = tally.isRepeated[place] === 1;
    const weight = isRepeated ? rounded(tally.weight[place]) : tally.weight[place];
    const own = timeline.edgeAttributes[row];
    const changed = edgeValues.size > 0 ? edgeValues.get(e) : undefined;
    const weighed = (repeatsFrom >= 0 || !Number.isNaN(weights[row])) && !Number.isNaN(weight);
    const sums = isRepeated && summed.length > 0;
    if (!own && !changed && !sums) return weighed ? (commonWeights[weight] ?? { weight }) : undefined;
    if (!weighed && !changed && !sums) return own;
    const attributes = weighed ? { ...own, weight } : { ...own };
    for (let s = 0; sums && s < summed.length; s++)
      if (!Number.isNaN(tally.sums[s][place])) setOwn(attributes, summed[s], rounded(tally.sums[s][place]));
    return changed ? { ...attributes, ...changed } : attributes;
  };

  const pairOf = (e: number): [string, string] => [ids[sources[e]], ids[targets[e]]];
  const pairs = tally.overlaps ? new Array<[string, string]>(timeline.edgeCount) : undefined;

  const snapshots = windows.map(({ label }, w) => {
    const places = tally.moveTo(w);
    if (repeatsFrom < 0 && tally.rows.size > tally.merged.size) repeatsFrom = w;
    // All piles up in a cumulative tally, so there the last window tells all.
    if (!cumulative || w + 1 === windows.length)
      markShown(shown, tally, timeline, places.length === tally.merged.size);
    if (!cumulative) for (const values of [nodeValues, edgeValues]) values.clear();
    nodeSweep.collect(w, nodeValues, (node) => node);
    edgeSweep.collect(w, edgeValues, (row) => same[row]);

    const snapshot: Snapshot = { label, nodes: [], edges: new Array<[string, string]>(places.length) };
    for (const node of tally.nodes.list) {
      snapshot.nodes!.push(ids[node]);
      const fixed = timeline.nodeAttributes[node];
      const attributes = nodeValues.has(node) ? { ...fixed, ...nodeValues.get(node) } : fixed;
      if (attributes && !isEmpty(attributes)) setOwn((snapshot.nodeAttributes ??= {}), ids[node], attributes);
    }
    const merged = tally.merged.list;
    const directed = new Array<boolean>(places.length);
    const attributes = new Array<Attributes | undefined>(places.length);
    for (let i = 0; i < places.length; i++) {
      const e = merged[places[i]];
      snapshot.edges[i] = pairs ? (pairs[e] ??= pairOf(e)) : pairOf(e);
      directed[i] = directions[e] === DIRECTED;
      attributes[i] = edgeAttributes(e, places[i]);
    }
    return withEdgeData(snapshot, directed, attributes);
  });

  for (const snapshot of snapshots.slice(0, Math.max(0, repeatsFrom))) {
    const given = snapshot.edgeAttributes;
    if (snapshot.edges.length > 0)
      snapshot.edgeAttributes = snapshot.edges.map((_, e) =>
        given ? { weight: 1, ...given[e] } : commonWeights[1],
      );
  }
  if (repeatsFrom >= 0)
    note("Repeats of an edge in one snapshot were merged; its weight is their sum, or their number.");
  if (repeatsFrom >= 0 && timeline.amounts.size > 0)
    note(`The amounts of merged rows were summed: ${[...timeline.amounts].map(quote).join(", ")}.`);
  reportLost(shown, timeline, note);
  return snapshots;
}

/** A flag for each row and node that is in some snapshot. */
interface Shown {
  rows: Uint8Array;
  nodes: Uint8Array;
}

function markShown(shown: Shown, { nodes, rows }: Tally, timeline: Timeline, allHaveEnds: boolean): void {
  const { sources, targets } = timeline.edges();
  for (const node of nodes.list) shown.nodes[node] = 1;
  for (const row of rows.list) {
    if (allHaveEnds || (nodes.has(sources[row]) && nodes.has(targets[row]))) shown.rows[row] = 1;
  }
}

function reportLost(shown: Shown, timeline: Timeline, note: Note): void {
  const { sources, targets } = timeline.edges();
  const lost = (flags: Uint8Array): number => flags.reduce((count, flag) => count + 1 - flag, 0);
  const name = (node: number): string => quote(timeline.ids[node]);
  const row = shown.rows.indexOf(0);
  if (row >= 0) {
    const example = `${name(sources[row])} to ${name(targets[row])}`;
    note(
      `Left out ${counted(lost(shown.rows), "edge")}, such as ${example}, that no window holds with both ends.`,
    );
  }
  const node = shown.nodes.indexOf(0);
  if (node >= 0)
    note(`Left out ${counted(lost(shown.nodes), "node")}, such as ${name(node)}, that no window holds.`);
}
