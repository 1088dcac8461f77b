// DOT for `neato -n`: a graph for each snapshot, with positions in points.
import { hexColor, parseColor } from "../../graph/colors.ts";
import { isDirected } from "../../graph/diff.ts";
import { GROUP_MARGIN, GROUP_TITLE, TITLE_SIZE } from "../../graph/groups.ts";
import { getOwn } from "../../graph/records.ts";
import type { Attributes, Layout, LayoutSnapshot } from "../../graph/types.ts";
import { DOT_ID, DOT_INERT, DOT_MARK } from "../own-marks.ts";
import { dotClusters, type Cluster } from "./dot-clusters.ts";
import { dotName, dotNamer, dotString, dotText } from "./dot-text.ts";
import { entriesOf, placedNodes } from "./values.ts";

/** Graphviz's own nodes are 54 points wide, and would overlap on edges 30 long. */
const STYLE = `  node [shape=circle, fixedsize=true, width=0.14, label="", style=filled, fillcolor="#4e79a7", color=white, penwidth=0.5, fontsize=7, fontname=Helvetica];
  edge [color="#999999", arrowsize=0.4, fontsize=6, fontname=Helvetica];\n`;

/** Users' attributes go under a prefix, so that Graphviz neither loads an `image` nor links a `URL`. */
function data(attributes: Attributes | undefined, omit: string[]): string[] {
  return entriesOf(attributes)
    .filter(([name]) => !omit.includes(name))
    .map(([name, value]) => `${dotText(DOT_INERT + name)}=${dotText(value)}`);
}

function paint(name: string, color: unknown): string[] {
  const channels = parseColor(color);
  return channels ? [`${name}="${hexColor(channels)}"`] : [];
}

/** A radius in points is a width of 1/36 inch. Sizes made for another scale shrink, lest nodes hide the edges. */
function widthPerSize({ snapshots }: Layout): number {
  let [largest, length, count] = [0, 0, 0];
  for (const { nodeAttributes = {}, edges, positions } of snapshots) {
    for (const { size } of Object.values(nodeAttributes))
      if (typeof size === "number" && size > largest) largest = size;
    for (const [u, v] of edges)
      length += Math.hypot(positions[u].x - positions[v].x, positions[u].y - positions[v].y);
    count += edges.length;
  }
  return Math.min(1, length > 0 ? length / count / 3 / largest : 1) / 36;
}

const isNested = ({ group, parent }: Attributes): boolean =>
  Array.isArray(group) && group.length > 1 && parent === undefined;

/** Left, bottom, right and top, with y up. */
function boundsOf({ ids, inner }: Cluster, snapshot: LayoutSnapshot): number[] {
  const parts = ids.map((id) => {
    const { x, y } = getOwn(snapshot.positions, id)!;
    const { width = 0, height = 0 } = getOwn(snapshot.boxes, id) ?? {};
    return [x - width / 2, -y - height / 2, x + width / 2, -y + height / 2];
  });
  const [left, bottom, right, top] = [
    ...parts,
    ...Array.from(inner.values(), (one) => boundsOf(one, snapshot)),
  ].reduce((a, b) => a.map((value, i) => (i < 2 ? Math.min : Math.max)(value, b[i])));
  return [left - GROUP_MARGIN, bottom - GROUP_MARGIN, right + GROUP_MARGIN, top + GROUP_MARGIN + GROUP_TITLE];
}

/** `neato -n` draws a cluster only if it is told where. Only a flow keeps others out of that rectangle. */
function outlineOf(cluster: Cluster, snapshot: LayoutSnapshot): string[] {
  const bounds = boundsOf(cluster, snapshot);
  const title = [(bounds[0] + bounds[2]) / 2, bounds[3] - 0.75 * GROUP_TITLE];
  const [bb, lp] = [bounds, title].map((values) => values.map((value) => Number(value.toFixed(2))).join());
  return [`bb="${bb}"`, `lp="${lp}"`, `fontsize=${TITLE_SIZE}`, 'color="#999999"'];
}

export function* writeDot(layout: Layout): Generator<string> {
  const nameOf = dotNamer((name) => layout.snapshots.some(({ positions }) => Object.hasOwn(positions, name)));
  const inches = widthPerSize(layout);
  const node = (id: string): string => dotName(nameOf(id));
  const spelled = (id: string): string =>
    id.replace(/[^\w ]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  for (const [t, snapshot] of layout.snapshots.entries()) {
    const directed = snapshot.edges.some((_, e) => isDirected(snapshot, e));
    yield `${directed ? "digraph" : "graph"} snapshot${t + 1} {\n`;
    yield `  graph [${DOT_MARK}=1, label=${dotText(snapshot.label)}, fontname=Helvetica, notranslate=true, outputorder=edgesfirst];\n${STYLE}`;
    for (const [id, attributes] of placedNodes(snapshot)) {
      const { x, y, size, color, label } = attributes;
      const list = [
        `pos="${x},${y}"`,
        `xlabel=${dotText(label ?? id)}`,
        ...paint("fillcolor", color),
        // A list of nested groups would come back as text, so it is left to the clusters.
        ...data(attributes, ["x", "y", "label", ...(isNested(attributes) ? ["group"] : [])]),
      ];
      if (typeof size === "number" && size > 0) list.push(`width=${(size * inches).toFixed(4)}`);
      if (nameOf(id) !== id) list.push(`${DOT_ID}=${dotString(spelled(id))}`);
      yield `  ${node(id)} [${list.join(", ")}];\n`;
    }
    const outline = layout.flow ? (cluster: Cluster) => outlineOf(cluster, snapshot) : undefined;
    yield* dotClusters(Object.keys(snapshot.positions), snapshot.nodeAttributes, node, outline);
    for (const [e, [source, target]] of snapshot.edges.entries()) {
      const attributes = snapshot.edgeAttributes?.[e];
      const list = [...paint("color", attributes?.color), ...data(attributes, ["label"])];
      if ((attributes?.label ?? "") !== "") list.push(`label=${dotText(attributes!.label)}`);
      if (directed && !isDirected(snapshot, e)) list.push("dir=none");
      yield `  ${node(source)} ${directed ? "->" : "--"} ${node(target)}${list.length > 0 ? ` [${list.join(", ")}]` : ""};\n`;
    }
    yield "}\n";
  }
}
