// The room that a lineage takes, in space and time: a raster whose cells hold one bit for each snapshot.
// A period is 32 snapshots, and the raster has a layer for each period in which the lineage lives.
import { eachComponent, type Lineages } from "../change/lineages.ts";
import type { Level } from "../level.ts";

export interface Raster {
  /** The cell at the top left, on the grid that all rasters share. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly firstPeriod: number;
  /** By layer, row and column. */
  readonly cells: Int32Array;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function boundingBox(level: Level, lineages: Lineages, lineage: number, position: Float64Array): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  eachComponent(level, lineages, lineage, (from, to) => {
    for (let v = from; v < to; v++) {
      box.left = Math.min(box.left, position[2 * v]);
      box.right = Math.max(box.right, position[2 * v]);
      box.top = Math.min(box.top, position[2 * v + 1]);
      box.bottom = Math.max(box.bottom, position[2 * v + 1]);
    }
  });
  return box;
}

/** The cells that a lineage's nodes and edges cover. `box` holds them all. */
export function footprint(
  level: Level,
  lineages: Lineages,
  lineage: number,
  position: Float64Array,
  box: Box,
  cell: number,
  snapshotOf: Int32Array,
): Raster {
  const left = Math.floor(box.left / cell);
  const top = Math.floor(box.top / cell);
  const width = Math.floor(box.right / cell) - left + 1;
  const height = Math.floor(box.bottom / cell) - top + 1;
  const periodOf = (i: number): number => snapshotOf[level.componentStarts[lineages.items[i]]] >> 5;
  const firstPeriod = periodOf(lineages.starts[lineage]);
  const layers = periodOf(lineages.starts[lineage + 1] - 1) - firstPeriod + 1;
  const raster = { left, top, width, height, firstPeriod, cells: new Int32Array(layers * width * height) };
  eachComponent(level, lineages, lineage, (from, to) =>
    ink(raster, cell, level, position, from, to, snapshotOf[from]),
  );
  return raster;
}

/** Marks for one snapshot the cells that the nodes from `from` up to `to` and their edges cover. */
export function ink(
  raster: Raster,
  cell: number,
  { graph }: Level,
  position: Float64Array,
  from: number,
  to: number,
  snapshot: number,
): void {
  const { left, top, width, height, cells } = raster;
  const layer = ((snapshot >> 5) - raster.firstPeriod) * width * height;
  const bit = 1 << (snapshot & 31);
  for (let v = from; v < to; v++) {
    cells[
      layer +
        (Math.floor(position[2 * v + 1] / cell) - top) * width +
        Math.floor(position[2 * v] / cell) -
        left
    ] |= bit;
  }
  for (let i = graph.offsets[from]; i < graph.offsets[to]; i += 2) {
    const u = graph.ends[i];
    const v = graph.ends[i + 1];
    const x = position[2 * u] / cell - left;
    const y = position[2 * u + 1] / cell - top;
    const dx = (position[2 * v] - position[2 * u]) / cell;
    const dy = (position[2 * v + 1] - position[2 * u + 1]) / cell;
    // Every other cell is enough, since the margin around a footprint is wider.
    const pieces = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / 2);
    for (let k = 1; k < pieces; k++) {
      cells[layer + ((y + (dy * k) / pieces) | 0) * width + ((x + (dx * k) / pieces) | 0)] |= bit;
    }
  }
}

/** Also marks what lies between marked cells of a row, and then of a column. */
export function filled(raster: Raster): Raster {
  const { width, height } = raster;
  const cells = raster.cells.slice();
  const seen = new Int32Array(Math.max(width, height));
  const fillLine = (start: number, stride: number, count: number): void => {
    for (let i = 0, bits = 0; i < count; i++) seen[i] = bits |= cells[start + i * stride];
    for (let i = count - 1, bits = 0; i >= 0; i--)
      cells[start + i * stride] = seen[i] & (bits |= cells[start + i * stride]);
  };
  for (let layer = 0; layer < cells.length; layer += width * height) {
    for (let y = 0; y < height; y++) fillLine(layer + y * width, 1, width);
    for (let x = 0; x < width; x++) fillLine(layer + x, width, height);
  }
  return { ...raster, cells };
}

/** Also marks the cells within `margin` of a marked one. */
export function widened(raster: Raster, margin: number): Raster {
  const width = raster.width + 2 * margin;
  const height = raster.height + 2 * margin;
  const rows = raster.cells.length / raster.width;
  const cells = new Int32Array((rows / raster.height) * width * height);
  for (let dy = -margin; dy <= margin; dy++) {
    const reach = Math.floor(Math.sqrt(margin * (margin + 1) - dy * dy));
    for (let y = 0; y < rows; y++) {
      const row = y + margin * (2 * Math.floor(y / raster.height) + 1) + dy;
      for (let x = 0; x < raster.width; x++) {
        const bits = raster.cells[y * raster.width + x];
        if (bits === 0) continue;
        const at = row * width + x + margin;
        for (let i = at - reach; i <= at + reach; i++) cells[i] |= bits;
      }
    }
  }
  return { ...raster, left: raster.left - margin, top: raster.top - margin, width, height, cells };
}
