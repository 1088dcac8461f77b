// The part of the layout that each still panel shows. All are on one scale, but each is only as large as it must be.
import { clamp, type Rect } from "../camera.ts";
import type { Figure } from "../figure.ts";
import { around, boundsOfNodes } from "../rects.ts";
import { Strays } from "./strays.ts";

export interface View {
  /** In the layout's units. */
  bounds: Rect;
  /** How many nodes are drawn nearer than the layout has them. */
  moved: number;
}

const AXES = [
  ["left", "width"],
  ["top", "height"],
] as const;

/** A snapshot is unusual, and gets a larger panel, if it is this many times as large as three quarters of them are. */
const UNUSUAL = 1.4;
/** But no panel is more than this many times as large as a usual one. */
const LARGEST = 3;
/** Views are enlarged by up to this factor to take in strays, and to keep a node in the same place in every panel. */
const SLACK = 1.12;

export const median = (lengths: number[]): number =>
  lengths.toSorted((a, b) => a - b)[(lengths.length - 1) >> 1];

/** The greatest of these lengths that is not unusual. */
export function usualLength(lengths: number[]): number {
  const sorted = lengths.toSorted((a, b) => a - b);
  const most = UNUSUAL * sorted[Math.floor(0.75 * (sorted.length - 1))];
  const usual = sorted.findLast((length) => length <= most)!;
  return Math.max(usual, sorted.at(-1)! / LARGEST);
}

/** The length that any view can have at no cost: panels are all of the usual width, but rows are as tall as they must be. */
function free(rects: Rect[], side: "width" | "height"): number {
  return (side === "width" ? usualLength : median)(rects.map((rect) => rect[side]));
}

/**
 * The views of these snapshots, whose strays are moved into them. With `shared`, all are the same. So they are for a
 * diagram, and where what was removed stays on show.
 */
export function chooseViews(figure: Figure, snapshots: number[], shared = false): View[] {
  const { scene, diagrams, marks, density } = figure;
  const drawn = [...new Set(snapshots)].filter((t) => scene.snapshots[t].nodes.length > 0);
  if (scene.flow || diagrams.boxed || marks.includes("removed") || drawn.length === 0)
    return snapshots.map(() => ({ bounds: figure.bounds, moved: 0 }));
  const boundsOf = (t: number): Rect => boundsOfNodes(scene.snapshots[t].xy, scene.snapshots[t].nodes.keys());
  const strays = drawn.map((t) => new Strays(scene, t));
  const cores = strays.map(({ core }) => core);
  const [allCores, all] = [cores.reduce(around), drawn.map(boundsOf).reduce(around)];
  const usual = AXES.map(([, side]) => free(cores, side));

  const moved = drawn.map((t, k) => {
    const [core, whole] = shared ? [allCores, all] : [cores[k], boundsOf(t)];
    const room = { ...whole };
    AXES.forEach(([start, side], axis) => {
      room[side] = Math.min(whole[side], SLACK * Math.max(core[side], usual[axis]));
      // The room to spare goes to each end in proportion to how far the strays lie out there.
      const before = (core[start] - whole[start]) / (whole[side] - core[side] || 1);
      if (room[side] < whole[side])
        room[start] = core[start] - clamp(before, 0, 1) * (room[side] - core[side]);
    });
    return strays[k].gather(room, Math.max(density.edgeLength / 2, 1.5 * density.spacing));
  });

  const views = drawn.map(boundsOf);
  const common = { ...views.reduce(around) };
  for (const [start, side] of AXES) {
    if (!shared && common[side] > SLACK * free(views, side)) continue;
    for (const view of views) [view[start], view[side]] = [common[start], common[side]];
  }
  const least = views.reduce((a, b) => (a.width <= b.width ? a : b));
  return snapshots.map((t) => ({
    bounds: views[drawn.indexOf(t)] ?? least,
    moved: moved[drawn.indexOf(t)] ?? 0,
  }));
}
