// The labels of a frame. They are placed for each snapshot, and glide or fade from one placement to the next.
import { range } from "../../../graph/arrays.ts";
import { degree } from "../../../graph/graph.ts";
import { clamp, type Camera, type Rect } from "../camera.ts";
import type { Text } from "../drawing.ts";
import type { Mark } from "../../options.ts";
import type { Frame, Spots } from "../frame.ts";
import type { Density } from "../look/density.ts";
import type { Theme } from "../look/theme.ts";
import type { Scene } from "../scene.ts";
import { crossedSides, placeLabels, type Label } from "./place.ts";
import type { Transition } from "../transition.ts";

/** Pixels between nodes from which bare numbers are worth showing. */
const ROOM_FOR_NUMBERS = 20;

/** Labels also use about this many pixels beyond the width and height of the drawing. */
const LABEL_MARGIN = 80;
/** A hub has this many times the median degree. */
const HUB = 1.5;

/** What labels need to know of a figure. */
interface Lettered {
  scene: Scene;
  theme: Theme;
  marks: readonly Mark[];
  bounds: Rect;
  density: Density;
  project(transition: Transition, moved: number, camera: Camera): Spots;
}

interface Placed {
  transition: Transition;
  camera: Camera;
  /** Before and after the transition. */
  sides: Map<number, Label>[];
}

export class Lettering {
  private readonly figure: Lettered;
  private readonly wanted?: boolean;
  /** By track: its degrees added up over the sequence, so that the same nodes keep their labels. */
  private readonly weights: Float64Array;
  private readonly hasNames: boolean;
  private ranking?: { transition: Transition; nodes: Int32Array; hubs: number };
  private placed?: Placed;

  constructor(figure: Lettered, wanted?: boolean) {
    const { ids, snapshots } = figure.scene;
    this.figure = figure;
    this.wanted = wanted;
    this.weights = new Float64Array(ids.length);
    for (const { nodes, graph } of snapshots) {
      for (let i = 0; i < nodes.length; i++) this.weights[nodes[i]] += 1 + degree(graph, i);
    }
    // Ids such as 17, n17 and 3,4 are serial numbers, not names.
    this.hasNames = snapshots.some(({ nodes }, t) =>
      nodes.some((track) => !/^[a-z]?[\d\s,._:-]*\d$/.test(figure.scene.name(t, track))),
    );
  }

  /** Call it when nodes have been moved. */
  forget(): void {
    this.placed = undefined;
  }

  size({ rect }: Camera): number {
    return clamp(Math.round(7.5 + Math.sqrt(rect.width * rect.height) / 180), 9, 12);
  }

  texts(frame: Frame): Text[] {
    const { transition, phase, camera } = frame;
    const roomy = this.figure.density.spacing * camera.scale >= ROOM_FOR_NUMBERS;
    if (!(this.wanted ?? (this.hasNames || roomy))) return [];
    if (this.placed?.transition !== transition || this.placed.camera !== camera)
      this.placed = { transition, camera, sides: [] };
    const side = (after: number): Map<number, Label> =>
      (this.placed!.sides[after] ??= this.place(frame, after));
    const before = phase.moved < 1 ? side(0) : undefined;
    const after = phase.moved > 0 ? side(1) : undefined;

    const texts: Text[] = [];
    const add = (node: number, label: Label, opacity: number): void => {
      if (opacity > 0) texts.push({ ...this.text(frame, node, label), opacity });
    };
    const between = (a: number, b: number): number => a + (b - a) * phase.moved;
    for (const [node, label] of before ?? []) {
      if (after?.has(node)) continue;
      const ghost = transition.diff.nodes.after[node] < 0 ? phase.leaving : 1;
      add(node, label, ghost * Math.max(0, 1 - 2 * phase.moved));
    }
    for (const [node, next] of after ?? []) {
      const status = transition.diff.nodes.status[node];
      const { dx, dy } = before?.get(node) ?? next;
      const label = { text: next.text, dx: between(dx, next.dx), dy: between(dy, next.dy) };
      const shown = before?.has(node) ? 1 : Math.max(0, 2 * phase.moved - 1);
      add(
        node,
        label,
        shown * (status === "added" ? phase.arriving : status === "removed" ? phase.leaving : 1),
      );
    }
    return texts;
  }

  text({ spots, camera, transition, phase }: Frame, node: number, { text, dx, dy }: Label): Text {
    const { theme } = this.figure;
    const size = this.size(camera);
    const isGhost = transition.diff.nodes.status[node] === "removed" && phase.marked.removed > 0.5;
    return {
      text,
      size,
      x: spots[3 * node] + dx,
      y: spots[3 * node + 1] + dy + 0.35 * size,
      anchor: "middle",
      color: isGhost ? theme.removed : theme.text,
      halo: theme.background,
    };
  }

  /** The nodes of a transition, the most important first. */
  ranked(transition: Transition): Int32Array {
    if (this.ranking?.transition !== transition) {
      const { tracks, diff } = transition;
      const weights = Float64Array.from(tracks, (track) => this.weights[track]);
      // A diff is about its differences, so they are named first.
      if (this.figure.marks.includes("changed")) {
        for (const status of ["added", "removed", "changed"] as const) {
          transition.edges[status].forEach((node, i) => i % 3 < 2 && (weights[node] += 2 ** 30));
        }
        diff.nodes.status.forEach((status, node) => status !== "kept" && (weights[node] += 2 ** 45));
      }
      const nodes = range(tracks.length).sort((a, b) => weights[b] - weights[a] || a - b);
      const usual = this.weights[tracks[nodes[nodes.length >> 1]]];
      this.ranking = { transition, nodes, hubs: weights.filter((weight) => weight >= HUB * usual).length };
    }
    return this.ranking.nodes;
  }

  private place({ transition, camera, phase }: Frame, after: number): Map<number, Label> {
    const { scene, marks, bounds } = this.figure;
    const present = transition.diff.nodes[after ? "after" : "before"];
    const withGhosts = after === 1 && marks.includes("removed") && phase.leaving > 0;
    const nodes = this.ranked(transition).filter((node) => withGhosts || present[node] >= 0);
    const spots = this.figure.project(transition, after, camera);
    const { kept, changed, added, removed } = transition.edges;
    return placeLabels(camera, {
      spots,
      crossed: crossedSides(spots, [kept, changed, after ? added : removed, withGhosts ? removed : []]),
      area: (bounds.width * camera.scale + LABEL_MARGIN) * (bounds.height * camera.scale + LABEL_MARGIN),
      nodes,
      middle: (bounds.left + 0.4 * bounds.width) * camera.scale + camera.x,
      name: (node) =>
        scene.name(after && present[node] >= 0 ? transition.to : transition.from, transition.tracks[node]),
      size: this.size(camera),
      privileged: Math.min(this.ranking!.hubs, 2 + (camera.rect.width * camera.rect.height) / 50_000),
    });
  }
}
