// Small components that lie far from the rest. No edge fixes their distance, so a still picture may draw them nearer,
// rather than shrink everything for their sake.
import { findComponents } from "../../../graph/components.ts";
import type { Rect } from "../camera.ts";
import type { Scene } from "../scene.ts";

/** A stray has at most this many nodes, or this share of its snapshot's. */
const [FEW, SMALL_SHARE] = [3, 0.02];
/** All strays together have at most this share of the nodes. */
const MOST_SHARE = 0.15;
/** A snapshot with more strays out of view is made of small components, and is left as it is. */
const MOST_MOVED = 40;
/** So many places are tried along each side of the view. */
const PLACES = 24;

/** The rect around these nodes. That around none has no size. */
export function boundsOfNodes(xy: Float64Array, nodes: Iterable<number>): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const i of nodes) {
    left = Math.min(left, xy[2 * i]);
    right = Math.max(right, xy[2 * i]);
    top = Math.min(top, xy[2 * i + 1]);
    bottom = Math.max(bottom, xy[2 * i + 1]);
  }
  return left > right
    ? { left: 0, top: 0, width: 0, height: 0 }
    : { left, top, width: right - left, height: bottom - top };
}

export class Strays {
  /** The rect around the other nodes. */
  readonly core: Rect;
  private readonly xy: Float64Array;
  private readonly components: Int32Array[] = [];

  constructor(scene: Scene, t: number) {
    const { graph, nodes, xy } = scene.snapshots[t];
    const { starts, items } = findComponents(graph);
    const hasOwnPlace = (i: number): boolean => {
      const { x, fx } = scene.attributes(t, nodes[i]) ?? {};
      return (x ?? fx) !== undefined;
    };
    const small = Array.from(starts.subarray(1), (end, c) => items.subarray(starts[c], end))
      .filter(
        (members) => members.length <= Math.max(FEW, SMALL_SHARE * graph.order) && !members.some(hasOwnPlace),
      )
      .sort((a, b) => a.length - b.length);
    const isStray = new Uint8Array(graph.order);
    let count = 0;
    for (const members of small) {
      if ((count += members.length) > MOST_SHARE * graph.order) break;
      this.components.push(members);
      for (const i of members) isStray[i] = 1;
    }
    this.xy = xy;
    this.core = boundsOfNodes(
      xy,
      items.filter((i) => !isStray[i]),
    );
  }

  /**
   * Moves each stray that is not in `view` to the nearest place along its rim that is `clearance` from all other
   * nodes. One that finds none stays. Returns the number of nodes that were moved.
   */
  gather(view: Rect, clearance: number): number {
    const { xy } = this;
    const outside = this.components.filter((members) => !contains(view, boundsOfNodes(xy, members)));
    let moved = 0;
    for (const members of outside.length > MOST_MOVED ? [] : outside.reverse()) {
      const { left, top, width, height } = boundsOfNodes(xy, members);
      const [across, down] = [view.width - width, view.height - height];
      const places = Array.from({ length: PLACES + 1 }, (_, k) => k / PLACES)
        .flatMap((share) => [
          [share, 0],
          [share, 1],
          [0, share],
          [1, share],
        ])
        .map(([i, j]) => ({ dx: view.left + i * across - left, dy: view.top + j * down - top }))
        .sort((a, b) => Math.hypot(a.dx, a.dy) - Math.hypot(b.dx, b.dy));
      const isFree = ({ dx, dy }: (typeof places)[number]): boolean => {
        const [x, y] = [left + dx + width / 2, top + dy + height / 2];
        for (let i = 0; 2 * i < xy.length; i++) {
          const isNear =
            Math.abs(xy[2 * i] - x) < width / 2 + clearance &&
            Math.abs(xy[2 * i + 1] - y) < height / 2 + clearance;
          if (isNear && !members.includes(i)) return false;
        }
        return true;
      };
      const place = across >= 0 && down >= 0 ? places.find(isFree) : undefined;
      if (!place) continue;
      for (const i of members) xy.set([xy[2 * i] + place.dx, xy[2 * i + 1] + place.dy], 2 * i);
      moved += members.length;
    }
    return moved;
  }
}

function contains(outer: Rect, { left, top, width, height }: Rect): boolean {
  return (
    left >= outer.left &&
    top >= outer.top &&
    left + width <= outer.left + outer.width &&
    top + height <= outer.top + outer.height
  );
}
