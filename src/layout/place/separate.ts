// Overlap removal that keeps a sequence stable: copies of a node that rest in one place are pushed as one.
import { pickPoints } from "../../graph/arrays.ts";
import { norm } from "../../graph/math.ts";
import { mix, unit } from "../../graph/random.ts";
import type { Level } from "../level.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import { checkpoint } from "../progress.ts";
import type { Settings } from "../settings.ts";

/** Nodes overlap if nearer than this times the sum of their radii, which leaves room for rounding. */
const CLEARANCE = 1.02;
/** They are pushed to this times that sum. Less settles slowly; more leaves gaps. */
const PUSH = 1.15;
/** When this many rounds of pushing leave overlaps, there is too little room, and the drawing grows. */
const ROUNDS = 30;
const GROWTH = 1.1;

/** Each snapshot's points by the nodes of its graph, with overlaps removed if the settings ask for that. */
export function separatedPoints(
  level: Level,
  position: Float64Array,
  inputs: readonly PreparedSnapshot[],
  copies: readonly Int32Array[],
  settings: Settings,
): Float64Array[] {
  if (settings.removeOverlaps) {
    const radius = new Float64Array(level.graph.order);
    copies.forEach((copy, t) => copy.forEach((v, i) => (radius[v] = inputs[t].radius![i])));
    separate(level, position, radius, () => checkpoint(settings, "place"));
  }
  return copies.map((copy) => pickPoints(position, copy));
}

/** Moves nodes until no two of a snapshot overlap, unless both are pinned. */
function separate(level: Level, position: Float64Array, radius: Float64Array, onRound: () => void): void {
  const { previous, pins, key, snapshotStarts: starts } = level;
  const order = radius.length;
  // Each copy's position is kept at the first copy of its rest.
  const rest = new Int32Array(order);
  for (let v = 0; v < order; v++) {
    const u = previous[v];
    const still =
      u >= 0 && position[2 * u] === position[2 * v] && position[2 * u + 1] === position[2 * v + 1];
    rest[v] = still && pins?.count[u] === pins?.count[v] ? rest[u] : v;
  }
  const mobility = (v: number): number => (pins?.count[v] ? 0 : 1);

  const push = (a: number, b: number): boolean => {
    const [u, v] = [rest[a], rest[b]];
    const reach = radius[a] + radius[b];
    let dx = position[2 * v] - position[2 * u];
    let dy = position[2 * v + 1] - position[2 * u + 1];
    const distance = Math.sqrt(dx * dx + dy * dy);
    if (distance >= CLEARANCE * reach || mobility(u) + mobility(v) === 0) return false;
    if (distance === 0) [dx, dy] = [unit(mix(key[u], key[v])) - 0.5, 0.5];
    const step = (PUSH * reach - distance) / (mobility(u) + mobility(v)) / norm(dx, dy);
    dx *= step;
    dy *= step;
    position[2 * u] -= mobility(u) * dx;
    position[2 * u + 1] -= mobility(u) * dy;
    position[2 * v] += mobility(v) * dx;
    position[2 * v + 1] += mobility(v) * dy;
    return true;
  };

  for (let round = 1, pushed = true; pushed; round++) {
    onRound();
    pushed = false;
    for (let t = 0; t + 1 < starts.length; t++) {
      eachNearPair(
        starts[t],
        starts[t + 1],
        rest,
        position,
        radius,
        (a, b) => (pushed = push(a, b) || pushed),
      );
    }
    if (pushed && round % ROUNDS === 0) grow(position, rest, mobility);
  }
  for (let i = 0; i < position.length; i++) position[i] = position[2 * rest[i >> 1] + (i & 1)];
}

function grow(position: Float64Array, rest: Int32Array, mobility: (v: number) => number): void {
  for (const axis of [0, 1]) {
    const centre = rest.reduce((sum, v) => sum + position[2 * v + axis], 0) / rest.length;
    for (let v = 0; v < rest.length; v++) {
      if (mobility(v) > 0) position[2 * v + axis] = centre + GROWTH * (position[2 * v + axis] - centre);
    }
  }
}

/** Visits every pair that may overlap, once: each node looks on a grid for the nodes that are no larger. */
function eachNearPair(
  from: number,
  to: number,
  rest: Int32Array,
  position: Float64Array,
  radius: Float64Array,
  visit: (a: number, b: number) => void,
): void {
  const cell = 2.5 * Math.sqrt(radius.subarray(from, to).reduce((sum, r) => sum + r * r, 0) / (to - from));
  if (!(cell > 0)) return;
  const mask = -1 >>> Math.clz32(2 * (to - from));
  const head = new Int32Array(mask + 1).fill(-1);
  const below = new Int32Array(to - from);
  const cellOf = (v: number, axis: number, offset: number): number =>
    Math.floor((position[2 * rest[v] + axis] + offset) / cell);
  for (let v = from; v < to; v++) {
    const bucket = mix(cellOf(v, 0, 0), cellOf(v, 1, 0)) & mask;
    below[v - from] = head[bucket];
    head[bucket] = v;
  }
  for (let a = from; a < to; a++) {
    const reach = 2 * CLEARANCE * radius[a];
    const [left, top] = [cellOf(a, 0, -reach), cellOf(a, 1, -reach)];
    const [width, height] = [cellOf(a, 0, reach) - left, cellOf(a, 1, reach) - top];
    for (let x = 0; x <= width; x++) {
      for (let y = 0; y <= height; y++) {
        for (let b = head[mix(left + x, top + y) & mask]; b >= 0; b = below[b - from]) {
          if (radius[b] < radius[a] || (radius[b] === radius[a] && b < a)) visit(a, b);
        }
      }
    }
  }
}

/** Edges are made at least twice as long as a typical node is wide, so that little overlap is left to remove. */
export function roomyLength(inputs: readonly PreparedSnapshot[], edgeLength: number): number {
  let [sum, count] = [0, 0];
  for (const { radius = [], boxes } of inputs)
    for (const value of boxes ?? radius) [sum, count] = [sum + (boxes ? value : 2 * value), count + 1];
  return Math.max(edgeLength, count && (2 * sum) / count);
}
