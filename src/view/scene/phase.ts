// Time to the state of a transition. Snapshot t is shown at time t, and between two snapshots the stages
// follow one another, so that the eye has one thing at a time to follow.
import { clamp } from "./camera.ts";
import type { Mark } from "../options.ts";

/** All but `to` run from 0 to 1. */
export interface Phase {
  /** The transition from snapshot `to - 1` to snapshot `to`. */
  to: number;
  /** How far the nodes that stay have moved. */
  moved: number;
  /** The opacity of what is removed, and of what is added. */
  leaving: number;
  arriving: number;
  /** How strongly each kind of difference is set off from what is kept. */
  marked: Record<Mark, number>;
}

/** The usual length of a transition, in milliseconds. */
export const DURATION = 1500;
/** The rest on each snapshot, as a share of a transition's length. */
export const HOLD = 0.45;

/** Where each stage starts and ends within a transition. */
const STAGES = {
  /** The marks of the transition before fade. */
  settle: [0, 0.1],
  /** What will leave is marked. */
  warn: [0.1, 0.2],
  leave: [0.26, 0.42],
  move: [0.42, 0.8],
  arrive: [0.8, 1],
} as const;

/** The opacity at which removed elements stay behind, when they are to stay marked. */
const GHOST = 0.85;

/** From 0 to 1, starting and ending gently. */
export function smooth(share: number): number {
  const within = clamp(share, 0, 1);
  return within * within * (3 - 2 * within);
}

/** The snapshot whose nodes are on show at a time. */
export function snapshotAt(time: number): number {
  return Math.floor(time + 1 - (STAGES.move[0] + STAGES.move[1]) / 2);
}

export function phaseAt(time: number, marks: readonly Mark[]): Phase {
  const t = Math.floor(time);
  const progress = (stage: keyof typeof STAGES): number => {
    const [start, end] = STAGES[stage];
    return smooth((time - t - start) / (end - start));
  };
  const stays = (mark: Mark): number => Number(marks.includes(mark));
  if (progress("settle") < 1) {
    const rest = 1 - progress("settle");
    return {
      to: t,
      moved: 1,
      leaving: rest * GHOST * stays("removed"),
      arriving: 1,
      marked: { added: rest * stays("added"), removed: 1, changed: rest * stays("changed") },
    };
  }
  return {
    to: t + 1,
    moved: progress("move"),
    leaving: 1 - progress("leave") * (1 - GHOST * stays("removed")),
    arriving: progress("arrive"),
    marked: {
      added: stays("added"),
      removed: marks.length > 0 ? progress("warn") : 0,
      changed: progress("arrive") * stays("changed"),
    },
  };
}

/** Of continuous time, which has no stages: each node and edge has its own presence. `time` is within the snapshots. */
export function steadyPhase(time: number): Phase {
  const to = Math.ceil(time);
  // Labels and looks go over from one window's to the next's mostly near the border between them.
  const moved = smooth(smooth(time - to + 1));
  return { to, moved, leaving: 1, arriving: 1, marked: { added: 0, removed: 0, changed: 0 } };
}

/** The two halves of a diff drawn side by side: the old graph with what it loses, the new with what it gains. */
export function diffPhases(marks: readonly Mark[]): [Phase, Phase] {
  const after = { ...phaseAt(1, marks), leaving: 0 };
  const marked = { ...after.marked, removed: Number(marks.includes("removed")) };
  return [{ to: 1, moved: 0, leaving: 1, arriving: 0, marked }, after];
}
