// From a plan to the arrays of the loops.
import { groupBy } from "../../../graph/arrays.ts";
import { allocate, copyOf, type ArrayType, type TypedArray } from "../../../graph/kernel.ts";
import type { Board } from "./board.kernel.ts";
import { pathOf, type Piece, type Plan, type Span } from "./plan.ts";
import type { Limits, Segments } from "./sift.kernel.ts";
import { STRONGEST } from "./terms.ts";
import { HOMING, MOVING_COST, RESISTANCE, SQUEEZE, STRAIGHTNESS } from "./tuning.ts";

/** Wants `after` to lie `distance` to the right of `before`. Its weight counts edges and snapshots. */
export interface Tie {
  readonly before: Piece;
  readonly after: Piece;
  readonly distance: number;
  readonly weight: number;
}

/** Edges want to be upright, and a node that is let go wants to stay. */
export function listTies({ links, boxes, stock }: Plan): Tie[] {
  const ties: Tie[] = [];
  for (const link of links) {
    const { ports, first, last } = link;
    const path = link.ends[0] === link.ends[1] ? [] : pathOf(link);
    for (let i = 1; i < path.length; i++) {
      const distance = (i === 1 ? ports[0] : 0) - (i === path.length - 1 ? ports[1] : 0);
      const firmness = i > 1 && i < path.length - 1 ? STRAIGHTNESS : 1;
      ties.push({ before: path[i - 1], after: path[i], distance, weight: (last - first) * firmness });
    }
  }
  const weight = Math.min(STRONGEST, HOMING * stock.odds + 0.01);
  for (const { earlier, piece } of boxes)
    if (earlier) ties.push({ before: earlier.piece, after: piece, distance: 0, weight });
  return ties;
}

function column<T, A extends TypedArray>(
  Type: ArrayType<A>,
  items: readonly T[],
  get: (item: T) => number,
): A {
  const values = allocate(Type, items.length);
  for (let i = 0; i < items.length; i++) values[i] = get(items[i]);
  return values;
}

/** For pairs of pieces: the entries of `pairs` by piece. */
function byPiece(pairs: number[], count: number): { starts: Int32Array; items: Int32Array } {
  return groupBy(copyOf(new Int32Array(pairs)), count);
}

export function toBoard(plan: Plan): Board {
  const { pieces, levels, walls, stock } = plan;
  const ties = listTies(plan);
  const ends: number[] = [];
  for (const { before, after } of ties) ends.push(before.index, after.index);
  const { starts, items } = byPiece(ends, pieces.length);
  const entries = Array.from(items);
  const share = stock.isOnline ? SQUEEZE : 1;
  return {
    count: pieces.length,
    firstWall: pieces.length - 2 * walls.size,
    levels: levels.begins.length,
    snapshots: stock.sheets.length,
    order: column(Int32Array, pieces, ({ index }) => index),
    x: column(Float64Array, pieces, ({ home }) => home ?? 0),
    left: column(Float64Array, pieces, ({ left, margin }) => left + share * margin),
    right: column(Float64Array, pieces, ({ right, margin }) => right + share * margin),
    top: column(Int32Array, pieces, ({ top }) => top),
    bottom: column(Int32Array, pieces, ({ bottom }) => bottom),
    first: column(Int32Array, pieces, ({ first }) => first),
    last: column(Int32Array, pieces, ({ last }) => last),
    until: column(Int32Array, pieces, ({ until }) => until),
    wall: column(Int32Array, pieces, ({ group }) => walls.get(group)?.left.index ?? -1),
    isFixed: column(Uint8Array, pieces, ({ home }) => Number(home !== undefined)),
    tieStarts: starts,
    tied: column(Int32Array, entries, (i) => ends[i ^ 1]),
    tieWeight: column(Float64Array, entries, (i) => ties[i >> 1].weight),
  };
}

export function toSegments({ pieces, links, boxes, levels }: Plan): Segments {
  const all: { key: number; upper: number; lower: number; span: Span }[] = [];
  for (const link of links) {
    const path = link.isFlat ? [] : pathOf(link);
    for (let i = 1; i < path.length; i++)
      all.push({ key: 2 * path[i - 1].bottom, upper: path[i - 1].index, lower: path[i].index, span: link });
  }
  for (const span of [...boxes.map(({ piece }) => piece), ...links.flatMap(({ lanes }) => lanes)]) {
    for (let gap = span.top; gap < span.bottom; gap++)
      all.push({ key: 2 * gap + 1, upper: span.index, lower: span.index, span });
  }
  const keys = column(Int32Array, all, ({ key }) => key);
  const { starts, items } = groupBy(keys, 2 * levels.begins.length);
  const sorted = Array.from(items, (i) => all[i]);
  const ends: number[] = [];
  for (const { upper, lower } of sorted)
    ends.push(upper === lower ? -1 : upper, upper === lower ? -1 : lower);
  const ending = byPiece(ends, pieces.length);
  return {
    starts,
    upper: column(Int32Array, sorted, ({ upper }) => upper),
    lower: column(Int32Array, sorted, ({ lower }) => lower),
    first: column(Int32Array, sorted, ({ span }) => span.first),
    last: column(Int32Array, sorted, ({ span }) => span.last),
    endStarts: ending.starts,
    ending: copyOf(ending.items.map((i) => i >> 1)),
  };
}

export function toLimits({ pieces, stock: { odds } }: Plan): Limits {
  const moving = ({ kind, home }: Piece): number =>
    home === undefined ? 0 : MOVING_COST * odds * (kind === "box" ? 1 : 0.1);
  return {
    home: column(Float64Array, pieces, ({ home }) => home ?? 0),
    friction: column(Float64Array, pieces, moving),
    resistance: column(Float64Array, pieces, (piece) =>
      piece.isPinned
        ? STRONGEST
        : piece.home === undefined
          ? 0.05
          : moving(piece) * (piece.isHeld ? RESISTANCE : 1),
    ),
  };
}
