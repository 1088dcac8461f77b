// The JSON of compact edges and positions, just as JSON.stringify gives it for plain ones. Each id is quoted once,
// and the text is joined from such ready parts.
import { gather, groupBy } from "../../graph/arrays.ts";
import type { CompactEdges, CompactPositions } from "../../graph/compact.ts";

/** Nodes, or ends of edges, to a piece of text. */
const BATCH = 4096;

/** By id, for a list of ids that the snapshots of a layout share. */
interface Names {
  quoted: string[];
  places: Int32Array;
}

const known = new WeakMap<readonly string[], Names>();

function namesOf(ids: readonly string[]): Names {
  if (!known.has(ids))
    known.set(ids, { quoted: ids.map((id) => JSON.stringify(id)), places: new Int32Array(ids.map(placeOf)) });
  return known.get(ids)!;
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

export function* edgesJson({ ids, pairs }: CompactEdges): Generator<string> {
  const { quoted } = namesOf(ids);
  if (pairs.length === 0) return yield "[]";
  yield* joined(pairs, "[[", (batch) => edgeParts(batch, quoted));
  yield "]]";
}

export function* positionsJson({ ids, nodes, xy }: CompactPositions): Generator<string> {
  const { quoted, places } = namesOf(ids);
  if (nodes.length === 0) return yield "{}";
  const order = groupBy(gather(places, nodes), LAST_PLACE + 1).items;
  yield* joined(order, "{", (batch) => pointParts(batch, quoted, nodes, xy));
  yield "}}";
}

/** The first part of an item closes the item before, so that of the very first is replaced by `opening`. */
function* joined(
  items: Int32Array,
  opening: string,
  partsOf: (batch: Int32Array) => string[],
): Generator<string> {
  for (let from = 0; from < items.length; from += BATCH) {
    const parts = partsOf(items.subarray(from, from + BATCH));
    if (from === 0) parts[0] = opening;
    yield parts.join("");
  }
}

function edgeParts(pairs: Int32Array, quoted: string[]): string[] {
  const parts = new Array<string>(2 * pairs.length);
  for (let i = 0; i < pairs.length; i++) {
    parts[2 * i] = i % 2 === 0 ? "],[" : ",";
    parts[2 * i + 1] = quoted[pairs[i]];
  }
  return parts;
}

function pointParts(order: Int32Array, quoted: string[], nodes: Int32Array, xy: Float64Array): string[] {
  const parts: string[] = [];
  for (let i = 0; i < order.length; i++) {
    const v = order[i];
    parts.push("},", quoted[nodes[v]], ':{"x":', numberJson(xy[2 * v]), ',"y":', numberJson(xy[2 * v + 1]));
  }
  return parts;
}

/** "", ".001", and so on to ".999". */
const FRACTIONS = Array.from({ length: 1000 }, (_, i) =>
  `.${String(1000 + i).slice(1)}`.replace(/\.?0+$/, ""),
);

/** Most coordinates have three decimals or fewer, and integers are turned into text several times as fast. */
function numberJson(value: number): string {
  const size = Math.abs(value);
  const thousandths = Math.round(size * 1000) | 0;
  if (thousandths / 1000 !== size) return JSON.stringify(value);
  return (value < 0 ? "-" : "") + ((thousandths / 1000) | 0) + FRACTIONS[thousandths % 1000];
}
