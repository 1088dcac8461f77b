// A diff that is laid out: as a picture, or as a layout of two snapshots.
import { type Excerpt, excerpt } from "../../diff/focus.ts";
import type { Union } from "../../diff/union.ts";
import { setOwn } from "../../graph/records.ts";
import type { Attributes, Snapshot } from "../../graph/types.ts";
import { isCalm } from "../../metrics/change.ts";
import { MARKS } from "../../view/options.ts";
import { omittedText } from "./text.ts";
import { hintAtFlow, isAcyclic } from "../flow-hint.ts";
import { type LayoutFlags, layoutFromFlags } from "../layout-flags.ts";
import { writeOutput } from "../output.ts";
import type { PictureFlags } from "../picture-flags.ts";
import { checkPicture, endingOf, PICTURE_ENDINGS, writeSheet } from "../pictures.ts";

export type DrawFlags = LayoutFlags & PictureFlags & { overlay?: boolean; context?: number };

/** Up to this share of edges may come or go with no node moving, provided that the graph keeps its shape. */
const SMALL_CHANGE = 0.1;

export async function drawDiff(
  union: Union,
  pair: Snapshot[],
  path: string,
  flags: DrawFlags,
): Promise<void> {
  const { context, overlay = false } = flags;
  const ending = endingOf(path);
  const part = excerpt(union, context ?? Infinity);
  const isPicture = PICTURE_ENDINGS.includes(ending);
  const isAsRead = context === undefined && !(isPicture && union.oldIds.size > 0);
  const snapshots = isAsRead ? pair : pair.map(({ label }, t) => ({ label, ...sideOf(part, t, isPicture) }));
  await checkPicture(pair, path, flags);
  hintAtFlow(snapshots, flags);
  // Cutting the rest away breaks the graph into pieces whose shapes mean nothing.
  const prefersStill = part.omitted.nodes > 0 || isSmall(union);
  const stability =
    flags.stability ?? (overlay || (prefersStill && !isFlowAtOdds(snapshots, flags)) ? 1 : undefined);
  const layout = await layoutFromFlags(snapshots, { ...flags, stability });

  const names = pair.map(({ label }) => label).join(" → ");
  const title =
    context === undefined ? flags.title : `${flags.title ?? names}: ${omittedText(context, part.omitted)}`;
  const options = { ...flags, title, marks: flags.marks ?? MARKS, inputName: names };
  if (![".svg", ".png"].includes(ending) || flags.split)
    return void (await writeOutput(layout, path, options));
  const { diffSheet } = await import("../../view/scene/sheets/panels.ts");
  await writeSheet(diffSheet(layout, overlay, options), path, flags);
}

/** If the two graphs together have a cycle, one drawing for both may turn an edge against the flow needlessly. */
function isFlowAtOdds(snapshots: Snapshot[], { flow }: DrawFlags): boolean {
  return flow !== undefined && !isAcyclic({ edges: snapshots.flatMap(({ edges }) => edges) });
}

function isSmall({ sides, diff: { edges } }: Union): boolean {
  const { added, removed } = edges.counts;
  return added + removed <= Math.max(2, SMALL_CHANGE * edges.status.length) && isCalm(sides[0], sides[1]);
}

/**
 * What the graph at time `t` has of an excerpt. A picture follows a renamed node under one id, with each of its
 * names as its label; data keeps the ids that it came with.
 */
function sideOf({ nodes, edges }: Excerpt, t: number, isPicture: boolean): Omit<Snapshot, "label"> {
  const side = t === 0 ? "before" : "after";
  const idOf = ({ id, oldId = id }: Excerpt["nodes"][number]): string => (t === 0 && !isPicture ? oldId : id);
  const [ownNodes, ownEdges] = [nodes.filter((node) => node[side]), edges.filter((edge) => edge[side])];
  const nodeAttributes: Record<string, Attributes> = {};
  for (const node of ownNodes) {
    const { oldId, [side]: own } = node;
    const renaming = t === 0 ? { label: oldId } : { label: node.id, "renamed from": oldId };
    const attributes = isPicture && oldId !== undefined ? { ...renaming, ...own } : own!;
    if (Object.keys(attributes).length > 0) setOwn(nodeAttributes, idOf(node), attributes);
  }
  const directed = ownEdges.map((edge) => edge.directed);
  return {
    nodes: ownNodes.map(idOf),
    edges: ownEdges.map(({ source, target }) => [idOf(source), idOf(target)]),
    directed: directed.includes(true) && (!directed.includes(false) || directed),
    nodeAttributes,
    edgeAttributes: ownEdges.map((edge) => edge[side]!),
  };
}
