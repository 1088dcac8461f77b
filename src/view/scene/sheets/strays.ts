// Small components that lie far from the rest. No edge fixes their distance, so a still picture may draw them nearer,
// rather than shrink everything for their sake.
import { findComponents } from "../../../graph/components.ts";
import type { Rect } from "../camera.ts";
import { boundsOfNodes, contains, widened } from "../rects.ts";
import type { Scene } from "../scene.ts";

/** A stray has at most this many nodes, or this share of its snapshot's. */
const [FEW, SMALL_SHARE] = [3, 0.02];
/** All strays together have at most this share of the nodes. */
const MOST_SHARE = 0.15;
/** A snapshot with more strays out of view is made of small components, and is left as it is. */
const MOST_MOVED = 40;
/** So many places are tried along each side of the view. */
const PLACES = 24;
/** How far beyond a view a stray may lie, as shares of its own size and its clearance. */
const OVERHANGS = [0, 0.5, 1.01];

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
   * Moves each stray that is not in `view` to the nearest place along its rim that is `clearance` from all other nodes,
   * or if the view is full, just outside it. One that finds no place stays. Returns the number of nodes moved.
   */
  gather(view: Rect, clearance: number): number {
    const { xy } = this;
    // One at the very rim is in view, however its sides were rounded.
    const rim = widened(view, clearance / 100, clearance / 100);
    const outside = this.components.filter((members) => !contains(rim, boundsOfNodes(xy, members)));
    let moved = 0;
    for (const members of outside.length > MOST_MOVED ? [] : outside.reverse()) {
      const own = boundsOfNodes(xy, members);
      for (const share of OVERHANGS) {
        const room = widened(view, share * (clearance + own.width), share * (clearance + own.height));
        if (contains(room, own)) break;
        const place = placesAlong(room, own).find((rect) =>
          this.isEmpty(widened(rect, clearance, clearance), members),
        );
        if (!place) continue;
        for (const i of members)
          xy.set([xy[2 * i] + place.left - own.left, xy[2 * i + 1] + place.top - own.top], 2 * i);
        moved += members.length;
        break;
      }
    }
    return moved;
  }

  private isEmpty({ left, top, width, height }: Rect, except: Int32Array): boolean {
    const { xy } = this;
    for (let i = 0; 2 * i < xy.length; i++) {
      const [x, y] = [xy[2 * i] - left, xy[2 * i + 1] - top];
      if (x > 0 && x < width && y > 0 && y < height && !except.includes(i)) return false;
    }
    return true;
  }
}

/** Places for a rect inside the rim of `room`, the nearest first. */
function placesAlong(room: Rect, own: Rect): Rect[] {
  const [across, down] = [room.width - own.width, room.height - own.height];
  const distance = ({ left, top }: Rect): number => Math.hypot(left - own.left, top - own.top);
  if (across < 0 || down < 0) return [];
  return Array.from({ length: PLACES + 1 }, (_, k) => k / PLACES)
    .flatMap((share) =>
      [0, 1].flatMap((side) => [
        [share, side],
        [side, share],
      ]),
    )
    .map(([i, j]) => ({ ...own, left: room.left + i * across, top: room.top + j * down }))
    .sort((a, b) => distance(a) - distance(b));
}
