// Numbers on a part of the square lattice, and the outlines of where they are positive.

/** The standard deviation of the blur, in steps of the lattice. */
export const SPREAD = 1.3;
const REACH = 4;
/** A Gaussian whose peak is 1, so that one blurred point has the height of its weight. */
const KERNEL = Float32Array.from({ length: 2 * REACH + 1 }, (_, k) =>
  Math.exp(-((k - REACH) ** 2) / (2 * SPREAD ** 2)),
);
/** Around all points, so that the rim of a field stays 0 and every outline closes. */
const PADDING = REACH + 2;

/** An island, with its weight and the centre of that. */
export interface Patch {
  /** Closed lines, each as x, y, x, y and so on: its shore, and then its holes, which run the other way round. */
  outlines: number[][];
  weight: number;
  x: number;
  y: number;
}

export class Field {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  values: Float32Array;

  /** With room for points from (left, top) to (right, bottom). */
  constructor(left: number, top: number, right: number, bottom: number) {
    this.left = Math.floor(left) - PADDING;
    this.top = Math.floor(top) - PADDING;
    this.columns = Math.ceil(right) + PADDING - this.left + 1;
    this.rows = Math.ceil(bottom) + PADDING - this.top + 1;
    this.values = new Float32Array(this.columns * this.rows);
  }

  /** Shares a weight among the four nearest places. A point for which there is no room is left out. */
  add(x: number, y: number, weight: number): void {
    const { values, columns } = this;
    const column = Math.floor(x) - this.left;
    const row = Math.floor(y) - this.top;
    if (!(column >= PADDING && column < columns - PADDING && row >= PADDING && row < this.rows - PADDING))
      return;
    const dx = x - Math.floor(x);
    const dy = y - Math.floor(y);
    const at = row * columns + column;
    values[at] += weight * (1 - dx) * (1 - dy);
    values[at + 1] += weight * dx * (1 - dy);
    values[at + columns] += weight * (1 - dx) * dy;
    values[at + columns + 1] += weight * dx * dy;
  }

  /** The values blurred, along the rows and then down the columns. */
  blurred(): Float32Array {
    return [1, this.columns].reduce((values, stride) => {
      const spread = new Float32Array(values.length);
      for (let at = 0; at < values.length; at++) {
        if (values[at] === 0) continue;
        for (let k = -REACH; k <= REACH; k++) spread[at + k * stride] += values[at] * KERNEL[k + REACH];
      }
      return spread;
    }, this.values);
  }

  /** Raises each of `into`, which is laid out as this field is, to the other's value there. */
  raise(into: Float32Array, other: Field): void {
    const [left, top] = [Math.max(this.left, other.left), Math.max(this.top, other.top)];
    const width = Math.min(this.left + this.columns, other.left + other.columns) - left;
    const bottom = Math.min(this.top + this.rows, other.top + other.rows);
    const { values } = other;
    for (let y = top; y < bottom; y++) {
      const here = (y - this.top) * this.columns + left - this.left;
      const there = (y - other.top) * other.columns + left - other.left;
      for (let x = 0; x < width; x++)
        if (values[there + x] > into[here + x]) into[here + x] = values[there + x];
    }
  }

  /** By place: the number of the island of positive values that it is in, from 1, or else 0. Corners connect. */
  private numberIslands(): Int32Array {
    const { values, columns } = this;
    const numbers = new Int32Array(values.length);
    const around = [-columns - 1, -columns, 1 - columns, -1, 1, columns - 1, columns, columns + 1];
    let count = 0;
    for (let first = 0; first < values.length; first++) {
      if (values[first] <= 0 || numbers[first]) continue;
      numbers[first] = ++count;
      for (const stack = [first]; stack.length > 0;) {
        const at = stack.pop()!;
        for (const step of around) {
          if (values[at + step] <= 0 || numbers[at + step]) continue;
          numbers[at + step] = count;
          stack.push(at + step);
        }
      }
    }
    return numbers;
  }

  /** The islands of positive values. `weights` are laid out as the values are. */
  islands(weights: Float32Array): Patch[] {
    const { columns, left, top } = this;
    const numbers = this.numberIslands();
    const patches: Patch[] = [];
    numbers.forEach((number, at) => {
      if (number === 0) return;
      const patch = (patches[number - 1] ??= { outlines: [], weight: 0, x: 0, y: 0 });
      const weight = weights[at] + 1e-9;
      patch.weight += weight;
      patch.x += (weight / patch.weight) * (left + (at % columns) - patch.x);
      patch.y += (weight / patch.weight) * (top + Math.floor(at / columns) - patch.y);
    });
    // An island's top is reached before any of its holes.
    for (const [at, line] of this.outlines()) patches[numbers[at] - 1].outlines.push(line);
    return patches;
  }

  /** The closed lines between positive values and the rest, by marching squares, each with a positive place beside it. */
  private outlines(): [number, number[]][] {
    const { values, columns, left, top } = this;
    // The side from place p to its right neighbour is 2p, and that to its lower one 2p + 1.
    const next = new Map<number, number>();
    const inside = [false, false, false, false];
    for (let at = 0; at + columns + 1 < values.length; at++) {
      inside[0] = values[at] > 0;
      inside[1] = values[at + 1] > 0;
      inside[2] = values[at + columns + 1] > 0;
      inside[3] = values[at + columns] > 0;
      if (inside[0] === inside[1] && inside[1] === inside[2] && inside[2] === inside[3]) continue;
      const sides = [2 * at, 2 * at + 3, 2 * (at + columns), 2 * at + 1];
      for (let k = 0; k < 4; k++) {
        if (!inside[k] || inside[(k + 1) % 4]) continue;
        let last = k + 1;
        while (!inside[(last + 1) % 4]) last++;
        next.set(sides[k], sides[last % 4]);
      }
    }
    const lines: [number, number[]][] = [];
    for (const first of next.keys()) {
      const line: number[] = [];
      for (let side: number | undefined = first; side !== undefined;) {
        const following: number | undefined = next.get(side);
        if (next.delete(side)) {
          const [at, down] = [side >> 1, side & 1];
          const share = values[at] / (values[at] - values[at + (down ? columns : 1)]);
          line.push(
            left + (at % columns) + share * (1 - down),
            top + Math.floor(at / columns) + share * down,
          );
        }
        side = following;
      }
      const at = first >> 1;
      lines.push([values[at] > 0 ? at : at + (first & 1 ? columns : 1), line]);
    }
    return lines;
  }
}

/** By the shoelace formula: positive for an island's outline, and negative for a hole's. */
export function areaOf(line: number[]): number {
  let twice = 0;
  for (let i = 0, j = line.length - 2; i < line.length; j = i, i += 2)
    twice += line[j] * line[i + 1] - line[i] * line[j + 1];
  return twice / 2;
}

/** Whether a point lies within outlines, and not in a hole. */
export function encloses(lines: number[][], x: number, y: number): boolean {
  let within = false;
  for (const line of lines) {
    for (let i = 0, j = line.length - 2; i < line.length; j = i, i += 2) {
      if (line[i + 1] > y === line[j + 1] > y) continue;
      if (x < line[i] + ((y - line[i + 1]) * (line[j] - line[i])) / (line[j + 1] - line[i + 1]))
        within = !within;
    }
  }
  return within;
}
