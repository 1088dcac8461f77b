// The difference between two graphs as plain data, which is also what `simmatch diff --format json` prints.
import { checkInteger } from "../graph/checks.ts";
import { changedAttributes, type Status } from "../graph/diff.ts";
import { InputError, quote } from "../graph/errors.ts";
import { getOwn } from "../graph/records.ts";
import { toSnapshots } from "../graph/snapshot.ts";
import type { GraphInput } from "../graph/types.ts";
import { type EdgeEntry, type Entry, excerpt, having } from "./focus.ts";
import { type Union, unite } from "./union.ts";

export interface DiffOptions {
  /** Also list what is unchanged within so many hops of a difference. */
  context?: number;
  /** `false` reports a renamed node as one removed and one added. */
  renames?: boolean;
}

/** By name, the attributes that differ. Where one graph lacks the attribute, its side is left out. */
type AttributeChanges = Record<string, { old?: unknown; new?: unknown }>;

/** Each list is in the order of the ids. A renamed node goes by its new id. */
export interface GraphDiff {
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
  const [before, after] = toSnapshots([old, fresh]);
  return toGraphDiff(unite(before, after, renames), context);
}

export function toGraphDiff(union: Union, context?: number): GraphDiff {
  const { nodes, edges, omitted } = excerpt(union, context);
  const ids = (status: Status): string[] => having(status, nodes).map(({ id }) => id);
  const pairs = (status: Status): [string, string][] => having(status, edges).map(endsOf);
  return {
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
