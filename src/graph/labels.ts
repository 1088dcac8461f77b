// Another attribute as the nodes' labels. It is copied to `label`, which boxes, groups, reports and pictures all read.
import { choicesFor } from "./choices.ts";
import { InputError, quote } from "./errors.ts";
import { getOwn, isRecord, setOwn } from "./records.ts";
import type { Attributes, SnapshotData } from "./types.ts";

/** How deep into nested attributes an error looks for paths to list. */
const DEEPEST_LISTED = 3;

/** The value at a path such as `data.label`. A name that itself has dots comes first. */
export function valueAt(value: unknown, path: string): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  const record = value as Attributes;
  let found = getOwn(record, path);
  for (let dot = path.indexOf("."); found === undefined && dot >= 0; dot = path.indexOf(".", dot + 1))
    found = valueAt(getOwn(record, path.slice(0, dot)), path.slice(dot + 1));
  return found;
}

const isText = (value: unknown): boolean => value !== "" && /^(string|number|boolean)$/.test(typeof value);

function textPaths(attributes: Attributes, depth = DEEPEST_LISTED): string[] {
  return Object.entries(attributes).flatMap(([name, value]) => {
    if (isRecord(value) && depth > 1) return textPaths(value, depth - 1).map((path) => `${name}.${path}`);
    return isText(value) ? [name] : [];
  });
}

/**
 * The snapshots with each node's value at `path` as its `label`. A node that has none keeps its label. Unless it is
 * an attribute, `id` takes the labels away, so that the ids show. The input is not changed.
 */
export function withLabels<T extends SnapshotData>(snapshots: readonly T[], path: string): T[] {
  if (typeof path !== "string") throw new InputError(`labelBy must be an attribute, not ${quote(path)}`);
  const all = snapshots.flatMap(({ nodeAttributes }) => Object.values(nodeAttributes ?? {}));
  const isKnown = all.some((attributes) => isText(valueAt(attributes, path)));
  if (!isKnown && path !== "id") {
    const known = all.flatMap((attributes) => textPaths(attributes));
    throw new InputError(
      `no node has the attribute ${quote(path)} to label by; ${choicesFor(path, known, "attribute")}`,
    );
  }
  const relabel = (attributes: Attributes): Attributes => {
    const value = valueAt(attributes, path);
    const copy = { ...attributes };
    if (isText(value)) copy.label = String(value);
    else if (!isKnown) delete copy.label;
    return copy;
  };
  return snapshots.map((snapshot) => {
    if (!snapshot.nodeAttributes) return snapshot;
    const nodeAttributes: Record<string, Attributes> = {};
    for (const [id, own] of Object.entries(snapshot.nodeAttributes)) setOwn(nodeAttributes, id, relabel(own));
    return { ...snapshot, nodeAttributes };
  });
}
