// What is painted of a diagram besides its nodes' positions: boxes, the strokes of edges, and outlines of groups.
// All is worked out for each end of a transition, in units in which a label has its usual size, and blended between.
import { labelBox } from "../../../graph/boxes.ts";
import { getOwn } from "../../../graph/records.ts";
import { reversed } from "../../../graph/routes.ts";
import type { Point } from "../../../graph/types.ts";
import type { Camera, Rect } from "../camera.ts";
import type { EdgeStyle } from "../look/styles.ts";
import type { Scene } from "../scene.ts";
import type { Transition } from "../transition.ts";
import { blendChains, flatten } from "./curves.ts";
import { GivenRoutes } from "./given.ts";
import { improvise } from "./improvised/routes.ts";
import { enclose, Obstacles, overlaps, type Block } from "./obstacles.ts";
import { outlineGroups, type Outline, type Wire } from "./outlines.ts";
import { strokeAlong, type Stroke, type StrokeRequest } from "./strokes.ts";

/** Nodes and edges are numbered as in the transition. Those that are not there leave gaps. */
export interface Diagram {
  /** Only where nodes are drawn as boxes. */
  boxes?: Block[];
  routes?: Stroke[];
  outlines: (Outline & { opacity: number })[];
  /** Pixels for each of the units in which a label has its usual size. */
  unit: number;
}

/** What a dot counts for in its group's outline. */
const DOT = 3;
/** Room around the drawing for marks, and for edges that bend around the outermost boxes. */
const RIM = 16;
/** Between a removed node's box and the others. */
const GHOST_GAP = 7;
const MOST_REMEMBERED = 32;

export class Diagrams {
  /** Whether nodes are drawn as boxes. A snapshot too large to have them makes all dots. */
  readonly boxed: boolean;
  /** The layout's units for each of a label's. */
  readonly unit: number;
  private readonly scene: Scene;
  private readonly known = new WeakMap<Transition, Map<number, { xy: Float64Array; diagram: Diagram }>>();
  private readonly routed = new Map<string, Stroke[]>();
  private readonly given: GivenRoutes;

  constructor(scene: Scene, whole?: Diagrams) {
    const drawn = scene.snapshots.filter(({ nodes }) => nodes.length > 0);
    this.scene = scene;
    this.boxed = whole?.boxed ?? (drawn.length > 0 && drawn.every(({ boxes }) => boxes));
    // A box may have been widened for its edges, but only across the flow.
    const side = scene.flow === "left" || scene.flow === "right" ? "width" : "height";
    const ratios = Object.entries((this.boxed && drawn[0]?.boxes) || {}).map(
      ([id, box]) => box?.[side] / labelBox(id, getOwn(drawn[0].data.nodeAttributes, id))[side],
    );
    const median = ratios.filter(Number.isFinite).sort((a, b) => a - b)[ratios.length >> 1];
    this.unit = whole?.unit ?? (median > 0 ? median : 1);
    this.given = new GivenRoutes(scene, whole?.scene ?? scene, this.unit);
  }

  /** The rectangle around all boxes, routes and outlines, in the layout's units. */
  bounds(hasEdgeLabels: boolean): Rect | undefined {
    const { scene, unit } = this;
    const blocks = scene.snapshots.flatMap(({ data, nodes, pairs }, t) => {
      const shown = this.shownBlocks(t);
      const wires = data.edges.flatMap((_, e): Wire[] => {
        const [tail, head] = [0, 1].map(
          (end) => this.boxed && shown.get(scene.ids[nodes[pairs[2 * e + end]]]),
        );
        const chain = tail && head && this.given.between(t, e, tail, head);
        return chain ? [{ tail, head, chain }] : [];
      });
      const lines = wires.map(({ chain }) =>
        enclose(flatten(chain, 2).map((point) => ({ ...point, rx: 0, ry: 0 }))),
      );
      return [...shown.values(), ...lines, ...(scene.flow ? outlineGroups(shown, data, wires) : [])];
    });
    if (blocks.length === 0) return undefined;
    const { x, y, rx, ry } = enclose(blocks, this.boxed ? RIM * (hasEdgeLabels ? 2.5 : 1) : 0);
    return { left: unit * (x - rx), top: unit * (y - ry), width: 2 * unit * rx, height: 2 * unit * ry };
  }

