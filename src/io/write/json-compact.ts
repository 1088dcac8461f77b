// The JSON of compact edges and positions, just as JSON.stringify gives it for plain ones, but as UTF-8. Each id is
// quoted and encoded once, and then only copied.
import { gather, groupBy } from "../../graph/arrays.ts";
import type { CompactEdges, CompactPositions } from "../../graph/compact.ts";

/** In bytes: a piece ends with the item that takes it past this length. */
const PIECE = 2 ** 18;
/** In bytes: the most that an item takes beside its ids. */
const LONGEST_REST = 80;

const encoder = new TextEncoder();

/** For a list of ids that the snapshots of a layout share. */
interface Names {
  /** Id i is quoted in the bytes from `starts[i]` up to `starts[i + 1]`. */
  bytes: Uint8Array;
  starts: Uint32Array;
  longest: number;
  places: Int32Array;
}

const known = new WeakMap<readonly string[], Names>();

function namesOf(ids: readonly string[]): Names {
  if (!known.has(ids)) known.set(ids, encodeNames(ids));
  return known.get(ids)!;
}

function encodeNames(ids: readonly string[]): Names {
  // A character takes six bytes at most, as an escape. Memory that is never written costs nothing.
  const bytes = new Uint8Array(ids.reduce((sum, id) => sum + 6 * id.length + 2, 0));
  const starts = new Uint32Array(ids.length + 1);
  const places = new Int32Array(ids.length);
  let longest = 0;
  for (let i = 0; i < ids.length; i++) {
    starts[i + 1] = putText(bytes, starts[i], JSON.stringify(ids[i]));
    places[i] = placeOf(ids[i]);
    longest = Math.max(longest, starts[i + 1] - starts[i]);
  }
  return { bytes, starts, longest, places };
}

const INDEX = /^(?:0|[1-9]\d{0,9})$/;
const LAST_INDEX = 2 ** 32 - 2;
const LAST_PLACE = 11;

/**
 * An object lists first the keys that could index an array, by value, and then the others as they came. Ids come
 * sorted as text, so those of one length are already sorted by value.
 */
function placeOf(id: string): number {
  return INDEX.test(id) && (id.length < 10 || Number(id) <= LAST_INDEX) ? id.length : LAST_PLACE;
}

const [OPEN, CLOSE, COMMA, BRACE, MINUS, POINT, ZERO] = encoder.encode("[],}-.0");

export function edgesJson({ ids, pairs }: CompactEdges): Generator<string | Uint8Array> {
  const names = namesOf(ids);
  return listed("[]", pairs.length / 2, names, (piece, at, e) => {
    piece[at] = OPEN;
    at = putName(piece, at + 1, names, pairs[2 * e]);
    piece[at] = COMMA;
    at = putName(piece, at + 1, names, pairs[2 * e + 1]);
    piece[at] = CLOSE;
    return at + 1;
  });
}

export function positionsJson({ ids, nodes, xy }: CompactPositions): Generator<string | Uint8Array> {
  const names = namesOf(ids);
  const order = groupBy(gather(names.places, nodes), LAST_PLACE + 1).items;
  return listed("{}", nodes.length, names, (piece, at, i) => {
    const v = order[i];
    at = putName(piece, at, names, nodes[v]);
    at = putNumber(piece, putText(piece, at, ':{"x":'), xy[2 * v]);
    at = putNumber(piece, putText(piece, at, ',"y":'), xy[2 * v + 1]);
    piece[at] = BRACE;
    return at + 1;
  });
}

// Each function that puts something into bytes gets the place for it, and returns the place after it.

type PutItem = (piece: Uint8Array, at: number, item: number) => number;

/** `count` items between two `brackets`. */
function* listed(
  brackets: string,
  count: number,
  names: Names,
  put: PutItem,
): Generator<string | Uint8Array> {
  const longest = 2 * names.longest + LONGEST_REST;
  yield brackets[0];
  for (let item = 0; item < count;) {
    const piece = new Uint8Array(Math.min(PIECE, count * longest) + longest);
    const [length, next] = fill(piece, item, count, put);
    yield piece.subarray(0, (item = next) < count ? length : length - 1);
  }
  yield brackets[1];
}

/** Puts items from `item` on, each with a comma after it. Returns their length, and the next item. */
function fill(piece: Uint8Array, item: number, count: number, put: PutItem): [number, number] {
  let at = 0;
  while (item < count && at < PIECE) {
    at = put(piece, at, item++);
    piece[at++] = COMMA;
  }
  return [at, item];
}

function putName(piece: Uint8Array, at: number, { bytes, starts }: Names, id: number): number {
  for (let i = starts[id], end = starts[id + 1]; i < end; i++) piece[at++] = bytes[i];
  return at;
}

/** A call of the encoder takes as long as copying dozens of characters. */
function putText(piece: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) return at + encoder.encodeInto(text, piece.subarray(at)).written;
    piece[at + i] = code;
  }
  return at + text.length;
}

/** Most coordinates have three decimals or fewer, and those need no string. */
function putNumber(piece: Uint8Array, at: number, value: number): number {
  const thousandths = Math.round(Math.abs(value) * 1000) | 0;
  if (thousandths / 1000 !== Math.abs(value)) return putText(piece, at, JSON.stringify(value));
  if (value < 0) piece[at++] = MINUS;
  const whole = (thousandths / 1000) | 0;
  for (let rest = whole; rest > 9; rest = (rest / 10) | 0) at++;
  for (let rest = whole, i = at; rest > 0 || i === at; rest = (rest / 10) | 0)
    piece[i--] = ZERO + (rest % 10);
  let rest = thousandths % 1000;
  if (rest > 0) piece[++at] = POINT;
  for (; rest > 0; rest = 10 * (rest % 100)) piece[++at] = ZERO + ((rest / 100) | 0);
  return at + 1;
}
