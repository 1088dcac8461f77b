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

/** Beside an edge's 1: the cost of each rank that a group spans. */
const GROUP_COST = 0.6;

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

  const terms = new Terms(start);
  sheets.forEach((sheet, t) => {
    const { copies } = sheet;
    for (let i = 0; i < arcs[t].length; i += 2)
      terms.add(copies[arcs[t][i]].index, copies[arcs[t][i + 1]].index, 1, REQUIRED, 1);
    addFreeEdges(terms, sheet, start);
    addGroups(terms, sheet, start);
    for (const copy of copies) {
      const { index, pin, anchor, previous, change } = copy;
      const friction = Math.min(STRONGEST, odds * RANK_FRICTION * (change > 0 ? 1 : FIRMNESS) + 0.01);
      if (pin) terms.hold(index, start[index], PINNED);
      else if (isOnline && anchor) terms.hold(index, earlierRank(copy)!, friction);
      else if (previous) terms.add(previous.index, index, 0, friction);
    }
  });
  return terms.solve()?.subarray(0, start.length) ?? start;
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

/** An undirected edge among directed ones is short, and leaves its rank if that moves no node that has one already. */
function addFreeEdges(terms: Terms, { input: { graph, arcs }, copies }: Sheet, start: Float64Array): void {
  const { order, ends, size } = graph;
  const directed = new Set<number>();
  for (let i = 0; arcs && i < arcs.length; i += 2)
    directed.add(Math.min(arcs[i], arcs[i + 1]) * order + Math.max(arcs[i], arcs[i + 1]));
  for (let e = 0; directed.size < size && e < size; e++) {
    if (directed.has(ends[2 * e] * order + ends[2 * e + 1])) continue;
    const [u, v] = [copies[ends[2 * e]].index, copies[ends[2 * e + 1]].index];
    if (start[u] <= start[v]) terms.add(u, v, 1, 0.9);
    else terms.add(v, u, 1, 0.9);
  }
}

/** A group's first and last rank are two more values, between which its members lie. */
function addGroups(terms: Terms, { copies }: Sheet, start: Float64Array): void {
  const firsts = new Map<string, number>();
  for (const { index, group, isOutline } of copies) {
    for (const key of isOutline ? [] : groupsAround(group)) {
      if (!firsts.has(key)) {
        firsts.set(key, terms.addValue(start[index]));
        terms.add(firsts.get(key)!, terms.addValue(start[index]), 0, 0, GROUP_COST);
      }
      terms.add(firsts.get(key)!, index, 0, REQUIRED, 0);
      terms.add(index, firsts.get(key)! + 1, 0, REQUIRED, 0);
    }
  }
}
