// Walshaw's multilevel method, on all snapshots at once.
import { range } from "../../graph/arrays.ts";
import { allocate, run, withScratch } from "../../graph/kernel.ts";
import { dialOf } from "../dial.ts";
import { fitDistances, largestOrder } from "../measure.ts";
import { checkpoint } from "../progress.ts";
import type { Settings } from "../settings.ts";
import { DECISIVE_NODES, JITTER } from "../tuning.ts";
import { align } from "./align.ts";
import { refinerForces } from "./forces/refiner.ts";
import { followEarlier, startAtParents, type Refined } from "./prolong.kernel.ts";
import { refineTogether, type Refinement } from "./refine.ts";
import { untwist } from "./rims/rims.ts";
import { schedule } from "./schedule.ts";
import { blankPoints, earlierPoints, type Stage } from "./stage.ts";

/** Enough to forget the level above. */
const RANDOM_JITTER = 10;

const NOTHING: Refined = {
  position: new Float64Array(0),
  earlier: new Int32Array(0),
  turn: new Float64Array(0),
};

/** Draws the levels from the top down, and returns the positions of the finest. `effort` is as in `schedule`. */
export function drawLevels(stages: readonly Stage[], settings: Settings, effort = 1): Float64Array {
  const [finest] = stages;
  const { refiner } = settings;
  const dial = dialOf(settings.stability);
  const { coupled } = dial;
  const library = refiner && refinerForces(refiner);
  const report = (share: number): void => checkpoint(settings, "refine", share);
  const cost = ({ level }: Stage): number => Math.sqrt(level.graph.order + 1);
  const drawStage = (stage: Stage, above: Refined, jitter: number, onStep: Refinement["onStep"]): Refined => {
    const {
      level,
      components: { hop, density },
    } = stage;
    const points = {
      position: blankPoints(level),
      earlier: earlierPoints(level),
      turn: allocate(Float64Array, 2 * level.graph.order),
    };
    const noise = hop.map((length, c) => (jitter * length) / density[c]);
    withScratch(() => {
      const kept = allocate(Float32Array, level.graph.order);
      run(startAtParents, level, above.position, points.position, kept);
      untwist(level, stage.rims, points.position);
      run(followEarlier, level, stage.release, kept, noise, points, above, Number(coupled));
    });
    align(stage, points, coupled, true);
    const isFinest = stage === finest;
    const steps = schedule(stage, effort, isFinest);
    withScratch(() => refineTogether(stage, points, { library, dial, steps, isFinest, onStep }));
    return points;
  };

  const topDown = stages.toReversed();
  const work = stages.reduce((sum, stage) => sum + cost(stage), 0);
  const decisive =
    finest.level.anchors || refiner
      ? undefined
      : stages.find(({ level }) => largestOrder(level) <= DECISIVE_NODES);
  let [drawn, done] = [NOTHING, 0];
  for (const stage of topDown) {
    const above = drawn;
    drawn = drawStage(stage, above, JITTER, (share) => report((done + share * cost(stage)) / work));
    done += cost(stage);
    if (stage !== decisive) continue;
    // A fold that has come about by now would stay to the end. So this level gets a second try, from a random start.
    const second = drawStage(stage, above, RANDOM_JITTER, () => report(done / work));
    // It must win clearly, since any drawing can lose a little stress by moving more.
    if (totalStress(stage, second) < 0.8 * totalStress(stage, drawn)) drawn = second;
  }
  align(finest, drawn, coupled, false);
  return drawn.position.subarray(0, 2 * finest.level.graph.order);
}

function totalStress({ pivots }: Stage, { position }: Refined): number {
  const starts = pivots.componentStarts;
  return range(pivots.components).reduce(
    (sum, c) => sum + (starts[c + 1] - starts[c]) * fitDistances(pivots, c, position).stress,
    0,
  );
}
