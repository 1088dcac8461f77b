// Where a thin part of a mesh first gets its width, each stretch could open to a side of its own, and no force would undo the
// twists between them. So the rim of a mesh is given a direction, and each level starts with all of it on the same side.
import { allocate, run, withScratch } from "../../../graph/kernel.ts";
import { norm } from "../../../graph/math.ts";
import { rowOf, type Pivots } from "../../change/distances.kernel.ts";
import type { Level } from "../../level.ts";
import { LARGE, RIM_WIDTH } from "../../tuning.ts";
import { listFaces, listRims } from "./faces.kernel.ts";

/** The rim of one patch of faces, as u0, v0, u1, v1, ... Each edge has the patch on the same side. */
export type Rim = Int32Array;

/** In a disc of n nodes, two lie about half of √n hops apart. From this many times √n on, a mesh is thin. */
const THIN = 0.75;

/** The rims of the components that have a hierarchy, and may be meshes with thin parts. */
export function findRims({ graph, componentStarts: starts, parent }: Level, pivots: Pivots): Rim[] {
  const { offsets } = graph;
  const candidates: number[] = [];
  for (let c = 0; c + 1 < starts.length; c++) {
    const [from, to] = [starts[c], starts[c + 1]];
    const [order, size] = [to - from, (offsets[to] - offsets[from]) / 2];
    const hasFaces = size >= order + 4 && size <= 3 * order;
    if (hasFaces && parent[from] >= 0 && (order <= LARGE || meanHops(pivots, c) > THIN * Math.sqrt(order)))
      candidates.push(c);
  }
  if (candidates.length === 0) return [];
  return withScratch(() => {
    const [corners, direction, queue, listed] = [4, 2, 2, 3].map((each) =>
      allocate(Int32Array, each * graph.size),
    );
    const faces = { count: allocate(Uint8Array, graph.size), corners, direction, queue };
    let length = 0;
    for (const c of candidates) {
      const [from, to] = [offsets[starts[c]] / 2, offsets[starts[c + 1]] / 2];
      if (run(listFaces, graph, from, to, faces))
        length = run(listRims, graph, from, to, faces, listed, length);
    }
    const rims: Rim[] = [];
    for (let from = 0, to; from < length; from = to + 1)
      rims.push(listed.slice(from, (to = listed.indexOf(-1, from))));
    return rims;
  });
}

/** From a sample of each pivot's distances. */
function meanHops(pivots: Pivots, c: number): number {
  const [from, to] = pivots.componentStarts.subarray(c);
  let [sum, count] = [0, 0];
  for (let pivot = pivots.starts[c]; pivot < pivots.starts[c + 1]; pivot++)
    for (let v = from; v < to; v += Math.ceil((to - from) / 16), count++)
      sum += pivots.distance[rowOf(pivots, c, pivot) + v];
  return sum / count;
}

/** The same rims on the level above. Edges within a node vanish. */
export function rimsAbove(rims: readonly Rim[], parent: Int32Array): Rim[] {
  return rims
    .map((rim) => rim.map((v) => parent[v]).filter((_, i, ends) => ends[i] !== ends[i ^ 1]))
    .filter((rim) => rim.length > 0);
}

/** Moves each node of a rim outward, until it lies some way beyond the centre of its neighbours. */
export function openRims({ graph }: Level, rims: readonly Rim[], position: Float64Array): void {
  if (rims.length === 0) return;
  const { offsets, neighbours } = graph;
  const normal = new Float64Array(2 * graph.order);
  for (const rim of rims) {
    let area = 0;
    for (let i = 0; i < rim.length; i += 2) {
      const [u, v] = [rim[i], rim[i + 1]];
      const [dx, dy] = [position[2 * v] - position[2 * u], position[2 * v + 1] - position[2 * u + 1]];
      area +=
        (position[2 * u] - position[2 * rim[0]]) * dy - (position[2 * u + 1] - position[2 * rim[0] + 1]) * dx;
      for (const end of [u, v]) {
        normal[2 * end] += dy / 2;
        normal[2 * end + 1] -= dx / 2;
      }
    }
    // Most of the patch says which side is out.
    const outward = area < 0 ? -1 : 1;
    const moves: [v: number, dx: number, dy: number][] = [];
    for (const v of rim) {
      const length = norm(normal[2 * v], normal[2 * v + 1]);
      if (length === 0) continue;
      const [x, y] = [(outward * normal[2 * v]) / length, (outward * normal[2 * v + 1]) / length];
      normal.fill(0, 2 * v, 2 * v + 2);
      let beyond = 0;
      for (const w of neighbours.subarray(offsets[v], offsets[v + 1]))
        beyond += (position[2 * v] - position[2 * w]) * x + (position[2 * v + 1] - position[2 * w + 1]) * y;
      const lack = RIM_WIDTH * length - beyond / (offsets[v + 1] - offsets[v]);
      if (lack > 0) moves.push([v, lack * x, lack * y]);
    }
    for (const [v, dx, dy] of moves) {
      position[2 * v] += dx;
      position[2 * v + 1] += dy;
    }
  }
}
