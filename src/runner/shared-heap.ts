// Runs loops as WebAssembly, on arrays that are allocated in its memory and so are never copied. The memory is a shared
// one, for two reasons: threads can work on it, and it can grow without detaching its arrays.
import {
  mapArrays,
  type ArrayType,
  type Bound,
  type Loop,
  type Runner,
  type TypedArray,
} from "../graph/kernel.ts";
import { compile, Heap, MOST_BYTES, PAGE, roomFor, type Binary, type Fields } from "../layout/kernel/heap.ts";
import { Team } from "./team.ts";

/** In bytes. Growing interrupts all threads, and memory that is never written costs nothing. */
const GROWTH = 2 ** 25;

interface Signature {
  name: string;
  parameters: (Fields | 0)[];
  /** The index of the parameter of that name, or -1. */
  scratch: number;
}

export class SharedHeap extends Heap implements Runner {
  readonly team: Team;
  private readonly signatures = new Map<Loop, Signature>();
  /** Each growth gives a new buffer on the same memory. */
  private readonly buffers = new Set<ArrayBufferLike>();
  /** How many calls of `withScratch` are under way. */
  private depth = 0;
  /** The memory from here on has never been used. */
  private untouched = 0;
  /** Once an array has not fitted, all runs as JavaScript until the heap is empty again. */
  private isFull = false;
  /** For the call under way: by array from elsewhere, its copy. */
  private readonly copies = new Map<TypedArray, TypedArray>();

  constructor(binary: Binary, loops: Record<string, Loop>, maximum = MOST_BYTES / PAGE) {
    const module = compile(binary);
    super(module, new WebAssembly.Memory({ initial: 0, maximum, shared: true }));
    for (const [name, fields] of Object.entries(binary.signatures)) {
      const scratch = Object.keys(fields).indexOf("scratch");
      this.signatures.set(loops[name], { name, parameters: Object.values(fields), scratch });
    }
    this.team = new Team(module, this.memory);
  }

  allocate<T extends TypedArray>(Type: ArrayType<T>, length: number): T {
    if (this.depth === 0) return new Type(length);
    const { top, untouched } = this;
    const array = this.take(Type, length);
    const used = Math.min(this.top, untouched) - top;
    if (used > 0) new Float64Array(this.memory.buffer, top, used / 8).fill(0);
    return array;
  }

  adopt<T extends TypedArray>(array: T): T {
    return this.depth === 0 || this.buffers.has(array.buffer) ? array : this.load(array);
  }

  withScratch<R>(work: () => R, isKept?: (result: R) => boolean): R {
    let { top } = this;
    this.depth++;
    try {
      const result = work();
      if (isKept?.(result)) top = this.top;
      return result;
    } finally {
      this.depth--;
      this.release(top);
    }
  }

  run(loop: Loop, values: unknown[], isSplit: boolean): number | void {
    const { top } = this;
    try {
      const result = this.bind(loop, values, isSplit)();
      if (!this.isFull) this.copies.forEach((copy, original) => original.set(copy));
      return result;
    } finally {
      this.release(top);
    }
  }

  bind(loop: Loop, values: unknown[], isSplit: boolean): Bound {
    const signature = this.signatures.get(loop);
    if (!signature) throw new Error(`${loop.name} is not among the compiled loops`);
    const { name, parameters, scratch } = signature;
    const lowered: number[][] = [];
    for (let thread = 0; thread < (isSplit ? this.team.size : 1) && !this.isFull; thread++)
      lowered.push(
        values.map((value, i) =>
          this.lower(i === scratch && thread > 0 ? this.spare(value) : value, parameters[i]),
        ),
      );
    if (this.isFull) return loop.bind(null, ...(values as never[])) as Bound;
    return isSplit ? this.team.bind(this.loops, name, lowered) : this.loops[name].bind(null, ...lowered[0]);
  }

  /** Scratch space of the same size, for another thread. */
  private spare(scratch: unknown): unknown {
    return mapArrays(scratch, (array) => this.take(array.constructor as ArrayType<TypedArray>, array.length));
  }

  protected override addressOf(array: TypedArray): number {
    if (this.buffers.has(array.buffer)) return array.byteOffset;
    if (!this.copies.has(array)) this.copies.set(array, this.load(array));
    return this.copies.get(array)!.byteOffset;
  }

  override take<T extends TypedArray>(Type: ArrayType<T>, length: number): T {
    const bytes = roomFor(length * Type.BYTES_PER_ELEMENT);
    if (!this.isFull && this.top + bytes > this.memory.buffer.byteLength) {
      this.isFull = !this.reserve(bytes + GROWTH) && !this.reserve(bytes);
      this.buffers.add(this.memory.buffer);
    }
    if (this.isFull) return new Type(length);
    this.untouched = Math.max(this.untouched, this.top + bytes);
    return super.take(Type, length);
  }

  /** Makes room for `bytes` more, and says whether it could. */
  private reserve(bytes: number): boolean {
    const missing = this.top + bytes - this.memory.buffer.byteLength;
    try {
      if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE));
      return true;
    } catch {
      return false;
    }
  }

  override release(top?: number): void {
    super.release(top);
    this.copies.clear();
    if (this.depth === 0) this.isFull = false;
  }
}
