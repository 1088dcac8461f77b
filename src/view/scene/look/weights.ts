// The width of an edge from its weight. One scale serves the whole sequence.
import { getOwn } from "../../../graph/records.ts";
import { clamp } from "../camera.ts";
import type { Scene } from "../scene.ts";

export interface Weights {
  /** The attribute. */
  name: string;
  /** As a multiple of the usual width. It is 1 for an edge with no weight. */
  width(weight: number): number;
  /** The mean of that. */
  meanWidth: number;
  /** The weights that the key shows. None if all are of one size. */
  key: number[];
  signed: boolean;
}

const THINNEST = 0.8;
/** The widest edge, in a drawing of few edges and in one of many. */
const [WIDEST, WIDEST_OF_MANY] = [6, 4.5];
const MANY = 200;
/** Edges are painted in batches of one width, so widths go up in steps: this many to a doubling. */
const STEPS = 4;
/** Weights that are this many times smaller than the greatest are all alike. */
const DEPTH = 1e4;

export function toNumber(value: unknown): number {
  if (typeof value === "string" && value.trim() !== "") return Number(value);
  return typeof value === "number" ? value : NaN;
}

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

/**
 * Width is in proportion to weight while that keeps it within bounds. Over a wider range it is the power of the
 * weight that does, so that an edge twice as heavy as another is always wider by the same factor.
 */
export function measureWeights(scene: Scene, chosen: unknown): Weights {
  const name = typeof chosen === "string" ? chosen : "weight";
  const weights = chosen === null ? [] : weightsOf(scene, name);
  let [least, most] = [Infinity, 0];
  for (const weight of weights) {
    if (weight !== 0) least = Math.min(least, Math.abs(weight));
    most = Math.max(most, Math.abs(weight));
  }
  const signed = weights.some((weight) => weight < 0);
  if (!(most > least))
    return { name: chosen === null ? "" : name, width: () => 1, meanWidth: 1, key: [], signed };

  const floor = Math.max(least, most / DEPTH);
  const widest = weights.length > MANY * scene.snapshots.length ? WIDEST_OF_MANY : WIDEST;
  const power = Math.min(1, Math.log(widest / THINNEST) / Math.log(most / floor));
  const widths = Array.from({ length: 4 * STEPS }, (_, step) => THINNEST * 2 ** (step / STEPS));
  const width = (weight: number): number =>
    widths[Math.round(STEPS * power * Math.log2(clamp(Math.abs(weight), floor, most) / floor))] ?? 1;
  const middle = Number(Math.sqrt(floor * most).toPrecision(1));
  const isBetween = middle > 1.5 * floor && middle < most / 1.5;
  return {
    name,
    width,
    meanWidth: weights.reduce((sum, weight) => sum + width(weight), 0) / weights.length,
    key: isBetween ? [least, middle, most] : [least, most],
    signed,
  };
}
