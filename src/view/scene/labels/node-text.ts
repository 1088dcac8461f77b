// How a dot's label looks, with its leader line.
import { mixColors } from "../../../graph/colors.ts";
import { clamp } from "../camera.ts";
import type { Layer, Text } from "../drawing.ts";
import { markOf, opacityOf, type Frame } from "../frame.ts";
import { commonness, type Look } from "../look/look.ts";
import { leaderLine, type Label } from "./place.ts";

/** A leader line to a dot with a smaller radius than this, in pixels, ends in a ring of this radius. */
const RING = 3;
/** The widths of a leader line, and of the casing that sets it off from the edges beneath. */
const [LINE, CASING] = [0.9, 3.4];

export function labelSize({ camera: { rect }, usualArea = rect.width * rect.height }: Frame): number {
  return clamp(Math.round(7.5 + Math.sqrt(usualArea) / 180), 9, 12);
}

export function nodeText({ theme }: Look, frame: Frame, node: number, label: Label): Text {
  const { spots, transition, phase, presence } = frame;
  const { text, dx, dy, leader, isRinged } = label;
  const [x, y, radius] = spots.subarray(3 * node, 3 * node + 3);
  const size = labelSize(frame);
  const { status: statuses, counts } = transition.diff.nodes;
  const status = statuses[node];
  const isMarked = markOf(status, phase) > 0.5 && commonness(counts, status) < 0.5;
  const pointer = (opacity: number): Layer[] => {
    const line = { shape: "lines", values: leaderLine(x, y, Math.max(radius, RING), label, size) } as const;
    const pen = { name: "leader", stroke: theme.text, width: LINE, opacity };
    return [
      { name: "casing", ...line, stroke: theme.background, width: CASING, opacity: 0.8 * opacity },
      { ...pen, ...line },
      ...(radius < RING || isRinged
        ? [{ ...pen, shape: "circles" as const, values: [x, y, Math.max(radius, RING)] }]
        : []),
    ];
  };
  return {
    text,
    size,
    x: x + dx,
    y: y + dy + 0.35 * size,
    anchor: "middle",
    color: isMarked ? mixColors(theme[status], theme.text, 0.15) : theme.text,
    halo: theme.background,
    opacity: opacityOf(status, phase) * (presence?.nodes[node] ?? 1),
    pointer: leader ? pointer(leader) : undefined,
  };
}
