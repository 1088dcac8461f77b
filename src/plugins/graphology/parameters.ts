import type { Attributes, EdgeMapper } from "graphology-types";
import { InputError, quote } from "../../graph/errors.ts";
import { isRecord } from "../../graph/records.ts";
import type { NodeBox } from "../../graph/types.ts";
import type { LayoutOptions } from "../../layout/options.ts";
import { toSettings } from "../../layout/settings.ts";

export interface LayoutSettings<NodeAttributes extends Attributes = Attributes> extends Omit<
  LayoutOptions,
  "weight" | "nodeSize" | "nodeBox" | "from" | "hierarchy" | "start"
> {
  /** A node's radius, for `removeOverlaps`: a number, an attribute or a function. Default `"size"`, or 5 without it. */
  nodeSize?: number | (keyof NodeAttributes & string) | ((attributes: NodeAttributes, key: string) => number);
  /** Each node's box. Boxes do not overlap, with or without `flow`. */
  nodeBox?(attributes: NodeAttributes, key: string): NodeBox;
  /** Whether to go on from the nodes' `x` and `y`, where they have them. Default `true`. */
  start?: boolean;
}

export interface LayoutParameters<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> {
  settings?: LayoutSettings<NodeAttributes>;
  /** An attribute's name, a function, or `null` for no weights. Default `"weight"`. */
  getEdgeWeight?: keyof EdgeAttributes | EdgeMapper<number, NodeAttributes, EdgeAttributes> | null;
  /** Gets each node's attributes with the new position, and returns those to keep. */
  outputReducer?:
    ((key: string, attributes: NodeAttributes & { x: number; y: number }) => NodeAttributes) | null;
  /** Accepted so that calls written for ForceAtlas2 work. It has no effect: the layout always runs to its end. */
  iterations?: number;
}

const NAMES = ["settings", "getEdgeWeight", "outputReducer", "iterations"];

const NOT_SETTINGS = {
  weight: "pass getEdgeWeight beside the settings",
  from: "use layoutSequence from simmatch",
  hierarchy: "use layoutSequence from simmatch",
};

/** Checks the parameters, which may have `more` names. A number stands for `{iterations}`, as in ForceAtlas2. */
export function toParameters(given: unknown = {}, more: readonly string[] = []): LayoutParameters {
  if (typeof given === "number" || given === null) return {};
  if (!isRecord(given)) throw new InputError(`the parameters must be an object, not ${quote(given)}`);
  const names = [...NAMES, ...more];
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`there is no parameter ${quote(unknown)}; the parameters are ${names.join(", ")}`);
  }
  const { getEdgeWeight, outputReducer } = given;
  if (getEdgeWeight != null && typeof getEdgeWeight !== "string" && typeof getEdgeWeight !== "function") {
    throw new InputError(`getEdgeWeight must be a name, a function or null, not ${quote(getEdgeWeight)}`);
  }
  checkCallback("outputReducer", outputReducer);
  const settings = (given.settings ?? {}) as LayoutOptions;
  toSettings(settings);
  for (const [name, advice] of Object.entries(NOT_SETTINGS)) {
    if (settings[name as keyof LayoutOptions] != null)
      throw new InputError(`${name} is not a setting; ${advice}`);
  }
  return { ...given, settings: { ...settings } } as LayoutParameters;
}

export function checkCallback(name: string, value: unknown): void {
  if (value != null && typeof value !== "function") {
    throw new InputError(`${name} must be a function, not ${quote(value)}`);
  }
}
