// Finds the lists called `edges` in the bytes of a JSON file, and reads their pairs of ids as numbers.
import { adopt, allocate, run, withScratch } from "../../../../graph/kernel.ts";
import { COLON, OPEN_LIST } from "../../../json-marks.kernel.ts";
import { LIMITS } from "../../../limits.ts";
import { readPairs, skipSpace, type Scanner } from "./pairs.kernel.ts";

const KEY = new TextEncoder().encode('"edges"');

export interface EdgeList {
  /** The list is the bytes `from` to before `to`. */
  from: number;
  to: number;
  /** Numbers of spellings. */
  pairs: Int32Array;
}

export interface Scanned {
  lists: EdgeList[];
  /** How many spellings of ids there are, and all of them in order, between commas. */
  count: number;
  spellings: Uint8Array;
}

/** Undefined if such a list holds anything but pairs. Whether the ids are valid JSON is left open. */
export function scanEdgeLists(bytes: Uint8Array): Scanned | undefined {
  return withScratch(() => {
    const scanner = createScanner(bytes);
    const { pairs, counts, text, ends } = scanner;
    const lists: EdgeList[] = [];
    for (let from = nextList(scanner, 0); from >= 0;) {
      const close = run(readPairs, scanner, from);
      if (close < 0) return undefined;
      lists.push({ from, to: close + 1, pairs: pairs.slice(0, counts[1]) });
      from = nextList(scanner, close);
    }
    return { lists, count: counts[0], spellings: text.slice(0, ends[counts[0]]).subarray(0, -1) };
  });
}

/** Memory that is never written costs nothing. */
function createScanner(bytes: Uint8Array): Scanner {
  const { length } = bytes;
  // An edge takes six bytes or more.
  const mostMentions = 2 * Math.min(Math.ceil(length / 6), LIMITS.edges[0]);
  const mostSpellings = Math.min(mostMentions, LIMITS.nodes[0]);
  // About one for every three mentions.
  const buckets = 2 ** (32 - Math.clz32(length >> 5));
  return {
    bytes: adopt(bytes),
    length,
    text: allocate(Uint8Array, length),
    ends: allocate(Int32Array, mostSpellings + 1),
    heads: allocate(Int32Array, buckets),
    links: allocate(Int32Array, mostSpellings + 1),
    buckets,
    mostSpellings,
    pairs: allocate(Int32Array, mostMentions),
    mostMentions,
    counts: allocate(Int32Array, 2),
  };
}

/** Where the next list after `"edges":` opens, or -1. */
function nextList(scanner: Scanner, from: number): number {
  const { bytes } = scanner;
  for (let start = bytes.indexOf(KEY[0], from); start >= 0; start = bytes.indexOf(KEY[0], start + 1)) {
    let at = start;
    while (at - start < KEY.length && bytes[at] === KEY[at - start]) at++;
    if (at - start < KEY.length) continue;
    at = skipSpace(scanner, at);
    if (bytes[at] !== COLON) continue;
    at = skipSpace(scanner, at + 1);
    if (bytes[at] === OPEN_LIST) return at;
  }
  return -1;
}
