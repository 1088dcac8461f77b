// One node in focus: its edges, its neighbours' names and its trail, drawn over the rest.
import type { Point } from "../../graph/types.ts";
import type { Drawing, Layer, Text } from "./drawing.ts";
import type { Figure } from "./figure.ts";
import { curvesOf, flatten } from "./flow/curves.ts";
import { gapTo } from "./flow/obstacles.ts";
import { opacityOf, type Frame } from "./frame.ts";
import { labelSize, nodeText } from "./labels/node-text.ts";
import { Occupancy } from "./labels/occupancy.ts";
import { LabelPlacer } from "./labels/place.ts";
import { search } from "./scene.ts";
import { boxTexts, boxValues } from "./shapes/boxes.ts";
import { chainOf } from "./shapes/lines.ts";

/** The opacity of the graph behind a node in focus. */
export const DIMMED = 0.35;
/** Elements that have faded below this opacity are not there to be pointed at. */
const VISIBLE = 0.3;

/** The track of the nearest node that is within `reach` pixels of a point, or -1. */
export function pick(frame: Frame, point: Point, reach: number): number {
  const { transition, spots, diagram } = frame;
  let nearest = -1;
  let least = reach;
  for (let node = 0; node < transition.tracks.length; node++) {
    const box = diagram?.boxes?.[node];
    const gap = box
      ? gapTo(box, point)
      : Math.sqrt((spots[3 * node] - point.x) ** 2 + (spots[3 * node + 1] - point.y) ** 2) -
        spots[3 * node + 2];
    if (gap > least || !isVisible(frame, node)) continue;
    least = gap;
    nearest = transition.tracks[node];
  }
  return nearest;
}

function gapToLine({ x, y }: Point, x1: number, y1: number, x2: number, y2: number): number {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const share = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x1 + share * dx - x) ** 2 + (y1 + share * dy - y) ** 2);
}

/** The number in `transition.diff.edges` of the nearest edge that is within `reach` pixels of a point, or -1. */
export function pickEdge(frame: Frame, point: Point, reach: number): number {
  const { transition, phase, spots, diagram, presence } = frame;
  let nearest = -1;
  let least = reach;
  for (const { status, styles, edges } of transition.edgeBatches) {
    if (opacityOf(status, phase) < VISIBLE || styles[Math.round(phase.moved)].hidden) continue;
    for (let e = 0; e < edges.length; e += 3) {
      if (presence && presence.edges[edges[e + 2]] < VISIBLE) continue;
      const u = 3 * edges[e];
      const v = 3 * edges[e + 1];
      const route = diagram?.routes?.[edges[e + 2]];
      const gap = route
        ? Math.min(
            ...flatten(route.chain).map(({ x, y }, i, all) =>
              gapToLine(point, x, y, all[i && i - 1].x, all[i && i - 1].y),
            ),
          )
        : gapToLine(point, spots[u], spots[u + 1], spots[v], spots[v + 1]);
      if (gap > least) continue;
      least = gap;
      nearest = edges[e + 2];
    }
  }
  return nearest;
}

/** A band along an edge, which is numbered as by `pickEdge`. */
export function edgeOutline({ theme }: Figure, frame: Frame, edge: number): Layer[] {
  return frame.transition.edgeBatches.flatMap(({ styles, edges }): Layer[] => {
    const e = edges.findIndex((value, i) => i % 3 === 2 && value === edge) - 2;
    const chain = e >= 0 && chainOf(frame, edges[e], edges[e + 1], edge);
    if (!chain) return [];
    const width = 3 + styles[1].width * (frame.diagram?.boxes ? frame.diagram.unit : 1);
    return [
      { name: "ring", shape: "curves", values: curvesOf(chain), stroke: theme.accent, width, opacity: 0.6 },
    ];
  });
}

function isVisible({ transition, phase, presence }: Frame, node: number): boolean {
  const opacity = presence?.nodes[node] ?? opacityOf(transition.diff.nodes.status[node], phase);
  return transition.shown[node] === 1 && opacity >= VISIBLE;
}

/** The node of a track in a frame, or -1 if it cannot be seen. */
export function visibleNode(frame: Frame, track: number): number {
  const node = search(frame.transition.tracks, track);
  return node >= 0 && isVisible(frame, node) ? node : -1;
}

