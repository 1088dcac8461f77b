// Turns every accepted form of graph into a checked, plain snapshot.
import { fromCytoscape, isCytoscape } from "./cytoscape.ts";
import { InputError, quote } from "./errors.ts";
import { isRecord, setOwn } from "./records.ts";
import { toTimes } from "./times.ts";
import type { Attributes, GraphInput, GraphologyGraph, SequenceInput, Snapshot } from "./types.ts";

const isId = (value: unknown): value is string | number =>
  typeof value === "string" || (typeof value === "number" && Number.isFinite(value));

const isEmpty = (record: object): boolean => Object.keys(record).length === 0;

/** Checks a sequence and puts it in plain form. Snapshots with no label are numbered from 1. */
export function toSnapshots(sequence: SequenceInput): Snapshot[] {
  const graphs: unknown = isRecord(sequence) ? sequence.snapshots : sequence;
  if (!Array.isArray(graphs)) {
    throw new InputError(`expected a list of graphs or {snapshots: [...]}, not ${quote(sequence)}`);
  }
  if (graphs.length === 0) throw new InputError("the sequence has no snapshots");
  return Array.from(graphs, (graph: GraphInput, t) => {
    try {
      return toSnapshot(graph, String(t + 1));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`snapshot ${t + 1}: ${error.message}`) : error;
    }
  });
}

/** Checks a graph and puts it in plain form. The result may share arrays and attributes with it. */
export function toSnapshot(graph: GraphInput, defaultLabel = "1"): Snapshot {
  const value: unknown = graph;
  if (!isRecord(value)) throw new InputError(`expected a graph, not ${quote(value)}`);
  if (typeof value.forEachEdge === "function") return fromGraphology(graph as GraphologyGraph, defaultLabel);
  const given = isCytoscape(value) ? fromCytoscape(value) : value;
  const links = given.edges ?? given.links;
  if (!Array.isArray(links)) throw new InputError("a graph needs a list of edges or links");
  const items = given.nodes ?? (isRecord(given.positions) ? Object.keys(given.positions) : []);
  if (!Array.isArray(items)) throw new InputError(`nodes must be a list, not ${quote(items)}`);

  const snapshot: Snapshot = { label: isId(given.label) ? String(given.label) : defaultLabel, edges: [] };
  readNodes(snapshot, items, given.nodeAttributes);
  readEdges(snapshot, links, items, given.edgeAttributes);
  const { directed } = given;
  if (Array.isArray(directed) && directed.length !== links.length) {
    throw new InputError(`directed has ${directed.length} flags for ${links.length} edges`);
  }
  if (Array.isArray(directed)) snapshot.directed = directed.map(Boolean);
  else if (directed === true) snapshot.directed = true;
  // Other tools' graphs may have a field of that name, but hardly with a number as its start.
  if (isRecord(given.times) && typeof given.times.start === "number") snapshot.times = toTimes(given.times);
  return snapshot;
}

/** Every node of a snapshot, once: those listed, then the other ends of edges. */
export function nodeIds({ nodes, edges }: Pick<Snapshot, "nodes" | "edges">): string[] {
  const ids = new Set(nodes);
  for (const edge of edges) ids.add(edge[0]).add(edge[1]);
  return [...ids];
}

function fromGraphology(graph: GraphologyGraph, defaultLabel: string): Snapshot {
  const nodes: string[] = [];
  const nodeAttributes: Record<string, Attributes> = {};
  graph.forEachNode((key, attributes) => {
    nodes.push(key);
    if (!isEmpty(attributes)) setOwn(nodeAttributes, key, { ...attributes });
  });
  const edges: [string, string][] = [];
  const edgeAttributes: Attributes[] = [];
  const directed: boolean[] = [];
  graph.forEachEdge((_key, attributes, source, target, _source, _target, undirected) => {
    edges.push([source, target]);
    edgeAttributes.push({ ...attributes });
    directed.push(!undirected);
  });
  const { label, name } = graph.getAttributes() as Attributes;
  const snapshot: Snapshot = { label: String([label, name].find(isId) ?? defaultLabel), nodes, edges };
  if (directed.includes(true)) snapshot.directed = directed.includes(false) ? directed : true;
  if (!isEmpty(nodeAttributes)) snapshot.nodeAttributes = nodeAttributes;
  if (!edgeAttributes.every(isEmpty)) snapshot.edgeAttributes = edgeAttributes;
  return snapshot;
}

