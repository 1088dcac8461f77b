// Mouse, pen, touch and wheel on the drawing, as pans, zooms, taps and drags. Points are in its pixels.
import type { Point } from "../../../graph/types.ts";

export interface Gestures {
  hover(at?: Point): void;
  /** `reach` is how far off the pointer may be. */
  tap(at: Point, reach: number): void;
  /** Returns whether there is a node to drag. */
  grab(at: Point, reach: number): boolean;
  drag(at: Point): void;
  drop(): void;
  pan(dx: number, dy: number): void;
  zoom(factor: number, at: Point): void;
}

/** A pointer that moves fewer pixels than this has tapped. */
const SLOP = 4;
export const MOUSE_REACH = 6;
const FINGER_REACH = 18;
/** Pixels in each of the wheel's units: pixel, line and page. */
const WHEEL_UNITS = [1, 20, 300];

export function watchGestures(stage: HTMLElement, on: Gestures, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let mode: "tap" | "pan" | "drag" = "tap";
  const locate = (event: MouseEvent): Point => {
    const { left, top } = stage.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const reachOf = ({ pointerType }: PointerEvent): number =>
    pointerType === "touch" ? FINGER_REACH : MOUSE_REACH;
  const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

  const down = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    if (mode === "drag") on.drop();
    stage.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, locate(event));
    mode = pointers.size > 1 ? "pan" : "tap";
  };
  const move = (event: PointerEvent): void => {
    const at = locate(event);
    const from = pointers.get(event.pointerId);
    if (!from) return on.hover(at);
    if (mode === "tap" && distance(from, at) < SLOP) return;
    if (mode === "tap") mode = on.grab(from, reachOf(event)) ? "drag" : "pan";
    pointers.set(event.pointerId, at);
    const other = [...pointers.values()].find((point) => point !== at);
    if (mode === "drag") on.drag(at);
    // In a pinch, what is under the finger that did not move stays there.
    else if (other) on.zoom(distance(at, other) / distance(from, other) || 1, other);
    else on.pan(at.x - from.x, at.y - from.y);
  };
  const up = (event: PointerEvent): void => {
    if (!pointers.delete(event.pointerId)) return;
    if (mode === "drag") on.drop();
    if (mode === "tap" && event.type === "pointerup") on.tap(locate(event), reachOf(event));
    mode = "pan";
  };
  const wheel = (event: WheelEvent): void => {
    // A reader who is scrolling past the player is not held up by it.
    const { scrollHeight, clientHeight } = document.documentElement;
    if (scrollHeight > clientHeight + 1 && !event.ctrlKey && !event.metaKey && !stage.matches(":focus"))
      return;
    event.preventDefault();
    const pixels = Math.max(
      -200,
      Math.min(200, event.deltaY * WHEEL_UNITS[event.deltaMode] * (event.ctrlKey ? 4 : 1)),
    );
    on.zoom(2 ** (-pixels / 300), locate(event));
  };
  stage.addEventListener("pointerdown", down, { signal });
  stage.addEventListener("pointermove", move, { signal });
  stage.addEventListener("pointerup", up, { signal });
  stage.addEventListener("pointercancel", up, { signal });
  stage.addEventListener("pointerleave", () => on.hover(), { signal });
  stage.addEventListener("wheel", wheel, { signal, passive: false });
}
