// The method: measure the change, coarsen together, refine together, place.
import { pickPoints } from "../graph/arrays.ts";
import { allocate, run } from "../graph/kernel.ts";
import { changedShare, measureChange } from "./change/change.ts";
import { describeComponents } from "./change/components.ts";
import { findFriction } from "./change/friction.kernel.ts";
import { findLineages, placedLineages } from "./change/lineages.ts";
import { coarsenKeyframes } from "./coarsen/hierarchy.ts";
import { lastLevels, lastStage } from "./online/last.ts";
import { memoOf } from "./online/memo.ts";
import { place } from "./place/place.ts";
import { roomyLength, separate } from "./place/separate.ts";
import { finestLevel } from "./prepare/finest.ts";
import type { PreparedSnapshot } from "./prepare/snapshot.ts";
import { adoptStart } from "./prepare/start.ts";
import { refinerForces } from "./refine/forces/refiner.ts";
import { drawLevels } from "./refine/multilevel.ts";
import { earlierPoints, stagesOf } from "./refine/stage.ts";
import { checkpoint, type Settings } from "./settings.ts";

/** The shares of the work that are done when refinement starts and ends. */
const [REFINE_FROM, REFINE_TO] = [0.2, 0.97];

/**
 * Draws snapshots together, and returns for each x0, y0, x1, y1, ... by the nodes of its graph. With `online` there
 * are two: the first is drawn already, at its anchors, and only the second is drawn and returned.
 */
export function draw(
  inputs: readonly PreparedSnapshot[],
  ids: readonly string[],
  settings: Settings,
  online = false,
): Float64Array[] {
  const { stability, refiner } = settings;
  const drawn = online ? inputs.slice(1) : inputs;
  const edgeLength = roomyLength(drawn, settings.edgeLength);
  checkpoint(settings, "coarsen", 0);
  const memos = online ? inputs.map(memoOf) : undefined;
  const { level: given, copies, length } = finestLevel(inputs, ids, settings, memos);

  const lineages = findLineages(given);
  const change = measureChange(given, lineages, length, stability > 0, memos);
  const { pivots, release } = change;
  const level = online || adoptStart(given, pivots, edgeLength) ? given : { ...given, anchors: undefined };
  const isPlaced = placedLineages(level, lineages, online);
  const components = describeComponents(level, lineages, pivots, edgeLength, isPlaced);
  const friction = allocate(Float32Array, level.graph.order);
  const circumstances = { ...change, ...components, earlier: earlierPoints(level) };
  run(findFriction, level, circumstances, stability / (1 - stability), +online, friction);

  const coarser = coarsenKeyframes(level, change.keyframes, settings, (depth) =>
    checkpoint(settings, "coarsen", (REFINE_FROM * depth) / (depth + 1)),
  );
  const [first, ...above] = online ? lastLevels([level, ...coarser]) : [level, ...coarser];
  const whole = { level, lineages, pivots, components, friction, release };
  const finest = online ? lastStage(whole, first) : whole;

  const position = drawLevels(stagesOf(finest, above), {
    library: refiner && refinerForces(refiner),
    stability,
    effort: online ? Math.sqrt(changedShare(change, level.snapshotStarts[1])) : 1,
    onStep: (done) =>
      checkpoint(settings, "refine", Math.min(REFINE_TO, REFINE_FROM + (REFINE_TO - REFINE_FROM) * done)),
  });

  const onRound = (): void => checkpoint(settings, "place", REFINE_TO);
  onRound();
  // Start positions that are no drawing still say which way round it should be.
  place(
    { ...first, anchors: first.anchors ?? given.anchors },
    finest.lineages,
    position,
    edgeLength,
    isPlaced,
  );
  const drawnCopies = online ? [copies[1].map((v) => v - level.snapshotStarts[1])] : copies;
  if (settings.removeOverlaps) {
    const radius = new Float64Array(first.graph.order);
    drawnCopies.forEach((copy, t) => copy.forEach((v, i) => (radius[v] = drawn[t].radius![i])));
    separate(first, position, radius, onRound);
  }
  return drawnCopies.map((copy) => pickPoints(position, copy));
}
