// Global sifting (Bachmaier, Brandenburg, Brunner and Hübner 2010): a piece is taken out of the order of all, and put back
// where it costs least. Here the cost is not crossings alone, but also the length of its edges and, online, what it pushes
// aside. Two segments cost one crossing for each snapshot that has both. Since a piece's cost changes only where it passes
// the end of another segment, one sweep over those changes prices every place.
import { mix } from "../../../graph/hash.kernel.ts";
import type { int } from "../../../graph/kernel.ts";
import type { Board } from "./board.kernel.ts";

/** What runs through the gaps between levels: a part of an edge from one piece to another, or a piece that spans the gap. */
export interface Segments {
  /** Gap g has those from `starts[2 * g]` up to `starts[2 * g + 2]`, of which the upright ones begin at `starts[2 * g + 1]`. */
  readonly starts: Int32Array;
  readonly upper: Int32Array;
  readonly lower: Int32Array;
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** By piece: the segments that end at it and are not upright, from `endStarts[v]` up to `endStarts[v + 1]`. */
  readonly endStarts: Int32Array;
  readonly ending: Int32Array;
}

/** All are by piece. */
export interface Limits {
  /** Where it was, and what it costs to leave there. */
  readonly home: Float64Array;
  readonly friction: Float64Array;
  /** What it costs to push it aside. */
  readonly resistance: Float64Array;
}

export interface Sweep {
  /** The pieces that may move. */
  readonly count: int;
  readonly movers: Int32Array;
  /** A piece tries the places from this many before the first of those that it is tied to, to as many after the last. */
  readonly reach: int;
  /** 1 if pushing a piece has its price. */
  readonly isCrowded: int;
  /** By piece: its place in the order. The rest is by place. */
  readonly place: Int32Array;
  readonly change: Float64Array;
  readonly slope: Float64Array;
  readonly blocker: Int32Array;
}

/** The cost of a place outside a piece's group, or inside another. */
const FORBIDDEN = 1e9;
/** Pushing a piece this far costs twice as much as touching it. */
const FAR_PUSH = 60.0;

function shared(firstA: int, lastA: int, firstB: int, lastB: int): int {
  const count = (lastA < lastB ? lastA : lastB) - (firstA > firstB ? firstA : firstB);
  return count > 0 ? count : 0;
}

/** Whether two pieces are ever on one level. */
function meet(board: Board, u: int, v: int): boolean {
  const { top, bottom, first, until } = board;
  return top[u] <= bottom[v] && top[v] <= bottom[u] && first[u] < until[v] && first[v] < until[u];
}

/** Sifts each piece that may move, in random order. A move may be worse by up to `heat`. */
export function sift(
  board: Board,
  segments: Segments,
  limits: Limits,
  sweep: Sweep,
  lengthCost: number,
  heat: number,
  seed: int,
): void {
  const { count, order, tieStarts, tied } = board;
  const { movers, reach, place, change, slope } = sweep;
  for (let i = 0; i < count; i++) place[order[i]] = i;
  for (let m = sweep.count; m > 0; m--) {
    const chosen = (mix(seed, m) & 0x7fffffff) % m;
    const v = movers[chosen];
    movers[chosen] = movers[m - 1];
    movers[m - 1] = v;
    const from = place[v];
    let low = from;
    let high = from;
    for (let k = tieStarts[v]; k < tieStarts[v + 1]; k++) {
      if (place[tied[k]] < low) low = place[tied[k]];
      if (place[tied[k]] > high) high = place[tied[k]];
    }
    low = low > reach ? low - reach : 0;
    high = high + reach < count ? high + reach + 1 : count;
    change.fill(0, low, high);
    slope.fill(0, low, high);
    findChanges(board, segments, sweep, v);
    if (sweep.isCrowded) findBlockers(board, sweep, v);
    const to = findPlace(board, limits, sweep, v, low, high, lengthCost, heat, mix(v, seed));
    const step = to > from ? 1 : -1;
    for (let i = from; i !== to; i += step) {
      order[i] = order[i + step];
      place[order[i]] = i;
    }
    order[to] = v;
    place[v] = to;
  }
}

/** By place: how v's crossings change as it passes the piece there from left to right, and the weight of its ties to that piece. */
function findChanges(board: Board, segments: Segments, sweep: Sweep, v: int): void {
  const { starts, upper, lower, first, last, endStarts, ending } = segments;
  const { place, change, slope } = sweep;
  for (let k = endStarts[v]; k < endStarts[v + 1]; k++) {
    const own = ending[k];
    const isUpper = upper[own] === v;
    const near = isUpper ? upper : lower;
    const far = isUpper ? lower : upper;
    const gap = board.bottom[upper[own]];
    const other = place[far[own]];
    const begins = first[own];
    const ends = last[own];
    const stop = starts[2 * gap + 2];
    for (let s = starts[2 * gap]; s < stop; s++) {
      const theirs = place[far[s]];
      if (theirs === other) continue;
      const weight = shared(begins, ends, first[s], last[s]);
      change[place[near[s]]] += other < theirs ? weight : -weight;
    }
  }
  for (let gap = board.top[v]; gap < board.bottom[v]; gap++) {
    const stop = starts[2 * gap + 1];
    for (let s = starts[2 * gap]; s < stop; s++) {
      const a = place[upper[s]];
      const b = place[lower[s]];
      const weight = shared(board.first[v], board.last[v], first[s], last[s]);
      change[a < b ? a : b] += weight;
      change[a < b ? b : a] -= weight;
    }
  }
  for (let k = board.tieStarts[v]; k < board.tieStarts[v + 1]; k++)
    slope[place[board.tied[k]]] += board.tieWeight[k];
}

