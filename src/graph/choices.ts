// What an error says after a name that is not known: the nearest that is, or else a list of those there are.
import { quote } from "./errors.ts";
import { grouped } from "./words.ts";

const MOST_LISTED = 12;
/** A name may have one slip of the keys for this many letters. */
const LETTERS_PER_SLIP = 3;
const MOST_SLIPS = 3;

/** Without case, accents and punctuation, in which people differ when they mean the same. */
const folded = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** The fewest letters to insert, delete, replace or swap with the next (optimal string alignment). */
function slipsBetween(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, last] = [last, row];
  }
  return last[b.length];
}

/** The known name that was most likely meant: one spelt almost alike, or else the shortest that contains it. */
function nearest(name: string, known: string[]): string | undefined {
  const wanted = folded(name);
  // A number that is one digit off is another number.
  const isWord = /\p{L}/u.test(wanted);
  const allowed = isWord ? Math.min(MOST_SLIPS, Math.floor(wanted.length / LETTERS_PER_SLIP)) : 0;
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of wanted ? known : []) {
    const other = folded(candidate);
    const slips = Math.abs(other.length - wanted.length) > allowed ? Infinity : slipsBetween(wanted, other);
    const contains = allowed > 0 && other.includes(wanted);
    const cost = slips <= allowed ? slips : contains ? MOST_SLIPS + other.length : Infinity;
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

/**
 * The end of a message about an unknown `name`, such as `did you mean "LUKE"?` or `the attributes are "age" and
 * "team"`. `noun` is the word for one of the `known`.
 */
export function choicesFor(name: string, known: Iterable<string>, noun: string): string {
  const all = [...new Set(known)];
  const near = nearest(name, all);
  return near === undefined ? listChoices(all, noun) : `did you mean ${quote(near)}?`;
}

/** The second of those forms, whatever the name. */
export function listChoices(known: Iterable<string>, noun: string): string {
  const all = [...new Set(known)];
  if (all.length === 0) return `there are no ${noun}s`;
  if (all.length === 1) return `the only ${noun} is ${quote(all[0])}`;
  const listed = all.slice(0, all.length > MOST_LISTED ? MOST_LISTED - 2 : undefined).map(quote);
  const last = all.length > listed.length ? `${grouped(all.length - listed.length)} more` : listed.pop();
  return `the ${noun}s are ${listed.join(", ")} and ${last}`;
}
