import { createGraph, findEdge } from "../../graph/graph.ts";
import type { PartialDrawing } from "../level.ts";
import { groupsAround, outerGroup } from "../prepare/group-keys.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import type { Copies } from "./copies.ts";

/** Gives each group a node, after the others, that is joined to its members. The forces then keep those together. */
export function addHubs(
  inputs: readonly PreparedSnapshot[],
  ids: readonly string[],
): { hubbed: PreparedSnapshot[]; allIds: string[] } {
  const keysOf = ({ groups = [] }: PreparedSnapshot): string[] => [
    ...new Set([...new Set(groups)].flatMap(groupsAround)),
  ];
  const allKeys = [...new Set(inputs.flatMap(keysOf))];
  const hubIds = new Map(allKeys.map((key, i) => [key, ids.length + i]));
  const hubbed = inputs.map((input) => {
    const { nodes, graph, groups, weight, heights } = input;
    if (!groups) return input;
    const keys = keysOf(input);
    const hubs = new Map(keys.map((key, i) => [key, graph.order + i]));
    const order = graph.order + keys.length;
    const pairs = [...graph.ends];
    [...groups, ...keys.map(outerGroup)].forEach((key, v) => key && pairs.push(v, hubs.get(key)!));
    const joined = createGraph(order, pairs);

    /** Lengthens an array that has `width` numbers a node. A hub gets the mean of its members that `count`. */
    const extended = (values: Float64Array, width: number, count: Int32Array): PartialDrawing => {
      const all = { points: new Float64Array(width * order), count: new Int32Array(order) };
      all.points.set(values);
      all.count.set(count);
      groups.forEach((key, v) => {
        for (const around of count[v] ? groupsAround(key) : []) {
          const hub = hubs.get(around)!;
          all.count[hub]++;
          for (let i = 0; i < width; i++)
            all.points[width * hub + i] +=
              (values[width * v + i] - all.points[width * hub + i]) / all.count[hub];
        }
      });
      return { points: all.points, count: all.count.map(Math.sign) };
    };
    const typical = weight && (weight.reduce((sum, value) => sum + value, 0) / weight.length || 1);
    return {
      nodes: Int32Array.from([...nodes, ...keys.map((key) => hubIds.get(key)!)]),
      graph: joined,
      weight:
        weight &&
        Float64Array.from({ length: joined.size }, (_, e) =>
          joined.ends[2 * e + 1] < graph.order
            ? weight[findEdge(graph, joined.ends[2 * e], joined.ends[2 * e + 1])]
            : typical!,
        ),
      pins: input.pins,
      anchors: input.anchors && extended(input.anchors.points, 2, input.anchors.count),
      heights: heights && extended(heights, 1, new Int32Array(graph.order).fill(1)).points,
    };
  });
  return { hubbed, allIds: [...ids, ...allKeys] };
}

/** A node that only stands for a group goes to the centre of its members. */
export function centreOutlines({ starts, group, outline, pins }: Copies, position: Float64Array): void {
  for (let t = 0; t + 1 < starts.length; t++) {
    const standsFor = new Map<string, { v: number; count: number }>();
    for (let v = starts[t]; v < starts[t + 1]; v++)
      if (outline[v] && !pins[v]) standsFor.set(outline[v]!, { v, count: 0 });
    for (let u = starts[t]; standsFor.size > 0 && u < starts[t + 1]; u++) {
      for (const key of outline[u] ? [] : groupsAround(group[u])) {
        const parent = standsFor.get(key);
        if (!parent) continue;
        parent.count++;
        for (const axis of [0, 1])
          position[2 * parent.v + axis] +=
            (position[2 * u + axis] - position[2 * parent.v + axis]) / parent.count;
      }
    }
  }
}
