// A flow is built of upright pieces, each with one x for all the levels and snapshots that it spans: boxes, the lanes of
// long edges, and the two walls of each group. So what does not change cannot move, and a lane is straight.
//
//     level 0   [ a ]        │ [ d ]  │        A level is a largest set of boxes that share some height: as a rule, a rank.
//                 │  ╲       │   │    │        Edges change their x only in the gaps between levels.
//     level 1   [ b ]  ┃     │ [ e ]  │
//                 │  ╱ lane  wall  wall
//     level 2   [ c ]
import { reversed } from "../../../graph/routes.ts";
import type { Route } from "../../../graph/types.ts";
import { groupsAround, outerGroup } from "../../prepare/group-keys.ts";
import { SLACK } from "../spacing.ts";
import { xAt, type Station } from "./curves.ts";
import { lastAtMost } from "./rows.ts";
import { edgeKey, paddingOf, type Copy, type Stock } from "./stock.ts";
import { BOX_MARGIN, LANE_MARGIN, LEAST_RANK_GAP, LIVE_MARGINS } from "./tuning.ts";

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

/** If edges pass more levels than this in all, they get no lanes. They could not be followed anyway. */
const MOST_PASSES = 4_000_000;
/** A box that was off its row may come this near to those of the next, and still be on a level of its own. */
const NEARNESS = LEAST_RANK_GAP / 4;

const MARGINS = { box: BOX_MARGIN, lane: LANE_MARGIN, wall: 2 };

type Extent = Pick<Piece, "group" | "first" | "last" | "top" | "bottom">;

