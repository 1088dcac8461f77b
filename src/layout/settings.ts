// Checks the options, and fills in their defaults.
import type { makeCompact } from "../graph/compact.ts";
import { InputError, quote } from "../graph/errors.ts";
import { mix } from "../graph/random.ts";
import { isPoint, isRecord } from "../graph/records.ts";
import type { Matcher } from "./level.ts";
import type { LayoutOptions, Refiner } from "./options.ts";

type Defaulted = "matching" | "stability" | "seed" | "nodeSize" | "edgeLength";

export interface Settings
  extends Omit<LayoutOptions, Defaulted | "refiner">, Required<Pick<LayoutOptions, Defaulted>> {
  /** None for the built-in forces. */
  refiner?: Refiner;
  /** The seed of the independent matchings. */
  matchingSeed: number;
  /** In place of `matching`: the benchmark's further controls. */
  matcher?: Matcher;
  /** `makeCompact`, where the result may stay in typed arrays. */
  compact?: typeof makeCompact;
}

const DEFAULTS = { matching: "simmatch", stability: 0.5, seed: 1, nodeSize: "size", edgeLength: 30 } as const;

type Rule = [expected: string, holds: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === "function";
const isBetween = (value: unknown, least: number, most: number): boolean =>
  typeof value === "number" && value >= least && value <= most;
const isPositions = (value: unknown): boolean =>
  isRecord(value) && !(value instanceof Map) && Object.values(value).every(isPoint);
const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];

const RULES: Record<keyof LayoutOptions, Rule> = {
  matching: [
    '"simmatch", "independent" or "maximum"',
    (value) => ["simmatch", "independent", "maximum"].includes(value as string),
  ],
  stability: ["a number from 0 to 1", (value) => isBetween(value, 0, 1)],
  seed: ["a whole number", Number.isSafeInteger],
  weight: ["an attribute's name or a function", (value) => typeof value === "string" || isFunction(value)],
  refiner: [
    '"walshaw", "d3", "forceatlas2" or a function',
    (value) => value === "walshaw" || value === "d3" || value === "forceatlas2" || isFunction(value),
  ],
  online: FLAG,
  from: ["a layout", isRecord],
  pins: ["an object from ids to {x, y}, with finite numbers", isPositions],
  start: [
    "true, or an object from ids to {x, y}, with finite numbers",
    (value) => typeof value === "boolean" || isPositions(value),
  ],
  nodeSize: [
    "a number from 0, an attribute's name or a function",
    (value) => isBetween(value, 0, Number.MAX_VALUE) || typeof value === "string" || isFunction(value),
  ],
  removeOverlaps: FLAG,
  edgeLength: ["a number from 0.000001 to 1000000", (value) => isBetween(value, 1e-6, 1e6)],
  flow: [
    '"down", "up", "left" or "right"',
    (value) => ["down", "up", "left", "right"].includes(value as string),
  ],
  nodeBox: ["a function", isFunction],
  groups: FLAG,
  groupBy: ['an attribute\'s name or "none"', (value) => typeof value === "string"],
  hierarchy: FLAG,
  onProgress: ["a function", isFunction],
  signal: ["an AbortSignal", (value) => isRecord(value) && isFunction(value.throwIfAborted)],
};

/** `refiners` has the libraries' refiners by name, if the options may name one. */
export function toSettings(options: LayoutOptions, refiners: Record<string, Refiner> = {}): Settings {
  checkRecord(options);
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  for (const [name, value] of given) {
    if (!Object.hasOwn(RULES, name)) {
      throw new InputError(
        `there is no option ${quote(name)}; the options are ${Object.keys(RULES).join(", ")}`,
      );
    }
    const [expected, holds] = RULES[name as keyof LayoutOptions];
    if (!holds(value)) throw new InputError(`${name} must be ${expected}, not ${quote(value)}`);
  }
  const { refiner, ...settings } = { ...DEFAULTS, ...(Object.fromEntries(given) as LayoutOptions) };
  const seed = mix(settings.seed, Math.floor(settings.seed / 0x1_0000_0000));
  return {
    ...settings,
    groupBy: settings.groupBy === "none" ? undefined : settings.groupBy,
    seed,
    matchingSeed: seed,
    refiner: typeof refiner === "string" ? refiners[refiner] : refiner,
  };
}

export function checkRecord(options: unknown): void {
  if (!isRecord(options)) throw new InputError(`the options must be an object, not ${quote(options)}`);
}
