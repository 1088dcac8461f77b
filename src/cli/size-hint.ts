// The note for a still picture that is too large to read, with the flags that would help.
import { LABEL_SIZE } from "../graph/boxes.ts";
import { groupPath } from "../graph/groups.ts";
import type { Layout } from "../graph/types.ts";
import { counted, grouped } from "../graph/words.ts";

export interface SizeFlags {
  quiet?: boolean;
  edgeLength?: number;
  collapse?: boolean | number;
  reduce?: boolean;
}

/** Labels are drawn this many pixels high. Fitted to a screen, a picture of more pixels than this has them under five. */
const [LABEL_PIXELS, MOST_PIXELS] = [12, 4000];
/** A picture of dots has room to name about this many. */
const MOST_NAMED = 300;

/** What makes a drawing too large, if anything does. Dots are too many only where the reader needs their names. */
function excessOf({ snapshots, flow }: Layout, needsNames: boolean, edgeLength = 30): string | undefined {
  if (!flow && !needsNames) return undefined;
  const points = snapshots.map(({ positions }) => Object.values(positions));
  const nodes = Math.max(...points.map(({ length }) => length));
  if (!snapshots.every(({ boxes }, t) => boxes || points[t].length === 0))
    return nodes > MOST_NAMED
      ? `With ${counted(nodes, "node")}, the picture has no room for all their names`
      : undefined;
  const [width, height] = (["x", "y"] as const).map((axis) => {
    const places = points
      .flat()
      .map((point) => point[axis])
      .sort((a, b) => a - b);
    return ((places.at(-1)! - places[0]) * LABEL_PIXELS * 30) / (LABEL_SIZE * edgeLength);
  });
  if (!(Math.max(width, height) > MOST_PIXELS)) return undefined;
  const pixels = grouped(100 * Math.round(Math.max(width, height) / 100));
  return `The diagram needs some ${pixels} pixels of ${width > height ? "width" : "height"}, which is too large to read`;
}

/** `remedies` are a diff's own, which come first. A diff also needs the names of its nodes, with or without flow. */
export function hintAtSize(layout: Layout, path: string, flags: SizeFlags, remedies?: string[]): void {
  if (flags.quiet || !/\.(svg|png|gif)$/i.test(path)) return;
  const excess = excessOf(layout, remedies !== undefined, flags.edgeLength);
  if (!excess) return;
  const { positions, nodeAttributes, edges, directed } = layout.snapshots.at(-1)!;
  const ids = Object.keys(positions);
  const nested = ids.filter((id) => /[/\\]/.test(id) || groupPath(id, nodeAttributes).length > 0);
  const all = [...(remedies ?? [])];
  if (!flags.collapse && 2 * nested.length > ids.length)
    all.push("--collapse makes one box of each cluster or folder");
  if (!flags.reduce && directed === true && edges.length > 2 * ids.length)
    all.push("--reduce hides the edges that others imply");
  if (all.length === 0) all.push("--around ID draws one node and its neighbours");
  process.stderr.write(`${excess}: ${all.join("; ")}. The player, -o FILE.html, zooms and searches.\n`);
}
