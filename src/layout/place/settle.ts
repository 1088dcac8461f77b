// The last steps, in which all components share one frame. Friction now holds on the tracks that pass between them, and
// they make room for each other.
import { degree } from "../../graph/graph.ts";
import { allocate, copyOf } from "../../graph/kernel.ts";
import { lineagesOn } from "../change/lineages.ts";
import { dialOf } from "../dial.ts";
import { fitDistances } from "../measure.ts";
import { checkpoint } from "../progress.ts";
import { refinerForces } from "../refine/forces/refiner.ts";
import { refineTogether } from "../refine/refine.ts";
import { settling } from "../refine/schedule.ts";
import { blankPoints, earlierPoints, type FinestStage } from "../refine/stage.ts";
import type { Settings } from "../settings.ts";
import { CLEARANCE, GUEST_NODES, HOST_RATIO } from "../tuning.ts";

/** By lineage, `scales` has the factor by which it has grown since it was refined. */
export function settle(
  stage: FinestStage,
  position: Float64Array,
  scales: Float64Array,
  settings: Settings,
): void {
  const { level, lineages, components, visits } = stage;
  const { componentStarts: starts } = level;
  const { stability, refiner, edgeLength } = settings;
  const dial = dialOf(stability);
  // A library draws at a scale of its own, which has to be measured.
  const hop = components.hop.map((before, c) =>
    refiner
      ? fitDistances(stage.pivots, c, position).hop || before
      : before * scales[lineages.ofComponent[c]],
  );
  const [friction, release] = [copyOf(stage.friction), copyOf(stage.release)];
  for (let c = 0; c < hop.length; c++) {
    for (let v = starts[c]; v < starts[c + 1]; v++) {
      friction[v] *= hop[c] / components.hop[c];
      if (visits[v]) release[v] = 0;
    }
  }
  const together = {
    ...stage,
    lineages: lineagesOn(level, new Int32Array(starts.length - 1), Int32Array.of(friction.length)),
    components: { ...components, hop },
    friction,
    release,
  };
  const points = {
    position: blankPoints(level),
    earlier: earlierPoints(level),
    turn: allocate(Float64Array, position.length),
  };
  points.position.set(position);
  const isResting = Uint8Array.from(lineages.ofComponent, (_, c) =>
    Number(starts[c + 1] - starts[c] > HOST_RATIO * dial.guestNodes),
  );
  // In a component of a guest's size, a node costs about twice what a lone one does.
  const cost = (order: number): number =>
    order * (1 + Math.min(order, HOST_RATIO * GUEST_NODES) / GUEST_NODES);
  const work = isResting.reduce((sum, rests, c) => sum + (rests ? 0 : cost(starts[c + 1] - starts[c])), 0);
  refineTogether(together, points, {
    library: refiner && refinerForces(refiner),
    dial,
    steps: settling(work, dial.firmness > 1),
    // With a library, this adds stress: nothing else would keep friction from stretching a small component.
    isFinest: !refiner,
    onStep: () => checkpoint(settings, "place"),
    sharing: { reach: CLEARANCE * edgeLength, isResting, tolerance: toleranceOf(stage) },
  });
  position.set(points.position.subarray(0, position.length));
}

const [LONE, UNDISTURBED] = [1, 2];

/** Lone nodes have no neighbours to be taken for. Nodes that are as they were when they were drawn have been given room already. */
function toleranceOf({ level: { graph, anchors }, touched }: FinestStage): Uint8Array {
  return touched.map(
    (isTouched, v) =>
      (degree(graph, v) === 0 ? LONE : 0) | (anchors?.count[v] && !isTouched ? UNDISTURBED : 0),
  );
}
