// The JSON of other tools: graphology, Cytoscape, d3 and NetworkX.
import { fromCytoscape, isCytoscape } from "../../../graph/cytoscape.ts";
import { InputError, quote } from "../../../graph/errors.ts";
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { DraftBuilder } from "../../draft.ts";
import type { Draft, Note } from "../../reader.ts";
import { fromNodeLink } from "./node-link.ts";
import { firstOf, labelOf, recordOf, records } from "./values.ts";

interface Dialect {
  name: string;
  fits: (graph: Attributes) => boolean;
  read: (graph: Attributes, note: Note) => Draft;
}

/** In a map of dependencies, one may be called `edges`. */
const isNameLists = (graph: Attributes): boolean =>
  Object.keys(graph).length > 2 &&
  Object.values(graph).every((list) => Array.isArray(list) && list.every((item) => typeof item === "string"));

const DIALECTS: Dialect[] = [
  {
    name: "Cytoscape JSON",
    fits: isCytoscape,
    read(graph, note) {
      const plain = fromCytoscape(graph);
      return fromNodeLink({ ...plain, label: labelOf(plain.label) }, note);
    },
  },
  {
    name: "graphology's JSON",
    fits: (graph) =>
      (isRecord(graph.options) && "type" in graph.options && !("id" in firstOf(graph.nodes))) ||
      ("key" in firstOf(graph.nodes) && !("id" in firstOf(graph.nodes)) && !("links" in graph)),
    read: fromGraphology,
  },
  {
    name: "node-link JSON",
    fits: (graph) =>
      ["edges", "links"].some((key) => key in graph && !isNameLists(graph)) ||
      ("adjacency" in graph && "nodes" in graph),
    read: fromNodeLink,
  },
];

export const dialectOf = (graph: unknown): Dialect | undefined =>
  DIALECTS.find(({ fits }) => fits(recordOf(graph)));

function idOf(value: unknown, what: string, item: unknown): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  throw new InputError(`${quote(item)} has no ${what}`);
}

function fromGraphology(graph: Attributes): Draft {
  const builder = new DraftBuilder();
  const { label, name } = recordOf(graph.attributes);
  builder.label = labelOf(label) ?? labelOf(name);
  for (const node of records(graph.nodes, "nodes"))
    builder.addNode(idOf(node.key, "key", node), recordOf(node.attributes));
  for (const edge of records(graph.edges, "edges")) {
    const directed = recordOf(graph.options).type !== "undirected" && edge.undirected !== true;
    builder.addEdge(
      idOf(edge.source, "source", edge),
      idOf(edge.target, "target", edge),
      directed,
      recordOf(edge.attributes),
    );
  }
  return builder.finish();
}
