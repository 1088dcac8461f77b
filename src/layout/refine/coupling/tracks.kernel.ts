// The coupling of places. Each copy of a node has a target y and a stiffness h, and its track is put where
//
//     Σ h/2 · |x − y|²  +  Σ friction · |x − x before|
//
// is least. The penalty is on distance, not its square, so it acts like static friction: a node stays
// exactly still until its forces outweigh it.
import type { int } from "../../../graph/kernel.ts";
import { FRICTION_SMOOTHING } from "../../tuning.ts";
import type { System } from "../system.kernel.ts";

export interface Tracks {
  /** By node: the index among the system's points of its earlier copy, or else of its anchor, or -1. */
  readonly earlier: Int32Array;
  /** By node: the force that it takes to move it away from that point. */
  readonly friction: Float32Array;
  /** By node: scratch space. */
  readonly follow: Float32Array;
}

/**
 * Moves the nodes from their targets to the best tracks, by one round of reweighted least squares: each penalty becomes
 * a spring of stiffness friction / distance, at the distances before the step, and each track is a tridiagonal system.
 * Distances count as a little more than they are, or a still node could never start to move.
 */
export function solveTracks(system: System, tracks: Tracks): void {
  const { order } = system.graph;
  const { position, last, stiffness } = system;
  const { follow } = tracks;
  // Forward, each copy takes in the pull of all before it. `follow` is how far its earlier copy will follow it.
  for (let c = 0; c < system.components; c++) {
    const least = FRICTION_SMOOTHING * system.length[c];
    for (let v = system.componentStarts[c], end = system.componentStarts[c + 1]; v < end; v++) {
      const u = tracks.earlier[v];
      if (u < 0 || u >= order) continue;
      const dx = last[2 * v] - last[2 * u];
      const dy = last[2 * v + 1] - last[2 * u + 1];
      const friction = tracks.friction[v];
      follow[v] = friction / (friction + stiffness[u] * Math.sqrt(dx * dx + dy * dy + least * least));
      const pull = follow[v] * stiffness[u];
      stiffness[v] += pull;
      const share = pull / stiffness[v];
      position[2 * v] += share * (position[2 * u] - position[2 * v]);
      position[2 * v + 1] += share * (position[2 * u + 1] - position[2 * v + 1]);
    }
  }
  for (let v = order - 1; v >= 0; v--) {
    const u = tracks.earlier[v];
    if (u < 0 || u >= order) continue;
    position[2 * u] += follow[v] * (position[2 * v] - position[2 * u]);
    position[2 * u + 1] += follow[v] * (position[2 * v + 1] - position[2 * u + 1]);
  }
}

/** The same penalty toward anchors, which cannot move, has a closed form. Returns how many nodes it holds there, or are resting. */
export function holdToAnchors(system: System, tracks: Tracks): int {
  let held = 0;
  for (let c = 0; c < system.components; c++) {
    const from = system.componentStarts[c];
    const to = system.componentStarts[c + 1];
    held += system.isResting[c] ? to - from : holdNodes(system, tracks, from, to);
  }
  return held;
}

function holdNodes(system: System, tracks: Tracks, from: int, to: int): int {
  const { order } = system.graph;
  const { position } = system;
  let held = 0;
  for (let v = from; v < to; v++) {
    const u = tracks.earlier[v];
    if (u < order) continue;
    const dx = position[2 * v] - position[2 * u];
    const dy = position[2 * v + 1] - position[2 * u + 1];
    const pull = system.stiffness[v] * Math.sqrt(dx * dx + dy * dy);
    const share: number = pull > tracks.friction[v] ? 1 - tracks.friction[v] / pull : 0;
    position[2 * v] = position[2 * u] + share * dx;
    position[2 * v + 1] = position[2 * u + 1] + share * dy;
    if (share === 0) held++;
  }
  return held;
}

/** Removes what the smoothing leaves: copies that are nearly at the last place of rest are put there. */
export function snapTracks(system: System, tracks: Tracks): void {
  const position = system.position;
  for (let c = 0; c < system.components; c++) {
    const near = 5 * FRICTION_SMOOTHING * system.length[c];
    for (let v = system.componentStarts[c], end = system.componentStarts[c + 1]; v < end; v++) {
      const u = tracks.earlier[v];
      if (u < 0 || tracks.friction[v] === 0) continue;
      const dx = position[2 * v] - position[2 * u];
      const dy = position[2 * v + 1] - position[2 * u + 1];
      if (dx * dx + dy * dy > near * near) continue;
      position[2 * v] = position[2 * u];
      position[2 * v + 1] = position[2 * u + 1];
    }
  }
}
