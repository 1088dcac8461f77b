// Edges. Each status differs in shape as well as colour: kept is a thin line, added a thick one, removed is dashed
// and changed dotted. Where colour, dashes or width already say something, the mark is a band beneath the edge.
import type { Status } from "../../../graph/diff.ts";
import type { Layer, Paint } from "../drawing.ts";
import { markOf, opacityOf, type Frame } from "../frame.ts";
import { nodeRadius } from "../look/density.ts";
import { commonness, type Look } from "../look/look.ts";
import { choosePens, type Pens } from "../look/pens.ts";
import type { Dash } from "../look/styles.ts";
import type { Theme } from "../look/theme.ts";
import { curvedEdges, straightEdges, type EdgeShapes } from "./lines.ts";
import { byGroup, emphasised, withoutPassing, type TintedBatch } from "./tints.ts";

/** With more edges than this, bands would hide the widths that they are there to spare. */
const MOST_BANDED = 40;

export function hasBands({ styles, density }: Look): boolean {
  return styles.painted || (styles.weights.key.length > 0 && density.edges <= MOST_BANDED);
}

/** Dashes grow more slowly than the line's width, or a short heavy edge would be one dash. */
export function scaleDash(dash: Dash | undefined, width: number): Paint["dash"] {
  const unit = 0.7 + 0.3 * width;
  return dash && [dash[0] * unit, dash[1] * unit];
}

export function edgePaint(status: Status, theme: Theme, width: number, opacity: number): Paint {
  if (status === "kept") return { stroke: theme.edge, width, opacity };
  const paint = { stroke: theme[status], width, opacity };
  if (status === "added") return paint;
  return { ...paint, dash: status === "removed" ? [1.5 + 2 * width, 1 + 1.5 * width] : [width, 1.2 * width] };
}

/** The band that marks an edge of this width, in a drawing whose usual edges are `thin`. */
export function bandPaint(status: Status, theme: Theme, width: number, thin: number, opacity: number): Paint {
  const dash: Paint["dash"] = status === "removed" ? [7 * thin, 4 * thin] : [2 * thin, 2 * thin];
  const paint = { stroke: theme[status], width: width + 4.5 * thin, opacity: 0.33 * opacity };
  return status === "added" ? paint : { ...paint, dash };
}

/** All edges of a frame, over the bands that mark some. */
export function edgeLayers(look: Look, frame: Frame, inFocus: boolean): Layer[] {
  const pens = choosePens(look, frame, inFocus);
  const batches = byGroup(look, frame).map((batch) => batchLayers(look, frame, pens, batch, inFocus));
  return [...batches.flatMap(({ bands = [] }) => bands), ...batches.flatMap(({ lines }) => lines)];
}

function batchLayers(
  look: Look,
  frame: Frame,
  pens: Pens,
  batch: TintedBatch,
  inFocus: boolean,
): { bands?: Layer[]; lines: Layer[] } {
  const { theme, density } = look;
  const { status, styles, tint } = batch;
  const { transition, phase, camera, diagram } = frame;
  const style = styles[Math.round(phase.moved)];
  const present = opacityOf(status, phase);
  if (style.hidden || present === 0) return { lines: [] };
  const edges = inFocus ? batch.edges : withoutPassing(look, frame, batch);
  const factor = styles[0].width + (styles[1].width - styles[0].width) * phase.moved;
  const width = pens.thin * factor;
  const head = Math.min(2 + 1.3 * nodeRadius(density, camera.scale), 9) + 1.6 * Math.max(0, width - 1);
  const shapes = diagram?.routes
    ? curvedEdges(edges, diagram.routes, width)
    : straightEdges(edges, frame, style.arrows, head);
  // Heavy edges are also darker, so that they show through a thicket of light ones.
  const heft = (factor / look.styles.weights.meanWidth) ** (0.5 * (1 - pens.bearable));
  // A file's own colour is given in full where the drawing can bear it.
  const opacity = style.stroke
    ? Math.min(1, 1.5 * pens.bearable, 1.7 * pens.faint * heft)
    : Math.min(0.9, inFocus ? pens.faint * heft : emphasised(look, frame, batch, pens.faint * heft));
  const own = { stroke: style.stroke ?? tint ?? theme.edge, width, dash: scaleDash(style.dash, width) };
  const unmarked = (name: string, share: number): Layer[] =>
    paintEdges(shapes, name, { ...own, opacity: opacity * share });
  if (status === "kept") return { lines: unmarked(status, 1) };

  const pen = pens.marks[status];
  const marked = markOf(status, phase);
  if (hasBands(look)) {
    const strength =
      Math.min(1, 1.4 * pen.opacity) * (1 - 0.6 * commonness(transition.diff.edges.counts, status));
    const bands = paintEdges(
      { ...shapes, heads: [] },
      status,
      bandPaint(status, theme, width, pens.thin, present * marked * strength),
    );
    return {
      bands: bands.map((layer) => ({ ...layer, name: `marks ${layer.name}` })),
      lines: unmarked(
        marked > 0.5 ? status : "kept",
        present * (status === "removed" ? 1 - 0.3 * marked : 1),
      ),
    };
  }
  const paint = edgePaint(
    status,
    theme,
    width + pen.extra,
    Math.min(1, pen.opacity * Math.max(1, heft)) * present * marked,
  );
  return {
    lines: [
      ...unmarked("kept", present * (1 - marked)),
      ...paintEdges(shapes, status, { ...paint, stroke: pen.stroke }),
    ],
  };
}

function paintEdges({ shape, lines, loops, heads }: EdgeShapes, name: string, paint: Paint): Layer[] {
  const solid = { fill: paint.stroke, opacity: Math.min(1, 1.4 * paint.opacity) };
  return [
    { name: `edges ${name}`, shape, values: lines, ...paint },
    { name: `loops ${name}`, shape: "circles", values: loops, ...paint },
    { name: `arrows ${name}`, shape: "triangles", values: heads, ...solid },
  ];
}