/** A ring, or a square, around each of these tracks' nodes. */
export function outline(frame: Frame, tracks: number[], shape: "circles" | "squares", stroke: string): Layer {
  const { spots, diagram } = frame;
  const nodes = tracks.map((track) => visibleNode(frame, track)).filter((node) => node >= 0);
  const paint = { name: shape === "circles" ? "ring" : "pins", stroke, width: 1.8, opacity: 1 };
  if (diagram?.boxes) {
    const corner = shape === "circles" ? 4 * diagram.unit : -4;
    return {
      ...paint,
      shape: "boxes",
      values: nodes.flatMap((node) => boxValues(diagram.boxes![node], corner, 4)),
    };
  }
  const values = nodes.flatMap((node) => [spots[3 * node], spots[3 * node + 1], spots[3 * node + 2] + 4]);
  return { ...paint, shape, values };
}

/** Where a node has been, as a solid line, and where it is going, dotted. */
export function trail({ scene, theme }: Figure, frame: Frame, track: number): Layer[] {
  const { transition, phase, camera, spots } = frame;
  const past: number[][] = [];
  const future: number[][] = [];
  scene.snapshots.forEach(({ xy }, t) => {
    const i = scene.node(t, track);
    if (i < 0) return;
    const isPast = t < transition.to || (t === transition.to && phase.moved === 1);
    (isPast ? past : future).push([
      xy[2 * i] * camera.scale + camera.x,
      xy[2 * i + 1] * camera.scale + camera.y,
    ]);
  });
  const stops = [...past, ...future].flatMap((stop) => [...stop, 1.8]);
  const node = visibleNode(frame, track);
  const now = node < 0 ? past.slice(-1) : [[spots[3 * node], spots[3 * node + 1]]];
  const joined = (points: number[][]): number[] => points.slice(1).flatMap((to, i) => [...points[i], ...to]);
  const pen = { shape: "lines", stroke: theme.accent, width: 1.5 } as const;
  return [
    { name: "trail ahead", ...pen, values: joined([...now, ...future]), dash: [2, 3], opacity: 0.55 },
    { name: "trail", ...pen, values: joined([...past, ...now]), opacity: 0.9 },
    { name: "trail stops", shape: "circles", values: stops, fill: theme.accent, opacity: 0.9 },
  ];
}

/** A node with its edges and neighbours, in their usual looks, and their labels. */
export function neighbourhood(figure: Figure, frame: Frame, centre: number): Drawing {
  const { transition, phase } = frame;
  const near = new Set([centre]);
  const edgeBatches = transition.edgeBatches.map((batch) => {
    const all = opacityOf(batch.status, phase) > 0 ? batch.edges : [];
    const edges: number[] = [];
    for (let e = 0; e < all.length; e += 3) {
      if (all[e] !== centre && all[e + 1] !== centre) continue;
      if (frame.presence?.edges[all[e + 2]] === 0) continue;
      edges.push(all[e], all[e + 1], all[e + 2]);
      near.add(all[e]).add(all[e + 1]);
    }
    return { ...batch, edges };
  });
  const nodeBatches = transition.nodeBatches.map((batch) => ({
    ...batch,
    nodes: batch.nodes.filter((node) => near.has(node)),
  }));
  const part = { ...frame, echoes: [], transition: { ...transition, edgeBatches, nodeBatches } };
  const ring = outline(frame, [transition.tracks[centre]], "circles", figure.theme.accent);
  // A box without its label would look broken, so the others keep theirs, as faint as they are.
  const faint = (text: Text): Text => ({ ...text, opacity: DIMMED * (text.opacity ?? 1) });
  const texts = frame.diagram?.boxes
    ? [...figure.lettering.texts(frame).map(faint), ...boxTexts(figure, part)]
    : namesAround(figure, frame, centre, near);
  return { name: "focus", layers: [...figure.layers(part, true), ring], texts };
}

function namesAround(figure: Figure, frame: Frame, centre: number, near: Set<number>): Text[] {
  const { lettering, scene } = figure;
  const { transition, camera, spots } = frame;
  const { nodes } = lettering.ranking(transition);
  const others = nodes.filter((node) => node !== centre && near.has(node) && transition.shown[node]);
  const labels = new LabelPlacer(new Occupancy(camera), {
    spots,
    nodes: Int32Array.from([centre, ...others.subarray(0, 2000)]),
    middle: spots[3 * centre],
    name: (node) =>
      scene.name(
        transition.diff.nodes.after[node] < 0 ? transition.from : transition.to,
        transition.tracks[node],
      ),
    abbreviate: lettering.abbreviate,
    size: labelSize(frame) + 1,
    leads: 1,
    privileged: 8,
  }).placeOthers();
  return [...labels].map(([node, label]) => ({
    ...nodeText(figure, frame, node, label),
    bold: node === centre,
  }));
}
