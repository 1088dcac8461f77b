import { describe, expect, test } from "vitest";
import { openCycles } from "../../src/generate/instances/max-cut.ts";
import { pathThrough } from "../../src/generate/instances/pair.ts";
import { isPlanar } from "../../src/generate/instances/planarity.ts";
import { findComponents } from "../../src/graph/components.ts";
import { degree } from "../../src/graph/graph.ts";
import { indexSequence } from "../../src/graph/sequence.ts";
import { maxCutInstance, randomInstance, simMatch, trapInstance } from "../../src/entries/matching.ts";
import { intersect, matchingsOf, type Edges } from "../matching/brute.ts";

const indexed = (graph: { edges: Edges }) => indexSequence([graph]).snapshots[0].graph;
const componentCount = (graph: { edges: Edges }) => findComponents(indexed(graph)).starts.length - 1;

describe.each([false, true])("randomInstance, with planar %s", (planar) => {
  const make = (change: any, seed = 1) => {
    const [first, second] = randomInstance({ planar, nodes: 40, edges: 90, k: 20, change, seed });
    expect([first.nodes.length, indexed(first).size, first.edges.length]).toEqual([40, 90, 90]);
    expect(isPlanar(indexed(first))).toBe(planar);
    const kept = intersect([first.edges, second.edges]).length;
    return { second, deleted: 90 - kept, added: indexed(second).size - kept };
  };

  test("deletes, adds, or does both", () => {
    expect(make("delete")).toMatchObject({ deleted: 20, added: 0 });
    expect(make("add")).toMatchObject({ deleted: 0, added: 20 });
    const { added, deleted } = make("add-delete");
    expect(added).toBe(deleted);
    expect(added).toBeGreaterThan(10);
  });

  test("toggles k pairs, and keeps a planar graph planar", () => {
    for (let seed = 0; seed < 10; seed++) {
      const { second, added, deleted } = make("distance", seed);
      expect([20, 18, 16, 14]).toContain(added + deleted);
      expect(added).toBeGreaterThan(0);
      expect(isPlanar(indexed(second))).toBe(planar);
    }
  });

  test("draws an independent graph of the same kind", () => {
    const { second, added, deleted } = make("independent");
    expect(added).toBe(deleted);
    expect(added).toBeGreaterThan(70);
    expect(isPlanar(indexed(second))).toBe(planar);
  });

  test("follows its seed, and has defaults for any number of nodes", () => {
    expect(make("add", 2)).toEqual(make("add", 2));
    expect(make("add", 2)).not.toEqual(make("add", 3));
    const sizes = [1, 2, 3, 4, 5].map((nodes) => randomInstance({ planar, nodes })[1].edges.length);
    expect(sizes).toEqual([0, 1, 3, 6, planar ? 9 : 10]);
  });
});

test.each([
  [{ nodes: 5, edges: 11 }, "edges must be a whole number from 0 to 10, not 11"],
  [{ nodes: 10, edges: 25, planar: true }, "from 0 to 24"],
  [{ nodes: 5, edges: 8, change: "add", k: 3 }, "k must be a whole number from 0 to 2"],
  [{ edges: 8, change: "delete", k: 9 }, "from 0 to 8"],
  [{ nodes: 1, change: "distance", k: 1 }, "from 0 to 0"],
  [{ nodes: 1e9 }, "nodes must be"],
] as const)("the impossible request %j is refused", (options, message) => {
  expect(() => randomInstance(options)).toThrow(message);
});

describe("maxCutInstance", () => {
  function maximumCut({ nodes, edges }: { nodes: string[]; edges: Edges }) {
    const cut = (sides: number) => edges.filter(([u, v]) => ((sides >> +u) ^ (sides >> +v)) & 1).length;
    return Math.max(...Array.from({ length: 2 ** nodes.length }, (_, sides) => cut(sides)));
  }

  test.each([
    ["cycles", 1],
    ["connected", 1],
    ["paths", 8],
    ["tree", 8],
  ] as const)("the optimum for %s is the maximum cut plus %i m", async (form, factor) => {
    for (const [nodes, edges] of [
      [2, 1],
      [3, 3],
      [4, 6],
      [5, 4],
      [5, 7],
    ]) {
      const [graph] = randomInstance({ nodes, edges });
      const method = factor === 1 ? "enumerate" : "ilp";
      const { shared, upperBound } = await simMatch(...maxCutInstance(graph, { form }), { method, steps: 0 });
      expect([shared, upperBound]).toEqual([maximumCut(graph) + factor * edges, shared]);
    }
  });

  test("each form has the shape that its name says", () => {
    const [graph] = randomInstance({ nodes: 7, edges: 12 });
    const shapes = (form: any) =>
      maxCutInstance(graph, { form }).map((side) => {
        const g = indexed(side);
        const degrees = new Set(Array.from({ length: g.order }, (_, u) => degree(g, u)));
        const components = componentCount(side);
        return { degrees: [...degrees].sort(), components, cycles: g.size - g.order + components };
      });
    const both = (shape: object) => [shape, shape];
    expect(shapes("cycles")).toMatchObject(both({ degrees: [2] }));
    expect(shapes("connected")).toMatchObject(both({ components: 1 }));
    expect(shapes("paths")).toMatchObject(both({ degrees: [1, 2], cycles: 0 }));
    expect(shapes("tree")).toMatchObject(both({ components: 1, cycles: 0 }));
  });

  test("the paths lose an edge if the cycles are cut open between two common edges, as the thesis allows", async () => {
    // The path a - b - c, whose maximum cut is 2. Each cycle is cut at its first node.
    const cycles = (...lists: string[]) => lists.map((list) => list.split(" "));
    const nodeCycles = cycles("a0 a1 a2 a3", "b0 b1 b2 b3 b4 b5 b6 b7", "c0 c1 c2 c3");
    const solve = (hexagons: string[][]) => {
      const [first, second] = openCycles([nodeCycles, hexagons]).map((paths) => ({
        edges: paths.flatMap(pathThrough),
      }));
      return simMatch(first, second, { method: "ilp" });
    };
    expect(await solve(cycles("a1 a2 a3 b1 b2 b3", "c3 c2 c1 b7 b6 b5"))).toMatchObject({
      shared: 2 + 8 * 2,
    });
    expect(await solve(cycles("b2 b3 a1 a2 a3 b1", "b6 b5 c3 c2 c1 b7"))).toMatchObject({
      upperBound: 1 + 8 * 2,
    });
  });
});

describe("trapInstance", () => {
  test("leaves the heuristic no way to break ties that finds a common edge", () => {
    const graphs = trapInstance();
    for (const [own, other] of [graphs, graphs.toReversed()]) {
      const present = (matching: Edges) => intersect([matching, other.edges]).length;
      const matchings = matchingsOf(own.edges, true);
      const openings = matchings.filter((m) => present(m) === Math.max(...matchings.map(present)));
      expect(openings.length).toBe(1);
      expect(intersect([openings[0], matchingsOf(other.edges, true).flat()])).toEqual([]);
    }
  });

  test.each([1, 2, 200])(
    "with %i copies is connected, and the search shares that many edges to the heuristic's 0",
    async (copies) => {
      const instance = trapInstance({ copies });
      expect(instance.map(componentCount)).toEqual([1, 1]);
      expect((await simMatch(...instance, { method: "heuristic" })).shared).toBe(0);
      expect(await simMatch(...instance)).toMatchObject({ shared: copies, upperBound: copies });
    },
  );
});
