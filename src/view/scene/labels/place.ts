// Greedy label placement, the most important node first. A label stands beside its dot only where that dot is clearly
// the nearest to it. Otherwise it stands further off, at the end of a leader line, or is left out.
import { textWidth } from "../../text.ts";
import { clamp } from "../camera.ts";
import type { Spots } from "../frame.ts";
import { DotIndex } from "./dot-index.ts";
import { LABEL, LEADER, NODE, type Occupancy } from "./occupancy.ts";

/** Where a label's middle is, from its node's. */
export interface Label {
  text: string;
  dx: number;
  dy: number;
  /** The opacity of the line that leads to it, if it has one. */
  leader?: number;
  /** Whether that line may pass over other dots, so that its own must be ringed. */
  isRinged?: boolean;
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
  /** How many of the first nodes must be named, and in whole. */
  leads: number;
  /** How many of the first labels may have long leader lines. Hubs are in the thick of a drawing, and matter most. */
  privileged: number;
  /** How many of the first labels are wanted even where they make the drawing busy, or hide dots. */
  wanted?: number;
}

/** Pixels of the drawing for each label. With fewer, text hides the graph's shape. */
const AREA_PER_LABEL = 5200;
/** A graph of up to this many nodes gets every label that fits, and whole if it can be. */
const FEW = 40;
/** In ems: the longest label that is tried whole in a larger graph, and what a label is cut to. */
const [LONGEST, SHORT] = [22, 13];
/** Between a node and its label, in pixels. */
const GAP = 3.5;
/**
 * Any other dot must be this many pixels further from a label than its own. It must be further still where a label's
 * dot is expected: at the ends of the text, and over or under its middle.
 */
const [CLEARANCE, END_CLEARANCE, MIDDLE_CLEARANCE] = [2.5, 5, 4];
/** A label may hide dots of a smaller radius than this, in pixels. */
const SPECK = 1.5;
/** Half the height of a label, in ems. */
const HALF_HEIGHT = 0.42;
/** The lengths of leader lines in pixels: for any node of a small graph, and for one that matters. */
const SHORT_LEADERS = [13, 20, 28];
const LEADERS = [...SHORT_LEADERS, 39, 52, 70];
/** The directions of leader lines. */
const BEARINGS = Array.from({ length: 20 }, (_, k) => [
  Math.cos((Math.PI * (k + 0.5)) / 10),
  Math.sin((Math.PI * (k + 0.5)) / 10),
]);

/** How a leader line and its label treat other dots. */
interface Care {
  /** The pixels that the label keeps from all dots, so that the eye looks for its line. Without it, it may hide them. */
  apart?: number;
  crossesDots?: boolean;
}

/** From the best down. Those that cross dots are only for the labels that must be there. */
const CARES: Care[] = [{ apart: 8 }, { apart: 4 }, { apart: 4, crossesDots: true }, { crossesDots: true }];

/** A label's node, and half the width and height of its text. */
interface Subject {
  node: number;
  text: string;
  x: number;
  y: number;
  radius: number;
  rx: number;
  ry: number;
}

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

/** From the rim of a dot to the nearest point of its label. */
export function leaderLine(
  x: number,
  y: number,
  radius: number,
  { text, dx, dy }: Label,
  size: number,
): number[] {
  const [rx, ry] = [textWidth(text, size) / 2 + 1.5, HALF_HEIGHT * size + 1.5];
  const [toX, toY] = [clamp(0, dx - rx, dx + rx), clamp(0, dy - ry, dy + ry)];
  const share = Math.min(1, radius / Math.hypot(toX, toY));
  return [x + share * toX, y + share * toY, x + toX, y + toY];
}

/** The leads are placed at once, so that a caller can place what else matters before it calls `placeOthers`. */
export class LabelPlacer {
  private readonly taken: Occupancy;
  private readonly request: LabelRequest;
  private readonly dots: DotIndex;
  private readonly labels = new Map<number, Label>();

  constructor(taken: Occupancy, request: LabelRequest) {
    const { spots, nodes } = request;
    this.taken = taken;
    this.request = request;
    this.dots = new DotIndex(spots, nodes, taken.rect);
    for (const node of nodes) {
      const reach = Math.max(0, 0.8 * spots[3 * node + 2] - 1);
      taken.touch(spots[3 * node], spots[3 * node + 1], reach, reach, NODE);
    }
    const leads = nodes.subarray(0, request.leads).filter((node) => this.isInView(node));
    for (const node of leads) this.protect(node);
    for (const node of leads) this.placeLead(node);
  }

  /** Returns all labels, by node. `count` is how many of the first nodes may have one. */
  placeOthers(count = Infinity): Map<number, Label> {
    const { request, labels } = this;
    const { nodes, size, wanted = 0 } = request;
    const { rect } = this.taken;
    const isSmall = nodes.length <= FEW;
    const area = Math.min(rect.width * rect.height, request.area ?? Infinity);
    const usual = Math.max(isSmall ? FEW : 6, area / AREA_PER_LABEL);
    const most = clamp(wanted, usual, 2 * usual);
    const short = Math.min(SHORT, Math.floor((0.45 * rect.width) / size));
    const areSpecks = request.spots[3 * nodes[nodes.length >> 1] + 2] < SPECK;
    let tries = labels.size;
    for (const node of nodes.subarray(request.leads, count)) {
      if (!this.isInView(node)) continue;
      if (labels.size >= most || ++tries > 4 * most) break;
      const name = request.name(node);
      if (name === "") continue;
      const ems = textWidth(name, 1);
      const cut = this.subject(node, ems > short ? request.abbreviate(name, short) : name);
      const whole = cut.text !== name && (isSmall || ems <= LONGEST) ? this.subject(node, name) : undefined;
      if ((whole && this.beside(whole)) || this.beside(cut)) continue;
      if (tries <= request.privileged) this.lead(cut, tries <= wanted || areSpecks);
      else if (isSmall) this.offside(cut, SHORT_LEADERS, CARES[0]);
    }
    return labels;
  }

