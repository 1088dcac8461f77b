// Still pictures of a layout.
import { pickSnapshots } from "../../../graph/pick.ts";
import type { Layout } from "../../../graph/types.ts";
import { grouped } from "../../../graph/words.ts";
import type { Sheet } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import { summary, type LegendRequest } from "./legend.ts";
import { MARKS, type DrawOptions, type PictureOptions } from "../../options.ts";
import { diffPhases, phaseAt } from "../phase.ts";
import { Scene } from "../scene.ts";
import { createFigure, PanelGrid, type Contents, type Panel } from "./sheet.ts";
import { chooseViews } from "./views.ts";

function panelOf(figure: Figure, t: number, moved = 0): Panel {
  const { scene, marks } = figure;
  const strays = moved > 0 ? `; ${grouped(moved)} moved into view` : "";
  const note = summary(scene.diff(t), marks.length > 0) + strays;
  return { figure, phase: phaseAt(t, marks), caption: scene.snapshots[t].data.label, note };
}

/** The snapshots that get a panel. */
export function pickPanels(snapshots: readonly { label: string }[], { panels }: PictureOptions): number[] {
  const labels = snapshots.map(({ label }) => label);
  return panels === undefined ? [...labels.keys()] : pickSnapshots("panels", labels, panels);
}

/** With `shared`, all panels show the same part of the layout. */
function stillPanels(
  layout: Layout,
  options: PictureOptions,
  shared: boolean,
): { panels: Panel[]; contents: Contents; key: LegendRequest; snapshots: number[] } {
  const figure = createFigure(new Scene(layout, options.labelBy), options);
  const snapshots = pickPanels(
    figure.scene.snapshots.map(({ data }) => data),
    options,
  );
  const views = chooseViews(figure, snapshots, shared);
  const panels = snapshots.map((t, i) => panelOf(figure, t, views[i].moved));
  const contents = {
    views: views.map(({ bounds }) => bounds),
    captions: panels.map(({ caption }) => caption),
  };
  return { panels, contents, key: keyOf(figure, options, figure.marks, snapshots), snapshots };
}

/** The key explains only those of `marks` that occur. */
function keyOf(
  figure: Figure,
  { colorBy }: DrawOptions,
  marks = figure.marks,
  snapshots = [...figure.scene.snapshots.keys()],
): LegendRequest {
  const diffs = marks.length > 0 ? snapshots.map((t) => figure.scene.diff(t)) : [];
  const occurring = MARKS.filter(
    (mark) =>
      marks.includes(mark) && diffs.some(({ nodes, edges }) => nodes.counts[mark] + edges.counts[mark] > 0),
  );
  return { figure, colorBy, marks: occurring, snapshots };
}

/** In a transition, what leaves is marked even if it does not stay marked. */
export function animationKey(figure: Figure, options: DrawOptions): LegendRequest {
  return keyOf(figure, options, figure.marks.length > 0 ? [...figure.marks, "removed"] : []);
}

export function panelsSheet(layout: Layout, options: PictureOptions = {}): Sheet {
  const { panels, contents, key } = stillPanels(layout, options, false);
  return new PanelGrid([key.figure], panels.length, options, contents).sheet(panels, key);
}

/** By the index of its snapshot: a sheet for each panel, all of one size and scale. */
export function snapshotSheets(layout: Layout, options: PictureOptions = {}): Map<number, Sheet> {
  const { panels, contents, key, snapshots } = stillPanels(layout, options, true);
  const grid = new PanelGrid([key.figure], 1, options, { ...contents, views: contents.views!.slice(0, 1) });
  return new Map(panels.map((panel, i) => [snapshots[i], grid.sheet([panel], key)]));
}

/**
 * The two snapshots of a layout side by side, or the first under the second. `counts` is false where a node stands
 * for many, so that counting them would mislead.
 */
export function diffSheet(
  layout: Layout,
  overlay: boolean,
  { counts = true, ...options }: PictureOptions & { counts?: boolean } = {},
): Sheet {
  const marks = options.marks ?? MARKS;
  const figure = createFigure(new Scene(layout, options.labelBy), { ...options, marks });
  const [before, after] = [0, 1].map((t) => ({ ...panelOf(figure, t), ...(counts ? {} : { note: "" }) }));
  [before.phase, after.phase] = diffPhases(marks);
  const both = { ...after, phase: phaseAt(1, marks), caption: `${before.caption} → ${after.caption}` };
  const panels = overlay ? [both] : [before, after];
  const key = { ...keyOf(figure, options), diff: counts ? figure.scene.diff(1) : undefined };
  const captions = panels.map(({ caption }) => caption);
  return new PanelGrid([figure], panels.length, options, { captions }).sheet(panels, key);
}
