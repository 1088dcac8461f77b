// The view that follows the drawing through time, so that each snapshot fills its frame.
import { correspondence } from "../../../graph/sequence.ts";
import type { Point } from "../../../graph/types.ts";
import { centredOn, centreOf, clamp, unproject, type Camera, type Rect } from "../camera.ts";
import type { Figure } from "../figure.ts";
import { phaseAt, smooth, steadyPhase } from "../phase.ts";
import { SteadyAxis, type Axis } from "../time/axis.ts";
import { around } from "../rects.ts";
import { countOutside, extentOf, type Extent } from "./extents.ts";
import { GOOD_ENOUGH, nextShot, planShots } from "./shots.ts";

/** The share of the frame's shorter side that is left free around the drawing, besides these pixels. */
const [PADDING, MARGIN] = [0.015, 6];
/** The share of that side which an edge may span: in the whole, and in a view that comes nearer than that. */
const [LONGEST_EDGE, LONG_EDGE] = [0.8, 0.3];
/** No snapshot is enlarged to more than this many times the usual scale, so a small one still looks small. */
const MOST_ENLARGED = 1.6;
/** In continuous time the view takes at least this many milliseconds to move, at the usual speed. */
const SLOWEST = 2000;

/** "still" holds the whole sequence in one view, "all" follows every node, and "core" may leave strays out. */
export type Framing = "still" | "all" | "core";

/** What is followed. */
export interface Subject {
  framed: Figure;
  axis: Axis;
  /** By snapshot: the discs to hold in place of the nodes, if groups are closed. */
  groups?: { rooms?: (Point & { radius: number })[][] };
}

export class Follower {
  /** The view of the whole sequence. */
  readonly whole: Camera;
  /** By snapshot: what the view holds. Empty if it is always the whole. */
  private readonly shots: Rect[] = [];
  /** By snapshot: all but its strays, if those would shrink it. */
  private readonly cores: (Rect | undefined)[] = [];
  private readonly framing: Framing;
  private readonly cameras = new Map<Rect | number, Camera>();
  private readonly isSteady: boolean;
  /** In continuous time, a move of the view is spread over this many further snapshots on each side. */
  private readonly spread: number;
  private margin = 0;
  private mostScale = Infinity;

  /** In a live player, the snapshots that `earlier` had keep their views. The first `dropped` of them are gone. */
  constructor(subject: Subject, rect: Rect, framing: Framing, earlier?: Follower, dropped = 0) {
    const { framed, axis } = subject;
    const side = Math.min(rect.width, rect.height);
    this.whole = { ...framed.fit(inset(rect, 0.01 * side), LONGEST_EDGE * side), rect };
    this.framing = framing;
    this.isSteady = axis instanceof SteadyAxis;
    this.spread = this.isSteady ? Math.round((SLOWEST / axis.duration - 1) / 2) : 0;
    // The routes and outlines of a diagram reach beyond its nodes, and its boxes keep their size.
    if (framing === "still" || framed.scene.flow || framed.diagrams.boxed) return;
    const extents = extentsOf(subject);
    if (extents.length === 0) return;

    this.margin = MARGIN + PADDING * side;
    const scales = extents.map(({ core }) => this.scaleOf(core)).sort((a, b) => a - b);
    const usual = scales[scales.length >> 1];
    const nearest = Math.min(MOST_ENLARGED * usual, (LONG_EDGE * side) / framed.density.edgeLength);
    this.mostScale = Math.max(this.whole.scale, nearest);
    if (!subject.groups?.rooms)
      this.margin += Math.min(framed.largestRadius(Math.min(usual, this.mostScale)), side / 5);
    this.cores = extents.map(({ all, core }) =>
      this.scaleOf(all) < GOOD_ENOUGH * this.scaleOf(core) ? core : undefined,
    );
    const needs = this.lookingAround(
      extents.map(({ all }, t) => (framing === "core" ? (this.cores[t] ?? all) : all)),
    );
    const scaleOf = (need: Rect): number => this.scaleOf(need);
    const isSameSize = earlier?.whole.rect.width === rect.width && earlier.whole.rect.height === rect.height;
    this.shots = isSameSize ? earlier.shots.slice(dropped) : [];
    if (this.shots.length === 0) this.shots = planShots(needs, scaleOf);
    else for (const shot of this.shots) this.cameras.set(shot, earlier!.cameraOf(shot));
    for (const need of needs.slice(this.shots.length)) {
      const view = this.shots.at(-1)!;
      this.shots.push(nextShot(view, need, scaleOf, () => this.holds(this.cameraOf(view), need)));
    }
  }

