// One order, from left to right, of all pieces of all snapshots. It starts from a depth-first search, is smoothed by
// barycentres, and is then sifted with falling heat. A small drawing is begun several times, and the best is kept.
import { allocate, copyOf, run, withScratch } from "../../../graph/kernel.ts";
import { createRandom, mix } from "../../../graph/random.ts";
import { attract, spread, type Board, type Workspace } from "./board.kernel.ts";
import { toBoard, toLimits, toSegments } from "./board.ts";
import { nestGroups } from "./nests.ts";
import type { Piece, Plan } from "./plan.ts";
import { price, sift, type Segments } from "./sift.kernel.ts";
import { hasFlowingStart, startBeside, startBySearch, startFromAnchors } from "./start.ts";
import {
  FIRST_PULLS,
  HEAT,
  LENGTH_COST,
  MOST_ATTEMPTS,
  MOST_WORK,
  PULL,
  REACH,
  ROUNDS,
  SMOOTHINGS,
  WORK,
  WIDTH_COST,
} from "./tuning.ts";

/** A drawing that is only mended is settled after this many rounds, and any drawing gets them if it can. */
const FEW_ROUNDS = 8;
/** A drawing has at most one attempt for this many pieces. */
const FEW_PIECES = 6;
/** The last share of the rounds has no heat. */
const COLD_SHARE = 0.15;

/** Returns the pieces in order, each with an x that is near its final one. `onRound` gets the share that is done. */
export function orderPieces(plan: Plan, seed: number, onRound: (done: number) => void): Piece[] {
  return withScratch(() => {
    // Boxes keep the order of start positions that are a flow.
    const started = hasFlowingStart(plan) ? plan.boxes.filter(({ copies }) => copies[0].anchor) : [];
    const sorter = new Sorter(plan, new Set(started.map(({ piece }) => piece)), seed, onRound);
    if (plan.stock.isOnline) sorter.mend();
    else if (started.length > 0) sorter.followStart();
    else sorter.drawAnew();
    const { order, x } = sorter.board;
    for (const piece of plan.pieces) piece.x = x[piece.index];
    return Array.from(order, (v) => plan.pieces[v]);
  });
}

class Sorter {
  readonly board: Board;
  private readonly plan: Plan;
  private readonly seed: number;
  private readonly workspace: Workspace;
  /** None if edges have no lanes. Then there is no sifting. */
  private readonly segments?: Segments;
  private readonly attempts: number;
  /** In each attempt. */
  private readonly rounds: number;
  private readonly sift: (heat: number) => void;

  constructor(plan: Plan, ordered: Set<Piece>, seed: number, onRound: (done: number) => void) {
    const { pieces, hasLanes, stock } = plan;
    const board = (this.board = toBoard(plan));
    const { count, levels, snapshots } = board;
    const [merged, place, blocker] = [0, 1, 2].map(() => allocate(Int32Array, count + 1));
    const [pushed, change, slope] = [0, 1, 2].map(() => allocate(Float64Array, count));
    this.plan = plan;
    this.seed = seed;
    this.workspace = { merged, pushed, front: allocate(Float64Array, levels * snapshots) };
    const segments = (this.segments = hasLanes ? toSegments(plan) : undefined);

    const free = pieces.filter((piece) => !piece.isHeld && piece.kind !== "wall" && !ordered.has(piece));
    const movers = copyOf(Int32Array.from(free, ({ index }) => index));
    const isCrowded = stock.isOnline || pieces.some(({ isPinned }) => isPinned);
    const reach = isCrowded ? count : Math.min(count, REACH);
    const work = segments ? 1 + free.length * (3 * reach + comparisons(segments, levels) / count) : Infinity;
    const rounds =
      Math.floor(
        Math.min(MOST_WORK, Math.max(WORK * count * Math.sqrt(Math.min(snapshots, 8)), FEW_ROUNDS * work)) /
          work,
      ) || 0;
    this.attempts = stock.isOnline
      ? 1
      : Math.max(1, Math.floor(Math.min(MOST_ATTEMPTS, rounds / ROUNDS, count / FEW_PIECES)));
    this.rounds = Math.min(stock.isOnline ? FEW_ROUNDS : ROUNDS, rounds);

    const sweep = {
      count: free.length,
      movers,
      reach,
      isCrowded: Number(isCrowded),
      place,
      change,
      slope,
      blocker,
    };
    const limits = toLimits(plan);
    let round = 0;
    this.sift = (heat) => {
      onRound(round / (this.attempts * this.rounds));
      run(sift, board, segments!, limits, sweep, LENGTH_COST, heat, mix(seed, round++));
    };
  }

  drawAnew(): void {
    const { plan, board, segments, attempts } = this;
    const random = createRandom(this.seed);
    let best = { cost: Infinity, order: board.order, x: board.x };
    for (let attempt = 0; attempt < attempts; attempt++) {
      startBySearch(plan, board, attempt > 0 ? random : undefined);
      // A tree is best as the search has left it.
      const smoothings = plan.links.length < plan.boxes.length && attempt === 0 ? 0 : SMOOTHINGS;
      for (let round = 0; round < smoothings; round++) {
        this.attract(round === 0 ? 0 : Math.ceil(FIRST_PULLS * (1 - round / SMOOTHINGS)));
        this.spread(0);
      }
      this.anneal(smoothings > 0 ? HEAT : 0);
      const cost = attempts > 1 ? run(price, board, segments!, LENGTH_COST, LENGTH_COST * WIDTH_COST) : 0;
      if (attempt === 0 || cost < best.cost) best = { cost, order: board.order.slice(), x: board.x.slice() };
    }
    board.order.set(best.order);
    board.x.set(best.x);
  }

  followStart(): void {
    startFromAnchors(this.plan, this.board);
    this.anneal(0);
  }

  private anneal(heat: number): void {
    this.attract(0);
    this.spread(0);
    for (let round = 1; round <= this.rounds; round++) {
      this.attract(0);
      this.sift(heat * Math.max(0, 1 - round / ((1 - COLD_SHARE) * this.rounds)));
      this.spread(2);
    }
    this.spread(8);
  }

  /** Online: what was drawn before keeps its order, and the rest finds places among it. */
  mend(): void {
    const { plan, board } = this;
    startBeside(board);
    this.attract(SMOOTHINGS);
    for (let round = 0; round < this.rounds; round++) this.sift(0);
    plan.pieces.forEach(({ isPinned }, v) => (board.isFixed[v] = Number(isPinned)));
    this.spread(0);
  }

  private attract(pulls: number): void {
    run(attract, this.board, this.workspace, pulls, PULL);
  }

  private spread(pulls: number): void {
    nestGroups(this.plan, this.board.order);
    run(spread, this.board, this.workspace, pulls, PULL);
  }
}

/** About how many pairs of segments a round of sifting looks at. */
function comparisons({ starts }: Segments, levels: number): number {
  let sum = 0;
  for (let gap = 0; gap < levels; gap++)
    sum += 3 * (starts[2 * gap + 1] - starts[2 * gap]) * (starts[2 * gap + 2] - starts[2 * gap]);
  return sum;
}
