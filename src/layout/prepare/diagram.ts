// What flow, boxes and groups need to know of a snapshot.
import { labelBox } from "../../graph/boxes.ts";
import { quote } from "../../graph/errors.ts";
import { degree } from "../../graph/graph.ts";
import { groupPath } from "../../graph/groups.ts";
import { getOwn } from "../../graph/records.ts";
import type { IndexedSnapshot } from "../../graph/sequence.ts";
import type { Snapshot } from "../../graph/types.ts";
import type { Settings } from "../settings.ts";
import { amount, FARTHEST } from "./amount.ts";
import { groupKey, groupsAround } from "./group-keys.ts";

/** With flow, up to this many nodes get boxes that hold their labels. More could not be read. */
export const MOST_BOXES = 400;

export interface DiagramInput {
  /** With flow: the edges that should follow it, as sorted pairs of source and target. */
  readonly arcs?: Int32Array;
  /** By node: the width and height of its box. */
  readonly boxes?: Float64Array;
  /** By node: the key of its innermost group, or "". */
  readonly groups?: string[];
  /** By node: the key of the group for which it only stands, as a parent with no edges does. */
  readonly outlines?: (string | undefined)[];
}

export function prepareDiagram(
  snapshot: Snapshot,
  indexed: IndexedSnapshot,
  ids: readonly string[],
  settings: Settings,
): DiagramInput {
  const { flow, nodeBox, edgeLength, groups: keepsGroups = Boolean(flow) } = settings;
  if (!flow && !nodeBox && !keepsGroups) return {};
  const { nodeAttributes, label } = snapshot;
  const names = Array.from(indexed.nodes, (node) => ids[node]);
  const sides = (id: string): number[] => {
    const attributes = getOwn(nodeAttributes, id) ?? {};
    const box = nodeBox ? nodeBox(attributes, id) : labelBox(id, attributes);
    return (["width", "height"] as const).map(
      (side) =>
        amount(box?.[side], () => `snapshot ${quote(label)}: the ${side} of node ${quote(id)}`, FARTHEST) *
        (nodeBox ? 1 : edgeLength / 30),
    );
  };
  const paths = keepsGroups ? names.map((id) => groupPath(id, nodeAttributes)) : [];
  const groups = paths.some((path) => path.length > 0) ? paths.map(groupKey) : undefined;
  const keys = new Set([...new Set(groups)].flatMap(groupsAround));
  return {
    arcs: flow && arcsOf(snapshot, indexed),
    boxes:
      nodeBox || (flow && names.length <= MOST_BOXES) ? Float64Array.from(names.flatMap(sides)) : undefined,
    groups,
    outlines: groups?.map((key, v) =>
      [key + groupKey([names[v]])].find((own) => keys.has(own) && degree(indexed.graph, v) === 0),
    ),
  };
}

/** In a graph with no directed edge, each counts as pointing from its first end to its second. */
function arcsOf({ directed }: Snapshot, { pairs, graph }: IndexedSnapshot): Int32Array {
  const given: number[] = [];
  for (let e = 0; 2 * e < pairs.length; e++) {
    if (!Array.isArray(directed) || directed[e]) given.push(pairs[2 * e], pairs[2 * e + 1]);
  }
  return sortedArcs(given, graph.order);
}

/** Without loops and repeats. */
export function sortedArcs(pairs: ArrayLike<number>, order: number): Int32Array {
  const codes: number[] = [];
  for (let i = 0; i < pairs.length; i += 2)
    if (pairs[i] !== pairs[i + 1]) codes.push(pairs[i] * order + pairs[i + 1]);
  const sorted = new Float64Array(codes).sort().filter((code, i, all) => code !== all[i - 1]);
  return new Int32Array(2 * sorted.length).map((_, i) =>
    i & 1 ? sorted[i >> 1] % order : sorted[i >> 1] / order,
  );
}
