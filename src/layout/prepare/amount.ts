import { InputError, quote } from "../../graph/errors.ts";

/** Beyond this coordinate or size, doubles could no longer tell neighbours apart. */
export const FARTHEST = 1e12;

/** A given weight or size as a number. `name` words what it is, for the error. */
export function amount(given: unknown, name: () => string, most = Number.MAX_VALUE): number {
  const value = typeof given === "string" && given.trim() !== "" ? Number(given) : given;
  if (typeof value === "number" && value >= 0 && value <= most) return value;
  throw new InputError(
    `${name()} is ${quote(given)}, not a number from 0 ${most < Number.MAX_VALUE ? `to ${most.toExponential()}` : "up"}`,
  );
}
