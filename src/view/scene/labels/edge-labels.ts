// The labels of edges: beside the line, as near its middle as there is room.
import { plainText, shorten, textWidth } from "../../text.ts";
import type { Text } from "../drawing.ts";
import { alongChain, flatten } from "../flow/curves.ts";
import { opacityOf, type Frame } from "../frame.ts";
import type { Look } from "../look/look.ts";
import { chainOf } from "../shapes/lines.ts";
import type { EdgeBatch } from "../transition.ts";
import { contrast, mixColors } from "../../../graph/colors.ts";
import { EDGE, LABEL, type Occupancy } from "./occupancy.ts";
import type { Label } from "./place.ts";

export interface EdgeLabel extends Label {
  /** Its edge is at `batch.edges[at]`. */
  batch: EdgeBatch;
  at: number;
  /** The point of the edge that it stands beside. */
  share: number;
}

/** Among more edges than this, a label makes no attempt to keep off the others. */
const MOST_AVOIDED = 300;
const SHARES = [0.5, 0.38, 0.62, 0.27, 0.73];
/** In ems. */
const LONGEST = 24;
/** Between dots, an edge shorter than this many ems has no label, and a drawing at most this many. */
const [LEAST_EDGE, MOST] = [3, 150];

/** By edge, for a frame at one end of its transition. Between boxes every label is drawn, on a free place or not. */
export function placeEdgeLabels(
  { scene }: Look,
  frame: Frame,
  taken: Occupancy,
  size: number,
): Map<number, EdgeLabel> {
  const { transition, phase, diagram } = frame;
  const labels = new Map<number, EdgeLabel>();
  const isBoxed = diagram?.boxes !== undefined;
  const batches = transition.edgeBatches.toReversed().filter(({ status, styles }) => {
    const isThere = phase.moved ? status !== "removed" || phase.leaving > 0 : status !== "added";
    return isThere && !styles[phase.moved].hidden;
  });
  if (transition.diff.edges.status.length <= MOST_AVOIDED)
    for (const batch of batches) takeLines(frame, batch, taken);
  for (const batch of batches) {
    const { status, styles, edges } = batch;
    const side = status === "removed" ? 0 : phase.moved;
    const { edgeAttributes } = scene.snapshots[side ? transition.to : transition.from].data;
    const numbers = transition.diff.edges[side ? "after" : "before"];
    const gap = (diagram?.boxes ? 0.4 * diagram.unit : 0.5) * styles[side].width + 0.4 * size;
    for (let at = 0; at < edges.length && (isBoxed || labels.size < MOST); at += 3) {
      const full = plainText(edgeAttributes?.[numbers[edges[at + 2]]]?.label);
      const chain = full && chainOf(frame, edges[at], edges[at + 1], edges[at + 2]);
      if (!chain) continue;
      const length = Math.hypot(chain[6] - chain[0], chain[7] - chain[1]);
      if (!isBoxed && length < LEAST_EDGE * size && edges[at] !== edges[at + 1]) continue;
      const text = isBoxed ? full : shorten(full, 1, LONGEST);
      const [rx, ry] = [textWidth(text, size) / 2, 0.42 * size];
      const places = SHARES.flatMap((share) => {
        const { at: point, direction } = alongChain(chain, share);
        // It moves off the line by the shortest way: sideways from a steep edge, and up or down from a flat one.
        const [nx, ny] = direction.x || direction.y ? [direction.y, -direction.x] : [-0.4, -0.92];
        const away = gap + Math.abs(nx) * rx + Math.abs(ny) * ry + (length > 0 ? 0 : 1.2 * size);
        return [away, -away].map((by) => ({
          share,
          dx: nx * by,
          dy: ny * by,
          x: point.x + nx * by,
          y: point.y + ny * by,
        }));
      });
      const inside = places.filter(({ x, y }) => taken.inside(x, y, rx, ry));
      const under = inside.map(({ x, y }) => taken.touch(x, y, rx - 1, ry - 2));
      const least = Math.min(...under);
      const place = least <= EDGE || isBoxed ? (inside[under.indexOf(least)] ?? places[0]) : undefined;
      if (!place) continue;
      taken.touch(place.x, place.y, rx + 2, ry + 1, LABEL);
      labels.set(edges[at + 2], { text, batch, at, share: place.share, dx: place.dx, dy: place.dy });
    }
  }
  return labels;
}

function takeLines(frame: Frame, { edges }: EdgeBatch, taken: Occupancy): void {
  for (let at = 0; at < edges.length; at += 3) {
    const chain = chainOf(frame, edges[at], edges[at + 1], edges[at + 2]);
    for (const { x, y } of chain ? flatten(chain, 40) : []) taken.touch(x, y, 0, 0, EDGE);
  }
}

export function edgeText({ theme }: Look, frame: Frame, label: EdgeLabel, size: number): Text {
  const { text, batch, at, share, dx, dy } = label;
  const { status, styles, edges } = batch;
  const { phase } = frame;
  const { x, y } = alongChain(chainOf(frame, edges[at], edges[at + 1], edges[at + 2])!, share).at;
  const own = styles[Math.round(phase.moved)].text;
  const isMarked = status !== "kept" && phase.marked[status] > 0.5;
  const usual = isMarked ? theme[status] : mixColors(theme.muted, theme.text, 0.4);
  const color = own && contrast(own, theme.background) >= 2 ? own : usual;
  const place = { x: x + dx, y: y + dy + 0.35 * size };
  return {
    text,
    ...place,
    size,
    anchor: "middle",
    color,
    halo: theme.background,
    opacity: opacityOf(status, phase),
  };
}
