import type { Transition } from "./transition.ts";

/**
 * The share of triples of neighbours that change their circular order, as a mean over the nodes that keep
 * the same three or more neighbours. A part that is turned gives 0, one that is mirrored 1, and one that is
 * reshuffled about a half. The triples are the consecutive ones in the order of the ids.
 */
export function flips(transitions: readonly Transition[]): number | null {
  let [total, count] = [0, 0];
  for (const { before, after, next, untouched } of transitions) {
    const { offsets, neighbours } = before.graph;
    for (const u of untouched) {
      const triples = offsets[u + 1] - offsets[u] - 2;
      if (triples < 1) continue;
      let flipped = 0;
      for (let slot = offsets[u]; slot < offsets[u] + triples; slot++) {
        const [a, b, c] = [neighbours[slot], neighbours[slot + 1], neighbours[slot + 2]];
        if (winding(before.xy, u, a, b, c) * winding(after.xy, next[u], next[a], next[b], next[c]) < 0)
          flipped++;
      }
      total += flipped / triples;
      count++;
    }
  }
  return count ? total / count : null;
}

/** 1 or -1 by which way a, b, c go round the centre: two of the three turns between them go that way. */
function winding(xy: Float64Array, centre: number, a: number, b: number, c: number): number {
  const [x, y] = [xy[2 * centre], xy[2 * centre + 1]];
  const turn = (u: number, v: number): number =>
    Math.sign((xy[2 * u] - x) * (xy[2 * v + 1] - y) - (xy[2 * u + 1] - y) * (xy[2 * v] - x));
  return Math.sign(turn(a, b) + turn(b, c) + turn(c, a));
}
