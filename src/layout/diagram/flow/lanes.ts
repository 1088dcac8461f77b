// An edge that passes levels has a lane through them. While the order is sought that is one piece, which moves as a whole.
// Then it is cut into one for each level, so that it can slant.
import { groupsAround, outerGroup } from "../../prepare/group-keys.ts";
import { SLACK } from "../spacing.ts";
import { xAt } from "./curves.ts";
import { addPiece, type Levels, type Link, type Piece, type Plan } from "./plan.ts";
import type { Stock } from "./stock.ts";

/** If edges pass more levels than this in all, they get no lanes. They could not be followed anyway. */
const MOST_PASSES = 4_000_000;

/** Says whether edges get lanes and routes at all. A lane lies in the innermost group that has both its ends. */
export function addLanes(stock: Stock, links: Link[], levels: Levels, pieces: Piece[]): boolean {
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
  return hasLanes;
}

/** Cuts a link's one lane into a piece for each level. */
function splitLane(link: Link, pieces: Piece[]): void {
  const [lane] = link.lanes;
  for (let top = lane.top + 1; top <= lane.bottom; top++)
    link.lanes.push(
      Object.assign(addPiece(pieces, "lane", { ...lane, top, bottom: top }), {
        x: lane.x,
        until: lane.until,
        margin: lane.margin,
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
