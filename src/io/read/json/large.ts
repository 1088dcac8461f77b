// A layout file may be longer than the longest string. It is parsed from its bytes, a piece at a time.
import { getOwn, isRecord, setOwn } from "../../../graph/records.ts";
import type { Attributes, LayoutSnapshot } from "../../../graph/types.ts";
import { checkLimit } from "../../limits.ts";
import { checkMemory, costOf, COSTS } from "../../memory.ts";

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
  ...'"\\,:[]{}',
].map((char) => char.charCodeAt(0));

const decoder = new TextDecoder();
const parse = (bytes: Uint8Array, before = "", after = ""): unknown =>
  JSON.parse(before + decoder.decode(bytes) + after);

function trimmed(bytes: Uint8Array): Uint8Array {
  let [from, to] = [0, bytes.length];
  while (bytes[from] <= 32) from++;
  while (bytes[to - 1] <= 32) to--;
  return bytes.subarray(from, to);
}

function isBlank(bytes: Uint8Array, from: number, to: number): boolean {
  while (from < to && bytes[from] <= 32) from++;
  return from === to;
}

/** The first `mark` from `from` on that is outside any string, list or object; or else the end. */
function nextMark(bytes: Uint8Array, from: number, mark: number): number {
  for (let at = from, depth = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE)
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) at += bytes[at] === BACKSLASH ? 1 : 0;
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === mark && depth === 0) return at;
  }
  return bytes.length;
}

/** Parses no more than about `most` bytes at once. `took` sees each item of the list `snapshots` as it is done. */
function parseInPieces(
  given: Uint8Array,
  most: number,
  took: (item: unknown) => void,
  path: string[] = [],
): unknown {
  const bytes = trimmed(given);
  const isList = bytes[0] === OPEN_LIST;
  const isSnapshots = isList && path.join() === "snapshots";
  if ((bytes.length <= most && !isSnapshots && path.length > 0) || !(isList || bytes[0] === OPEN_OBJECT))
    return parse(bytes);
  if (bytes[bytes.length - 1] !== (isList ? CLOSE_LIST : CLOSE_OBJECT))
    throw new SyntaxError("the JSON stops early; is the file cut short?");
  checkLimit("nesting", path.length);
  const inner = trimmed(bytes.subarray(1, -1));
  const whole: unknown[] | Attributes = isList ? [] : {};
  const put = (key: string, value: unknown): unknown =>
    Array.isArray(whole) ? whole.push(value) : setOwn(whole, key, value);
  /** Small items are parsed many at a time, from here on. */
  let waiting = 0;
  const flush = (end: number): void => {
    const items = end > waiting ? parse(inner.subarray(waiting, end), ...(isList ? "[]" : "{}")) : [];
    for (const [key, value] of Object.entries(items as object)) put(key, value);
    waiting = end + 1;
  };
  for (let from = 0, to; from <= inner.length && inner.length > 0; from = to + 1) {
    to = nextMark(inner, from, COMMA);
    // Between two pieces, JSON.parse would not see this.
    if (isBlank(inner, from, to)) throw new SyntaxError("the JSON has a comma too many");
    if (to - from > most || isSnapshots || path.length === 0) {
      flush(from - 1);
      const colon = isList ? from - 1 : nextMark(inner, from, COLON);
      const key = isList ? "" : parse(inner.subarray(from, colon));
      if (typeof key !== "string") throw new SyntaxError("the JSON has a key that is not in quotes");
      const value = parseInPieces(inner.subarray(colon + 1, to), most, took, [...path, key]);
      if (isSnapshots) took(value);
      put(key, value);
      waiting = to + 1;
    } else if (to - waiting > most || to === inner.length) flush(to);
  }
  return whole;
}

function areEqual(a: Attributes, b: Attributes | undefined): b is Attributes {
  const keys = Object.keys(a);
  return isRecord(b) && keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

/**
 * Like `JSON.parse`. Attributes and edges that are as in the snapshot before are shared with it, as they were when
 * the file was written: otherwise reading would need many times the memory that writing did.
 */
export function parseLargeLayout(bytes: Uint8Array, most = 2 ** 25): unknown {
  let before: Partial<LayoutSnapshot> = {};
  let needed = 0;
  const shared = (attributes: Attributes, old: Attributes | undefined): Attributes => {
    if (!isRecord(attributes)) return attributes;
    if (areEqual(attributes, old)) return old;
    needed += costOf(attributes);
    return attributes;
  };
  const marked = bytes[0] === 0xef ? bytes.subarray(3) : bytes;
  return parseInPieces(marked, most, (item) => {
    if (!isRecord(item)) return;
    const { nodeAttributes, edgeAttributes, edges, positions } = item as Partial<LayoutSnapshot>;
    if (isRecord(nodeAttributes))
      for (const id of Object.keys(nodeAttributes))
        setOwn(nodeAttributes, id, shared(nodeAttributes[id], getOwn(before.nodeAttributes ?? {}, id)));
    if (Array.isArray(edgeAttributes))
      edgeAttributes.forEach((given, e) => (edgeAttributes[e] = shared(given, before.edgeAttributes?.[e])));
    if (Array.isArray(edges))
      edges.forEach((edge, e) => {
        const old = before.edges?.[e];
        const isSame = old?.length === 2 && edge?.length === 2 && old[0] === edge[0] && old[1] === edge[1];
        if (isSame) edges[e] = old;
        else needed += COSTS.edge;
      });
    checkMemory((needed += COSTS.node * Object.keys(positions ?? {}).length));
    before = item;
  });
}