/** By place: the first piece from there on that v would run into, or -1. */
function findBlockers(board: Board, sweep: Sweep, v: int): void {
  const { order, x, left } = board;
  let blocker = -1;
  sweep.blocker[board.count] = blocker;
  for (let i = board.count - 1; i >= 0; i--) {
    const u = order[i];
    if (u !== v && meet(board, u, v) && (blocker < 0 || x[u] - left[u] < x[blocker] - left[blocker]))
      blocker = u;
    sweep.blocker[i] = blocker;
  }
}

/** Returns v's best place in the order, from `start` to `stop`, and sets its x. Costs count from those at `start`. */
function findPlace(
  board: Board,
  limits: Limits,
  sweep: Sweep,
  v: int,
  start: int,
  stop: int,
  lengthCost: number,
  heat: number,
  seed: int,
): int {
  const { count, firstWall, order, x, left, right, wall, tieStarts, tied, tieWeight } = board;
  const { home, friction, resistance } = limits;
  const { isCrowded, change, slope } = sweep;
  // At x, the length of its ties is offset + rate · x.
  let offset: number = 0;
  let rate: number = 0;
  for (let k = tieStarts[v]; k < tieStarts[v + 1]; k++) {
    offset += tieWeight[k] * x[tied[k]];
    rate -= tieWeight[k];
  }
  const wanted = friction[v] > 0 ? home[v] : rate < 0 ? -offset / rate : x[v];
  const amplitude = (heat * (board.last[v] - board.first[v])) / 65536;
  let crossings: number = 0;
  let noise = amplitude * (mix(seed, count) & 65535);
  let least: number = Infinity;
  let best = sweep.place[v];
  let bestX = x[v];
  let low: number = start > 0 ? x[order[start - 1]] : -Infinity;
  let behind = -1;
  let passed = start;
  for (let i = start; i <= stop; i++) {
    const u = i < count ? order[i] : -1;
    if (u !== v) {
      // The place between the piece before, at `low`, and u.
      const high: number = u >= 0 ? x[u] : Infinity;
      if (crossings + noise < least) {
        let at = wanted;
        let cost = crossings + noise;
        if (isCrowded) {
          const ahead = sweep.blocker[i];
          const from: number = behind < 0 ? -Infinity : x[behind] + right[behind] + left[v];
          const to: number = ahead < 0 ? Infinity : x[ahead] - left[ahead] - right[v];
          at = from > to ? (from + to) / 2 : Math.min(to, Math.max(from, at));
          at = Math.min(high, Math.max(low, at));
          if (at < from) cost += resistance[behind] * (1 + (from - at) / FAR_PUSH);
          if (at > to) cost += resistance[ahead] * (1 + (at - to) / FAR_PUSH);
          if (at !== home[v]) cost += friction[v] * (1 + Math.abs(at - home[v]) / FAR_PUSH / 4);
        } else at = at < low ? low : at > high ? high : at;
        cost += lengthCost * (offset + rate * at);
        if (cost < least) {
          least = cost;
          best = passed;
          bestX = at;
        }
      }
      if (i === stop) break;
      passed++;
      low = high;
      offset -= 2 * slope[i] * high;
      rate += 2 * slope[i];
      if (change[i] !== 0) {
        crossings += change[i];
        noise = amplitude * (mix(seed, i) & 65535);
      }
      if (u >= firstWall) {
        const entering: number = (u - firstWall) & 1 ? -1 : 1;
        if (wall[v] === u - ((u - firstWall) & 1)) crossings -= entering * FORBIDDEN;
        else if (wall[u] === wall[v] && meet(board, u, v)) crossings += entering * FORBIDDEN;
      }
      if (isCrowded && meet(board, u, v) && (behind < 0 || x[u] + right[u] > x[behind] + right[behind]))
        behind = u;
    }
  }
  x[v] = bestX;
  return best;
}

/** The crossings of all snapshots, and the length of all ties and the width of the whole at their costs. */
export function price(board: Board, segments: Segments, lengthCost: number, widthCost: number): number {
  const { count, levels, x, tieStarts, tied, tieWeight } = board;
  const { starts, upper, lower, first, last } = segments;
  let cost: number = 0;
  for (let gap = 0; gap < levels; gap++) {
    for (let a = starts[2 * gap]; a < starts[2 * gap + 1]; a++) {
      for (let b = a + 1; b < starts[2 * gap + 2]; b++) {
        if ((x[upper[a]] - x[upper[b]]) * (x[lower[a]] - x[lower[b]]) < 0)
          cost += shared(first[a], last[a], first[b], last[b]);
      }
    }
  }
  let low: number = Infinity;
  let high: number = -Infinity;
  for (let v = 0; v < count; v++) {
    low = Math.min(low, x[v]);
    high = Math.max(high, x[v]);
    for (let k = tieStarts[v]; k < tieStarts[v + 1]; k++)
      cost += (lengthCost * tieWeight[k] * Math.abs(x[v] - x[tied[k]])) / 2;
  }
  return cost + widthCost * board.snapshots * (high - low);
}
