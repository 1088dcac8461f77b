// The JSON of compact edges and positions, just as JSON.stringify gives it for plain ones, but as UTF-8. Each id is
// quoted and encoded once, and then only copied.
import { gather, groupBy, pickPoints } from "../../graph/arrays.ts";
import { plainPositions, type CompactEdges, type CompactPositions } from "../../graph/compact.ts";
import { adopt, allocate, mapArrays, run, withScratch } from "../../graph/kernel.ts";
import { putEdges, putPoints, type Names } from "./json-compact.kernel.ts";

/** In bytes: the room for a piece of text, unless one item needs more. */
const PIECE = 2 ** 20;
/** In bytes: the most that an item takes beside its ids. */
const LONGEST_REST = 40;

/** For a list of ids that the snapshots of a layout share. */
interface Encoded {
  names: Names;
  /** In bytes: the most that an edge or a point takes. */
  longest: number;
  places: Int32Array;
}

const known = new WeakMap<readonly string[], Encoded>();

function encoded(ids: readonly string[]): Encoded {
  if (!known.has(ids)) known.set(ids, encode(ids));
  return known.get(ids)!;
}

function encode(ids: readonly string[]): Encoded {
  // A character takes six bytes at most, as an escape. Memory that is never written costs nothing.
  const bytes = new Uint8Array(ids.reduce((sum, id) => sum + 6 * id.length + 2, 0));
  const starts = new Int32Array(ids.length + 1);
  const places = new Int32Array(ids.length);
  let longest = 0;
  for (let i = 0; i < ids.length; i++) {
    starts[i + 1] = putText(bytes, starts[i], JSON.stringify(ids[i]));
    places[i] = placeOf(ids[i]);
    longest = Math.max(longest, starts[i + 1] - starts[i]);
  }
  // The names stay where the loops work for good, or they would be copied there for every piece.
  const names = withScratch(
    () => mapArrays({ bytes: bytes.subarray(0, starts[ids.length]), starts }, adopt),
    Boolean,
  );
  return { names, longest: 2 * longest + LONGEST_REST, places };
}

const encoder = new TextEncoder();

/** Returns the place after the text. A call of the encoder takes as long as copying dozens of characters. */
function putText(bytes: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) return at + encoder.encodeInto(text, bytes.subarray(at)).written;
    bytes[at + i] = code;
  }
  return at + text.length;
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

export function edgesJson({ ids, pairs }: CompactEdges): Generator<string | Uint8Array> {
  const { names, longest } = encoded(ids);
  return listed("[]", pairs.length / 2, longest, (text, from, to) =>
    text.slice(0, run(putEdges, text, 0, names, adopt(pairs.subarray(2 * from, 2 * to)), to - from) - 1),
  );
}

export function positionsJson({ ids, nodes, xy }: CompactPositions): Generator<string | Uint8Array> {
  const { names, longest, places } = encoded(ids);
  const order = groupBy(gather(places, nodes), LAST_PLACE + 1).items;
  return listed("{}", nodes.length, longest, (text, from, to) => {
    const batch = order.subarray(from, to);
    const part = { ids, nodes: gather(nodes, batch), xy: pickPoints(xy, batch) };
    const length = run(putPoints, text, 0, names, part.nodes, part.xy, batch.length);
    return length < 0 ? JSON.stringify(plainPositions(part)).slice(1, -1) : text.slice(0, length - 1);
  });
}

/** `count` items between two `brackets`. `pieceOf` gives those from `from` up to `to`, and gets room for their text. */
function* listed(
  brackets: string,
  count: number,
  longest: number,
  pieceOf: (text: Uint8Array, from: number, to: number) => string | Uint8Array,
): Generator<string | Uint8Array> {
  yield brackets[0];
  const batch = Math.ceil(PIECE / longest);
  for (let from = 0; from < count; from += batch) {
    const to = Math.min(count, from + batch);
    if (from > 0) yield ",";
    yield withScratch(() => pieceOf(allocate(Uint8Array, (to - from) * longest), from, to));
  }
  yield brackets[1];
}
