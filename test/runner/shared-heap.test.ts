import { afterEach, expect, test, vi } from "vitest";
import { layoutSequence } from "../../src/entries/index.ts";
import { readSequence, writeLayout } from "../../src/entries/io.ts";
import { groupBy, range } from "../../src/graph/arrays.ts";
import { makeCompact } from "../../src/graph/compact.ts";
import { allocate, run, setRunner, withScratch } from "../../src/graph/kernel.ts";
import { layoutSnapshots } from "../../src/layout/sequence.ts";
import { toSettings } from "../../src/layout/settings.ts";
import { ALL_LOOPS } from "../../src/runner/binary.generated.ts";
import * as loops from "../../src/runner/loops.ts";
import { SharedHeap } from "../../src/runner/shared-heap.ts";
import { ENGINE_CASES } from "../layout/engine-cases.ts";
import { CASES } from "../layout/loop-cases.ts";

afterEach(() => setRunner(undefined));

/** Sets a runner with at most this many pages, and returns it with the names of the compiled loops that it has run. */
function start(pages?: number) {
  const heap = new SharedHeap(ALL_LOOPS, loops, pages);
  const called = new Set<string>();
  const watched = Object.entries(heap.loops).map(([name, loop]) => [
    name,
    (...values: number[]) => (called.add(name), loop(...values)),
  ]);
  Object.assign(heap, { loops: Object.fromEntries(watched) });
  setRunner(heap);
  return { heap, called };
}

const FILE = { name: "a.json", data: Buffer.from('{"snapshots": [{"edges": [["é", 1], [1 , "a\\"]"]]}]}') };
const all = [...CASES, [CASES[0][0], { refiner: "d3" }] as const];
const results = async () => [
  ...all.map(([graphs, options]) => layoutSequence(graphs, options)),
  await readSequence([FILE]),
  writeLayout(layoutSnapshots(CASES[0][0], { ...toSettings({}), compact: makeCompact })),
];
const expected = await results();

test("every loop gives the same bytes when compiled, whatever the memory held before", async () => {
  const { called } = start();
  withScratch(() => allocate(Uint8Array, 2 ** 25).fill(0xfe));
  expect(await results()).toEqual(expected);
  expect([...called].sort()).toEqual(Object.keys(loops).sort());
});

/** Overwrites what it frees, so an array that outlives its scratch space gives other bytes at once. */
class PoisonedHeap extends SharedHeap {
  override release(top?: number): void {
    const end = this.top;
    super.release(top);
    if (end > this.top) new Uint8Array(this.memory.buffer, this.top, end - this.top).fill(0xfe);
  }
}

test("no array is used after its scratch space has been freed", async () => {
  const layouts = () =>
    Object.values(ENGINE_CASES).map(([graphs, options]) => layoutSequence(graphs, options));
  const plain = layouts();
  setRunner(new PoisonedHeap(ALL_LOOPS, loops));
  expect(withScratch(() => allocate(Uint8Array, 1))[0]).toBe(0xfe);
  expect(await results()).toEqual(expected);
  expect(layouts()).toEqual(plain);
});

test.each([0, 1, 3, 10, 30])("with only %i pages of memory, the bytes are the same", async (pages) => {
  const { called } = start(pages);
  expect(await results()).toEqual(expected);
  expect(called.size > 0).toBe(pages > 0);
});

test("a heap that has been full is used again once it is empty", () => {
  const { called } = start(1);
  withScratch(() => groupBy(range(100_000), 100_000));
  expect([...called]).toEqual([]);
  expect(groupBy(Int32Array.of(1, 0), 2).items).toEqual(Int32Array.of(1, 0));
  expect([...called]).toEqual(["sortByKey"]);
});

test("a layout leaves nothing on the heap, even if it is cancelled", () => {
  start();
  const next = () => withScratch(() => allocate(Uint8Array, 1).byteOffset);
  const bottom = next();
  for (const [graphs, options] of CASES) layoutSequence(graphs, options);
  const onProgress = vi.fn(({ stage }) => {
    if (stage === "refine") throw new Error("cancelled");
  });
  expect(() => layoutSequence(CASES[0][0], { onProgress })).toThrow("cancelled");
  expect(next()).toBe(bottom);
});

test("arrays beyond 2 GB have the right address", () => {
  start();
  withScratch(() => {
    allocate(Float64Array, 2 ** 28);
    const { items } = groupBy(Int32Array.of(2, 0, 1), 3);
    expect([items.byteOffset > 2 ** 31, ...items]).toEqual([true, 1, 2, 0]);
  });
});

test("a loop that is missing from the list is an error, and not just slow", () => {
  start();
  expect(() => run(function forgotten() {})).toThrow("forgotten is not among the compiled loops");
});
