// A scene with its look: draws any moment of it through any camera.
import type { Status } from "../../graph/diff.ts";
import {
  checkAttributes,
  createColoring,
  createSizing,
  type Coloring,
  type Sizing,
} from "./look/appearance.ts";
import { centredOn, centreOf, clamp, sceneBounds, type Rect, type Camera } from "./camera.ts";
import type { Theme } from "./look/theme.ts";
import {
  edgeOpacity,
  edgeWidth,
  measureDensity,
  nodeOpacity,
  nodeRadius,
  type Density,
} from "./look/density.ts";
import type { Drawing, Layer } from "./drawing.ts";
import { opacityOf, type Frame, type Spots } from "./frame.ts";
import { Lettering } from "./labels/lettering.ts";
import { checkMarks, MARKS, type DrawOptions, type Mark } from "../options.ts";
import type { Phase } from "./phase.ts";
import type { Scene } from "./scene.ts";
import { edgeLayers, edgePaint, locators, nodeLayers } from "./look/shapes.ts";
import { createTransition, STATUSES, type NodeBatch, type Transition } from "./transition.ts";

/** A tiny graph is not blown up beyond edges of this many pixels. */
const LONGEST_EDGE = 110;
/** Above this many nodes, pictures leave out the nodes' ids. */
const MOST_NAMED = 5000;

/** The outlines of more specks than this would merge into a blot. */
const MOST_OUTLINED = 300;
/** Up to this many differences of a kind are ringed, where edges have at most this many pixels. */
const [MOST_LOCATED, TINY_EDGE] = [20, 12];

/** For a scene that shows a part of another, and must keep its look. */
export interface Given {
  /** The other's figure, for its bounds and its scales. */
  whole?: Figure;
  coloring?: Coloring;
  sizing?: Sizing;
}

export class Figure {
  readonly scene: Scene;
  readonly theme: Theme;
  readonly marks: readonly Mark[];
  readonly bounds: Rect;
  readonly density: Density;
  readonly coloring: Coloring;
  readonly lettering: Lettering;
  readonly sizing: Sizing;
  private transition?: Transition;

  constructor(scene: Scene, theme: Theme, options: DrawOptions, given: Given = {}) {
    checkMarks(options.marks);
    checkAttributes(
      scene.snapshots.map(({ data }) => data),
      {
        colorBy: given.coloring ? undefined : options.colorBy,
        sizeBy: given.sizing ? undefined : options.sizeBy,
      },
    );
    this.scene = scene;
    this.theme = theme;
    this.marks = options.marks ?? ["added"];
    this.bounds = given.whole?.bounds ?? sceneBounds(scene);
    this.density = given.whole?.density ?? measureDensity(scene);
    this.coloring = given.coloring ?? createColoring(scene, theme, options.colorBy);
    this.sizing = given.sizing ?? createSizing(scene, options.sizeBy);
    this.lettering = new Lettering(this, options.labels);
  }

  /** The camera that shows the whole sequence in `rect`. */
  fit(rect: Rect, longestEdge = LONGEST_EDGE): Camera {
    const { bounds, density, scene } = this;
    const scaleWithin = (margin: number): number =>
      Math.min(
        Math.max(1, rect.width - 2 * margin) / bounds.width,
        Math.max(1, rect.height - 2 * margin) / bounds.height,
        longestEdge / density.edgeLength,
      );
    const rough = scaleWithin(8);
    const usual = nodeRadius(density, rough);
    let largest = 0;
    scene.snapshots.forEach(({ nodes }, t) => {
      for (let i = 0; i < nodes.length; i++) largest = Math.max(largest, this.sizing(t, i, usual, rough));
    });
    const shortSide = Math.min(rect.width, rect.height);
    const margin = Math.min(largest + 4 + 0.02 * shortSide, shortSide / 4);
    return centredOn(centreOf(bounds), scaleWithin(margin), rect);
  }

  frame(phase: Phase, camera: Camera): Frame {
    if (this.transition?.to !== phase.to)
      this.transition = createTransition(this.scene, phase.to, this.coloring);
    return {
      transition: this.transition,
      phase,
      camera,
      spots: this.project(this.transition, phase.moved, camera),
    };
  }

