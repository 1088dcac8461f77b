// Conditions on an attribute as people type them: red, red,blue or 18..65.
import { isRange, toNumber, type Condition } from "./options.ts";

export function parseCondition(text: string): Condition {
  const ends = text.split("..");
  const [min, max] = ends.map((end) => (end === "" ? undefined : toNumber(end)));
  if (ends.length === 2 && [min, max].some(Number.isFinite) && ![min, max].some(Number.isNaN))
    return { min, max };
  // A value may itself hold a comma.
  return [...new Set([text, ...text.split(",").map((value) => value.trim())])];
}

export function conditionText(condition: Condition): string {
  if (isRange(condition)) return `${condition.min ?? ""}..${condition.max ?? ""}`;
  const values = [condition].flat().map(String);
  // What `parseCondition` made of a list starts with the text as it was typed.
  return values[0]?.includes(",") ? values[0] : values.join(",");
}
