// The analysis that comes before a layout: filters, and then groups in what is left.
import { choicesFor } from "../graph/choices.ts";
import { toSides } from "../graph/diff.ts";
import { InputError, quote } from "../graph/errors.ts";
import { withLabels } from "../graph/labels.ts";
import { toLayout } from "../graph/layout-file.ts";
import { getOwn, setOwn } from "../graph/records.ts";
import { toSnapshot } from "../graph/snapshot.ts";
import { checkContinuous } from "../graph/times.ts";
import type { Layout, Snapshot } from "../graph/types.ts";
import { doubtAboutFound, doubtAboutOwn } from "./chance.ts";
import { collapse } from "./collapse.ts";
import { centresOf, filterSnapshot, isFiltering } from "./filter.ts";
import { findGroups, readGroups } from "./groups.ts";
import { weightOf, type AnalysisOptions, type Filter, type Weight } from "./options.ts";
import { reduce } from "./reduce.ts";

/** The options of the layout that the analysis heeds too. */
interface Shared {
  weight?: Weight;
  from?: Layout;
  groupBy?: string;
  onNote?: (note: string) => void;
}

/** The input is not changed. */
export function analyse(snapshots: Snapshot[], options: AnalysisOptions, shared: Shared): Snapshot[] {
  if (options.hops !== undefined && options.around === undefined) throw new InputError("hops needs around");
  if (options.continuous)
    checkContinuous([...(shared.from ? toLayout(shared.from).snapshots : []), ...snapshots]);
  const named = options.labelBy === undefined ? snapshots : withLabels(snapshots, options.labelBy);
  let left = isFiltering(options) ? filtered(named, options, shared) : named;
  if (options.collapse) left = collapse(left, options.collapse, shared.weight);
  if (options.reduce) left = reduce(left);
  if (options.communities) left = withCommunities(left, shared);
  const { groupBy = "none", weight, onNote } = shared;
  const isOwn = groupBy !== null && groupBy !== "none" && !(options.communities && groupBy === "community");
  const doubt = isOwn && onNote && doubtAboutOwn(toSides(left), groupBy, weight);
  if (doubt) onNote(doubt);
  return left;
}

export function filtered(plain: Snapshot[], filter: Filter, { weight }: Shared): Snapshot[] {
  const { ids, snapshots } = toSides(plain);
  for (const id of centresOf(filter))
    if (!ids.includes(id))
      throw new InputError(`around: there is no node ${quote(id)}; ${choicesFor(id, ids, "id")}`);
  for (const name of Object.keys(filter.where ?? {})) {
    const all = plain.flatMap(({ nodeAttributes = {} }) => Object.values(nodeAttributes));
    if (all.some((has) => Object.hasOwn(has, name))) continue;
    const choices = choicesFor(name, all.flatMap(Object.keys), "attribute");
    throw new InputError(`where: no node has the attribute ${quote(name)}; ${choices}`);
  }
  const isWeighted = (data: Snapshot): boolean =>
    data.edges.some((_, e) => !isNaN(weightOf(data, e, weight, NaN)));
  if (filter.minWeight !== undefined && !plain.some(isWeighted))
    throw new InputError(
      `no edge has a number as its ${quote(typeof weight === "string" ? weight : "weight")}, so none can be filtered by weight`,
    );
  const left = snapshots.map((snapshot) => filterSnapshot(ids, snapshot, filter, weight));
  if (left.every(({ nodes }) => nodes!.length === 0)) throw new InputError("the filters leave no node");
  return left;
}

function withCommunities(plain: Snapshot[], { weight, from, onNote }: Shared): Snapshot[] {
  // The groups of a layout that is extended go on, if all its nodes have one.
  const earlier = from
    ? toLayout(from)
        .snapshots.slice(-1)
        .map((last) => toSnapshot(last))
    : [];
  const first = readGroups(toSides(earlier));
  const goesOn = first.membership[0]?.every((g) => g >= 0);
  const sequence = toSides(goesOn ? [...earlier, ...plain] : plain);
  const { membership, names } = findGroups(sequence, weight, goesOn ? first : undefined);
  const doubt = onNote && doubtAboutFound(sequence, membership, weight);
  if (doubt) onNote(doubt);
  const all = sequence.snapshots.map(({ nodes, data }, t) => {
    if (nodes.length === 0) return data;
    const nodeAttributes = { ...data.nodeAttributes };
    nodes.forEach((node, u) => {
      const id = sequence.ids[node];
      setOwn(nodeAttributes, id, { ...getOwn(nodeAttributes, id), community: names[membership[t][u]] });
    });
    return { ...data, nodeAttributes };
  });
  return all.slice(-plain.length);
}
