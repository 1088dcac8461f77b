// A snapshot's groups, as DOT's clusters.
import { groupPath, groupTitle } from "../../graph/groups.ts";
import type { Attributes } from "../../graph/types.ts";
import { dotText } from "./dot-text.ts";

export interface Cluster {
  readonly title: string;
  /** The nodes that are in it, and in none of the clusters inside it. */
  readonly ids: string[];
  readonly inner: Map<string, Cluster>;
}

/**
 * The lines of the clusters that these nodes are in. `nameOf` spells a node, and `more` gives a cluster's attributes
 * besides its label.
 */
export function* dotClusters(
  ids: readonly string[],
  nodeAttributes: Record<string, Attributes> | undefined,
  nameOf: (id: string) => string,
  more: (cluster: Cluster) => string[] = () => [],
): Generator<string> {
  const top: Cluster = { title: "", ids: [], inner: new Map() };
  for (const id of nodeAttributes ? ids : []) {
    let cluster = top;
    for (const name of groupPath(id, nodeAttributes)) {
      if (!cluster.inner.has(name))
        cluster.inner.set(name, { title: groupTitle(name, nodeAttributes), ids: [], inner: new Map() });
      cluster = cluster.inner.get(name)!;
    }
    cluster.ids.push(id);
  }
  let count = 0;
  function* inside({ inner }: Cluster, indent: string): Generator<string> {
    for (const cluster of inner.values()) {
      yield `${indent}subgraph cluster_${++count} {\n`;
      yield `${indent}  graph [${[`label=${dotText(cluster.title)}`, ...more(cluster)].join(", ")}];\n`;
      for (const id of cluster.ids) yield `${indent}  ${nameOf(id)};\n`;
      yield* inside(cluster, `${indent}  `);
      yield `${indent}}\n`;
    }
  }
  yield* inside(top, "  ");
}
