// The outlines of groups, and their titles.
import { BOLD, TITLE_SIZE } from "../../../graph/groups.ts";
import { shorten, textWidth } from "../../text.ts";
import type { Layer, Text } from "../drawing.ts";
import { titleBlock } from "../flow/outlines.ts";
import type { Frame } from "../frame.ts";
import type { Look } from "../look/look.ts";
import { boxValues } from "./boxes.ts";

const CORNER = 6;
const GROUP_TINT = 0.05;

export function outlineLayers({ theme }: Look, { diagram }: Frame): Layer[] {
  const { outlines = [], unit = 1 } = diagram ?? {};
  return outlines.flatMap(({ opacity, ...block }): Layer[] => {
    const shape = { shape: "boxes", values: boxValues(block, CORNER * unit) } as const;
    return [
      { name: "group", ...shape, fill: theme.edge, opacity: GROUP_TINT * opacity },
      {
        name: "group outline",
        ...shape,
        stroke: theme.edge,
        width: Math.max(0.6, 0.7 * unit),
        opacity: 0.45 * opacity,
      },
    ];
  });
}

/** Among dots a title keeps a size that can be read, and stands above its outline. */
export function outlineTexts({ theme }: Look, { diagram }: Frame): Text[] {
  if (!diagram) return [];
  const { unit, boxes } = diagram;
  return diagram.outlines.flatMap((outline) => {
    const { title, opacity, y, rx, ry } = outline;
    const inside = titleBlock(outline, unit);
    // Where it is cramped, a title is set smaller before it is cut.
    const fitting = Math.max(0.7 * TITLE_SIZE * unit, (2 * inside.rx) / BOLD / textWidth(title, 1));
    const size = boxes ? fitting : Math.max(TITLE_SIZE * unit, 10);
    const text = shorten(title, BOLD * size, boxes ? 2 * inside.rx + 0.01 : 2 * rx);
    const baseline = !boxes && size > TITLE_SIZE * unit ? y - ry - 3 : inside.y + inside.ry;
    const paint = {
      size,
      bold: true,
      color: theme.muted,
      opacity,
    };
    return text === "…" || text === "" ? [] : [{ text, x: inside.x - inside.rx, y: baseline, ...paint }];
  });
}
