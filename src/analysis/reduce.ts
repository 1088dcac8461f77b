// Transitive reduction of a sequence: without the edges that a longer path implies.
import { groupBy, type Groups } from "../graph/arrays.ts";
import { type DiffSide, diffSnapshots, isDirected, toSides } from "../graph/diff.ts";
import { InputError } from "../graph/errors.ts";
import type { Snapshot } from "../graph/types.ts";
import { withEdges } from "./edges.ts";

/** The directed edges of a snapshot, from which some are taken away. */
class Arrows {
  private readonly pairs: Int32Array;
  /** The edges by their source, and by their target. */
  private readonly at: Groups[];
  readonly isGone: boolean[];
  /** By node: the last search that met it, as twice its number, plus one if it came from the target. */
  private readonly met: Int32Array;
  private searches = 0;
  /** By node: the length of the longest path to it, which is infinite in and after a cycle. It rises along every edge. */
  private readonly depths: Float64Array;

  constructor({ nodes, pairs, data }: DiffSide) {
    const ends = (end: number): Int32Array => Int32Array.from(data.edges, (_, e) => pairs[2 * e + end]);
    this.pairs = pairs;
    this.at = [0, 1].map((end) => groupBy(ends(end), nodes.length));
    this.isGone = data.edges.map((_, e) => !isDirected(data, e));
    this.met = new Int32Array(nodes.length);
    this.depths = this.measureDepths(nodes.length);
  }

  private measureDepths(order: number): Float64Array {
    const { pairs, isGone } = this;
    const { starts, items } = this.at[0];
    const entering = new Int32Array(order);
    isGone.forEach((gone, e) => gone || entering[pairs[2 * e + 1]]++);
    const depths = new Float64Array(order).fill(Infinity);
    const queue = [...entering.keys()].filter((node) => entering[node] === 0);
    for (const node of queue) depths[node] = 0;
    for (const u of queue) {
      for (const e of items.subarray(starts[u], starts[u + 1])) {
        const v = pairs[2 * e + 1];
        if (isGone[e] || --entering[v] > 0) continue;
        depths[v] = depths[u] + 1;
        queue.push(v);
      }
    }
    return depths;
  }

  /** Whether a path through another node leads where `edge` does. It is sought from both ends in turn. */
  isImplied(edge: number): boolean {
    const { pairs, met, isGone, depths } = this;
    const ends = [pairs[2 * edge], pairs[2 * edge + 1]];
    if (isGone[edge] || ends[0] === ends[1]) return false;
    const [top, bottom] = ends.map((node) => depths[node]);
    const liesBetween = (node: number): boolean =>
      depths[node] === Infinity ? bottom === Infinity : top < depths[node] && depths[node] < bottom;
    const mark = 2 * ++this.searches;
    const queues = ends.map((node) => [node]);
    ends.forEach((node, side) => (met[node] = mark + side));
    for (let head = 0; head < queues[0].length && head < queues[1].length; head++) {
      for (const side of [0, 1]) {
        const { starts, items } = this.at[side];
        const u = queues[side][head];
        for (let i = starts[u]; i < starts[u + 1]; i++) {
          const v = pairs[2 * items[i] + 1 - side];
          if (isGone[items[i]] || (head === 0 && v === ends[1 - side])) continue;
          if (met[v] === mark + 1 - side) return true;
          if (met[v] === mark + side || !liesBetween(v)) continue;
          met[v] = mark + side;
          queues[side].push(v);
        }
      }
    }
    return false;
  }
}

/** The edges that are the same in all snapshots, each as its index in every one, in the order of their ids. */
function lastingEdges(ids: string[], sides: DiffSide[]): number[][] {
  let lasting: number[][] = diffSnapshots(ids, sides[0], sides[0]).edges.after.map((e) => [e]);
  for (let t = 1; t < sides.length; t++) {
    const { before, after, status } = diffSnapshots(ids, sides[t - 1], sides[t]).edges;
    const next = new Map(before.map((e, i) => [e, status[i] === "kept" ? after[i] : -1]));
    for (const copies of lasting) copies.push(next.get(copies[t - 1])!);
    lasting = lasting.filter((copies) => copies[t] >= 0);
  }
  return lasting;
}

/**
 * An edge is hidden only if it never changes and is implied in every snapshot, since it would otherwise seem to come
 * or go. Edges are taken one by one, so that within a cycle too each node still reaches all that it did.
 */
export function reduce(snapshots: readonly Snapshot[]): Snapshot[] {
  const linked = snapshots.filter(({ edges }) => edges.length > 0);
  if (linked.length > 0 && !linked.some(({ directed }) => [directed].flat().includes(true)))
    throw new InputError("reduce needs directed edges; read a table with the option directed");
  const { ids, snapshots: sides } = toSides(snapshots);
  const arrows = sides.map((side) => new Arrows(side));
  for (const copies of lastingEdges(ids, sides)) {
    if (copies.every((e, t) => arrows[t].isImplied(e)))
      copies.forEach((e, t) => (arrows[t].isGone[e] = true));
  }
  return snapshots.map((snapshot, t) => {
    const isShown = (e: number): boolean => !arrows[t].isGone[e] || !isDirected(snapshot, e);
    return withEdges(snapshot, [...snapshot.edges.keys()].filter(isShown));
  });
}
