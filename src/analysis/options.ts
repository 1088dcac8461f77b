import { InputError, quote } from "../graph/errors.ts";
import { getOwn, isRecord } from "../graph/records.ts";
import type { Attributes, NodeId, SnapshotData } from "../graph/types.ts";

type Value = string | number | boolean;

/** A value, compared as text; any of several; or a range of numbers, with its ends. */
export type Condition = Value | readonly Value[] | { min?: number; max?: number };

/** The filters apply to each snapshot, in the order `where`, `minWeight`, `minDegree`, `around`. */
export interface Filter {
  /** Keep the nodes whose attributes meet all these conditions. */
  where?: Record<string, Condition>;
  /** Drop lighter edges, and the nodes that had no others. */
  minWeight?: number;
  /** Drop the nodes with fewer neighbours, once. */
  minDegree?: number;
  /** Keep these nodes, whatever the other filters say, and only those near them. */
  around?: NodeId | readonly NodeId[];
  /** How near, in edges of either direction. Default 1. */
  hops?: number;
}

/** Less of a graph. The filters apply first. */
export interface Simplification extends Filter {
  /** Make one node of each cluster or folder at this depth. `true` takes the least depth that gives several. */
  collapse?: boolean | number;
  /** Hide the directed edges that a longer path implies, but none that comes, goes or changes. */
  reduce?: boolean;
}

export interface AnalysisOptions extends Simplification {
  /** Find groups that last, and name each node's in its attribute `community`. */
  communities?: boolean;
  /** A node attribute, or a path such as `"data.label"`, to copy to `label`. Boxes and groups' names follow it. */
  labelBy?: string;
  /** Refuse snapshots that lack the `times` which continuous playing needs. `readSequence` gives them those. */
  continuous?: boolean;
}

/** An edge attribute or a function, as for the layout. Default: the attribute `weight`. */
export type Weight = string | ((attributes: Attributes, source: string, target: string) => unknown) | null;

const isValue = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);
const areValues = (value: unknown): boolean => [value].flat().every(isValue);
export const isRange = (value: unknown): value is { min?: number; max?: number } =>
  isRecord(value) &&
  Object.entries(value).every(([end, limit]) => /^(min|max)$/.test(end) && Number.isFinite(limit ?? 0));
const COUNT = [
  "a whole number from 0",
  (value: unknown) => Number.isInteger(value) && Number(value) >= 0,
] as const;

const RULES: Record<keyof AnalysisOptions, readonly [expected: string, holds: (value: unknown) => boolean]> =
  {
    communities: ["true or false", (value) => typeof value === "boolean"],
    continuous: ["true or false", (value) => typeof value === "boolean"],
    labelBy: ["an attribute", (value) => typeof value === "string"],
    where: [
      "an object from attributes to a value, a list or {min, max}",
      (value) => isRecord(value) && Object.values(value).every((one) => areValues(one) || isRange(one)),
    ],
    minWeight: ["a number", Number.isFinite],
    minDegree: COUNT,
    around: ["an id or a list of ids", areValues],
    hops: COUNT,
    collapse: [
      "true or a whole number from 1",
      (value) => typeof value === "boolean" || (Number.isInteger(value) && Number(value) >= 1),
    ],
    reduce: ["true or false", (value) => typeof value === "boolean"],
  };

/** Checks the options of the analysis that are given, and parts them from the others. */
export function splitOptions<T extends AnalysisOptions>(
  options: T,
): [AnalysisOptions, Omit<T, keyof AnalysisOptions>] {
  const own: Attributes = {};
  const others = { ...options };
  for (const name of Object.keys(RULES) as (keyof AnalysisOptions)[]) {
    const [expected, holds] = RULES[name];
    const value = options[name];
    delete others[name];
    if (value === undefined || value === null) continue;
    if (!holds(value)) throw new InputError(`${name} must be ${expected}, not ${quote(value)}`);
    own[name] = value;
  }
  return [own, others];
}

/** NaN for all but a number, or one written as text. */
export function toNumber(value: unknown): number {
  return typeof value === "number" || (typeof value === "string" && value.trim()) ? Number(value) : NaN;
}

/** The weight of an edge as given, or `otherwise` if that is no number. */
export function weightOf(
  data: SnapshotData,
  e: number,
  weight: Weight | undefined,
  otherwise: number,
): number {
  const attributes = data.edgeAttributes?.[e];
  const value = toNumber(
    typeof weight === "function"
      ? weight(attributes ?? {}, ...data.edges[e])
      : getOwn(attributes, weight ?? "weight"),
  );
  return Number.isFinite(value) ? value : otherwise;
}