  /** In pixels. With `ghosts`, what was removed is still on show at the end. */
  at(transition: Transition, moved: number, ghosts: boolean, camera: Camera): Diagram {
    const from = this.side(transition, moved < 1 ? 0 : 1, ghosts && moved === 1);
    const to = moved > 0 ? this.side(transition, 1, ghosts) : from;
    const unit = this.unit * camera.scale;
    const mix = (a: number, b: number): number => unit * (a + (b - a) * moved);
    const block = (a: Block, b: Block): Block => ({
      x: mix(a.x, b.x) + camera.x,
      y: mix(a.y, b.y) + camera.y,
      rx: mix(a.rx, b.rx),
      ry: mix(a.ry, b.ry),
    });
    const pixels = (a: number[], b: number[]): number[] =>
      blendChains(a, b, moved).map((value, i) => unit * value + (i % 2 ? camera.y : camera.x));
    const route = (a: Stroke, b: Stroke): Stroke => ({
      chain: pixels(a.chain, b.chain),
      tips: pixels(a.tips, b.tips),
    });
    const [before, after] = [from, to].map(({ outlines }) => new Map(outlines.map((one) => [one.key, one])));
    const outlines = [...new Map([...before, ...after]).values()].map((outline) => {
      const [a, b] = [before.get(outline.key), after.get(outline.key)];
      const titleAt = (a ?? outline).titleAt * (1 - moved) + outline.titleAt * moved;
      return {
        ...outline,
        ...block(a ?? outline, outline),
        titleAt,
        opacity: a && b ? 1 : a ? 1 - moved : moved,
      };
    });
    return {
      unit,
      outlines,
      boxes: paired(from.boxes, to.boxes, block),
      routes: paired(from.routes, to.routes, route),
    };
  }

  private side(transition: Transition, after: number, ghosts: boolean): Diagram {
    const { xy } = this.scene.snapshots[after ? transition.to : transition.from];
    if (!this.known.has(transition)) this.known.set(transition, new Map());
    const known = this.known.get(transition)!;
    const key = after + Number(ghosts);
    // A node may have been dragged.
    if (!known.get(key)?.xy.every((value, i) => value === xy[i]))
      known.set(key, { xy: xy.slice(), diagram: this.arrange(transition, after, ghosts) });
    return known.get(key)!.diagram;
  }

  private arrange(transition: Transition, after: number, ghosts: boolean): Diagram {
    const { scene, unit } = this;
    const { diff, tracks } = transition;
    const t = after ? transition.to : transition.from;
    if (!this.boxed && !scene.snapshots[t].data.nodeAttributes) return { unit, outlines: [] };
    const shown = this.shownBlocks(t);
    const outlinesOf = (laid: Wire[], others: Wire[]): Diagram["outlines"] =>
      (scene.flow ? outlineGroups(shown, scene.snapshots[t].data, laid, others) : []).map((outline) => ({
        ...outline,
        opacity: 1,
      }));
    if (!this.boxed) return { unit, outlines: outlinesOf([], []) };

    const blocks = [...shown.values()];
    const boxes: Block[] = [];
    diff.nodes[after ? "after" : "before"].forEach((i, node) => {
      const id = scene.ids[tracks[node]];
      if (i >= 0) boxes[node] = shown.get(id) ?? this.block(t, i);
      else if (ghosts) {
        boxes[node] = this.block(transition.from, diff.nodes.before[node]);
        if (!scene.isHidden(transition.from, diff.nodes.before[node]))
          blocks.push(Object.assign(boxes[node], freePlace(boxes[node], blocks)));
      }
    });
    for (const { styles, nodes } of transition.nodeBatches) {
      for (const node of nodes) if (boxes[node]) boxes[node].round = styles[after].round;
    }
    // A route knows of no ghost, and the route of a ghost edge knows of no box that came after it.
    const [present, gone] = [blocks, blocks.slice(shown.size)].map((list) =>
      ghosts && list.length > 0 ? new Obstacles(list) : undefined,
    );
    const routes: Stroke[] = [];
    const laid: Wire[] = [];
    const unrouted = new Map<number, StrokeRequest>();
    for (const { status, styles, edges } of transition.edgeBatches) {
      if (styles[after].hidden || status === (after ? !ghosts && "removed" : "added")) continue;
      const isBefore = !after || status === "removed";
      const [time, numbers] = isBefore ? [transition.from, diff.edges.before] : [t, diff.edges.after];
      for (let e = 0; e < edges.length; e += 3) {
        const [tail, head, edge] = [boxes[edges[e]], boxes[edges[e + 1]], edges[e + 2]];
        // In a filtered scene, a node that is kept may be missing at one end.
        if (!tail || !head) continue;
        const request = { tail, head, arrows: arrowLengths(styles[after]) };
        // An edge with no direction may be listed from either end.
        const back = this.given.between(time, numbers[edge], head, tail);
        const chain = this.given.between(time, numbers[edge], tail, head) ?? (back && reversed(back));
        if (!chain || (status === "removed" ? present : gone)?.blocksChain(chain))
          unrouted.set(edge, request);
        else {
          routes[edge] = strokeAlong(chain, request);
          laid.push({ tail, head, chain });
        }
      }
    }
    const strokes = unrouted.size > 0 ? this.improvise([...unrouted.values()], blocks) : [];
    const others = Array.from(unrouted, ([edge, request], i) => ({
      ...request,
      ...(routes[edge] = strokes[i]),
    }));
    return { unit, outlines: outlinesOf(laid, others), boxes, routes };
  }

