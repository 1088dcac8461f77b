// The filters of a layout, for a diff. What passes in either graph stays in both: it has not come or gone.
import { withEdges } from "../analysis/edges.ts";
import { centresOf, isFiltering } from "../analysis/filter.ts";
import type { Filter, Weight } from "../analysis/options.ts";
import { filtered } from "../analysis/prepare.ts";
import { InputError } from "../graph/errors.ts";
import { nodeIds } from "../graph/snapshot.ts";
import type { Snapshot } from "../graph/types.ts";
import { reunite, type Union } from "./union.ts";

export function filterUnion(union: Union, filter: Filter, weight?: Weight): Union {
  if (filter.hops !== undefined && filter.around === undefined) throw new InputError("hops needs around");
  if (!isFiltering(filter)) return union;
  const newIds = new Map(Array.from(union.oldIds, ([id, oldId]) => [oldId, id]));
  const around = centresOf(filter).map((id) => newIds.get(id) ?? id);
  // Each edge gets ends of its own, by which it is known again among those that pass.
  const pair = union.sides.map(({ data }): Snapshot => ({
    ...data,
    edges: data.edges.map((ends) => [...ends]),
  }));
  const left = filtered(pair, { ...filter, around }, { weight });
  const nodes = new Set(left.flatMap(nodeIds));
  const passed = new Set(left.flatMap(({ edges }) => edges));

  const { before, after } = union.diff.edges;
  const shown: number[][] = [[], []];
  for (const edge of before.keys()) {
    const copies = [before[edge], after[edge]];
    const ends = copies.flatMap((e, t) => (e < 0 ? [] : [pair[t].edges[e]]));
    const isShown =
      filter.minWeight === undefined
        ? ends[0].every((id) => nodes.has(id))
        : ends.some((own) => passed.has(own));
    if (isShown) copies.forEach((e, t) => e >= 0 && shown[t].push(e));
  }
  return reunite(
    union,
    pair.map((data, t) => ({
      ...withEdges(
        data,
        shown[t].sort((e, f) => e - f),
      ),
      nodes: nodeIds(data).filter((id) => nodes.has(id)),
    })),
  );
}
