// From snapshots with ids and attributes to the numbers that the layout needs.
import { choicesFor } from "../../graph/choices.ts";
import { InputError, quote } from "../../graph/errors.ts";
import { findEdge } from "../../graph/graph.ts";
import { groupName } from "../../graph/group-by.ts";
import { placeOf } from "../../graph/places.ts";
import { getOwn, isPoint } from "../../graph/records.ts";
import type { IndexedSnapshot } from "../../graph/sequence.ts";
import type { Attributes, Point, Snapshot } from "../../graph/types.ts";
import type { PartialDrawing } from "../level.ts";
import type { Lags } from "../online/lags.ts";
import type { Settings } from "../settings.ts";
import { amount, FARTHEST } from "./amount.ts";
import { prepareDiagram, type DiagramInput } from "./diagram.ts";

/** All that the layout knows of one snapshot. */
export interface PreparedSnapshot extends Pick<IndexedSnapshot, "nodes" | "graph">, DiagramInput {
  /** By edge, summed over parallel ones. */
  readonly weight?: Float64Array;
  readonly pins?: PartialDrawing;
  readonly anchors?: PartialDrawing;
  /** By node, if overlaps are to be removed. */
  readonly radius?: Float64Array;
  /** By node, with `groupBy`: its value of that attribute, or "". */
  readonly groupNames?: string[];
  /** Online: its nodes' lags, which drawing it fills in and the next snapshot goes on from. */
  readonly lags?: Lags;
}

const DEFAULT_RADIUS = 5;

export function prepareSnapshot(
  snapshot: Snapshot,
  indexed: IndexedSnapshot,
  ids: readonly string[],
  settings: Settings,
): PreparedSnapshot {
  const { nodes, graph } = indexed;
  const { pins, start, nodeSize, groupBy } = settings;
  const attributesOf = (id: string): Attributes => getOwn(snapshot.nodeAttributes, id) ?? {};
  const pointsOf = (pointOf: (id: string) => unknown) =>
    toPartialDrawing(nodes.length, (v) => pointOf(ids[nodes[v]]));
  const radiusOf = (id: string): number => {
    const attributes = attributesOf(id);
    const given =
      typeof nodeSize === "function"
        ? nodeSize(attributes, id)
        : typeof nodeSize === "string"
          ? getOwn(attributes, nodeSize)
          : nodeSize;
    return amount(
      given ?? DEFAULT_RADIUS,
      () => `snapshot ${quote(snapshot.label)}: the size of node ${quote(id)}`,
      FARTHEST,
    );
  };
  return {
    nodes,
    graph,
    weight: weights(snapshot, indexed, settings),
    groupNames:
      groupBy === undefined
        ? undefined
        : Array.from(nodes, (node) => groupName(attributesOf(ids[node]), groupBy)),
    ...prepareDiagram(snapshot, indexed, ids, settings),
    pins:
      pins || snapshot.nodeAttributes
        ? pointsOf((id) => getOwn(pins, id) ?? pinOf(attributesOf(id)))
        : undefined,
    anchors: start
      ? withoutRepeats(pointsOf((id) => (start === true ? placeOf(attributesOf(id)) : getOwn(start, id))))
      : undefined,
    radius: settings.removeOverlaps ? Float64Array.from(nodes, (node) => radiusOf(ids[node])) : undefined,
  };
}

/** A weight that no edge has is most likely misspelt. */
export function checkWeightExists(
  snapshots: readonly Snapshot[],
  { weight }: Pick<Settings, "weight">,
): void {
  if (typeof weight !== "string" || snapshots.every(({ edges }) => edges.length === 0)) return;
  if (
    snapshots.some(({ edgeAttributes }) =>
      edgeAttributes?.some((attributes) => Object.hasOwn(attributes, weight)),
    )
  )
    return;
  const names = new Set(snapshots.flatMap(({ edgeAttributes = [] }) => edgeAttributes.flatMap(Object.keys)));
  const choices = choicesFor(weight, names, "edge attribute");
  throw new InputError(`weight: no edge has the attribute ${quote(weight)}; ${choices}`);
}

