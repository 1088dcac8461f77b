// One node in focus: its edges, its neighbours' names and its trail, drawn over the rest.
import type { Status } from "../../graph/diff.ts";
import type { Point } from "../../graph/types.ts";
import type { Drawing, Layer } from "./drawing.ts";
import type { Figure } from "./figure.ts";
import { opacityOf, type Frame } from "./frame.ts";
import { placeLabels } from "./labels/place.ts";
import { search } from "./scene.ts";
import { STATUSES, type Transition } from "./transition.ts";

/** Elements that have faded below this opacity are not there to be pointed at. */
const VISIBLE = 0.3;

/** The track of the nearest node that is within `reach` pixels of a point, or -1. */
export function pick({ transition, phase, spots }: Frame, { x, y }: Point, reach: number): number {
  let nearest = -1;
  let least = reach;
  for (let node = 0; node < transition.tracks.length; node++) {
    const gap = Math.sqrt((spots[3 * node] - x) ** 2 + (spots[3 * node + 1] - y) ** 2) - spots[3 * node + 2];
    if (gap > least || opacityOf(transition.diff.nodes.status[node], phase) < VISIBLE) continue;
    least = gap;
    nearest = transition.tracks[node];
  }
  return nearest;
}

/** The node of a track in a frame, or -1 if it cannot be seen. */
export function visibleNode({ transition, phase }: Frame, track: number): number {
  const node = search(transition.tracks, track);
  return node >= 0 && opacityOf(transition.diff.nodes.status[node], phase) >= VISIBLE ? node : -1;
}

/** A ring, or a square, around each of these tracks' nodes. */
export function outline(frame: Frame, tracks: number[], shape: "circles" | "squares", stroke: string): Layer {
  const { spots } = frame;
  const nodes = tracks.map((track) => visibleNode(frame, track)).filter((node) => node >= 0);
  const values = nodes.flatMap((node) => [spots[3 * node], spots[3 * node + 1], spots[3 * node + 2] + 4]);
  return { name: shape === "circles" ? "ring" : "pins", shape, values, stroke, width: 1.8, opacity: 1 };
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
  const { transition, phase, camera, spots } = frame;
  const near = new Set([centre]);
  const edges: Transition["edges"] = { kept: [], added: [], removed: [], changed: [] };
  for (const status of STATUSES.filter((status: Status) => opacityOf(status, phase) > 0)) {
    const all = transition.edges[status];
    for (let e = 0; e < all.length; e += 3) {
      if (all[e] !== centre && all[e + 1] !== centre) continue;
      edges[status].push(all[e], all[e + 1], all[e + 2]);
      near.add(all[e]).add(all[e + 1]);
    }
  }
  const batches = transition.batches.map((batch) => ({
    ...batch,
    nodes: batch.nodes.filter((node) => near.has(node)),
  }));
  const { lettering, scene, theme } = figure;
  const others = lettering.ranked(transition).filter((node) => node !== centre && near.has(node));
  const labels = placeLabels(camera, {
    spots,
    nodes: Int32Array.from([centre, ...others.subarray(0, 2000)]),
    middle: spots[3 * centre],
    name: (node) =>
      scene.name(
        transition.diff.nodes.after[node] < 0 ? transition.from : transition.to,
        transition.tracks[node],
      ),
    size: lettering.size(camera) + 1,
    privileged: 8,
  });
  const layers = figure.layers({ ...frame, transition: { ...transition, edges, batches } }, true);
  return {
    name: "focus",
    layers: [...layers, outline(frame, [transition.tracks[centre]], "circles", theme.accent)],
    texts: [...labels].map(([node, label]) => ({
      ...lettering.text(frame, node, label),
      bold: node === centre,
    })),
  };
}
