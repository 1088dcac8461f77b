// One moment of a scene, as a camera sees it.
import type { Status } from "../../graph/diff.ts";
import type { Camera } from "./camera.ts";
import type { Phase } from "./phase.ts";
import type { Transition } from "./transition.ts";

/** The nodes of a transition in pixels: x, y and radius for each. */
export type Spots = Float64Array;

export interface Frame {
  transition: Transition;
  phase: Phase;
  camera: Camera;
  spots: Spots;
}

export function opacityOf(status: Status, { leaving, arriving }: Phase): number {
  return status === "removed" ? leaving : status === "added" ? arriving : 1;
}
