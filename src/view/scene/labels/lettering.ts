// The labels of a frame. They are placed for each snapshot, and glide or fade from one placement to the next.
import { LABEL_SIZE } from "../../../graph/boxes.ts";
import { mixColors } from "../../../graph/colors.ts";
import { plainText } from "../../text.ts";
import { clamp, type Camera } from "../camera.ts";
import type { Text } from "../drawing.ts";
import { titleBlock } from "../flow/outlines.ts";
import { hasGhosts, markOf, opacityOf, type Frame } from "../frame.ts";
import { commonness, type Look } from "../look/look.ts";
import type { Phase } from "../phase.ts";
import { boxTexts } from "../shapes/boxes.ts";
import { outlineTexts } from "../shapes/groups.ts";
import type { Transition } from "../transition.ts";
import { abbreviate } from "./abbreviate.ts";
import { edgeText, placeEdgeLabels, type EdgeLabel } from "./edge-labels.ts";
import { LABEL, NODE, Occupancy } from "./occupancy.ts";
import { crossedSides, placeLabels, type Label } from "./place.ts";
import { rankNodes, weighTracks, type Ranking } from "./rank.ts";

/** Pixels between nodes from which bare numbers are worth showing. */
const ROOM_FOR_NUMBERS = 20;
/** Labels also use about this many pixels beyond the width and height of the drawing. */
const LABEL_MARGIN = 80;
/** The size of an edge's label, for that of a node's. */
const EDGE_LABEL = 0.9;

interface Lettered extends Look {
  frame(phase: Phase, camera: Camera): Frame;
}

/** The labels at one end of a transition. */
interface Placement {
  nodes: Map<number, Label>;
  edges: Map<number, EdgeLabel>;
}

export class Lettering {
  private readonly figure: Lettered;
  private readonly wanted?: boolean;
  private readonly labelled: (t: number, track: number) => boolean;
  private readonly degrees: Float64Array;
  private readonly hasNames: boolean;
  private readonly rankings = new WeakMap<Transition, Map<number, Ranking>>();
  private shortForms?: { ems: number; forms: Map<string, string> };
  private placed?: { transition: Transition; camera: Camera; sides: Placement[] };

