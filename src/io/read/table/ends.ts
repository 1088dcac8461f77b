// A table must earn its reading. A guess at the two columns that hold the ends of edges is checked against the
// cells; if it fails, or other columns fit much better, those are taken, and if none fit the table is refused.
import { InputError } from "../../../graph/errors.ts";
import { filledWidth } from "./cells.ts";
import { doubtOf, isCrossed } from "./doubts.ts";
import { findEnds } from "./names.ts";
import {
  isNames,
  isNumbers,
  isUnique,
  isWitnessed,
  joins,
  loopShare,
  nodeCount,
  overlap,
  profileOf,
  type Pair,
  type Profile,
} from "./profile.ts";
import type { Table } from "./types.ts";

export type Ends = [source: number, target: number];

/** The rows may be sound, but they are not edges. */
export class NotEdges extends InputError {
  constructor(looks: string) {
    super(
      `${looks}, so this does not look like a table of edges; if it is one, name its columns with --columns, as in source,_,target`,
    );
  }
}

/** Other ends are sought among this many columns. */
const MOST_CANDIDATES = 40;
/** Further right, columns of numbers that agree are far likelier two amounts. */
const MOST_NUMBERED = 5;

/** Whether `rival`, whose ends share nodes, is so much likelier than a guess that is possible too. */
function outdoes(rival: Pair, guess: Pair): boolean {
  if (!rival.every(isNames)) return outdoesByNumbers(rival, guess);
  // Scores and years recur on both sides too, but there are fewer of them than of names.
  if (overlap(...guess) > 0)
    return (
      guess.every(isNumbers) &&
      (nodeCount(rival) > nodeCount(guess) || guess.every(({ kind }) => kind !== "whole numbers"))
    );
  const dropped = guess.filter((column) => !rival.includes(column));
  const taken = Math.min(
    ...rival.filter((column) => !guess.includes(column)).map(({ values }) => values.size),
  );
  // What is dropped is the row's own key, or a kind of relation.
  return (
    dropped.every((column) => isUnique(column) || column.values.size <= taken) &&
    (dropped.length === 1 || nodeCount(rival) > Math.min(...guess.map(({ values }) => values.size)))
  );
}

/** Numbers also agree by chance, so they must agree well, and the guess must have a column that is plainly no end. */
function outdoesByNumbers([c, d]: Pair, [a, b]: Pair): boolean {
  if (overlap(c, d) < 0.5 || loopShare([c, d]) > 0.02) return false;
  // A kind of relation between numbered nodes.
  if (c === a) return isNames(b) && b.values.size <= 5 && b.values.size < d.values.size;
  if (a.kind !== "row numbers" || c !== b || d.column !== c.column + 1) return false;
  // A tree that is listed node by node also counts up, but there each parent comes before its child.
  const isTree = b.cells.every((cell, r) => +cell < +a.cells[r]);
  const isTangle =
    a.cells.length >= 8 &&
    !isTree &&
    b.values.size < a.values.size / 1.5 &&
    2 * d.values.size > b.values.size;
  return (overlap(a, b) === 0 && b.values.size > 2) || (isTangle && loopShare([a, b]) > 0);
}

/** One value between two columns of names, as in `ann likes bob`. A hub would be spelled like the other nodes. */
function hasVerb([a, b]: Pair, next: Profile | undefined): boolean {
  if (b.values.size !== 1 || b.cells.length < 2 || !next || ![a, b, next].every(isNames)) return false;
  const pattern = (name: string): string => name.replace(/\p{L}+/gu, "a").replace(/\d+/g, "0");
  const isSpelledIn = ({ cells }: Profile): boolean =>
    cells.some((cell) => pattern(cell) === pattern(b.cells[0]));
  return next.values.size > 0.7 * next.cells.length && (!isSpelledIn(a) || isSpelledIn(next));
}

/**
 * The guess if it is plausible, or else the ends among `candidates` that are. Throws `NotEdges` with what the
 * table looks like if there are none.
 */
export function settleEnds(table: Table, guess: Ends, candidates: number[]): Ends {
  const { sample, header } = table;
  if (sample.length === 0) return guess;
  const listed = [...new Set([...guess, ...candidates.slice(0, MOST_CANDIDATES)])].sort((a, b) => a - b);
  const columns = listed.map((column) => profileOf(sample, column, header?.[column]));
  if (isCrossed(table))
    throw new NotEdges("it names its rows along the top, as a matrix does, but has words or further columns");
  const endsOf = ([a, b]: Pair): Ends => [a.column, b.column];

  const guessed = guess.map((column) => columns[listed.indexOf(column)]) as Pair;
  const reason = doubtOf(table, guessed, columns);
  const afterGuess = columns[listed.indexOf(guess[1]) + 1];
  if (!reason && !(header && findEnds(header)) && hasVerb(guessed, afterGuess))
    return endsOf([guessed[0], afterGuess]);
  const usable = columns.filter((column) => isNames(column) || /^(whole|row) numbers$/.test(column.kind));
  const rivals = usable
    .flatMap((a, i) => usable.slice(i + 1).map((b): Pair => [a, b]))
    .filter(([a, b]) => isNames(a) === isNames(b) && (isNames(a) || b.column < MOST_NUMBERED))
    .filter((pair) => !doubtOf(table, pair, columns));
  const ofNames = rivals.filter(([a]) => isNames(a));
  // Names are better witnesses than numbers, and the more of them are shared the better.
  const shared = ([a, b]: Pair): number => overlap(a, b) * Math.min(a.values.size, b.values.size);
  const witnessed = (ofNames.length > 0 ? ofNames : rivals)
    .filter(isWitnessed)
    .map((pair) => ({ pair, count: Math.round(shared(pair)) }))
    .sort((a, b) => b.count - a.count)
    .map(({ pair }) => pair);
  if (!reason) return endsOf(witnessed.find((rival) => outdoes(rival, guessed)) ?? guessed);

  // Lines of several kinds are a language, of which a part would be read.
  const isLanguage = guessed.some(
    ({ kind, values }) => (kind === "keywords" || kind === "marks or code") && values.size > 3,
  );
  const isEven = header !== undefined || new Set(sample.map(filledWidth)).size === 1;
  const numbered = usable.filter(({ kind }) => kind === "whole numbers");
  const fits = (pair: Pair): boolean =>
    isNames(pair[0]) || outdoesByNumbers(pair, guessed) || (numbered.length <= 3 && numbered[0] === pair[0]);
  const found = witnessed.find(fits) ?? (ofNames.length === 1 && joins(ofNames[0]) ? ofNames[0] : undefined);
  if (!found || isLanguage || !isEven) throw new NotEdges(reason);
  return endsOf(found);
}
