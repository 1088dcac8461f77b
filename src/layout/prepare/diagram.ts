// What flow, boxes and groups need to know of a snapshot.
import { labelBox } from "../../graph/boxes.ts";
import { quote } from "../../graph/errors.ts";
import { degree } from "../../graph/graph.ts";
import { groupPath, groupTitle, titleWidth } from "../../graph/groups.ts";
import { getOwn } from "../../graph/records.ts";
import type { IndexedSnapshot } from "../../graph/sequence.ts";
import type { Route, Snapshot } from "../../graph/types.ts";
import type { Settings } from "../settings.ts";
import { amount, FARTHEST } from "./amount.ts";
import { groupKey, groupsAround } from "./group-keys.ts";

/** With flow, up to this many nodes get boxes that hold their labels. More could not be read. */
export const MOST_BOXES = 2000;

export interface DiagramInput {
  /** With flow: the edges that should follow it, as sorted pairs of source and target. */
  readonly arcs?: Int32Array;
  /** With flow: all edges, with loops and repeats, in the same form. */
  readonly links?: Int32Array;
  /** By link, of a snapshot that is drawn already. */
  readonly routes?: (Route | null)[];
  /** By node: the width and height of its box. */
  readonly boxes?: Float64Array;
  /** By node: the key of its innermost group, or "". */
  readonly groups?: string[];
  /** By node: the key of the group for which it only stands, as a parent with no edges does. */
  readonly outlines?: (string | undefined)[];
  /** With flow, by the key of a group: the width of its title, at the default edge length. */
  readonly titles?: Map<string, number>;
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
  const titles = new Map<string, number>();
  groups?.forEach((innermost, v) =>
    groupsAround(innermost).forEach((key, up) => {
      if (!titles.has(key)) titles.set(key, titleWidth(groupTitle(paths[v].at(-1 - up)!, nodeAttributes)));
    }),
  );
  return {
    arcs: flow && arcsOf(snapshot, indexed),
    links: flow && sortedPairs(indexed.pairs, names.length),
    titles: flow && titles,
    boxes:
      nodeBox || (flow && names.length <= MOST_BOXES) ? Float64Array.from(names.flatMap(sides)) : undefined,
    groups,
    outlines: groups?.map((key, v) =>
      [key + groupKey([names[v]])].find((own) => titles.has(own) && degree(indexed.graph, v) === 0),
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
  const sorted = sortedPairs(pairs, order);
  const isArc = (i: number): boolean =>
    sorted[i] !== sorted[i + 1] && (sorted[i] !== sorted[i - 2] || sorted[i + 1] !== sorted[i - 1]);
  return sorted.filter((_, i) => isArc(i & ~1));
}

/** By first node, and then by second. */
export function sortedPairs(pairs: ArrayLike<number>, order: number): Int32Array {
  const codes = new Float64Array(pairs.length / 2)
    .map((_, e) => pairs[2 * e] * order + pairs[2 * e + 1])
    .sort();
  return new Int32Array(pairs.length).map((_, i) => (i & 1 ? codes[i >> 1] % order : codes[i >> 1] / order));
}

/** The links of all snapshots, among `order` ids. Each is repeated as often as in the snapshot that has it most. */
export function uniteLinks(
  inputs: readonly (DiagramInput & { nodes: Int32Array })[],
  order: number,
): Int32Array {
  const counts = new Map<number, number>();
  const pairs: number[] = [];
  for (const { nodes, links = [] } of inputs) {
    for (let i = 0, count = 0; i < links.length; i += 2) {
      count = links[i] === links[i - 2] && links[i + 1] === links[i - 1] ? count + 1 : 1;
      const [source, target] = [nodes[links[i]], nodes[links[i + 1]]];
      if (count <= (counts.get(source * order + target) ?? 0)) continue;
      counts.set(source * order + target, count);
      pairs.push(source, target);
    }
  }
  return sortedPairs(pairs, order);
}
