// How wide and how strong the edges of a frame are, before each one's own style.
import { mixColors } from "../../../graph/colors.ts";
import type { Mark } from "../../options.ts";
import { clamp } from "../camera.ts";
import type { Frame } from "../frame.ts";
import { edgeOpacity, edgeWidth } from "./density.ts";
import { commonness, type Look } from "./look.ts";

export interface Pens {
  /** The width in pixels, and the opacity, of an edge that is kept. */
  thin: number;
  faint: number;
  /** The greatest opacity that a drawing this dense can bear. */
  bearable: number;
  /** For each difference: the pixels that it adds to the width, its opacity and its colour. */
  marks: Record<Mark, { extra: number; opacity: number; stroke: string }>;
}

/** In pixels, of an edge that has no width of its own. */
export function usualWidth({ density, diagrams }: Look, scale: number): number {
  return diagrams.boxed ? Math.max(0.5, 0.8 * diagrams.unit * scale) : edgeWidth(density, scale);
}

/** The few edges that are `inFocus` are drawn at full strength. */
export function choosePens(look: Look, { transition, camera }: Frame, inFocus: boolean): Pens {
  const { theme, density, styles, diagrams } = look;
  const { counts, status } = transition.diff.edges;
  const thin = Math.max(inFocus ? 1.1 : 0, usualWidth(look, camera.scale));
  const opacityFor = (count: number, extra = 0): number =>
    edgeOpacity(density, camera.scale, count, thin * styles.weights.meanWidth + extra);
  const focused = inFocus
    ? transition.edgeBatches.reduce((sum, { edges }) => sum + edges.length / 3, 0)
    : undefined;
  const bearable = opacityFor(focused ?? density.edges);
  const faint = diagrams.boxed
    ? clamp(0.8 * bearable, 0.35, 0.8)
    : Math.min(inFocus ? 0.9 : 1.1 - 0.5 * thin, bearable);

  const pen = (mark: Mark): Pens["marks"][Mark] => {
    const loud = 1 - commonness(counts, mark);
    if (diagrams.boxed) return { extra: thin * (0.3 + 0.6 * loud), opacity: 1, stroke: theme[mark] };
    // A few differences in a large graph must leap out, but thousands must not drown it.
    const rarity = clamp(1 - (5 * counts[mark]) / status.length, 0, 1);
    const extra = 0.4 * thin * loud + 0.7 * rarity ** 4;
    const strong = Math.min(opacityFor(focused ?? 1.5 * counts[mark], extra), 0.7 + 0.3 * rarity);
    const stroke = mixColors(theme[mark], theme.edge, 0.3 * (1 - loud));
    return { extra, opacity: faint + loud * Math.max(0, strong - faint), stroke };
  };
  return {
    thin,
    faint,
    bearable,
    marks: { added: pen("added"), removed: pen("removed"), changed: pen("changed") },
  };
}