  private placeLead(node: number): void {
    const { request, taken } = this;
    const name = request.name(node);
    const room = Math.floor((taken.rect.width - 4) / request.size);
    // A name is cut only if there is no place at all for the whole of it.
    for (const ems of name === "" ? [] : [Infinity, room, Math.min(SHORT, room >> 1)]) {
      const subject = this.subject(node, textWidth(name, 1) > ems ? request.abbreviate(name, ems) : name);
      if (this.beside(subject) || this.lead(subject, true)) return;
    }
  }

  private isInView(node: number): boolean {
    return this.taken.inside(this.request.spots[3 * node], this.request.spots[3 * node + 1]);
  }

  private subject(node: number, text: string): Subject {
    const { spots, size } = this.request;
    const [x, y, radius] = spots.subarray(3 * node, 3 * node + 3);
    return { node, text, x, y, radius, rx: textWidth(text, size) / 2, ry: HALF_HEIGHT * size };
  }

  /** No label may hide a node that is named. */
  private protect(node: number): void {
    const [x, y, radius] = this.request.spots.subarray(3 * node, 3 * node + 3);
    this.taken.touch(x, y, Math.max(0, radius - 1), Math.max(0, radius - 1), LEADER);
  }

  /** A label near the rim slides inward. */
  private slide({ x, rx }: Subject, dx: number): number {
    const { left, width } = this.taken.rect;
    return clamp(x + dx, left + rx + 1, left + width - rx - 1) - x;
  }

  /** Takes the first of eight sides on which the label cannot be taken for another dot's. */
  private beside(subject: Subject): boolean {
    const { taken, request, dots } = this;
    const { node, text, x, y, radius, rx, ry } = subject;
    const outward = x < request.middle ? -1 : 1;
    const across = (radius + GAP + rx) * outward;
    const down = radius + GAP + ry;
    const hidesEdge = (side: number): number => Math.sign((request.crossed?.[node] ?? 0) & side);
    const [far, high] = [across - 0.3 * (radius + GAP) * outward, down - 0.3 * (radius + GAP)];
    const side = [
      ...[
        { dx: across, dy: 0, side: sideOf(across, 0) },
        { dx: -across, dy: 0, side: sideOf(-across, 0) },
        { dx: this.slide(subject, 0), dy: -down, side: sideOf(0, -1) },
        { dx: this.slide(subject, 0), dy: down, side: sideOf(0, 1) },
      ].sort((a, b) => hidesEdge(a.side) - hidesEdge(b.side)),
      ...[far, -far].flatMap((dx) => [-high, high].map((dy) => ({ dx, dy }))),
    ].find(
      ({ dx, dy }) =>
        taken.inside(x + dx, y + dy, rx, ry) &&
        !dots.nearBox(x + dx, y + dy, rx + END_CLEARANCE, ry, GAP + CLEARANCE, node) &&
        !dots.nearBox(x + dx, y + dy, rx / 4, ry + MIDDLE_CLEARANCE, GAP + CLEARANCE, node) &&
        !(taken.touch(x + dx, y + dy, rx, ry) & LABEL) &&
        !(taken.touch(x + dx, y + dy, rx - 2, ry - 2) & LEADER),
    );
    if (side) this.take(subject, { text, dx: side.dx, dy: side.dy });
    return side !== undefined;
  }

  /** Takes a leader line with as much care as the drawing allows. */
  private lead(subject: Subject, atAnyCost: boolean): boolean {
    return CARES.some((care) => (atAnyCost || !care.crossesDots) && this.offside(subject, LEADERS, care));
  }

  /** Takes the place at the end of the shortest leader line, and of those the one furthest from the middle. */
  private offside(subject: Subject, lengths: number[], { apart, crossesDots }: Care): boolean {
    const { taken, request, dots } = this;
    const { node, text, x, y, radius, rx, ry } = subject;
    const outward = x < request.middle ? -1 : 1;
    const bearings = BEARINGS.toSorted((a, b) => outward * (b[0] - a[0]));
    for (const length of lengths) {
      for (const [cos, sin] of bearings) {
        // The line ends at a corner of the label, or in the middle of the side that faces the dot.
        const dx = this.slide(subject, (radius + length) * cos + rx * clamp(4 * cos, -1, 1));
        const dy = (radius + length) * sin + ry * clamp(4 * sin, -1, 1);
        if (!taken.inside(x + dx, y + dy, rx, ry) || taken.touch(x + dx, y + dy, rx, ry) & (LABEL | LEADER))
          continue;
        if (apart && dots.nearBox(x + dx, y + dy, rx + END_CLEARANCE / 2, ry, apart, -1)) continue;
        const label = { text, dx, dy, leader: 1, isRinged: crossesDots };
        const line = leaderLine(x, y, radius + 4, label, request.size);
        if (!crossesDots && dots.nearLine(line, 1.5, node)) continue;
        if (taken.trace(line) & (apart ? LABEL | LEADER : LABEL)) continue;
        taken.trace(line, LEADER);
        this.take(subject, label);
        return true;
      }
    }
    return false;
  }

  private take({ node, x, y, rx, ry }: Subject, label: Label): void {
    this.taken.touch(x + label.dx, y + label.dy, rx + 3, ry + 1, LABEL);
    this.protect(node);
    this.labels.set(node, label);
  }
}
