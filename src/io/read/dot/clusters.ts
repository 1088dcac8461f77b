// The subgraphs that Graphviz draws in a box.
import { labelText } from "./labels.ts";
import type { Subgraph } from "./parser.ts";

const PREFIX = /^cluster[\s_.-]*/i;

const isCluster = ({ name = "", own }: Subgraph): boolean =>
  PREFIX.test(name) || /^(true|yes|1)$/i.test(String(own.graph.cluster));

function titleOf({ name = "cluster", own }: Subgraph): string {
  const bare = name.replace(PREFIX, "");
  return labelText(own.graph.label, { G: name }, false)?.trim() || (/\D/.test(bare) ? bare : name);
}

/** A group is known by its titles, so groups side by side with one title are told apart by a number. */
export function siblingTitles(): (around: string[], title: string) => string {
  const uses = new Map<string, number>();
  return (around, title) => {
    const key = JSON.stringify([around, title]);
    const count = (uses.get(key) ?? 0) + 1;
    uses.set(key, count);
    return count > 1 ? `${title} (${count})` : title;
  };
}

/**
 * For each node in a cluster, the titles of the clusters around it, outermost first. As in `dot`, a node that
 * two clusters name belongs to the first.
 */
export function clusterPaths(subgraphs: Subgraph[]): Map<string, string[]> {
  const outside: string[] = [];
  const pathOf = new Map<Subgraph | undefined, string[]>();
  const titleAmong = siblingTitles();
  const paths = new Map<string, string[]>();
  for (const subgraph of subgraphs) {
    const around = pathOf.get(subgraph.parent) ?? outside;
    pathOf.set(subgraph, around);
    if (!isCluster(subgraph)) continue;
    const path = [...around, titleAmong(around, titleOf(subgraph))];
    pathOf.set(subgraph, path);
    for (const id of subgraph.members) if ((paths.get(id) ?? outside) === around) paths.set(id, path);
  }
  return paths;
}
