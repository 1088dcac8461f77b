// What `flow`, `groups` and `nodeBox` read of a node, as plain attributes that can be kept or sent to a worker.
import { groupPath } from "../graph/groups.ts";
import { getOwn } from "../graph/records.ts";
import type { Attributes, NodeBox } from "../graph/types.ts";
import type { LayoutOptions } from "../layout/options.ts";

type DiagramOptions = Pick<LayoutOptions, "flow" | "groups" | "nodeBox">;

export function isDiagram({ flow, groups, nodeBox }: DiagramOptions): boolean {
  return Boolean(flow || groups || nodeBox);
}

/** `all` has every node's attributes, since groups may be nested through parents. */
export function diagramAttributes(
  id: string,
  all: Record<string, Attributes> | undefined,
  { flow, groups, nodeBox }: DiagramOptions,
): Attributes {
  const attributes = getOwn(all, id) ?? {};
  const read: Attributes = {};
  if (nodeBox) {
    const box = nodeBox(attributes, id);
    read.box = { width: box?.width, height: box?.height };
  }
  if (flow && attributes.label != null && typeof attributes.label !== "object")
    read.label = String(attributes.label);
  const group = (groups ?? flow) ? groupPath(id, all) : [];
  return group.length > 0 ? { ...read, group } : read;
}

/** The `nodeBox` that goes with those attributes. A node without a box is a point. */
export function boxAttribute({ box }: Attributes): NodeBox {
  return (box as NodeBox | undefined) ?? { width: 0, height: 0 };
}
