// A scene with its look: draws any moment of it through any camera.
import { checkMarks, type DrawOptions, type Mark } from "../options.ts";
import { centredOn, centreOf, sceneBounds, type Camera, type Rect } from "./camera.ts";
import type { Drawing, Layer } from "./drawing.ts";
import { Diagrams } from "./flow/diagram.ts";
import { hasGhosts, type Frame, type Spots } from "./frame.ts";
import { Lettering } from "./labels/lettering.ts";
import {
  checkAttributes,
  createColoring,
  createSizing,
  type Coloring,
  type Sizing,
} from "./look/appearance.ts";
import { measureDensity, nodeRadius, type Density } from "./look/density.ts";
import { groupColoring } from "./look/group-colors.ts";
import { createGrouping, type Grouping, type GroupOptions } from "./look/grouping.ts";
import type { Look } from "./look/look.ts";
import { Styles } from "./look/styles.ts";
import type { Theme } from "./look/theme.ts";
import type { Phase } from "./phase.ts";
import { Regions } from "./regions/regions.ts";
import type { Scene } from "./scene.ts";
import { boxLayers } from "./shapes/boxes.ts";
import { dotLayers } from "./shapes/dots.ts";
import { edgeLayers } from "./shapes/edges.ts";
import { outlineLayers } from "./shapes/groups.ts";
import { byPresence } from "./shapes/presence.ts";
import { regionLayers } from "./shapes/regions.ts";
import { createTransition, type Transition } from "./transition.ts";

/** A tiny graph is not blown up beyond edges of this many pixels. */
const LONGEST_EDGE = 110;
/** An edge counts as no longer than this many spacings between nodes, or long edges between groups would keep a large graph small. */
const LOCAL_EDGE = 4;
/** Boxes are not blown up beyond this many times their size. */
const LARGEST_BOXES = 1.8;

/** For a scene that shows a part of another, and must keep its look. */
export interface Given {
  /** The other's figure, for its bounds and the scale of its weights. */
  whole?: Figure;
  coloring?: Coloring;
  sizing?: Sizing;
  /** `null` for none. A figure that is given its colouring has only the groups that it is given. */
  grouping?: Grouping | null;
  /** Whether a track may have a label in snapshot t. */
  labelled?: (t: number, track: number) => boolean;
}

export class Figure implements Look {
  readonly scene: Scene;
  readonly theme: Theme;
  readonly marks: readonly Mark[];
  readonly bounds: Rect;
  readonly density: Density;
  readonly coloring: Coloring;
  readonly lettering: Lettering;
  readonly sizing: Sizing;
  readonly styles: Styles;
  readonly diagrams: Diagrams;
  readonly grouping?: Grouping;
  readonly regions?: Regions;
  private transition?: Transition;

  constructor(scene: Scene, theme: Theme, options: DrawOptions & GroupOptions, given: Given = {}) {
    checkMarks(options.marks);
    checkAttributes(
      scene.snapshots.map(({ data }) => data),
      {
        colorBy: given.coloring ? undefined : options.colorBy,
        sizeBy: given.sizing ? undefined : options.sizeBy,
        widthBy: given.whole ? undefined : options.widthBy,
      },
    );
    this.scene = scene;
    this.theme = theme;
    const isGiven = given.coloring !== undefined || given.grouping !== undefined;
    const grouping = isGiven ? (given.grouping ?? undefined) : createGrouping(scene, theme, options);
    // The colours of marks would be taken for those of groups.
    this.marks = options.marks ?? (grouping?.tinted ? [] : ["added"]);
    this.diagrams = new Diagrams(scene, given.whole?.diagrams);
    this.styles = new Styles(scene, theme, options.widthBy, given.whole?.styles);
    this.bounds = given.whole?.bounds ?? this.measure();
    this.density = measureDensity(scene);
    this.coloring =
      given.coloring ??
      (grouping?.tinted
        ? groupColoring(grouping.history, grouping.colors, theme)
        : createColoring(scene, theme, options.colorBy));
    if (grouping && !scene.flow && !this.diagrams.boxed)
      [this.grouping, this.regions] = [grouping, new Regions(scene, grouping, this.density)];
    this.sizing = given.sizing ?? createSizing(scene, options.sizeBy);
    this.lettering = new Lettering(this, options.labels, given.labelled);
  }

