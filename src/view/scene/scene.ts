// A layout in indexed form, with the difference at each step.
import { diffSnapshots, type Diff, type DiffSide } from "../../graph/diff.ts";
import { InputError, quote } from "../../graph/errors.ts";
import { getOwn, isRecord } from "../../graph/records.ts";
import { indexSequence } from "../../graph/sequence.ts";
import { toSnapshots } from "../../graph/snapshot.ts";
import type { Attributes, Layout } from "../../graph/types.ts";
import { plainText } from "../text.ts";

export interface SceneSnapshot extends DiffSide {
  /** Node i is at `xy[2 * i]`, `xy[2 * i + 1]`. */
  readonly xy: Float64Array;
}

/** A *track* is a node through the whole sequence, known by its index in `ids`. */
export class Scene {
  readonly ids: string[];
  readonly snapshots: SceneSnapshot[];
  private readonly diffs: Diff[] = [];

  constructor(layout: Layout) {
    if (!isRecord(layout) || !Array.isArray(layout.snapshots)) {
      throw new InputError(`expected a layout, as layoutSequence returns it, not ${quote(layout)}`);
    }
    const plain = toSnapshots(layout);
    const { ids, snapshots } = indexSequence(plain);
    this.ids = ids;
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
      return { ...snapshot, data: plain[t], xy };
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
