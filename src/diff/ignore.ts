// Attributes whose values are no difference. They still label, colour, group and filter.
import { valueAt } from "../graph/labels.ts";
import { getOwn, isRecord, setOwn } from "../graph/records.ts";
import type { Attributes, Snapshot } from "../graph/types.ts";
import { withIds } from "./renames.ts";
import { reunite, type Union, unite } from "./union.ts";

/** A copy that has the value of `model` at a path such as `data.note`, or none if that has none. */
function withValueOf(model: unknown, attributes: Attributes, path: string): Attributes {
  const given = isRecord(model) ? model : {};
  const copy = { ...attributes };
  const put = (name: string, value: unknown): unknown =>
    value === undefined ? delete copy[name] : setOwn(copy, name, value);
  put(path, getOwn(given, path));
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const [name, rest] = [path.slice(0, dot), path.slice(dot + 1)];
    const [own = {}, other] = [getOwn(copy, name), getOwn(given, name)];
    if (!isRecord(own)) continue;
    const inner = withValueOf(other, own, rest);
    put(name, Object.keys(inner).length > 0 || isRecord(other) ? inner : undefined);
  }
  return copy;
}

function withValuesOf(
  model: Attributes | undefined,
  attributes: Attributes,
  paths: readonly string[],
): Attributes {
  return paths.reduce((own, path) => withValueOf(model, own, path), attributes);
}

export function without(attributes: Attributes, paths: readonly string[]): Attributes {
  return withValuesOf(undefined, attributes, paths);
}

/** Those of `paths` at which no node or edge has a value. */
export function unknownPaths(snapshots: Snapshot[], paths: readonly string[]): string[] {
  const all = attributesIn(snapshots);
  return paths.filter((path) => all.every((attributes) => valueAt(attributes, path) === undefined));
}

export function attributesIn(snapshots: Snapshot[]): Attributes[] {
  return snapshots.flatMap(({ nodeAttributes = {}, edgeAttributes = [] }) =>
    Object.values(nodeAttributes).concat(edgeAttributes),
  );
}

/** The graphs are paired without the ignored values, and then the old one is given the new one's. */
export function uniteIgnoring(
  old: Snapshot,
  fresh: Snapshot,
  ignored: readonly string[],
  renames: boolean,
): Union {
  if (ignored.length === 0) return unite(old, fresh, renames);
  const stripped = ({ nodeAttributes = {}, edgeAttributes }: Snapshot): Partial<Snapshot> => ({
    nodeAttributes: Object.fromEntries(
      Object.entries(nodeAttributes).map(([id, own]) => [id, without(own, ignored)]),
    ),
    edgeAttributes: edgeAttributes?.map((own) => without(own, ignored)),
  });
  const union = unite({ ...old, ...stripped(old) }, { ...fresh, ...stripped(fresh) }, renames);
  const { ids, diff, oldIds } = union;

  const before = withIds(old, new Map(Array.from(oldIds, ([id, oldId]) => [oldId, id])));
  const nodeAttributes = { ...before.nodeAttributes };
  ids.forEach((id, node) => {
    if (diff.nodes.before[node] < 0 || diff.nodes.after[node] < 0) return;
    const own = getOwn(nodeAttributes, id) ?? {};
    setOwn(nodeAttributes, id, withValuesOf(getOwn(fresh.nodeAttributes, id), own, ignored));
  });
  const edgeAttributes = old.edges.map((_, e) => old.edgeAttributes?.[e] ?? {});
  diff.edges.before.forEach((e, edge) => {
    const f = diff.edges.after[edge];
    if (e >= 0 && f >= 0)
      edgeAttributes[e] = withValuesOf(fresh.edgeAttributes?.[f], edgeAttributes[e], ignored);
  });
  return reunite({ ...union, ignored }, [{ ...before, nodeAttributes, edgeAttributes }, fresh]);
}
