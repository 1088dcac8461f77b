// Reads a list of pairs of ids from the bytes of a JSON file. Ids are numbered by their bytes, so that a string is
// made for each id and not for each mention. `7` and `"7"`, or `"é"` and `"\u00e9"`, are two spellings of one id.
import type { int } from "../../../../graph/kernel.ts";
import { BACKSLASH, CLOSE_LIST, COMMA, OPEN_LIST, QUOTE } from "../../../json-marks.kernel.ts";

export interface Scanner {
  readonly bytes: Uint8Array;
  readonly length: int;
  /** The spellings, each with a comma after it. They are numbered from 1, and number n ends before `ends[n]`. */
  readonly text: Uint8Array;
  readonly ends: Int32Array;
  /** A hash table with chains: by bucket the last number added, and by number the one before; or 0. */
  readonly heads: Int32Array;
  readonly links: Int32Array;
  /** A power of two. */
  readonly buckets: int;
  readonly mostSpellings: int;
  /** The list that was read last, with the spellings numbered from 0. */
  readonly pairs: Int32Array;
  readonly mostMentions: int;
  /** How many spellings there are, and how many entries in `pairs`. */
  readonly counts: Int32Array;
}

/** Reads the list that opens at `from`. Returns where it closes, or -1 if it holds anything but pairs, or too many. */
export function readPairs(scanner: Scanner, from: int): int {
  scanner.counts[1] = 0;
  let at = skipSpace(scanner, from + 1);
  if (has(scanner, at, CLOSE_LIST)) return at;
  while (has(scanner, at, OPEN_LIST)) {
    at = readId(scanner, at + 1);
    if (!has(scanner, at, COMMA)) break;
    at = readId(scanner, at + 1);
    if (!has(scanner, at, CLOSE_LIST)) break;
    at = skipSpace(scanner, at + 1);
    if (!has(scanner, at, COMMA)) return has(scanner, at, CLOSE_LIST) ? at : -1;
    at = skipSpace(scanner, at + 1);
  }
  return -1;
}

function has(scanner: Scanner, at: int, mark: int): boolean {
  return at < scanner.length && scanner.bytes[at] === mark;
}

export function skipSpace(scanner: Scanner, at: int): int {
  for (; at < scanner.length; at++) {
    const byte = scanner.bytes[at];
    if (byte > 0x20 || (byte !== 0x20 && byte !== 0x0a && byte !== 0x09 && byte !== 0x0d)) break;
  }
  return at;
}

/** Adds an id to the pairs. Returns where the mark after it stands, or the end of the file if there is no room. */
function readId(scanner: Scanner, at: int): int {
  const { bytes, length } = scanner;
  const from = skipSpace(scanner, at);
  let hash = 0;
  // A string runs to its closing quote, and a number to the next mark.
  let inString = false;
  for (at = from; at < length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) inString = !inString;
    else if (!inString && (byte === COMMA || byte === CLOSE_LIST)) break;
    else if (byte === BACKSLASH) at++;
    hash = (Math.imul(hash, 31) + byte) | 0;
  }
  const mentions = scanner.counts[1];
  if (at >= length || mentions === scanner.mostMentions) return length;
  const number = numberOf(scanner, from, at - from, hash & (scanner.buckets - 1));
  scanner.pairs[mentions] = number - 1;
  scanner.counts[1] = mentions + 1;
  return number > 0 ? at : length;
}

/** The number of the bytes from `start` on, which are added if they are new. 0 if there is no room for them. */
function numberOf(scanner: Scanner, start: int, length: int, bucket: int): int {
  const { bytes, text, ends } = scanner;
  for (let number = scanner.heads[bucket]; number > 0; number = scanner.links[number]) {
    const first = ends[number - 1];
    if (ends[number] - first !== length + 1) continue;
    let same = 0;
    while (same < length && bytes[start + same] === text[first + same]) same++;
    if (same === length) return number;
  }
  if (scanner.counts[0] === scanner.mostSpellings) return 0;
  const number = scanner.counts[0] + 1;
  const first = ends[number - 1];
  for (let i = 0; i < length; i++) text[first + i] = bytes[start + i];
  text[first + length] = COMMA;
  ends[number] = first + length + 1;
  scanner.links[number] = scanner.heads[bucket];
  scanner.heads[bucket] = number;
  scanner.counts[0] = number;
  return number;
}
