// The route of each edge: along its thread, hanging below its level, or as a loop. Online, it stays as it was if it can.
import { reversed, curveAt } from "../../../graph/routes.ts";
import type { Route } from "../../../graph/types.ts";
import { SLACK } from "../spacing.ts";
import type { Link, Piece, Plan } from "./plan.ts";
import { loopReach } from "./ports.ts";
import { lastAtMost } from "./rows.ts";
import type { Copy } from "./stock.ts";
import { alongThread, pullThreads } from "./threads.ts";
import { RANK_GAP, STUB } from "./tuning.ts";

/** A curve is looked at in this many points, for boxes in its way. */
const SAMPLES = 24;

/** By snapshot and edge: its route, or null if pins leave it none that is clear of the boxes. */
export function routeEdges(plan: Plan, order: Piece[]): (Route | null)[][] {
  const { sheets, isOnline } = plan.stock;
  // In a drawing that is made anew with no pin, every route is clear.
  const isFree = !isOnline && !plan.pieces.some(({ isPinned }) => isPinned);
  const tests = sheets.map(({ copies }) => (isFree ? (): boolean => true : clearance(plan, copies)));
  const kept = new Set(plan.links.filter((link) => keepsCourse(link) && tests[0](link.earlier!)));
  pullThreads(plan, order, kept);
  const known = new Map<Link, { heights: number[]; route: Route }>();
  return sheets.map(({ copies, input }, t) =>
    plan.linkOf[t].map((link, e) => {
      if (!link) return null;
      const [source, target] = [copies[input.links![2 * e]], copies[input.links![2 * e + 1]]];
      const [upper, lower] = link.target ? [source, target] : [target, source];
      const sizes = [upper.rx, upper.ry, lower.ry];
      if (!known.get(link)?.heights.every((size, i) => size === sizes[i])) {
        const shape = source === target ? loop : link.isFlat ? hanging : alongThread;
        const route = kept.has(link) ? link.earlier! : shape(plan, link, upper, lower);
        known.set(link, { heights: sizes, route: link.target ? route : reversed(route) });
      }
      const { route } = known.get(link)!;
      return route.every(Number.isFinite) && tests[t](route) ? route : null;
    }),
  );
}

/** Whether a link's earlier route has the ends and the lane that it has now. */
function keepsCourse({ earlier, ends, ports, lanes, isFlat }: Link): boolean {
  if (!earlier || isFlat || lanes.some(({ x, home }) => !(Math.abs(x - home!) < SLACK))) return false;
  return ends.every(({ piece, copies: [{ y, ry }] }, end) => {
    const [fromX, fromY] = end ? earlier.slice(-2) : earlier;
    return Math.max(Math.abs(piece.x + ports[end] - fromX), Math.abs(y + (end ? -ry : ry) - fromY)) < SLACK;
  });
}

/** The three further points of a straight curve. */
function straight(fromX: number, fromY: number, toX: number, toY: number): number[] {
  return [1 / 3, 2 / 3, 1].flatMap((share) => [fromX + share * (toX - fromX), fromY + share * (toY - fromY)]);
}

/** An edge between two boxes of one level hangs below them, the deeper the longer it is. */
function hanging({ levels }: Plan, { ends, ports }: Link, source: Copy, target: Copy): Route {
  const [from, to] = ends.map(({ piece }, end) => piece.x + ports[end]);
  const level = Math.max(ends[0].piece.bottom, ends[1].piece.bottom);
  const room = Math.min(RANK_GAP, (levels.begins[level + 1] ?? Infinity) - levels.ends[level]);
  const top = levels.ends[level] + Math.min(STUB, room / 3);
  const span = Math.abs(to - from);
  const depth = top + (0.8 * room * span) / (span + 100);
  const [start, end] = [source.y + source.ry, target.y + target.ry];
  return [
    from,
    start,
    ...straight(from, start, from, top),
    from,
    depth,
    to,
    depth,
    to,
    top,
    ...straight(to, top, to, end),
  ];
}

/** A loop stands out from the right side of its box. Each further one goes round those before. */
function loop(_: Plan, { ends: [box], twin }: Link, { y, rx, ry }: Copy): Route {
  const x = box.piece.x + Math.max(rx, box.rx);
  // A curve reaches three quarters of the way to its handles.
  const out = x + STUB + (loopReach(twin) - STUB) / 0.75;
  const aside = (ry * (twin + 1)) / (twin + 2.5);
  const [top, bottom] = [y - aside, y + aside];
  return [
    x,
    top,
    ...straight(x, top, x + STUB, top),
    out,
    top,
    out,
    bottom,
    x + STUB,
    bottom,
    ...straight(x + STUB, bottom, x, bottom),
  ];
}

/** Returns the test of whether a route passes through none of these copies. */
function clearance({ levels, boxOf }: Plan, copies: Copy[]): (route: Route) => boolean {
  const rows = levels.begins.map((): { x: number; y: number; rx: number; ry: number }[] => []);
  for (const { index, y, rx, ry } of copies) {
    const box = boxOf[index];
    for (let level = box?.piece.top ?? 0; box && level <= box.piece.bottom; level++)
      rows[level].push({ x: box.piece.x, y, rx: Math.max(rx, box.rx) - SLACK, ry: ry - SLACK });
  }
  const lefts = rows.map((row) => row.sort((a, b) => a.x - a.rx - b.x + b.rx).map(({ x, rx }) => x - rx));
  const levelAt = (y: number): number => Math.max(0, lastAtMost(levels.begins, y));
  /** Whether the rectangle between two points meets a box. */
  const hits = (ax: number, ay: number, bx: number, by: number): boolean => {
    const [top, bottom] = [Math.min(ay, by), Math.max(ay, by)];
    for (let level = levelAt(top); level <= levelAt(bottom); level++) {
      for (let i = lastAtMost(lefts[level], Math.max(ax, bx)); i >= 0; i--) {
        const { x, y, rx, ry } = rows[level][i];
        if (x + rx < Math.min(ax, bx)) break;
        if (y - ry < bottom && top < y + ry) return true;
      }
    }
    return false;
  };
  return (route) => {
    for (let i = 0; i + 2 < route.length; i += 6) {
      const steps = route[i] === route[i + 6] && route[i] === route[i + 2] ? 1 : SAMPLES;
      for (let k = 1, x = route[i], y = route[i + 1]; k <= steps; k++) {
        const [nextX, nextY] = [curveAt(route, i, k / steps), curveAt(route, i + 1, k / steps)];
        if (hits(x, y, nextX, nextY)) return false;
        [x, y] = [nextX, nextY];
      }
    }
    return true;
  };
}
