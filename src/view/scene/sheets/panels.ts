// Still pictures of a layout.
import type { Layout } from "../../../graph/types.ts";
import type { Sheet } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import { summary, type LegendRequest } from "./legend.ts";
import { MARKS, type DrawOptions, type PictureOptions } from "../../options.ts";
import { diffPhases, phaseAt } from "../phase.ts";
import { Scene } from "../scene.ts";
import { createFigure, PanelGrid, type Panel } from "./sheet.ts";

function panelsOf(figure: Figure): Panel[] {
  const { scene, marks } = figure;
  return scene.snapshots.map(({ data }, t) => ({
    figure,
    phase: phaseAt(t, marks),
    caption: data.label,
    note: summary(scene.diff(t), marks.length > 0),
  }));
}

/** The key explains only those of `marks` that occur. */
function keyOf(figure: Figure, { colorBy }: DrawOptions, marks = figure.marks): LegendRequest {
  const { scene } = figure;
  const diffs = scene.snapshots.map((_, t) => scene.diff(t));
  const occurring = MARKS.filter(
    (mark) =>
      marks.includes(mark) && diffs.some(({ nodes, edges }) => nodes.counts[mark] + edges.counts[mark] > 0),
  );
  return { figure, colorBy, marks: occurring };
}

/** In a transition, what leaves is marked even if it does not stay marked. */
export function animationKey(figure: Figure, options: DrawOptions): LegendRequest {
  return keyOf(figure, options, figure.marks.length > 0 ? [...figure.marks, "removed"] : []);
}

export function panelsSheet(layout: Layout, options: PictureOptions = {}): Sheet {
  const figure = createFigure(new Scene(layout, options.labelBy), options);
  const panels = panelsOf(figure);
  return new PanelGrid([figure], panels.length, options).sheet(panels, keyOf(figure, options));
}

/** A sheet for each snapshot, all of one size and scale. */
export function snapshotSheets(layout: Layout, options: PictureOptions = {}): Sheet[] {
  const figure = createFigure(new Scene(layout, options.labelBy), options);
  const grid = new PanelGrid([figure], 1, options);
  const key = keyOf(figure, options);
  return panelsOf(figure).map((panel) => grid.sheet([panel], key));
}

/** The two snapshots of a layout side by side, or the first under the second. */
export function diffSheet(layout: Layout, overlay: boolean, options: PictureOptions = {}): Sheet {
  const figure = createFigure(new Scene(layout, options.labelBy), {
    ...options,
    marks: options.marks ?? MARKS,
  });
  const [before, after] = panelsOf(figure);
  [before.phase, after.phase] = diffPhases(figure.marks);
  const both = { ...after, phase: phaseAt(1, figure.marks), caption: `${before.caption} → ${after.caption}` };
  const panels = overlay ? [both] : [before, after];
  const key = { ...keyOf(figure, options), diff: figure.scene.diff(1) };
  return new PanelGrid([figure], panels.length, options).sheet(panels, key);
}
