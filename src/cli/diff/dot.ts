// Both graphs in one, for Graphviz to lay out, with each difference in its colour.
import { type Entry, excerpt } from "../../diff/focus.ts";
import { foldSiblings } from "../../diff/fold.ts";
import type { Union } from "../../diff/union.ts";
import { edgeDetails, harmless, nodeDetail } from "../../diff/wording.ts";
import { dotClusters } from "../../io/write/dot-clusters.ts";
import { dotName, dotNamer, dotText } from "../../io/write/dot-text.ts";
import { THEMES } from "../../view/scene/look/theme.ts";
import { type ChartOptions, DIRECTIONS, oneLine } from "./mermaid.ts";
import { omittedText } from "./text.ts";

const { light } = THEMES;

function look({ status }: Entry): string[] {
  if (status === "kept") return [];
  const paint = [
    `status=${status}`,
    `color="${light[status]}"`,
    `fontcolor="${light[status]}"`,
    "penwidth=2",
  ];
  return status === "removed" ? [...paint, "style=dashed"] : paint;
}

/** The input's own attributes are only ever written as text, so Graphviz loads no `image` and links no `URL`. */
export function* diffDot(union: Union, { context, flow = "down" }: ChartOptions): Generator<string> {
  const { nodes, edges, omitted } =
    context === undefined ? excerpt(union, Infinity) : foldSiblings(excerpt(union, context));
  const ids = new Set(nodes.map(({ id }) => id));
  const nameOf = dotNamer((name) => ids.has(name));
  const name = (id: string): string => dotName(nameOf(id));
  const text = (attribute: string, value: string): string[] =>
    value ? [`${attribute}=${dotText(harmless(value))}`] : [];
  const list = (...attributes: string[][]): string => attributes.flat().join(", ").replace(/.+/s, " [$&]");
  const directed = edges.some((edge) => edge.directed);
  const edgeDetail = edgeDetails(union);
  const versions = union.sides.map(({ data }) => data.label).join(" → ");
  const title = context === undefined ? versions : `${versions}: ${omittedText(context, omitted)}`;

  yield `${directed ? "digraph" : "graph"} diff {\n`;
  yield `  graph [${text("label", title)}, labelloc=t, rankdir=${DIRECTIONS[flow]}, fontname=Helvetica];\n`;
  yield `  node [shape=box, fontname=Helvetica, color="${light.other}", fontcolor="${light.text}"];\n`;
  yield `  edge [fontname=Helvetica, fontsize=10, color="${light.other}", fontcolor="${light.muted}"];\n`;
  for (const node of nodes) {
    yield `  ${name(node.id)}${list(text("label", oneLine(node)), text("xlabel", node.isCollapsed ? "" : nodeDetail({ ...node, oldId: undefined })), look(node))};\n`;
  }
  // A node that is in both graphs is in the clusters that the new one gives it.
  const attributes = Object.fromEntries(nodes.map(({ id, before, after }) => [id, after ?? before ?? {}]));
  yield* dotClusters([...ids], attributes, name);
  for (const edge of edges) {
    const ends = [name(edge.source.id), name(edge.target.id)].join(directed ? " -> " : " -- ");
    yield `  ${ends}${list(text("label", edgeDetail(edge)), directed && !edge.directed ? ["dir=none"] : [], look(edge))};\n`;
  }
  yield "}\n";
}
