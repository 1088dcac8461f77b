import { allocate } from "../../../graph/kernel.ts";
import type { Level } from "../../level.ts";
import { COHESION } from "../../tuning.ts";
import type { Clusters } from "./cohesion.kernel.ts";

export function createClusters({
  graph: { offsets },
  componentStarts: starts,
  group,
  size,
  weight,
}: Level): Clusters {
  const firstClusters = allocate(Int32Array, starts.length);
  const [memberStarts, members, cohesion]: number[][] = [[0], [], []];
  for (let c = 0; group && c + 1 < starts.length; c++) {
    const byGroup = new Map<number, number[]>();
    let [originals, ofEdges] = [0, 0];
    for (let v = starts[c]; v < starts[c + 1]; v++) {
      originals += size[v];
      if (group[v] >= 0) (byGroup.get(group[v]) ?? byGroup.set(group[v], []).get(group[v])!).push(v);
    }
    for (let e = offsets[starts[c]] / 2; e < offsets[starts[c + 1]] / 2; e++) ofEdges += 2 * weight[e];
    for (const nodes of byGroup.values()) {
      // A group that fills its component has none to stand apart from.
      if (nodes.length < 2 || nodes.length === starts[c + 1] - starts[c]) continue;
      for (const v of nodes) members.push(v);
      memberStarts.push(members.length);
      cohesion.push((COHESION * ofEdges) / originals);
    }
    firstClusters[c + 1] = cohesion.length;
  }
  return {
    firstClusters,
    memberStarts: Int32Array.from(memberStarts),
    members: Int32Array.from(members),
    cohesion: Float64Array.from(cohesion),
  };
}
