// A layout in indexed form, with the difference at each step.
import { diffSnapshots, type Diff, type DiffSide } from "../../graph/diff.ts";
import { InputError, quote } from "../../graph/errors.ts";
import { degree } from "../../graph/graph.ts";
import { groupNodes } from "../../graph/groups.ts";
import { withLabels } from "../../graph/labels.ts";
import { getOwn, isRecord } from "../../graph/records.ts";
import { indexSequence } from "../../graph/sequence.ts";
import { toSnapshots } from "../../graph/snapshot.ts";
import type { Attributes, Flow, Layout, NodeBox } from "../../graph/types.ts";
import { plainText } from "../text.ts";

export interface SceneSnapshot extends DiffSide {
  /** Node i is at `xy[2 * i]`, `xy[2 * i + 1]`. */
  readonly xy: Float64Array;
  readonly boxes?: Record<string, NodeBox>;
  /** By edge, as the layout has them. They are checked where they are used. */
  readonly routes?: unknown[];
}

/** A *track* is a node through the whole sequence, known by its index in `ids`. */
export class Scene {
  readonly ids: string[];
  readonly snapshots: SceneSnapshot[];
  readonly flow?: Flow;
  /** The attribute whose members were drawn together. */
  readonly groupBy?: string;
  /** What a reader of the drawing should know. */
  readonly notes: string[];
  private readonly diffs: Diff[] = [];
  /** By snapshot: the ids that name a group. */
  private readonly parents: Set<string>[] = [];

  constructor(layout: Layout, labelBy?: string) {
    if (!isRecord(layout) || !Array.isArray(layout.snapshots)) {
      throw new InputError(`expected a layout, as layoutSequence returns it, not ${quote(layout)}`);
    }
    const given = toSnapshots(layout);
    const plain = labelBy === undefined ? given : withLabels(given, labelBy);
    const { ids, snapshots } = indexSequence(plain);
    this.ids = ids;
    this.flow = layout.flow;
    this.notes = Array.isArray(layout.notes) ? layout.notes : [];
    this.groupBy = typeof layout.groupBy === "string" ? layout.groupBy : undefined;
    this.snapshots = snapshots.map((snapshot, t) => {
      const xy = new Float64Array(2 * snapshot.nodes.length);
      snapshot.nodes.forEach((track, i) => {
        const point = getOwn(layout.snapshots[t].positions, ids[track]);
        if (!point || !Number.isFinite(point.x) || !Number.isFinite(point.y)) {
          throw new InputError(`snapshot ${t + 1}: node ${quote(ids[track])} has no position`);
        }
        xy[2 * i] = point.x;
        xy[2 * i + 1] = point.y;
      });
      const { boxes, routes } = layout.snapshots[t];
      return {
        ...snapshot,
        data: plain[t],
        xy,
        boxes: isRecord(boxes) ? boxes : undefined,
        routes: Array.isArray(routes) ? routes : undefined,
      };
    });
  }

  /** What led to snapshot t. The first snapshot is compared with itself. */
  diff(t: number): Diff {
    return (this.diffs[t] ??= diffSnapshots(this.ids, this.snapshots[Math.max(0, t - 1)], this.snapshots[t]));
  }

  /** The track of an id, or -1. */
  track(id: string): number {
    return search(this.ids, id);
  }

  /** The index of a track's node in snapshot t, or -1. */
  node(t: number, track: number): number {
    return search(this.snapshots[t].nodes, track);
  }

  attributes(t: number, track: number): Attributes | undefined {
    return getOwn(this.snapshots[t].data.nodeAttributes, this.ids[track]);
  }

  /** Whether node i of snapshot t is invisible, or stands only for a group that is drawn as an outline. */
  isHidden(t: number, i: number): boolean {
    const { nodes, graph, data } = this.snapshots[t];
    const style = this.attributes(t, nodes[i])?.style;
    if (typeof style === "string" && style.includes("invis")) return true;
    if (!this.flow || degree(graph, i) > 0) return false;
    this.parents[t] ??= groupNodes(
      Array.from(nodes, (track) => this.ids[track]),
      data.nodeAttributes,
    );
    return this.parents[t].has(this.ids[nodes[i]]);
  }

  /** A node's label, or else its id. */
  name(t: number, track: number): string {
    return plainText(this.attributes(t, track)?.label) || plainText(this.ids[track]);
  }
}

/** The index of a value in a sorted list, or -1. */
export function search<T extends string | number>(sorted: ArrayLike<T>, value: T): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value ? low : -1;
}
