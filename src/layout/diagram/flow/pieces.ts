// From nodes with their heights to the pieces of a plan.
import { reversed } from "../../../graph/routes.ts";
import { groupsAround, outerGroup } from "../../prepare/group-keys.ts";
import { addLanes } from "./lanes.ts";
import { addPiece, type Box, type Levels, type Link, type Piece, type Plan, type Walls } from "./plan.ts";
import { lastAtMost } from "./rows.ts";
import { edgeKey, paddingOf, type Stock } from "./stock.ts";
import { BOX_MARGIN, LEAST_RANK_GAP, LIVE_MARGINS } from "./tuning.ts";

/** A box that was off its row may come this near to those of the next, and still be on a level of its own. */
const NEARNESS = LEAST_RANK_GAP / 4;

/** How far a wall reaches outward, besides its margin. */
const WALL_REACH = 3;

export function planPieces(stock: Stock): Plan {
  const pieces: Piece[] = [];
  const { boxes, boxOf } = findBoxes(stock, pieces);
  const levels = findLevels(boxes);
  const { links, linkOf } = findLinks(stock, boxOf);

  const hasLanes = addLanes(stock, links, levels, pieces);
  if (stock.sheets.length === 2) keepRoomForGhosts(boxes, links);
  for (const piece of stock.isLive ? pieces : []) piece.margin *= LIVE_MARGINS;
  const walls = addWalls(stock, boxes, pieces);
  return { stock, levels, pieces, boxes, links, walls, boxOf, linkOf, hasLanes };
}

/**
 * A node is let go, and may take a new place, when more than the share `stability` of its edges change in one step. One that
 * is away has its room kept for as many snapshots as the odds are.
 */
function findBoxes({ sheets, isOnline, odds }: Stock, pieces: Piece[]): Pick<Plan, "boxes" | "boxOf"> {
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
            piece: addPiece(pieces, "box", { group, first: t, last: t, top: 0, bottom: 0 }),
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
function sideOf({ isFlat }: Link, end: number): number {
  return isFlat ? 1 : 1 - end;
}

/** Of two snapshots, what the second removes keeps its room, since a picture of their difference shows it there. */
function keepRoomForGhosts(boxes: Box[], links: Link[]): void {
  const moved = new Set(boxes.map(({ earlier }) => earlier));
  for (const box of boxes) if (!moved.has(box)) box.piece.until = 2;
  for (const { lanes, ends } of links)
    if (lanes.length > 0 && !ends.some((box) => moved.has(box))) lanes[0].until = 2;
}

/** A group's walls span the levels and snapshots of all its members. They are the last pieces. */
function addWalls(stock: Stock, boxes: Box[], pieces: Piece[]): Plan["walls"] {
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
        left.left = right.right = WALL_REACH;
        walls.set(key, { left, right });
      }
      for (const wall of Object.values(walls.get(key)!) as Piece[]) {
        for (const end of ["first", "top"] as const) wall[end] = Math.min(wall[end], piece[end]);
        for (const end of ["last", "until", "bottom"] as const) wall[end] = Math.max(wall[end], piece[end]);
      }
    }
  }
  return walls;
}
