// The dots of a frame, sorted into squares, to find those near a label or its leader line.
import type { Rect } from "../camera.ts";
import type { Spots } from "../frame.ts";

/** The side of a square, in pixels. */
const SIDE = 12;

export class DotIndex {
  private readonly spots: Spots;
  private readonly rect: Rect;
  private readonly columns: number;
  private readonly rows: number;
  /** By square: its first node, or -1. By node: the next in its square. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private largest = 0;

  /** Dots whose middles lie outside `rect` are left out. */
  constructor(spots: Spots, nodes: Int32Array, rect: Rect) {
    this.spots = spots;
    this.rect = rect;
    this.columns = Math.floor(rect.width / SIDE) + 1;
    this.rows = Math.floor(rect.height / SIDE) + 1;
    this.first = new Int32Array(this.columns * this.rows).fill(-1);
    this.next = new Int32Array(spots.length / 3);
    for (const node of nodes) {
      const column = Math.floor((spots[3 * node] - rect.left) / SIDE);
      const row = Math.floor((spots[3 * node + 1] - rect.top) / SIDE);
      if (!(column >= 0 && column < this.columns && row >= 0 && row < this.rows)) continue;
      this.next[node] = this.first[row * this.columns + column];
      this.first[row * this.columns + column] = node;
      this.largest = Math.max(this.largest, spots[3 * node + 2]);
    }
  }

  /** Whether a dot other than `own` has its rim within `gap` of a rectangle, which is given by its middle. */
  nearBox(x: number, y: number, rx: number, ry: number, gap: number, own: number): boolean {
    return this.some(x, y, rx + gap, ry + gap, own, (dx, dy, radius) => {
      const [across, down] = [Math.max(0, Math.abs(dx) - rx), Math.max(0, Math.abs(dy) - ry)];
      return across * across + down * down < (gap + radius) ** 2;
    });
  }

  /** Whether a dot other than `own` has its rim within `gap` of a line. */
  nearLine([x1, y1, x2, y2]: number[], gap: number, own: number): boolean {
    const [rx, ry] = [(x2 - x1) / 2, (y2 - y1) / 2];
    return this.some(x1 + rx, y1 + ry, Math.abs(rx) + gap, Math.abs(ry) + gap, own, (dx, dy, radius) => {
      const share = Math.max(-1, Math.min(1, (dx * rx + dy * ry) / (rx * rx + ry * ry) || 0));
      return (dx - share * rx) ** 2 + (dy - share * ry) ** 2 < (gap + radius) ** 2;
    });
  }

  /** Tests each dot that may reach into a rectangle, by its place relative to the middle of that. */
  private some(
    x: number,
    y: number,
    rx: number,
    ry: number,
    own: number,
    test: (dx: number, dy: number, radius: number) => boolean,
  ): boolean {
    const { spots, rect, columns, largest } = this;
    const firstColumn = Math.max(0, Math.floor((x - rx - largest - rect.left) / SIDE));
    const lastColumn = Math.min(columns - 1, Math.floor((x + rx + largest - rect.left) / SIDE));
    const lastRow = Math.min(this.rows - 1, Math.floor((y + ry + largest - rect.top) / SIDE));
    for (let row = Math.max(0, Math.floor((y - ry - largest - rect.top) / SIDE)); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        for (let node = this.first[row * columns + column]; node >= 0; node = this.next[node]) {
          if (node !== own && test(spots[3 * node] - x, spots[3 * node + 1] - y, spots[3 * node + 2]))
            return true;
        }
      }
    }
    return false;
  }
}
