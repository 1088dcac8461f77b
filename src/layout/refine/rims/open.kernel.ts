// Where a thin part of a mesh first gets its width, each stretch could open to a side of its own, and no force would undo the
// twists between them. So each level starts with all of a rim on the same side.
import type { Graph } from "../../../graph/graph.kernel.ts";
import type { int } from "../../../graph/kernel.ts";
import { RIM_WIDTH } from "../../tuning.ts";

/** Lists the same rims on the level above, where edges within a node vanish. Returns the length of that list. */
export function liftRims(rims: Int32Array, length: int, parent: Int32Array, above: Int32Array): int {
  let lifted = 0;
  for (let i = 0; i < length; i += rims[i] < 0 ? 1 : 2) {
    if (rims[i] < 0) above[lifted++] = -1;
    else if (parent[rims[i]] !== parent[rims[i + 1]]) {
      above[lifted++] = parent[rims[i]];
      above[lifted++] = parent[rims[i + 1]];
    }
  }
  return lifted;
}

/** Moves each node of a rim outward, until it lies some way beyond the centre of its neighbours. The last two are zeroed scratch space. */
export function openRims(
  graph: Graph,
  rims: Int32Array,
  length: int,
  position: Float64Array,
  normal: Float64Array,
  shift: Float64Array,
): void {
  for (let from = 0, to = 0; from < length; from = ++to) {
    while (rims[to] >= 0) to++;
    // Most of the patch says which side is out.
    const outward: number = addNormals(rims, from, to, position, normal) < 0 ? -1 : 1;
    for (let i = from; i < to; i++) findShift(graph, rims[i], outward, position, normal, shift);
    for (let i = 2 * from; i < 2 * to; i++) {
      const at = 2 * rims[i >> 1] + (i & 1);
      position[at] += shift[at];
      shift[at] = 0;
      normal[at] = 0;
    }
  }
}

/** Gives each end of each edge half of its normal. Returns twice the signed area that the edges enclose. */
function addNormals(
  rims: Int32Array,
  from: int,
  to: int,
  position: Float64Array,
  normal: Float64Array,
): number {
  let area: number = 0;
  for (let i = from; i < to; i += 2) {
    const u = rims[i];
    const v = rims[i + 1];
    const dx = position[2 * v] - position[2 * u];
    const dy = position[2 * v + 1] - position[2 * u + 1];
    area += (position[2 * u] - position[2 * rims[from]]) * dy;
    area -= (position[2 * u + 1] - position[2 * rims[from] + 1]) * dx;
    normal[2 * u] += dy / 2;
    normal[2 * v] += dy / 2;
    normal[2 * u + 1] -= dx / 2;
    normal[2 * v + 1] -= dx / 2;
  }
  return area;
}

function findShift(
  graph: Graph,
  v: int,
  outward: number,
  position: Float64Array,
  normal: Float64Array,
  shift: Float64Array,
): void {
  const { offsets, neighbours } = graph;
  const length = Math.sqrt(normal[2 * v] * normal[2 * v] + normal[2 * v + 1] * normal[2 * v + 1]);
  if (length === 0) return;
  const x = (outward * normal[2 * v]) / length;
  const y = (outward * normal[2 * v + 1]) / length;
  const degree: number = offsets[v + 1] - offsets[v];
  let beyond: number = 0;
  for (let slot = offsets[v]; slot < offsets[v + 1]; slot++) {
    const w = neighbours[slot];
    beyond += (position[2 * v] - position[2 * w]) * x + (position[2 * v + 1] - position[2 * w + 1]) * y;
  }
  const lack = Math.max(0, RIM_WIDTH * length - beyond / degree);
  shift[2 * v] = lack * x;
  shift[2 * v + 1] = lack * y;
}
