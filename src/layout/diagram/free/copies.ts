import { GROUP_MARGIN, GROUP_TITLE } from "../../../graph/groups.ts";
import type { Point } from "../../../graph/types.ts";
import { pointAt, type PreparedSnapshot } from "../../prepare/snapshot.ts";

/** The nodes of all drawn snapshots, one snapshot after the other. */
export interface Copies {
  readonly order: number;
  /** By snapshot: its first node. */
  readonly starts: Int32Array;
  /** By node: its last earlier copy, or -1. */
  readonly previous: Int32Array;
  /** By node: its index among the ids. */
  readonly id: Int32Array;
  /** By node: half the width and half the height of the room that it takes. */
  readonly reach: Float64Array;
  /** The same for what an outline adds around its members. */
  readonly padding: number[];
  /** By node: the key of its innermost group, or "". */
  readonly group: string[];
  /** By node: the key of the group for which it only stands, as a parent with no edges does. */
  readonly outline: (string | undefined)[];
  readonly pins: (Point | undefined)[];
}

export function listCopies(inputs: readonly PreparedSnapshot[], idCount: number, edgeLength: number): Copies {
  const starts = new Int32Array(inputs.length + 1);
  inputs.forEach(({ nodes }, t) => (starts[t + 1] = starts[t] + nodes.length));
  const order = starts[inputs.length];
  const margin = GROUP_MARGIN * Math.max(1, edgeLength / 30);
  const copies: Copies = {
    order,
    starts,
    previous: new Int32Array(order),
    id: new Int32Array(order),
    reach: new Float64Array(2 * order),
    padding: [margin * 1.5, margin * 1.5 + GROUP_TITLE],
    group: [],
    outline: [],
    pins: [],
  };
  const latest = new Int32Array(idCount).fill(-1);
  inputs.forEach(({ nodes, boxes, radius, groups, outlines, pins }, t) =>
    nodes.forEach((id, i) => {
      const v = starts[t] + i;
      copies.previous[v] = latest[id];
      copies.id[v] = id;
      latest[id] = v;
      for (const axis of [0, 1])
        copies.reach[2 * v + axis] =
          Math.max((boxes?.[2 * i + axis] ?? 0) / 2, radius?.[i] ?? 0) + 0.1 * edgeLength;
      copies.group[v] = groups?.[i] ?? "";
      copies.outline[v] = outlines?.[i];
      copies.pins[v] = pointAt(pins, i);
    }),
  );
  return copies;
}

/** By node: the first of the copies in a row that are `alike`. They are moved as one, so what was still stays still. */
export function findRests(
  { previous, pins, group }: Copies,
  alike: (u: number, v: number) => boolean,
): Int32Array {
  const rest = new Int32Array(previous.length);
  previous.forEach(
    (u, v) =>
      (rest[v] = u >= 0 && !pins[u] === !pins[v] && group[u] === group[v] && alike(u, v) ? rest[u] : v),
  );
  return rest;
}
