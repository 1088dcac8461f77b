// The frames of continuous time. Nodes move on their paths, and each node and edge is as visible as its times say.
import type { Spells } from "../../../graph/times.ts";
import { clamp, type Camera } from "../camera.ts";
import type { Figure } from "../figure.ts";
import type { Frame } from "../frame.ts";
import { phaseAt, steadyPhase, type Phase } from "../phase.ts";
import type { Transition } from "../transition.ts";
import { SteadyAxis, type Axis } from "./axis.ts";
import { lastAtMost, Paths } from "./paths.ts";
import { spellsOf, type SceneSpells } from "./spells.ts";

/** In milliseconds of playing: how long what arrives takes to reach its full strength, and what leaves to fade. */
const [RISE, FADE] = [120, 350];
/** However brief an event is, it starts to fade no sooner than this many milliseconds after it began. */
const LEAST_SHOWN = 550;
/** What arrives is this strong at once, so that it can be seen at its very moment. */
const ONSET = 0.5;
/** A node that is there only with its edges stays for at least this many windows, or it would blink with each. */
const NODE_STAYS = 1;

/** Labels that change with each window cannot be read if that takes fewer milliseconds than this. */
const READABLE = 1500;

export interface Pace {
  /** Of a snapshot, in milliseconds. */
  duration: number;
  /** Whether the frame is one of many in a row. */
  running: boolean;
}

/** Lengths in the data's own time. */
interface Envelope {
  rise: number;
  fade: number;
  least: number;
}

/** How visible something is at a moment, from 0 to 1. `start` is the first moment, when nothing is still arriving. */
function presence(spells: Spells, now: number, { rise, fade, least }: Envelope, start: number): number {
  let most = 0;
  for (let i = lastAtMost(spells, now, 2); i >= 0 && most < 1; i -= 2) {
    const left = 1 - (now - Math.max(spells[i + 1], spells[i] + least)) / fade;
    if (left <= 0) break;
    const risen = spells[i] <= start ? 1 : ONSET + ((1 - ONSET) * (now - spells[i])) / rise;
    most = Math.max(most, Math.min(1, risen, left));
  }
  return most;
}

/** What a frame and its echoes share. */
interface Moment {
  time: number;
  now: number;
  /** For edges and for nodes with times of their own, and for the other nodes. */
  brief: Envelope;
  lasting: Envelope;
  drawnTracks: Uint8Array;
  drawnLinks: Uint8Array;
}

class Motion {
  private readonly figure: Figure;
  private readonly axis: SteadyAxis;
  private readonly paths: Paths;
  private readonly spells: SceneSpells;
  /** Those of the latest frames, by the snapshot that they lead to. */
  private readonly transitions = new Map<number, Transition>();

  constructor(figure: Figure, axis: SteadyAxis) {
    this.paths = new Paths(figure.scene);
    this.spells = spellsOf(figure.scene, axis);
    this.figure = figure;
    this.axis = axis;
  }

  /** What lingers from before the frame's two snapshots is in its `echoes`. */
  frame(time: number, { duration, running }: Pace, camera: Camera): Frame {
    const { figure, axis } = this;
    const { snapshots } = figure.scene;
    const [rise, fade, least] = [RISE, FADE, LEAST_SHOWN].map((length) => (length * axis.step) / duration);
    const moment: Moment = {
      time,
      now: axis.moment(time),
      brief: { rise, fade, least },
      lasting: { rise, fade, least: Math.max(least, NODE_STAYS * axis.step) },
      drawnTracks: new Uint8Array(figure.scene.ids.length),
      drawnLinks: new Uint8Array(this.spells.links.length),
    };
    const frameOf = (phase: Phase): Frame =>
      this.timed(figure.frame(phase, camera, this.transitions.get(phase.to)), moment);
    const frame = frameOf(steadyPhase(clamp(time, 0, snapshots.length - 1)));
    const echoes: Frame[] = [];
    const horizon = moment.now - moment.lasting.least - fade;
    const endOf = (t: number): number => Math.max(snapshots[t].data.times!.end, axis.moment(t + 0.5));
    // Each transition holds two snapshots. Of a diagram, the earlier ones have other routes, and are left out.
    for (let t = frame.transition.from - 1; t >= 0 && endOf(t) > horizon && !frame.diagram; t -= 2)
      echoes.push(frameOf(steadyPhase(t)));
    for (const to of this.transitions.keys())
      if (to > frame.transition.to || to < frame.transition.to - 2 * echoes.length - 1)
        this.transitions.delete(to);
    for (const { transition } of [frame, ...echoes]) this.transitions.set(transition.to, transition);
    return { ...frame, echoes, hurried: running && duration < READABLE };
  }

