// The rims of a level's meshes, as one list: each edge as its two ends, with the mesh on the same side, and -1 after each rim.
import { allocate, run, withScratch } from "../../../graph/kernel.ts";
import { rowOf, type Pivots } from "../../change/distances.kernel.ts";
import type { Level } from "../../level.ts";
import { LARGE } from "../../tuning.ts";
import { listFaces, listRims } from "./faces.kernel.ts";
import { liftRims, openRims } from "./open.kernel.ts";

/** In a disc of n nodes, two lie about half of √n hops apart. From this many times √n on, a mesh is thin. */
const THIN = 0.75;

/** The rims of the components that have a hierarchy, and may be meshes with thin parts. */
export function findRims({ graph, componentStarts: starts, parent }: Level, pivots: Pivots): Int32Array {
  const { offsets } = graph;
  const candidates: number[] = [];
  for (let c = 0; c + 1 < starts.length; c++) {
    const [from, to] = [starts[c], starts[c + 1]];
    const [order, size] = [to - from, (offsets[to] - offsets[from]) / 2];
    const hasFaces = size >= order + 4 && size <= 3 * order;
    if (hasFaces && parent[from] >= 0 && (order <= LARGE || meanHops(pivots, c) > THIN * Math.sqrt(order)))
      candidates.push(c);
  }
  if (candidates.length === 0) return new Int32Array(0);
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
    return listed.slice(0, length);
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

export function rimsAbove(rims: Int32Array, parent: Int32Array): Int32Array {
  if (rims.length === 0) return rims;
  const above = allocate(Int32Array, rims.length);
  return above.subarray(0, run(liftRims, rims, rims.length, parent, above));
}

/** Untwists a level's start. It allocates scratch space. */
export function untwist({ graph }: Level, rims: Int32Array, position: Float64Array): void {
  if (rims.length === 0) return;
  const [normal, shift] = [0, 0].map(() => allocate(Float64Array, 2 * graph.order));
  run(openRims, graph, rims, rims.length, position, normal, shift);
}
