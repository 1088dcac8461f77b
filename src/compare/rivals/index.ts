import { InputError } from "../../graph/errors.ts";
import { indexSequence } from "../../graph/sequence.ts";
import type { Snapshot } from "../../graph/types.ts";
import { d3Warm } from "./d3.ts";
import { forceAtlas2Warm } from "./forceatlas2.ts";
import { linkedStress, pairCount } from "./linked.ts";

export { d3Warm, forceAtlas2Warm, linkedStress };
export type { RivalOptions } from "./rival.ts";

export const RIVALS = {
  d3: { name: "d3-force", draw: d3Warm },
  forceatlas2: { name: "ForceAtlas2", draw: forceAtlas2Warm },
  linked: { name: "Linked stress", draw: linkedStress },
};

export type RivalId = keyof typeof RIVALS;

/** Linked stress runs unasked up to so many pairs, which take seconds, and on request up to many minutes' worth. */
const QUICK_PAIRS = 1e6;
const MOST_PAIRS = 1e8;

/** The rivals that are asked for, or else all that suit the size of the sequence. */
export function chooseRivals(snapshots: readonly Snapshot[], asked?: readonly RivalId[]): readonly RivalId[] {
  if (asked && !asked.includes("linked")) return asked;
  const pairs = pairCount(indexSequence(snapshots));
  if (!asked)
    return (Object.keys(RIVALS) as RivalId[]).filter((id) => id !== "linked" || pairs <= QUICK_PAIRS);
  if (pairs <= MOST_PAIRS) return asked;
  const most = Math.floor(Math.sqrt(MOST_PAIRS / snapshots.length));
  throw new InputError(
    `linked stress takes about ${most} nodes at most in each of ${snapshots.length} snapshots; leave it out of the rivals`,
  );
}
