// Each edge is a thread, pulled taut between the boxes and the other threads in the order that they have. It has two knots
// in each gap, at thirds of its height. They are the handles of its curve there, and through a level it runs straight from
// one gap's lower knot to the next one's upper. All threads have their knots at the same heights. A curve has no more
// crossings with another than their handles have, so two edges cross only where the order says so.
import { groupBy } from "../../../graph/arrays.ts";
import { allocate, copyOf, run, withScratch } from "../../../graph/kernel.ts";
import type { Route } from "../../../graph/types.ts";
import { throughStations, xAt, type Station } from "./curves.ts";
import {
  forAdjacent,
  forNeighbours,
  isPadded,
  type Levels,
  type Link,
  type Passage,
  type Piece,
  type Plan,
} from "./plan.ts";
import type { Copy } from "./stock.ts";
import { layTracks } from "./tracks.ts";
import { tighten } from "./threads.kernel.ts";
import {
  CLEARANCE,
  HEAD_GAP,
  HEAD_SLOPE,
  STIFFNESS,
  STUB,
  TAIL_GAP,
  TAIL_SLOPE,
  THREAD_GAP,
  TIGHTEST,
} from "./tuning.ts";

/** The rounds of tightening: as many as this many moves of a knot allow, within bounds. */
const [MOVES, FEWEST_ROUNDS, MOST_ROUNDS] = [1_000_000, 8, 60];

/** The heights in the gap after a level: where its curves start, their two knots, and where they end. */
function heightsIn({ begins, ends }: Levels, gap: number): number[] {
  const top = ends[gap];
  const height = Math.max(begins[gap + 1] - top - STUB, (2 * (begins[gap + 1] - top)) / 3);
  return [top, top + height / 3, top + (2 * height) / 3, top + height];
}

/** Gives each link that runs down its `passages`. Those that are `kept` follow their earlier routes. */
export function pullThreads(plan: Plan, order: Piece[], kept: Set<Link>): void {
  const heights = plan.levels.begins.slice(1).map((_, gap) => heightsIn(plan.levels, gap));
  const links = plan.links.filter(({ isFlat }) => !isFlat);
  const { low: lowest, high: highest, pairs } = findRoom(plan, order);
  const [x, y, low, high, widest]: number[][] = [[], [], [], [], []];
  const add = (at: number, height: number, from = at, to = at, room = 6 * THREAD_GAP): void => {
    widest.push(room);
    x.push(at);
    y.push(height);
    low.push(from);
    high.push(Math.max(from, to));
  };
  /** By piece of a lane: the upper of its two knots. */
  const knotOf = new Int32Array(plan.pieces.length);
  const starts = new Map<Link, number>();
  for (const link of links) {
    starts.set(link, x.length);
    const [upper, lower] = [0, 1].map((end) => endOf(link, end, heights));
    add(upper.x, upper.y);
    add(upper.x, upper.knot, upper.low, upper.high, TAIL_GAP);
    for (const { index, top, x: at } of link.lanes) {
      knotOf[index] = x.length;
      const [[, , above, from], [to, below]] = [heights[top - 1], heights[top]];
      if (kept.has(link)) {
        const [a, b] = [xAt(link.earlier!, from), xAt(link.earlier!, to)];
        for (const height of [above, below]) add(a + ((b - a) * (height - from)) / (to - from), height);
      } else for (const height of [above, below]) add(at, height, lowest[index], highest[index]);
    }
    add(lower.x, lower.knot, lower.low, lower.high, HEAD_GAP);
    add(lower.x, lower.y);
  }
  /** A link's knot next to one of its ends. */
  const endKnot = (link: Link, end: number): number =>
    starts.get(link)! + (end ? 2 * link.lanes.length + 2 : 1);
  const [keys, others]: number[][] = [[], []];
  const putBeside = (left: number, right: number): void => {
    keys.push(2 * right, 2 * left + 1);
    others.push(left, right);
  };
  for (const [left, right] of pairs) for (const k of [0, 1]) putBeside(knotOf[left] + k, knotOf[right] + k);
  for (const { sides } of plan.boxes) {
    sides.forEach((all, side) => {
      const threads = all.filter(({ isFlat }) => !isFlat);
      forAdjacent(threads, (i, j) => putBeside(endKnot(threads[i], 1 - side), endKnot(threads[j], 1 - side)));
    });
  }
  const byGap = heights.map((): Passage[] => []);
  withScratch(() => {
    const [at, heightOf, from, to, rooms] = [x, y, low, high, widest].map((values) =>
      copyOf(new Float64Array(values)),
    );
    const sides = groupBy(new Int32Array(keys), 2 * x.length);
    const beside = copyOf(sides.items.map((i) => others[i]));
    const knots = {
      count: x.length,
      x: at,
      y: heightOf,
      low: from,
      high: to,
      widest: rooms,
      starts: sides.starts,
      beside,
    };
    const rounds = Math.min(MOST_ROUNDS, Math.max(FEWEST_ROUNDS, Math.floor(MOVES / x.length)));
    run(tighten, knots, THREAD_GAP, STIFFNESS, rounds, allocate(Float64Array, x.length));
    for (const link of links) {
      const [start, gap] = [starts.get(link)!, link.ends[0].piece.bottom];
      const gaps = heights.slice(gap, gap + link.lanes.length + 1);
      link.passages = passagesOf(link, at.subarray(start), heightOf.subarray(start), gaps, kept.has(link));
      link.passages.forEach((passage, i) => byGap[gap + i].push(passage));
    }
  });
  byGap.forEach(layTracks);
}

