// An edge as it is painted: a line, and room at its ends for arrowheads.
import type { Route } from "../../../graph/types.ts";
import { trimChain } from "./curves.ts";
import type { Block } from "./obstacles.ts";

export interface Stroke {
  /** From the tail to the head, less the arrowheads. */
  chain: number[];
  /** Where it meets the two boxes: x and y at the tail, and at the head. */
  tips: number[];
}

export interface StrokeRequest {
  tail: Block;
  head: Block;
  /** The lengths of the arrowheads at its tail and at its head, or 0. */
  arrows: [number, number];
}

export function strokeAlong(route: Route, { tail, head, arrows }: StrokeRequest): Stroke {
  const line = [...route];
  reachBorder(line, 0, tail);
  reachBorder(line, line.length - 2, head);
  return { chain: trimChain(line, arrows), tips: [...line.slice(0, 2), ...line.slice(-2)] };
}

/** A route ends on a rectangle. Where that has round ends, the point at `line[i]` goes on until it meets them. */
function reachBorder(line: number[], i: number, { x, y, rx, ry, round }: Block): void {
  if (!round) return;
  const [radius, offsets, reaches] = [Math.min(rx, ry), [line[i] - x, line[i + 1] - y], [rx, ry]];
  const axis = Math.abs(offsets[0]) - rx > Math.abs(offsets[1]) - ry ? 0 : 1;
  const beyond = Math.min(radius, Math.max(0, Math.abs(offsets[1 - axis]) - reaches[1 - axis] + radius));
  line[i + axis] -= Math.sign(offsets[axis]) * (radius - Math.sqrt(radius ** 2 - beyond ** 2));
}
