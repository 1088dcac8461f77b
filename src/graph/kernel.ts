// The hot loops are in the files named *.kernel.ts. They are plain TypeScript over typed arrays, and the build also
// compiles them to WebAssembly. Both forms give the same bits. They are called through the functions here, which
// do the plain thing until a program sets a `Runner`.

/** A 32-bit integer. In the loops, a `number` is a double, and so is a variable only if it is declared as one. */
export type int = number;

export type TypedArray = Int32Array | Uint8Array | Float32Array | Float64Array;
export type ArrayType<T extends TypedArray> = { new (length: number): T; readonly BYTES_PER_ELEMENT: number };
export type Loop = (...values: never[]) => number | void;
export type Bound = (...rest: number[]) => number | void;

/** Another way to do what the functions of these names do. */
export interface Runner {
  /** With `isSplit`, the first two values are the range of all items. */
  run(loop: Loop, values: unknown[], isSplit: boolean): number | void;
  /** For many calls, on arrays that are all adopted: `run`, with the last values left to be given. */
  bind(loop: Loop, values: unknown[], isSplit: boolean): Bound;
  allocate<T extends TypedArray>(Type: ArrayType<T>, length: number): T;
  withScratch<R>(work: () => R, isKept?: (result: R) => boolean): R;
  adopt<T extends TypedArray>(array: T): T;
}

export let runner: Runner | undefined;

export function setRunner(chosen: Runner | undefined): void {
  runner = chosen;
}

/** Calls a loop. A runner copies there and back, at each call, the arrays that did not come from `allocate`. */
export function run<A extends unknown[], R extends number | void>(
  loop: (...values: A) => R,
  ...values: A
): R {
  return runner ? (runner.run(loop as unknown as Loop, values, false) as R) : loop(...values);
}

/**
 * Calls a loop for the items from 0 up to `count`. A runner may split them among threads, so no item may write what
 * another uses. Each thread has its own of a parameter that is named `scratch`, with any contents.
 */
export function runSplit<A extends unknown[]>(
  loop: (from: int, to: int, ...values: A) => void,
  count: number,
  ...values: A
): void {
  if (runner) runner.run(loop as unknown as Loop, [0, count, ...values], true);
  else loop(0, count, ...values);
}

/** Zeros for the loops to work on. Within `withScratch`, they last only until that returns. */
export function allocate<T extends TypedArray>(Type: ArrayType<T>, length: number): T {
  return runner ? runner.allocate(Type, length) : new Type(length);
}

/** The array if it is where `allocate` would put it, or else a copy that is. */
export function adopt<T extends TypedArray>(array: T): T {
  return runner ? runner.adopt(array) : array;
}

/** A copy of an array or a record, with each array in it replaced. */
export function mapArrays<T>(data: T, map: (array: TypedArray) => TypedArray): T {
  if (ArrayBuffer.isView(data)) return map(data as unknown as TypedArray) as T;
  if (typeof data !== "object") return data;
  const copy = {} as T;
  for (const name in data) copy[name] = mapArrays(data[name], map);
  return copy;
}

export function copyOf<T extends TypedArray>(array: T): T {
  const copy = allocate(array.constructor as ArrayType<T>, array.length);
  copy.set(array);
  return copy;
}

/**
 * Frees all that `work` allocates, graphs and groups too. So what it returns must not hold any of that, unless it
 * `isKept`: then all lasts as if it had been allocated outside.
 */
export function withScratch<R>(work: () => R, isKept?: (result: R) => boolean): R {
  return runner ? runner.withScratch(work, isKept) : work();
}
