import { range } from "../../graph/arrays.ts";
import { createGraph, degree, findEdge } from "../../graph/graph.ts";
import { sortedArcs, uniteLinks } from "./diagram.ts";
import { blankDrawing, pointAt, setPoint, type PreparedSnapshot } from "./snapshot.ts";

/**
 * One graph with the nodes and edges of all snapshots. Its nodes are the sequence's `order` ids. Each has its greatest
 * size, and the first pin, start and group that it is given.
 */
export function unionOf(inputs: readonly PreparedSnapshot[], order: number): PreparedSnapshot {
  const pairsOf = (listOf: (input: PreparedSnapshot) => Int32Array): Int32Array => {
    const pairs = new Int32Array(inputs.reduce((sum, input) => sum + listOf(input).length, 0));
    let length = 0;
    for (const input of inputs) for (const v of listOf(input)) pairs[length++] = input.nodes[v];
    return pairs;
  };
  const graph = createGraph(
    order,
    pairsOf((input) => input.graph.ends),
  );
  const weight = new Float64Array(graph.size);
  const union: { -readonly [K in keyof PreparedSnapshot]: PreparedSnapshot[K] } = {
    nodes: range(order),
    graph,
    weight,
  };
  for (const input of inputs.toReversed()) {
    const {
      nodes,
      graph: { ends, size },
    } = input;
    for (let e = 0; e < size; e++)
      weight[findEdge(graph, nodes[ends[2 * e]], nodes[ends[2 * e + 1]])] += input.weight?.[e] ?? 1;
    for (const [kind, width] of [
      ["radius", 1],
      ["boxes", 2],
    ] as const) {
      input[kind]?.forEach((value, i) => {
        const sizes = (union[kind] ??= new Float64Array(width * order));
        const at = width * nodes[Math.floor(i / width)] + (i % width);
        sizes[at] = Math.max(sizes[at], value);
      });
    }
    input.groupNames?.forEach(
      (name, v) => ((union.groupNames ??= new Array<string>(order).fill(""))[nodes[v]] = name),
    );
    input.groups?.forEach((key, v) => {
      (union.groups ??= new Array<string>(order).fill(""))[nodes[v]] = key;
      (union.outlines ??= [])[nodes[v]] = degree(graph, nodes[v]) === 0 ? input.outlines![v] : undefined;
    });
    for (const kind of ["pins", "anchors"] as const) {
      for (let v = 0; input[kind] && v < nodes.length; v++) {
        const point = pointAt(input[kind], v);
        if (point) setPoint((union[kind] ??= blankDrawing(order)), nodes[v], point);
      }
    }
  }
  if (inputs[0].arcs) {
    union.arcs = sortedArcs(
      pairsOf((input) => input.arcs!),
      order,
    );
    union.links = uniteLinks(inputs, order);
    union.titles = new Map(inputs.flatMap(({ titles }) => [...titles!]).sort((a, b) => a[1] - b[1]));
    // A snapshot too large for boxes makes all dots.
    if (inputs.some(({ boxes }) => !boxes)) union.boxes = undefined;
  }
  return union;
}
