// One order, from left to right, of all pieces of all snapshots. It starts from a depth-first search, is smoothed by
// barycentres, and is then sifted with falling heat. A small drawing is begun several times, and the best is kept.
import { allocate, copyOf, run, withScratch } from "../../../graph/kernel.ts";
import { createRandom, mix, shuffle, type Random } from "../../../graph/random.ts";
import { outerGroup } from "../../prepare/group-keys.ts";
import { attract, spread, type Board } from "./board.kernel.ts";
import { toBoard, toLimits, toSegments } from "./board.ts";
import type { Piece, Plan } from "./pieces.ts";
import { price, sift, type Segments } from "./sift.kernel.ts";
import {
  FIRST_PULLS,
  HEAT,
  LENGTH_COST,
  MOST_ATTEMPTS,
  MOST_WORK,
  PULL,
  ROUNDS,
  SMOOTHINGS,
  WORK,
} from "./tuning.ts";

/** Online, only what changed is sifted, so a few rounds settle it. */
const ONLINE_ROUNDS = 8;

/** Returns the pieces in order, each with an x that is near its final one. `onRound` gets the share that is done. */
export function orderPieces(plan: Plan, seed: number, onRound: (done: number) => void): Piece[] {
  return withScratch(() => {
    const sorter = new Sorter(plan, seed, onRound);
    if (plan.stock.isOnline) sorter.mend();
    else sorter.drawAnew();
    const { order, x } = sorter.board;
    for (const piece of plan.pieces) piece.x = x[piece.index];
    return Array.from(order, (v) => plan.pieces[v]);
  });
}

class Sorter {
  readonly board: Board;
  private readonly plan: Plan;
  private readonly random: Random;
  private readonly onRound: (done: number) => void;
  /** None if there are too many to be counted. */
  private readonly segments?: Segments;
  /** How many rounds of sifting can be afforded. */
  private readonly rounds: number;
  private readonly siftAll: (heat: number) => void;
  private readonly spreadAll: () => void;

  constructor(plan: Plan, seed: number, onRound: (done: number) => void) {
    const { pieces, hasLanes, stock } = plan;
    const board = (this.board = toBoard(plan));
    const { count } = board;
    this.plan = plan;
    this.random = createRandom(seed);
    this.onRound = onRound;
    const [front, pushed] = [board.levels * board.snapshots, count].map((size) =>
      allocate(Float64Array, size),
    );
    this.spreadAll = () => run(spread, board, front, pushed);

    const limits = toLimits(plan);
    const free = pieces.filter(({ index, isHeld }) => !isHeld && !limits.wall[index]);
    const movers = copyOf(Int32Array.from(free, ({ index }) => index));
    const segments = (this.segments = hasLanes ? toSegments(plan) : undefined);
    const work = segments ? movers.length * (count + comparisons(segments, board.levels) / count) : Infinity;
    this.rounds = Math.floor(Math.min(MOST_WORK, Math.max(WORK * count, 12 * work)) / (work || 1));
    const [place, blocker] = [0, 1].map(() => allocate(Int32Array, count + 1));
    const [change, slope] = [0, 1].map(() => allocate(Float64Array, count));
    const sweep = { place, change, slope, blocker };
    const isCrowded = Number(stock.isOnline || pieces.some(({ isPinned }) => isPinned));
    let round = 0;
    this.siftAll = (heat) => {
      shuffle(movers, this.random);
      const noise = mix(seed, round++);
      run(sift, board, segments!, limits, sweep, movers, movers.length, LENGTH_COST, heat, isCrowded, noise);
    };
  }

  drawAnew(): void {
    const { board, segments } = this;
    const attempts = Math.max(1, Math.min(MOST_ATTEMPTS, Math.floor(this.rounds / ROUNDS)));
    const rounds = Math.min(ROUNDS, this.rounds);
    let best = { cost: Infinity, order: board.order, x: board.x };
    for (let attempt = 0; attempt < attempts; attempt++) {
      this.start(attempt === 0);
      for (let round = 0; round < SMOOTHINGS; round++) {
        for (let k = 0; k < Math.ceil(FIRST_PULLS * (1 - round / SMOOTHINGS)); k++)
          run(attract, board, PULL, (round + k) & 1);
        this.sort();
        this.relax(0);
      }
      for (let round = 0; round < rounds; round++) {
        this.onRound((attempt + round / rounds) / attempts);
        this.sort();
        this.fitWalls();
        this.siftAll(HEAT * Math.max(0, 1 - (round + 1) / (0.85 * rounds)));
        this.relax(2);
      }
      this.relax(8);
      const cost = attempts > 1 ? run(price, board, segments!, LENGTH_COST) : 0;
      if (attempt === 0 || cost < best.cost) best = { cost, order: board.order.slice(), x: board.x.slice() };
    }
    board.order.set(best.order);
    board.x.set(best.x);
  }

  /** Online: what was drawn before keeps its order, and the rest finds places among it. */
  mend(): void {
    const { board } = this;
    this.startBeside();
    for (let round = 0; round < SMOOTHINGS; round++) run(attract, board, 1, round & 1);
    this.fitWalls();
    this.sort();
    const rounds = Math.min(ONLINE_ROUNDS, this.rounds);
    for (let round = 0; round < rounds; round++) {
      this.onRound(round / rounds);
      this.siftAll(0);
    }
    this.nest();
    this.plan.pieces.forEach(({ isPinned }, v) => (board.isFixed[v] = Number(isPinned)));
    this.spreadAll();
  }

