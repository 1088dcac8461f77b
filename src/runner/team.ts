// The threads that work on one memory.
import type { Bound } from "../graph/kernel.ts";
import { HELPER } from "./helper.generated.ts";
import { Job, MOST_THREADS, type Loops } from "./job.ts";

/** What a helper is sent. */
export interface Briefing {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  job: ArrayBufferLike;
  thread: number;
}

/** In milliseconds: a few times what it takes to wake a thread. */
const QUICK = 0.2;

export class Team {
  size = 1;
  private readonly module: WebAssembly.Module;
  private readonly memory: WebAssembly.Memory;
  /** Made with the first helper, since a page that is not isolated has no `SharedArrayBuffer`. */
  private job?: Job;
  /** The loops whose last call was too short to share. */
  private readonly quick = new Set<string>();

  constructor(module: WebAssembly.Module, memory: WebAssembly.Memory) {
    this.module = module;
    this.memory = memory;
  }

  /** Grows to this many threads. A helper that cannot start leaves its share to the others. */
  async recruit(threads: number): Promise<void> {
    const { module, memory } = this;
    const job = (this.job ??= new Job());
    const started: Promise<unknown>[] = [];
    while (this.size < Math.min(threads, MOST_THREADS))
      started.push(startHelper({ module, memory, job: job.buffer, thread: this.size++ }));
    await Promise.allSettled(started);
  }

  /** A loop for the threads to share. `lowered` has its first arguments for each of them. */
  bind(loops: Loops, name: string, lowered: number[][]): Bound {
    const alone = loops[name].bind(null, ...lowered[0]);
    // Calls on the same data take about as long as each other.
    let isQuick = false;
    return (...rest) => {
      if (isQuick) return alone(...rest);
      const start = performance.now();
      if (!this.job || this.quick.has(name)) alone(...rest);
      else
        this.job.lead(
          loops,
          name,
          lowered.map((values) => [...values, ...rest]),
        );
      isQuick = performance.now() - start < QUICK;
      if (isQuick) this.quick.add(name);
      else this.quick.delete(name);
    };
  }
}

/** Settles once the helper needs no more of this thread. A browser starts it only while this one is idle. */
async function startHelper(briefing: Briefing): Promise<unknown> {
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  if (threads) {
    const helper = new threads.Worker(HELPER, { eval: true, execArgv: [] });
    helper.on("error", () => {}).postMessage(briefing);
    return helper.unref();
  }
  const helper = new Worker(URL.createObjectURL(new Blob([HELPER], { type: "text/javascript" })));
  helper.postMessage(briefing);
  return new Promise((resolve) => {
    helper.onmessage = resolve;
    // Left alone, the error would count as this thread's own.
    helper.onerror = (event) => resolve(event.preventDefault());
  });
}