  /** The camera that shows the whole sequence, or what lies within `bounds`, in `rect`. */
  fit(rect: Rect, longestEdge = LONGEST_EDGE, bounds = this.bounds): Camera {
    const { density, diagrams } = this;
    const greatest = diagrams.boxed
      ? LARGEST_BOXES / diagrams.unit
      : longestEdge / Math.min(density.edgeLength, LOCAL_EDGE * density.spacing);
    const scaleWithin = (margin: number): number =>
      Math.min(
        Math.max(1, rect.width - 2 * margin) / bounds.width,
        Math.max(1, rect.height - 2 * margin) / bounds.height,
        greatest,
      );
    if (diagrams.boxed) return centredOn(centreOf(bounds), scaleWithin(0), rect);
    const largest = this.largestRadius(scaleWithin(8));
    const shortSide = Math.min(rect.width, rect.height);
    const margin = Math.min(largest + 4 + 0.02 * shortSide, shortSide / 4);
    return centredOn(centreOf(bounds), scaleWithin(margin), rect);
  }

  /** How far anything that is drawn reaches from a node's middle, in pixels: the largest dot, or a region. */
  largestRadius(scale: number): number {
    const usual = nodeRadius(this.density, scale);
    let largest = scale * (this.regions?.margin ?? 0);
    this.scene.snapshots.forEach(({ nodes }, t) => {
      for (let i = 0; i < nodes.length; i++) largest = Math.max(largest, this.sizing(t, i, usual, scale));
    });
    return largest;
  }

  /** A caller that needs several transitions at once keeps them, and passes the phase's as `known`. */
  frame(phase: Phase, camera: Camera, known?: Transition): Frame {
    const { scene, diagrams } = this;
    if (!known && this.transition?.to !== phase.to)
      this.transition = createTransition(scene, phase.to, this.coloring, this.styles);
    const transition = known ?? this.transition!;
    const spots = this.project(transition, phase.moved, camera);
    if (!scene.flow && !diagrams.boxed) return { transition, phase, camera, spots };
    const diagram = diagrams.at(transition, phase.moved, hasGhosts(this.marks, phase), camera);
    diagram.boxes?.forEach(({ x, y, rx, ry }, node) => spots.set([x, y, Math.min(rx, ry)], 3 * node));
    return { transition, phase, camera, spots, diagram };
  }

  private project({ diff, from, to }: Transition, moved: number, { scale, x, y }: Camera): Spots {
    const { before, after } = diff.nodes;
    const spots = new Float64Array(3 * before.length);
    const usual = nodeRadius(this.density, scale);
    const start = this.scene.snapshots[from].xy;
    const end = this.scene.snapshots[to].xy;
    for (let node = 0; node < before.length; node++) {
      const i = before[node];
      const j = after[node];
      const share = i < 0 ? 1 : j < 0 ? 0 : moved;
      if (share < 1) {
        spots[3 * node] = (1 - share) * (start[2 * i] * scale + x);
        spots[3 * node + 1] = (1 - share) * (start[2 * i + 1] * scale + y);
        spots[3 * node + 2] = (1 - share) * this.sizing(from, i, usual, scale);
      }
      if (share > 0) {
        spots[3 * node] += share * (end[2 * j] * scale + x);
        spots[3 * node + 1] += share * (end[2 * j + 1] * scale + y);
        spots[3 * node + 2] += share * this.sizing(to, j, usual, scale);
      }
    }
    return spots;
  }

  draw(frame: Frame): Drawing {
    return { name: "graph", layers: this.layers(frame), texts: this.lettering.texts(frame) };
  }

  /** Groups, then edges, and over them the nodes. A few that are `inFocus` are drawn at full strength. */
  layers(frame: Frame, inFocus = false): Layer[] {
    const isBoxed = frame.diagram?.boxes !== undefined;
    const painted = byPresence(frame);
    const nodes = painted((part) => (isBoxed ? boxLayers(this, part) : dotLayers(this, part, inFocus)));
    // The ring around a box would hide the tips of arrows.
    const isBeneath = ({ name }: Layer): boolean => isBoxed && name.startsWith("marks");
    return [
      ...(inFocus ? [] : [...regionLayers(this, frame), ...outlineLayers(this, frame)]),
      ...nodes.filter(isBeneath),
      ...painted((part) => edgeLayers(this, part, inFocus)),
      ...nodes.filter((layer) => !isBeneath(layer)),
    ].filter(({ values, opacity }) => values.length > 0 && opacity > 0);
  }

  private measure(): Rect {
    const { scene, diagrams } = this;
    const around = scene.flow || diagrams.boxed ? diagrams.bounds(this.styles.hasEdgeLabels) : undefined;
    return around ?? sceneBounds(scene);
  }
}
