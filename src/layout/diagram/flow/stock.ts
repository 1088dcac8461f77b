// What the steps of a flow start from. They all work with the flow pointing down, in units in which a label has its usual size.
import { GROUP_MARGIN, GROUP_TITLE } from "../../../graph/groups.ts";
import { correspondence } from "../../../graph/sequence.ts";
import type { Flow, Point, Route } from "../../../graph/types.ts";
import { pointAt, type PreparedSnapshot } from "../../prepare/snapshot.ts";
import type { Settings } from "../../settings.ts";

/** These odds stand for stability 1. */
const MOST_ODDS = 1000;

/** A node in one snapshot. */
export interface Copy {
  /** Its number among the copies of all snapshots. */
  readonly index: number;
  /** The last earlier copy of its node. */
  readonly previous?: Copy;
  /** Half its width and half its height. */
  readonly rx: number;
  readonly ry: number;
  /** The key of its innermost group, or "". */
  readonly group: string;
  /** It only stands for a group, and takes no room. */
  readonly isOutline: boolean;
  readonly pin?: Point;
  /** Online, where it was last drawn. Otherwise where it is to start. */
  readonly anchor?: Point;
  /** The share of its edges, now and in the snapshot before, that only one of the two has. 1 if it was not there. */
  readonly change: number;
  y: number;
  /** How far it reaches above and below `y`, with the outlines that begin or end at it. */
  above: number;
  below: number;
}

export interface Sheet {
  readonly input: PreparedSnapshot;
  /** By node of the input. */
  readonly copies: Copy[];
}

export interface Stock {
  readonly sheets: Sheet[];
  readonly flow: Flow;
  /** Whether snapshots may follow that are not known yet. The drawing then leaves room for them. */
  readonly isLive: boolean;
  /** Whether the one snapshot goes on from an earlier drawing. */
  readonly isOnline: boolean;
  /** What keeping still is worth: stability / (1 − stability). */
  readonly odds: number;
  /** Whether a box may be made wider, for its edges to end side by side. */
  readonly mayGrow: boolean;
  /** Online, by `edgeKey`: the routes that the edges between two nodes had. */
  readonly routes: Map<number, (Route | null)[]>;
}

/** Between the layout's coordinates and those of the steps. */
export class Frame {
  readonly unit: number;
  /** 1 if the flow runs along x, and otherwise 0. */
  readonly swap: number;
  private readonly sign: number;

  constructor(flow: Flow, edgeLength: number) {
    this.unit = edgeLength / 30;
    this.swap = Number(flow === "left" || flow === "right");
    this.sign = flow === "up" || flow === "left" ? -1 : 1;
  }

  /** Both take and give x0, y0, x1, y1, ... */
  inward(points: readonly number[]): number[] {
    return points.map((_, i) => (points[i ^ this.swap] * (i & 1 ? this.sign : 1)) / this.unit);
  }

  outward(points: readonly number[]): number[] {
    return points.map((_, i) => points[i ^ this.swap] * ((i ^ this.swap) & 1 ? this.sign : 1) * this.unit);
  }
}

/** The room that an outline takes on each side of what it holds. */
export function paddingOf(flow: Flow): Record<"top" | "bottom" | "left" | "right", number> {
  const padding = { top: GROUP_MARGIN, bottom: GROUP_MARGIN, left: GROUP_MARGIN, right: GROUP_MARGIN };
  padding[flow === "down" ? "top" : flow === "up" ? "bottom" : "left"] += GROUP_TITLE;
  return padding;
}

export function edgeKey({ nodes }: PreparedSnapshot, source: number, target: number): number {
  return source * nodes.length + target;
}

/** `before` is the snapshot that is drawn already, online. */
export function takeStock(
  inputs: readonly PreparedSnapshot[],
  { flow = "down", stability, nodeBox }: Settings,
  frame: Frame,
  isLive: boolean,
  before?: PreparedSnapshot,
): Stock {
  const toPoint = (point?: Point): Point | undefined => {
    const [x, y] = point ? frame.inward([point.x, point.y]) : [];
    return point && { x, y };
  };
  const latest: Copy[] = [];
  let count = 0;
  const sheets = inputs.map((input, t): Sheet => {
    const { nodes, boxes, radius, groups, outlines, pins, anchors } = input;
    const change = changeOf(input, inputs[t - 1] ?? before);
    const half = (v: number, axis: number): number =>
      Math.max((boxes?.[2 * v + (axis ^ frame.swap)] ?? 0) / 2, radius?.[v] ?? 0) / frame.unit;
    const copies = Array.from(nodes, (node, v): Copy => {
      const ry = half(v, 1);
      return (latest[node] = {
        index: count++,
        previous: latest[node],
        rx: half(v, 0),
        ry,
        group: groups?.[v] ?? "",
        isOutline: outlines?.[v] !== undefined,
        pin: toPoint(pointAt(pins, v)),
        anchor: toPoint(pointAt(anchors, v)),
        change: change[v],
        y: 0,
        above: ry,
        below: ry,
      });
    });
    return { input, copies };
  });
  const routes: Stock["routes"] = new Map();
  const now = before?.routes && correspondence(before, inputs[0]);
  before?.routes?.forEach((route, e) => {
    const [source, target] = [now![before.links![2 * e]], now![before.links![2 * e + 1]]];
    if (source < 0 || target < 0) return;
    const [key, inward] = [edgeKey(inputs[0], source, target), route && frame.inward(route)];
    if (!routes.get(key)?.push(inward)) routes.set(key, [inward]);
  });
  const odds = Math.min(MOST_ODDS, stability / (1 - stability));
  return { sheets, flow, isLive, isOnline: before !== undefined, odds, mayGrow: !nodeBox, routes };
}

function changeOf(input: PreparedSnapshot, before?: PreparedSnapshot): Float64Array {
  const { order, offsets, neighbours } = input.graph;
  const change = new Float64Array(order).fill(1);
  if (!before) return change;
  const earlier = correspondence(input, before);
  const seenBy = new Int32Array(before.graph.order).fill(-1);
  earlier.forEach((u, v) => {
    if (u < 0) return;
    const [from, to] = [before.graph.offsets[u], before.graph.offsets[u + 1]];
    for (let i = from; i < to; i++) seenBy[before.graph.neighbours[i]] = v;
    let kept = 0;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) if (seenBy[earlier[neighbours[i]]] === v) kept++;
    const all = to - from + offsets[v + 1] - offsets[v] - kept;
    change[v] = all > 0 ? 1 - kept / all : 0;
  });
  return change;
}
