// The labels of a frame. They are placed for each snapshot, and glide or fade from one placement to the next.
import { LABEL_SIZE } from "../../../graph/boxes.ts";
import { plainText, shorten, textWidth } from "../../text.ts";
import type { Camera } from "../camera.ts";
import type { Text } from "../drawing.ts";
import { titleBlock } from "../flow/outlines.ts";
import { hasGhosts, type Frame } from "../frame.ts";
import type { Look } from "../look/look.ts";
import type { Phase } from "../phase.ts";
import { search } from "../scene.ts";
import { boxTexts } from "../shapes/boxes.ts";
import { outlineTexts } from "../shapes/groups.ts";
import type { Transition } from "../transition.ts";
import { abbreviate } from "./abbreviate.ts";
import { edgeText, placeEdgeLabels, type EdgeLabel } from "./edge-labels.ts";
import { faded, glide } from "./glide.ts";
import { groupNameText, placeGroupNames, type GroupName } from "./group-names.ts";
import { labelSize, nodeText } from "./node-text.ts";
import { LABEL, NODE, Occupancy } from "./occupancy.ts";
import { crossedSides, LabelPlacer, type Label } from "./place.ts";
import { rankNodes, weighTracks, type Ranking } from "./rank.ts";
import { untangle } from "./untangle.ts";

/** Pixels between nodes from which bare numbers are worth showing. */
const ROOM_FOR_NUMBERS = 20;
/** Labels also use about this many pixels beyond the width and height of the drawing. */
const LABEL_MARGIN = 80;
/** The size of an edge's label, for that of a node's. */
const EDGE_LABEL = 0.9;
/** While windows hurry by, the labels of more nodes than this would only flicker. A few landmarks are then named. */
const [FEW_NODES, LANDMARKS, LANDMARK_EMS] = [40, 10, 14];

interface Lettered extends Look {
  frame(phase: Phase, camera: Camera, known?: Transition): Frame;
}

/** The labels at one end of a transition. */
interface Placement {
  nodes: Map<number, Label>;
  edges: Map<number, EdgeLabel>;
  groups: Map<number, GroupName>;
}

export class Lettering {
  private readonly figure: Lettered;
  private readonly wanted?: boolean;
  private readonly labelled: (t: number, track: number) => boolean;
  private readonly degrees: Float64Array;
  private readonly hasNames: boolean;
  private readonly rankings = new WeakMap<Transition, Ranking[]>();
  private landmarks?: number[];
  /** By width in ems. */
  private readonly shortForms = new Map<number, Map<string, string>>();
  /** At the start of a transition, and at its end. */
  private placed: { transition: Transition; camera: Camera; placement: Placement }[] = [];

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

  /** Whether nodes are labelled even where they lie close. */
  get showsNames(): boolean {
    return this.wanted ?? this.hasNames;
  }

  /** Call it when nodes have been moved. */
  forget(): void {
    this.placed = [];
    this.figure.regions?.forget();
  }

  texts(frame: Frame): Text[] {
    const { figure } = this;
    const { phase, diagram } = frame;
    if (this.wanted === false && !figure.regions) return [];
    const isHurried = frame.hurried === true && !diagram && this.degrees.length > FEW_NODES;
    const isPlaced = !isHurried || figure.regions !== undefined;
    const before = isPlaced && phase.moved < 1 ? this.placement(frame, 0) : undefined;
    const after = isPlaced && phase.moved > 0 ? this.placement(frame, 1) : undefined;
    const size = EDGE_LABEL * this.sizeIn(frame);
    const floating = [
      ...glide(before?.groups, after?.groups, phase, (group, name) =>
        groupNameText(figure, frame, group, name),
      ),
      ...(isHurried
        ? this.landmarkTexts(frame)
        : glide(before?.nodes, after?.nodes, phase, (node, label) => nodeText(figure, frame, node, label))),
    ];
    return [
      ...outlineTexts(figure, frame),
      ...glide(before?.edges, after?.edges, phase, (edge, label) =>
        faded(edgeText(figure, frame, label, size), frame.presence?.edges[edge]),
      ),
      ...(diagram?.boxes ? boxTexts(figure, frame) : []),
      ...((before && after) || isHurried ? untangle(floating) : floating),
    ].filter(({ opacity = 1 }) => opacity > 0);
  }

  /** The names of the best connected nodes of the whole sequence, always to the right of their dots. */
  private landmarkTexts(frame: Frame): Text[] {
    const { degrees, figure } = this;
    this.landmarks ??= [...degrees.keys()].sort((a, b) => degrees[b] - degrees[a]).slice(0, LANDMARKS);
    const size = labelSize(frame);
    return [frame, ...(frame.echoes ?? [])].flatMap((part) =>
      this.landmarks!.flatMap((track) => {
        const { tracks, diff, from, to } = part.transition;
        const node = search(tracks, track);
        const t = diff.nodes.after[node] >= 0 ? to : from;
        if (node < 0 || !this.showsNames || !this.labelled(t, track)) return [];
        const text = shorten(figure.scene.name(t, track), size, LANDMARK_EMS * size);
        const dx = part.spots[3 * node + 2] + 3 + textWidth(text, size) / 2;
        return nodeText(figure, part, node, { text, dx, dy: 0 });
      }),
    );
  }

