// What the distances say of each component as a whole.
import type { Level, PartialDrawing } from "../level.ts";
import { fitDistances, growthOf } from "../measure.ts";
import { LEAST_SPACING, REGION, SCALE_TOLERANCE, STALE_DRIFT, STALE_RIGIDITY } from "../tuning.ts";
import type { Change } from "./change.ts";
import { rowOf, type Pivots } from "./distances.kernel.ts";
import { eachComponent, type Lineages } from "./lineages.ts";

/** By component. */
export interface Components {
  /** The length that a hop should have. */
  readonly hop: Float64Array;
  /** How many spacings long a hop is: about 1 in a mesh, and far more in a large social network. */
  readonly density: Float64Array;
  /** In hops²: the size of the region that a pivot stands for. */
  readonly region: Float64Array;
  /** The factor on rigidity. */
  readonly rigidity: Float64Array;
}

/** A mean over this many of a component's nodes is as good as one over all. */
const SAMPLE = 32;

/** Lineages that are not `isPlaced` are drawn with hops of `edgeLength`, and scaled afterwards. */
export function describeComponents(
  level: Level,
  lineages: Lineages,
  { pivots, carried }: Pick<Change, "pivots" | "carried">,
  edgeLength: number,
  isPlaced: readonly boolean[],
): Components {
  const { componentStarts: starts } = level;
  const { components, distance } = pivots;
  const [hop, density, region] = [0, 0, 0].map(() => new Float64Array(components));
  for (let c = 0; c < components; c++) {
    const [from, to] = [starts[c], starts[c + 1]];
    const count = pivots.starts[c + 1] - pivots.starts[c];
    density[c] = 1;
    if (count === 0) continue;
    const stride = Math.ceil((to - from) / SAMPLE);
    const sampled = Math.ceil((to - from) / stride);
    let [sum, nearest] = [0, 0];
    for (let v = from; v < to; v += stride) {
      let least = Infinity;
      for (let k = 0, at = rowOf(pivots, c, pivots.starts[c]) + v; k < count; k++, at += to - from) {
        sum += distance[at];
        least = Math.min(least, distance[at]);
      }
      nearest += least;
    }
    region[c] = REGION * (nearest / sampled) * (nearest / sampled) + 0.01;
    // In a disc of n nodes, two lie about half of √n spacings apart.
    density[c] = Math.max(1, (0.5 * Math.sqrt(to - from) * count * sampled) / sum);
  }
  const growth = level.anchors && growthOf(level, level.anchors, edgeLength);
  for (let lineage = 0; lineage < lineages.count; lineage++) {
    const first = lineages.items[lineages.starts[lineage]];
    // Anchors of which no two are neighbours give a scale only to the first lineage. In the others they may lie apart by chance.
    const grows = growth && (growth[first] || Number(lineage === 0));
    const length = !isPlaced[lineage]
      ? edgeLength
      : (grows && anchoredHop(level.anchors!, pivots, first, grows)) ||
        edgeLength * Math.max(1, LEAST_SPACING * density[first]);
    eachComponent(level, lineages, lineage, (_from, _to, c) => (hop[c] = length));
  }
  return {
    hop,
    density,
    region,
    rigidity: Float64Array.from(carried, (squared) =>
      squared > STALE_DRIFT * STALE_DRIFT ? STALE_RIGIDITY : 1,
    ),
  };
}

export function pickComponents(
  { hop, density, region, rigidity }: Components,
  indices: Int32Array,
): Components {
  const pick = (values: Float64Array): Float64Array => Float64Array.from(indices, (c) => values[c]);
  return { hop: pick(hop), density: pick(density), region: pick(region), rigidity: pick(rigidity) };
}

/** The hop that a component's anchors would have at the right scale, or 0 if they do not say. */
function anchoredHop({ points, count }: PartialDrawing, pivots: Pivots, c: number, growth: number): number {
  const { hop } = fitDistances(pivots, c, points, count);
  // Scaling moves every node, so a drawing is let be until it is far too large or too small.
  return hop * Math.min(growth * SCALE_TOLERANCE, Math.max(growth / SCALE_TOLERANCE, 1));
}
