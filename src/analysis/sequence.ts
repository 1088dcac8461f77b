import type { DiffSide } from "../graph/diff.ts";
import { indexSequence } from "../graph/sequence.ts";
import type { Snapshot } from "../graph/types.ts";

/** A sequence in indexed form, beside its data. */
export interface Sequence {
  readonly ids: string[];
  readonly snapshots: DiffSide[];
}

export function indexed(plain: Snapshot[]): Sequence {
  const { ids, snapshots } = indexSequence(plain);
  return { ids, snapshots: snapshots.map((snapshot, t) => ({ ...snapshot, data: plain[t] })) };
}
