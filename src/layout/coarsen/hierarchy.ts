import { mix } from "../../graph/random.ts";
import { sweepMatchings } from "../../matching/sweep.ts";
import { kernel } from "../kernel/kernel.ts";
import type { Level, Matcher } from "../level.ts";
import type { Settings } from "../settings.ts";
import { contract } from "./contract.ts";
import { matchIndependently } from "./independent.ts";
import { selectSnapshots } from "./select.ts";
import { pairSiblings } from "./siblings.ts";

/** Coarsens all snapshots together until every component is one node. Returns the levels above `finest`. */
export function coarsenTogether(
  finest: Level,
  settings: Settings,
  onLevel: (depth: number) => void,
): Level[] {
  const levels: Level[] = [];
  for (let level = finest; level.graph.size > 0; levels.push(level)) {
    const mate = new Int32Array(level.graph.order).fill(-1);
    const { matcher = MATCHERS[settings.matching], matchingSeed } = settings;
    matcher(level, affinities(level), mate, mix(matchingSeed, levels.length));
    level = contract(level, mate);
    onLevel(levels.length);
  }
  return levels;
}

/** The same for some of the snapshots. The nodes of the others get no parent. */
export function coarsenKeyframes(
  finest: Level,
  keyframes: readonly number[],
  settings: Settings,
  onLevel: (depth: number) => void,
): Level[] {
  if (keyframes.length === 0) return [];
  if (keyframes.length === finest.snapshotStarts.length - 1)
    return coarsenTogether(finest, settings, onLevel);
  const { level, nodes } = selectSnapshots(finest, keyframes);
  const levels = coarsenTogether(level, settings, onLevel);
  for (let v = 0; v < nodes.length; v++) finest.parent[nodes[v]] = level.parent[v];
  return levels;
}

const MATCHERS: Record<Settings["matching"], Matcher> = {
  simmatch(level, affinity, mate) {
    sweepMatchings(level, affinity, mate);
    pairSiblings(level, mate, true);
  },
  independent(level, affinity, mate, seed) {
    matchIndependently(level, affinity, mate, seed);
    pairSiblings(level, mate, false);
  },
};

function affinities({ graph, weight, size, key }: Level): Float32Array {
  const affinity = new Float32Array(graph.size);
  kernel.findAffinities({ ...graph, weight }, size, key, affinity);
  return affinity;
}
