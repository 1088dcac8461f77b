// The hot loops are in the files named *.kernel.ts. They are plain TypeScript over typed arrays, and the build also
// compiles them to WebAssembly, which is fast from its first call. Both forms give the same bits.
import { BINARY, SIGNATURES } from "./binary.generated.ts";
import { Heap, mapArrays, type Type } from "./heap.ts";
import * as plain from "./loops.ts";

export type Loops = typeof plain;
type Loop = (...values: unknown[]) => number;

/** `null` once WebAssembly has been refused: a page's security policy reports every attempt. */
let compiled: WebAssembly.Module | null | undefined;
/** A heap that is not in use. A layout may start inside another's callback, and then makes its own. */
let spare: WeakRef<Heap> | undefined;

/** Lends a heap of at least `bytes` to `work`, or none where WebAssembly, its SIMD or that much memory is refused. */
function withHeap<R>(bytes: number, work: (heap?: Heap) => R): R {
  let heap = spare?.deref();
  spare = undefined;
  try {
    if (compiled !== null) heap ??= new Heap((compiled ??= new WebAssembly.Module(decode(BINARY))));
  } catch {
    compiled ??= null;
  }
  try {
    return work(heap?.reset(bytes) ? heap : undefined);
  } finally {
    spare = heap && new WeakRef(heap);
  }
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function eachLoop(bind: (name: keyof Loops, types: Type[]) => Loop): Loops {
  const names = Object.keys(SIGNATURES) as (keyof Loops)[];
  return Object.fromEntries(
    names.map((name) => [name, bind(name, SIGNATURES[name] as Type[])]),
  ) as unknown as Loops;
}

/** The loops. Each call copies its arrays into WebAssembly's memory, and back those that the loop may write. */
export const kernel: Loops = /* @__PURE__ */ eachLoop(
  (name, types) =>
    (...values) =>
      withHeap(Heap.roomForCall(values, types), (heap) =>
        heap ? heap.call(name, values, types) : (plain[name] as Loop)(...values),
      ),
);

/** For many calls on the same data: `work` gets a copy of it, and loops that take no other arrays and copy none. */
export function withResident<T extends object, R>(data: T, work: (copy: T, loops: Loops) => R): R {
  return withHeap(Heap.roomFor(data), (heap) =>
    heap
      ? work(
          heap.load(data),
          eachLoop(
            (name, types) =>
              (...values) =>
                heap.call(name, values, types),
          ),
        )
      : work(
          mapArrays(data, (array) => array.slice()),
          plain,
        ),
  );
}
