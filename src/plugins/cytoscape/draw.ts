// One run's positions: an online layout that goes on from the last run on the same nodes.
import type cytoscape from "cytoscape";
import { InputError, quote } from "../../graph/errors.ts";
import { checkGroupBy } from "../../graph/group-by.ts";
import { getOwn } from "../../graph/records.ts";
import type { Attributes, Layout, NodeBox, Point } from "../../graph/types.ts";
import { createOnlineLayout } from "../../layout/index.ts";
import type { LayoutOptions } from "../../layout/options.ts";
import { boxAttribute } from "../diagram.ts";
import { packedGroupBy } from "../groups.ts";
import { resume, type Memory } from "../memory.ts";
import {
  boundsOf,
  centredOn,
  clampTo,
  fittedInto,
  IDENTITY,
  toBounds,
  toDrawing,
  toModel,
  type Frame,
} from "./frame.ts";
import type { RunOptions } from "./options.ts";
import { hasStyle, toGraph, type Leaf } from "./read.ts";
import { applyRoutes } from "./routes.ts";

/** The length of an edge between its nodes' borders, as in Cytoscape's CoSE-Bilkent and fCoSE. */
const EDGE_GAP = 50;

/** Once the nodes' mean size has changed by more than this factor, the drawing takes a new scale. */
const RESIZED = 1.5;

export interface Drawing extends Memory {
  readonly frame: Frame;
  readonly nodeSize: number;
  /** By id: where the run sent each node. */
  readonly shown: ReadonlyMap<string, Point>;
  /** Until then, a node that is not where it was sent has not been dragged. */
  hasArrived: boolean;
}

/** For each node, the last drawing that had it. Parts of one graph may be laid out on their own. */
const drawings = new WeakMap<cytoscape.Core, Map<string, Drawing>>();

/** The drawing that had the most of these nodes. */
export function lastDrawing(cy: cytoscape.Core, ids: Iterable<string>): Drawing | undefined {
  const counts = new Map<Drawing, number>();
  for (const id of ids) {
    const drawing = drawings.get(cy)?.get(id);
    if (drawing) counts.set(drawing, (counts.get(drawing) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

export function draw(leaves: Map<string, Leaf>, given: RunOptions, last?: Drawing): Drawing {
  const room = given.boundingBox && toBounds(given.boundingBox);
  if (leaves.size > 0)
    checkGroupBy(given.groupBy, () => Array.from(leaves.values(), ({ node }) => node.data()));
  const nodeSize = meanSize(leaves, given, last);
  const options = toOptions(given, leaves, nodeSize);
  const from = last && goOnFrom(last, leaves, options);
  const before = from && last.frame;
  const pointOf = ({ place, isHeld }: Leaf): Point | undefined =>
    place && (isHeld || !from) ? toDrawing(before ?? IDENTITY, place) : undefined;

  const online = createOnlineLayout({ ...options, from });
  const snapshot = online.add(toGraph(leaves, given, pointOf));
  const { positions } = snapshot;

  const drawn = boundsOf(Object.values(positions));
  const places = [...leaves.values()].flatMap(({ place }) => place ?? []);
  let frame = before ?? IDENTITY;
  if (![...leaves.values()].some(({ isHeld }) => isHeld)) {
    if (room) frame = fittedInto(room, drawn, before);
    else if (!before && places.length > 0) frame = centredOn(boundsOf(places), drawn);
  }
  // Held nodes fix the frame. If the others then leave the box, they alone are fitted into it.
  const free = [...leaves].flatMap(([id, { isHeld }]) => (isHeld ? [] : getOwn(positions, id)!));
  const ofFree =
    room && free.length > 0 && free.length < leaves.size ? fittedInto(room, boundsOf(free), frame) : frame;
  const shown = new Map<string, Point>();
  for (const [id, { node, place, isHeld }] of leaves) {
    let point = toModel(ofFree, getOwn(positions, id)!);
    if (room) point = clampTo(room, point);
    shown.set(id, isHeld ? place! : { ...(given.transform?.(node, point) ?? point) });
  }
  // After a `transform` or such a fit, the nodes are no longer where the routes expect them.
  if (hasStyle(given.cy))
    applyRoutes(
      given.eles.edges(),
      given.routes && !given.transform && ofFree === frame ? snapshot : undefined,
      frame.scale,
    );
  return remember(given.cy, { saved: online.save(), options, frame, nodeSize, shown, hasArrived: false });
}

/** With flow, only the size along it counts. */
function meanSize(leaves: Map<string, Leaf>, { flow }: RunOptions, last?: Drawing): number {
  const sizeOf = ({ width, height }: NodeBox): number =>
    !flow ? (width + height) / 2 : flow === "left" || flow === "right" ? width : height;
  const size = [...leaves.values()].reduce((sum, { box }) => sum + sizeOf(box), 0) / leaves.size;
  return last && size < last.nodeSize * RESIZED && size > last.nodeSize / RESIZED ? last.nodeSize : size;
}

function toOptions(given: RunOptions, leaves: Map<string, Leaf>, nodeSize: number): LayoutOptions {
  const { stability, seed, refiner, matching, flow, avoidOverlap = true } = given;
  // Ranks lie a little over two edge lengths apart.
  const { edgeLength = (EDGE_GAP + nodeSize) / (flow ? 2 : 1), spacingFactor = 1 } = given;
  for (const [name, value] of Object.entries({ edgeLength, spacingFactor })) {
    if (!Number.isFinite(value) || value <= 0)
      throw new InputError(`${name} must be a number above 0, not ${quote(value)}`);
  }
  return {
    stability,
    seed,
    refiner,
    matching,
    edgeLength: edgeLength * spacingFactor,
    start: !given.randomize,
    weight: given.weight && (({ weight }: Attributes) => (weight ?? 1) as number),
    flow,
    groups: true,
    groupBy: packedGroupBy(given.groupBy),
    ...(asDiscs(given, leaves)
      ? { removeOverlaps: avoidOverlap, nodeSize: radius }
      : { nodeBox: boxAttribute }),
  };
}

/** Squarish nodes are kept apart as discs. Boxes get wider gaps and firmer places, at some cost in stress. */
function asDiscs({ flow, avoidOverlap = true }: RunOptions, leaves: Map<string, Leaf>): boolean {
  const isSquarish = ({ width, height }: NodeBox): boolean =>
    !avoidOverlap || (width <= 1.5 * height && height <= 1.5 * width);
  return !flow && [...leaves.values()].every(({ box, group }) => group.length === 0 && isSquarish(box));
}

function radius(attributes: Attributes): number {
  const { width, height } = boxAttribute(attributes);
  return Math.sqrt(width * width + height * height) / 2;
}

function goOnFrom(last: Drawing, leaves: Map<string, Leaf>, options: LayoutOptions): Layout | undefined {
  return resume(last, options, (id, drawn) => {
    const leaf = leaves.get(id);
    if (!leaf) return undefined;
    // A node with no place has been replaced by a new one with its id, which takes the old one's.
    if (!leaf.place || !last.hasArrived) return drawn;
    const { x, y } = last.shown.get(id)!;
    const { scale } = last.frame;
    return { x: drawn.x + (leaf.place.x - x) / scale, y: drawn.y + (leaf.place.y - y) / scale };
  });
}

function remember(cy: cytoscape.Core, drawing: Drawing): Drawing {
  const known = [...(drawings.get(cy) ?? [])].filter(([id]) => cy.hasElementWithId(id));
  const byId = new Map(known);
  for (const id of drawing.shown.keys()) byId.set(id, drawing);
  drawings.set(cy, byId);
  return drawing;
}
