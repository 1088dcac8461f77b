// The width of an edge from its weight. One scale serves the whole sequence.
import { toNumber } from "../../../analysis/options.ts";
import { getOwn } from "../../../graph/records.ts";
import { grouped } from "../../../graph/words.ts";
import { clamp } from "../camera.ts";
import type { Scene } from "../scene.ts";

export interface Weights {
  /** The attribute. */
  name: string;
  /** As a multiple of the usual width. It is 1 for an edge with no weight. */
  width(weight: number): number;
  /** The mean of that. */
  meanWidth: number;
  /** Empty if all weights are of one size. */
  key: { text: string; width: number }[];
  signed: boolean;
}

const THINNEST = 0.8;
/** The widest edge, in a drawing of few edges and in one of many. */
const [WIDEST, WIDEST_OF_MANY] = [6, 5];
const MANY = 30;
/** Edges are painted in batches of one width, so widths go up in steps: this many to a doubling. */
const STEPS = 4;
/** Among many edges, the scale starts at this share of the median, or most would be fat, and outliers beyond this quantile are left out. */
const [FLOOR, CEILING] = [0.5, 0.995];

function weightsOf({ snapshots }: Scene, name: string): number[] {
  const weights: number[] = [];
  for (const { data } of snapshots) {
    for (const attributes of data.edgeAttributes ?? []) {
      const weight = toNumber(getOwn(attributes, name));
      if (Number.isFinite(weight)) weights.push(weight);
    }
  }
  return weights;
}

/** A number with no more digits than a key needs. */
function brief(value: number): string {
  return Number.isSafeInteger(value) ? grouped(value) : String(Number(value.toPrecision(3)));
}

/**
 * Width is in proportion to weight while that keeps it within bounds. Over a wider range it is the power of the
 * weight that does, so that an edge twice as heavy as another is always wider by the same factor.
 */
export function measureWeights(scene: Scene, chosen: string | null = "weight"): Weights {
  const name = chosen ?? "";
  const weights = chosen === null ? [] : weightsOf(scene, name);
  const signed = weights.some((weight) => weight < 0);
  const sizes = Float64Array.from(weights.filter(Boolean)).map(Math.abs).sort();
  const at = (share: number): number => sizes[Math.floor(share * (sizes.length - 1))];
  if (!(at(1) > at(0))) return { name, width: () => 1, meanWidth: 1, key: [], signed };

  const isMany = weights.length > MANY * scene.snapshots.length;
  const floor = isMany ? (sizes.find((size) => size >= FLOOR * at(0.5) && size < at(1)) ?? at(0)) : at(0);
  const ceiling = isMany && at(CEILING) > 1.5 * floor && at(1) > 2 * at(CEILING) ? at(CEILING) : at(1);
  const span = Math.log2(ceiling) - Math.log2(floor);
  const power = Math.min(1, Math.log2((isMany ? WIDEST_OF_MANY : WIDEST) / THINNEST) / span);
  const widths = Array.from({ length: 4 * STEPS }, (_, step) => THINNEST * 2 ** (step / STEPS));
  const width = (weight: number): number =>
    widths[Math.round(STEPS * power * clamp(Math.log2(Math.abs(weight)) - Math.log2(floor), 0, span))] ?? 1;
  const entry = (weight: number, bound = ""): Weights["key"][0] => ({
    text: `${bound}${signed ? "±" : ""}${brief(weight)}`,
    width: width(weight),
  });
  const middle = Number((floor * 2 ** (span / 2)).toPrecision(1));
  return {
    name,
    width,
    meanWidth: weights.reduce((sum, weight) => sum + width(weight), 0) / weights.length,
    key: [
      entry(floor, floor > at(0) ? "up to " : ""),
      ...(middle > 1.5 * floor && middle < ceiling / 1.5 ? [entry(middle)] : []),
      entry(ceiling, ceiling < at(1) ? "from " : ""),
    ],
    signed,
  };
}
