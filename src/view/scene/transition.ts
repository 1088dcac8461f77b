// The nodes and edges of one transition, sorted into batches that are painted alike.
import { isDirected, type Diff, type Status } from "../../graph/diff.ts";
import type { Coloring } from "./look/appearance.ts";
import type { Scene } from "./scene.ts";

export interface NodeBatch {
  status: Status;
  /** Their own colours before and after the transition, if they have any. */
  colors: [string | undefined, string | undefined];
  nodes: number[];
}

/** Nodes are those of both snapshots, numbered as in `diff.nodes`. */
export interface Transition {
  diff: Diff;
  /** The snapshots. */
  from: number;
  to: number;
  tracks: Int32Array;
  /** By node of the snapshot `from`, and of `to`: its number here. */
  united: [Int32Array, Int32Array];
  batches: NodeBatch[];
  /** For each edge: its two ends, and 1 if it is directed. */
  edges: Record<Status, number[]>;
}

/** In the order of painting, so that differences lie on top. */
export const STATUSES: readonly Status[] = ["kept", "removed", "changed", "added"];

export function createTransition(scene: Scene, to: number, coloring: Coloring): Transition {
  const from = Math.max(0, to - 1);
  const diff = scene.diff(to);
  const sides = [scene.snapshots[from], scene.snapshots[to]];
  const tracks = new Int32Array(diff.nodes.status.length);
  const united: Transition["united"] = [
    new Int32Array(sides[0].nodes.length),
    new Int32Array(sides[1].nodes.length),
  ];
  const batches = new Map<string, NodeBatch>();
  diff.nodes.status.forEach((status, node) => {
    const i = diff.nodes.before[node];
    const j = diff.nodes.after[node];
    if (i >= 0) united[0][i] = node;
    if (j >= 0) united[1][j] = node;
    tracks[node] = j >= 0 ? sides[1].nodes[j] : sides[0].nodes[i];
    const first = i >= 0 ? coloring.color(from, i) : coloring.color(to, j);
    const second = j >= 0 ? coloring.color(to, j) : first;
    const key = first || second ? `${status} ${first} ${second}` : status;
    if (!batches.get(key)?.nodes.push(node))
      batches.set(key, { status, colors: [first, second], nodes: [node] });
  });

  const edges: Transition["edges"] = { kept: [], added: [], removed: [], changed: [] };
  diff.edges.status.forEach((status, edge) => {
    const side = status === "removed" ? 0 : 1;
    const e = (side === 0 ? diff.edges.before : diff.edges.after)[edge];
    const { pairs, data } = sides[side];
    edges[status].push(
      united[side][pairs[2 * e]],
      united[side][pairs[2 * e + 1]],
      Number(isDirected(data, e)),
    );
  });
  const rank = ({ status }: NodeBatch): number => STATUSES.indexOf(status);
  return {
    diff,
    from,
    to,
    tracks,
    united,
    edges,
    batches: [...batches.values()].sort((a, b) => rank(a) - rank(b)),
  };
}
