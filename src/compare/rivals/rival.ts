// What every rival takes and gives.
import { setOwn } from "../../graph/records.ts";
import type { IndexedSequence } from "../../graph/sequence.ts";
import type { Layout, Positions, Snapshot } from "../../graph/types.ts";

export interface RivalOptions {
  /** Default 1. */
  seed?: number;
  /** The α of linked stress, from 0 for snapshots drawn apart to 1 for a frozen drawing. Default 0.5. */
  stability?: number;
}

/** `drawn` has each snapshot's points as x0, y0, x1, y1, ..., in the numbering of `sequence`. */
export function toLayout(
  snapshots: readonly Snapshot[],
  sequence: IndexedSequence,
  drawn: Float64Array[],
): Layout {
  const placed = drawn.map((xy, t) => {
    const positions: Positions = {};
    sequence.snapshots[t].nodes.forEach((node, u) => {
      setOwn(positions, sequence.ids[node], { x: xy[2 * u], y: xy[2 * u + 1] });
    });
    const data = { ...snapshots[t], positions };
    delete data.nodes;
    return data;
  });
  return { format: "simmatch-layout", version: 1, snapshots: placed };
}