/** A node object is known by its `id`; failing that by its `name`, if all differ, or else by its index. */
function readNodes(snapshot: Snapshot, items: unknown[], known: unknown): void {
  if (known !== undefined && !(isRecord(known) && Object.values(known).every(isRecord))) {
    throw new InputError(`nodeAttributes must map ids to objects, not ${quote(known)}`);
  }
  const nodeAttributes = { ...(known as Record<string, Attributes> | undefined) };
  const named =
    items.every((item) => isRecord(item) && isId(item.name)) &&
    new Set(items.map((item) => String((item as Attributes).name))).size === items.length;
  const nodes = Array.from(items, (item, i) => {
    if (isId(item)) return String(item);
    if (!isRecord(item)) throw new InputError(`node ${i + 1} is ${quote(item)}, not an id or an object`);
    const { id = named ? item.name : i, ...attributes } = item;
    if (!isId(id)) throw new InputError(`the id of node ${i + 1} is ${quote(id)}, not text or a number`);
    if (!isEmpty(attributes)) setOwn(nodeAttributes, String(id), attributes);
    return String(id);
  });
  if (nodes.length > 0) snapshot.nodes = nodes;
  if (!isEmpty(nodeAttributes)) snapshot.nodeAttributes = nodeAttributes;
}

function readEdges(snapshot: Snapshot, links: unknown[], items: unknown[], known: unknown): void {
  if (
    known !== undefined &&
    !(Array.isArray(known) && known.length === links.length && known.every(isRecord))
  ) {
    throw new InputError(`edgeAttributes must have one object for each of the ${links.length} edges`);
  }
  let attributes = known?.slice() as Attributes[] | undefined;
  let endOf: ((end: unknown) => unknown) | undefined;
  const edges = new Array<[string, string]>(links.length);
  for (let e = 0; e < links.length; e++) {
    const link = links[e];
    if (
      Array.isArray(link) &&
      link.length === 2 &&
      typeof link[0] === "string" &&
      typeof link[1] === "string"
    ) {
      edges[e] = link as [string, string];
      continue;
    }
    let ends: unknown[] = [];
    let extra: unknown;
    if (Array.isArray(link)) {
      ends = link;
      extra = link.length < 3 || isRecord(link[2]) ? link[2] : { weight: link[2] };
    } else if (isRecord(link)) {
      const { source, target, ...rest } = link;
      endOf ??= linkResolver(links, items, snapshot.nodes ?? []);
      ends = [endOf(source), endOf(target)];
      extra = rest;
    }
    if (!isId(ends[0]) || !isId(ends[1])) {
      throw new InputError(`edge ${e + 1} needs two node ids, but is ${quote(link)}`);
    }
    edges[e] = [String(ends[0]), String(ends[1])];
    if (isRecord(extra) && !isEmpty(extra)) {
      attributes ??= Array.from(links, () => ({}));
      attributes[e] = { ...attributes[e], ...extra };
    }
  }
  snapshot.edges = edges;
  if (attributes) snapshot.edgeAttributes = attributes;
}

/** Finds the id at the end of a d3 link. Numbers are indices if they all can be, and cannot all be ids. */
function linkResolver(links: unknown[], items: unknown[], ids: string[]): (end: unknown) => unknown {
  const idOfObject = new Map(items.map((item, i) => [item, ids[i]]));
  const known = new Set(ids);
  const plain = links.flatMap((link) => (isRecord(link) ? [link.source, link.target].filter(isId) : []));
  const byIndex =
    plain.every((end) => typeof end === "number" && ids[end] !== undefined) &&
    !plain.every((end) => known.has(String(end)));
  return (end) => {
    if (isRecord(end)) return idOfObject.get(end) ?? end.id;
    return byIndex && typeof end === "number" ? ids[end] : end;
  };
}