  at(time: number): Camera {
    if (this.shots.length === 0) return this.whole;
    const within = clamp(time, 0, this.shots.length - 1);
    // In steps, the view moves when the nodes do.
    const { to, moved } = this.isSteady ? steadyPhase(within) : phaseAt(within, []);
    const ends: [Camera, Camera] = [this.stop(Math.max(0, to - 1)), this.stop(to)];
    if (ends[0] === ends[1]) return ends[0];
    const part = within - to + 1;
    const share = !this.isSteady ? moved : this.spread > 0 ? part : smooth(part);
    return { ...(share % 1 === 0 ? ends[share] : blend(ends, [1 - share, share])), ends };
  }

  /** How many of the points `xy` of snapshot t are strays that are out of view, or would be but for the framing. */
  outside(xy: Float64Array, t: number): number {
    const core = this.cores[t];
    if (!core) return 0;
    return countOutside(xy, this.framing === "core" ? this.stop(t) : this.cameraOf(core));
  }

  /** The camera at snapshot t. */
  private stop(t: number): Camera {
    const { shots, spread, cameras } = this;
    const near = Array.from({ length: 2 * spread + 1 }, (_, i) =>
      this.cameraOf(shots[clamp(t - spread + i, 0, shots.length - 1)]),
    );
    if (near.every((camera) => camera === near[0])) return near[0];
    const shares = near.map(() => 1 / near.length);
    return cameras.get(t) ?? cameras.set(t, blend(near, shares)).get(t)!;
  }

  private cameraOf(shot: Rect): Camera {
    if (!this.cameras.has(shot))
      this.cameras.set(shot, centredOn(centreOf(shot), this.scaleOf(shot), this.whole.rect));
    return this.cameras.get(shot)!;
  }

  private scaleOf({ width, height }: Rect): number {
    const room = inset(this.whole.rect, this.margin);
    return Math.min(room.width / width, room.height / height, this.mostScale);
  }

  private holds({ x, y, scale, rect }: Camera, need: Rect): boolean {
    const room = inset(rect, this.margin / 2);
    const [left, top] = [need.left * scale + x - room.left, need.top * scale + y - room.top];
    const [right, bottom] = [left + need.width * scale, top + need.height * scale];
    return left >= 0 && top >= 0 && right <= room.width && bottom <= room.height;
  }

  /** A view that moves slowly must hold, at each snapshot, those over which its move is spread. */
  private lookingAround(needs: Rect[]): Rect[] {
    const { spread } = this;
    return needs.map((_, t) => needs.slice(Math.max(0, t - spread), t + spread + 1).reduce(around));
  }
}

function inset({ left, top, width, height }: Rect, by: number): Rect {
  const less = (length: number): number => Math.max(1, length - 2 * by);
  return { left: left + by, top: top + by, width: less(width), height: less(height) };
}

/** The sides of the view move evenly, so it holds any node that moves evenly from within one view to within the next. */
function blend(cameras: Camera[], shares: number[]): Camera {
  const { rect } = cameras[0];
  const mean = (value: (camera: Camera) => number): number =>
    cameras.reduce((sum, camera, i) => sum + shares[i] * value(camera), 0);
  const [x, y] = (["x", "y"] as const).map((key) => mean((camera) => unproject(camera, centreOf(rect))[key]));
  return centredOn({ x, y }, 1 / mean(({ scale }) => 1 / scale), rect);
}

/** By snapshot. One without nodes takes a neighbour's, and if all are empty there are none. */
function extentsOf({ framed, groups, axis }: Subject): Extent[] {
  const own = framed.scene.snapshots.map(({ graph }, t) => {
    const rooms = groups?.rooms?.[t];
    if (!rooms) return extentOf(pointsOnShow(framed, t, axis instanceof SteadyAxis), graph);
    const discs = rooms.map(({ x, y, radius: r }) => ({
      left: x - r,
      top: y - r,
      width: 2 * r,
      height: 2 * r,
    }));
    const all = discs.length > 0 ? discs.reduce(around) : undefined;
    return all && { all, core: all };
  });
  let last = own.find(Boolean);
  return last ? own.map((extent) => (last = extent ?? last)!) : [];
}

/** Those of snapshot t, with those that it removed if they stay marked, and in continuous time all that come or go. */
function pointsOnShow({ scene, marks }: Figure, t: number, isSteady: boolean): Float64Array {
  const points = Array.from(scene.snapshots[t].xy);
  const others = isSteady ? [t - 1, t + 1] : marks.includes("removed") ? [t - 1] : [];
  for (const other of others.flatMap((s) => scene.snapshots[s] ?? []))
    correspondence(other, scene.snapshots[t]).forEach(
      (same, i) => same < 0 && points.push(other.xy[2 * i], other.xy[2 * i + 1]),
    );
  return Float64Array.from(points);
}
