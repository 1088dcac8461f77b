// Versions of any tool: their order, and the ids that tell several of one package apart.

/** Numbers and words: `1.10.0-rc.2` is 1, 10, 0, rc, 2. */
export const partsOf = (version = ""): string[] =>
  version.replace(/^v(?=\d)/, "").match(/\d+|[a-z]+/gi) ?? [];

/** Python's `1.0.post1` comes after 1.0. Any other word marks a version that comes before its release. */
const AFTER_RELEASE = "post";

/** Numbers are compared as numbers, and a missing one is 0. */
export function compareParts(first: string[], second: string[]): number {
  const rank = (part: string): number =>
    /^\d/.test(part) ? Number(part) : part === AFTER_RELEASE ? 0.5 : -1;
  for (let i = 0; i < Math.max(first.length, second.length); i++) {
    const [a, b] = [first[i] ?? "0", second[i] ?? "0"];
    const order = rank(a) - rank(b) || (rank(a) < 0 ? compareTexts(a, b) : 0);
    if (order !== 0) return order;
  }
  return 0;
}

const compareTexts = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** A total order, so that the order of a file's entries decides nothing. */
export function compareVersions(a = "", b = ""): number {
  return compareParts(partsOf(a), partsOf(b)) || compareTexts(a, b);
}

/**
 * The id of the one at `index` among a package's versions, which are in order: the first of `name@2`, `name@2.6` and
 * `name@2.6.9` that is free and fits no other version. A short one stays true for longer.
 */
export function versionedId(
  name: string,
  versions: readonly { version: string | undefined }[],
  index: number,
  isTaken: (id: string) => boolean,
): string {
  const steps = (versions[index].version ?? "").split(".");
  const fitsAnother = (start: string): boolean =>
    [index - 1, index + 1].some((other) => versions[other]?.version?.startsWith(`${start}.`));
  // Below version 1, it is the second number that tells releases apart.
  for (let length = Math.min(steps[0] === "0" ? 2 : 1, steps.length); ; length++) {
    const start = steps.slice(0, length).join(".");
    const id = length > steps.length ? `${name}@${start}#${length - steps.length}` : `${name}@${start}`;
    if (!isTaken(id) && (length >= steps.length || !fitsAnother(start))) return id;
  }
}

/** Splits `name@rest`. The name may start with an @ of its own, as npm's scopes do. */
export function splitAtSign(text: string): [name: string, rest: string] {
  const at = text.indexOf("@", 1);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}