function addPiece(pieces: Piece[], kind: Piece["kind"], { group, first, last, top, bottom }: Extent): Piece {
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

export function planPieces(stock: Stock): Plan {
  const pieces: Piece[] = [];
  const { boxes, boxOf } = findBoxes(stock, (group, t) =>
    addPiece(pieces, "box", { group, first: t, last: t, top: 0, bottom: 0 }),
  );
  const levels = findLevels(boxes);
  const { links, linkOf } = findLinks(stock, boxOf);

  const passed = ({ ends }: Link): number => Math.max(0, ends[1].piece.top - ends[0].piece.bottom - 1);
  const passes = links.reduce((sum, link) => sum + passed(link) * (link.last - link.first), 0);
  const hasLanes = passes <= MOST_PASSES && stock.sheets.every(({ input }) => input.boxes);
  for (const link of hasLanes ? links.filter(passed) : []) {
    const [upper, lower] = link.ends.map(({ piece }) => piece);
    let { group } = upper;
    while (group && !groupsAround(lower.group).includes(group)) group = outerGroup(group);
    link.lanes = [addPiece(pieces, "lane", { ...link, group, top: upper.bottom + 1, bottom: lower.top - 1 })];
    if (joinsEnds(link)) recallLane(link, levels, pieces, stock.odds > 0);
  }
  if (stock.sheets.length === 2) keepRoomForGhosts(boxes, links);

  for (const piece of stock.isLive ? pieces : []) piece.margin *= LIVE_MARGINS;

  const walls = new Map<string, Walls>();
  const padding = paddingOf(stock.flow);
  for (const { piece } of boxes) {
    for (const key of groupsAround(piece.group).reverse()) {
      if (!walls.has(key)) {
        const [left, right] = [0, 1].map(() =>
          addPiece(pieces, "wall", { ...piece, group: outerGroup(key) }),
        );
        // A member's margin is part of the padding.
        left.right = Math.max(0, padding.left - BOX_MARGIN);
        left.left = right.right = 3;
        walls.set(key, { left, right });
      }
      for (const wall of Object.values(walls.get(key)!) as Piece[]) {
        for (const end of ["first", "top"] as const) wall[end] = Math.min(wall[end], piece[end]);
        for (const end of ["last", "until", "bottom"] as const) wall[end] = Math.max(wall[end], piece[end]);
      }
    }
  }
  return { stock, levels, pieces, boxes, links, walls, boxOf, linkOf, hasLanes };
}

/**
 * A node is let go, and may take a new place, when more than the share `stability` of its edges change in one step. One that
 * is away has its room kept for as many snapshots as the odds are.
 */
function findBoxes(
  { sheets, isOnline, odds }: Stock,
  addPiece: (group: string, t: number) => Piece,
): Pick<Plan, "boxes" | "boxOf"> {
  const boxes: Box[] = [];
  const boxOf: Plan["boxOf"] = [];
  sheets.forEach(({ copies }, t) => {
    for (const copy of copies) {
      const { index, previous, group, pin, anchor, change } = copy;
      const earlier = previous && boxOf[previous.index];
      let box = copy.isOutline ? undefined : earlier;
      const absence = t - (earlier?.piece.last ?? t);
      const isLetGo = absence > 0 ? absence > odds : change > odds / (1 + odds);
      const rests = box && !isLetGo && previous!.y === copy.y && previous!.group === group;
      if (!copy.isOutline && !(rests && previous!.pin?.x === pin?.x))
        boxes.push(
          (box = {
            piece: addPiece(group, t),
            copies: [],
            earlier,
            sides: [[], []],
            spans: [],
            loops: [],
            rx: 0,
          }),
        );
      boxOf[index] = box;
      if (!box) continue;
      const { piece } = box;
      box.copies.push(copy);
      piece.last = piece.until = t + 1;
      piece.isPinned = pin !== undefined;
      piece.home = pin?.x ?? (isOnline ? anchor?.x : undefined);
      piece.isHeld = piece.isPinned || (piece.home !== undefined && change === 0 && odds > 0);
    }
  });
  return { boxes, boxOf };
}

/** The maximal cliques of the boxes' intervals, by one sweep. It gives each box its `top` and `bottom`. */
function findLevels(boxes: Box[]): Levels {
  const tops = boxes.map(({ copies }) => copies.reduce((y, one) => Math.min(y, one.y - one.above), Infinity));
  const bottoms = boxes.map(({ copies }) =>
    copies.reduce((y, one) => Math.max(y, one.y + one.below), -Infinity),
  );
  const [opening, closing] = [tops, bottoms].map((values) => Float64Array.from(values).sort());
  const levels: Levels = { begins: [], ends: [] };
  for (let i = 0, j = 0; i < opening.length;) {
    levels.begins.push(opening[i++]);
    while (opening[i] <= closing[j] + NEARNESS) i++;
    while (j < closing.length && !(opening[i] <= closing[j] + NEARNESS)) j++;
    levels.ends.push(closing[j - 1]);
  }
  boxes.forEach(({ piece }, b) => {
    piece.top = lastAtMost(levels.begins, tops[b]);
    piece.bottom = lastAtMost(levels.begins, bottoms[b] + NEARNESS);
  });
  return levels;
}

function findLinks({ sheets, routes }: Stock, boxOf: Plan["boxOf"]): Pick<Plan, "links" | "linkOf"> {
  const links: Link[] = [];
  /** By the boxes of source and target: their latest links. */
  const latest = new Map<number, Link[]>();
  const linkOf = sheets.map(({ input, copies }, t) => {
    const pairs = input.links!;
    let twin = 0;
    return Array.from({ length: pairs.length / 2 }, (_, e): Link | undefined => {
      const [u, v] = [pairs[2 * e], pairs[2 * e + 1]];
      twin = u === pairs[2 * e - 2] && v === pairs[2 * e - 1] ? twin + 1 : 0;
      const [source, target] = [boxOf[copies[u].index], boxOf[copies[v].index]];
      if (!source || !target) return undefined;
      const key = source.piece.index * boxOf.length + target.piece.index;
      const twins = latest.get(key) ?? latest.set(key, []).get(key)!;
      if (twins[twin]?.last !== t) {
        const isBack = target.piece.bottom < source.piece.top;
        const isFlat = !isBack && source.piece.bottom >= target.piece.top;
        const ends: Link["ends"] = isBack ? [target, source] : [source, target];
        const route = routes.get(edgeKey(input, u, v))?.[twin] ?? undefined;
        const earlier = route && isBack ? reversed(route) : route;
        const link: Link = {
          first: t,
          last: t,
          ends,
          target: isBack ? 0 : 1,
          isFlat,
          twin,
          lanes: [],
          passages: [],
          ports: [0, 0],
          earlier,
        };
        links.push((twins[twin] = link));
        if (source === target) source.loops.push(link);
        else ends.forEach((box, end) => box.sides[sideOf(link, end)].push(link));
      }
      twins[twin].last = t + 1;
      return twins[twin];
    });
  });
  return { links, linkOf };
}

/** 0 if a link meets that end on its top, and 1 if on its bottom. */
export function sideOf({ isFlat }: Link, end: number): number {
  return isFlat ? 1 : 1 - end;
}

/** Of two snapshots, what the second removes keeps its room, since a picture of their difference shows it there. */
function keepRoomForGhosts(boxes: Box[], links: Link[]): void {
  const moved = new Set(boxes.map(({ earlier }) => earlier));
  for (const box of boxes) if (!moved.has(box)) box.piece.until = 2;
  for (const { lanes, ends } of links)
    if (lanes.length > 0 && !ends.some((box) => moved.has(box))) lanes[0].until = 2;
}

/** Cuts a link's one lane into a piece for each level. */
function splitLane(link: Link, pieces: Piece[]): void {
  const [lane] = link.lanes;
  for (let top = lane.top + 1; top <= lane.bottom; top++)
    link.lanes.push(
      Object.assign(addPiece(pieces, "lane", { ...lane, top, bottom: top }), {
        x: lane.x,
        until: lane.until, margin: lane.margin,
      }),
    );
  lane.bottom = lane.top;
}

/** Does so for all links, and returns the order with the new pieces in it. */
export function splitLanes({ links, pieces }: Plan, order: Piece[]): Piece[] {
  const parts = new Map<Piece, Piece[]>();
  for (const link of links.filter(({ lanes }) => lanes.length === 1)) {
    splitLane(link, pieces);
    parts.set(link.lanes[0], link.lanes);
  }
  return order.flatMap((piece) => parts.get(piece) ?? piece);
}

/** Whether a link has an earlier route that ends at the heights of its boxes. */
function joinsEnds({ earlier, ends }: Link): boolean {
  const [[upper], [lower]] = ends.map(({ copies }) => copies);
  return (
    earlier !== undefined &&
    Math.max(Math.abs(earlier[1] - upper.y - upper.ry), Math.abs(earlier.at(-1)! - lower.y + lower.ry)) <
      SLACK
  );
}

/** Online, the lane of an edge that was drawn before is where its route passes each level. */
function recallLane(link: Link, { begins, ends }: Levels, pieces: Piece[], isHeld: boolean): void {
  splitLane(link, pieces);
  for (const piece of link.lanes) {
    const [from, to] = [xAt(link.earlier!, begins[piece.top]), xAt(link.earlier!, ends[piece.top])];
    piece.home = (from + to) / 2;
    piece.left = piece.right = Math.abs(to - from) / 2;
    piece.isHeld = isHeld;
  }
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
