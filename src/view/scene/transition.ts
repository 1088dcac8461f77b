// The nodes and edges of one transition, sorted into batches that are painted alike.
import type { Diff, Status } from "../../graph/diff.ts";
import type { Coloring } from "./look/appearance.ts";
import type { EdgeStyle, NodeStyle, Styles } from "./look/styles.ts";
import type { Scene } from "./scene.ts";

/** Pairs are of before and after the transition. */
export interface NodeBatch {
  status: Status;
  /** Their own colours, if they have any. */
  colors: [string | undefined, string | undefined];
  styles: [NodeStyle, NodeStyle];
  nodes: number[];
}

export interface EdgeBatch {
  status: Status;
  styles: [EdgeStyle, EdgeStyle];
  /** For each edge: its two ends, and its number. */
  edges: number[];
}

/** Nodes and edges are those of both snapshots, numbered as in `diff`. Those that neither shows are in no batch. */
export interface Transition {
  diff: Diff;
  /** The snapshots. */
  from: number;
  to: number;
  tracks: Int32Array;
  /** By node of the snapshot `from`, and of `to`: its number here. */
  united: [Int32Array, Int32Array];
  /** By node: 1 if it is in a batch. */
  shown: Uint8Array;
  nodeBatches: NodeBatch[];
  edgeBatches: EdgeBatch[];
}

/** In the order of painting, so that differences lie on top. */
const RANKS: Record<Status, number> = { kept: 0, removed: 1, changed: 2, added: 3 };

export function createTransition(scene: Scene, to: number, coloring: Coloring, styles: Styles): Transition {
  const from = Math.max(0, to - 1);
  const diff = scene.diff(to);
  const sides = [scene.snapshots[from], scene.snapshots[to]];
  const tracks = new Int32Array(diff.nodes.status.length);
  const shown = new Uint8Array(tracks.length);
  const united: Transition["united"] = [
    new Int32Array(sides[0].nodes.length),
    new Int32Array(sides[1].nodes.length),
  ];
  const nodeBatches = new Map<string, NodeBatch>();
  diff.nodes.status.forEach((status, node) => {
    const i = diff.nodes.before[node];
    const j = diff.nodes.after[node];
    if (i >= 0) united[0][i] = node;
    if (j >= 0) united[1][j] = node;
    tracks[node] = j >= 0 ? sides[1].nodes[j] : sides[0].nodes[i];
    const first = i >= 0 ? coloring.color(from, i) : coloring.color(to, j);
    const second = j >= 0 ? coloring.color(to, j) : first;
    const before = i >= 0 ? styles.node(from, i) : styles.node(to, j);
    const after = status === "changed" ? styles.node(to, j) : before;
    if (before.hidden && after.hidden) return;
    shown[node] = 1;
    const key =
      first || second || before.index || after.index
        ? `${status} ${first} ${second} ${before.index} ${after.index}`
        : status;
    if (!nodeBatches.get(key)?.nodes.push(node))
      nodeBatches.set(key, { status, colors: [first, second], styles: [before, after], nodes: [node] });
  });

  const edgeBatches = new Map<number, EdgeBatch>();
  diff.edges.status.forEach((status, edge) => {
    const side = status === "removed" ? 0 : 1;
    const e = (side === 0 ? diff.edges.before : diff.edges.after)[edge];
    const after = styles.edge(side === 0 ? from : to, e);
    const before = status === "changed" ? styles.edge(from, diff.edges.before[edge]) : after;
    if (before.hidden && after.hidden) return;
    const key = (before.index * 2 ** 24 + after.index) * 4 + RANKS[status];
    let batch = edgeBatches.get(key);
    if (!batch) edgeBatches.set(key, (batch = { status, styles: [before, after], edges: [] }));
    const { pairs } = sides[side];
    batch.edges.push(united[side][pairs[2 * e]], united[side][pairs[2 * e + 1]], edge);
  });
  const byStatus = (a: { status: Status }, b: { status: Status }): number =>
    RANKS[a.status] - RANKS[b.status];
  return {
    diff,
    from,
    to,
    tracks,
    united,
    shown,
    nodeBatches: [...nodeBatches.values()].sort(byStatus),
    edgeBatches: [...edgeBatches.values()].sort(
      (a, b) => byStatus(a, b) || a.styles[1].width - b.styles[1].width,
    ),
  };
}
