// A family is a lineage with the guests that it exchanges nodes with, and theirs in turn. It is packed as one, so that no
// node flies across the picture when it gains its first edge or loses its last.
import { range } from "../../graph/arrays.ts";
import { fromSortedEdges } from "../../graph/graph.ts";
import { lineagesOn, type Lineages } from "../change/lineages.ts";
import { mergeEdges } from "../coarsen/merge.ts";
import type { FinestStage } from "../refine/stage.ts";

export interface Families extends Lineages {
  /** By family: its lineages, each after one that it exchanges nodes with. The first is the largest. */
  readonly members: number[][];
}

/** Each lineage that `isPlaced`, or has more than `guestNodes`, heads a family of its own. */
export function findFamilies(
  { level, lineages, visits }: FinestStage,
  isPlaced: readonly boolean[],
  guestNodes: number,
): Families {
  const tracks: number[] = [];
  for (let v = 0; lineages.count > 1 && v < visits.length; v++)
    if (visits[v] && level.previous[v] >= 0) tracks.push(level.previous[v], v);
  const ties = { ends: Int32Array.from(tracks), weight: new Float32Array(tracks.length / 2) };
  const { offsets, neighbours } = fromSortedEdges(
    lineages.count,
    mergeEdges(ties, lineages.of, lineages.count).ends,
  );

  const familyOf = new Int32Array(lineages.count).fill(-1);
  const members: number[][] = [];
  // The heads search breadth first and all at once, so each guest joins the nearest.
  const spreadFrom = (queue: number[]): void => {
    for (const head of queue) familyOf[head] = members.push([head]) - 1;
    for (const lineage of queue) {
      for (const other of neighbours.subarray(offsets[lineage], offsets[lineage + 1])) {
        if (familyOf[other] >= 0) continue;
        familyOf[other] = familyOf[lineage];
        members[familyOf[other]].push(other);
        queue.push(other);
      }
    }
  };
  spreadFrom([...range(lineages.count)].filter((one) => isPlaced[one] || lineages.size[one] > guestNodes));
  for (let lineage = 0; lineage < lineages.count; lineage++) if (familyOf[lineage] < 0) spreadFrom([lineage]);
  const size = Int32Array.from(members, ([head]) => lineages.size[head]);
  return {
    ...lineagesOn(
      level,
      lineages.ofComponent.map((lineage) => familyOf[lineage]),
      size,
    ),
    members,
  };
}
