// Edges. Each status differs in shape as well as colour: kept is a thin line, added a thick one, removed is dashed
// and changed dotted. Where colour, dashes or width already say something, the mark is a band beneath the edge.
import { mixColors } from "../../../graph/colors.ts";
import type { Status } from "../../../graph/diff.ts";
import { clamp } from "../camera.ts";
import type { Layer, Paint } from "../drawing.ts";
import { looksOf, markOf, opacityOf, type Frame } from "../frame.ts";
import { edgeOpacity, edgeWidth, nodeRadius } from "../look/density.ts";
import { commonness, type Look } from "../look/look.ts";
import type { Dash } from "../look/styles.ts";
import type { Theme } from "../look/theme.ts";
import type { EdgeBatch } from "../transition.ts";
import { curvedEdges, straightEdges, type EdgeShapes } from "./lines.ts";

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

/** In pixels, of an edge that has no width of its own. */
export function usualWidth({ density, diagrams }: Look, scale: number): number {
  return diagrams.boxed ? Math.max(0.5, 0.8 * diagrams.unit * scale) : edgeWidth(density, scale);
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

/** All edges of a frame. The few that are `inFocus` are drawn at full strength. */
export function edgeLayers(look: Look, frame: Frame, inFocus: boolean): Layer[] {
  const { theme, density, styles } = look;
  const { transition, phase, camera, diagram } = frame;
  const { counts, status: all } = transition.diff.edges;
  const { meanWidth } = styles.weights;
  const routes = diagram?.routes;
  const thin = Math.max(inFocus ? 1.1 : 0, usualWidth(look, camera.scale));
  const total = inFocus
    ? transition.edgeBatches.reduce((sum, { edges }) => sum + edges.length / 3, 0)
    : density.edges;
  const bearable = edgeOpacity(density, camera.scale, total, thin * meanWidth);
  const faint = routes
    ? clamp(0.8 * bearable, 0.35, 0.8)
    : Math.min(inFocus ? 0.9 : 1.1 - 0.5 * thin, bearable);

  /** The width beyond a kept edge's, the opacity and the colour of a status's mark. */
  const emphasis = (status: Status): { extra: number; opacity: number; stroke: string } => {
    // A few differences in a large graph must leap out, but thousands must not drown it.
    const rarity = clamp(1 - (5 * counts[status]) / all.length, 0, 1);
    const loud = 1 - commonness(counts, status);
    const extra = routes ? thin * (0.3 + 0.6 * loud) : 0.4 * thin * loud + 0.7 * rarity ** 4;
    const strong = edgeOpacity(
      density,
      camera.scale,
      inFocus ? total : 1.5 * counts[status],
      thin * meanWidth + extra,
    );
    const opacity = routes ? 1 : faint + loud * Math.max(0, Math.min(strong, 0.7 + 0.3 * rarity) - faint);
    return { extra, opacity, stroke: mixColors(theme[status], theme.edge, routes ? 0 : 0.3 * (1 - loud)) };
  };
  const marks = {
    kept: undefined,
    added: emphasis("added"),
    removed: emphasis("removed"),
    changed: emphasis("changed"),
  };

  const bands: Layer[] = [];
  const draw = (batch: EdgeBatch): Layer[] => {
    const {
      status,
      styles: [before, after],
      edges,
    } = batch;
    const style = batch.styles[Math.round(phase.moved)];
    const present = opacityOf(status, phase);
    if (style.hidden || present === 0) return [];
    const factor = before.width + (after.width - before.width) * phase.moved;
    const width = thin * factor;
    const head = Math.min(2 + 1.3 * nodeRadius(density, camera.scale), 9) + 1.6 * Math.max(0, width - 1);
    const shapes = routes
      ? curvedEdges(edges, routes, width)
      : straightEdges(edges, frame, style.arrows, head);
    // Heavy edges are also darker, so that they show through a thicket of light ones.
    const heft = (factor / meanWidth) ** (0.5 * (1 - bearable));
    const opacity = Math.min(
      style.stroke ? Math.min(1, 1.5 * bearable) : 0.9,
      (style.stroke ? 1.7 : 1) * faint * heft,
    );
    const own = { stroke: style.stroke ?? theme.edge, width, dash: scaleDash(style.dash, width), opacity };
    const mark = marks[status];
    if (mark && hasBands(look)) {
      const marked = markOf(status, phase);
      const strength =
        present * marked * Math.min(1, 1.4 * mark.opacity) * (1 - 0.6 * commonness(counts, status));
      const band = bandPaint(status, theme, width, thin, strength);
      bands.push(
        ...paintEdges(shapes, status, band)
          .slice(0, 2)
          .map((layer) => ({ ...layer, name: `marks ${layer.name}` })),
      );
      const fade = status === "removed" ? 1 - 0.3 * marked : 1;
      return paintEdges(shapes, marked > 0.5 ? status : "kept", {
        ...own,
        opacity: opacity * present * fade,
      });
    }
    return looksOf(status, phase).flatMap(([shown, share]) => {
      if (!mark || shown === "kept") return paintEdges(shapes, shown, { ...own, opacity: opacity * share });
      const paint = edgePaint(
        shown,
        theme,
        width + mark.extra,
        Math.min(1, mark.opacity * Math.max(1, heft)) * share,
      );
      return paintEdges(shapes, shown, { ...paint, stroke: mark.stroke });
    });
  };
  const lines = transition.edgeBatches.flatMap(draw);
  return [...bands, ...lines];
}

function paintEdges({ shape, lines, loops, heads }: EdgeShapes, name: string, paint: Paint): Layer[] {
  const solid = { fill: paint.stroke, opacity: Math.min(1, 1.4 * paint.opacity) };
  return [
    { name: `edges ${name}`, shape, values: lines, ...paint },
    { name: `loops ${name}`, shape: "circles", values: loops, ...paint },
    { name: `arrows ${name}`, shape: "triangles", values: heads, ...solid },
  ];
}
