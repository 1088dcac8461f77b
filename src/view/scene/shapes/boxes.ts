// Nodes as boxes that hold their labels. An added box is solid, a removed one is empty
// and dashed, and a changed one has dots around it. A box with a colour of its own keeps it, and is ringed if added.
import { LABEL_LINE, LABEL_SIZE, labelBox, labelLines } from "../../../graph/boxes.ts";
import { contrast, mixColors } from "../../../graph/colors.ts";
import type { Status } from "../../../graph/diff.ts";
import { plainText } from "../../text.ts";
import type { Layer, Paint, Text } from "../drawing.ts";
import type { Block } from "../flow/obstacles.ts";
import { markOf, opacityOf, type Frame } from "../frame.ts";
import type { Look } from "../look/look.ts";
import type { NodeStyle } from "../look/styles.ts";
import { THEMES, type Theme } from "../look/theme.ts";
import type { Transition } from "../transition.ts";
import { scaleDash } from "./edges.ts";

/** A *dependant* was there before, and points to a node that was added. */
export type BoxLook = Status | "dependant";

const CORNER = 4;
/** Between a box and a mark around it. */
const RING = 2.4;
/** The least contrast at which a file's colour for a label is used. */
const READABLE = 2;

export function boxValues({ x, y, rx, ry }: Block, corner: number, margin = 0): number[] {
  return [x, y, rx + margin, ry + margin, Math.min(corner, rx, ry) + margin];
}

export function findDependants({ edgeBatches, diff }: Transition): Set<number> {
  const { status } = diff.nodes;
  const dependants = new Set<number>();
  for (const { edges, styles } of edgeBatches.filter((batch) => batch.status === "added")) {
    for (let e = 0; e < edges.length; e += 3) {
      for (const end of [0, 1]) {
        const [tail, head] = [edges[e + end], edges[e + 1 - end]];
        if (styles[1].arrows & (1 << end) && status[tail] === "kept" && status[head] === "added")
          dependants.add(tail);
      }
    }
  }
  return dependants;
}

function fillOf(look: BoxLook, color: string | undefined, theme: Theme): string {
  if (look === "removed") return theme.background;
  const tint = look === "dependant" ? mixColors(theme.background, theme.added, 0.16) : theme.box;
  return color ?? (look === "added" ? theme.added : tint);
}

export interface Boxes {
  blocks: Block[];
  ids?: string[];
  color?: string;
  style?: NodeStyle;
  /** Pixels for each of the units in which a label has its usual size. */
  unit: number;
  opacity: number;
}

export function paintBoxes(
  look: BoxLook,
  { blocks, ids, color, style, unit, opacity }: Boxes,
  theme: Theme,
): Layer[] {
  const around = (margin: number): number[] =>
    blocks.flatMap((block) => boxValues(block, style?.round ? Infinity : CORNER * unit, margin));
  const width = Math.max(0.5, 0.8 * unit * (style?.width ?? 1));
  const edge = color && contrast(color, theme.background) < 3 ? mixColors(color, theme.edge, 0.6) : color;
  const own = { stroke: style?.stroke ?? edge ?? theme.boxEdge, width, dash: scaleDash(style?.dash, width) };
  const mark = theme[look === "dependant" ? "added" : look];
  const name = `nodes ${look === "dependant" ? "kept dependant" : look}`;
  const box = (outline: Partial<Paint>): Layer => {
    return {
      name,
      shape: "boxes",
      values: around(0),
      ids,
      fill: fillOf(look, color, theme),
      opacity,
      ...outline,
    };
  };
  const ring = (thickness: number, dash?: Paint["dash"]): Layer => {
    const paint = { stroke: mark, width: thickness * unit, dash, opacity };
    return { name: `marks ${look}`, shape: "boxes", values: around(RING * unit), ...paint };
  };
  if (look === "kept") return [box(own)];
  if (look === "removed") return [box({ stroke: mark, width: 1.2 * unit, dash: [4 * unit, 2.5 * unit] })];
  if (look === "changed") return [ring(1.6, [1.6 * unit, 1.9 * unit]), box(own)];
  if (color || style?.stroke) return [ring(look === "added" ? 2.8 : 1), box(own)];
  return [box({ ...own, stroke: mark, width: Math.max(width, 1.1 * unit) })];
}