/** Where a link meets one of its boxes, the height of its next knot, and the x's that this may have. */
function endOf(
  { ends, ports, target }: Link,
  end: number,
  heights: number[][],
): Record<"x" | "y" | "knot" | "low" | "high", number> {
  const { piece, copies } = ends[end];
  const x = piece.x + ports[end];
  const y = copies[0].y + (end ? -1 : 1) * copies[0].ry;
  const [knot, border] = end ? heights[piece.top - 1].slice(2) : heights[piece.bottom].slice(0, 2).reverse();
  // It passes an outline upright, for the title's sake, and stays above or below its box until it has left the level.
  const lean = isPadded(ends[end], 1 - end)
    ? 0
    : (end === target ? HEAD_SLOPE : TAIL_SLOPE) * Math.abs(knot - y);
  const leverage = Math.abs(knot - y) / (Math.abs(border - y) + 1e-9);
  const reach = (room: number): number =>
    Math.min(lean, leverage * Math.max(0, piece.left - room + TIGHTEST * piece.margin));
  const [first, last] = ends[end].spans[1 - end];
  return { x, y, knot, low: x - reach(-first), high: x + reach(last) };
}

/** By piece of a lane: the x's that keep it clear of boxes and walls. And the pairs of such pieces that are next to each other. */
function findRoom(plan: Plan, order: Piece[]): { low: Float64Array; high: Float64Array; pairs: number[][] } {
  const low = new Float64Array(order.length).fill(-Infinity);
  const high = new Float64Array(order.length).fill(Infinity);
  const all: Piece[][] = [];
  forNeighbours(plan, order, (left, right) => all.push([left, right]));
  for (const [left, { index, x }] of all) {
    const bound = left.kind === "lane" ? low[left.index] : left.x + left.right + CLEARANCE;
    low[index] = Math.max(low[index], Math.min(x, bound));
  }
  for (const [{ index, x }, right] of all.reverse()) {
    const bound = right.kind === "lane" ? high[right.index] : right.x - right.left - CLEARANCE;
    high[index] = Math.min(high[index], Math.max(x, bound));
  }
  const pairs = all
    .filter((pair) => pair.every(({ kind }) => kind === "lane"))
    .map((pair) => pair.map(({ index }) => index));
  return { low, high, pairs };
}

/** A thread's way through each of its gaps. Between them it runs straight, as it does to its ends. */
function passagesOf(
  link: Link,
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  gaps: number[][],
  isKept: boolean,
): Passage[] {
  /** On the straight stretch that begins at knot k. */
  const station = (k: number, y: number): Station => {
    const slope = (xs[k + 1] - xs[k]) / (ys[k + 1] - ys[k]);
    return { x: xs[k] + slope * (y - ys[k]), y, slope };
  };
  return gaps.map(([top, , , bottom], i) => {
    // An arrowhead at the upper end needs a straight stretch too.
    const start = i === 0 && link.target === 0 ? Math.max(top, Math.min(ys[0] + STUB, ys[1])) : top;
    return {
      span: link,
      from: station(2 * i, start),
      to: station(2 * i + 2, bottom),
      isKept,
      middle: undefined,
    };
  });
}

/** The route along a link's thread, between these copies of its ends. */
export function alongThread(_: Plan, { ends, ports, passages }: Link, upper: Copy, lower: Copy): Route {
  const [first, last] = [passages[0].from, passages.at(-1)!.to];
  const stations = [
    { x: ends[0].piece.x + ports[0], y: upper.y + upper.ry, slope: first.slope },
    ...passages.flatMap(({ from, middle, to }) => (middle ? [from, middle, to] : [from, to])),
    { x: ends[1].piece.x + ports[1], y: lower.y - lower.ry, slope: last.slope },
  ];
  return throughStations(stations.filter(({ y }, i) => i === 0 || y > stations[i - 1].y + 1e-6));
}
