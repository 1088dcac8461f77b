// From a graphology graph and its parameters to a plain snapshot and options, with every getter evaluated.
import type { AbstractGraph, EdgeMapper } from "graphology-types";
import { InputError, quote } from "../../graph/errors.ts";
import { getOwn, isPoint, isRecord, setOwn } from "../../graph/records.ts";
import type { Attributes, Snapshot } from "../../graph/types.ts";
import type { LayoutOptions } from "../../layout/options.ts";
import { boxAttribute, diagramAttributes, isDiagram } from "../diagram.ts";
import { groupAttribute, packedGroupBy } from "../groups.ts";
import type { LayoutParameters } from "./parameters.ts";

export function checkGraph(graph: unknown): asserts graph is AbstractGraph {
  if (!isRecord(graph) || typeof graph.updateEachNodeAttributes !== "function") {
    throw new InputError(`expected a graphology graph, not ${quote(graph)}`);
  }
}

/** A node is held only if it has a place to be held at. */
export function isFixed(attributes: Attributes): boolean {
  return Boolean(attributes.fixed) && isPoint(attributes);
}

/** The options that go with the snapshots of `readGraph`. */
export function toOptions({ settings = {}, ...parameters }: LayoutParameters): LayoutOptions {
  const weight = weightGetter(parameters) && (({ weight }: Attributes) => weight as number);
  return {
    ...settings,
    weight,
    groupBy: packedGroupBy(settings.groupBy),
    nodeSize: "size",
    nodeBox: settings.nodeBox && boxAttribute,
    start: settings.start ?? true,
  };
}

/** The positions of nodes that are not fixed are read only `withStart`. */
export function readGraph(
  graph: AbstractGraph,
  parameters: LayoutParameters,
  withStart: boolean,
  label = "1",
): Snapshot {
  const { settings = {} } = parameters;
  const { removeOverlaps, nodeSize = "size", flow } = settings;
  const all =
    isDiagram(settings) && Object.fromEntries(graph.mapNodes((key, attributes) => [key, attributes]));
  const nodeAttributes: Record<string, Attributes> = {};
  graph.forEachNode((key, attributes) => {
    const fixed = isFixed(attributes);
    const read: Attributes =
      fixed || (withStart && isPoint(attributes)) ? { x: attributes.x, y: attributes.y } : {};
    if (fixed) read.fixed = true;
    if (removeOverlaps && typeof nodeSize === "function") read.size = nodeSize(attributes, key);
    else if (removeOverlaps)
      read.size = typeof nodeSize === "number" ? nodeSize : attributes[(nodeSize as string) ?? "size"];
    if (all) Object.assign(read, diagramAttributes(key, all, settings));
    Object.assign(read, groupAttribute(attributes, settings.groupBy));
    if (Object.keys(read).length > 0) setOwn(nodeAttributes, key, read);
  });
  const getWeight = weightGetter(parameters);
  return {
    label,
    nodes: graph.nodes(),
    edges: graph.mapEdges((_key, _attributes, source, target) => [source, target]),
    directed: flow && graph.directedSize > 0 ? graph.mapEdges((key) => graph.isDirected(key)) : undefined,
    nodeAttributes,
    edgeAttributes: getWeight && graph.mapEdges((...edge) => ({ weight: getWeight(...edge) ?? 1 })),
  };
}

/** Weights that were not asked for are taken as graphology takes them: what cannot be one counts as 1. */
function weightGetter(parameters: LayoutParameters): EdgeMapper<unknown> | undefined {
  if (!("getEdgeWeight" in parameters)) {
    return (_key, { weight }) =>
      typeof weight === "number" && weight >= 0 && weight < Infinity ? weight : 1;
  }
  const { getEdgeWeight } = parameters;
  if (typeof getEdgeWeight === "string") return (_key, attributes) => getOwn(attributes, getEdgeWeight);
  return typeof getEdgeWeight === "function" ? getEdgeWeight : undefined;
}
