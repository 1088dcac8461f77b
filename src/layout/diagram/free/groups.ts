import { createGraph, findEdge } from "../../../graph/graph.ts";
import type { PartialDrawing } from "../../level.ts";
import { groupsAround, outerGroup } from "../../prepare/group-keys.ts";
import { blankDrawing, type PreparedSnapshot } from "../../prepare/snapshot.ts";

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
    const { nodes, graph, groups, weight } = input;
    if (!groups) return input;
    const keys = keysOf(input);
    const hubs = new Map(keys.map((key, i) => [key, graph.order + i]));
    const order = graph.order + keys.length;
    const pairs = [...graph.ends];
    [...groups, ...keys.map(outerGroup)].forEach((key, v) => key && pairs.push(v, hubs.get(key)!));
    const joined = createGraph(order, pairs);

    /** A hub gets the mean of its members' points. */
    const extended = ({ points, count }: PartialDrawing): PartialDrawing => {
      const all = blankDrawing(order);
      all.points.set(points);
      all.count.set(count);
      groups.forEach((key, v) => {
        for (const around of count[v] ? groupsAround(key) : []) {
          const hub = hubs.get(around)!;
          all.count[hub]++;
          for (const axis of [0, 1])
            all.points[2 * hub + axis] +=
              (points[2 * v + axis] - all.points[2 * hub + axis]) / all.count[hub];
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
      groupNames: input.groupNames && [...input.groupNames, ...keys.map(() => "")],
      lags: input.lags,
      pins: input.pins,
      anchors: input.anchors && extended(input.anchors),
    };
  });
  return { hubbed, allIds: [...ids, ...allKeys] };
}
