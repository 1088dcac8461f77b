// Walshaw's multilevel method, on all snapshots at once.
import { kernel } from "../kernel/kernel.ts";
import { align } from "./align.ts";
import type { Refined } from "./prolong.kernel.ts";
import { refineTogether, type Refinement } from "./refine.ts";
import { blankPoints, earlierPoints, type Stage } from "./stage.ts";

/** Draws the levels from the top down, and returns the positions of the finest. */
export function drawLevels(stages: readonly Stage[], refinement: Refinement): Float64Array {
  const coupled = refinement.stability > 0;
  const cost = ({ level }: Stage): number => Math.sqrt(level.graph.order + 1);
  const work = stages.reduce((sum, stage) => sum + cost(stage), 0);
  let above: Refined = {
    position: new Float64Array(0),
    earlier: new Int32Array(0),
    turn: new Float64Array(0),
  };
  let done = 0;
  for (const stage of stages.toReversed()) {
    const {
      level,
      components: { hop, density },
    } = stage;
    const start = { position: blankPoints(level), earlier: earlierPoints(level), turn: new Float64Array(0) };
    const spacing = hop.map((length, c) => length / density[c]);
    kernel.prolong(level, stage.release, spacing, start, above, Number(coupled));
    align(stage, start, coupled, true);
    const onStep = (share: number): void => refinement.onStep((done + share * cost(stage)) / work);
    above = refineTogether(stage, start, { ...refinement, onStep }, stage === stages[0]);
    done += cost(stage);
  }
  align(stages[0], above, coupled, false);
  return above.position.subarray(0, 2 * stages[0].level.graph.order);
}
