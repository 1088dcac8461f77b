// The region of a group is where its members and the edges between them lie, as far as no other group lies thicker
// there. Both are blurred, so an outline is smooth, and changes only gradually while nodes move, come and go.
import type { Point } from "../../../graph/types.ts";
import { clamp, type Rect } from "../camera.ts";
import type { Frame } from "../frame.ts";
import type { Density } from "../look/density.ts";
import type { Grouping } from "../look/grouping.ts";
import type { Scene } from "../scene.ts";
import type { Transition } from "../transition.ts";
import { areaOf, Field, SPREAD } from "./field.ts";

/** One piece of a region, in the layout's units. */
export interface Island {
  /** Closed lines, each as x, y, x, y and so on: its shore, and then its holes. */
  outlines: number[][];
  /** From 0 to 1. An island fades as it holds less of its group, so that none appears at once. */
  strength: number;
}

/** Its x and y are the middle of its members, which those in faint islands hardly sway. */
export interface Region extends Point {
  group: number;
  /** The number of its members, which is fractional while they come and go. */
  size: number;
  /** The one with most members first. */
  islands: Island[];
  /** A rect that holds them. */
  bounds: Rect;
}

/** The blur is at least this share of the spacing of nodes. */
const OF_SPACING = 0.6;
/** And at least the side of the drawing, divided by this times a root of the number of nodes: more nodes allow finer outlines. */
const [FINENESS, ROOT] = [12, 7];
/** Fewer nodes count as this many, or the regions of a small graph would be mostly margin. */
const FEW = 100;
/** The outline is where the blurred ink has this share of a lone member's. */
const LEVEL = 0.42;
/** A place on the lattice holds no more ink than this, so that a dense group gets no wider margin than a sparse one. */
const MOST_INK = 0.6;
/** Where a group's members usually have more than this many around them, a lone one counts for less. */
const CROWDED = 7;
/** An edge gives this much ink to each step of its length. */
const EDGE_INK = 0.24;
/** In steps: an edge counts fully up to the first length, and not at all from the second. */
const [SHORT_EDGE, LONG_EDGE] = [9, 14];
/** In a snapshot with more edges, the nodes alone fill a region. */
const MOST_EDGES = 3000;
/** A group must lie this many times as thick as any other, which leaves a gap between regions. */
const LEAD = 1.3;
/** Added to its own thickness, so that the faint fringe of another group does not cut a long edge of its own. */
const HEAD_START = 0.02;
/** The nodes that have no region count as one group, which others keep clear of. They are of many, so each counts for less. */
const [OTHERS, OTHERS_WEIGHT] = [-1, 0.5];
/** In square steps: smaller holes are filled. */
const LEAST_HOLE = 60;
/** An island is left out if it holds the first of these shares of its group, and has full strength from the second. */
const [FAINT, FULL] = [0.06, 0.16];
/** In steps from its middle: a region ends here, so that a far member cannot make its field huge. */
const FARTHEST = 150;
/** That middle is the median of so many members. */
const SAMPLES = 63;

/** A group's part of a frame, in steps of the lattice. */
interface Members {
  /** For each: x, y and its weight. */
  points: number[];
  /** For each: x1, y1, x2, y2 and its weight. */
  edges: number[];
}

export class Regions {
  /** How far a region reaches beyond its members, in the layout's units. */
  readonly margin: number;
  private readonly scene: Scene;
  private readonly grouping: Grouping;
  private readonly step: number;
  /** By `moved`: the regions at both ends of the latest transition, and at one moment between. */
  private known?: { transition: Transition; moments: Map<number, Region[]> };

  constructor(scene: Scene, grouping: Grouping, { spacing, area }: Density) {
    const order = scene.snapshots.reduce((most, { nodes }) => Math.max(most, nodes.length), FEW);
    const blur = Math.max(OF_SPACING * spacing, Math.sqrt(area) / (FINENESS * order ** (1 / ROOT)));
    this.scene = scene;
    this.grouping = grouping;
    this.step = blur / SPREAD;
    this.margin = 1.6 * blur;
  }

  /** Call it when nodes have been moved. */
  forget(): void {
    this.known = undefined;
  }

  /** The largest first. They do not depend on the camera. */
  in(frame: Frame): Region[] {
    const { transition, phase } = frame;
    if (this.known?.transition !== transition) this.known = { transition, moments: new Map() };
    const { moments } = this.known;
    if (!moments.has(phase.moved)) {
      for (const moved of moments.keys()) if (moved % 1 !== 0) moments.delete(moved);
      moments.set(phase.moved, outline(this.gather(frame), this.step));
    }
    return moments.get(phase.moved)!;
  }

