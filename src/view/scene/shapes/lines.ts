// Where edges run in a frame: straight between dots, or along their routes between boxes.
import { curvesOf } from "../flow/curves.ts";
import type { Stroke } from "../flow/strokes.ts";
import type { Frame } from "../frame.ts";

/** The values of three layers. */
export interface EdgeShapes {
  shape: "lines" | "curves";
  lines: number[];
  loops: number[];
  heads: number[];
}

/** An edge with fewer pixels than this between its nodes cannot be seen. */
const SLIVER = 0.3;
/** A shorter arrowhead is a mere blot. */
const LEAST_HEAD = 3.2;
/** Half an arrowhead's width, for its length. */
const WING = 0.38;

function pushHead(heads: number[], x: number, y: number, tipX: number, tipY: number, wing = WING): void {
  const dx = wing * (tipX - x);
  const dy = wing * (tipY - y);
  heads.push(tipX, tipY, x - dy, y + dx, x + dy, y - dx);
}

/** `edges` are as in a batch, and `arrows` as in a style. What cannot be seen is left out. */
export function straightEdges(
  edges: number[],
  { spots, camera }: Frame,
  arrows: number,
  longestHead: number,
): EdgeShapes {
  const lines: number[] = [];
  const loops: number[] = [];
  const heads: number[] = [];
  const { left, top } = camera.rect;
  const right = left + camera.rect.width;
  const bottom = top + camera.rect.height;
  for (let e = 0; e < edges.length; e += 3) {
    const u = 3 * edges[e];
    const v = 3 * edges[e + 1];
    const x1 = spots[u];
    const y1 = spots[u + 1];
    const x2 = spots[v];
    const y2 = spots[v + 1];
    const radius = spots[v + 2];
    if ((x1 < left && x2 < left) || (x1 > right && x2 > right)) continue;
    if ((y1 < top && y2 < top) || (y1 > bottom && y2 > bottom)) continue;
    if (u === v) loops.push(x1 - 0.9 * radius, y1 - 0.9 * radius, Math.min(radius + 1, 0.6 * radius + 4));
    const length = Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2);
    const gap = length - radius - spots[u + 2];
    if (gap < SLIVER) continue;
    const head = arrows ? Math.min(longestHead, (arrows === 3 ? 0.4 : 0.6) * gap) : 0;
    if (head < LEAST_HEAD) {
      lines.push(x1, y1, x2, y2);
      continue;
    }
    const dx = (x2 - x1) / length;
    const dy = (y2 - y1) / length;
    const start = arrows & 2 ? spots[u + 2] + 1 + head : 0;
    const end = arrows & 1 ? length - radius - 1 - head : length;
    lines.push(x1 + start * dx, y1 + start * dy, x1 + end * dx, y1 + end * dy);
    if (arrows & 1)
      pushHead(heads, x1 + end * dx, y1 + end * dy, x1 + (end + head) * dx, y1 + (end + head) * dy);
    if (arrows & 2)
      pushHead(heads, x1 + start * dx, y1 + start * dy, x1 + (start - head) * dx, y1 + (start - head) * dy);
  }
  return { shape: "lines", lines, loops, heads };
}

export function curvedEdges(edges: number[], routes: Stroke[], width: number): EdgeShapes {
  const lines: number[] = [];
  const heads: number[] = [];
  for (let e = 2; e < edges.length; e += 3) {
    if (!routes[edges[e]]) continue;
    const { chain, tips } = routes[edges[e]];
    lines.push(...curvesOf(chain));
    [0, chain.length - 2].forEach((i, end) => {
      const [x, y, tipX, tipY] = [chain[i], chain[i + 1], tips[2 * end], tips[2 * end + 1]];
      const length = Math.hypot(tipX - x, tipY - y);
      if (length > SLIVER) pushHead(heads, x, y, tipX, tipY, Math.max(0.34, (0.9 * width) / length));
    });
  }
  return { shape: "curves", lines, loops: [], heads };
}

/** The line of the edge from node u to node v, as a chain of curves. A loop at a dot is a point. */
export function chainOf({ spots, diagram }: Frame, u: number, v: number, edge: number): number[] | undefined {
  if (diagram?.routes) return diagram.routes[edge]?.chain;
  const at = (share: number): number[] =>
    [0, 1].map((k) => spots[3 * u + k] * (1 - share) + spots[3 * v + k] * share);
  return [0, 1 / 3, 2 / 3, 1].flatMap(at);
}
