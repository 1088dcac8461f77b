import { range } from "../../graph/arrays.ts";
import { withoutLarge } from "../change/pivots.ts";
import { withResident } from "../kernel/kernel.ts";
import type { Level } from "../level.ts";
import { largestOrder, meanEdgeLength } from "../measure.ts";
import { LARGE, RIGIDITY } from "../tuning.ts";
import type { LibraryForces } from "./forces/refiner.ts";
import type { Stress } from "./forces/stress.kernel.ts";
import { LEAF, type Tree } from "./forces/tree.kernel.ts";
import type { Refined } from "./prolong.kernel.ts";
import { schedule } from "./schedule.ts";
import type { Stage } from "./stage.ts";
import type { System } from "./system.kernel.ts";

/** A pinned node is as good as infinitely stiff. */
const PINNED_STIFFNESS = 1e18;

export interface Refinement {
  /** A library's forces, in place of the springs and charges. */
  readonly library?: LibraryForces;
  readonly stability: number;
  /** The share of the usual steps that are needed; below 1 when an earlier drawing has little to catch up on. */
  readonly effort: number;
  /** Gets the share of the steps that are done. */
  readonly onStep: (done: number) => void;
}

/** Refines all snapshots of a level together. */
export function refineTogether(
  stage: Stage,
  start: Refined,
  refinement: Refinement,
  isFinest: boolean,
): Refined {
  const { library, stability } = refinement;
  const { level } = stage;
  const { order } = level.graph;
  const { earlier } = start;
  const steps = schedule(stage, refinement.effort, isFinest);
  const data = {
    system: createSystem(stage, start.position),
    tree: createTree(level),
    stress: createStress(stage),
    tracks: { earlier, friction: stage.friction, follow: new Float32Array(order) },
    shape: {
      earlier,
      previousEdge: level.previousEdge,
      rigidity: new Float32Array(order),
      turn: new Float64Array(2 * order),
    },
    release: stage.release,
    lineageOf: stage.lineages.of,
  };
  return withResident(data, ({ system, tree, stress, tracks, shape, release, lineageOf }, loops) => {
    if (level.heights) holdPins(level, system);
    loops.weighStress(system, stress);
    const hasShapes =
      loops.couple(system, tracks, shape, release, lineageOf, (RIGIDITY * stability) / (1 - stability)) > 0;
    const hasTracks = stability > 0 && level.overlaps.weight.length > 0;
    const addLibrary = steps.length > 0 ? library?.(level, steps.length) : undefined;

    for (const [index, { alpha, rigidity, momentum }] of steps.entries()) {
      system.force.fill(0);
      system.stiffness.fill(0);
      if (addLibrary) addLibrary(system, index);
      else loops.addSpringElectrical(system, tree);
      // A library has the last word on the look.
      if (!library || !isFinest) loops.addStress(system, stress);
      if (hasShapes) loops.addShapeForces(system, shape, rigidity);
      // What holds a node at its height must not count against its friction or its step.
      for (let v = 0; level.heights && v < order; v++) system.force[2 * v + 1] = 0;
      loops.move(system, alpha, library ? 0 : momentum);
      const held = level.anchors ? loops.holdToAnchors(system, tracks) : 0;
      holdPins(level, system);
      if (hasTracks) loops.solveTracks(system, tracks);
      refinement.onStep((index + 1) / steps.length);
      if (held === order) break;
    }
    if (hasTracks) loops.snapTracks(system, tracks);
    holdPins(level, system);
    if (hasShapes && !isFinest) loops.fitTurns(system, shape);
    return { position: system.position.slice(), earlier, turn: shape.turn.slice() };
  });
}

function createSystem({ level, components: { hop, density } }: Stage, position: Float64Array): System {
  const { graph, componentStarts: starts, weight, size } = level;
  return {
    graph,
    components: hop.length,
    componentStarts: starts,
    weight,
    size,
    position,
    last: position.subarray(0, 2 * graph.order),
    force: new Float64Array(2 * graph.order),
    stiffness: new Float64Array(graph.order),
    hop,
    density,
    length: hop.map((fallback, c) => meanEdgeLength(level, position, c) || fallback),
  };
}

function createTree(level: Level): Tree {
  const slots = largestOrder(level);
  // The slots, the cells after them, and the rest of the last leaf.
  const room = slots + 2 * Math.ceil(slots / LEAF) + LEAF;
  return {
    nodeAt: range(level.graph.order),
    budget: new Float64Array(level.componentStarts.length),
    sources: new Float32Array(4 * room),
    box: new Float32Array(4 * room),
    extent: new Int32Array(3 * room),
    list: new Int32Array(room),
    forces: new Float32Array(2 * room),
  };
}

function createStress({ level, pivots, components }: Stage): Stress {
  const room = 2 * Math.min(LARGE, largestOrder(level));
  return {
    pivots: withoutLarge(pivots),
    strength: new Float64Array(pivots.components),
    softening: components.region,
    stiffness: new Float32Array(level.graph.order),
    points: new Float32Array(room),
    forces: new Float32Array(room),
  };
}

function holdPins({ pins, heights }: Level, { position, stiffness }: System): void {
  for (let v = 0; heights && v < heights.length; v++) position[2 * v + 1] = heights[v];
  for (let v = 0; pins && v < stiffness.length; v++) {
    if (pins.count[v] === 0) continue;
    stiffness[v] = PINNED_STIFFNESS;
    position[2 * v] = pins.points[2 * v];
    position[2 * v + 1] = pins.points[2 * v + 1];
  }
}
