// A flow is built of upright pieces, each with one x for all the levels and snapshots that it spans: boxes, the lanes of
// long edges, and the two walls of each group. So what does not change cannot move.
//
//     level 0   [ a ]        │ [ d ]  │        A level is a largest set of boxes that share some height: as a rule, a rank.
//                 │  ╲       │   │    │        Edges change their x only in the gaps between levels.
//     level 1   [ b ]  ┃     │ [ e ]  │
//                 │  ╱ lane  wall  wall
//     level 2   [ c ]
import type { Route } from "../../../graph/types.ts";
import type { Station } from "./curves.ts";
import type { Copy, Stock } from "./stock.ts";
import { BOX_MARGIN, LANE_MARGIN } from "./tuning.ts";

/** The snapshots from `first` up to `last`. */
export interface Span {
  first: number;
  last: number;
}

export interface Piece extends Span {
  readonly index: number;
  readonly kind: keyof typeof MARGINS;
  /** It keeps its room up to this snapshot. */
  until: number;
  /** Its first and last level. */
  top: number;
  bottom: number;
  /** How far it reaches to each side of `x`, and the free room that it wants beyond that. */
  left: number;
  right: number;
  margin: number;
  /** The key of the group that it is in. */
  readonly group: string;
  x: number;
  /** Online, its earlier x, and whether it is unchanged and so must stay there. */
  home?: number;
  isHeld: boolean;
  isPinned: boolean;
}

/** A node, for as long as it rests in one place. */
export interface Box {
  readonly piece: Piece;
  readonly copies: Copy[];
  /** Where the node was before. */
  readonly earlier?: Box;
  /** The links that end on its top, and on its bottom, from left to right. */
  readonly sides: [Link[], Link[]];
  /** By side: its first and last port. */
  readonly spans: number[][];
  readonly loops: Link[];
  /** Half the width that their ends need. */
  rx: number;
}

/** An edge, for as long as both its ends rest. */
export interface Link extends Span {
  /** The upper box and the lower. */
  readonly ends: [Box, Box];
  /** Which of the two is the edge's target. */
  readonly target: number;
  /** Its ends share a level, and it hangs below them. */
  readonly isFlat: boolean;
  /** How many edges with the same source and target come before it. */
  readonly twin: number;
  /** What it runs through between its ends, from the top: one lane for all levels, or a piece of lane for each. */
  lanes: Piece[];
  /** Its way through each gap, once it is routed. */
  passages: Passage[];
  /** Where it meets each end, from the middle of that box. */
  readonly ports: [number, number];
  /** Online: the route that it had, from the upper end. */
  earlier?: Route;
}

/** An edge's way through one gap. */
export interface Passage {
  readonly span: Span;
  readonly from: Station;
  readonly to: Station;
  readonly isKept: boolean;
  /** Where it is on its track, if it needs one. */
  middle?: Station;
}

export interface Walls {
  readonly left: Piece;
  readonly right: Piece;
}

/** The heights between which the boxes of a level end, and begin. The gap after level l runs from `ends[l]` to `begins[l + 1]`. */
export interface Levels {
  readonly begins: number[];
  readonly ends: number[];
}

export interface Plan {
  readonly stock: Stock;
  readonly levels: Levels;
  readonly pieces: Piece[];
  readonly boxes: Box[];
  readonly links: Link[];
  /** By the key of a group. */
  readonly walls: Map<string, Walls>;
  /** By copy. One that only stands for a group has none, and nor has an edge of it. */
  readonly boxOf: (Box | undefined)[];
  /** By snapshot and edge. */
  readonly linkOf: (Link | undefined)[][];
  readonly hasLanes: boolean;
}

const MARGINS = { box: BOX_MARGIN, lane: LANE_MARGIN, wall: 2 };

type Extent = Pick<Piece, "group" | "first" | "last" | "top" | "bottom">;

export function addPiece(
  pieces: Piece[],
  kind: Piece["kind"],
  { group, first, last, top, bottom }: Extent,
): Piece {
  const [index, margin] = [pieces.length, MARGINS[kind]];
  return (pieces[index] = {
    index,
    kind,
    first,
    last,
    until: last,
    top,
    bottom,
    left: 0,
    right: 0,
    margin,
    group,
    x: 0,
    home: undefined,
    isHeld: false,
    isPinned: false,
  });
}

/** The pieces that a link runs through, from the top. */
export function pathOf({ ends, lanes }: Link): Piece[] {
  return [ends[0].piece, ...lanes, ends[1].piece];
}

/** Calls back for each two pieces that are next to each other on some level, in some snapshot. */
export function forNeighbours(
  { stock, levels }: Plan,
  order: Piece[],
  visit: (before: Piece, after: Piece) => void,
): void {
  const snapshots = stock.sheets.length;
  const front = new Int32Array(levels.begins.length * snapshots).fill(-1);
  const seenBy = new Int32Array(order.length).fill(-1);
  order.forEach((piece, i) => {
    for (let level = piece.top; level <= piece.bottom; level++) {
      for (
        let cell = level * snapshots + piece.first;
        cell < level * snapshots + piece.until;
        front[cell++] = i
      ) {
        const before = front[cell];
        if (before < 0 || seenBy[before] === i) continue;
        seenBy[before] = i;
        visit(order[before], piece);
      }
    }
  });
}

/** Calls back with the indices of each two spans of a list that are next to each other in some snapshot. */
export function forAdjacent(spans: readonly Span[], visit: (i: number, j: number) => void): void {
  const latest: number[] = [];
  spans.forEach(({ first, last }, j) => {
    for (let t = first, seen; t < last; latest[t++] = j)
      if (latest[t] !== undefined && latest[t] !== seen) visit((seen = latest[t]), j);
  });
}

/** Whether an outline or a title lies beyond a box's top, which is side 0, or its bottom. */
export function isPadded({ copies }: Box, side: number): boolean {
  return copies.some(({ ry, above, below }) => (side ? below : above) > ry);
}
