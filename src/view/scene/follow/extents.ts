// The room that each snapshot needs, with and without its strays: a few nodes that lie far from all the rest,
// and have no path to them.
import { range } from "../../../graph/arrays.ts";
import { findComponents } from "../../../graph/components.ts";
import type { Graph } from "../../../graph/graph.ts";
import type { Camera, Rect } from "../camera.ts";
import { boundsOfNodes } from "../rects.ts";

export interface Extent {
  all: Rect;
  core: Rect;
}

/** On each side, this many nodes may be strays, or this share if that is more; but never over a tenth. */
const [FEW, SMALL_SHARE] = [3, 0.02];
/** The empty room between strays and the rest is at least this share of the rest's width or height. */
const GAP = 0.2;

/** How many of the points `xy` a camera does not see. */
export function countOutside(xy: Float64Array, { x, y, scale, rect }: Camera): number {
  let count = 0;
  for (let i = 0; i < xy.length; i += 2) {
    const [px, py] = [xy[i] * scale + x - rect.left, xy[i + 1] * scale + y - rect.top];
    if (px < 0 || py < 0 || px > rect.width || py > rect.height) count++;
  }
  return count;
}

/** Of the points `xy`, if there are any. The first of them are the nodes of `graph`. */
export function extentOf(xy: Float64Array, graph: Graph): Extent | undefined {
  const count = xy.length / 2;
  if (count === 0) return undefined;
  const most = Math.floor(Math.min(Math.max(FEW, SMALL_SHARE * count), count / 10));
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const sorted = new Float64Array(count).map((_, i) => xy[2 * i + axis]).sort();
    const gap = GAP * (sorted[count - 1 - most] - sorted[most]);
    let [low, high] = [most, count - 1 - most];
    while (low > 0 && sorted[low] - sorted[low - 1] <= gap) low--;
    while (high < count - 1 && sorted[high + 1] - sorted[high] <= gap) high++;
    return [sorted[low], sorted[high]];
  });
  const nodes = range(count);
  const isInner = Array.from(
    nodes,
    (i) => xy[2 * i] >= left && xy[2 * i] <= right && xy[2 * i + 1] >= top && xy[2 * i + 1] <= bottom,
  );
  const { starts, items } = findComponents(graph);
  for (let c = 0; c + 1 < starts.length; c++) {
    const members = items.subarray(starts[c], starts[c + 1]);
    if (members.some((i) => isInner[i])) for (const i of members) isInner[i] = true;
  }
  const core = nodes.filter((i) => isInner[i]);
  return { all: boundsOfNodes(xy, nodes), core: boundsOfNodes(xy, core) };
}
