// A snapshot may hold its edges and positions as typed arrays, which spares an object for every edge and point.
// It is a snapshot like any other, since `edges` and `positions` are made when first read. From then on they may
// be changed, so the arrays are dropped. Code that can use the arrays asks for them first.
import { setOwn } from "./records.ts";
import type { Positions, Snapshot } from "./types.ts";

export interface CompactEdges {
  /** Shared by the snapshots of a sequence, so it may hold ids that this one lacks. It may hold one twice. */
  readonly ids: readonly string[];
  /** Edge e leads from `ids[pairs[2 * e]]` to `ids[pairs[2 * e + 1]]`. */
  readonly pairs: Int32Array;
}

export interface CompactPositions {
  /** Sorted. */
  readonly ids: readonly string[];
  /** Ascending. The node `ids[nodes[v]]` is at `xy[2 * v]`, `xy[2 * v + 1]`. */
  readonly nodes: Int32Array;
  readonly xy: Float64Array;
}

interface Forms {
  edges?: CompactEdges;
  positions?: CompactPositions;
}

const forms = new WeakMap<object, Forms>();

/** The fields of a snapshot that are still compact. */
export const compactOf = (snapshot: object): Readonly<Forms> => forms.get(snapshot) ?? {};

export function edgeCount(snapshot: Pick<Snapshot, "edges">): number {
  const { edges } = compactOf(snapshot);
  return edges ? edges.pairs.length / 2 : snapshot.edges.length;
}

/** Replaces fields of a snapshot by compact ones. */
export function makeCompact<T extends object>(snapshot: T, { edges, positions }: Forms): T {
  forms.set(snapshot, { edges, positions });
  if (edges) defer(snapshot, "edges", plainEdges.bind(null, edges));
  if (positions) defer(snapshot, "positions", plainPositions.bind(null, positions));
  return snapshot;
}

/** Makes a snapshot plain data, as all that leaves the library must be. */
export function makePlain<T extends object>(snapshot: T): T {
  for (const field of Object.keys(compactOf(snapshot))) Reflect.get(snapshot, field);
  return snapshot;
}

function defer(snapshot: object, field: keyof Forms, make: () => unknown): void {
  const set = (value: unknown): unknown => {
    delete forms.get(snapshot)![field];
    Object.defineProperty(snapshot, field, { value, writable: true });
    return value;
  };
  Object.defineProperty(snapshot, field, {
    get: () => set(make()),
    set,
    enumerable: true,
    configurable: true,
  });
}

export function plainEdges({ ids, pairs }: CompactEdges): Snapshot["edges"] {
  const edges = new Array<[string, string]>(pairs.length / 2);
  for (let e = 0; e < edges.length; e++) edges[e] = [ids[pairs[2 * e]], ids[pairs[2 * e + 1]]];
  return edges;
}

export function plainPositions({ ids, nodes, xy }: CompactPositions): Positions {
  const positions: Positions = {};
  for (let v = 0; v < nodes.length; v++) setOwn(positions, ids[nodes[v]], { x: xy[2 * v], y: xy[2 * v + 1] });
  return positions;
}