  /** At the start of a transition the labels are still those of the snapshot before, unless what leaves is marked. */
  ranking(transition: Transition, moved = 1): Ranking {
    const t = moved || this.figure.marks.includes("removed") ? transition.to : transition.from;
    if (!this.rankings.has(transition)) this.rankings.set(transition, []);
    const known = this.rankings.get(transition)!;
    return (known[moved] ??= rankNodes(this.figure, this.degrees, transition, moved, t));
  }

  /** A name cut to a width, so that it differs from all others of the sequence. */
  readonly abbreviate = (name: string, ems: number): string => {
    if (!this.shortForms.has(ems)) {
      const { ids, snapshots } = this.figure.scene;
      const names = new Set<unknown>();
      const labelled = new Set<string>();
      for (const { data } of snapshots) {
        for (const [id, { label }] of Object.entries(data.nodeAttributes ?? {})) {
          if (label && names.add(label)) labelled.add(id);
        }
      }
      const all = [...names, ...ids.filter((id) => !labelled.has(id))];
      this.shortForms.set(ems, abbreviate(all.map(plainText), ems));
    }
    return this.shortForms.get(ems)!.get(name) ?? name;
  };

  private sizeIn(frame: Frame): number {
    const { diagram } = frame;
    return diagram?.boxes ? LABEL_SIZE * diagram.unit : labelSize(frame);
  }

  /** The labels at one end of a frame's transition. A camera that follows it has a fixed place at each end. */
  private placement(frame: Frame, moved: number): Placement {
    const { transition, phase } = frame;
    const camera = frame.camera.ends?.[moved] ?? frame.camera;
    const known = this.placed[moved];
    if (known?.transition === transition && known.camera === camera) return known.placement;
    const isThere = moved === phase.moved && camera === frame.camera;
    const placement = this.place(
      isThere ? frame : this.figure.frame({ ...phase, moved }, camera, transition),
    );
    this.placed[moved] = { transition, camera, placement };
    return placement;
  }

  private place(frame: Frame): Placement {
    const { figure, wanted } = this;
    const { camera, diagram } = frame;
    const hasEdgeLabels = figure.styles.hasEdgeLabels && wanted !== false;
    if (diagram?.boxes && !hasEdgeLabels) return { nodes: new Map(), edges: new Map(), groups: new Map() };
    const taken = new Occupancy(camera);
    diagram?.boxes?.forEach(({ x, y, rx, ry }) => taken.touch(x, y, rx, ry, NODE));
    for (const outline of diagram?.outlines ?? []) {
      const { x, y, rx, ry } = titleBlock(outline, diagram!.unit);
      taken.touch(x, y, rx + 2, ry + 4, LABEL);
    }
    const roomy = figure.density.spacing * camera.scale >= ROOM_FOR_NUMBERS;
    const namesAll = wanted ?? (this.hasNames || roomy);
    const placer = diagram?.boxes ? undefined : this.placeLeads(frame, taken, namesAll);
    const groups = placeGroupNames(figure, frame, taken, labelSize(frame));
    const nodes = placer?.placeOthers(namesAll ? Infinity : 0) ?? new Map();
    const size = EDGE_LABEL * this.sizeIn(frame);
    return { nodes, groups, edges: hasEdgeLabels ? placeEdgeLabels(figure, frame, taken, size) : new Map() };
  }

  /** Where the nodes have only serial numbers, a lead is named only if it stands out. */
  private placeLeads(frame: Frame, taken: Occupancy, namesAll: boolean): LabelPlacer {
    const { transition, camera, phase, spots } = frame;
    const { scene, marks, bounds } = this.figure;
    const present = transition.diff.nodes[phase.moved ? "after" : "before"];
    const withGhosts = phase.moved === 1 && hasGhosts(marks, phase);
    const absent = withGhosts ? "" : phase.moved ? "removed" : "added";
    const { nodes, leads, outstanding, changed, hubs } = this.ranking(transition, phase.moved);
    const lists = transition.edgeBatches.filter(({ status }) => status !== absent).map(({ edges }) => edges);
    const { shown, tracks, from, to } = transition;
    const snapshotOf = (node: number): number => (phase.moved && present[node] >= 0 ? to : from);
    const area = camera.rect.width * camera.rect.height;
    const isOnShow = (node: number): boolean =>
      shown[node] === 1 &&
      (withGhosts || present[node] >= 0) &&
      this.labelled(snapshotOf(node), tracks[node]);
    const onShow = nodes.filter(isOnShow);
    const named = this.wanted === false ? 0 : namesAll ? leads : outstanding;
    return new LabelPlacer(taken, {
      spots,
      crossed: namesAll ? crossedSides(spots, lists) : undefined,
      area: (bounds.width * camera.scale + LABEL_MARGIN) * (bounds.height * camera.scale + LABEL_MARGIN),
      nodes: onShow,
      leads: nodes.subarray(0, named).filter(isOnShow).length,
      middle: onShow.reduce((sum, node) => sum + spots[3 * node], 0) / onShow.length,
      name: (node) => scene.name(snapshotOf(node), tracks[node]),
      abbreviate: this.abbreviate,
      size: labelSize(frame),
      privileged: Math.max(Math.min(hubs, 3 + area / 25_000), Math.min(changed, area / 10_000)),
      wanted: changed,
    });
  }
}
