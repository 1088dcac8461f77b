import { gather, range } from "../../graph/arrays.ts";
import { allocate, copyOf, run } from "../../graph/kernel.ts";
import type { Change } from "../change/change.ts";
import { describeComponents, pickComponents, type Components } from "../change/components.ts";
import type { Finer, Pivots } from "../change/distances.kernel.ts";
import { findFriction } from "../change/friction.kernel.ts";
import { lineagesOn, type Lineages } from "../change/lineages.ts";
import { coarsenPivots } from "../change/pivots.ts";
import { dialOf } from "../dial.ts";
import type { Level } from "../level.ts";
import { largestOrder } from "../measure.ts";
import type { Settings } from "../settings.ts";
import { LARGE } from "../tuning.ts";
import { sumByParent } from "./prolong.kernel.ts";
import { findRims, rimsAbove } from "./rims/rims.ts";

/** A level, with what the finest level's distances and changes mean for it. */
export interface Stage {
  readonly level: Level;
  readonly lineages: Lineages;
  readonly pivots: Pivots;
  readonly components: Components;
  /** By node: the sum over its members of their friction, and of their release. */
  readonly friction: Float32Array;
  readonly release: Float32Array;
  /** As rims/rims.ts lists them. */
  readonly rims: Int32Array;
}

/** Its rims are found last, since only what gets a hierarchy needs them. */
export interface FinestStage extends Omit<Stage, "rims">, Pick<Change, "touched" | "visits"> {
  /** What the level's anchors are. */
  readonly anchoredTo: "starts" | "earlier places";
}

/** Lineages that are `isPlaced` are drawn at their final scale. */
export function finestStage(
  level: Level,
  lineages: Lineages,
  change: Change,
  isPlaced: readonly boolean[],
  { stability, edgeLength }: Settings,
  anchoredTo: FinestStage["anchoredTo"],
): FinestStage {
  const { pivots, release, touched, visits } = change;
  const components = describeComponents(level, lineages, change, edgeLength, isPlaced);
  const friction = allocate(Float32Array, level.graph.order);
  const circumstances = { ...change, ...components, earlier: earlierPoints(level) };
  const { firmness } = dialOf(stability);
  run(findFriction, level, circumstances, firmness, Number(anchoredTo === "earlier places"), friction);
  return { level, lineages, pivots, components, friction, release, touched, visits, anchoredTo };
}

/** The stage of each level, from that of the finest. */
export function stagesOf(finest: FinestStage, coarser: readonly Level[]): Stage[] {
  const stages: Stage[] = [{ ...finest, rims: findRims(finest.level, finest.pivots) }];
  const {
    pivots,
    level: { size },
  } = finest;
  const finer = { pivots, size, component: range(pivots.components), holder: copyOf(range(size.length)) };
  for (const level of coarser) stages.push(stageAbove(stages[stages.length - 1], level, finer));
  return stages;
}

/** `finest` comes leading to the nodes and components of `fine`, and is left leading to those of `level`. */
function stageAbove(fine: Stage, level: Level, finest: Finer & { component: Int32Array }): Stage {
  const { componentStarts: starts, parent, size } = fine.level;
  const below = range(starts.length - 1).filter((c) => parent[starts[c]] >= 0);
  finest.component = gather(finest.component, below);
  // Only what was large needs the finest level.
  if (largestOrder(fine.level) > LARGE) gather(parent, finest.holder, finest.holder);
  const friction = allocate(Float32Array, level.graph.order);
  const release = allocate(Float32Array, level.graph.order);
  run(sumByParent, parent, parent.length, fine.friction, friction);
  run(sumByParent, parent, parent.length, fine.release, release);
  const components = pickComponents(fine.components, below);
  below.forEach((f, c) => {
    const shrinkage = (level.componentStarts[c + 1] - level.componentStarts[c]) / (starts[f + 1] - starts[f]);
    components.density[c] = Math.max(1, components.density[c] * Math.sqrt(shrinkage));
  });
  return {
    level,
    lineages: lineagesOn(
      level,
      below.map((c) => fine.lineages.ofComponent[c]),
      fine.lineages.size,
    ),
    pivots: coarsenPivots(level, { pivots: fine.pivots, component: below, size, holder: parent }, finest),
    components,
    friction,
    release,
    rims: rimsAbove(fine.rims, parent),
  };
}

/** By node: the index among a system's points of its earlier copy, or else of its anchor, or -1. */
export function earlierPoints({ previous, anchors }: Level): Int32Array {
  if (!anchors) return previous;
  const earlier = copyOf(previous);
  for (let v = 0; v < earlier.length; v++)
    if (earlier[v] < 0 && anchors.count[v] > 0) earlier[v] = earlier.length + v;
  return earlier;
}

/** Room for the points of a level, followed by its anchors. */
export function blankPoints({ graph: { order }, anchors }: Level): Float64Array {
  const points = allocate(Float64Array, (anchors ? 4 : 2) * order);
  if (anchors) points.set(anchors.points, 2 * order);
  return points;
}
