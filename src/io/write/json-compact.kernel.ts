// Each function puts JSON into `text` from the place `at` on, and returns the place after it.
import type { int } from "../../graph/kernel.ts";
import {
  CLOSE_LIST,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  OPEN_LIST,
  OPEN_OBJECT,
  QUOTE,
} from "../json-marks.kernel.ts";

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const X = 0x78;
const Y = 0x79;

/** Id i is quoted in the bytes from `starts[i]` up to `starts[i + 1]`. */
export interface Names {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
}

/** `count` edges, each with a comma after it. */
export function putEdges(text: Uint8Array, at: int, names: Names, pairs: Int32Array, count: int): int {
  for (let e = 0; e < count; e++) {
    text[at] = OPEN_LIST;
    at = putName(text, at + 1, names, pairs[2 * e]);
    text[at] = COMMA;
    at = putName(text, at + 1, names, pairs[2 * e + 1]);
    text[at++] = CLOSE_LIST;
    text[at++] = COMMA;
  }
  return at;
}

/** The fields for `count` points, each with a comma after it. Returns -1 if a coordinate is not a short one. */
export function putPoints(
  text: Uint8Array,
  at: int,
  names: Names,
  nodes: Int32Array,
  xy: Float64Array,
  count: int,
): int {
  for (let v = 0; v < count; v++) {
    if (!isShort(xy[2 * v]) || !isShort(xy[2 * v + 1])) return -1;
    at = putName(text, at, names, nodes[v]);
    text[at++] = COLON;
    text[at++] = OPEN_OBJECT;
    at = putCoordinate(text, at, X, xy[2 * v]);
    text[at++] = COMMA;
    at = putCoordinate(text, at, Y, xy[2 * v + 1]);
    text[at++] = CLOSE_OBJECT;
    text[at++] = COMMA;
  }
  return at;
}

function putName(text: Uint8Array, at: int, names: Names, id: int): int {
  const { bytes, starts } = names;
  for (let i = starts[id], end = starts[id + 1]; i < end; i++) text[at++] = bytes[i];
  return at;
}

function thousandthsOf(value: number): number {
  return Math.floor(Math.abs(value) * 1000 + 0.5);
}

/** Most coordinates are under two million, and have three decimals or fewer. */
function isShort(value: number): boolean {
  return Math.abs(value) < 2e6 && thousandthsOf(value) / 1000 === Math.abs(value);
}

function putCoordinate(text: Uint8Array, at: int, axis: int, value: number): int {
  text[at++] = QUOTE;
  text[at++] = axis;
  text[at++] = QUOTE;
  text[at++] = COLON;
  if (value < 0) text[at++] = MINUS;
  let rest = thousandthsOf(value) as int;
  let unit = 1000;
  while (unit <= rest / 10) unit *= 10;
  for (; unit >= 1000 || rest > 0; unit /= 10) {
    if (unit === 100) text[at++] = POINT;
    text[at++] = ZERO + ((rest / unit) | 0);
    rest %= unit;
  }
  return at;
}
