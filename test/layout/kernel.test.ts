import { afterEach, expect, test, vi } from "vitest";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { layoutSequence } from "../../src/entries/index.ts";
import { referenceKernel, simdKernel, type Kernel } from "../../src/layout/kernel/kernel.ts";
import { scatteredWorkspace } from "./scatter.ts";

afterEach(() => vi.unstubAllGlobals());

/** Random points in components of the given sizes: their sources, and the force on each slot. */
function repel(kernel: Kernel, starts: number[]) {
  const { points, forest, workspace } = scatteredWorkspace(kernel, starts);
  kernel.repel(workspace);
  const charges = workspace.sources.filter((_, i) => i % 4 === 2);
  return { points, forest, charges, forces: workspace.forces.slice() };
}

test("the SIMD kernel gives the same bits as the TypeScript one", () => {
  const starts = [0, 1, 3, 20, 1021];
  expect(repel(simdKernel()!, starts).forces).toEqual(repel(referenceKernel(), starts).forces);
});

test("the tree's forces are close to the sum over all pairs of a component, at a fraction of the work", () => {
  const starts = [0, 50, 3050];
  const { points, forest, forces } = repel(referenceKernel(), starts);
  let [error, total] = [0, 0];
  forest.nodeAt.forEach((v, slot) => {
    if (v < 0) return;
    const exact = [0, 0];
    for (const [x, y, charge, softening] of v < 50 ? points.slice(0, 50) : points.slice(50)) {
      const offset = [points[v][0] - x, points[v][1] - y];
      const squared = offset[0] ** 2 + offset[1] ** 2 + softening;
      for (const axis of [0, 1])
        exact[axis] += (charge * offset[axis]) / (squared * Math.sqrt(squared + 0.25));
    }
    error += Math.hypot(forces[2 * slot] - exact[0], forces[2 * slot + 1] - exact[1]);
    total += Math.hypot(...exact);
  });
  // Among evenly spread points the forces nearly cancel, so this is a small error in each of them.
  expect(error / total).toBeLessThan(0.25);
  expect(forest.entries / (forest.spans.length / 2)).toBeLessThan(150);
});

test("each list of sources holds all the charge of its component, once", () => {
  const { points, forest, charges } = repel(referenceKernel(), [0, 1001]);
  const total = points.reduce((sum, point) => sum + point[2], 0);
  for (let block = 0; block < forest.spans.length / 2; block++) {
    const list = forest.lists.subarray(forest.spans[2 * block], forest.spans[2 * block + 1]);
    expect(list.reduce((sum, source) => sum + charges[source], 0)).toBeCloseTo(total, 1);
  }
});

test("where WebAssembly is refused, the layout is the same to the byte", async () => {
  const graphs = exampleSequence("mesh", { nodes: 400, snapshots: 2 });
  const expected = layoutSequence(graphs);
  const Module = vi.fn(function () {
    throw new Error("refused");
  });
  vi.stubGlobal("WebAssembly", { Module });
  vi.resetModules();
  const fresh = await import("../../src/entries/index.ts");
  expect(fresh.layoutSequence(graphs)).toEqual(expected);
  fresh.layoutSequence([{ edges: [["a", "b"]] }]);
  expect(Module).toHaveBeenCalledOnce();
});