  /** During a transition a node belongs to its old group and to its new one, each in part. */
  private gather({ transition, phase, camera, spots }: Frame): Map<number, Members> {
    const { scene, grouping } = this;
    const unit = 1 / (camera.scale * this.step);
    const all = new Map<number, Members>();
    [transition.from, transition.to].forEach((t, side) => {
      const weight = side ? phase.moved : 1 - phase.moved;
      if (weight === 0) return;
      const { graph } = scene.snapshots[t];
      const united = transition.united[side];
      const x = (i: number): number => (spots[3 * united[i]] - camera.x) * unit;
      const y = (i: number): number => (spots[3 * united[i] + 1] - camera.y) * unit;
      const groups = united.map((_, i) => {
        const g = grouping.group(t, i);
        return grouping.colors.has(g) ? g : OTHERS;
      });
      groups.forEach((g, i) => {
        if (!transition.shown[united[i]]) return;
        const members = all.get(g) ?? all.set(g, { points: [], edges: [] }).get(g)!;
        members.points.push(x(i), y(i), g === OTHERS ? OTHERS_WEIGHT * weight : weight);
      });
      for (let e = 0; e < graph.size && graph.size <= MOST_EDGES; e++) {
        const [u, v] = [graph.ends[2 * e], graph.ends[2 * e + 1]];
        if (groups[u] === groups[v] && groups[u] !== OTHERS)
          all.get(groups[u])?.edges.push(x(u), y(u), x(v), y(v), weight);
      }
    });
    return all;
  }
}

function fieldAround(points: number[]): Field {
  const count = points.length / 3;
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (let k = axis; k < points.length; k += 3) {
      least = Math.min(least, points[k]);
      most = Math.max(most, points[k]);
    }
    if (most - least <= FARTHEST) return [least, most];
    const sample = new Float64Array(SAMPLES).map(
      (_, k) => points[3 * Math.floor((k * count) / SAMPLES) + axis],
    );
    const middle = sample.sort()[SAMPLES >> 1];
    return [Math.max(least, middle - FARTHEST), Math.min(most, middle + FARTHEST)];
  });
  return new Field(left, top, right, bottom);
}

interface Measured {
  group: number;
  size: number;
  /** Its values say how thick the members lie. */
  field: Field;
  /** Laid out alike: the members before the blur, and the blurred ink of them and their edges. */
  weights: Float32Array;
  ink: Float32Array;
}

function measure(group: number, { points, edges }: Members): Measured {
  const field = fieldAround(points);
  let size = 0;
  for (let k = 0; k < points.length; k += 3) {
    field.add(points[k], points[k + 1], points[k + 2]);
    size += points[k + 2];
  }
  const [weights, thickness] = [field.values.slice(), field.blurred()];
  const usual = weights.reduce((sum, value, at) => sum + value * thickness[at], 0) / size;
  for (let k = 0; k < edges.length; k += 5) {
    const [x, y, dx, dy] = [edges[k], edges[k + 1], edges[k + 2] - edges[k], edges[k + 3] - edges[k + 1]];
    const length = Math.sqrt(dx * dx + dy * dy);
    const weight = edges[k + 4] * clamp((LONG_EDGE - length) / (LONG_EDGE - SHORT_EDGE), 0, 1);
    const count = weight > 0 ? Math.ceil(length) : 0;
    for (let s = 0.5; s < count; s++)
      field.add(x + (dx * s) / count, y + (dy * s) / count, (weight * EDGE_INK * length) / count);
  }
  const worth = Math.min(1, CROWDED / usual);
  field.values = field.values.map((value) => Math.min(MOST_INK, worth * value));
  const ink = field.blurred();
  field.values = thickness;
  return { group, size, field, weights, ink };
}

/** Positive where a group has ink enough, and lies thicker than all others. */
function levelsOf({ field, ink }: Measured, all: Measured[]): Float32Array {
  const rival = new Float32Array(ink.length);
  for (const other of all) if (other.field !== field) field.raise(rival, other.field);
  return rival.map((most, at) => Math.min(ink[at] - LEVEL, field.values[at] + HEAD_START - LEAD * most));
}

function outline(all: Map<number, Members>, step: number): Region[] {
  const measured = Array.from(all, ([group, members]) => measure(group, members));
  const drawn = measured.filter(({ group }) => group !== OTHERS);
  const levels = drawn.map((one) => levelsOf(one, measured));
  const regions = drawn.flatMap(({ group, size, field, weights }, k): Region[] => {
    field.values = levels[k];
    const patches = field.islands(weights).filter(({ weight }) => weight > FAINT * size);
    if (patches.length === 0) return [];
    const islands = patches
      .sort((a, b) => b.weight - a.weight)
      .map(({ outlines, weight }) => ({
        outlines: outlines
          .filter((line, i) => i === 0 || -areaOf(line) > LEAST_HOLE)
          .map((line) => line.map((value) => value * step)),
        strength: Math.min(1, (weight / size - FAINT) / (FULL - FAINT)),
      }));
    const sways = patches.map(({ weight }, i) => weight * islands[i].strength);
    const middle = (axis: "x" | "y"): number =>
      (step * patches.reduce((sum, patch, i) => sum + sways[i] * patch[axis], 0)) /
      sways.reduce((a, b) => a + b);
    const [left, top, width, height] = [field.left, field.top, field.columns, field.rows].map(
      (side) => side * step,
    );
    return [{ group, size, islands, bounds: { left, top, width, height }, x: middle("x"), y: middle("y") }];
  });
  return regions.sort((a, b) => b.size - a.size || a.group - b.group);
}
