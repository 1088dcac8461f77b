import type { Point } from "../../graph/types.ts";
import type { Scene } from "./scene.ts";

export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Shows the layout's point p at `p * scale + (x, y)`, in pixels, inside `rect`. */
export interface Camera extends Point {
  scale: number;
  rect: Rect;
  /** While the view follows a transition: the cameras at its start and its end. */
  ends?: [Camera, Camera];
}

/** The rect around every snapshot. */
export function sceneBounds({ snapshots }: Scene): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { xy } of snapshots) {
    for (let i = 0; i < xy.length; i += 2) {
      left = Math.min(left, xy[i]);
      right = Math.max(right, xy[i]);
      top = Math.min(top, xy[i + 1]);
      bottom = Math.max(bottom, xy[i + 1]);
    }
  }
  if (left > right) return { left: 0, top: 0, width: 0, height: 0 };
  return { left, top, width: right - left, height: bottom - top };
}

export function centredOn({ x, y }: Point, scale: number, rect: Rect): Camera {
  return {
    scale,
    rect,
    x: rect.left + rect.width / 2 - scale * x,
    y: rect.top + rect.height / 2 - scale * y,
  };
}

export function centreOf({ left, top, width, height }: Rect): Point {
  return { x: left + width / 2, y: top + height / 2 };
}

/** The layout's point under a pixel. */
export function unproject(camera: Camera, { x, y }: Point): Point {
  return { x: (x - camera.x) / camera.scale, y: (y - camera.y) / camera.scale };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
