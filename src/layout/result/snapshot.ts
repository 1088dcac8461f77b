// From numbers back to a snapshot with ids. Nodes and edges are sorted, so the order of the input leaves no trace.
import { groupBy, range } from "../../graph/arrays.ts";
import { plainEdges, plainPositions, type makeCompact } from "../../graph/compact.ts";
import { allocate, run, withScratch } from "../../graph/kernel.ts";
import { getOwn, setOwn } from "../../graph/records.ts";
import { isRouteBetween } from "../../graph/routes.ts";
import type { IndexedSnapshot } from "../../graph/sequence.ts";
import { pickTimes } from "../../graph/times.ts";
import type { Attributes, LayoutSnapshot, NodeBox, Route, Snapshot } from "../../graph/types.ts";
import type { Diagram } from "../diagram/types.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import { listPairs, splitPairs } from "./edges.kernel.ts";

/** The shortest length that matters: an edge, or ten of the smallest radius. */
export function finestLength(inputs: readonly PreparedSnapshot[], edgeLength: number): number {
  let finest = edgeLength;
  for (const { radius = [] } of inputs) for (const r of radius) if (r > 0) finest = Math.min(finest, 10 * r);
  return finest;
}

/** Rounds to a thousandth of `finest` or better. Pins, and anchors that were kept, are exact. */
export function roundDiagram(
  { position, boxes, routes }: Diagram,
  { pins, anchors }: PreparedSnapshot,
  finest: number,
): Diagram {
  let scale = 1;
  while (scale * finest < 1000 && scale < 1e15) scale *= 10;
  const round = (value: number): number => Math.round(value * scale) / scale + 0; // + 0 turns -0 into 0, as JSON would.
  const rounded = new Float64Array(position.length);
  for (let i = 0; i < position.length; i++) {
    if (pins?.count[i >> 1]) rounded[i] = pins.points[i];
    else if (anchors?.points[i] === position[i]) rounded[i] = position[i] + 0;
    else rounded[i] = round(position[i]);
  }
  return { position: rounded, boxes, routes: routes?.map((route) => route && route.map(round)) };
}

/** The way back from a drawn snapshot, whose edges join the pairs `links` of its `ids`. Routes that have left their boxes are dropped. */
export function toDiagram(
  { positions, boxes, routes }: Pick<LayoutSnapshot, "positions" | "boxes" | "routes">,
  ids: readonly string[],
  links: ArrayLike<number>,
): Diagram {
  const position = new Float64Array(2 * ids.length);
  ids.forEach((id, v) => ({ x: position[2 * v], y: position[2 * v + 1] } = getOwn(positions, id)!));
  const sides = boxes && ids.flatMap((id) => [getOwn(boxes, id)?.width, getOwn(boxes, id)?.height]);
  if (!sides?.every(Number.isFinite)) return { position };
  const placed = (v: number) => ({ ...getOwn(positions, ids[v])!, ...getOwn(boxes, ids[v])! });
  const checked = (e: number): Route | null =>
    isRouteBetween(routes![e], placed(links[2 * e]), placed(links[2 * e + 1])) ? routes![e].slice() : null;
  const byLink = (e: number, f: number): number =>
    links[2 * e] - links[2 * f] || links[2 * e + 1] - links[2 * f + 1];
  return {
    position,
    boxes: Float64Array.from(sides as number[]),
    routes: Array.isArray(routes) ? [...range(links.length / 2)].sort(byLink).map(checked) : undefined,
  };
}

/** With `compact`, `edges` and `positions` are made only if they are read, which writing a layout file spares. */
export function toLayoutSnapshot(
  snapshot: Snapshot,
  indexed: IndexedSnapshot,
  ids: readonly string[],
  position: Float64Array,
  { boxes, routes, compact }: Omit<Diagram, "position"> & { compact?: typeof makeCompact } = {},
): LayoutSnapshot {
  const { nodes } = indexed;
  const { label } = snapshot;
  const order = withScratch(() => edgeOrder(snapshot, indexed).slice());
  const edges = { ids, pairs: pairsInOrder(indexed, order) };
  const positions = { ids, nodes, xy: position };
  const result: LayoutSnapshot = compact
    ? compact({ label, edges: [], positions: {} }, { edges, positions })
    : { label, edges: plainEdges(edges), positions: plainPositions(positions) };
  const { directed, nodeAttributes, edgeAttributes } = snapshot;
  if (boxes) {
    const sizes: Record<string, NodeBox> = (result.boxes = {});
    nodes.forEach((node, v) => setOwn(sizes, ids[node], { width: boxes[2 * v], height: boxes[2 * v + 1] }));
  }
  if (routes) result.routes = routes.map((route) => route && route.slice());
  if (directed) result.directed = directed === true || Array.from(order, (e) => directed[e]);
  if (nodeAttributes) {
    const kept: Record<string, Attributes> = (result.nodeAttributes = {});
    for (const node of nodes) {
      const attributes = getOwn(nodeAttributes, ids[node]);
      if (attributes) setOwn(kept, ids[node], { ...attributes });
    }
  }
  if (edgeAttributes) result.edgeAttributes = Array.from(order, (e) => ({ ...edgeAttributes[e] }));
  if (snapshot.times) {
    const names = Array.from(nodes, (node) => ids[node]);
    result.times = pickTimes(snapshot.times, names, plainEdges(edges));
  }
  return result;
}

/** As indices in the sequence's ids. */
function pairsInOrder({ nodes, pairs }: IndexedSnapshot, order: Int32Array): Int32Array {
  const sorted = new Int32Array(pairs.length);
  run(listPairs, pairs, order.length, order, nodes, sorted);
  return sorted;
}

/** By source, then target, then whatever else tells parallel edges apart. */
function edgeOrder({ directed, edgeAttributes }: Snapshot, { nodes, pairs }: IndexedSnapshot): Int32Array {
  const source = allocate(Int32Array, pairs.length / 2);
  const target = allocate(Int32Array, source.length);
  run(splitPairs, pairs, source.length, source, target);
  const order = groupBy(source, nodes.length, groupBy(target, nodes.length).items).items;
  if (!edgeAttributes && !Array.isArray(directed)) return order;
  const text = (e: number): string =>
    `${Array.isArray(directed) && directed[e]}${describe(edgeAttributes?.[e] ?? {})}`;
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (
      to < order.length &&
      source[order[to]] === source[order[from]] &&
      target[order[to]] === target[order[from]]
    )
      to++;
    if (to - from === 1) continue;
    const parallel = Array.from(order.subarray(from, to), (e) => ({ e, text: text(e) }));
    parallel.sort((a, b) => Number(a.text > b.text) - Number(a.text < b.text));
    parallel.forEach(({ e }, i) => (order[from + i] = e));
  }
  return order;
}

function describe(attributes: Attributes): string {
  try {
    return JSON.stringify(attributes);
  } catch {
    // Attributes that JSON cannot hold have no bytes to keep the same.
    return "";
  }
}
