import { DirectedGraph, MultiGraph, UndirectedGraph } from "graphology";
import { describe, expect, test, vi } from "vitest";
import { createOnlineLayout, InputError } from "../../src/entries/index.ts";
import layout, { sequenceLayout } from "../../src/entries/graphology.ts";
import { areSeparable } from "../layout/drawings.ts";
import { against, ARCS, distance, meshGraph, movement, positionsOf, TWO_TEAMS, unfolding } from "./graphs.ts";

function ring(attribute = "weight") {
  const graph = new UndirectedGraph();
  for (let v = 0; v < 8; v++) graph.mergeEdge(v, (v + 1) % 8, { [attribute]: v === 0 ? 20 : 1 });
  return graph;
}
const heavyToLight = (at) => distance(at[0], at[1]) / distance(at[4], at[5]);

describe("one graph", () => {
  test("it returns positions without being given any, and leaves the graph alone", () => {
    const graph = meshGraph(10);
    const before = JSON.stringify(graph);
    const positions = layout(graph);
    expect(JSON.stringify(graph)).toBe(before);
    expect(Object.keys(positions).sort()).toEqual(graph.nodes().sort());
    expect(unfolding(10, positions)).toBeGreaterThan(0.8);
  });

  test("assign writes the same positions in one event, and keeps other attributes", () => {
    const graph = meshGraph(5);
    graph.setNodeAttribute("3", "color", "red");
    const positions = layout(graph);
    const listener = vi.fn();
    graph.on("eachNodeAttributesUpdated", listener).on("nodeAttributesUpdated", listener);
    expect(layout.assign(graph)).toBeUndefined();
    expect(positionsOf(graph)).toEqual(positions);
    expect(graph.getNodeAttribute("3", "color")).toBe("red");
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test("calls written for ForceAtlas2 work", () => {
    const graph = meshGraph(4);
    expect(layout(graph, 50)).toEqual(layout(graph));
    expect(layout(graph, { iterations: 50, settings: layout.inferSettings(graph) })).toEqual(layout(graph));
  });

  test.each([
    ["a circle", (v) => ({ x: Math.cos(v / 16), y: Math.sin(v / 16) })],
    ["noise", (v) => ({ x: (v * 0.618) % 1, y: (v * v * 0.414) % 1 })],
    ["one point", () => ({ x: 0, y: 0 })],
  ])("a mesh that starts on %s unfolds", (_name, place) => {
    const graph = meshGraph(10);
    graph.updateEachNodeAttributes((key) => place(Number(key)));
    expect(unfolding(10, layout(graph))).toBeGreaterThan(0.8);
  });

  test("assigning again after a change keeps the picture, and a dragged node where it was left", () => {
    const graph = new UndirectedGraph();
    for (let v = 1; v < 200; v++) graph.mergeEdge(v, Math.floor(v / 3));
    layout.assign(graph);
    graph.updateNodeAttribute("199", "x", (x) => x + 7);
    const before = positionsOf(graph);
    layout.assign(graph);
    expect(positionsOf(graph)).toEqual(before);

    graph.mergeEdge("50", "new");
    graph.dropNode("120");
    const predicted = layout(graph);
    layout.assign(graph);
    expect(positionsOf(graph)).toEqual(predicted);
    expect(movement(before, predicted)).toBeLessThan(3);
    expect(distance(predicted.new, predicted[50])).toBeLessThan(90);
  });

  test("it draws anew when asked to, when the look changes, or when something else has moved the nodes", () => {
    const graph = meshGraph(6);
    const fresh = layout(graph);
    layout.assign(graph, { settings: { seed: 5 } });
    expect(layout(graph, { settings: { start: false } })).toEqual(fresh);
    const long = layout(graph, { settings: { seed: 5, edgeLength: 300 } });
    expect(distance(long[14], long[15])).toBeGreaterThan(200);
    graph.updateEachNodeAttributes(() => ({ x: 1, y: 1 }));
    expect(unfolding(6, layout(graph, { settings: { seed: 5 } }))).toBeGreaterThan(0.8);
  });

  test("fixed nodes stay exactly where they are, with the rest around them", () => {
    const graph = meshGraph(6);
    const pins = { 0: { x: 1000.123456789, y: 1 / 3 }, 35: { x: 1150, y: 150.1 } };
    graph.mergeNodeAttributes("0", { ...pins[0], fixed: true });
    graph.mergeNodeAttributes("35", { ...pins[35], fixed: 1 });
    graph.mergeNodeAttributes("9", { fixed: true });
    expect(layout(graph)).toMatchObject(pins);
    layout.assign(graph, { settings: { removeOverlaps: true } });
    expect(positionsOf(graph)).toMatchObject(pins);
    for (const point of Object.values(positionsOf(graph))) expect(distance(point, pins[0])).toBeLessThan(400);
  });

  test('weights come from "weight", another attribute, a function, or nowhere', () => {
    const weighted = layout(ring());
    expect(heavyToLight(weighted)).toBeLessThan(0.75);
    expect(layout(ring("cost"), { getEdgeWeight: "cost" })).toEqual(weighted);
    const graph = ring("cost");
    const getEdgeWeight = vi.fn((_key, { cost }) => cost);
    expect(layout(graph, { getEdgeWeight })).toEqual(weighted);
    expect(getEdgeWeight).toHaveBeenCalledWith(graph.edge(0, 1), { cost: 20 }, "0", "1", {}, {}, true);
    expect(heavyToLight(layout(ring(), { getEdgeWeight: null }))).toBeGreaterThan(0.85);
  });

  test("a weight that is no number counts as 1, unless weights were asked for", () => {
    const graph = ring();
    graph.setEdgeAttribute(0, 1, "weight", "heavy");
    expect(heavyToLight(layout(graph))).toBeGreaterThan(0.85);
    expect(() => layout(graph, { getEdgeWeight: "weight" })).toThrow(/edge from "0" to "1" is "heavy"/);
  });

  test("direction, loops and parallel edges of a mixed multigraph do not disturb it", () => {
    const [plain, directed, mixed] = [meshGraph(5), new DirectedGraph(), new MultiGraph()];
    plain.forEachEdge((_key, _attributes, source, target) => {
      directed.mergeEdge(target, source);
      mixed.mergeDirectedEdge(source, target);
      mixed.addUndirectedEdge(source, target);
    });
    mixed.addEdge("3", "3");
    const expected = layout(plain, { getEdgeWeight: null });
    expect(layout(directed, { getEdgeWeight: null })).toEqual(expected);
    expect(layout(mixed, { getEdgeWeight: null })).toEqual(expected);
    expect(unfolding(5, layout(mixed))).toBeGreaterThan(0.8);
  });

  test("node sizes come from an attribute or a function", () => {
    const graph = meshGraph(4);
    graph.updateEachNodeAttributes(() => ({ radius: 40 }));
    const at = layout(graph, { settings: { removeOverlaps: true, nodeSize: "radius" } });
    for (const u in at) for (const v in at) if (u < v) expect(distance(at[u], at[v])).toBeGreaterThan(79.9);
    expect(layout(graph, { settings: { removeOverlaps: true, nodeSize: ({ radius }) => radius } })).toEqual(
      at,
    );
  });

  test("outputReducer has the last word", () => {
    const graph = meshGraph(3);
    const { x, y } = layout(graph)[4];
    const outputReducer = (key, attributes) => ({ ...attributes, x: attributes.x + 5, key });
    expect(layout(graph, { outputReducer })[4]).toEqual({ x: x + 5, y });
    layout.assign(graph, { outputReducer });
    expect(graph.getNodeAttributes("4")).toEqual({ x: x + 5, y, key: "4" });
  });

  test("an empty graph, and keys such as __proto__, are drawn", () => {
    const graph = new UndirectedGraph();
    layout.assign(graph);
    expect(layout(graph)).toEqual({});
    for (const key of ["__proto__", "constructor", ""]) graph.addNode(key);
    expect(Object.keys(layout(graph))).toEqual(["__proto__", "constructor", ""]);
    layout.assign(graph);
    expect(graph.everyNode((_key, { x, y }) => Number.isFinite(x + y))).toBe(true);
  });

  test.each([
    [{ edges: [] }, undefined, /expected a graphology graph/],
    [ring(), { settings: { gravity: 1 } }, /no option "gravity"/],
    [ring(), { stability: 1 }, /no parameter "stability"/],
    [ring(), { settings: { weight: "w" } }, /pass getEdgeWeight/],
    [ring(), { getEdgeWeight: 3 }, /getEdgeWeight must be/],
    [ring(), { getEdgeWeight: () => -1 }, /edge from "0" to "1" is -1/],
  ])("bad input is named (%#)", (graph: any, params: any, message) => {
    expect(() => layout.assign(graph, params)).toThrow(message);
    expect(() => layout(graph, params)).toThrow(InputError);
  });

  test.each([-3, Infinity])("a weight of %d counts as 1, unless weights were asked for", (weight) => {
    const graph = ring();
    graph.setEdgeAttribute("4", "5", "weight", weight);
    expect(layout(graph)).toEqual(layout(ring()));
    expect(() => layout(graph, { getEdgeWeight: "weight" })).toThrow(InputError);
  });
});

describe("a sequence", () => {
  const sequence = () => {
    const graphs = [meshGraph(8), meshGraph(8), meshGraph(8)];
    graphs[1].dropEdge("10", "11");
    graphs[2].mergeEdge("0", "new");
    return graphs;
  };

  test("each graph gets its own positions, and little moves", () => {
    const graphs = sequence();
    const drawn = sequenceLayout(graphs);
    expect(graphs[0].getNodeAttributes("0")).toEqual({});
    expect(drawn.map((positions) => "new" in positions)).toEqual([false, false, true]);
    expect(movement(drawn[0], drawn[2])).toBeLessThan(5);
    sequenceLayout.assign(graphs);
    expect(graphs.map(positionsOf)).toEqual(drawn);
  });

  test("a node is fixed in the graphs that say so", () => {
    const graphs = sequence();
    graphs[1].mergeNodeAttributes("5", { x: 0.1, y: 700, fixed: true });
    expect(sequenceLayout(graphs)[1][5]).toEqual({ x: 0.1, y: 700 });
  });

  test("an error names the snapshot, and no graph is changed", () => {
    const graphs = sequence();
    graphs[2].setEdgeAttribute("0", "1", "weight", -2);
    expect(() => sequenceLayout.assign(graphs, { getEdgeWeight: "weight" })).toThrow(/snapshot "3"/);
    expect(graphs[0].getNodeAttributes("0")).toEqual({});
    expect(() => sequenceLayout(graphs[0] as any)).toThrow(/list of graphs/);
  });
});

describe("diagrams", () => {
  function diagram() {
    const graph = new MultiGraph();
    for (const [source, target] of ARCS) graph.mergeDirectedEdge(source, target);
    return graph;
  }

  test("flow is followed by directed edges, also after a drawing without it", () => {
    const graph = diagram();
    graph.addUndirectedEdge("23", "0");
    layout.assign(graph);
    layout.assign(graph, { settings: { flow: "up" } });
    expect(against("up", positionsOf(graph))).toEqual([]);
    expect(against("left", sequenceLayout([graph, graph], { settings: { flow: "left" } })[1])).toEqual([]);
  });

  test.each([
    { flow: "down" },
    { groups: true, nodeBox: ({ wide }) => ({ width: wide ? 90 : 20, height: 20 }) },
  ])("labels, groups and boxes count as they do in layoutSequence (%#)", (settings: any) => {
    const graph = diagram();
    graph.mergeNodeAttributes("3", { label: "a long name for a node", wide: true });
    for (const key of ["4", "9", "17"]) graph.setNodeAttribute(key, "group", "g");
    const drawn = layout(graph, { settings, getEdgeWeight: null });
    expect(drawn).toEqual(createOnlineLayout(settings).add(graph).positions);
    expect(drawn).not.toEqual(layout(diagram(), { settings, getEdgeWeight: null }));
  });
});

test("groupBy draws the members of a team together, and an unknown attribute is an error", () => {
  const graph = new UndirectedGraph();
  for (let i = 0; i < 30; i++) graph.addNode(i, { group: i % 2 });
  for (const [u, v] of TWO_TEAMS) graph.addEdge(u, v);
  const positions = layout(graph, { settings: { groupBy: "group" } });
  const [even, odd] = [0, 1].map((team) =>
    graph.filterNodes((_, { group }) => group === team).map((key) => positions[key]),
  );
  expect(areSeparable(even, odd)).toBe(true);
  expect(() => layout(graph, { settings: { groupBy: "team" } })).toThrow('the only attribute is "group"');
});
