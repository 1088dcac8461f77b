// For a process or a worker of our own, which would be over before JavaScript had optimised the loops.
import { edgeCount } from "../graph/compact.ts";
import { runner, setRunner } from "../graph/kernel.ts";
import type { Snapshot } from "../graph/types.ts";
import { ALL_LOOPS } from "./binary.generated.ts";
import * as loops from "./loops.ts";
import { SharedHeap } from "./shared-heap.ts";

/** With fewer edges and listed nodes, the work is done before a thread has paid for its start. */
const WORTH_THREADS = 50_000;

/** From now on, all loops run as WebAssembly, unless that or its memory is refused. */
export function startRunner(): void {
  try {
    setRunner(runner ?? new SharedHeap(ALL_LOOPS, loops));
  } catch {
    // The loops run as they do in the library.
  }
}

/** Starts helpers if these snapshots are worth it, and if memory can be shared. By default each core gets a thread. */
export async function recruitFor(snapshots: readonly Snapshot[], threads?: number): Promise<void> {
  if (!(runner instanceof SharedHeap) || globalThis.crossOriginIsolated === false) return;
  const size = snapshots.reduce(
    (sum, snapshot) => sum + edgeCount(snapshot) + (snapshot.nodes?.length ?? 0),
    0,
  );
  if (size < WORTH_THREADS) return;
  const os = globalThis.process?.getBuiltinModule?.("node:os");
  await runner.team.recruit(threads ?? os?.availableParallelism() ?? navigator.hardwareConcurrency);
}
