// From numbers back to a snapshot with ids. Nodes and edges are sorted, so the order of the input leaves no trace.
import { groupBy } from "../../graph/arrays.ts";
import { plainEdges, plainPositions, type makeCompact } from "../../graph/compact.ts";
import { allocate, run, withScratch } from "../../graph/kernel.ts";
import { getOwn, setOwn } from "../../graph/records.ts";
import type { IndexedSnapshot } from "../../graph/sequence.ts";
import { pickTimes } from "../../graph/times.ts";
import type { Attributes, LayoutSnapshot, NodeBox, Snapshot } from "../../graph/types.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import { listPairs, splitPairs } from "./edges.kernel.ts";

/** The shortest length that matters: an edge, or ten of the smallest radius. */
export function finestLength(inputs: readonly PreparedSnapshot[], edgeLength: number): number {
  let finest = edgeLength;
  for (const { radius = [] } of inputs) for (const r of radius) if (r > 0) finest = Math.min(finest, 10 * r);
  return finest;
}

/** Rounds to a thousandth of `finest` or better. Pins, and anchors that were kept, are exact. */
export function roundPositions(
  position: Float64Array,
  { pins, anchors }: PreparedSnapshot,
  finest: number,
): Float64Array {
  let scale = 1;
  while (scale * finest < 1000 && scale < 1e15) scale *= 10;
  const rounded = new Float64Array(position.length);
  for (let i = 0; i < position.length; i++) {
    if (pins?.count[i >> 1]) rounded[i] = pins.points[i];
    else if (anchors?.points[i] === position[i]) rounded[i] = position[i] + 0;
    else rounded[i] = Math.round(position[i] * scale) / scale + 0; // + 0 turns -0 into 0, as JSON would.
  }
  return rounded;
}

/** With `compact`, `edges` and `positions` are made only if they are read, which writing a layout file spares. */
export function toLayoutSnapshot(
  snapshot: Snapshot,
  indexed: IndexedSnapshot,
  ids: readonly string[],
  position: Float64Array,
  { boxes, compact }: { boxes?: Float64Array; compact?: typeof makeCompact } = {},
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
