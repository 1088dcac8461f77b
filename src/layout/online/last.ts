// Online, the snapshot before is there to be compared and matched with. Only the last one is refined.
import { range } from "../../graph/arrays.ts";
import { pickComponents } from "../change/components.ts";
import { lineagesOn } from "../change/lineages.ts";
import { selectSnapshots } from "../coarsen/select.ts";
import type { Level } from "../level.ts";
import type { FinestStage } from "../refine/stage.ts";

/** The hierarchy of the last snapshot by itself. Its edges still say whether they were there before. */
export function lastLevels(levels: readonly Level[]): Level[] {
  const last = levels.map((whole, depth): Level => {
    const { level } = selectSnapshots(whole, [1]);
    const above = levels[depth + 1]?.snapshotStarts[1];
    return {
      ...level,
      previousEdge: whole.previousEdge.subarray(whole.graph.size - level.graph.size),
      parent: whole.parent.subarray(whole.snapshotStarts[1]).map((p) => (p < 0 ? p : p - above)),
    };
  });
  return last.filter(({ graph }, depth) => depth === 0 || graph.order > 0);
}

/** The same for the finest stage, whose last snapshot is `level`. */
export function lastStage(
  { lineages, pivots, components, friction, release, touched, visits, anchoredTo }: FinestStage,
  level: Level,
): FinestStage {
  const from = friction.length - level.graph.order;
  const count = level.componentStarts.length - 1;
  const first = pivots.components - count;
  return {
    level,
    lineages: lineagesOn(level, lineages.ofComponent.subarray(first), lineages.size),
    pivots: {
      components: count,
      componentStarts: level.componentStarts,
      starts: pivots.starts.subarray(first).map((pivot) => pivot - pivots.starts[first]),
      nodes: pivots.nodes.subarray(pivots.starts[first]).map((v) => v - from),
      rowStarts: pivots.rowStarts.subarray(first).map((at) => at - pivots.rowStarts[first]),
      distance: pivots.distance.subarray(pivots.rowStarts[first]),
    },
    components: pickComponents(components, range(pivots.components).subarray(first)),
    friction: friction.subarray(from),
    release: release.subarray(from),
    touched: touched.subarray(from),
    anchoredTo,
    visits: visits.subarray(from),
  };
}
