// Greedy label placement: the most important node first, on the first of four sides that is free.
import type { Camera } from "../camera.ts";
import type { Spots } from "../frame.ts";
import { shorten, textWidth } from "../../text.ts";

/** Where a label's middle is, from its node's. */
export interface Label {
  text: string;
  dx: number;
  dy: number;
}

export interface LabelRequest {
  spots: Spots;
  /** The nodes on show, the most important first. */
  nodes: Int32Array;
  /** Labels point away from this x, where the drawing is thinner. */
  middle: number;
  /** Directions, as from `crossedSides`, in which a label would hide its own node's edges. */
  crossed?: Uint8Array;
  /** The pixels that the drawing takes up. Default: all of the camera's rect. */
  area?: number;
  name(node: number): string;
  size: number;
  /** How many of the first labels may lie over nodes. Hubs are in the thick of a drawing, and matter most. */
  privileged: number;
}

/** The side of a cell of the occupancy grid, in pixels. */
const CELL = 3;
/** Pixels of the drawing for each label. With fewer, text hides the graph's shape. */
const AREA_PER_LABEL = 5200;
/** A graph of up to this many nodes gets every label that fits. */
const FEW = 40;
const LONGEST = 150;
const [NODE, LABEL] = [1, 2];

/** A bit for each side of a node: right, left, below and above. A label above is wide, so that side is too. */
function sideOf(dx: number, dy: number): number {
  if (Math.abs(dy) < 0.6 * Math.abs(dx)) return dx > 0 ? 1 : 2;
  return dy > 0 ? 4 : 8;
}

/** By node: the sides on which it has edges. Each list of edges is as in `Transition`. */
export function crossedSides(spots: Spots, lists: number[][]): Uint8Array {
  const crossed = new Uint8Array(spots.length / 3);
  for (const edges of lists) {
    for (let e = 0; e < edges.length; e += 3) {
      const u = edges[e];
      const v = edges[e + 1];
      const dx = spots[3 * v] - spots[3 * u];
      const dy = spots[3 * v + 1] - spots[3 * u + 1];
      crossed[u] |= sideOf(dx, dy);
      crossed[v] |= sideOf(-dx, -dy);
    }
  }
  return crossed;
}

export function placeLabels(camera: Camera, request: LabelRequest): Map<number, Label> {
  const { spots, nodes, size } = request;
  const { rect } = camera;
  // The grid moves with the camera, so that panning does not make labels flicker.
  const left = rect.left - CELL + ((camera.x - rect.left) % CELL);
  const top = rect.top - CELL + ((camera.y - rect.top) % CELL);
  const columns = Math.ceil(rect.width / CELL) + 3;
  const rows = Math.ceil(rect.height / CELL) + 3;
  const grid = new Uint8Array(columns * rows);
  /** Adds `flag` to the cells under a rect, and returns the flags that they had. */
  const touch = (x: number, y: number, halfWidth: number, halfHeight: number, flag: number): number => {
    let found = 0;
    const firstColumn = Math.max(0, Math.floor((x - halfWidth - left) / CELL));
    const lastColumn = Math.min(columns - 1, Math.floor((x + halfWidth - left) / CELL));
    const lastRow = Math.min(rows - 1, Math.floor((y + halfHeight - top) / CELL));
    for (let row = Math.max(0, Math.floor((y - halfHeight - top) / CELL)); row <= lastRow; row++) {
      for (let cell = row * columns + firstColumn; cell <= row * columns + lastColumn; cell++) {
        found |= grid[cell];
        grid[cell] |= flag;
      }
    }
    return found;
  };
  const inside = (x: number, y: number, halfWidth: number, halfHeight: number): boolean =>
    Math.abs(x - rect.left - rect.width / 2) + halfWidth <= rect.width / 2 &&
    Math.abs(y - rect.top - rect.height / 2) + halfHeight <= rect.height / 2;
  for (const node of nodes) {
    const reach = Math.max(0, 0.8 * spots[3 * node + 2] - 1);
    touch(spots[3 * node], spots[3 * node + 1], reach, reach, NODE);
  }

  const labels = new Map<number, Label>();
  const most = Math.max(
    nodes.length <= FEW ? FEW : 6,
    Math.min(rect.width * rect.height, request.area ?? Infinity) / AREA_PER_LABEL,
  );
  let tries = 0;
  for (const node of nodes) {
    const [x, y, radius] = spots.subarray(3 * node, 3 * node + 3);
    if (!inside(x, y, 0, 0)) continue;
    if (labels.size >= most || ++tries > 3 * most) break;
    const text = shorten(request.name(node), size, Math.min(LONGEST, 0.45 * rect.width));
    if (text === "") continue;
    const halfWidth = textWidth(text, size) / 2;
    const halfHeight = 0.42 * size;
    const across = (radius + 3.5 + halfWidth) * (x < request.middle ? -1 : 1);
    const down = radius + 3.5 + halfHeight;
    const sides = [
      { dx: across, dy: 0 },
      { dx: -across, dy: 0 },
      { dx: 0, dy: -down },
      { dx: 0, dy: down },
    ].filter(({ dx, dy }) => inside(x + dx, y + dy, halfWidth, halfHeight));
    const hidesEdge = ({ dx, dy }: (typeof sides)[0]): number =>
      Math.sign((request.crossed?.[node] ?? 0) & sideOf(dx, dy));
    sides.sort((a, b) => hidesEdge(a) - hidesEdge(b));
    const under = sides.map(({ dx, dy }) => touch(x + dx, y + dy, halfWidth, halfHeight, 0));
    const side = sides[under.indexOf(0)] ?? (tries <= request.privileged && sides[under.indexOf(NODE)]);
    if (!side) continue;
    touch(x + side.dx, y + side.dy, halfWidth + 3, halfHeight + 1.5, LABEL);
    // No later label may hide the node that this one names.
    touch(x, y, radius, radius, LABEL);
    labels.set(node, { text, ...side });
  }
  return labels;
}
