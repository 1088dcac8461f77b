// Numbers the ids in a file by their bytes, so that a string is made for each id and not for each mention.

const COMMA = 0x2c;

/** `7` and `"7"`, or `"é"` and `"\u00e9"`, are two spellings of one id, and get two numbers. */
export class Spellings {
  count = 0;
  private readonly bytes: Uint8Array;
  /** By number: where the spelling first stands. */
  private readonly starts: Int32Array;
  private readonly lengths: Int32Array;
  /** A hash table with chains: by bucket the last number added, and by number the one before; or -1. */
  private readonly heads: Int32Array;
  private readonly links: Int32Array;

  /** If `count` gets past `most`, the numbers are of no use. */
  constructor(bytes: Uint8Array, most: number) {
    this.bytes = bytes;
    [this.starts, this.lengths, this.links] = [0, 0, 0].map(() => new Int32Array(most));
    // A power of two, and about one for every three mentions.
    this.heads = new Int32Array(2 ** (32 - Math.clz32(bytes.length >> 5))).fill(-1);
  }

  /** The number of the bytes from `start` on, which are added if they are new. */
  numberOf(start: number, length: number, hash: number): number {
    const { bytes, starts, lengths, heads, links } = this;
    const bucket = hash & (heads.length - 1);
    for (let next = heads[bucket]; next >= 0;) {
      const number = next;
      next = links[number];
      const first = starts[number];
      let same = 0;
      while (same < length && bytes[start + same] === bytes[first + same]) same++;
      if (same === length && lengths[number] === length) return number;
    }
    const number = this.count++;
    starts[number] = start;
    lengths[number] = length;
    links[number] = heads[bucket];
    return (heads[bucket] = number);
  }

  /** All spellings in order, between commas. */
  joined(): Uint8Array {
    const { bytes, starts, lengths, count } = this;
    const text = new Uint8Array(lengths.subarray(0, count).reduce((sum, length) => sum + length, count));
    for (let number = 0, at = 0; number < count; number++) {
      for (let i = 0; i < lengths[number]; i++) text[at++] = bytes[starts[number] + i];
      text[at++] = COMMA;
    }
    return text.subarray(0, -1);
  }
}
