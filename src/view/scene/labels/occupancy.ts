// Which pixels of a frame are taken, in small cells.
import type { Camera, Rect } from "../camera.ts";

/** What can take a cell. A leader line's flag is also that of the dot which a label names. */
export const [EDGE, NODE, LABEL, LEADER] = [1, 2, 4, 8];

/** The side of a cell, in pixels. */
const CELL = 3;

/** Its methods take a rectangle by its centre and half its width and height. */
export class Occupancy {
  readonly rect: Rect;
  private readonly left: number;
  private readonly top: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor({ rect, x, y }: Camera) {
    this.rect = rect;
    // The cells move with the camera, so that panning does not make labels flicker.
    this.left = rect.left - CELL + ((x - rect.left) % CELL);
    this.top = rect.top - CELL + ((y - rect.top) % CELL);
    this.columns = Math.ceil(rect.width / CELL) + 3;
    this.rows = Math.ceil(rect.height / CELL) + 3;
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /** Adds `flag` to the cells under a rectangle, and returns the flags that they had. */
  touch(x: number, y: number, rx: number, ry: number, flag = 0): number {
    const { left, top, columns, cells } = this;
    let found = 0;
    const firstColumn = Math.max(0, Math.floor((x - rx - left) / CELL));
    const lastColumn = Math.min(columns - 1, Math.floor((x + rx - left) / CELL));
    const lastRow = Math.min(this.rows - 1, Math.floor((y + ry - top) / CELL));
    for (let row = Math.max(0, Math.floor((y - ry - top) / CELL)); row <= lastRow; row++) {
      for (let cell = row * columns + firstColumn; cell <= row * columns + lastColumn; cell++) {
        found |= cells[cell];
        cells[cell] |= flag;
      }
    }
    return found;
  }

  /** The same for the cells along a line. */
  trace([x1, y1, x2, y2]: number[], flag = 0): number {
    const steps = Math.ceil((2 * Math.hypot(x2 - x1, y2 - y1)) / CELL) || 1;
    let found = 0;
    for (let k = 0; k <= steps; k++)
      found |= this.touch(x1 + ((x2 - x1) * k) / steps, y1 + ((y2 - y1) * k) / steps, 0, 0, flag);
    return found;
  }

  inside(x: number, y: number, rx = 0, ry = 0): boolean {
    const { left, top, width, height } = this.rect;
    return (
      Math.abs(x - left - width / 2) + rx <= width / 2 && Math.abs(y - top - height / 2) + ry <= height / 2
    );
  }
}