  project({ diff, from, to }: Transition, moved: number, { scale, x, y }: Camera): Spots {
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

  /** The edges, and over them the nodes. A few that are `inFocus` are drawn at full strength. */
  layers(frame: Frame, inFocus = false): Layer[] {
    const edges = STATUSES.flatMap((status) => this.edges(frame, status, inFocus));
    const nodes = frame.transition.batches.flatMap((batch) => this.nodes(frame, batch, inFocus));
    const rings = inFocus ? [] : MARKS.flatMap((mark) => this.locators(frame, mark));
    return [...edges, ...nodes, ...rings].filter(({ values, opacity }) => values.length > 0 && opacity > 0);
  }

  private locators({ transition, phase, camera, spots }: Frame, mark: Mark): Layer[] {
    const count = transition.diff.nodes.counts[mark] + transition.diff.edges.counts[mark];
    if (count > MOST_LOCATED || this.density.edgeLength * camera.scale > TINY_EDGE) return [];
    const nodes = transition.batches.flatMap((batch) => (batch.status === mark ? batch.nodes : []));
    const opacity = opacityOf(mark, phase) * phase.marked[mark];
    return [{ ...locators(mark, nodes, transition.edges[mark], spots), stroke: this.theme[mark], opacity }];
  }

  private edges({ transition, phase, camera, spots }: Frame, status: Status, inFocus: boolean): Layer[] {
    const { density, theme } = this;
    const edges = transition.edges[status];
    const thin = inFocus ? 1.1 : edgeWidth(density, camera.scale);
    const total = inFocus ? edges.length / 3 : density.edges;
    const faint = Math.min(inFocus ? 0.9 : 1.1 - 0.5 * thin, edgeOpacity(density, camera.scale, total, thin));
    return looks(status, phase).flatMap(([look, share]) => {
      // A few differences in a large graph must leap out, but thousands must not drown it.
      const rarity = clamp(1 - (5 * edges.length) / 3 / transition.diff.edges.status.length, 0, 1);
      const width = look === "kept" ? thin : thin * 1.4 + 0.7 * rarity ** 4;
      const strong = Math.max(faint, edgeOpacity(density, camera.scale, edges.length / 2, width));
      const opacity = look === "kept" ? faint : Math.min(strong, 0.7 + 0.3 * rarity);
      return edgeLayers(look, edges, spots, camera.rect, edgePaint(look, theme, width, opacity * share));
    });
  }

  private nodes(
    { transition, phase, camera, spots }: Frame,
    { status, colors, nodes }: NodeBatch,
    inFocus: boolean,
  ): Layer[] {
    const { left, top, width, height } = camera.rect;
    const values: number[] = [];
    const ids: string[] | undefined = transition.tracks.length <= MOST_NAMED ? [] : undefined;
    for (const node of nodes) {
      const x = spots[3 * node];
      const y = spots[3 * node + 1];
      const r = spots[3 * node + 2];
      if (x + r < left || x - r > left + width || y + r < top || y - r > top + height) continue;
      values.push(x, y, r);
      ids?.push(this.scene.ids[transition.tracks[node]]);
    }
    const radius = nodeRadius(this.density, camera.scale);
    const color = colors[Math.round(phase.moved)];
    const isCrowd =
      !inFocus && radius < 1 && (status === "kept" || transition.diff.nodes.counts[status] > MOST_OUTLINED);
    const strength = isCrowd ? nodeOpacity(this.density, camera.scale) : 1;
    return looks(status, phase).flatMap(([look, share], _, { length }) => {
      // The plain dot stays solid under a fading mark, or the node would blink.
      const opacity = look === "kept" && length > 1 ? opacityOf(status, phase) : share;
      return nodeLayers(
        look,
        { values, ids, color, radius, opacity: strength * opacity, bare: isCrowd },
        this.theme,
      );
    });
  }
}

/** The looks that elements of a status have now, with their opacities: two while a mark fades in or out. */
function looks(status: Status, phase: Phase): [Status, number][] {
  const opacity = opacityOf(status, phase);
  const marked = status === "kept" ? 0 : phase.marked[status];
  const both: [Status, number][] = [
    ["kept", opacity * (1 - marked)],
    [status, opacity * marked],
  ];
  return both.filter(([, share]) => share > 0);
}
