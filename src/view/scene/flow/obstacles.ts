// The boxes that edges must go around, filed in square cells so that a line meets only those near it.
import type { Point } from "../../../graph/types.ts";
import { flatten } from "./curves.ts";

/** A box by its centre and half its width and height. */
export interface Block extends Point {
  rx: number;
  ry: number;
  /** Its ends are half circles. */
  round?: boolean;
}

/** No edge comes nearer to a box than this, unless it starts or ends nearer. */
export const CLEARANCE = 3;
const LEAST_CELL = 48;
const MOST_CELLS = 128;
/** Stands in for 0 as a divisor. */
const TINY = 1e-12;

/** How far a point lies outside a block, along the axis on which that is more. Negative inside. */
export function gapTo({ x, y, rx, ry }: Block, point: Point): number {
  return Math.max(Math.abs(point.x - x) - rx, Math.abs(point.y - y) - ry);
}

export function overlaps(a: Block, b: Block, margin = 0): boolean {
  return Math.abs(a.x - b.x) < a.rx + b.rx + margin && Math.abs(a.y - b.y) < a.ry + b.ry + margin;
}

/** The block around others, and `margin` beyond. */
export function enclose(blocks: Block[], margin = 0): Block {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, rx, ry } of blocks) {
    left = Math.min(left, x - rx);
    right = Math.max(right, x + rx);
    top = Math.min(top, y - ry);
    bottom = Math.max(bottom, y + ry);
  }
  const [rx, ry] = [(right - left) / 2, (bottom - top) / 2];
  return { x: left + rx, y: top + ry, rx: rx + margin, ry: ry + margin };
}

/** The share of the way along (dx, dy) from (ax, ay) at which a line enters a block grown by `margin`, or Infinity. */
function entry(
  { x, y, rx, ry }: Block,
  margin: number,
  ax: number,
  ay: number,
  dx: number,
  dy: number,
): number {
  const spanX = Math.abs((rx + margin) / dx);
  const spanY = Math.abs((ry + margin) / dy);
  const enters = Math.max((x - ax) / dx - spanX, (y - ay) / dy - spanY, 0);
  const leaves = Math.min((x - ax) / dx + spanX, (y - ay) / dy + spanY, 1);
  return enters < leaves && Math.min(rx, ry) + margin > 0 ? enters : Infinity;
}

export class Obstacles {
  readonly blocks: Block[];
  private readonly cells: (number[] | undefined)[];
  private readonly origin: Point;
  private readonly side: number;
  private readonly margins: Float64Array;

  constructor(blocks: Block[]) {
    const { x, y, rx, ry } = enclose(blocks, CLEARANCE);
    this.blocks = blocks;
    this.origin = { x: x - rx, y: y - ry };
    this.side = Math.max(LEAST_CELL, (2 * Math.max(rx, ry)) / MOST_CELLS);
    this.cells = new Array(MOST_CELLS ** 2);
    this.margins = new Float64Array(blocks.length).fill(CLEARANCE);
    blocks.forEach(({ x, y, rx, ry }, i) => {
      const [first, last] = [this.column(x - rx - CLEARANCE), this.column(x + rx + CLEARANCE)];
      for (let row = this.row(y - ry - CLEARANCE); row <= this.row(y + ry + CLEARANCE); row++) {
        for (let column = first; column <= last; column++)
          (this.cells[row * MOST_CELLS + column] ??= []).push(i);
      }
    });
  }

  /** Does `work` with the boxes around an edge's ends shrunk so far that the ends lie outside them. */
  between<T>([start, end]: Point[], work: () => T): T {
    const { margins, blocks } = this;
    const near = [...this.around(start), ...this.around(end)];
    for (const i of near)
      margins[i] = Math.min(CLEARANCE, gapTo(blocks[i], start) - 0.01, gapTo(blocks[i], end) - 0.01);
    const result = work();
    for (const i of near) margins[i] = CLEARANCE;
    return result;
  }

  /** The first block that the line from a to b comes too near to, or -1. Unless `shrunk`, `between` has no effect. */
  hit(a: Point, b: Point, clearance = CLEARANCE, shrunk = true): number {
    let first = -1;
    let least = Infinity;
    const { x, y } = a;
    const dx = b.x - x || TINY;
    const dy = b.y - y || TINY;
    const way = dy < 0 ? -1 : 1;
    const lastRow = this.row(b.y);
    for (let row = this.row(y), from = x; ; row += way) {
      // The share of the line that lies in the rows so far.
      const done = row === lastRow ? 1 : (this.origin.y + (way > 0 ? row + 1 : row) * this.side - y) / dy;
      const to = x + done * dx;
      const lastColumn = this.column(Math.max(from, to));
      for (let column = this.column(Math.min(from, to)); column <= lastColumn; column++) {
        const cell = this.cells[row * MOST_CELLS + column];
        if (!cell) continue;
        for (const i of cell) {
          const share = entry(
            this.blocks[i],
            shrunk ? Math.min(clearance, this.margins[i]) : clearance,
            x,
            y,
            dx,
            dy,
          );
          if (share >= least) continue;
          least = share;
          first = i;
        }
      }
      if (least <= done || !(way * row < way * lastRow)) return first;
      from = to;
    }
  }

  /** Whether a chain of curves runs through a block. It may end on one. */
  blocksChain(chain: number[]): boolean {
    return flatten(chain).some(
      (point, i, points) => i > 0 && this.hit(points[i - 1], point, -0.5, false) >= 0,
    );
  }

  private around({ x, y }: Point): number[] {
    return this.cells[this.row(y) * MOST_CELLS + this.column(x)] ?? [];
  }

  private column(x: number): number {
    return Math.max(0, Math.min(MOST_CELLS - 1, Math.floor((x - this.origin.x) / this.side)));
  }

  private row(y: number): number {
    return Math.max(0, Math.min(MOST_CELLS - 1, Math.floor((y - this.origin.y) / this.side)));
  }
}
