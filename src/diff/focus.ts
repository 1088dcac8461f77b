// The part of two graphs that a reader is shown: what differs, and what lies near it.
import { isDirected, type Status } from "../graph/diff.ts";
import { createGraph } from "../graph/graph.ts";
import { valueAt } from "../graph/labels.ts";
import { getOwn } from "../graph/records.ts";
import type { Attributes } from "../graph/types.ts";
import type { Union } from "./union.ts";

/** A node or an edge, with its attributes in each graph that has it. */
export interface Entry {
  status: Status;
  before?: Attributes;
  after?: Attributes;
  /** From the nearest node that differs or has an edge that does. Of an edge: those of its further end. */
  hops: number;
  /** It is a box for a cluster or a folder, or an edge at one. */
  isCollapsed?: boolean;
}

export interface NodeEntry extends Entry {
  id: string;
  /** If it was renamed. */
  oldId?: string;
  /** In the old graph and in the new, where it has one. */
  labels: (string | undefined)[];
  /** It is no node of the graphs, but counts some that a picture leaves out. */
  isFold?: boolean;
}

export interface EdgeEntry extends Entry {
  source: NodeEntry;
  target: NodeEntry;
  directed: boolean;
}

/** In the order of the ids. */
export interface Excerpt {
  nodes: NodeEntry[];
  edges: EdgeEntry[];
  /** How many of the union's it leaves out. */
  omitted: { nodes: number; edges: number };
}

const NONE: Attributes = {};

/** The value at the path `labelBy`, or else the attribute `label`. The path `id` asks for no label. */
export function labelOf(attributes?: Attributes, labelBy = "label"): string | undefined {
  const label = valueAt(attributes, labelBy);
  if (/^(string|number|boolean)$/.test(typeof label) && label !== "") return String(label);
  return labelBy === "label" || labelBy === "id" ? undefined : labelOf(attributes);
}

/** All within `context` hops of a difference, in either graph and either direction. Without it, only the differences. */
export function excerpt(union: Union, context?: number): Excerpt {
  const { ids, sides, diff, oldIds, labelBy, boxes } = union;
  const ends = edgeEnds(union);
  const hops = hopsFromDifferences(union, ends, context ?? 0);
  const isShown = (status: Status, distance: number): boolean =>
    context === undefined ? status !== "kept" : distance <= context;

  const nodes = ids.map((id, node): NodeEntry => {
    const [before, after] = [diff.nodes.before, diff.nodes.after].map((indices, t) =>
      indices[node] < 0 ? undefined : (getOwn(sides[t].data.nodeAttributes, id) ?? NONE),
    );
    const labels = [labelOf(before, labelBy), labelOf(after, labelBy)];
    const status = diff.nodes.status[node];
    return {
      id,
      oldId: oldIds.get(id),
      labels,
      status,
      before,
      after,
      hops: hops[node],
      isCollapsed: boxes?.has(id),
    };
  });
  const edges: EdgeEntry[] = [];
  diff.edges.status.forEach((status, edge) => {
    const [source, target] = [nodes[ends[2 * edge]], nodes[ends[2 * edge + 1]]];
    const distance = Math.max(source.hops, target.hops);
    if (!isShown(status, distance)) return;
    const indices = [diff.edges.before[edge], diff.edges.after[edge]];
    const [before, after] = indices.map((e, t) =>
      e < 0 ? undefined : (sides[t].data.edgeAttributes?.[e] ?? NONE),
    );
    const t = after ? 1 : 0;
    edges.push({
      source,
      target,
      directed: isDirected(sides[t].data, indices[t]),
      status,
      before,
      after,
      hops: distance,
      isCollapsed: source.isCollapsed || target.isCollapsed,
    });
  });
  const shown = nodes.filter(({ status, hops }) => isShown(status, hops));
  return {
    nodes: shown,
    edges,
    omitted: { nodes: nodes.length - shown.length, edges: ends.length / 2 - edges.length },
  };
}

export function having<T extends Entry>(status: Status, entries: T[]): T[] {
  return entries.filter((entry) => entry.status === status);
}

/** The union's edges as flat pairs of nodes, each the way round that the later graph has it. */
function edgeEnds({ sides, diff: { edges } }: Union): Int32Array {
  const ends = new Int32Array(2 * edges.status.length);
  for (let end = 0; end < ends.length; end++) {
    const [before, after] = [edges.before[end >> 1], edges.after[end >> 1]];
    const { nodes, pairs } = sides[after < 0 ? 0 : 1];
    ends[end] = nodes[pairs[2 * (after < 0 ? before : after) + (end & 1)]];
  }
  return ends;
}

/** By node. Beyond `most` it is infinite. */
function hopsFromDifferences({ ids, diff }: Union, ends: Int32Array, most: number): Float64Array {
  const hops = Float64Array.from(diff.nodes.status, (status) => (status === "kept" ? Infinity : 0));
  for (let end = 0; end < ends.length; end++) if (diff.edges.status[end >> 1] !== "kept") hops[ends[end]] = 0;
  if (most === 0) return hops;
  const { offsets, neighbours } = createGraph(ids.length, ends);
  const queue = [...hops.keys()].filter((node) => hops[node] === 0);
  for (const u of queue) {
    if (hops[u] === most) break;
    for (const v of neighbours.subarray(offsets[u], offsets[u + 1])) {
      if (hops[v] < Infinity) continue;
      hops[v] = hops[u] + 1;
      queue.push(v);
    }
  }
  return hops;
}