  constructor(
    figure: Lettered,
    wanted?: boolean,
    labelled: (t: number, track: number) => boolean = () => true,
  ) {
    this.labelled = labelled;
    this.figure = figure;
    this.wanted = wanted;
    this.degrees = weighTracks(figure.scene);
    // Ids such as 17, n17 and 3,4 are serial numbers, not names.
    const isName = (name: string): boolean => !/^[a-z]?[\d\s,._:-]*\d$/.test(name);
    this.hasNames = figure.scene.snapshots.some(({ nodes }, t) =>
      nodes.some((track) => isName(figure.scene.name(t, track))),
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
    const { figure } = this;
    const { transition, phase, camera, diagram } = frame;
    if (this.wanted === false) return [];
    if (this.placed?.transition !== transition || this.placed.camera !== camera)
      this.placed = { transition, camera, sides: [] };
    const side = (moved: number): Placement =>
      (this.placed!.sides[moved] ??= this.place(
        moved === phase.moved ? frame : figure.frame({ ...phase, moved }, camera),
      ));
    const before = phase.moved < 1 ? side(0) : undefined;
    const after = phase.moved > 0 ? side(1) : undefined;
    const size = EDGE_LABEL * this.sizeIn(frame);
    return [
      ...outlineTexts(figure, frame),
      ...glide(before?.edges, after?.edges, phase, (_, label) => edgeText(figure, frame, label, size)),
      ...(diagram?.boxes ? boxTexts(figure, frame) : []),
      ...glide(before?.nodes, after?.nodes, phase, (node, label) => this.text(frame, node, label)),
    ].filter(({ opacity = 1 }) => opacity > 0);
  }

  text({ spots, camera, transition, phase }: Frame, node: number, { text, dx, dy }: Label): Text {
    const { theme } = this.figure;
    const size = this.size(camera);
    const status = transition.diff.nodes.status[node];
    const isMarked = markOf(status, phase) > 0.5 && commonness(transition.diff.nodes.counts, status) < 0.5;
    return {
      text,
      size,
      x: spots[3 * node] + dx,
      y: spots[3 * node + 1] + dy + 0.35 * size,
      anchor: "middle",
      color: isMarked ? mixColors(theme[status], theme.text, 0.15) : theme.text,
      halo: theme.background,
      opacity: opacityOf(status, phase),
    };
  }

  /** At the start of a transition the labels are still those of the snapshot before, unless what leaves is marked. */
  ranking(transition: Transition, moved = 1): Ranking {
    const t = moved || this.figure.marks.includes("removed") ? transition.to : transition.from;
    if (!this.rankings.has(transition)) this.rankings.set(transition, new Map());
    const known = this.rankings.get(transition)!;
    if (!known.has(t)) known.set(t, rankNodes(this.figure, this.degrees, transition, t));
    return known.get(t)!;
  }

  /** A name cut to a width, so that it differs from all others of the sequence. */
  readonly abbreviate = (name: string, ems: number): string => {
    if (this.shortForms?.ems !== ems) {
      const { ids, snapshots } = this.figure.scene;
      const names = new Set<unknown>();
      const labelled = new Set<string>();
      for (const { data } of snapshots) {
        for (const [id, { label }] of Object.entries(data.nodeAttributes ?? {})) {
          if (label && names.add(label)) labelled.add(id);
        }
      }
      const all = [...names, ...ids.filter((id) => !labelled.has(id))];
      this.shortForms = { ems, forms: abbreviate(all.map(plainText), ems) };
    }
    return this.shortForms.forms.get(name) ?? name;
  };

  private sizeIn({ diagram, camera }: Frame): number {
    return diagram?.boxes ? LABEL_SIZE * diagram.unit : this.size(camera);
  }

  private place(frame: Frame): Placement {
    const { figure } = this;
    const { camera, diagram } = frame;
    const roomy = figure.density.spacing * camera.scale >= ROOM_FOR_NUMBERS;
    const beside = !diagram?.boxes && (this.wanted ?? (this.hasNames || roomy));
    if (!beside && !figure.styles.hasEdgeLabels) return { nodes: new Map(), edges: new Map() };
    const taken = new Occupancy(camera);
    diagram?.boxes?.forEach(({ x, y, rx, ry }) => taken.touch(x, y, rx, ry, NODE));
    for (const outline of diagram?.outlines ?? []) {
      const { x, y, rx, ry } = titleBlock(outline, diagram!.unit);
      taken.touch(x, y, rx + 2, ry + 4, LABEL);
    }
    const size = EDGE_LABEL * this.sizeIn(frame);
    return {
      nodes: beside ? this.placeBeside(frame, taken) : new Map(),
      edges: figure.styles.hasEdgeLabels ? placeEdgeLabels(figure, frame, taken, size) : new Map(),
    };
  }

  private placeBeside({ transition, camera, phase, spots }: Frame, taken: Occupancy): Map<number, Label> {
    const { scene, marks, bounds } = this.figure;
    const present = transition.diff.nodes[phase.moved ? "after" : "before"];
    const withGhosts = phase.moved === 1 && hasGhosts(marks, phase);
    const absent = withGhosts ? "" : phase.moved ? "removed" : "added";
    const { nodes, changed, hubs } = this.ranking(transition, phase.moved);
    const lists = transition.edgeBatches.filter(({ status }) => status !== absent).map(({ edges }) => edges);
    const { shown, tracks, from, to } = transition;
    const snapshotOf = (node: number): number => (phase.moved && present[node] >= 0 ? to : from);
    const area = camera.rect.width * camera.rect.height;
    return placeLabels(taken, {
      spots,
      crossed: crossedSides(spots, lists),
      area: (bounds.width * camera.scale + LABEL_MARGIN) * (bounds.height * camera.scale + LABEL_MARGIN),
      nodes: nodes.filter(
        (node) =>
          shown[node] && (withGhosts || present[node] >= 0) && this.labelled(snapshotOf(node), tracks[node]),
      ),
      middle: (bounds.left + 0.4 * bounds.width) * camera.scale + camera.x,
      name: (node) => scene.name(snapshotOf(node), tracks[node]),
      abbreviate: this.abbreviate,
      size: this.size(camera),
      privileged: Math.max(Math.min(hubs, 2 + area / 50_000), Math.min(changed, area / 10_000)),
      wanted: changed,
    });
  }
}

/** Labels that are in both placements move from one to the other; the rest fade. */
function glide<L extends Label>(
  before: Map<number, L> | undefined,
  after: Map<number, L> | undefined,
  { moved }: Phase,
  textOf: (element: number, label: L) => Text,
): Text[] {
  const texts: Text[] = [];
  const add = (element: number, label: L, share: number): void => {
    if (share <= 0) return;
    const text = textOf(element, label);
    texts.push({ ...text, opacity: share * text.opacity! });
  };
  const stays = (element: number): boolean => before?.get(element)?.text === after?.get(element)?.text;
  for (const [element, label] of before ?? []) if (!stays(element)) add(element, label, 1 - 2 * moved);
  for (const [element, next] of after ?? []) {
    const { dx, dy } = stays(element) ? before!.get(element)! : next;
    const label = { ...next, dx: dx + (next.dx - dx) * moved, dy: dy + (next.dy - dy) * moved };
    add(element, label, stays(element) ? 1 : 2 * moved - 1);
  }
  return texts;
}
