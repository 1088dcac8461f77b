// Finds the lists called `edges` in the bytes of a JSON file, and reads their pairs of ids as numbers.
import { LIMITS } from "../../../limits.ts";
import { Spellings } from "./spellings.ts";

const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (char) => char.charCodeAt(0));
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN = 0x5b;
const CLOSE = 0x5d;
const ID = 0x2a;
const KEY = bytesOf('"edges"');
/** What a list of pairs repeats. */
const CYCLE = bytesOf("[*,*],");
const CYCLE_LENGTH = 6;

export interface EdgeList {
  /** The list is the bytes `from` to before `to`. */
  from: number;
  to: number;
  /** Numbers of spellings. */
  pairs: Int32Array;
}

/** Undefined if such a list holds anything but pairs. Whether the ids are valid JSON is left open. */
export function scanEdgeLists(bytes: Uint8Array): { lists: EdgeList[]; spellings: Spellings } | undefined {
  // An edge takes six bytes or more. Memory that is never written costs nothing.
  const buffer = new Int32Array(2 * Math.min(Math.ceil(bytes.length / 6), LIMITS.edges[0]));
  const spellings = new Spellings(bytes, Math.min(buffer.length, LIMITS.nodes[0]));
  const lists: EdgeList[] = [];
  for (let from = nextList(bytes, 0); from >= 0;) {
    const progress = { at: from + 1, tokens: 0 };
    followCycle(bytes, spellings, buffer, progress);
    const { at, tokens } = progress;
    // Only the last comma may be missing.
    const edges = tokens === 0 ? 0 : (tokens + 1) / CYCLE_LENGTH;
    if (bytes[at] !== CLOSE || !Number.isInteger(edges) || 2 * edges > buffer.length) return undefined;
    lists.push({ from, to: at + 1, pairs: buffer.slice(0, 2 * edges) });
    from = nextList(bytes, at);
  }
  return spellings.count <= LIMITS.nodes[0] ? { lists, spellings } : undefined;
}

const isSpace = (byte: number): boolean => byte === 0x20 || byte === 0x0a || byte === 0x09 || byte === 0x0d;

/** Where the next list after `"edges":` opens, or -1. */
function nextList(bytes: Uint8Array, from: number): number {
  for (let start = bytes.indexOf(QUOTE, from); start >= 0; start = bytes.indexOf(QUOTE, start + 1)) {
    let at = start;
    while (at - start < KEY.length && bytes[at] === KEY[at - start]) at++;
    if (at - start < KEY.length) continue;
    while (isSpace(bytes[at])) at++;
    if (bytes[at++] !== COLON) continue;
    while (isSpace(bytes[at])) at++;
    if (bytes[at] === OPEN) return at;
  }
  return -1;
}

/**
 * Reads on for as long as the tokens follow `CYCLE`, and puts the numbers of the ids into `pairs`. `progress` is left
 * at the token that does not, and counts those before it.
 */
function followCycle(
  bytes: Uint8Array,
  spellings: Spellings,
  pairs: Int32Array,
  progress: { at: number; tokens: number },
): void {
  for (let at = progress.at, tokens = 0, ids = 0; at < bytes.length;) {
    const byte = bytes[at];
    const expected = CYCLE[tokens % CYCLE_LENGTH];
    progress.at = at;
    progress.tokens = tokens;
    if (isSpace(byte)) {
      at++;
      continue;
    }
    if (expected === ID) {
      // A string runs to its closing quote, and a number to the next mark.
      const from = at;
      let hash = 0;
      for (let inString = false, next = byte; at < bytes.length; next = bytes[++at]) {
        if (next === QUOTE) inString = !inString;
        else if (!inString && (next === COMMA || next === CLOSE)) break;
        else if (next === BACKSLASH) at++;
        hash = (Math.imul(hash, 31) + next) | 0;
      }
      pairs[ids++] = spellings.numberOf(from, at - from, hash);
    } else if (byte === expected) at++;
    else return;
    tokens++;
  }
}
