// The hot loops are in the files named *.kernel.ts. They are plain TypeScript over typed arrays, and the build also
// compiles them to WebAssembly. Both forms give the same bits.
import { ALL_LOOPS, FORCE_LOOPS } from "./binary.generated.ts";
import { Heap, mapArrays, type Binary, type Type } from "./heap.ts";
import * as plain from "./loops.ts";

export type Loops = typeof plain;
type Loop = (...values: unknown[]) => number;

/** The forces gain most, since they use vectors. The others would add to a page's download, and gain only at first. */
let binary: Binary = FORCE_LOOPS;
/** `null` once WebAssembly has been refused: a page's security policy reports every attempt. */
let compiled: WebAssembly.Module | null | undefined;
/** A heap that is not in use. A layout may start inside another's callback, and then makes its own. */
let spare: WeakRef<Heap> | undefined;

/** For a short process, which would be over before JavaScript had optimised its loops. */
export function compileAllLoops(): void {
  if (binary !== ALL_LOOPS) [binary, compiled, spare] = [ALL_LOOPS, undefined, undefined];
}

/** Lends a heap of at least `bytes` to `work`, or none where WebAssembly, its SIMD or that much memory is refused. */
function withHeap<R>(bytes: number, work: (heap?: Heap) => R): R {
  let heap = spare?.deref();
  spare = undefined;
  try {
    if (compiled !== null) heap ??= new Heap((compiled ??= new WebAssembly.Module(decode(binary.hex))));
  } catch {
    compiled ??= null;
  }
  try {
    return work(heap?.reset(bytes) ? heap : undefined);
  } finally {
    spare = heap && new WeakRef(heap);
  }
}

function decode(hex: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

/** The loops, of which those that are compiled go through `run`. */
function loopsBy(run: (name: keyof Loops, values: unknown[], types: Type[]) => number): Loops {
  const bind =
    (name: keyof Loops): Loop =>
    (...values) =>
      binary.signatures[name] ? run(name, values, binary.signatures[name]) : (plain[name] as Loop)(...values);
  return Object.fromEntries(
    Object.keys(plain).map((name) => [name, bind(name as keyof Loops)]),
  ) as unknown as Loops;
}

/** The loops. Each call copies its arrays into WebAssembly's memory, and back those that the loop may write. */
export const kernel: Loops = /* @__PURE__ */ loopsBy((name, values, types) =>
  withHeap(Heap.roomForCall(values, types), (heap) =>
    heap ? heap.call(name, values, types) : (plain[name] as Loop)(...values),
  ),
);

/** For many calls on the same data: `work` gets a copy of it, and loops that take no other arrays and copy none. */
export function withResident<T extends object, R>(data: T, work: (copy: T, loops: Loops) => R): R {
  return withHeap(Heap.roomFor(data), (heap) =>
    heap
      ? work(heap.load(data), loopsBy(heap.call.bind(heap)))
      : work(
          mapArrays(data, (array) => array.slice()),
          plain,
        ),
  );
}
