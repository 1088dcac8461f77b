// One moment of a scene, as a camera sees it.
import type { Status } from "../../graph/diff.ts";
import type { Mark } from "../options.ts";
import type { Camera } from "./camera.ts";
import type { Diagram } from "./flow/diagram.ts";
import type { Phase } from "./phase.ts";
import type { Transition } from "./transition.ts";

/** The nodes of a transition in pixels: x, y and radius for each. A box's radius is half its shorter side. */
export type Spots = Float64Array;

export interface Frame {
  transition: Transition;
  phase: Phase;
  camera: Camera;
  spots: Spots;
  /** Of a layout with a flow, or with boxes. */
  diagram?: Diagram;
  /** Among panels of several sizes: the pixels of a usual one, which decide the size of all their labels. */
  usualArea?: number;
  /** In continuous time: how visible each node and edge of the transition is, from 0 to 1. */
  presence?: { nodes: Float32Array; edges: Float32Array };
  /** In continuous time: frames of earlier transitions, with what is still fading from those. */
  echoes?: Frame[];
  /** In continuous time: whether windows are passing too quickly for each to have labels of its own. */
  hurried?: boolean;
}

/** Whether what was removed is still on show once the rest has moved. */
export function hasGhosts(marks: readonly Mark[], { leaving }: Phase): boolean {
  return leaving > 0 && marks.includes("removed");
}

export function opacityOf(status: Status, { leaving, arriving }: Phase): number {
  return status === "removed" ? leaving : status === "added" ? arriving : 1;
}

/** How strongly elements of a status are set off from those that are kept. */
export function markOf(status: Status, { marked }: Phase): number {
  return status === "kept" ? 0 : marked[status];
}

/** The looks that elements of a status have now, with their opacities: two while a mark fades in or out. */
export function looksOf(status: Status, phase: Phase): [Status, number][] {
  const opacity = opacityOf(status, phase);
  const marked = markOf(status, phase);
  const both: [Status, number][] = [
    ["kept", opacity * (1 - marked)],
    [status, opacity * marked],
  ];
  return both.filter(([, share]) => share > 0);
}
