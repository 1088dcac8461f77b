// The hierarchy, as the result gives it on request.
import type { HierarchyLevel, LevelSnapshot } from "../../graph/types.ts";
import { coarsenTogether } from "../coarsen/hierarchy.ts";
import { mergePoints } from "../coarsen/merge.ts";
import type { Level, PartialDrawing } from "../level.ts";
import { finestLevel } from "../prepare/finest.ts";
import type { PreparedSnapshot } from "../prepare/snapshot.ts";
import type { Settings } from "../settings.ts";

/**
 * `inputs` and `positions` have an entry for each snapshot of the hierarchy. `shown` lists those snapshots as
 * the sequence has them, where equal ones may follow each other.
 */
export function reportHierarchy(
  inputs: readonly PreparedSnapshot[],
  positions: readonly Float64Array[],
  ids: readonly string[],
  shown: readonly number[],
  settings: Settings,
): HierarchyLevel[] {
  const { level: finest, copies } = finestLevel(inputs, ids, settings);
  const levels = [finest, ...coarsenTogether(finest, settings, () => settings.signal?.throwIfAborted())];
  const { order } = levels[0].graph;
  let centres: PartialDrawing = { points: new Float64Array(2 * order), count: new Int32Array(order).fill(1) };
  let names = new Int32Array(order);
  copies.forEach((copy, t) =>
    copy.forEach((v, i) => {
      names[v] = inputs[t].nodes[i];
      centres.points.set(positions[t].subarray(2 * i, 2 * i + 2), 2 * v);
    }),
  );
  return levels.map((level, depth) => {
    const above: Level | undefined = levels[depth + 1];
    const snapshots = shown.map((t, k) =>
      describe(level, above, t, t === shown[k - 1], (v) => ids[names[v]], centres.points),
    );
    if (above) {
      const least = new Int32Array(above.graph.order).fill(ids.length);
      level.parent.forEach((p, v) => p >= 0 && (least[p] = Math.min(least[p], names[v])));
      [names, centres] = [least, mergePoints(centres, level.parent, above.graph.order)];
    }
    const repeated = snapshots
      .flatMap(({ sizes }, k) => (shown[k] === shown[k - 1] ? sizes : []))
      .reduce((sum, size) => sum + size, 0);
    return { alignment: alignment(level, repeated), snapshots };
  });
}

function describe(
  level: Level,
  above: Level | undefined,
  t: number,
  isRepeat: boolean,
  nameOf: (v: number) => string,
  points: Float64Array,
): LevelSnapshot {
  const {
    snapshotStarts: starts,
    graph: { ends, offsets },
  } = level;
  const from = starts[t];
  const nodes = Array.from({ length: starts[t + 1] - from }, (_, i) => from + i);
  const edges: [number, number][] = [];
  for (let i = offsets[from]; i < offsets[starts[t + 1]]; i += 2)
    edges.push([ends[i] - from, ends[i + 1] - from]);
  return {
    nodes: nodes.map(nameOf),
    sizes: nodes.map((v) => level.size[v]),
    parents: nodes.map((v) =>
      above && level.parent[v] >= 0 ? level.parent[v] - above.snapshotStarts[t] : -1,
    ),
    previous: nodes.map((v) =>
      isRepeat ? v - from : t > 0 ? Math.max(-1, level.previous[v] - starts[t - 1]) : -1,
    ),
    positions: nodes.map((v) => ({ x: points[2 * v], y: points[2 * v + 1] })),
    edges,
  };
}

/** `repeated` counts the original nodes of snapshots that equal the one before, and so align fully. */
function alignment({ overlaps: { ends, weight }, next }: Level, repeated: number): number | null {
  let [linked, all] = [repeated, repeated];
  weight.forEach((shared, e) => {
    all += shared;
    if (next[ends[2 * e]] === ends[2 * e + 1]) linked += shared;
  });
  return all > 0 ? linked / all : null;
}
