// What pictures write in boxes and on edges.
import type { Attributes } from "../graph/types.ts";
import { counted, grouped } from "../graph/words.ts";
import type { Inside } from "./collapse.ts";
import type { EdgeEntry, NodeEntry } from "./focus.ts";
import { versionOf } from "./packages.ts";
import { SIGNS } from "./wording.ts";

/** Such as `+2 -1`. */
function signed(counts: Inside["nodes"]): string {
  const all = Object.entries(counts ?? {}) as [keyof typeof SIGNS, number][];
  return all.flatMap(([what, count]) => (count > 0 ? SIGNS[what] + grouped(count) : [])).join(" ");
}

/** One text, or both if they differ. */
const fromTo = (texts: (string | undefined)[]): string =>
  [...new Set(texts)].filter((text) => text !== undefined).join(" → ");

function useOf(sides: Attributes[]): string {
  if (sides.every(({ dev }) => dev !== true)) return "";
  return `(${fromTo(sides.map(({ dev }) => (dev === true ? "dev" : "production")))})`;
}

/**
 * A node's label in the graphs at `times`: 0 is the old one and 1 the new. A package has its version, and a box
 * for a cluster has its size and what changed inside.
 */
export function nodeText(node: NodeEntry, times: number[], isPackage: boolean): string {
  const { id, oldId = id, labels, before, after } = node;
  const present = times.filter((t) => [before, after][t]);
  const name = fromTo(present.map((t) => labels[t] ?? [oldId, id][t]));
  const sides = present.map((t) => [before, after][t]!);
  if (!node.isCollapsed)
    return isPackage ? [name, fromTo(sides.map(versionOf)), useOf(sides)].filter(Boolean).join(" ") : name;
  const { members, inside = {} } = sides.at(-1) as { members: number; inside?: Inside };
  const lines = [name, counted(members, "node") + (inside.nodes ? ` (${signed(inside.nodes)})` : "")];
  return [...lines, ...(inside.edges ? [`edges ${signed(inside.edges)}`] : [])].join("\n");
}

/** For Mermaid and DOT, which draw both graphs in one: its label with the sign of its status. */
export function nodeCaption(node: NodeEntry, isPackage = false): string {
  const text = nodeText(node, [0, 1], isPackage);
  if (node.status === "kept" || node.isFold) return text;
  return `${SIGNS[node.status]} ${text}`;
}

/** On an edge at a box, at time `t`: what came, went or changed among the edges that it stands for. */
export function bundleText({ status, before, after }: EdgeEntry, t: number): string | undefined {
  const { edges = 1, inside } = [before, after][t] as { edges?: number; inside?: Inside };
  if (status === "added" || status === "removed") return SIGNS[status] + grouped(edges);
  return inside && signed(inside.edges);
}