/** The nodes in view, in sets that look alike. */
function* boxSets({ transition, phase, camera, diagram }: Frame) {
  const { left, top, width, height } = camera.rect;
  const isInView = (node: number): boolean => {
    const { x, y, rx, ry } = diagram!.boxes![node] ?? {};
    return x + rx >= left && x - rx <= left + width && y + ry >= top && y - ry <= top + height;
  };
  const dependants = findDependants(transition);
  for (const { status, colors, styles, nodes } of transition.nodeBatches) {
    const [color, style] = [colors[Math.round(phase.moved)], styles[Math.round(phase.moved)]];
    if (style.hidden || opacityOf(status, phase) === 0) continue;
    const seen = nodes.filter(isInView);
    const common = { status, color, style };
    yield {
      ...common,
      nodes: seen.filter((node) => !dependants.has(node)),
      mark: status,
      marked: markOf(status, phase),
    };
    const marked = phase.arriving * phase.marked.added;
    yield {
      ...common,
      nodes: seen.filter((node) => dependants.has(node)),
      mark: "dependant" as const,
      marked,
    };
  }
}

export function boxLayers({ scene, theme }: Look, frame: Frame): Layer[] {
  const { boxes, unit } = frame.diagram!;
  return [...boxSets(frame)].flatMap(({ status, color, style, nodes, mark, marked }) => {
    const blocks = nodes.map((node) => boxes![node]);
    const ids = nodes.map((node) => scene.ids[frame.transition.tracks[node]]);
    const paint = (look: BoxLook, share: number): Layer[] =>
      paintBoxes(
        look,
        { blocks, ids, color, style, unit, opacity: share * opacityOf(status, frame.phase) },
        theme,
      );
    // The plain box stays solid under a fading mark, or the node would blink.
    return [...(marked < 1 ? paint("kept", 1) : []), ...(marked > 0 ? paint(mark, marked) : [])];
  });
}

/** The colour for a label on a fill: the file's if it can be read there, else the better of dark and light. */
function inkOn(fill: string, wanted: string | undefined, theme: Theme): string {
  const under = mixColors(theme.background, fill.slice(0, 7), parseInt(fill.slice(7) || "ff", 16) / 255);
  if (wanted && contrast(wanted, under) >= READABLE) return wanted;
  const [dark, light] = [THEMES.light.text, theme === THEMES.dark ? theme.text : THEMES.light.background];
  return contrast(dark, under) > 1.15 * contrast(light, under) ? dark : light;
}

export function boxTexts({ scene, theme }: Look, frame: Frame): Text[] {
  const { transition, phase, diagram } = frame;
  return [...boxSets(frame)].flatMap(({ status, color, style, nodes, mark, marked }) => {
    const look = marked > 0.5 ? mark : "kept";
    const ink = look === "removed" ? theme.removed : inkOn(fillOf(look, color, theme), style.text, theme);
    const opacity = opacityOf(status, phase);
    const t =
      status === "added" || (status !== "removed" && phase.moved >= 0.5) ? transition.to : transition.from;
    return nodes.flatMap((node) => {
      const track = transition.tracks[node];
      const [id, attributes] = [scene.ids[track], scene.attributes(t, track)];
      const { x, y, rx, ry } = diagram!.boxes![node];
      const needed = labelBox(id, attributes);
      const unit = Math.min(diagram!.unit, (2 * rx) / needed.width, (2 * ry) / needed.height);
      return labelLines(id, attributes).map((line, i, { length }): Text => {
        const down = (i - (length - 1) / 2) * LABEL_LINE + 0.34 * LABEL_SIZE;
        const place = { x, y: y + down * unit, size: LABEL_SIZE * unit };
        return { text: plainText(line), ...place, anchor: "middle", color: ink, opacity };
      });
    });
  });
}
