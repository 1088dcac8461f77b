// Cytoscape's JSON: `cy.json()`, or its `elements`, in groups or in one list.
import { InputError, quote } from "./errors.ts";
import { isPoint, isRecord } from "./records.ts";
import type { Attributes } from "./types.ts";

const isElement = (item: unknown): boolean =>
  isRecord(item) && isRecord(item.data) && !("id" in item || "source" in item);

export function isCytoscape(graph: Attributes): boolean {
  const links = graph.edges ?? graph.links;
  if (links === undefined && "elements" in graph) return true;
  return Array.isArray(links) && links.length > 0
    ? isElement(links[0])
    : Array.isArray(graph.nodes) && isElement(graph.nodes[0]) && "id" in graph.nodes[0].data;
}

/** The same graph in d3's form. A position becomes `x` and `y`, and `locked` becomes `fixed`. */
export function fromCytoscape(graph: Attributes): Attributes & { nodes: Attributes[]; edges: Attributes[] } {
  const given = graph.elements ?? graph;
  const lists = isRecord(given) ? { nodes: given.nodes, edges: given.edges } : { elements: given };
  const [nodes, edges]: Attributes[][] = [[], []];
  for (const [name, list = []] of Object.entries(lists)) {
    if (!Array.isArray(list) || !list.every(isRecord)) {
      throw new InputError(`${name} must be a list of objects, not ${quote(list)}`);
    }
    for (const element of list) {
      const { position, locked, group } = element;
      const { id, ...data } = isRecord(element.data) ? element.data : ({} as Attributes);
      const kind = name === "elements" ? group : name;
      if (kind === "edges" || (kind !== "nodes" && "source" in data && "target" in data)) {
        edges.push(data);
        continue;
      }
      if (id === undefined) throw new InputError(`${quote(element)} has no id`);
      if (isPoint(position))
        Object.assign(data, { x: position.x, y: position.y }, locked === true && { fixed: true });
      if (typeof data.name === "string") data.label ??= data.name;
      nodes.push({ id, ...data });
    }
  }
  return {
    label: isRecord(graph.data) ? graph.data.name : undefined,
    directed: graph.directed,
    nodes,
    edges,
  };
}
