import { range } from "../../graph/arrays.ts";
import { allocate, copyOf, run, runSplit } from "../../graph/kernel.ts";
import { withoutLarge } from "../change/pivots.ts";
import { withResident } from "../kernel/resident.ts";
import type { Dial } from "../dial.ts";
import { unset, type Level } from "../level.ts";
import { largestOrder } from "../measure.ts";
import { couple } from "./coupling/couple.kernel.ts";
import { addShapeForces, fitTurns } from "./coupling/shape.kernel.ts";
import { holdToAnchors, snapTracks, solveTracks } from "./coupling/tracks.kernel.ts";
import { createClusters } from "./forces/clusters.ts";
import { addContacts, fillCells, type Contacts } from "./forces/contact.kernel.ts";
import { setForces } from "./forces/forces.kernel.ts";
import type { LibraryForces } from "./forces/refiner.ts";
import { addStress, weighStress, type Stress } from "./forces/stress.kernel.ts";
import { LEAF, type Tree } from "./forces/tree.kernel.ts";
import type { Refined } from "./prolong.kernel.ts";
import type { Step } from "./schedule.ts";
import type { Stage } from "./stage.ts";
import { IMMOVABLE, measureLengths, move, type System } from "./system.kernel.ts";

type Refinable = Omit<Stage, "rims">;

/** For components that share a frame. The last two fields are as in `System` and `Contacts`. */
interface Sharing {
  /** The distance that they keep. */
  readonly reach: number;
  readonly isResting: Uint8Array;
  readonly tolerance: Uint8Array;
}

export interface Refinement {
  /** A library's forces, in place of the springs and charges. */
  readonly library?: LibraryForces;
  readonly dial: Dial;
  readonly steps: readonly Step[];
  readonly isFinest: boolean;
  readonly sharing?: Sharing;
  /** Gets the share of the steps that are done. */
  readonly onStep: (done: number) => void;
}

/** Refines all snapshots of a level together, from the positions in `points` and into them. */
export function refineTogether(stage: Refinable, points: Refined, refinement: Refinement): void {
  const { library, dial, steps, isFinest, sharing } = refinement;
  const { level } = stage;
  const { order } = level.graph;
  const { earlier, position, turn } = points;
  const data = {
    system: createSystem(stage, position, sharing?.isResting),
    contacts: createContacts(level, sharing),
    clusters: createClusters(level),
    sorting: { nodeAt: range(order), budget: allocate(Float64Array, level.componentStarts.length) },
    tree: createTree(level),
    stress: createStress(stage),
    tracks: { earlier, friction: copyOf(stage.friction), follow: allocate(Float32Array, order) },
    shape: {
      earlier,
      previousEdge: level.previousEdge,
      rigidity: allocate(Float32Array, order),
      turn,
    },
    release: stage.release,
    lineageOf: stage.lineages.of,
  };
  withResident(
    data,
    (
      { system, contacts, clusters, sorting, tree, stress, tracks, shape, release, lineageOf },
      { bind, bindSplit },
    ) => {
      const { components } = system;
      runSplit(measureLengths, components, system);
      runSplit(weighStress, components, system, stress);
      const hasShapes =
        run(
          couple,
          system,
          tracks,
          shape,
          release,
          lineageOf,
          stage.components.rigidity.map((factor) => factor * dial.rigidity),
        ) > 0;
      const hasTracks = dial.coupled && level.overlaps.weight.length > 0;
      const setLibrary = level.graph.size > 0 ? library?.(level, steps.length) : undefined;
      const snapshots = level.snapshotStarts.length - 1;
      const reach = sharing?.reach ?? 0;
      if (sharing) runSplit(fillCells, snapshots, system, contacts, reach, 1);
      const restingHeads = contacts.heads.slice();
      const loops = {
        fillCells: bindSplit(fillCells, snapshots, system, contacts, reach, 0),
        addContacts: bindSplit(addContacts, snapshots, system, contacts, reach),
        setForces: bindSplit(setForces, components, system, clusters, sorting, stress, tree),
        addStress: bindSplit(addStress, components, system, stress, tree),
        addShapeForces: bindSplit(addShapeForces, components, system, shape),
        move: bindSplit(move, components, system),
        holdToAnchors: bind(holdToAnchors, system, tracks),
        solveTracks: bind(solveTracks, system, tracks),
      };

      for (let index = 0, held = 0; index < steps.length && held < order; index++) {
        const { alpha, rigidity, momentum } = steps[index];
        if (setLibrary) setLibrary(system, index);
        else loops.setForces();
        // A library has the last word on the look.
        if (library && !isFinest) loops.addStress();
        if (hasShapes) loops.addShapeForces(rigidity);
        if (sharing) {
          contacts.heads.set(restingHeads);
          loops.fillCells();
          loops.addContacts();
        }
        loops.move(alpha, library ? 0 : momentum);
        if (level.anchors) held = loops.holdToAnchors();
        holdPins(level, system);
        if (hasTracks) loops.solveTracks();
        refinement.onStep((index + 1) / steps.length);
      }
      if (hasTracks) run(snapTracks, system, tracks);
      holdPins(level, system);
      if (hasShapes && !isFinest) run(fitTurns, system, shape);
      position.set(system.position);
      turn.set(shape.turn);
    },
  );
}

