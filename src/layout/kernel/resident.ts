// Without a runner, only the forces are compiled. They gain most, since they use vectors. The other loops would add
// to a page's download, and gain only until JavaScript has optimised them.
import { adopt, mapArrays, runner, type Bound, type Loop, type Runner } from "../../graph/kernel.ts";
import { FORCE_LOOPS } from "./binary.generated.ts";
import { compile, Heap, MOST_BYTES, PAGE, roomFor } from "./heap.ts";
import * as forces from "./loops.ts";

/** The next snapshot may be a little larger, and should find room in the same heap. */
const HEADROOM = 1.5;

/** `null` once WebAssembly has been refused: a page's security policy reports every attempt. */
let compiled: WebAssembly.Module | null | undefined;
/** The least size that was refused. The engine collects all garbage, several times, before each refusal. */
let refusedBytes = Infinity;
/**
 * Holds a heap that is not in use. A layout may start inside another's callback, and then makes its own. A weak reference
 * keeps its target until the running task ends, so one to each heap would keep all that have been outgrown.
 */
let spare: WeakRef<{ heap?: Heap }> | undefined;

/** Fixes the first arguments of a loop, as `Function.bind` does. The second form is to `runSplit` as the first is to `run`. */
export interface Binder {
  bind<A extends unknown[], R extends number | void>(loop: (...values: A) => R, ...values: A): () => R;
  bindSplit<A extends unknown[], Rest extends number[]>(
    loop: (from: number, to: number, ...values: [...A, ...Rest]) => void,
    count: number,
    ...values: A
  ): (...rest: Rest) => void;
}

const binder = (bind: Runner["bind"]): Binder =>
  ({
    bind: (loop: Loop, ...values: unknown[]) => bind(loop, values, false),
    bindSplit: (loop: Loop, count: number, ...values: unknown[]) => bind(loop, [0, count, ...values], true),
  }) as Binder;

const bindPlainly = (loop: Loop, values: unknown[]): Bound =>
  loop.bind(null, ...(values as never[])) as Bound;

/**
 * For many steps on the same data. `work` gets it where the compiled loops can use it, which may be as a copy. Where
 * WebAssembly, its SIMD or that much memory is refused, they run as JavaScript.
 */
export function withResident<T extends object>(data: T, work: (data: T, binder: Binder) => void): void {
  if (runner) return work(mapArrays(data, adopt), binder(runner.bind.bind(runner)));
  // One page is for the records.
  let bytes = PAGE;
  mapArrays(data, (array) => ((bytes += roomFor(array.byteLength)), array));
  const holder = spare?.deref() ?? {};
  let { heap } = holder;
  if (!heap || heap.memory.buffer.byteLength < bytes) heap = createHeap(bytes);
  if (!heap) return work(data, binder(bindPlainly));
  holder.heap = undefined;
  const bind = (loop: Loop, values: unknown[]): Bound => {
    const [name] = Object.entries<Loop>(forces).find(([, known]) => known === loop) ?? [];
    if (!name) return bindPlainly(loop, values);
    const parameters = Object.values(FORCE_LOOPS.signatures[name]);
    return bindPlainly(
      heap.loops[name],
      values.map((value, i) => heap.lower(value, parameters[i])),
    );
  };
  work(mapArrays(data, heap.load.bind(heap)), binder(bind));
  heap.release();
  holder.heap = heap;
  spare = new WeakRef(holder);
}

/** A heap never grows. That would detach its buffer, after which V8 checks for that at every use of any typed array. */
function createHeap(bytes: number): Heap | undefined {
  if (compiled === null || bytes >= refusedBytes) return;
  try {
    compiled ??= compile(FORCE_LOOPS);
    return new Heap(
      compiled,
      new WebAssembly.Memory({
        initial: Math.ceil(Math.max(bytes, Math.min(HEADROOM * bytes, MOST_BYTES)) / PAGE),
      }),
    );
  } catch {
    compiled ??= null;
    refusedBytes = bytes;
  }
}
