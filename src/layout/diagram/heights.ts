// Each node gets a rank along the flow. As in dot (Gansner, Koutsofios, North and Vo 1993), edges are as short as they
// can be; here a node also pays for each rank that it moves. That is one linear programme over all snapshots,
//
//     minimise  Σ (rank after − rank before) over arcs  +  odds · Σ |rank − earlier rank|,
//
// whose corners are whole numbers. It is solved by the primal-dual method of Chambolle and Pock (2011), then rounded.
import { run } from "../../graph/kernel.ts";
import { RANK_FRICTION } from "../tuning.ts";
import type { Copies } from "./copies.ts";
import { solveRanks } from "./heights.kernel.ts";
import { space, Spacings } from "./spacing.ts";

/** `arcs` are pairs of copies, and have no cycle. Ranks are `gap` apart. */
export function findHeights(
  { order, previous, reach, pins, anchors }: Copies,
  arcs: readonly number[],
  gap: number,
  odds: number,
): Float64Array {
  const spacings = new Spacings();
  const terms = new Spacings();
  for (let i = 0; i < arcs.length; i += 2) {
    const ranks = Math.ceil((reach[2 * arcs[i] + 1] + reach[2 * arcs[i + 1] + 1]) / gap + 0.25);
    spacings.add(arcs[i], arcs[i + 1], ranks);
    terms.add(arcs[i], arcs[i + 1], ranks);
  }
  // The last entry is rank 0, to which anchors are tied.
  const rank = new Float64Array(order + 1);
  for (let v = 0; v < order; v++) rank[v] = ((pins[v] ?? anchors[v])?.y ?? 0) / gap;
  const isFixed = (v: number): boolean => v === order || pins[v] !== undefined;
  space(rank, spacings, isFixed);

  for (let v = 0; v < order; v++) {
    if (anchors[v]) terms.add(order, v, anchors[v]!.y / gap);
    else if (previous[v] >= 0) terms.add(previous[v], v, 0);
  }
  solve(rank, terms, arcs.length / 2, RANK_FRICTION * odds + 0.01, isFixed);

  // Any one threshold keeps the spacings. An odd one keeps clear of the halves, where equal choices end.
  rank.forEach((value, v) => (rank[v] = isFixed(v) ? value : Math.floor(value + 0.43)));
  space(rank, spacings, isFixed);
  return rank.subarray(0, order).map((value, v) => pins[v]?.y ?? gap * Math.floor(value + 0.43));
}

/** The first `arcs` terms are arcs. The others cost `friction` for each rank that they are off. */
function solve(
  rank: Float64Array,
  terms: Spacings,
  arcs: number,
  friction: number,
  isFixed: (v: number) => boolean,
): void {
  const [before, after] = [new Int32Array(terms.before), new Int32Array(terms.after)];
  const distance = new Float64Array(terms.distance);
  const step = new Float64Array(rank.length);
  for (const ends of [before, after]) ends.forEach((v) => step[v]++);
  step.forEach((count, v) => (step[v] = isFixed(v) || count === 0 ? 0 : 1 / count));
  const [ahead, tension, force] = [
    rank.slice(),
    new Float64Array(distance.length),
    new Float64Array(rank.length),
  ];
  const all = { size: distance.length, arcs, before, after, distance };
  // In several calls, since WebAssembly is optimised only between them. Among very many edges, a longer one is not seen.
  for (let call = 0; call < (arcs > 1e4 ? 3 : 10); call++)
    run(solveRanks, all, friction, rank.length, step, rank, ahead, tension, force);
}
