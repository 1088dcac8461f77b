// A diff that is laid out: as a picture, or as a layout of two snapshots.
import type { Comparison } from "../../diff/compare.ts";
import { digest } from "../../diff/digest.ts";
import { type Excerpt, excerpt } from "../../diff/focus.ts";
import { foldSiblings } from "../../diff/fold.ts";
import type { Union } from "../../diff/union.ts";
import type { Snapshot } from "../../graph/types.ts";
import { isCalm } from "../../metrics/change.ts";
import { MARKS } from "../../view/options.ts";
import { hintAtFlow, isAcyclic } from "../flow-hint.ts";
import { type LayoutFlags, layoutFromFlags } from "../layout-flags.ts";
import { writeOutput } from "../output.ts";
import type { PictureFlags } from "../picture-flags.ts";
import { checkPicture, endingOf, PICTURE_ENDINGS, writeSheet } from "../pictures.ts";
import { hintAtSize, type SizeFlags } from "../size-hint.ts";
import { withFootnote } from "./footnote.ts";
import { packageCounts } from "./packages.ts";
import { sideOf } from "./sides.ts";
import { omittedText, sizeText } from "./text.ts";

export type DrawFlags = LayoutFlags & PictureFlags & SizeFlags & { overlay?: boolean; context?: number };

/** Up to this share of edges may come or go with no node moving, provided that the graph keeps its shape. */
const SMALL_CHANGE = 0.1;
/** Up to this many packages are drawn whole. Of more, a still picture shows the digest. */
const FEW_PACKAGES = 40;

/** What is drawn, the flags to draw it with, and what the picture says of the rest. */
interface Plan {
  part: Excerpt;
  flags: DrawFlags;
  remark?: string;
  /** `false` where counts of the boxes drawn would be taken for those of the changes. */
  counts?: boolean;
}

function planFor(union: Comparison, given: DrawFlags, isPicture: boolean, isSheet: boolean): Plan {
  const { packages, ids } = union;
  const { context } = given;
  const flags = { ...given };
  // Names and versions need boxes, and chains are read from left to right.
  if (packages && isSheet) flags.flow ??= "right";
  if (union.boxes && isSheet && union.sides.some(({ data }) => data.directed === true)) flags.flow ??= "down";
  // The summed weights of arrows between boxes would drown the marks of what changed.
  if (union.boxes) flags.widthBy ??= null;
  if (context !== undefined) {
    const part = isPicture ? foldSiblings(excerpt(union, context)) : excerpt(union, context);
    return { part, flags, remark: omittedText(context, part.omitted) };
  }
  const part = isSheet && ids.length > FEW_PACKAGES ? digest(union) : undefined;
  if (!part) return { part: excerpt(union, Infinity), flags };
  return {
    part,
    counts: false,
    flags: { ...flags, overlay: true, title: flags.title ?? `Packages: ${packageCounts(packages!)}` },
    remark: `only the changed packages, each with its shortest chain; not shown: ${sizeText(part.omitted)}`,
  };
}

export async function drawDiff(union: Comparison, path: string, given: DrawFlags): Promise<void> {
  const ending = endingOf(path);
  const isPicture = PICTURE_ENDINGS.includes(ending);
  const isSheet = [".svg", ".png"].includes(ending) && !given.split;
  const { part, flags, remark, counts } = planFor(union, given, isPicture, isSheet);
  const { overlay = false, labelBy } = flags;
  const pair = union.sides.map(({ data }) => data);
  const showsVersions = union.packages !== undefined && ending !== ".html" && labelBy === undefined;
  const isReworded =
    union.oldIds.size > 0 || labelBy !== undefined || (isPicture && (showsVersions || union.boxes));
  const snapshots =
    remark === undefined && !isReworded
      ? pair
      : pair.map(({ label }, t) => ({ label, ...sideOf(part, t, { isPicture, overlay, showsVersions }) }));

  const names = pair.map(({ label }) => label).join(" → ");
  // A sheet has the names in its captions, and the remark at its foot.
  const title = isSheet || !remark ? flags.title : `${flags.title ?? names}: ${remark}`;
  const options = {
    ...flags,
    title,
    counts,
    labelBy: undefined,
    marks: flags.marks ?? MARKS,
    inputName: names,
  };
  await checkPicture(pair, path, options);
  hintAtFlow(snapshots, flags);
  // Cutting the rest away breaks the graph into pieces whose shapes mean nothing.
  const prefersStill = part.omitted.nodes > 0 || isSmall(union);
  const stability =
    flags.stability ?? (overlay || (prefersStill && !isFlowAtOdds(snapshots, flags)) ? 1 : undefined);
  const layout = await layoutFromFlags(snapshots, { ...flags, stability });

  if (isSheet) {
    const { diffSheet } = await import("../../view/scene/sheets/panels.ts");
    await writeSheet(withFootnote(diffSheet(layout, overlay, options), remark, flags.theme), path, flags);
  } else await writeOutput(layout, path, options);
  hintAtSize(layout, path, flags, remediesFor(union, flags));
}

function remediesFor({ packages }: Comparison, { context, split, collapse }: DrawFlags): string[] {
  if (packages && (context !== undefined || split || collapse))
    return [
      "without --context, --collapse and --split, an .svg or .png has only the changed packages and their chains",
    ];
  if (context === undefined) return ["--context 1 draws only what is near a change"];
  return context > 0 ? [`--context ${context - 1} draws less`] : [];
}

/** If the two graphs together have a cycle, one drawing for both may turn an edge against the flow needlessly. */
function isFlowAtOdds(snapshots: Snapshot[], { flow }: DrawFlags): boolean {
  return flow !== undefined && !isAcyclic({ edges: snapshots.flatMap(({ edges }) => edges) });
}

function isSmall({ sides, diff: { edges } }: Union): boolean {
  const { added, removed } = edges.counts;
  return added + removed <= Math.max(2, SMALL_CHANGE * edges.status.length) && isCalm(sides[0], sides[1]);
}
