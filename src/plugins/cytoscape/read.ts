// From Cytoscape's elements to a plain snapshot.
import type cytoscape from "cytoscape";
import { InputError, quote } from "../../graph/errors.ts";
import { setOwn } from "../../graph/records.ts";
import type { Attributes, NodeBox, Point, Snapshot } from "../../graph/types.ts";
import { groupAttribute } from "../groups.ts";
import type { RunOptions } from "./options.ts";

/** A headless instance computes no style unless asked to. Its nodes are taken to have the default size. */
const DEFAULT_BOX = { width: 30, height: 30 };

/** The layout leaves at least this much between a group's members and its outline. It is also Cytoscape's default. */
const GROUP_PADDING = 10;

/** A node that is laid out. A compound parent is not: it follows its children. */
export interface Leaf {
  readonly node: cytoscape.NodeSingular;
  readonly box: NodeBox;
  /** The further room that it needs on each side, for its parents' padding. */
  readonly margin: number;
  /** The ids of the parents around it, outermost first. */
  readonly group: string[];
  /** Where it is, unless it has never been put anywhere. */
  readonly place?: Point;
  readonly isHeld: boolean;
}

export function hasStyle(cy: cytoscape.Core): boolean {
  return (cy as unknown as { styleEnabled(): boolean }).styleEnabled();
}

export function readLeaves(options: RunOptions): Map<string, Leaf> {
  const leaves = new Map<string, Leaf>();
  options.eles.nodes().forEach((node) => {
    if (node.isParent() || node.removed()) return;
    const { x, y } = node.position();
    const ancestors = node.ancestors().toArray().reverse();
    // Cytoscape puts a node that is given no position at the origin.
    const isPlaced = node.locked() || x !== 0 || y !== 0;
    leaves.set(node.id(), {
      node,
      box: boxOf(node, options),
      margin: hasStyle(options.cy) ? ancestors.reduce((sum, parent) => sum + extraPadding(parent), 0) : 0,
      group: ancestors.map((parent) => parent.id()),
      place: isPlaced ? { x, y } : undefined,
      isHeld: isPlaced && [node, ...ancestors].some((held) => held.locked() || held.grabbed()),
    });
  });
  return leaves;
}

function extraPadding(parent: cytoscape.NodeSingular): number {
  return Math.max(0, (parent as unknown as { padding(): number }).padding() - GROUP_PADDING);
}

function boxOf(node: cytoscape.NodeSingular, { cy, nodeDimensionsIncludeLabels }: RunOptions): NodeBox {
  if (!hasStyle(cy)) return DEFAULT_BOX;
  if (!node.visible() || !nodeDimensionsIncludeLabels) {
    const { w, h } = node.layoutDimensions({});
    return { width: w, height: h };
  }
  // A label may lie to one side, and the layout's boxes are centred on the nodes.
  const { x, y } = node.position();
  const { x1, y1, x2, y2 } = node.boundingBox({ includeOverlays: false });
  return { width: 2 * Math.max(x - x1, x2 - x), height: 2 * Math.max(y - y1, y2 - y) };
}

/** `pointOf` gives the position that the layout is to know of, if any. */
export function toGraph(
  leaves: Map<string, Leaf>,
  { eles, weight, groupBy, avoidOverlap = true }: RunOptions,
  pointOf: (leaf: Leaf) => Point | undefined,
): Snapshot {
  const nodeAttributes: Record<string, Attributes> = {};
  // An edge to a parent goes to the first by id of the leaves in it.
  const standIns = new Map<string, string>();
  for (const [id, leaf] of leaves) {
    const { isHeld: fixed, group, margin } = leaf;
    const box = { width: leaf.box.width + 2 * margin, height: leaf.box.height + 2 * margin };
    setOwn(nodeAttributes, id, {
      ...pointOf(leaf),
      ...groupAttribute(leaf.node.data(), groupBy),
      fixed,
      group,
      box: avoidOverlap ? box : undefined,
    });
    for (const name of [id, ...leaf.group]) {
      if (!standIns.has(name) || id < standIns.get(name)!) standIns.set(name, id);
    }
  }
  if (weight != null && typeof weight !== "string" && typeof weight !== "function") {
    throw new InputError(`weight must be the name of a field or a function, not ${quote(weight)}`);
  }
  const edges: Snapshot["edges"] = [];
  const edgeAttributes: Attributes[] = [];
  eles.edges().forEach((edge) => {
    const [source, target] = [edge.source().id(), edge.target().id()];
    const [from, to] = [standIns.get(source), standIns.get(target)];
    if (from === undefined || to === undefined || edge.removed()) return;
    if (leaves.get(from)!.group.includes(target) || leaves.get(to)!.group.includes(source)) return;
    edges.push([from, to]);
    edgeAttributes.push({
      weight: typeof weight === "function" ? weight(edge) : weight && edge.data(weight),
    });
  });
  return { label: "1", nodes: [...leaves.keys()], edges, directed: true, nodeAttributes, edgeAttributes };
}
