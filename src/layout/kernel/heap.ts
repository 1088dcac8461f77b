// The memory of the compiled loops, and how JavaScript's values get into it.
import type { ArrayType, TypedArray } from "../../graph/kernel.ts";

/** A record's fields, in their order in memory, or a loop's parameters. A number or an array has 0 for its own. */
export interface Fields {
  readonly [name: string]: Fields | 0;
}

export interface Binary {
  /** The module, with each byte as the character of that code plus 40, modulo 256. So most are printable. */
  readonly text: string;
  readonly signatures: Record<string, Fields>;
}

export function compile({ text }: Binary): WebAssembly.Module {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i) - 40;
  return new WebAssembly.Module(bytes);
}

export const PAGE = 65536;
/** All that 32 bits can address. */
export const MOST_BYTES = PAGE * PAGE;
/** The compiler takes it that lower addresses are not used. */
const BOTTOM = 1024;

/** In bytes. A vector may read or write past the end of an array. */
export const roomFor = (bytes: number): number => 32 * Math.ceil(bytes / 32 + 1);

/** A stack: arrays and records are put on its top, and released together. */
export class Heap {
  readonly loops: Record<string, (...lowered: number[]) => number>;
  readonly memory: WebAssembly.Memory;
  protected top = BOTTOM;

  constructor(module: WebAssembly.Module, memory: WebAssembly.Memory) {
    this.memory = memory;
    this.loops = new WebAssembly.Instance(module, { env: { memory } }).exports as Heap["loops"];
  }

  release(top = BOTTOM): void {
    this.top = top;
  }

  /** With whatever the memory held. */
  take<T extends TypedArray>(Type: ArrayType<T>, length: number): T {
    const array = new (Type as unknown as Int32ArrayConstructor)(this.memory.buffer, this.top, length);
    this.top += roomFor(array.byteLength);
    return array as T;
  }

  load<T extends TypedArray>(array: T): T {
    const copy = this.take(array.constructor as ArrayType<T>, array.length);
    copy.set(array);
    return copy;
  }

  /** A value as a loop takes it. Arrays and records go by address, and a record's numbers are integers. */
  lower(value: unknown, fields: Fields | 0): number {
    if (typeof value === "number") return value;
    if (!fields) return this.addressOf(value as TypedArray);
    const lowered = Object.keys(fields).map((name) => this.lower((value as Fields)[name], fields[name]));
    return this.load(new Int32Array(lowered)).byteOffset;
  }

  protected addressOf(array: TypedArray): number {
    return array.byteOffset;
  }
}
