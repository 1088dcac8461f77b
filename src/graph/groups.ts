// The groups that a file puts its nodes in: DOT's clusters, nested nodes, or an attribute.
import { LABEL_SIZE, textWidth } from "./boxes.ts";
import { getOwn } from "./records.ts";
import type { Attributes } from "./types.ts";

/** The room between a group's outline and what it holds, and the further room above for its title. */
export const GROUP_MARGIN = 7;
export const GROUP_TITLE = 12;

export const TITLE_SIZE = 0.9 * LABEL_SIZE;
/** Bold letters are this much wider. */
export const BOLD = 1.08;

export function titleWidth(title: string): number {
  return BOLD * textWidth(title, TITLE_SIZE);
}

/** A group that is named for a node has that node's label. */
export function groupTitle(name: string, nodeAttributes?: Record<string, Attributes>): string {
  const { label } = getOwn(nodeAttributes, name) ?? {};
  return isName(label) ? String(label) : name;
}

function isName(value: unknown): value is string | number {
  return typeof value === "number" || (typeof value === "string" && value !== "");
}

/**
 * The names of the groups around a node, outermost first. They are its `parent`, that node's `parent` and so on.
 * A node without a parent has its `group`: one name, or a list of nested ones. A group is known by its whole path.
 */
export function groupPath(id: string, nodeAttributes?: Record<string, Attributes>): string[] {
  const own = getOwn(nodeAttributes, id);
  const seen = new Set([id]);
  for (let parent = own?.parent; isName(parent) && !seen.has(String(parent));) {
    seen.add(String(parent));
    parent = getOwn(nodeAttributes, String(parent))?.parent;
  }
  return seen.size > 1 ? [...seen].slice(1).reverse() : [own?.group].flat().filter(isName).map(String);
}

/** The ids among `ids` that name a group: another node's path goes through theirs. One with no edges is drawn as its outline. */
export function groupNodes(ids: readonly string[], nodeAttributes?: Record<string, Attributes>): Set<string> {
  const paths = ids.map((id) => groupPath(id, nodeAttributes));
  const groups = new Set(paths.flatMap((path) => path.map((_, i) => JSON.stringify(path.slice(0, i + 1)))));
  return new Set(groups.size > 0 ? ids.filter((id, v) => groups.has(JSON.stringify([...paths[v], id]))) : []);
}
