// How large nodes and how strong edges can be before a drawing turns into a blot.
import { clamp } from "../camera.ts";
import type { Scene, SceneSnapshot } from "../scene.ts";

/** Of the largest snapshot, in the layout's units, so that all snapshots are drawn alike. */
export interface Density {
  /** The median distance from a node to the nearest other. */
  spacing: number;
  /** The mean length of an edge. */
  edgeLength: number;
  /** The area that most of the drawing takes up. */
  area: number;
  edges: number;
}

const SAMPLES = 101;

export function measureDensity({ snapshots }: Scene): Density {
  const load = ({ nodes, graph }: SceneSnapshot): number => nodes.length + graph.size;
  const { xy, graph } = snapshots.reduce((most, next) => (load(next) > load(most) ? next : most));
  let length = 0;
  for (let e = 0; e < graph.size; e++) {
    const u = 2 * graph.ends[2 * e];
    const v = 2 * graph.ends[2 * e + 1];
    length += Math.hypot(xy[u] - xy[v], xy[u + 1] - xy[v + 1]);
  }
  const spacing = medianSpacing(xy) || length / graph.size || 30;
  return {
    spacing,
    edgeLength: length / graph.size || spacing,
    area: Math.max(4 * middleHalf(xy, 0) * middleHalf(xy, 1), (graph.order || 1) * spacing ** 2),
    edges: graph.size,
  };
}

function medianSpacing(xy: Float64Array): number {
  const order = xy.length / 2;
  const nearest = new Float64Array(Math.min(SAMPLES, order)).map((_, sample, { length }) => {
    const i = 2 * Math.floor((sample * order) / length);
    let least = Infinity;
    for (let j = 0; j < xy.length; j += 2) {
      const squared = (xy[i] - xy[j]) ** 2 + (xy[i + 1] - xy[j + 1]) ** 2;
      if (squared > 0 && squared < least) least = squared;
    }
    return least < Infinity ? Math.sqrt(least) : 0;
  });
  return nearest.sort()[nearest.length >> 1];
}

/** The interquartile range along an axis, which outlying nodes do not stretch. */
function middleHalf(xy: Float64Array, axis: number): number {
  const values = new Float64Array(xy.length / 2).map((_, i) => xy[2 * i + axis]).sort();
  return values[(3 * values.length) >> 2] - values[values.length >> 2] || 0;
}

/** In pixels. Nodes grow more slowly than the gaps between them, so zooming in makes room. */
export function nodeRadius({ spacing }: Density, scale: number): number {
  const gap = spacing * scale;
  return clamp(Math.min(0.24 * gap, 0.8 * Math.sqrt(gap)), 0.55, 7);
}

/** Where even the smallest dots would run together, they turn translucent and show how dense they lie. */
export function nodeOpacity({ spacing }: Density, scale: number): number {
  return clamp((spacing * scale) / 1.6, 0.12, 1);
}

/** In pixels. A line of at most one pixel is also several times quicker to draw. */
export function edgeWidth({ spacing }: Density, scale: number): number {
  return clamp(0.3 * Math.sqrt(spacing * scale), 0.4, 1);
}

/** The opacity at which `count` edges cover their area with about the same ink as in any other drawing. */
export function edgeOpacity(density: Density, scale: number, count: number, width: number): number {
  const layers = (count * density.edgeLength * width) / (density.area * scale);
  return clamp(0.24 / layers ** 0.7, 0.02, 1);
}
