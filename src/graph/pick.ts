// Snapshots, as a user names them.
import { choicesFor } from "./choices.ts";
import { InputError, quote } from "./errors.ts";

/** The index of the snapshot with a label. A whole number that is no label counts from 1. */
function indexOf(option: string, labels: readonly string[], name: string | number): number | undefined {
  const text = String(name).trim();
  const matches = [...labels.keys()].filter((t) => labels[t] === name || labels[t] === text);
  const numbered =
    /^\d+$/.test(text) && labels[Number(text) - 1] !== undefined ? Number(text) - 1 : undefined;
  if (matches.length <= 1)
    return typeof name === "number" ? (numbered ?? matches[0]) : (matches[0] ?? numbered);
  if (numbered !== undefined) return numbered;
  throw new InputError(
    `${option}: ${matches.length} snapshots are labelled ${quote(name)}; give its number, from 1`,
  );
}

/** Labels may hold commas, so the longest run of parts that is a label is taken as one. */
function splitNames(labels: readonly string[], text: string): string[] {
  const parts = text.split(",");
  const names: string[] = [];
  while (parts.length > 0) {
    let count = parts.length;
    while (count > 1 && !labels.includes(parts.slice(0, count).join(",").trim())) count--;
    names.push(parts.splice(0, count).join(","));
  }
  return names;
}

/** The indices of snapshots given by label or by number, in a list or in a text such as `1,7,14`. */
export function pickSnapshots(
  option: string,
  labels: readonly string[],
  names: string | readonly (string | number)[],
): number[] {
  const list = typeof names === "string" ? splitNames(labels, names) : names;
  if (!Array.isArray(list) || list.length === 0)
    throw new InputError(`${option} must be a list of labels or numbers, not ${quote(names)}`);
  return list.map((name) => {
    const t = indexOf(option, labels, name);
    if (t !== undefined) return t;
    const choices = choicesFor(String(name), labels, "label");
    throw new InputError(
      `${option}: no snapshot is ${quote(name)}; the numbers run from 1 to ${labels.length}, and ${choices}`,
    );
  });
}
