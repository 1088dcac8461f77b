import { spawnSync } from "node:child_process";
import { afterEach, expect, test, vi } from "vitest";
import { layoutSequence } from "../../src/entries/index.ts";
import { writeLayout } from "../../src/entries/io.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { setRunner } from "../../src/graph/kernel.ts";
import { ALL_LOOPS } from "../../src/runner/binary.generated.ts";
import { Job } from "../../src/runner/job.ts";
import * as loops from "../../src/runner/loops.ts";
import { SharedHeap } from "../../src/runner/shared-heap.ts";
import { CLI } from "../cli/run.ts";
import { CASES } from "../layout/loop-cases.ts";

afterEach(() => {
  setRunner(undefined);
  vi.restoreAllMocks();
});

test.each([0, 1, 5, 32, 1001])("each of %i items is worked on once", (count) => {
  const seen: number[] = [];
  const visit = (from: number, to: number, shift: number) => {
    for (let item = from; item < to; item++) seen.push(item + shift);
    return 0;
  };
  new Job().lead({ other: () => 0, visit }, "visit", [[0, count, 0.5]]);
  expect(seen).toEqual(Array.from({ length: count }, (_, item) => item + 0.5));
});

test("a batch that fails makes the job fail, and the next job is not affected", () => {
  const job = new Job();
  const loops = { bad: () => JSON.parse(""), good: vi.fn(() => 0) };
  expect(() => job.lead(loops, "bad", [[0, 3]])).toThrow("the loop bad failed");
  job.lead(loops, "good", [[0, 3]]);
  expect(loops.good).toHaveBeenCalledTimes(3);
});

test("helpers take a share of the work, and the bytes stay the same", async () => {
  const layouts = () => CASES.map(([graphs, options]) => layoutSequence(graphs, options));
  const expected = layouts();
  const heap = new SharedHeap(ALL_LOOPS, loops);
  setRunner(heap);
  await heap.team.recruit(3);
  // The items of the shared jobs, less those that this thread does.
  let byHelpers = 0;
  const { lead } = Job.prototype;
  vi.spyOn(Job.prototype, "lead").mockImplementation(function (this: Job, loops, name, lowered) {
    byHelpers += lowered[0][1];
    const own = (from, to, ...values) => ((byHelpers -= to - from), loops[name](from, to, ...values));
    lead.call(this, { ...loops, [name]: own }, name, lowered);
  });
  for (let round = 0; round < 2 || (byHelpers === 0 && round < 50); round++)
    expect(layouts()).toEqual(expected);
  expect(byHelpers).toBeGreaterThan(0);
});

const graphs = exampleSequence("mesh", { nodes: 2500, snapshots: 8, attributes: false });

function command(threads: string, ...flags: string[]) {
  return spawnSync(process.execPath, [...flags, CLI, "layout", "-", "--quiet"], {
    input: JSON.stringify({ snapshots: graphs }),
    env: { ...process.env, SIMMATCH_THREADS: threads },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
}

test("the command prints what the library gives, on any number of threads and without WebAssembly", () => {
  const expected = writeLayout(layoutSequence(graphs));
  for (const [threads, ...flags] of [
    ["1"],
    ["2"],
    ["64"],
    ["2", "--import", "data:text/javascript,delete globalThis.WebAssembly"],
  ]) {
    const { status, stdout, stderr } = command(threads, ...flags);
    expect([status, stderr, stdout === expected], [threads, ...flags].join(" ")).toEqual([0, "", true]);
  }
});

test.each(["0", "two", "1.5"])("SIMMATCH_THREADS=%s is refused", (threads) => {
  expect(command(threads)).toMatchObject({
    status: 1,
    stderr: `simmatch: SIMMATCH_THREADS must be a whole number of at least 1, not "${threads}"\n`,
  });
});
