import cytoscape from "cytoscape";
import { MultiGraph } from "graphology";
import { expect, test } from "vitest";
import { layoutSequence } from "../../src/entries/index.ts";
import { toSnapshot, toSnapshots } from "../../src/graph/snapshot.ts";

test("d3 links may name their ends by id, by index or by object", () => {
  const nodes = [{ id: "a" }, { id: "b" }];
  for (const [source, target] of [["a", "b"], [0, 1], nodes]) {
    expect(toSnapshot({ nodes, links: [{ source, target }] }).edges).toEqual([["a", "b"]]);
  }
});

test("numbers that are all ids are not taken for indices", () => {
  const graph = { nodes: [{ id: 1 }, { id: 2 }, { id: 0 }], links: [{ source: 0, target: 1 }] };
  expect(toSnapshot(graph).edges).toEqual([["0", "1"]]);
});

test("a mixed graphology graph keeps its directions and attributes", () => {
  const graph = new MultiGraph();
  graph.addNode("a", { color: "red" });
  graph.addNode("b");
  graph.addDirectedEdge("a", "b", { weight: 2 });
  graph.addUndirectedEdge("a", "b");
  expect(toSnapshot(graph)).toMatchObject({
    nodes: ["a", "b"],
    directed: [true, false],
    nodeAttributes: { a: { color: "red" } },
    edgeAttributes: [{ weight: 2 }, {}],
  });
});

test("Cytoscape's JSON is drawn: whole, flat, or only its elements", () => {
  const cy = cytoscape({
    layout: { name: "preset" },
    elements: [
      { data: { id: "a", name: "Ann" }, position: { x: 5, y: 7 }, locked: true },
      { data: { id: "b" } },
      { data: { id: "lone" } },
      { data: { source: "a", target: "b", weight: 2 } },
    ],
  });
  for (const graph of [cy.json(), (cy as any).json(true), cy.json().elements]) {
    const [drawn] = layoutSequence([graph]).snapshots;
    expect(Object.keys(drawn.positions).sort()).toEqual(["a", "b", "lone"]);
    expect(drawn).toMatchObject({
      edges: [["a", "b"]],
      edgeAttributes: [{ weight: 2 }],
      nodeAttributes: { a: { label: "Ann" } },
      positions: { a: { x: 5, y: 7 } },
    });
  }
  expect(toSnapshot(cytoscape({}).json()).edges).toEqual([]);
  expect(() => toSnapshot({ elements: [{ data: { name: "x" } }] } as any)).toThrow("has no id");
});

test("a bad edge is named with its snapshot", () => {
  expect(() => toSnapshots([{ edges: [] }, { edges: [["a"]] }])).toThrow(
    'snapshot 2: edge 1 needs two node ids, but is ["a"]',
  );
});
