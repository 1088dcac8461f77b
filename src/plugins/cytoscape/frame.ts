// Where a drawing lies in Cytoscape's model coordinates.
import { InputError, quote } from "../../graph/errors.ts";
import type { Point } from "../../graph/types.ts";
import type { RunOptions } from "./options.ts";

/** Takes a point p of the drawing to scale · p + (x, y). */
export interface Frame extends Point {
  scale: number;
}

export interface Bounds {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export const IDENTITY: Frame = { scale: 1, x: 0, y: 0 };

export function toModel({ scale, x, y }: Frame, point: Point): Point {
  return { x: scale * point.x + x, y: scale * point.y + y };
}

export function toDrawing({ scale, x, y }: Frame, point: Point): Point {
  return { x: (point.x - x) / scale, y: (point.y - y) / scale };
}

export function toBounds(box: NonNullable<RunOptions["boundingBox"]>): Bounds {
  const { x1, y1 } = box;
  const [x2, y2] = "x2" in box ? [box.x2, box.y2] : [x1 + box.w, y1 + box.h];
  if ([x1, y1, x2, y2].every(Number.isFinite) && x2 > x1 && y2 > y1) return { x1, y1, x2, y2 };
  throw new InputError(
    `boundingBox must be {x1, y1, x2, y2} or {x1, y1, w, h} with some area, not ${quote(box)}`,
  );
}

export function boundsOf(points: Iterable<Point>): Bounds {
  let [x1, y1, x2, y2] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [x1, y1, x2, y2] = [Math.min(x1, x), Math.min(y1, y), Math.max(x2, x), Math.max(y2, y)];
  }
  return { x1, y1, x2, y2 };
}

export function clampTo({ x1, y1, x2, y2 }: Bounds, { x, y }: Point): Point {
  return { x: Math.min(x2, Math.max(x1, x)), y: Math.min(y2, Math.max(y1, y)) };
}

export function centredOn(room: Bounds, drawn: Bounds, scale = 1): Frame {
  return {
    scale,
    x: (room.x1 + room.x2 - scale * (drawn.x1 + drawn.x2)) / 2,
    y: (room.y1 + room.y2 - scale * (drawn.y1 + drawn.y2)) / 2,
  };
}

/** The frame `before`, if the drawing still fits into `room` with it; or else one that centres and shrinks it. */
export function fittedInto(room: Bounds, drawn: Bounds, before?: Frame): Frame {
  const corners = [
    { x: drawn.x1, y: drawn.y1 },
    { x: drawn.x2, y: drawn.y2 },
  ];
  const isInside = ({ x, y }: Point): boolean => x >= room.x1 && x <= room.x2 && y >= room.y1 && y <= room.y2;
  if (before && corners.every((corner) => isInside(toModel(before, corner)))) return before;
  const [across, down] = [
    (room.x2 - room.x1) / (drawn.x2 - drawn.x1),
    (room.y2 - room.y1) / (drawn.y2 - drawn.y1),
  ];
  return centredOn(room, drawn, Math.min(1, across, down));
}
