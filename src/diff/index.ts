// The difference between two graphs as plain data, which is also what `simmatch diff --format json` prints.
import { type Simplification, splitOptions } from "../analysis/options.ts";
import { checkInteger } from "../graph/checks.ts";
import { changedAttributes, type Status } from "../graph/diff.ts";
import { InputError, quote } from "../graph/errors.ts";
import { getOwn } from "../graph/records.ts";
import { toSnapshots } from "../graph/snapshot.ts";
import type { Attributes, GraphInput } from "../graph/types.ts";
import { compareGraphs, type Comparison } from "./compare.ts";
import { type EdgeEntry, type Entry, excerpt, having } from "./focus.ts";
import { chainOf, type Link, type Packages, versionOf } from "./packages.ts";

export interface DiffOptions extends Simplification {
  /** Also list what is unchanged within so many hops of a difference. */
  context?: number;
  /** `false` reports a renamed node as one removed and one added. */
  renames?: boolean;
  /** Attributes of nodes and edges, or paths such as `"data.note"`, whose values are no difference. */
  ignore?: string | readonly string[];
}

/** By name, the attributes that differ. Where one graph lacks the attribute, its side is left out. */
type AttributeChanges = Record<string, { old?: unknown; new?: unknown }>;

/** Each list is in the order of the ids. A renamed node goes by its new id. */
export interface GraphDiff {
  /** If most nodes have a `version`. A `chain` is the ids on a shortest path from a root, the package's own last. */
  packages?: {
    added: { id: string; name: string; version?: string; dev?: boolean; chain: string[] }[];
    removed: { id: string; name: string; version?: string; dev?: boolean }[];
    changed: { id: string; name: string; old?: string; new?: string; dev?: boolean }[];
  };
  nodes: {
    added: string[];
    removed: string[];
    changed: { id: string; renamedFrom?: string; attributes: AttributeChanges }[];
  };
  edges: {
    added: [string, string][];
    removed: [string, string][];
    changed: { source: string; target: string; attributes: AttributeChanges }[];
  };
  /** On request: what is unchanged near a difference, and counts of the rest. */
  context?: { nodes: string[]; edges: [string, string][]; omitted: { nodes: number; edges: number } };
}

/** What was added, removed and changed from one graph to another. The order of nodes and edges is immaterial. */
export function diffGraphs(old: GraphInput, fresh: GraphInput, options: DiffOptions = {}): GraphDiff {
  const { context, renames = true } = options;
  if (context !== undefined) checkInteger("context", context, 0);
  if (typeof renames !== "boolean")
    throw new InputError(`renames must be true or false, not ${quote(renames)}`);
  const ignore = [options.ignore ?? []].flat();
  if (!ignore.every((path) => typeof path === "string"))
    throw new InputError(`ignore must be an attribute or a list of them, not ${quote(options.ignore)}`);
  const [simplification] = splitOptions(options);
  const [before, after] = toSnapshots([old, fresh]);
  return toGraphDiff(compareGraphs(before, after, { ...simplification, renames, ignore }), context);
}

export function toGraphDiff(union: Comparison, context?: number): GraphDiff {
  const { nodes, edges, omitted } = excerpt(union, context);
  const ids = (status: Status): string[] => having(status, nodes).map(({ id }) => id);
  const pairs = (status: Status): [string, string][] => having(status, edges).map(endsOf);
  return {
    ...(union.packages && { packages: plainPackages(union.packages) }),
    nodes: {
      added: ids("added"),
      removed: ids("removed"),
      changed: having("changed", nodes).map((node) => ({
        id: node.id,
        ...(node.oldId !== undefined && { renamedFrom: node.oldId }),
        attributes: attributeChanges(node),
      })),
    },
    edges: {
      added: pairs("added"),
      removed: pairs("removed"),
      changed: having("changed", edges).map((edge) => ({
        source: edge.source.id,
        target: edge.target.id,
        attributes: attributeChanges(edge),
      })),
    },
    ...(context !== undefined && { context: { nodes: ids("kept"), edges: pairs("kept"), omitted } }),
  };
}

function plainPackages({ added, removed, changed }: Packages): GraphDiff["packages"] {
  const plain = (
    { name, node: { id, before, after } }: Link,
    versions: Record<string, Attributes | undefined>,
  ) => {
    const { dev } = (after ?? before)!;
    const known = Object.entries(versions).filter(([, side]) => versionOf(side) !== undefined);
    const fields = Object.fromEntries(known.map(([field, side]) => [field, versionOf(side)]));
    return { id, name, ...fields, ...(typeof dev === "boolean" && { dev }) };
  };
  return {
    added: added.map((link) => ({
      ...plain(link, { version: link.node.after }),
      chain: chainOf(link).map(({ node }) => node.id),
    })),
    removed: removed.map((link) => plain(link, { version: link.node.before })),
    changed: changed.map((link) => plain(link, { old: link.node.before, new: link.node.after })),
  };
}

function endsOf({ source, target }: EdgeEntry): [string, string] {
  return [source.id, target.id];
}

function attributeChanges({ before, after }: Entry): AttributeChanges {
  return Object.fromEntries(
    changedAttributes(before, after).map((name) => {
      const sides = Object.entries({ old: getOwn(before, name), new: getOwn(after, name) });
      return [name, Object.fromEntries(sides.filter(([, value]) => value !== undefined))];
    }),
  );
}
