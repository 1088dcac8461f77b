import { allocate, run, withScratch } from "../../graph/kernel.ts";
import { mix } from "../../graph/random.ts";
import { matchExactly } from "../../matching/exact.ts";
import { matchGreedily } from "../../matching/greedy.kernel.ts";
import { sweepMatchings } from "../../matching/sweep.ts";
import { unset, type Level, type Matcher } from "../level.ts";
import { checkpoint } from "../progress.ts";
import type { Settings } from "../settings.ts";
import { contract } from "./contract.ts";
import { findAffinities } from "./edges.kernel.ts";
import { withinGroups } from "./groups.ts";
import { matchIndependently } from "./independent.ts";
import { selectSnapshots } from "./select.ts";
import { pairSiblingsIn } from "./siblings.kernel.ts";

/** Coarsens all snapshots together until every component is one node. Returns the levels above `finest`. */
export function coarsenTogether(
  finest: Level,
  settings: Settings,
  onLevel: (depth: number) => void,
): Level[] {
  const levels: Level[] = [];
  for (let level = finest; level.graph.size > 0; levels.push(level)) {
    const mate = unset(level.graph.order);
    const { matcher = MATCHERS[settings.matching], matchingSeed } = settings;
    withScratch(() => {
      const matched = withinGroups(level);
      matcher(matched, affinities(matched), mate, mix(matchingSeed, levels.length));
    });
    level = contract(level, mate);
    onLevel(levels.length);
  }
  return levels;
}

/** The same for some of the snapshots. The nodes of the others get no parent. */
export function coarsenKeyframes(finest: Level, keyframes: readonly number[], settings: Settings): Level[] {
  const onLevel = (depth: number): void => checkpoint(settings, "coarsen", depth / (depth + 1));
  if (keyframes.length === 0) return [];
  if (keyframes.length === finest.snapshotStarts.length - 1)
    return coarsenTogether(finest, settings, onLevel);
  const { level, nodes } = selectSnapshots(finest, keyframes);
  const levels = coarsenTogether(level, settings, onLevel);
  for (let v = 0; v < nodes.length; v++) finest.parent[nodes[v]] = level.parent[v];
  return levels;
}

/** On a snapshot's level of more nodes than this, the blossom algorithm is too slow. */
const MAXIMUM_UP_TO = 5000;

export const matchMost: typeof matchGreedily = (graph, from, to, ...rest) =>
  to - from <= MAXIMUM_UP_TO
    ? matchExactly(graph, from, to, ...rest)
    : run(matchGreedily, graph, from, to, ...rest);

const MATCHERS: Record<Settings["matching"], Matcher> = {
  simmatch(level, affinity, mate) {
    sweepMatchings(level, affinity, mate);
    pairSiblings(level, mate, true);
  },
  maximum(level, affinity, mate) {
    sweepMatchings(level, affinity, mate, matchMost);
    pairSiblings(level, mate, true);
  },
  independent(level, affinity, mate, seed) {
    matchIndependently(level, affinity, mate, seed);
    pairSiblings(level, mate, false);
  },
};

/** Pairs the free nodes that share a neighbour. With `follow`, the pairs of the snapshot before are kept. */
export function pairSiblings(level: Level, mate: Int32Array, follow: boolean): void {
  const waitingAt = unset(level.graph.order);
  for (let t = 0; t + 1 < level.snapshotStarts.length; t++)
    run(pairSiblingsIn, level, t, +follow, mate, waitingAt);
}

function affinities(level: Level): Float32Array {
  const affinity = allocate(Float32Array, level.graph.size);
  run(findAffinities, level, affinity);
  return affinity;
}
