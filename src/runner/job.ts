// A loop that threads share. Its items are cut into batches, and each thread takes the next one until none is left.
// So a helper that is late, or never comes, holds nothing up, and no result depends on who did what.

export type Loops = Record<string, (...lowered: number[]) => number>;

export const MOST_THREADS = 4;
const MOST_PARAMETERS = 16;
/** More batches balance better, and each costs a call. */
const BATCHES = 32;

/** The entries of `state`. */
const [UNCLAIMED, UNFINISHED, LOOP, FAILED, STATES] = [0, 1, 2, 3, 4];

const BYTES = 4 * STATES + 8 * MOST_THREADS * MOST_PARAMETERS;

export class Job {
  readonly buffer: ArrayBufferLike;
  private readonly state: Int32Array;
  /** The arguments, for one thread after the other. The first two are the range of all items. */
  private readonly lowered: Float64Array;

  constructor(buffer: ArrayBufferLike = new SharedArrayBuffer(BYTES)) {
    this.buffer = buffer;
    this.state = new Int32Array(buffer, 0, STATES);
    this.lowered = new Float64Array(buffer, 4 * STATES);
  }

  /** Posts a loop with its arguments for each thread, works on it as thread 0, and returns when it is done. */
  lead(loops: Loops, name: string, lowered: number[][]): void {
    const { state } = this;
    lowered.forEach((values, thread) => this.lowered.set(values, thread * MOST_PARAMETERS));
    state[LOOP] = Object.keys(loops).indexOf(name);
    const batches = Math.min(BATCHES, lowered[0][1]);
    Atomics.store(state, UNFINISHED, batches);
    Atomics.store(state, UNCLAIMED, batches);
    Atomics.notify(state, UNCLAIMED);
    this.work(loops, 0);
    for (let left; (left = Atomics.load(state, UNFINISHED)) > 0;) Atomics.wait(state, UNFINISHED, left);
    if (Atomics.exchange(state, FAILED, 0)) throw new Error(`the loop ${name} failed`);
  }

  /** Works on each job that is posted, for ever. */
  help(loops: Loops, thread: number): never {
    for (;;) {
      Atomics.wait(this.state, UNCLAIMED, 0);
      this.work(loops, thread);
    }
  }

  private work(loops: Loops, thread: number): void {
    const { state } = this;
    for (let left; (left = Atomics.load(state, UNCLAIMED)) > 0;) {
      if (Atomics.compareExchange(state, UNCLAIMED, left, left - 1) !== left) continue;
      // The job cannot be replaced while this batch is unfinished, so only now is it safe to read.
      const [, count, ...values] = this.lowered.subarray(
        thread * MOST_PARAMETERS,
        (thread + 1) * MOST_PARAMETERS,
      );
      const batches = Math.min(BATCHES, count);
      const [from, to] = [left, left - 1].map((after) => Math.floor((count * (batches - after)) / batches));
      try {
        Object.values(loops)[state[LOOP]](from, to, ...values);
      } catch {
        Atomics.store(state, FAILED, 1);
      }
      if (Atomics.sub(state, UNFINISHED, 1) === 1) Atomics.notify(state, UNFINISHED);
    }
  }
}
