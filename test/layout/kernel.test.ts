import { afterEach, expect, test, vi } from "vitest";
import { range } from "../../src/graph/arrays.ts";
import { createRandom } from "../../src/graph/random.ts";
import { layoutSequence } from "../../src/entries/index.ts";
import * as simd from "../../src/layout/kernel/simd.ts";
import { repel } from "../../src/layout/refine/forces/tree.kernel.ts";
import { KNEE, REACH } from "../../src/layout/tuning.ts";
import { CASES } from "./loop-cases.ts";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const COUNT = 2000;

/** Repels `points`, and returns the tree and the mean number of sources of a leaf. */
function repelled(points: number[][], sorting = { nodeAt: range(COUNT), budget: new Float64Array(1) }) {
  const tree = {
    ...sorting,
    sources: new Float32Array(8 * COUNT),
    box: new Float32Array(8 * COUNT),
    extent: new Int32Array(6 * COUNT),
    list: new Int32Array(2 * COUNT),
    forces: new Float32Array(4 * COUNT),
  };
  tree.sources.set([...tree.nodeAt].flatMap((v) => points[v]));
  const { calls } = vi.spyOn(simd, "sumRepulsion").mockClear().mock;
  repel(tree, tree.budget, tree.nodeAt, COUNT);
  expect(calls).toHaveLength(COUNT / 8);
  return { tree, work: calls.reduce((sum, call) => sum + call[3], 0) / calls.length };
}

/** All are within reach of each other, as in a dense graph. */
function scattered(seed: number): number[][] {
  const random = createRandom(seed);
  return Array.from({ length: COUNT }, () => [REACH * random(), REACH * random(), 1 + random(), 1e-3]);
}

test("the tree's forces are close to the sum over all pairs, at a fraction of the work", () => {
  const points = scattered(1);
  const { tree, work } = repelled(points);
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
  expect(work).toBeLessThan(150);
});

test("a tree whose nodes have all changed places is sorted before it is used, and one whose nodes stay is not", () => {
  const { tree } = repelled(scattered(1));
  expect(repelled(scattered(2), tree).work).toBeLessThan(150);
  const sorted = tree.nodeAt.slice();
  repelled(scattered(2), tree);
  expect(tree.nodeAt).toEqual(sorted);
});

test("nodes on one point are sorted in far less than quadratic time", () => {
  const { calls } = vi.spyOn(simd, "swapSources").mock;
  const { tree } = repelled(new Array(COUNT).fill([1, 1, 1, 1e-3]));
  expect(tree.nodeAt.toSorted()).toEqual(range(COUNT));
  expect(calls.length).toBeGreaterThan(COUNT);
  expect(calls.length).toBeLessThan(50 * COUNT);
});

test("where WebAssembly is refused, the layout is the same to the byte", async () => {
  const expected = CASES.map(([graphs, options]) => layoutSequence(graphs, options));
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
  const Memory = vi.spyOn(WebAssembly, "Memory").mockImplementation(function () {
    throw new RangeError("no memory");
  });
  expect(fresh.layoutSequence(graphs)).toEqual(expected);
  // Each refusal costs several collections of all garbage.
  expect(Memory).toHaveBeenCalledOnce();
});

test("a layout can be made inside another's callback", () => {
  const [[outer], [inner]] = CASES;
  const expected = layoutSequence(outer);
  let calls = 0;
  const onProgress = () => void (calls++ % 100 === 50 && layoutSequence(inner));
  expect(layoutSequence(outer, { onProgress })).toEqual(expected);
  expect(calls).toBeGreaterThan(100);
});
