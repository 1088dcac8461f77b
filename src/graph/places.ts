// Where a file says that a node is: at its x and y, or at its latitude and longitude.
import { logarithm } from "./math.ts";
import { isPoint } from "./records.ts";
import type { Attributes, Point } from "./types.ts";

const RADIANS = Math.PI / 180;
/** Mercator's projection has no room for the poles. Web maps end at this latitude. */
const LAST_LATITUDE = 85;

/** By its Taylor series, which every engine rounds alike. For angles of up to a right one. */
function sine(angle: number): number {
  let sum = 1;
  for (let k = 20; k > 0; k -= 2) sum = 1 - (angle * angle * sum) / (k * (k + 1));
  return angle * sum;
}

function numberNamed(attributes: Attributes, pattern: RegExp): number | undefined {
  const name = Object.keys(attributes).find((own) => pattern.test(own) && Number.isFinite(attributes[own]));
  return name === undefined ? undefined : (attributes[name] as number);
}

/** A place on the globe is put where a web map has it, with north up, so that small regions keep their shape. */
export function placeOf(attributes: Attributes): Point | undefined {
  if (isPoint(attributes)) return attributes;
  const latitude = numberNamed(attributes, /^lat(itude)?$/i);
  const longitude = numberNamed(attributes, /^(lon|lng|long|longitude)$/i);
  if (latitude === undefined || longitude === undefined || Math.abs(latitude) > 90) return undefined;
  const height = sine(RADIANS * Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, latitude)));
  return { x: longitude, y: logarithm((1 - height) / (1 + height)) / (2 * RADIANS) };
}
