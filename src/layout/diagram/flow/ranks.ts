// Each node gets a rank along the flow. As in dot, edges are as short as they can be; here a node also pays for each rank
// that it moves. That is one linear programme over all snapshots, whose corners are whole numbers:
//
//     minimise  Σ (rank after − rank before) over arcs  +  odds · Σ |rank − earlier rank|.
import { groupsAround } from "../../prepare/group-keys.ts";
import { space, Spacings } from "../spacing.ts";
import type { Rows } from "./rows.ts";
import type { Copy, Sheet, Stock } from "./stock.ts";
import { PINNED, REQUIRED, STRONGEST, Terms } from "./terms.ts";
import { FIRMNESS, RANK_FRICTION } from "./tuning.ts";

/** Beside an edge's 1: the cost of each rank that a group spans, and by which an undirected edge is off its length. */
const [GROUP_COST, FREE_COST] = [0.6, 0.9];

/** Returns the ranks by copy. `arcs` are by snapshot, and have no cycle. */
export function findRanks(stock: Stock, arcs: readonly Int32Array[], rows: Rows): Float64Array {
  const { sheets, isOnline, odds } = stock;
  const start = new Float64Array(sheets.reduce((sum, { copies }) => sum + copies.length, 0));
  const earlierRank = ({ previous, anchor }: Copy): number | undefined =>
    isOnline ? anchor && rows.rankAt(anchor.y) : previous && start[previous.index];
  sheets.forEach((sheet, t) => {
    const known = sheet.copies.map((copy) => (copy.pin ? rows.rankAt(copy.pin.y) : earlierRank(copy)));
    if (known.length > 0) start.set(roughRanks(sheet, arcs[t], known), sheet.copies[0].index);
  });

  // A node has one value for as long as its edges stay the same and nothing pushes it, which keeps the programme small.
  const valueOf = new Int32Array(start.length);
  const terms = new Terms([]);
  for (const copy of sheets.flatMap(({ copies }) => copies)) {
    const { index, pin, anchor, previous, change } = copy;
    const rests =
      previous && change === 0 && start[index] === start[previous.index] && !pin === !previous.pin;
    const value = (valueOf[index] = rests ? valueOf[previous.index] : terms.addValue(start[index]));
    const friction = Math.min(STRONGEST, odds * RANK_FRICTION * (change > 0 ? 1 : FIRMNESS) + 0.01);
    if (pin) terms.hold(value, start[index], PINNED);
    else if (isOnline && anchor) terms.hold(value, earlierRank(copy)!, friction);
    else if (previous) terms.add(valueOf[previous.index], value, 0, friction);
  }
  /** By pair of values: how many arcs join them. */
  const counts = new Map<number, number>();
  sheets.forEach((sheet, t) => {
    const values = sheet.copies.map(({ index }) => valueOf[index]);
    for (let i = 0; i < arcs[t].length; i += 2) {
      const pair = values[arcs[t][i]] * start.length + values[arcs[t][i + 1]];
      counts.set(pair, (counts.get(pair) ?? 0) + 1);
    }
    addFreeEdges(terms, sheet, values, start);
    addGroups(terms, sheet, values, start);
  });
  for (const [pair, count] of counts)
    terms.add(Math.floor(pair / start.length), pair % start.length, 1, REQUIRED, count);
  const best = terms.solve();
  return best ? start.map((_, index) => best[valueOf[index]]) : start;
}

/** Ranks that follow the flow, and are the `known` ones where they can be. They stand if the graph is too large for better. */
function roughRanks({ copies }: Sheet, arcs: Int32Array, known: (number | undefined)[]): Float64Array {
  const spacings = new Spacings();
  for (let i = 0; i < arcs.length; i += 2) spacings.add(arcs[i], arcs[i + 1], 1);
  // The others go just below their sources, or if they have none, just above their targets.
  const rank = Float64Array.from(known, (given) => given ?? 0);
  const isPinned = (v: number): boolean => copies[v].pin !== undefined;
  space(rank, spacings, isPinned, 1);
  const hasSource = new Uint8Array(rank.length);
  const lowest = new Float64Array(rank.length).fill(Infinity);
  for (let i = 0; i < arcs.length; i += 2) {
    hasSource[arcs[i + 1]] = 1;
    lowest[arcs[i]] = Math.min(lowest[arcs[i]], rank[arcs[i + 1]] - 1);
  }
  return rank.map((own, v) =>
    known[v] !== undefined || hasSource[v] || lowest[v] === Infinity ? own : lowest[v],
  );
}

/** An undirected edge among directed ones wants to be one rank long, whichever way its ends lie at the start. */
function addFreeEdges(
  terms: Terms,
  { input: { graph, arcs }, copies }: Sheet,
  values: number[],
  start: Float64Array,
): void {
  const { order, ends, size } = graph;
  const directed = new Set<number>();
  for (let i = 0; arcs && i < arcs.length; i += 2)
    directed.add(Math.min(arcs[i], arcs[i + 1]) * order + Math.max(arcs[i], arcs[i + 1]));
  for (let e = 0; directed.size < size && e < size; e++) {
    if (directed.has(ends[2 * e] * order + ends[2 * e + 1])) continue;
    const [u, v] = [ends[2 * e], ends[2 * e + 1]].sort(
      (a, b) => start[copies[a].index] - start[copies[b].index],
    );
    terms.add(values[u], values[v], 1, FREE_COST);
  }
}

/** A group's first and last rank are two more values, between which its members lie. */
function addGroups(terms: Terms, { copies }: Sheet, values: number[], start: Float64Array): void {
  const firsts = new Map<string, number>();
  for (const [v, { index, group, isOutline }] of copies.entries()) {
    for (const key of isOutline ? [] : groupsAround(group)) {
      if (!firsts.has(key)) {
        firsts.set(key, terms.addValue(start[index]));
        terms.add(firsts.get(key)!, terms.addValue(start[index]), 0, 0, GROUP_COST);
      }
      terms.add(firsts.get(key)!, values[v], 0, REQUIRED, 0);
      terms.add(values[v], firsts.get(key)! + 1, 0, REQUIRED, 0);
    }
  }
}
