// Input that is within the limits may still be more than the heap holds. Running out cannot be caught, so what
// the input will need is estimated first. The costs are measured, and docs/formats.md states them.
import { compactOf, edgeCount } from "../graph/compact.ts";
import { InputError } from "../graph/errors.ts";
import { getOwn } from "../graph/records.ts";
import type { Snapshot } from "../graph/types.ts";

/** Bytes of heap for one copy of an item. Drawing makes a second copy of each edge and attribute. */
export const COSTS = {
  edge: 80,
  /** With its position, once it is drawn. */
  node: 150,
  /** A node's or edge's attributes, and each value among them. */
  attributes: 56,
  value: 12,
};

export const attributesCost = (values: number): number =>
  values > 0 ? COSTS.attributes + COSTS.value * values : 0;

export const costOf = (attributes: object = {}): number => attributesCost(Object.keys(attributes).length);

/** What a graph needs once it is read and drawn, judging its attributes by the first. `copies` counts what is not shared. */
export function graphCost(graph: Omit<Snapshot, "label">, copies = 2): number {
  const { nodes, nodeAttributes, edgeAttributes } = graph;
  const compact = compactOf(graph).edges;
  // Counting the nodes would take a pass over the edges. Few graphs have more than this.
  const nodeCount = nodes?.length ?? edgeCount(graph) / 3;
  const first = nodes?.[0] ?? (compact ? compact.ids[compact.pairs[0]] : graph.edges[0]?.[0]);
  const eachNode = costOf(getOwn(nodeAttributes, first));
  return (
    nodeCount * (COSTS.node + copies * eachNode) +
    copies * edgeCount(graph) * (COSTS.edge + costOf(edgeAttributes?.[0]))
  );
}

const GIGABYTE = 1e9;
/** Less is never checked, which spares small input the look-up. */
const ALWAYS_THERE = 0.07 * GIGABYTE;
/** V8's limit includes the young generation, and the collector gives up short of the rest. */
const USABLE = 0.9;

interface Host {
  process?: { getBuiltinModule?(name: string): { getHeapStatistics(): { heap_size_limit: number } } };
  performance?: { memory?: { jsHeapSizeLimit: number } };
}

function heapLimit(): number {
  const { process, performance } = globalThis as Host;
  const limit = process?.getBuiltinModule?.("v8").getHeapStatistics().heap_size_limit;
  return limit ?? performance?.memory?.jsHeapSizeLimit ?? Infinity;
}

export const fitsMemory = (bytes: number): boolean =>
  bytes < ALWAYS_THERE || bytes + ALWAYS_THERE <= USABLE * heapLimit();

export function checkMemory(bytes: number): void {
  if (fitsMemory(bytes)) return;
  const [needed, there] = [(bytes + ALWAYS_THERE) / USABLE, heapLimit()].map((size) =>
    (size / GIGABYTE).toPrecision(2),
  );
  const megabytes = 1024 * Math.ceil((1.5 * bytes) / GIGABYTE);
  throw new InputError(
    `this needs about ${needed} GB of memory, and JavaScript has ${there} GB here; give less input or fewer snapshots, or run Node with NODE_OPTIONS=--max-old-space-size=${megabytes}`,
  );
}

/** Bytes of heap for each time that a mark, such as `->`, stands in a file. */
export type Marks = Record<string, number>;

/** What reading a text will need. Counting is spared where not even the worst text of that length could matter. */
export function memoryFor(text: string, marks: Marks): number {
  const worst = Math.max(0, ...Object.entries(marks).map(([mark, cost]) => cost / mark.length));
  if (text.length * worst < ALWAYS_THERE) return text.length;
  let bytes = text.length;
  for (const [mark, cost] of Object.entries(marks))
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + mark.length)) bytes += cost;
  return bytes;
}
