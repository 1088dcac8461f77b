import { afterEach, expect, test, vi } from "vitest";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { range } from "../../src/graph/arrays.ts";
import { createRandom } from "../../src/graph/random.ts";
import { layoutSequence, type LayoutOptions } from "../../src/entries/index.ts";
import { compileAllLoops } from "../../src/layout/kernel/kernel.ts";
import { repel } from "../../src/layout/refine/forces/tree.kernel.ts";
import { KNEE, REACH } from "../../src/layout/tuning.ts";
import { grid, without } from "./drawings.ts";

afterEach(() => vi.unstubAllGlobals());

test("the tree's forces are close to the sum over all pairs, at a fraction of the work", () => {
  const [count, random] = [2000, createRandom(1)];
  // All are within reach of each other, as in a dense graph.
  const points = Array.from({ length: count }, () => [
    REACH * random(),
    REACH * random(),
    1 + random(),
    1e-3,
  ]);
  const tree = {
    nodeAt: range(count),
    budget: new Float64Array(1),
    sources: new Float32Array(8 * count),
    box: new Float32Array(8 * count),
    extent: new Int32Array(6 * count),
    list: new Int32Array(2 * count),
    forces: new Float32Array(4 * count),
  };
  tree.sources.set(points.flat());
  repel(tree, 0, tree.nodeAt, count);
  let [error, total] = [0, 0];
  tree.nodeAt.forEach((v, slot) => {
    const exact = [0, 0];
    for (const [x, y, charge, softening] of points) {
      const offset = [points[v][0] - x, points[v][1] - y];
      const squared = offset[0] ** 2 + offset[1] ** 2 + softening;
      for (const axis of [0, 1])
        exact[axis] += (charge * offset[axis]) / (squared * Math.sqrt(squared + KNEE));
    }
    error += Math.hypot(tree.forces[2 * slot] - exact[0], tree.forces[2 * slot + 1] - exact[1]);
    total += Math.hypot(...exact);
  });
  expect(error / total).toBeLessThan(0.1);
  expect(tree.budget[0] / (count / 8)).toBeLessThan(150);
});

/** Between them, these run every loop. */
const CASES: [graphs: any[], options: LayoutOptions][] = [
  [exampleSequence("mesh-torn", { nodes: 200 }), {}],
  [exampleSequence("communities", { nodes: 60, snapshots: 3 }), { online: true, matching: "independent" }],
  [exampleSequence("hubs", { nodes: 60, snapshots: 2 }), { weight: (_, source) => source.length }],
  [exampleSequence("dependencies", { nodes: 15, snapshots: 2 }), { flow: "down" }],
  [[{ edges: grid(56) }, { edges: without(grid(56), "9,9") }], {}],
];

test("with some loops in WebAssembly, all or none, the layout is the same to the byte", async () => {
  const expected = CASES.map(([graphs, options]) => layoutSequence(graphs, options));
  compileAllLoops();
  expect(CASES.map(([graphs, options]) => layoutSequence(graphs, options))).toEqual(expected);
  const Module = vi.fn(function () {
    throw new Error("refused");
  });
  vi.stubGlobal("WebAssembly", { Module });
  vi.resetModules();
  const fresh = await import("../../src/entries/index.ts");
  expect(CASES.map(([graphs, options]) => fresh.layoutSequence(graphs, options))).toEqual(expected);
  expect(Module).toHaveBeenCalledOnce();
});

test("where WebAssembly runs out of memory, the layout is the same to the byte", async () => {
  const [graphs] = CASES[0];
  const expected = layoutSequence(graphs);
  vi.resetModules();
  const fresh = await import("../../src/entries/index.ts");
  const { grow } = WebAssembly.Memory.prototype;
  let refusals = 0;
  const spy = vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(function (
    this: WebAssembly.Memory,
    pages,
  ) {
    if (this.buffer.byteLength === 0 && pages === 1) return grow.call(this, pages);
    refusals++;
    throw new RangeError("no memory");
  });
  try {
    expect(fresh.layoutSequence(graphs)).toEqual(expected);
  } finally {
    spy.mockRestore();
  }
  expect(refusals).toBeGreaterThan(0);
});

test("a layout can be made inside another's callback", () => {
  const [[outer], [inner]] = CASES;
  const expected = layoutSequence(outer);
  let calls = 0;
  const onProgress = () => void (calls++ % 100 === 50 && layoutSequence(inner));
  expect(layoutSequence(outer, { onProgress })).toEqual(expected);
  expect(calls).toBeGreaterThan(100);
});