  /** Puts a frame's nodes on their paths, and gives a presence to all that no earlier frame of the moment has drawn. */
  private timed(frame: Frame, { time, now, brief, lasting, drawnTracks, drawnLinks }: Moment): Frame {
    const { paths, spells, axis } = this;
    const { transition, spots, camera, diagram } = frame;
    const { tracks, diff, from, to } = transition;
    const nodes = new Float32Array(tracks.length);
    tracks.forEach((track, node) => {
      nodes[node] = presence(spells.nodes[track], now, spells.hasOwn[track] ? brief : lasting, axis.start);
      // A diagram's boxes stay with their routes.
      if (diagram) return;
      const { x, y } = paths.at(track, time);
      spots[3 * node] = x * camera.scale + camera.x;
      spots[3 * node + 1] = y * camera.scale + camera.y;
    });
    const { before, after } = diff.edges;
    const edges = new Float32Array(after.length);
    const linkOf = (edge: number): number =>
      after[edge] >= 0 ? spells.linkOf[to][after[edge]] : spells.linkOf[from][before[edge]];
    for (const { edges: list } of transition.edgeBatches) {
      for (let e = 0; e < list.length; e += 3) {
        const link = linkOf(list[e + 2]);
        const most = drawnLinks[link] ? 0 : Math.min(nodes[list[e]], nodes[list[e + 1]]);
        if (most > 0)
          edges[list[e + 2]] = Math.min(most, presence(spells.links[link], now, brief, axis.start));
      }
    }
    edges.forEach((strength, edge) => strength > 0 && (drawnLinks[linkOf(edge)] = 1));
    tracks.forEach((track, node) => {
      if (drawnTracks[track]) nodes[node] = 0;
      drawnTracks[track] = 1;
    });
    return { ...frame, presence: { nodes, edges } };
  }
}

const motions = new WeakMap<Figure, Motion>();

/** What a camera sees of a figure at a time, on either kind of axis. */
export function frameAt(figure: Figure, axis: Axis, time: number, pace: Pace, camera: Camera): Frame {
  if (!(axis instanceof SteadyAxis)) return figure.frame(phaseAt(time, figure.marks), camera);
  if (!motions.has(figure)) motions.set(figure, new Motion(figure, axis));
  return motions.get(figure)!.frame(time, pace, camera);
}

/** A time at which a track can be seen: this one if it can, or else the next or, failing that, its first. */
export function whenSeen({ scene }: Figure, axis: Axis, track: number, time: number): number {
  const isIn = (_: unknown, t: number): boolean => scene.node(t, track) >= 0;
  if (!(axis instanceof SteadyAxis))
    return isIn(track, axis.snapshot(time)) ? time : scene.snapshots.findIndex(isIn);
  const spells = spellsOf(scene, axis).nodes[track];
  const i = lastAtMost(spells, axis.moment(time), 2);
  if (spells.length === 0 || spells[i + 1] >= axis.moment(time)) return time;
  // A little after its start, which rounding could miss.
  return axis.timeOf((spells[i + 2] ?? spells[0]) + axis.step / 100);
}
