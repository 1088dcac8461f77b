// The three ways in which the pieces get their first x's.
import { range } from "../../../graph/arrays.ts";
import { shuffle, type Random } from "../../../graph/random.ts";
import type { Board } from "./board.kernel.ts";
import type { Plan } from "./plan.ts";

/** Start positions are followed if this share of the edges point down between them. Otherwise they are no flow. */
const FLOWING_SHARE = 0.8;

/** Leaves lie in the order in which a search down the ties meets them, and each other piece amid those that it leads to. */
export function startBySearch(plan: Plan, board: Board, random?: Random): void {
  const { count, top, left, right, tieStarts, tied } = board;
  const begin = new Float64Array(count).fill(NaN);
  const found = new Float64Array(count);
  const roots = [...range(count)].reverse();
  let next = 0;
  for (
    const stack = (random ? shuffle(roots, random) : roots).sort((u, v) => top[v] - top[u]);
    stack.length > 0;
  ) {
    const v = stack.pop()!;
    if (v < 0) {
      next = Math.max(next, begin[~v] + left[~v] + right[~v]);
      found[~v] = (begin[~v] + next) / 2;
    } else if (Number.isNaN(begin[v])) {
      begin[v] = next;
      const others = tied.slice(tieStarts[v], tieStarts[v + 1]).reverse();
      if (random) shuffle(others, random);
      // What lies above comes next, so that a component stays together.
      for (const u of others) if (top[u] <= top[v]) stack.push(u);
      stack.push(~v);
      for (const u of others) if (top[u] > top[v]) stack.push(u);
    }
  }
  startAt(plan, board, found);
}

/** Whether the start positions are worth following. */
export function hasFlowingStart({ links, stock }: Plan): boolean {
  if (stock.isOnline || !stock.sheets.some(({ input }) => input.anchors)) return false;
  const flowing = links.filter(({ ends: [upper, lower] }) => {
    const [from, to] = [upper.copies[0].anchor, lower.copies[0].anchor];
    return from && to && from.y < to.y;
  });
  return flowing.length > FLOWING_SHARE * links.length;
}

export function startFromAnchors(plan: Plan, board: Board): void {
  const { boxes, links } = plan;
  const found = new Float64Array(board.count);
  for (const { piece, copies } of boxes) found[piece.index] = copies[0].anchor?.x ?? 0;
  for (const { ends, lanes } of links)
    for (const { index } of lanes)
      found[index] = (found[ends[0].piece.index] + found[ends[1].piece.index]) / 2;
  startAt(plan, board, found);
}

/** All are shifted toward the pins. */
function startAt({ pieces }: Plan, { x, isFixed }: Board, found: Float64Array): void {
  const pinned = pieces.filter(({ isPinned }) => isPinned);
  const shift = pinned.reduce((sum, { index }) => sum + x[index] - found[index], 0) / (pinned.length || 1);
  found.forEach((at, v) => isFixed[v] || (x[v] = at + shift));
}

/** Online, a new piece starts at one that it is tied to. A new component starts beside the drawing. */
export function startBeside({ count, x, right, isFixed, tieStarts, tied }: Board): void {
  const isKnown = isFixed.slice();
  const queue = [...isKnown.keys()].filter((v) => isKnown[v]);
  let edge = queue.reduce((most, v) => Math.max(most, x[v] + right[v]), -Infinity);
  for (let i = 0, root = 0; i < count; i++) {
    if (i === queue.length) {
      while (isKnown[root]) root++;
      isKnown[root] = 1;
      x[root] = edge + right[root];
      edge += 2 * right[root];
      queue.push(root);
    }
    for (const u of tied.subarray(tieStarts[queue[i]], tieStarts[queue[i] + 1])) {
      if (isKnown[u]) continue;
      isKnown[u] = 1;
      x[u] = x[queue[i]];
      queue.push(u);
    }
  }
}
