// The look of each status. They differ in shape as well as colour:
//
//   kept     a dot                a thin line
//   added    a dot in a ring      a thick line
//   removed  an empty circle      a dashed line
//   changed  a dot in a square    a dotted line
import type { Status } from "../../../graph/diff.ts";
import { clamp, type Rect } from "../camera.ts";
import type { Theme } from "./theme.ts";
import type { Layer, Paint } from "../drawing.ts";
import type { Spots } from "../frame.ts";

/** An edge with fewer pixels than this between its nodes cannot be seen. */
const SLIVER = 0.3;
const LOCATOR_RADIUS = 10;

/** Rings that lead the eye to differences that are too small to notice. Near ones share a ring. */
export function locators(
  status: Status,
  nodes: number[],
  edges: number[],
  spots: Spots,
): Omit<Layer, "opacity"> {
  const pairs = nodes.map((node) => [node, node]);
  for (let e = 0; e < edges.length; e += 3) pairs.push([edges[e], edges[e + 1]]);
  const centres: number[][] = [];
  for (const [u, v] of pairs) {
    const [x, y] = [0, 1].map((axis) => (spots[3 * u + axis] + spots[3 * v + axis]) / 2);
    if (centres.every(([a, b]) => Math.hypot(x - a, y - b) > LOCATOR_RADIUS)) centres.push([x, y]);
  }
  const values = centres.flatMap((centre) => [...centre, LOCATOR_RADIUS]);
  const dash: Paint["dash"] = status === "added" ? undefined : status === "removed" ? [4, 3] : [1.5, 2];
  return { name: `locators ${status}`, shape: "circles", values, width: 1.5, dash };
}

export function edgePaint(status: Status, theme: Theme, width: number, opacity: number): Paint {
  if (status === "kept") return { stroke: theme.edge, width, opacity };
  const paint = { stroke: theme[status], width, opacity };
  if (status === "added") return paint;
  return { ...paint, dash: status === "removed" ? [1.5 + 2 * width, 1 + 1.5 * width] : [width, 1.2 * width] };
}

/** The lines, loops and arrowheads of `edges`, which are as in `Transition`, leaving out what cannot be seen. */
export function edgeLayers(name: string, edges: number[], spots: Spots, rect: Rect, paint: Paint): Layer[] {
  const lines: number[] = [];
  const loops: number[] = [];
  const heads: number[] = [];
  const { left, top } = rect;
  const right = left + rect.width;
  const bottom = top + rect.height;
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
    const head = edges[e + 2] ? Math.min(2 + 1.3 * radius, 9, 0.6 * gap) : 0;
    if (head < 3.2) {
      lines.push(x1, y1, x2, y2);
      continue;
    }
    const dx = (x2 - x1) / length;
    const dy = (y2 - y1) / length;
    const tip = radius + 1;
    const x = x2 - (tip + head) * dx;
    const y = y2 - (tip + head) * dy;
    const wing = 0.38 * head;
    lines.push(x1, y1, x, y);
    heads.push(x2 - tip * dx, y2 - tip * dy, x - wing * dy, y + wing * dx, x + wing * dy, y - wing * dx);
  }
  const solid = { fill: paint.stroke, opacity: Math.min(1, 1.4 * paint.opacity) };
  return [
    { name: `edges ${name}`, shape: "lines", values: lines, ...paint },
    { name: `loops ${name}`, shape: "circles", values: loops, ...paint },
    { name: `arrows ${name}`, shape: "triangles", values: heads, ...solid },
  ];
}

export interface Dots {
  /** As `Spots`. */
  values: number[];
  ids?: string[];
  /** Their own colour, if they have one. */
  color?: string;
  opacity: number;
  /** The usual radius in this drawing. */
  radius: number;
  /** Leave out the outlines that mark a status. */
  bare?: boolean;
}

export function nodeLayers(
  status: Status,
  { values, ids, color, opacity, radius, bare }: Dots,
  theme: Theme,
): Layer[] {
  const fill = color ?? theme[status];
  const dots: Layer = { name: `nodes ${status}`, shape: "circles", values, ids, fill, opacity };
  // A rim keeps touching nodes apart, but would swallow small ones.
  if (radius >= 2.2) Object.assign(dots, { stroke: theme.background, width: Math.min(1, 0.2 * radius) });
  if (status === "kept" || bare) return [dots];
  const outline = { stroke: theme[status], width: clamp(0.3 * radius, 0.4, 1.3) };
  if (status === "removed") return [{ ...dots, ...outline, fill: theme.background }];
  const margin = clamp(0.45 * radius, 0.5, 2);
  const around = values.map((value, i) => (i % 3 === 2 ? value + margin : value));
  const shape = status === "added" ? "circles" : "squares";
  return [{ name: `marks ${status}`, shape, values: around, opacity, ...outline }, dots];
}