  /** Leaves take their places in the order in which a search down the ties meets them, and each other piece their mean. */
  private start(followsStart: boolean): void {
    const { plan, board, random } = this;
    const { count, x, top, left, right, isFixed, tieStarts, tied } = board;
    const begin = new Float64Array(count).fill(NaN);
    const found = new Float64Array(count);
    const roots = shuffle([...board.order], random).sort((u, v) => top[u] - top[v]);
    let next = 0;
    for (const stack = roots.reverse(); stack.length > 0;) {
      const v = stack.pop()!;
      if (v < 0) {
        next = Math.max(next, begin[~v] + left[~v] + right[~v]);
        found[~v] = (begin[~v] + next) / 2;
      } else if (Number.isNaN(begin[v])) {
        begin[v] = next;
        const others = [...tied.subarray(tieStarts[v], tieStarts[v + 1])].reverse();
        if (!followsStart) shuffle(others, random);
        // What lies above comes after, so that a component stays together.
        for (const u of others) if (top[u] <= top[v]) stack.push(u);
        stack.push(~v);
        for (const u of others) if (top[u] > top[v]) stack.push(u);
      }
    }
    for (const { piece, copies } of followsStart ? plan.boxes : [])
      found[piece.index] = copies[0].anchor?.x ?? found[piece.index];
    const pinned = plan.pieces.filter(({ isPinned }) => isPinned);
    const shift = pinned.reduce((sum, { index }) => sum + x[index] - found[index], 0) / (pinned.length || 1);
    found.forEach((at, v) => isFixed[v] || (x[v] = at + shift));
    this.sort();
    this.relax(0);
  }

  /** Online, a new piece starts at one that it is tied to. A new component starts beside the drawing. */
  private startBeside(): void {
    const { count, x, right, isFixed, tieStarts, tied } = this.board;
    const isKnown = isFixed.slice();
    const queue = [...isKnown.keys()].filter((v) => isKnown[v]);
    let edge = queue.reduce((most, v) => Math.max(most, x[v] + right[v]), queue.length > 0 ? -Infinity : 0);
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

  private sort(): void {
    const { order, x } = this.board;
    order.sort((u, v) => x[u] - x[v]);
  }

  /** Shortens the ties in `steps`, and leaves the pieces apart and in their order. */
  private relax(steps: number): void {
    this.nest();
    this.fitWalls();
    this.spreadAll();
    for (let step = 0; step < steps; step++) {
      run(attract, this.board, PULL, step & 1);
      this.fitWalls();
      this.spreadAll();
    }
  }

  /** Puts the walls of each group just outside its members. */
  private fitWalls(): void {
    const { pieces, walls } = this.plan;
    const { x, left, right } = this.board;
    if (walls.size === 0) return;
    for (const pair of walls.values()) [x[pair.left.index], x[pair.right.index]] = [Infinity, -Infinity];
    const enclose = ({ index: v, group }: Piece): void => {
      if (!group) return;
      const [low, high] = [walls.get(group)!.left.index, walls.get(group)!.right.index];
      x[low] = Math.min(x[low], x[v] - left[v] - right[low]);
      x[high] = Math.max(x[high], x[v] + right[v] + left[high]);
    };
    pieces.slice(0, -2 * walls.size).forEach(enclose);
    // The key of an inner group is longer.
    for (const key of [...walls.keys()].sort((a, b) => b.length - a.length))
      for (const wall of [walls.get(key)!.left, walls.get(key)!.right]) enclose(wall);
  }

  /** Gathers the members of each group between its walls, at their mean place in the order. */
  private nest(): void {
    const { pieces, walls } = this.plan;
    const { order } = this.board;
    if (walls.size === 0) return;
    type Nest = { key: string; sum: number; count: number; parts: Nest[]; piece: number };
    const nests = new Map<string, Nest>();
    for (const key of ["", ...walls.keys()]) nests.set(key, { key, sum: 0, count: 0, parts: [], piece: -1 });
    for (const key of walls.keys()) nests.get(outerGroup(key))!.parts.push(nests.get(key)!);
    order.forEach((v, i) => {
      if (v >= pieces.length - 2 * walls.size) return;
      nests.get(pieces[v].group)!.parts.push({ key: "", sum: i, count: 1, parts: [], piece: v });
      for (let key = pieces[v].group; key; key = outerGroup(key)) {
        nests.get(key)!.sum += i;
        nests.get(key)!.count++;
      }
    });
    let next = 0;
    const list = ({ key, parts, piece }: Nest): void => {
      if (piece >= 0) order[next++] = piece;
      if (key) order[next++] = walls.get(key)!.left.index;
      parts.sort((a, b) => a.sum / a.count - b.sum / b.count).forEach(list);
      if (key) order[next++] = walls.get(key)!.right.index;
    };
    list(nests.get("")!);
  }
}

/** How many pairs of segments a round of sifting looks at. */
function comparisons({ starts }: Segments, levels: number): number {
  let sum = 0;
  for (let gap = 0; gap < levels; gap++)
    sum += 3 * (starts[2 * gap + 1] - starts[2 * gap]) * (starts[2 * gap + 2] - starts[2 * gap]);
  return sum;
}
