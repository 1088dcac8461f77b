// The faces of a mesh are its triangles and its squares without a chord. Faces that are the only two at an edge run along it
// in opposite directions, which orients a whole patch of them alike. Its rim is the edges that have one face.
import { degree, findEdge, type Graph } from "../../../graph/graph.kernel.ts";
import type { int } from "../../../graph/kernel.ts";

export interface Faces {
  /** By edge: how many faces it has, counting to 3. */
  readonly count: Uint8Array;
  /** Face k of edge e is *side* 2e + k. By side: the face's next node at the edge's first end, and that at its second. */
  readonly corners: Int32Array;
  /** By side: 1 if the face runs from the edge's first end to its second, -1 if it runs back, and at first 0. */
  readonly direction: Int32Array;
  /** Room for every side. */
  readonly queue: Int32Array;
}

/** A mesh has no hubs, and beyond this degree squares take long to list. */
const MOST_DEGREE = 12;
/** Where more than this share of the edges so far have three faces, there is no surface. */
const MOST_BRANCHED = 0.1;

/** A patch of fewer sides is too small to twist. */
const LEAST_SIDES = 24;

/** Lists the faces of the edges from `from` up to `to`. Returns 0 if they are no surface. */
export function listFaces(graph: Graph, from: int, to: int, faces: Faces): int {
  const { ends, offsets, neighbours } = graph;
  let branched: number = 0;
  let seen: number = 1 / MOST_BRANCHED / MOST_BRANCHED;
  for (let e = from; e < to; e++, seen++) {
    const u = ends[2 * e];
    const v = ends[2 * e + 1];
    if (degree(graph, u) > MOST_DEGREE || degree(graph, v) > MOST_DEGREE) faces.count[e] = 3;
    for (let i = offsets[u]; faces.count[e] < 3 && i < offsets[u + 1]; i++)
      if (findEdge(graph, v, neighbours[i]) >= 0) addFace(faces, e, neighbours[i], neighbours[i]);
    if (faces.count[e] < 2) listSquares(graph, e, faces);
    if (faces.count[e] > 2 && ++branched > MOST_BRANCHED * seen) return 0;
  }
  return 1;
}

function listSquares(graph: Graph, e: int, faces: Faces): void {
  const { ends, offsets, neighbours } = graph;
  const u = ends[2 * e];
  const v = ends[2 * e + 1];
  for (let i = offsets[u]; i < offsets[u + 1]; i++) {
    const w = neighbours[i];
    if (w === v || findEdge(graph, v, w) >= 0) continue;
    for (let j = offsets[v]; j < offsets[v + 1]; j++) {
      const x = neighbours[j];
      if (x !== u && findEdge(graph, x, w) >= 0 && findEdge(graph, u, x) < 0) addFace(faces, e, w, x);
    }
  }
}

function addFace(faces: Faces, e: int, atFirst: int, atSecond: int): void {
  const k = faces.count[e];
  if (k < 3) faces.count[e] = k + 1;
  if (k >= 2) return;
  faces.corners[4 * e + 2 * k] = atFirst;
  faces.corners[4 * e + 2 * k + 1] = atSecond;
}

/**
 * Orients each patch among the edges from `from` up to `to`, and appends its rim to `rims`, which has `length` entries: each
 * edge as its two ends in order, and -1 after the last. Returns the new length. A one-sided patch, such as a Möbius
 * strip, must twist somewhere, and is left out.
 */
export function listRims(graph: Graph, from: int, to: int, faces: Faces, rims: Int32Array, length: int): int {
  const { ends } = graph;
  const { count, corners, direction, queue } = faces;
  for (let seed = from; seed < to; seed++) {
    if (count[seed] !== 1 || direction[2 * seed] !== 0) continue;
    const start = length;
    direction[2 * seed] = 1;
    queue[0] = 2 * seed;
    let tail = 1;
    let isOneSided = false;
    for (let head = 0; head < tail; head++) {
      const side = queue[head];
      const e = side >> 1;
      const back = +(direction[side] < 0);
      // The face runs u, v, x, w. In a triangle, x is w.
      const u = ends[2 * e + back];
      const v = ends[2 * e + 1 - back];
      const w = corners[2 * side + back];
      const x = corners[2 * side + 1 - back];
      if (count[e] === 1) {
        rims[length++] = u;
        rims[length++] = v;
      } else if (direction[side ^ 1] === 0) {
        direction[side ^ 1] = -direction[side];
        queue[tail++] = side ^ 1;
      } else if (direction[side ^ 1] === direction[side]) isOneSided = true;
      tail = goOn(graph, faces, u, v, x, x === w ? u : w, tail);
    }
    if (tail < LEAST_SIDES || isOneSided) length = start;
    else rims[length++] = -1;
  }
  return length;
}

/** Queues the side of the edge from `u` to `v` whose face has the node `before` them and that `after`. Returns the queue's new `tail`. */
function goOn(graph: Graph, faces: Faces, before: int, u: int, v: int, after: int, tail: int): int {
  const { count, corners, direction, queue } = faces;
  const e = findEdge(graph, u, v);
  const back = +(u > v);
  for (let side = 2 * e; count[e] < 3 && side < 2 * e + count[e]; side++) {
    if (
      direction[side] !== 0 ||
      corners[2 * side + back] !== before ||
      corners[2 * side + 1 - back] !== after
    )
      continue;
    direction[side] = 1 - 2 * back;
    queue[tail++] = side;
  }
  return tail;
}
