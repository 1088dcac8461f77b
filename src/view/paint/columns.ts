// Layouts whose snapshots have little in common, as those of a log do, written as lists of numbers. Each id and each
// set of attributes is spelt once.
import { getOwn, isPoint, isRecord, setOwn } from "../../graph/records.ts";
import { edgeSpells, setEdgeSpells, type Spells } from "../../graph/times.ts";
import type { Attributes, LayoutSnapshot } from "../../graph/types.ts";

export interface Columns {
  ids: string[];
  attributes: Attributes[];
  snapshots: SnapshotColumns[];
}

interface SnapshotColumns {
  /** The fields that are written as they are. */
  rest: Omit<LayoutSnapshot, "positions" | "edges">;
  /** As `steps`: the nodes' indices in `ids`, and then for each edge the indices of its ends among those nodes. */
  nodes: number[];
  sources: number[];
  targets: number[];
  xy: number[];
  /** Indices in `attributes`, or -1. */
  ofNodes?: number[];
  ofEdges?: number[];
  /** By edge: its spells as `steps` from the window's start, or 0 if it has none. */
  spells?: (Spells | 0)[];
}

/** Whole numbers as the differences between them, which are shorter; and the reverse. */
const steps = (values: number[], from = 0): number[] =>
  values.map((value, i) => value - (values[i - 1] ?? from));
const sums = (values: number[], from = 0): number[] => values.map((step) => (from += step));

/** Whether fewer than half of the edges were in the snapshot before. Differences then save nothing. */
export function suitsColumns(snapshots: unknown[]): snapshots is LayoutSnapshot[] {
  if (!snapshots.every(isPlainDrawing)) return false;
  let [kept, all] = [0, 0];
  // A sample of the steps will do.
  for (let t = 1; t < snapshots.length; t += Math.ceil(snapshots.length / 4)) {
    const before = new Set(snapshots[t - 1].edges.map(String));
    all += snapshots[t].edges.length;
    for (const edge of snapshots[t].edges) kept += Number(before.has(String(edge)));
  }
  return 2 * kept < all;
}

/** Whether columns can hold all of it. */
function isPlainDrawing(value: unknown): value is LayoutSnapshot {
  if (!isRecord(value) || !isRecord(value.positions) || !Array.isArray(value.edges)) return false;
  const { positions, edges, nodeAttributes = {} } = value;
  const isNode = (id: unknown): boolean => typeof id === "string" && Object.hasOwn(positions, id);
  return (
    Object.values(positions).every(isPoint) &&
    edges.every((edge) => Array.isArray(edge) && edge.length === 2 && edge.every(isNode)) &&
    Object.keys(nodeAttributes ?? {}).every(isNode)
  );
}

function numbering(): [numberOf: (text: string) => number, numbers: Map<string, number>] {
  const numbers = new Map<string, number>();
  return [(text) => numbers.get(text) ?? numbers.set(text, numbers.size).size - 1, numbers];
}

export function toColumns(snapshots: LayoutSnapshot[]): Columns {
  const [idNumber, ids] = numbering();
  const [textNumber, texts] = numbering();
  const attributeNumber = (attributes?: Attributes): number =>
    attributes ? textNumber(JSON.stringify(attributes)) : -1;
  const packed = snapshots.map(({ positions, edges, nodeAttributes, edgeAttributes, ...rest }) => {
    const nodes = Object.keys(positions)
      .map((id) => ({ id, number: idNumber(id) }))
      .sort((a, b) => a.number - b.number);
    const places = new Map(nodes.map(({ id }, place) => [id, place]));
    const [sources, targets] = [0, 1].map((end) => steps(edges.map((edge) => places.get(edge[end])!)));
    const columns: SnapshotColumns = {
      rest,
      nodes: steps(nodes.map(({ number }) => number)),
      sources,
      targets,
      xy: nodes.flatMap(({ id }) => [positions[id].x, positions[id].y]),
      ofNodes: nodeAttributes && nodes.map(({ id }) => attributeNumber(getOwn(nodeAttributes, id))),
      ofEdges: edgeAttributes?.map(attributeNumber),
    };
    const { times } = rest;
    if (!times) return columns;
    // Differences of fractions would not add up exactly, so such times stay as they are.
    const spells = edges.map(([source, target]) => edgeSpells(times, source, target));
    const isWhole = [times.start, ...spells.flatMap((own) => own ?? [])].every(Number.isSafeInteger);
    if (!isWhole) return columns;
    const stepped = spells.map((own) => (own ? steps(own, times.start) : 0));
    return { ...columns, rest: { ...rest, times: { ...times, edges: undefined } }, spells: stepped };
  });
  return {
    ids: [...ids.keys()],
    attributes: [...texts.keys()].map((text) => JSON.parse(text)),
    snapshots: packed,
  };
}

export function fromColumns({ ids, attributes, snapshots }: Columns): LayoutSnapshot[] {
  return snapshots.map(({ rest, nodes, sources, targets, xy, ofNodes, ofEdges, spells }) => {
    const names = sums(nodes).map((number) => ids[number]);
    const ends = sums(targets);
    const edges = sums(sources).map((source, e): [string, string] => [names[source], names[ends[e]]]);
    const snapshot: LayoutSnapshot = { ...rest, edges, positions: {} };
    names.forEach((id, i) => setOwn(snapshot.positions, id, { x: xy[2 * i], y: xy[2 * i + 1] }));
    if (ofNodes) snapshot.nodeAttributes = {};
    ofNodes?.forEach((a, i) => a >= 0 && setOwn(snapshot.nodeAttributes!, names[i], attributes[a]));
    if (ofEdges) snapshot.edgeAttributes = ofEdges.map((a) => attributes[a]);
    spells?.forEach((own, e) => own && setEdgeSpells(rest.times!, ...edges[e], sums(own, rest.times!.start)));
    return snapshot;
  });
}
