import { norm } from "../../graph/math.ts";
import { createRandom } from "../../graph/random.ts";
import type { Point } from "../../graph/types.ts";
import type { Raster } from "./footprint.ts";

const TILE_BITS = 5;
const TILE = 1 << TILE_BITS;
/** The fractional part of the golden ratio. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** An unbounded raster of the room that is taken, stored in tiles. */
export class Grid {
  /** By period, the tiles by their key. */
  private readonly periods: Map<number, Int32Array>[] = [];
  private last: { key: number; period: number; tile?: Int32Array } = { key: -1, period: -1, tile: undefined };
  /** The cell of the last collision. The next attempt most often collides there too. */
  private suspect = 0;
  /** By shape and neighbourhood: the turn at which the last search ended. */
  private readonly searched = new Map<string, number>();

  /** A search skips up to this share of its way so far at each try: at random, or all would try the same few places. */
  private readonly haste: number;
  private readonly random = createRandom(0);

  /** The more `pieces` there are to place, the less closely each is fitted, so that time grows in step with them. */
  constructor(pieces: number) {
    this.haste = Math.min(0.2, pieces / 200_000) + 0.002;
  }

  add({ left, top, width, height, firstPeriod, cells }: Raster, dx: number, dy: number): void {
    for (let i = 0, period = firstPeriod; i < cells.length; period++) {
      for (let y = top + dy; y < top + dy + height; y++) {
        for (let x = left + dx; x < left + dx + width; x++, i++) {
          if (cells[i] === 0) continue;
          let tile = this.tileAt(x, y, period);
          if (!tile)
            this.periods[period].set(this.last.key, (tile = this.last.tile = new Int32Array(TILE * TILE)));
          tile[within(x, y)] |= cells[i];
        }
      }
    }
  }

  collides({ left, top, width, height, firstPeriod, cells }: Raster, dx: number, dy: number): boolean {
    for (
      let k = 0, i = this.suspect % cells.length;
      k < cells.length;
      k++, i = i + 1 === cells.length ? 0 : i + 1
    ) {
      if (cells[i] === 0) continue;
      const row = Math.floor(i / width);
      const layer = Math.floor(row / height);
      const x = left + dx + i - row * width;
      const y = top + dy + row - layer * height;
      if (((this.tileAt(x, y, firstPeriod + layer)?.[within(x, y)] ?? 0) & cells[i]) === 0) continue;
      this.suspect = i;
      return true;
    }
    return false;
  }

  /**
   * The first free shift on a sunflower spiral around `wish`, which is tried ever more thinly. Room only fills up, so
   * a long search goes on where that of a like shape from nearby ended.
   */
  nearestRoom(raster: Raster, wish: Point): Point {
    const { left, top, width, height, firstPeriod, cells } = raster;
    const bits = cells.reduce((all, bit) => all | bit);
    const kind = [
      (left + wish.x) >> TILE_BITS,
      (top + wish.y) >> TILE_BITS,
      width,
      height,
      firstPeriod,
      cells.length,
      bits,
    ].join();
    const ended = this.searched.get(kind) ?? 0;
    const first = ended > TILE * TILE ? ended : 0;
    for (let turn = first; ; turn += 1 + Math.floor((turn - first) * this.haste * this.random())) {
      // A point that goes round a diamond stands for the angle, since sines differ between engines.
      const quarter = 4 * ((turn * GOLDEN) % 1);
      const across = Math.abs(quarter - 2) - 1;
      const down = (quarter < 2 ? 1 : -1) * (1 - Math.abs(across));
      const scale = Math.sqrt(turn / Math.PI) / norm(across, down);
      const x = wish.x + Math.round(scale * across);
      const y = wish.y + Math.round(scale * down);
      if (this.collides(raster, x, y)) continue;
      this.searched.set(kind, turn);
      return { x, y };
    }
  }

  private tileAt(x: number, y: number, period: number): Int32Array | undefined {
    // Tiles 2^15 apart share a key. That can only make a free place seem taken.
    const key = (((y >> TILE_BITS) & 0x7fff) << 15) | ((x >> TILE_BITS) & 0x7fff);
    const { last } = this;
    if (key !== last.key || period !== last.period) {
      last.key = key;
      last.period = period;
      last.tile = (this.periods[period] ??= new Map()).get(key);
    }
    return last.tile;
  }
}

function within(x: number, y: number): number {
  return ((y & (TILE - 1)) << TILE_BITS) | (x & (TILE - 1));
}
