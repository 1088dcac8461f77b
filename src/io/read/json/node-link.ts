import { isRecord } from "../../../graph/records.ts";
import { toSnapshot } from "../../../graph/snapshot.ts";
import type { Attributes, GraphInput } from "../../../graph/types.ts";
import { conform } from "../../attributes.ts";
import type { Draft, Note } from "../../reader.ts";
import { findEnds } from "../table/names.ts";
import { firstOf, labelOf, recordOf, records } from "./values.ts";

/** In place of a field: links hold places in the list of nodes, written as text. */
const INDEX = "";

/** d3's and NetworkX's forms, which `toSnapshot` reads once a few habits are evened out. */
export function fromNodeLink(graph: Attributes, note: Note): Draft {
  // NetworkX writes a tuple that names a node as a list.
  const flat = (id: unknown): unknown => (Array.isArray(id) ? JSON.stringify(id) : id);
  let nodes = graph.nodes ?? graph.items ?? graph.vertices ?? graph.objects;
  if (isRecord(nodes)) nodes = Object.entries(nodes).map(([id, node]) => ({ id, ...recordOf(node) }));
  let links = graph.edges ?? graph.links ?? adjacencyLinks(graph);
  if (Array.isArray(links)) {
    const fields = Object.keys(firstOf(links));
    const [tail, head] = findEnds(fields)?.map((column) => fields[column]) ?? ["from", "to"];
    links = links.map((link: unknown) => {
      if (!isRecord(link)) return link;
      if ("source" in link) return { ...link, source: flat(link.source), target: flat(link.target) };
      const { [tail]: from, [head]: to, ...rest } = link;
      return from === undefined ? link : { ...rest, source: from, target: to };
    });
  }
  if (Array.isArray(nodes)) {
    const key = idKey(nodes, firstOf(links).source);
    const keyed = (node: unknown, i: number): unknown =>
      isRecord(node) && (key === INDEX || key in node)
        ? { ...node, id: key === INDEX ? i : flat(node[key]) }
        : node;
    nodes = nodes.map(keyed);
    if (typeof firstOf(links).source === "number" && isPermutation(nodes as unknown[])) {
      note("the links' numbers could be ids or places in the list of nodes, and were read as ids.");
    }
  }
  const snapshot = toSnapshot({ ...graph, nodes, edges: links } as GraphInput);
  for (const attributes of [
    ...Object.values(snapshot.nodeAttributes ?? {}),
    ...(snapshot.edgeAttributes ?? []),
  ])
    conform(attributes);
  return { ...snapshot, label: graph.label === "" ? "" : labelOf(graph.label) };
}

/** The field by which links name nodes: `id`, unless they use another, as d3's `forceLink().id()` allows. */
function idKey(nodes: unknown[], end: unknown): string {
  if (typeof end !== "string") return "id";
  const identifies = (key: string): boolean => {
    const values = new Set(nodes.map((node) => String(recordOf(node)[key])));
    return values.has(end) && (key === "id" || values.size === nodes.length);
  };
  const first = firstOf(nodes);
  return (
    ["id", "name", ...Object.keys(first)].find(identifies) ??
    (/^\d+$/.test(end) && !("id" in first) ? INDEX : "id")
  );
}

/** Whether the ids are the numbers from 0 on, but out of order. */
function isPermutation(nodes: unknown[]): boolean {
  const ids = nodes.map((node) => recordOf(node).id);
  return ids.every((id) => typeof id === "number" && id in ids) && ids.some((id, i) => id !== i);
}

/** NetworkX's `adjacency_data` lists an undirected edge at both its ends. */
function adjacencyLinks({ nodes, adjacency, directed }: Attributes): Attributes[] | undefined {
  if (!Array.isArray(adjacency)) return undefined;
  const ids = records(nodes, "nodes").map(({ id }) => id);
  const done = new Set<string>();
  return adjacency.flatMap((neighbours, i) => {
    const links = records(neighbours, "adjacency").filter(
      ({ id }) => directed === true || !done.has(JSON.stringify(id)),
    );
    done.add(JSON.stringify(ids[i]));
    return links.map(({ id, ...attributes }) => ({ ...attributes, source: ids[i], target: id }));
  });
}