function pinOf({ fx, fy, fixed, x, y }: Attributes): unknown {
  if (typeof fx === "number" && typeof fy === "number") return { x: fx, y: fy };
  return fixed === true ? { x, y } : undefined;
}

export function toPartialDrawing(order: number, pointOf: (v: number) => unknown): PartialDrawing | undefined {
  let given: PartialDrawing | undefined;
  for (let v = 0; v < order; v++) {
    const point = pointOf(v);
    if (!isPoint(point)) continue;
    if (Math.max(Math.abs(point.x), Math.abs(point.y)) > FARTHEST) {
      throw new InputError(
        `the position (${point.x}, ${point.y}) is too far out; the limit is ${FARTHEST.toExponential()}`,
      );
    }
    setPoint((given ??= blankDrawing(order)), v, point);
  }
  return given;
}

export function pointAt(given: PartialDrawing | undefined, v: number): Point | undefined {
  return given?.count[v] ? { x: given.points[2 * v], y: given.points[2 * v + 1] } : undefined;
}

/** Nodes that start on one point could be held there together, so only the first keeps it. */
function withoutRepeats(given: PartialDrawing | undefined): PartialDrawing | undefined {
  const seen = new Set<string>();
  given?.count.forEach((count, v) => {
    const point = `${given.points[2 * v]} ${given.points[2 * v + 1]}`;
    if (seen.has(point)) given.count[v] = 0;
    else if (count > 0) seen.add(point);
  });
  return given;
}

export function blankDrawing(order: number): PartialDrawing {
  return { points: new Float64Array(2 * order), count: new Int32Array(order) };
}

export function setPoint({ points, count }: PartialDrawing, v: number, { x, y }: Point): void {
  points[2 * v] = x;
  points[2 * v + 1] = y;
  count[v] = 1;
}

function weights(
  snapshot: Snapshot,
  { graph, pairs }: IndexedSnapshot,
  { weight }: Settings,
): Float64Array | undefined {
  if (weight === undefined || weight === null) return undefined;
  const { label, edges, edgeAttributes } = snapshot;
  const sums = new Float64Array(graph.size);
  edges.forEach(([source, target], i) => {
    const attributes = edgeAttributes?.[i] ?? {};
    const given =
      typeof weight === "function" ? weight(attributes, source, target) : getOwn(attributes, weight);
    const name = (): string =>
      `snapshot ${quote(label)}: the weight of the edge from ${quote(source)} to ${quote(target)}`;
    if (Number(given) < 0) {
      throw new InputError(
        `${name()} is ${quote(given)}; to use absolute values, give a function as the weight, or --absolute-weight`,
      );
    }
    const value = amount(given === undefined ? 1 : given, name);
    if (source !== target) sums[findEdge(graph, pairs[2 * i], pairs[2 * i + 1])] += value;
  });
  // Single precision hides the order in which parallel edges were added up.
  return sums.map((sum) => Math.fround(Math.min(sum, 1e38)));
}

/** Whether two snapshots would be drawn alike. */
export function isSameInput(a: PreparedSnapshot, b: PreparedSnapshot): boolean {
  const parts = (p: PreparedSnapshot) => [
    p.nodes,
    p.graph.ends,
    p.weight,
    p.radius,
    p.arcs,
    p.links,
    p.titles && [...p.titles.values()],
    p.boxes,
    p.groups,
    p.groupNames,
    p.pins?.count,
    p.pins?.points,
  ];
  const others = parts(b);
  return parts(a).every((part, k) => {
    const other = others[k];
    if (!part || !other || part.length !== other.length) return part === other;
    for (let i = 0; i < part.length; i++) if (part[i] !== other[i]) return false;
    return true;
  });
}
