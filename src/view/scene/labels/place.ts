// Greedy label placement: the most important node first, on the first of eight sides that is free.
import { textWidth } from "../../text.ts";
import { clamp } from "../camera.ts";
import type { Spots } from "../frame.ts";
import { LABEL, NODE, type Occupancy } from "./occupancy.ts";

/** Where a label's middle is, from its node's. */
export interface Label {
  text: string;
  dx: number;
  dy: number;
}

export interface LabelRequest {
  spots: Spots;
  /** The nodes on show, the most important first. */
  nodes: Int32Array;
  /** Labels point away from this x, where the drawing is thinner. */
  middle: number;
  /** Directions, as from `crossedSides`, in which a label would hide its own node's edges. */
  crossed?: Uint8Array;
  /** The pixels that the drawing takes up. Default: all of the frame. */
  area?: number;
  name(node: number): string;
  /** A name cut to a width in ems. */
  abbreviate(name: string, ems: number): string;
  size: number;
  /** How many of the first labels may lie over nodes. Hubs are in the thick of a drawing, and matter most. */
  privileged: number;
  /** How many of the first labels are wanted even where they make the drawing busy. */
  wanted?: number;
}

/** Pixels of the drawing for each label. With fewer, text hides the graph's shape. */
const AREA_PER_LABEL = 5200;
/** A graph of up to this many nodes gets every label that fits, and whole if it can be. */
const FEW = 40;
/** In ems: the longest label that is tried whole in a larger graph, and what a label is cut to. */
const [LONGEST, SHORT] = [22, 13];
/** Between a node and its label, in pixels. */
const GAP = 4;

/** A bit for each side of a node: right, left, below and above. A label above is wide, so that side is too. */
function sideOf(dx: number, dy: number): number {
  if (Math.abs(dy) < 0.6 * Math.abs(dx)) return dx > 0 ? 1 : 2;
  return dy > 0 ? 4 : 8;
}

/** By node: the sides on which it has edges. Each list of edges is as in a batch. */
export function crossedSides(spots: Spots, lists: number[][]): Uint8Array {
  const crossed = new Uint8Array(spots.length / 3);
  for (const edges of lists) {
    for (let e = 0; e < edges.length; e += 3) {
      const u = edges[e];
      const v = edges[e + 1];
      const dx = spots[3 * v] - spots[3 * u];
      const dy = spots[3 * v + 1] - spots[3 * u + 1];
      crossed[u] |= sideOf(dx, dy);
      crossed[v] |= sideOf(-dx, -dy);
    }
  }
  return crossed;
}

export function placeLabels(taken: Occupancy, request: LabelRequest): Map<number, Label> {
  const { spots, nodes, size, wanted = 0 } = request;
  const { rect } = taken;
  for (const node of nodes) {
    const reach = Math.max(0, 0.8 * spots[3 * node + 2] - 1);
    taken.touch(spots[3 * node], spots[3 * node + 1], reach, reach, NODE);
  }
  const labels = new Map<number, Label>();
  const isSmall = nodes.length <= FEW;
  const usual = Math.max(
    isSmall ? FEW : 6,
    Math.min(rect.width * rect.height, request.area ?? Infinity) / AREA_PER_LABEL,
  );
  const most = clamp(wanted, usual, 2 * usual);
  const short = Math.min(SHORT, Math.floor((0.45 * rect.width) / size));
  let tries = 0;
  for (const node of nodes) {
    if (!taken.inside(spots[3 * node], spots[3 * node + 1])) continue;
    if (labels.size >= most || ++tries > 3 * most) break;
    const name = request.name(node);
    if (name === "") continue;
    const ems = textWidth(name, 1);
    const attempt = (text: string, over: number): Label | undefined =>
      settle(taken, request, node, text, over);
    const cut = ems > short ? request.abbreviate(name, short) : name;
    const label =
      (cut !== name && (isSmall || ems <= LONGEST) ? attempt(name, 0) : undefined) ??
      attempt(cut, tries <= request.privileged ? NODE : 0);
    if (label) labels.set(node, label);
  }
  return labels;
}

/** Takes a free place beside a node, or else one over what `over` allows. */
function settle(
  taken: Occupancy,
  request: LabelRequest,
  node: number,
  text: string,
  over: number,
): Label | undefined {
  const [x, y, radius] = request.spots.subarray(3 * node, 3 * node + 3);
  const { left, width } = taken.rect;
  const rx = textWidth(text, request.size) / 2;
  const ry = 0.42 * request.size;
  const outward = x < request.middle ? -1 : 1;
  const across = (radius + GAP + rx) * outward;
  const down = radius + GAP + ry;
  // Above or below a node near the rim, a label slides inward.
  const slide = clamp(x, left + rx + 1, left + width - rx - 1) - x;
  const hidesEdge = (side: number): number => Math.sign((request.crossed?.[node] ?? 0) & side);
  const [far, high] = [across - 0.45 * (radius + GAP) * outward, down - 0.3 * (radius + GAP)];
  const sides = [
    ...[
      { dx: across, dy: 0, side: sideOf(across, 0) },
      { dx: -across, dy: 0, side: sideOf(-across, 0) },
      { dx: slide, dy: -down, side: sideOf(0, -1) },
      { dx: slide, dy: down, side: sideOf(0, 1) },
    ].sort((a, b) => hidesEdge(a.side) - hidesEdge(b.side)),
    // On a diagonal a label is more easily taken for a neighbour's, so only those that matter go there.
    ...(over || request.nodes.length <= FEW ? [far, -far] : []).flatMap((dx) =>
      [-high, high].map((dy) => ({ dx, dy })),
    ),
  ].filter(({ dx, dy }) => taken.inside(x + dx, y + dy, rx, ry));
  const under = sides.map(({ dx, dy }) => taken.touch(x + dx, y + dy, rx, ry));
  const side = sides[under.indexOf(0)] ?? sides[under.indexOf(over)];
  if (!side) return undefined;
  taken.touch(x + side.dx, y + side.dy, rx + 3, ry + 1.5, LABEL);
  // No later label may hide the node that this one names.
  taken.touch(x, y, radius, radius, LABEL);
  return { text, dx: side.dx, dy: side.dy };
}