function createSystem(
  { level, components: { hop, density } }: Refinable,
  position: Float64Array,
  isResting?: Uint8Array,
): System {
  const { graph, componentStarts: starts, weight, size } = level;
  return {
    graph,
    components: hop.length,
    componentStarts: starts,
    weight,
    size,
    position,
    last: copyOf(position.subarray(0, 2 * graph.order)),
    force: allocate(Float64Array, 2 * graph.order),
    stiffness: allocate(Float64Array, graph.order),
    hop,
    density,
    length: copyOf(hop),
    isResting: isResting ?? allocate(Uint8Array, hop.length),
  };
}

function createContacts({ snapshotStarts: starts, componentStarts }: Level, sharing?: Sharing): Contacts {
  const count = sharing ? starts.length : 1;
  const [firstComponents, cellStarts] = [allocate(Int32Array, count), allocate(Int32Array, count)];
  for (let t = 1, c = 0; t < count; t++) {
    while (componentStarts[c] < starts[t]) c++;
    firstComponents[t] = c;
    const side = 2 + Math.floor(Math.sqrt(starts[t] - starts[t - 1]));
    cellStarts[t] = cellStarts[t - 1] + side * side;
  }
  return {
    firstComponents,
    cellStarts,
    heads: unset(cellStarts[count - 1]),
    links: unset(starts[count - 1]),
    tolerance: sharing?.tolerance ?? allocate(Uint8Array, 0),
  };
}

function createTree(level: Level): Tree {
  const slots = largestOrder(level);
  // The slots, the cells after them, and the rest of the last leaf.
  const room = slots + 2 * Math.ceil(slots / LEAF) + LEAF;
  return {
    sources: allocate(Float32Array, 4 * room),
    box: allocate(Float32Array, 4 * room),
    extent: allocate(Int32Array, 3 * room),
    list: allocate(Int32Array, room),
    forces: allocate(Float32Array, 2 * room),
  };
}

function createStress({ level, pivots, components }: Refinable): Stress {
  return {
    pivots: withoutLarge(pivots),
    strength: allocate(Float64Array, pivots.components),
    softening: components.region,
    stiffness: allocate(Float32Array, level.graph.order),
  };
}

function holdPins({ pins }: Level, { position, stiffness }: System): void {
  for (let v = 0; pins && v < stiffness.length; v++) {
    if (pins.count[v] === 0) continue;
    stiffness[v] = IMMOVABLE;
    position[2 * v] = pins.points[2 * v];
    position[2 * v + 1] = pins.points[2 * v + 1];
  }
}
