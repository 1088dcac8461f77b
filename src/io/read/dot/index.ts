// DOT: each graph of a file is a snapshot. Graphviz's attributes are turned into those that drawings use.
import { setOwn } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { conform, flip, inferValue, toNumber } from "../../attributes.ts";
import { cssColor } from "../../colors.ts";
import { DraftBuilder, labelByNames } from "../../draft.ts";
import { DOT_ID, DOT_INERT, DOT_MARK } from "../../own-marks.ts";
import type { Draft, Reading, Source } from "../../reader.ts";
import { readMavenDot } from "../packages/maven.ts";
import { clusterPaths } from "./clusters.ts";
import { labelText } from "./labels.ts";
import { parseDot, type DotAttributes, type DotGraph } from "./parser.ts";

/** Results of an earlier layout, which the new one outdates, and what is turned into other attributes. */
const DROPPED = /^(pos|pin|label|color|fillcolor|x?lp|(head|tail)_lp|rects|_[a-z]*draw_)$/;
const POINTS_PER_INCH = 72;

export function readDot({ text }: Source): Reading {
  const graphs = parseDot(text);
  return (
    readMavenDot(graphs) ?? {
      description: "DOT",
      parts: labelByNames(
        graphs.map(toDraft),
        graphs.map(({ name }) => name),
      ),
    }
  );
}

function toDraft({ name = "", directed, attributes, nodes, edges, subgraphs }: DotGraph): Draft {
  const isOwn = DOT_MARK in attributes;
  const describe = isOwn ? ownAttributes : foreignAttributes;
  const builder = new DraftBuilder();
  builder.label = labelText(attributes.label, { G: name }, false);
  if (!isOwn) builder.label ||= undefined;
  const ids = new Map<string, string>();
  const clusters = clusterPaths(subgraphs);
  for (const [node, given] of nodes) {
    const spelled = given[DOT_ID];
    if (isOwn && typeof spelled === "string")
      ids.set(
        node,
        spelled.replace(/%([\da-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
      );
    const described = { ...describe(given, { G: name, N: node }), ...placeOf(given) };
    // In a file of ours, the clusters only repeat a node's `group` or `parent`.
    const path =
      isOwn && (described.group ?? described.parent) !== undefined ? undefined : clusters.get(node);
    // Graphviz's own `group` only straightens edges.
    if (path && described.group !== undefined) described.dot_group = described.group;
    if (path) described.group = path.length > 1 ? path : path[0];
    builder.addNode(ids.get(node) ?? node, described);
  }
  for (const { tail, head, attributes: given } of edges) {
    const escapes = { G: name, T: tail, H: head, E: `${tail}${directed ? "->" : "--"}${head}` };
    const hasArrow = given.dir === undefined ? directed : given.dir !== "none";
    builder.addEdge(ids.get(tail) ?? tail, ids.get(head) ?? head, hasArrow, describe(given, escapes));
  }
  return builder.finish();
}

function foreignAttributes(given: DotAttributes, escapes: Record<string, string>): Attributes {
  const attributes: Attributes = {};
  for (const name of Object.keys(given)) {
    const value = given[name];
    if (value !== "" && !DROPPED.test(name))
      setOwn<unknown>(attributes, name, typeof value === "string" ? inferValue(value) : value.html);
  }
  const label = labelText(given.label, escapes, /record$/i.test(String(given.shape)));
  if (label) attributes.label = label;
  const isNode = "N" in escapes;
  // An edge's fill is that of its arrowhead.
  const paint = isNode ? given.fillcolor || given.color : given.color || given.fillcolor;
  const color = typeof paint === "string" ? cssColor(paint) : undefined;
  if (color) attributes.color = color;
  else if (typeof paint === "string" && paint)
    attributes[paint === given.fillcolor ? "fillcolor" : "color_index"] = paint;
  const stroke = isNode && given.fillcolor && typeof given.color === "string" && cssColor(given.color);
  if (stroke) attributes.stroke = stroke;
  if (typeof given.fontcolor === "string" && given.fontcolor)
    attributes.fontcolor = cssColor(given.fontcolor) ?? given.fontcolor;
  const { width, height = width } = attributes;
  if (isNode && typeof width === "number" && typeof height === "number") {
    attributes.size = (Math.min(width, height) * POINTS_PER_INCH) / 2;
  }
  return conform(attributes);
}

/** In a file of ours, the data is under a prefix and all else but the label only styles the picture. */
function ownAttributes(given: DotAttributes, escapes: Record<string, string>): Attributes {
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(given)) {
    if (!name.startsWith(DOT_INERT)) continue;
    const text = labelText(value, {}, false)!;
    setOwn<unknown>(attributes, labelText(name.slice(DOT_INERT.length), {}, false)!, inferValue(text));
  }
  const label = labelText(given.xlabel ?? given.label, escapes, false);
  if (label) attributes.label = label;
  return conform(attributes);
}

function placeOf({ pos, pin }: DotAttributes): Attributes | undefined {
  if (typeof pos !== "string") return undefined;
  const [x, y] = pos.replace("!", "").split(",").map(toNumber);
  if (!Number.isFinite(x + y)) return undefined;
  const fixed = pos.includes("!") || /^(true|yes|[1-9]\d*)$/i.test(String(pin));
  return fixed ? { x, y: flip(y), fixed } : { x, y: flip(y) };
}
