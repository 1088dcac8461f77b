import { listChoices } from "./choices.ts";
import { InputError, quote } from "./errors.ts";
import { getOwn } from "./records.ts";
import type { Attributes } from "./types.ts";

/** The group that an attribute puts a node in. Values are compared as text, and "" is no group. */
export function groupName(attributes: Attributes | undefined, attribute: string): string {
  const value = getOwn(attributes, attribute);
  return value === undefined || typeof value === "object" ? "" : String(value);
}

/** An attribute that no node has is most likely misspelt. `all` has each node's attributes. */
export function checkGroupBy(attribute: string | null | undefined, all: () => Attributes[]): void {
  if (attribute == null || attribute === "none") return;
  const attributes = all();
  if (attributes.some((own) => getOwn(own, attribute) !== undefined)) return;
  const choices = listChoices(attributes.flatMap(Object.keys), "attribute");
  throw new InputError(`groupBy: no node has the attribute ${quote(attribute)}; ${choices}`);
}
