// What a stability means to each part of the method.
import { power } from "../graph/math.ts";
import { FIRMNESS, GUEST_NODES, RELEASE_FADE, RIGIDITY, GUEST_GROWTH } from "./tuning.ts";

export interface Dial {
  /** Whether snapshots are coupled at all. */
  readonly coupled: boolean;
  /** The factor on friction, which is 1 at the default. */
  readonly firmness: number;
  readonly rigidity: number;
  /** The most that upheaval can let a node go, from 0 to 1. */
  readonly mostRelease: number;
  /** A lineage of up to this many nodes is a guest: friction holds across its splits and merges. */
  readonly guestNodes: number;
}

/** `stability` is below 1. */
export function dialOf(stability: number): Dial {
  const odds = stability / (1 - stability);
  const isFirm = odds > 1;
  return {
    coupled: odds > 0,
    firmness: isFirm ? power(odds, FIRMNESS) : odds,
    rigidity: RIGIDITY * odds,
    mostRelease: isFirm ? 1 - power(1 - 1 / odds, RELEASE_FADE) : 1,
    guestNodes: odds > 0 ? GUEST_NODES * power(Math.max(1, odds), GUEST_GROWTH) : 0,
  };
}
