// Start positions for a level, from the drawing of the level above and from the snapshots before.
import type { int } from "../../graph/kernel.ts";
import type { LevelArrays } from "../level.kernel.ts";
import { CALM_RELEASE } from "../tuning.ts";

/** A level's points. The fields are as in `System`, `Tracks` and `Shape`. */
export interface Refined {
  readonly position: Float64Array;
  readonly earlier: Int32Array;
  readonly turn: Float64Array;
}

/**
 * Starts each node that has a parent there, leaning toward its neighbours' parents so that a pair opens the right way round.
 * By node, `kept` gets the share of its edges that it had before.
 */
export function startAtParents(
  level: LevelArrays,
  above: Float64Array,
  position: Float64Array,
  kept: Float32Array,
): void {
  for (let v = 0; v < level.graph.order; v++)
    if (level.parent[v] >= 0) kept[v] = startAtParent(level, above, position, v);
}

/**
 * Completes the start of `fine`. Unless `coupled` is 0, two things come before a node's own start:
 *
 * - Where the step is calm, a node starts at its earlier copy.
 * - Otherwise it starts there too, but shifted and turned as its parent has been. That takes a parent that
 *   goes on from the earlier copy's, which is what simultaneous matching provides.
 *
 * By component, `shake` is how far an original node starts from there at random.
 */
export function followEarlier(
  level: LevelArrays,
  release: Float32Array,
  keptEdges: Float32Array,
  shake: Float64Array,
  fine: Refined,
  above: Refined,
  coupled: int,
): void {
  const { order, offsets } = level.graph;
  const { parent, size, key } = level;
  const { position, earlier } = fine;
  let isCalm = false;
  for (let v = 0, c = -1; v < order; v++) {
    if (v === level.componentStarts[c + 1]) isCalm = meanRelease(level, release, ++c) < CALM_RELEASE;
    const p = parent[v];
    const u = earlier[v];
    const kept = p < 0 ? startAmongNeighbours(level, fine, v) : keptEdges[v];
    const jitter: number = offsets[v] < offsets[v + 1] ? shake[c] * Math.sqrt(size[v]) : 0;
    position[2 * v] += jitter * noise(key[v]);
    position[2 * v + 1] += jitter * noise(key[v] << 16);
    if (u < 0 || (!coupled && p >= 0)) continue;

    const loose = release[v] / size[v];
    // A node that is let go and has new neighbours has no shape to keep. A little of its own start parts twins.
    const share = (jitter > 0 ? 0.999 : 1) * (1 - loose * (1 - kept));
    const q = p < 0 ? -1 : above.earlier[p];
    // In a follower's few steps, a node that has left all its neighbours could not catch up with the new ones.
    if (p < 0) approach(position, v, position[2 * u], position[2 * u + 1], kept > 0 ? share : 0);
    else if (q >= 0 && (u >= order || parent[u] === q)) {
      const dx = position[2 * u] - above.position[2 * q];
      const dy = position[2 * u + 1] - above.position[2 * q + 1];
      const cos = above.turn[2 * p];
      const sin = above.turn[2 * p + 1];
      approach(
        position,
        v,
        above.position[2 * p] + cos * dx - sin * dy,
        above.position[2 * p + 1] + sin * dx + cos * dy,
        share,
      );
    }
    // Anchors are the centres of a node's own members, so there even a held node can trust its parent's shift.
    if (isCalm && p >= 0 && u < order) approach(position, v, position[2 * u], position[2 * u + 1], 1 - loose);
  }
}

function meanRelease(level: LevelArrays, release: Float32Array, c: int): number {
  let sum: number = 0;
  let members: number = 0;
  for (let v = level.componentStarts[c]; v < level.componentStarts[c + 1]; v++) {
    sum += release[v];
    members += level.size[v];
  }
  return sum / members;
}

/** Returns the share of the node's edges that it had before. */
function startAtParent(level: LevelArrays, above: Float64Array, position: Float64Array, v: int): number {
  const { offsets, neighbours, edgeAt } = level.graph;
  const { parent, previousEdge } = level;
  const p = parent[v];
  let x: number = 0;
  let y: number = 0;
  let total: number = 0;
  let kept: number = 0;
  for (let slot = offsets[v]; slot < offsets[v + 1]; slot++) {
    const weight = level.weight[edgeAt[slot]];
    const q = parent[neighbours[slot]];
    x += weight * above[2 * q];
    y += weight * above[2 * q + 1];
    total += weight;
    if (previousEdge[edgeAt[slot]] >= 0) kept += weight;
  }
  position[2 * v] = (above[2 * p] + x / total) / 2;
  position[2 * v + 1] = (above[2 * p + 1] + y / total) / 2;
  return kept / total;
}

/** For a node with no parent: at the centre of where its neighbours were. Returns as `startAtParent` does. */
function startAmongNeighbours(level: LevelArrays, fine: Refined, v: int): number {
  const { offsets, neighbours, edgeAt } = level.graph;
  const { previousEdge } = level;
  const { position, earlier } = fine;
  const degree: number = offsets[v + 1] - offsets[v];
  let known: number = 0;
  let kept: number = 0;
  for (let slot = offsets[v]; slot < offsets[v + 1]; slot++) {
    const w = neighbours[slot];
    const u = w < v ? w : earlier[w];
    if (u >= 0) approach(position, v, position[2 * u], position[2 * u + 1], 1 / ++known);
    if (previousEdge[edgeAt[slot]] >= 0) kept++;
  }
  return degree > 0 ? kept / degree : 1;
}

function approach(position: Float64Array, v: int, x: number, y: number, share: number): void {
  position[2 * v] = x + (1 - share) * (position[2 * v] - x);
  position[2 * v + 1] = y + (1 - share) * (position[2 * v + 1] - y);
}

/** From −1 to 1, by the high bits of a key. */
function noise(key: int): number {
  const value: number = key;
  return value / 2147483648;
}

/** Adds each of `count` values to the entry of its parent, if it has one. */
export function sumByParent(parent: Int32Array, count: int, values: Float32Array, sums: Float32Array): void {
  for (let v = 0; v < count; v++) if (parent[v] >= 0) sums[parent[v]] += values[v];
}
