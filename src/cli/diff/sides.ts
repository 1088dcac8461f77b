// An excerpt as two snapshots again, for the layout.
import { bundleText, nodeText } from "../../diff/captions.ts";
import type { EdgeEntry, Excerpt, NodeEntry } from "../../diff/focus.ts";
import { setOwn } from "../../graph/records.ts";
import type { Attributes, Snapshot } from "../../graph/types.ts";

export interface Wording {
  /** A picture follows a renamed node under one id, with each of its names as its label. Data keeps its ids. */
  isPicture: boolean;
  /** Both graphs share one panel, so a label says what a node was and what it is. */
  overlay: boolean;
  showsVersions: boolean;
}

/** What the graph at time `t` has of an excerpt. */
export function sideOf({ nodes, edges }: Excerpt, t: number, wording: Wording): Omit<Snapshot, "label"> {
  const { isPicture, overlay, showsVersions } = wording;
  const side = t === 0 ? "before" : "after";
  const idOf = ({ id, oldId = id }: NodeEntry): string => (t === 0 && !isPicture ? oldId : id);
  const attributesOf = (node: NodeEntry): Attributes => {
    const attributes = { ...node[side] };
    const text = isPicture
      ? nodeText(node, overlay && t === 1 ? [0, 1] : [t], showsVersions)
      : node.labels[t];
    if (text === undefined || text === idOf(node)) delete attributes.label;
    else attributes.label = text;
    if (isPicture && t === 1 && node.oldId !== undefined) attributes["renamed from"] = node.oldId;
    return attributes;
  };
  const edgeAttributesOf = (edge: EdgeEntry): Attributes =>
    isPicture && edge.isCollapsed ? { ...edge[side], label: bundleText(edge, t) } : edge[side]!;

  const [ownNodes, ownEdges] = [nodes.filter((node) => node[side]), edges.filter((edge) => edge[side])];
  const nodeAttributes: Record<string, Attributes> = {};
  for (const node of ownNodes) {
    const attributes = attributesOf(node);
    if (Object.keys(attributes).length > 0) setOwn(nodeAttributes, idOf(node), attributes);
  }
  const directed = ownEdges.map((edge) => edge.directed);
  return {
    nodes: ownNodes.map(idOf),
    edges: ownEdges.map(({ source, target }) => [idOf(source), idOf(target)]),
    directed: directed.includes(true) && (!directed.includes(false) || directed),
    nodeAttributes,
    edgeAttributes: ownEdges.map(edgeAttributesOf),
  };
}
