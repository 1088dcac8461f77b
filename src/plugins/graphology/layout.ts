// The layouts for graphology, in the shape of graphology-layout-forceatlas2.
import type { AbstractGraph, Attributes } from "graphology-types";
import { InputError, quote } from "../../graph/errors.ts";
import { checkGroupBy } from "../../graph/group-by.ts";
import { getOwn } from "../../graph/records.ts";
import type { Positions } from "../../graph/types.ts";
import { createOnlineLayout } from "../../layout/index.ts";
import { layoutSequence } from "../../pipeline/library.ts";
import { recall, remember } from "./memory.ts";
import { toParameters, type LayoutParameters } from "./parameters.ts";
import { checkGraph, readGraph, toOptions } from "./read.ts";
import { assignPoints, collectPoints } from "./write.ts";

export interface GraphLayout {
  /** Returns each node's position, and leaves the graph alone. */
  <N extends Attributes = Attributes, E extends Attributes = Attributes>(
    graph: AbstractGraph<N, E>,
    params?: LayoutParameters<N, E> | number,
  ): Positions;
  /** Writes `x` and `y`. Called again after the graph has changed, it moves only what the change calls for. */
  assign<N extends Attributes = Attributes, E extends Attributes = Attributes>(
    graph: AbstractGraph<N, E>,
    params?: LayoutParameters<N, E> | number,
  ): void;
  /** For calls written for ForceAtlas2. The defaults suit every size, so it returns no setting. */
  inferSettings(graph: AbstractGraph | number): Record<never, never>;
}

export interface SequenceLayout {
  /** Draws the graphs together as the snapshots of one changing graph, and returns the positions in each. */
  <N extends Attributes = Attributes, E extends Attributes = Attributes>(
    graphs: readonly AbstractGraph<N, E>[],
    params?: LayoutParameters<N, E>,
  ): Positions[];
  /** Writes `x` and `y` in each graph. */
  assign<N extends Attributes = Attributes, E extends Attributes = Attributes>(
    graphs: readonly AbstractGraph<N, E>[],
    params?: LayoutParameters<N, E>,
  ): void;
}

function checkGroups(graphs: AbstractGraph[], { settings }: LayoutParameters): void {
  if (graphs.some(({ order }) => order > 0))
    checkGroupBy(settings?.groupBy, () =>
      graphs.flatMap((graph) => graph.mapNodes((_, attributes) => attributes)),
    );
}

function drawGraph(graph: unknown, params: unknown, assign: boolean): Positions | undefined {
  checkGraph(graph);
  const parameters = toParameters(params);
  checkGroups([graph], parameters);
  const options = toOptions(parameters);
  const from = recall(graph, options);
  const online = createOnlineLayout({ ...options, from });
  const { positions } = online.add(readGraph(graph, parameters, !from));
  if (!assign) return collectPoints(graph, positions, parameters);
  assignPoints(graph, (key) => getOwn(positions, key), parameters);
  remember(graph, online.save(), options);
}

function drawSequence(graphs: unknown, params: unknown, assign: boolean): Positions[] | undefined {
  if (!Array.isArray(graphs)) throw new InputError(`expected a list of graphs, not ${quote(graphs)}`);
  const parameters = toParameters(params);
  const snapshots = Array.from(graphs, (graph, t) => {
    checkGraph(graph);
    // The start positions of separate graphs have nothing in common, and would tear the sequence apart.
    return readGraph(graph, parameters, t === 0, String(t + 1));
  });
  checkGroups(graphs, parameters);
  const drawn = layoutSequence(snapshots, toOptions(parameters)).snapshots;
  if (!assign) return drawn.map(({ positions }, t) => collectPoints(graphs[t], positions, parameters));
  drawn.forEach(({ positions }, t) => assignPoints(graphs[t], (key) => getOwn(positions, key), parameters));
}

export const assign: GraphLayout["assign"] = (graph, params) => void drawGraph(graph, params, true);

export const inferSettings: GraphLayout["inferSettings"] = () => ({});

export const layout: GraphLayout = /* @__PURE__ */ Object.assign(
  (graph: unknown, params?: unknown) => drawGraph(graph, params, false)!,
  { assign, inferSettings },
);

export const sequenceLayout: SequenceLayout = /* @__PURE__ */ Object.assign(
  (graphs: unknown, params?: unknown) => drawSequence(graphs, params, false)!,
  { assign: (graphs: unknown, params?: unknown) => void drawSequence(graphs, params, true) },
);
