// Each piece gets its x: edges are as upright as they can be with the pieces in their order, and what was drawn stays.
import { GROUP_MARGIN } from "../../../graph/groups.ts";
import { groupsAround } from "../../prepare/group-keys.ts";
import { SLACK, space, Spacings } from "../spacing.ts";
import { listTies } from "./board.ts";
import { forNeighbours, type Piece, type Plan } from "./plan.ts";
import { PINNED, REQUIRED, STRONGEST, Terms } from "./terms.ts";
import { BOX_MARGIN, SQUEEZE, TIGHTEST, WIDTH_COST } from "./tuning.ts";

// Weights, beside an edge's 1. Online a margin gives way first, then a piece that has changed, then a lane that has not,
// then the rest of the margin, and last a box that has not changed.
const GROUP_PULL = 1;
const MARGIN_PUSH = 20;
const FRICTION = { changed: 80, lane: 200, box: 8000 };
const SQUEEZE_PUSH = 600;

/** Among more dots than this, an edge that is a little more upright is not seen. */
const MOST_DOTS = 1000;

export function placePieces(plan: Plan, order: Piece[]): void {
  const { pieces, walls, stock } = plan;
  const terms = new Terms(pieces.map(({ x }) => x));
  const required = new Spacings();
  forNeighbours(plan, order, (before, after) => {
    // Two routes that slant alike need no room for their slant.
    const least = before.kind === "lane" && after.kind === "lane" ? 0 : before.right + after.left;
    const margins = before.margin + after.margin;
    const isSqueezed = stock.isOnline && before.kind !== "wall" && after.kind !== "wall";
    // Routes have been pulled taut since their lanes were placed, and may have come nearer to things than a lane would.
    const drawn = after.home! - before.home!;
    const wasDrawn = drawn > least - SLACK;
    const distanceAt = (share: number): number =>
      Math.min(least + share * margins, wasDrawn ? drawn : Infinity);
    const share = isSqueezed ? TIGHTEST : 1;
    const hasLane = before.kind === "lane" || after.kind === "lane";
    required.add(before.index, after.index, hasLane ? distanceAt(share) : least + share * margins);
    if (!isSqueezed) return;
    terms.add(before.index, after.index, distanceAt(SQUEEZE), SQUEEZE_PUSH, 0);
    if (!wasDrawn) terms.add(before.index, after.index, distanceAt(1), MARGIN_PUSH, 0);
  });
  spaceTitles(plan, required);
  required.before.forEach((before, i) =>
    terms.add(before, required.after[i], required.distance[i], REQUIRED, 0),
  );
  for (const { before, after, distance, weight } of listTies(plan))
    terms.add(before.index, after.index, distance, weight);
  for (const { left, right } of walls.values()) terms.add(left.index, right.index, 0, 0, GROUP_PULL);
  for (const { index, home, isHeld, isPinned, kind } of pieces) {
    const firmness = FRICTION[!isHeld ? "changed" : kind === "box" ? "box" : "lane"];
    const friction = isPinned ? PINNED : Math.min(STRONGEST, stock.odds * firmness);
    if (home !== undefined) terms.hold(index, home, friction);
  }
  if (!stock.isOnline) addWidth(terms, plan);
  let x = plan.hasLanes || stock.isOnline || pieces.length <= MOST_DOTS ? terms.solve() : undefined;
  if (!x) {
    x = Float64Array.from(pieces, (piece) => piece.x);
    space(x, required, (v) => pieces[v].isPinned);
  }
  for (const piece of pieces) piece.x = piece.isPinned ? piece.home! : x[piece.index];
  if (pieces.some(({ isPinned }) => isPinned)) evict(plan);
}

/** The two sides of the whole drawing are two more values, which draw together. */
function addWidth(terms: Terms, { boxes, stock }: Plan): void {
  const ends = boxes.map(({ piece }) => piece.x).sort((a, b) => a - b);
  const [low, high] = [terms.addValue(ends[0] ?? 0), terms.addValue(ends.at(-1) ?? 0)];
  terms.add(low, high, 0, 0, WIDTH_COST * stock.sheets.length);
  for (const { piece } of boxes) {
    terms.add(low, piece.index, piece.left, STRONGEST, 0);
    terms.add(piece.index, high, piece.right, STRONGEST, 0);
  }
}

/** A title that runs across the flow has room between the left wall and the first edge that comes through that side. */
function spaceTitles({ stock: { flow, sheets }, walls, boxOf }: Plan, required: Spacings): void {
  if (walls.size === 0 || (flow !== "down" && flow !== "up")) return;
  const [side, sign] = flow === "down" ? [0, 1] : [1, -1];
  for (const { copies, input } of sheets) {
    const members = copies.filter(({ group, isOutline }) => group && !isOutline);
    const outermost = new Map<string, number>();
    for (const { group, y } of members)
      for (const key of groupsAround(group))
        outermost.set(key, Math.min(outermost.get(key) ?? Infinity, sign * y));
    const room = (key: string): number => (input.titles?.get(key) ?? 0) + 2 * GROUP_MARGIN;
    for (const key of outermost.keys())
      required.add(walls.get(key)!.left.index, walls.get(key)!.right.index, room(key));
    for (const { index, group, y } of members) {
      const box = boxOf[index]!;
      const [port = Infinity] = box.spans[side] ?? [];
      for (const key of port < Infinity ? groupsAround(group) : [])
        if (outermost.get(key) === sign * y)
          required.add(walls.get(key)!.left.index, box.piece.index, room(key) - port);
    }
  }
}

/** Where the boxes between two pins do not fit, those that overlap go to the nearest free place on their levels. */
function evict({ boxes, levels }: Plan): void {
  const settled: Piece[][] = levels.begins.map(() => []);
  const all = boxes.map(({ piece }) => piece).sort((a, b) => Number(b.isPinned) - Number(a.isPinned));
  for (const piece of all) {
    const rows = settled.slice(piece.top, piece.bottom + 1);
    const others = piece.isPinned
      ? []
      : rows.flat().filter(({ first, last }) => first < piece.last && piece.first < last);
    const barred = others.map(({ x, left, right }) => [x - left - piece.right, x + right + piece.left]);
    if (barred.some(([from, to]) => from - 1 < piece.x && piece.x < to + 1)) {
      const margin = 2 * BOX_MARGIN;
      let [low, high] = [piece.x, piece.x];
      for (const [from, to] of barred.sort((a, b) => a[0] - b[0]))
        if (from - 1 < high) high = Math.max(high, to + margin);
      for (const [from, to] of barred.sort((a, b) => b[1] - a[1]))
        if (to + 1 > low) low = Math.min(low, from - margin);
      piece.x = piece.x - low < high - piece.x ? low : high;
    }
    for (const row of rows) row.push(piece);
  }
}
