// From ranks to heights and back. Pins, and online the earlier drawing, say where some ranks lie. The others fill in.
import { groupsAround } from "../../prepare/group-keys.ts";
import { SLACK, space, Spacings } from "../spacing.ts";
import { paddingOf, type Copy, type Sheet, type Stock } from "./stock.ts";
import { LEAST_RANK_GAP, MOST_RESERVE, RANK_GAP, RANK_PITCH, RESERVE, WIDEST_RANK_GAP } from "./tuning.ts";

/** The height at which a copy is to stay, if it keeps its rank. */
function givenHeight({ pin, anchor }: Copy, { isOnline }: Stock): number | undefined {
  return (pin ?? (isOnline ? anchor : undefined))?.y;
}

export class Rows {
  /** The ranks whose heights are given, in order, and those heights. */
  private readonly ranks: number[] = [];
  private readonly heights: number[] = [];
  private readonly stock: Stock;
  /** Half the thickness that a new row has at least. */
  private readonly reserve: number;

  constructor(stock: Stock) {
    this.stock = stock;
    const copies = stock.sheets.flatMap(({ copies }) => copies.filter(({ isOutline }) => !isOutline));
    const thickness = copies.reduce((most, { ry }) => Math.max(most, 2 * ry), 0);
    this.reserve = stock.isLive ? Math.min(MOST_RESERVE, RESERVE * thickness) / 2 : 0;
    // A height that many nodes share makes a row first, so one that was dragged aside joins the nearest.
    const votes = new Map<number, number>();
    for (const copy of copies) {
      const y = givenHeight(copy, stock);
      if (y !== undefined) votes.set(y, (votes.get(y) ?? 0) + (copy.pin || copy.change < 1 ? 1 : 1e-9));
    }
    const { heights, ranks } = this;
    for (const [y] of [...votes].sort((a, b) => b[1] - a[1] || a[0] - b[0])) {
      const i = lastAtMost(heights, y);
      if (![heights[i], heights[i + 1]].some((row) => Math.abs(row - y) < 0.6 * RANK_PITCH))
        heights.splice(i + 1, 0, y);
    }
    // Between two rows there are further ranks only if they are much further apart than rows are made.
    const distances = stock.isOnline ? heights.slice(1).map((y, i) => y - heights[i]) : [];
    const usual = distances.sort((a, b) => a - b)[distances.length >> 1] ?? 0;
    const pitch = Math.max(
      RANK_PITCH,
      thickness + (stock.isOnline ? WIDEST_RANK_GAP : RANK_GAP) / 2,
      0.75 * usual,
    );
    heights.forEach((y, i) =>
      ranks.push(i === 0 ? 0 : ranks[i - 1] + Math.max(1, Math.floor((y - heights[i - 1]) / pitch))),
    );
  }

  /** The rank of a given height. */
  rankAt(y: number): number {
    const { heights, ranks } = this;
    const i = lastAtMost(heights, y);
    return ranks[i < 0 || heights[i + 1] - y < y - heights[i] ? i + 1 : i] ?? 0;
  }

  /** Gives each copy its `y`, `above` and `below`, from `rank`, which is by copy. */
  settle(rank: Float64Array): void {
    const { stock } = this;
    for (const sheet of stock.sheets) padOutlines(sheet, rank, stock);
    const copies = stock.sheets.flatMap(({ copies }) => copies.filter(({ isOutline }) => !isOutline));
    const used = [...new Set(copies.map(({ index }) => rank[index]))].sort((a, b) => a - b);
    const rowOf = new Map(used.map((own, i) => [own, i]));
    const given = used.map((own) => this.heightOf(own));
    /** How far a copy that keeps its rank is off its row. */
    const offset = (copy: Copy): number => {
      const y = givenHeight(copy, stock);
      const own = rank[copy.index];
      return y !== undefined && this.rankAt(y) === own ? y - given[rowOf.get(own)!]! : 0;
    };
    const [above, below, isPinned] = [0, 1, 2].map(() => new Float64Array(used.length));
    for (const copy of copies) {
      const i = rowOf.get(rank[copy.index])!;
      // A node that was dragged off its row does not push the others away.
      if (offset(copy) === 0) {
        above[i] = Math.max(above[i], copy.above);
        below[i] = Math.max(below[i], copy.below);
      }
      if (copy.pin) isPinned[i] = 1;
    }
    const usual = (i: number): number =>
      Math.max(
        RANK_PITCH,
        Math.max(this.reserve, below[i - 1]) + RANK_GAP + Math.max(this.reserve, above[i]),
      );
    const y = Float64Array.from(given, (height) => height ?? 0);
    const first = Math.max(
      0,
      given.findIndex((height) => height !== undefined),
    );
    for (let i = first + 1; i < y.length; i++) y[i] = given[i] ?? y[i - 1] + usual(i);
    for (let i = first - 1; i >= 0; i--) y[i] = y[i + 1] - usual(i + 1);
    // Rows that have grown too near are parted as far as new ones would be. The side with fewer nodes gives way.
    const hasPins = isPinned.includes(1);
    const spacings = new Spacings();
    for (let i = 1; i < y.length; i++) {
      const least = below[i - 1] + LEAST_RANK_GAP + above[i];
      const distance = y[i] - y[i - 1];
      spacings.add(i - 1, i, hasPins ? least : distance < least - SLACK ? usual(i) : distance);
    }
    const middle = rowOf.get(
      copies.map(({ index }) => rank[index]).sort((a, b) => a - b)[copies.length >> 1],
    );
    space(y, spacings, (i) => isPinned[i] > 0 || (!hasPins && i === middle));
    for (const copy of copies) copy.y = copy.pin?.y ?? y[rowOf.get(rank[copy.index])!] + offset(copy);
  }

  /** The height of a rank that is given, or lies between two that are. */
  private heightOf(rank: number): number | undefined {
    const { heights, ranks } = this;
    const i = lastAtMost(ranks, rank);
    if (ranks[i] === rank) return heights[i];
    if (i < 0 || i + 1 === ranks.length) return undefined;
    return heights[i] + ((heights[i + 1] - heights[i]) * (rank - ranks[i])) / (ranks[i + 1] - ranks[i]);
  }
}

/** The index of the last of some rising values that is at most `value`, or -1. */
export function lastAtMost(values: ArrayLike<number>, value: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The members in a group's first and last rank reach as far as its outline does, and its title if that runs along the flow. */
function padOutlines({ copies, input: { titles } }: Sheet, rank: Float64Array, { flow }: Stock): void {
  const { top, bottom } = paddingOf(flow);
  const members = copies.filter(({ group, isOutline }) => group && !isOutline);
  const spans = new Map<string, number[]>();
  for (const { index, group } of members) {
    for (const key of groupsAround(group)) {
      const [first, last] = spans.get(key) ?? [Infinity, -Infinity];
      spans.set(key, [Math.min(first, rank[index]), Math.max(last, rank[index])]);
    }
  }
  for (const copy of members) {
    for (const key of groupsAround(copy.group)) {
      const [isFirst, isLast] = spans.get(key)!.map((end) => end === rank[copy.index]);
      const title = titles?.get(key) ?? 0;
      if (isFirst && flow === "right") copy.below = Math.max(copy.below, title - copy.above);
      if (isLast && flow === "left") copy.above = Math.max(copy.above, title - copy.below);
      if (isFirst) copy.above += top;
      if (isLast) copy.below += bottom;
    }
  }
}
