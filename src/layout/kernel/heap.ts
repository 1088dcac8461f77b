// The memory of the compiled loops, and how JavaScript's values get into it.

type TypedArray = Int32Array | Uint8Array | Float32Array | Float64Array;

/** What a loop takes: a number, an array that it only reads or may write, or a record of such. */
export type Type = "number" | "read" | "write" | [field: string, type: Type][];

export interface Binary {
  readonly hex: string;
  /** By loop: the types of its parameters. */
  readonly signatures: Record<string, Type[]>;
}

const PAGE = 65536;
/** In bytes: the room for records, before the arrays. */
const RECORDS = 4096;

/** A vector may read or write past the end of an array. */
const roomOf = ({ byteLength }: TypedArray): number => 32 * Math.ceil(byteLength / 32 + 1);

export function mapArrays<T>(data: T, map: (array: TypedArray) => TypedArray): T {
  if (ArrayBuffer.isView(data)) return map(data as unknown as TypedArray) as T;
  if (typeof data !== "object") return data;
  const copy = {} as T;
  for (const name in data) copy[name] = mapArrays(data[name], map);
  return copy;
}

export class Heap {
  private readonly exports: WebAssembly.Exports;
  private buffer: ArrayBuffer;
  /** By record or array: where it has been put. */
  private readonly addresses = new Map<unknown, number>();
  private written: [original: TypedArray, copy: TypedArray][] = [];
  private nextRecord = 0;
  private nextArray = 0;

  constructor(module: WebAssembly.Module) {
    this.exports = new WebAssembly.Instance(module).exports;
    this.buffer = (this.exports.memory as WebAssembly.Memory).buffer;
  }

  static roomFor(data: object): number {
    let bytes = 0;
    mapArrays(data, (array) => ((bytes += roomOf(array)), array));
    return bytes;
  }

  static roomForCall(values: unknown[], types: Type[]): number {
    const room = (value: unknown, type: Type): number => {
      if (typeof type === "string") return type === "number" ? 0 : roomOf(value as TypedArray);
      return type.reduce(
        (sum, [name, inner]) => sum + room((value as Record<string, unknown>)[name], inner),
        0,
      );
    };
    return types.reduce((sum, type, i) => sum + room(values[i], type), 0);
  }

  /** Empties the heap, and says whether it has room for `bytes`. WebAssembly has 4 GB at most, and less on a phone. */
  reset(bytes: number): boolean {
    const memory = this.exports.memory as WebAssembly.Memory;
    try {
      const missing = RECORDS + bytes - this.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
    } catch {
      return false;
    }
    this.buffer = memory.buffer;
    this.addresses.clear();
    this.nextRecord = 8;
    this.nextArray = RECORDS;
    return true;
  }

  load<T>(data: T): T {
    return mapArrays(data, (array) => {
      const copy = new (array.constructor as Int32ArrayConstructor)(
        this.buffer,
        this.nextArray,
        array.length,
      );
      copy.set(array);
      this.nextArray += roomOf(array);
      return copy;
    });
  }

  call(name: string, values: unknown[], types: Type[]): number {
    const result = (this.exports[name] as (...lowered: number[]) => number)(
      ...values.map((value, i) => this.lower(value, types[i])),
    );
    for (const [original, copy] of this.written) original.set(copy);
    this.written = [];
    return result;
  }

  /** Arrays and records are passed by address. A record's numbers are integers. */
  private lower(value: unknown, type: Type): number {
    if (type === "number") return value as number;
    if (typeof type === "string") {
      const array = value as TypedArray;
      if (array.buffer === this.buffer) return array.byteOffset;
      const copy = this.load(array);
      if (type === "write") this.written.push([array, copy]);
      return copy.byteOffset;
    }
    if (!this.addresses.has(value)) {
      const fields = type.map(([name, inner]) => this.lower((value as Record<string, unknown>)[name], inner));
      new Uint32Array(this.buffer, this.nextRecord).set(fields);
      this.addresses.set(value, this.nextRecord);
      this.nextRecord += 4 * fields.length;
    }
    return this.addresses.get(value)!;
  }
}