  /** Remembers its last results, since one transition starts as the one before ended. */
  private improvise(requests: StrokeRequest[], blocks: Block[]): Stroke[] {
    const { routed, scene } = this;
    const key = JSON.stringify([
      blocks,
      requests.map(({ tail, head, arrows }) => [tail.x, tail.y, head.x, head.y, arrows]),
    ]);
    if (!routed.has(key)) {
      routed.set(
        key,
        improvise(requests, blocks, scene.flow === "left" || scene.flow === "right" ? "x" : "y"),
      );
      if (routed.size > MOST_REMEMBERED) routed.delete(routed.keys().next().value!);
    }
    return routed.get(key)!;
  }

  private block(t: number, i: number): Block {
    const { scene, unit } = this;
    const { xy, nodes, boxes } = scene.snapshots[t];
    const at = { x: xy[2 * i] / unit, y: xy[2 * i + 1] / unit };
    if (!this.boxed) return { ...at, rx: DOT, ry: DOT };
    const id = scene.ids[nodes[i]];
    const given = getOwn(boxes, id);
    if (given && given.width > 0 && given.height > 0)
      return { ...at, rx: given.width / unit / 2, ry: given.height / unit / 2 };
    const { width, height } = labelBox(id, scene.attributes(t, nodes[i]));
    return { ...at, rx: width / 2, ry: height / 2 };
  }

  /** By id. */
  private shownBlocks(t: number): Map<string, Block> {
    const { scene } = this;
    const { nodes } = scene.snapshots[t];
    const blocks = new Map<string, Block>();
    nodes.forEach((track, i) => scene.isHidden(t, i) || blocks.set(scene.ids[track], this.block(t, i)));
    return blocks;
  }
}

function arrowLengths({ width, arrows }: EdgeStyle): [number, number] {
  const length = 6 + 1.4 * Math.max(1, width);
  return [arrows & 2 ? length : 0, arrows & 1 ? length : 0];
}

/** Blends two lists with gaps. What is in only one stays as it is there. */
function paired<T>(from: T[] | undefined, to: T[] | undefined, blend: (a: T, b: T) => T): T[] | undefined {
  if (!from || !to) return undefined;
  return Object.assign([], from, to).map((b: T, i) => blend(from[i] ?? b, b));
}

/** The nearest place at which a box covers no other. A new node may have taken that of one that was removed. */
function freePlace(box: Block, others: Block[]): Point {
  for (let radius = 0; ; radius += Math.max(GHOST_GAP / 2, radius / 8)) {
    for (let k = 0; k < 16; k++) {
      const place = {
        x: box.x + radius * Math.cos((k * Math.PI) / 8),
        y: box.y + radius * Math.sin((k * Math.PI) / 8),
      };
      if (!others.some((other) => overlaps({ ...box, ...place }, other, GHOST_GAP))) return place;
    }
  }
}
