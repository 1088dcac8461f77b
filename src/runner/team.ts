// The threads that work on one memory.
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
  private readonly module: WebAssembly.Module;
  private readonly memory: WebAssembly.Memory;
  private readonly job = new Job();
  private size = 1;
  /** The loops whose last call was too short to share. */
  private readonly quick = new Set<string>();

  constructor(module: WebAssembly.Module, memory: WebAssembly.Memory) {
    this.module = module;
    this.memory = memory;
  }

  /** Grows to this many threads. A helper that cannot start leaves its share to the others. */
  async recruit(threads: number): Promise<void> {
    const { module, memory, job } = this;
    const started: Promise<unknown>[] = [];
    while (this.size < Math.min(threads, MOST_THREADS))
      started.push(startHelper({ module, memory, job: job.buffer, thread: this.size++ }));
    await Promise.allSettled(started);
  }

  /** The number of threads that may work on a loop. */
  sizeFor(name: string): number {
    return this.quick.has(name) ? 1 : this.size;
  }

  /** `lowered` has the loop's arguments for each of those. */
  share(loops: Loops, name: string, lowered: number[][]): void {
    const start = performance.now();
    if (this.quick.has(name)) loops[name](...lowered[0]);
    else this.job.lead(loops, name, lowered);
    if (performance.now() - start < QUICK) this.quick.add(name);
    else this.quick.delete(name);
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
