import { allocate, run, withScratch } from "../../graph/kernel.ts";
import type { Drift } from "../change/drift.kernel.ts";
import type { Lineages } from "../change/lineages.ts";
import type { Level } from "../level.ts";
import { findMoves } from "./spread.kernel.ts";

/** Each component before one that is due makes as much of that one's move as it has of its drift. */
export function spreadMoves(
  level: Level,
  lineages: Lineages,
  { earned, isDue }: Drift,
  position: Float64Array,
): void {
  if (!isDue.includes(1)) return;
  const { componentStarts: starts, pins } = level;
  withScratch(() => {
    const [move, spare] = [0, 0].map(() => allocate(Float64Array, position.length));
    const moves = { move, spare, comesIn: allocate(Int32Array, level.graph.order) };
    for (let lineage = 0; lineage < lineages.count; lineage++) {
      let [due, share] = [-1, 0];
      for (const c of lineages.items
        .subarray(lineages.starts[lineage], lineages.starts[lineage + 1])
        .toReversed()) {
        if (isDue[c]) [due, share] = [c, 1];
        else if (due >= 0) share = Math.min(share, earned[c] / earned[due]);
        if (isDue[c] || share === 0) continue;
        run(findMoves, level, c, due, position, moves);
        for (let i = 2 * starts[c]; i < 2 * starts[c + 1]; i++)
          if (!pins?.count[i >> 1]) position[i] += share * move[i];
      }
    }
  });
}
