// A table must earn its reading. A guess at the two columns that hold the ends of edges is checked against the
// cells; if it fails, or other columns fit much better, those are taken, and if none fit the table is refused.
import { InputError, quote } from "../../../graph/errors.ts";
import { filledWidth } from "./cells.ts";
import { findEnds } from "./names.ts";
import { overlap, profileOf, type Kind, type Profile } from "./profile.ts";
import type { Table } from "./types.ts";

export type Ends = [source: number, target: number];
type Pair = [Profile, Profile];

/** The rows may be sound, but they are not edges. */
export class NotEdges extends InputError {
  constructor(looks: string) {
    super(
      `${looks}, so this does not look like a table of edges; if it is one, name its columns with --columns, as in source,_,target`,
    );
  }
}

/** Two columns that share this much of their values hold the same kind of thing. */
const SHARED = 0.2;
/** Other ends are sought among this many columns. */
const MOST_CANDIDATES = 40;

const NUMBERS: Kind[] = ["whole numbers", "row numbers", "years", "measurements"];
const isNumbers = ({ kind }: Profile): boolean => NUMBERS.includes(kind);
const isNames = ({ kind }: Profile): boolean => kind === "names";
const isUnique = ({ values, cells }: Profile): boolean => values.size === cells.length;
const nodeCount = ([a, b]: Pair): number => new Set([...a.values, ...b.values]).size;
const joins = (pair: Pair): boolean => nodeCount(pair) < 2 * pair[0].cells.length;
const isWitnessed = ([a, b]: Pair): boolean => overlap(a, b) >= SHARED;

interface Evidence {
  table: Table;
  pair: Pair;
  columns: Profile[];
  /** The share of rows whose ends are equal. */
  loops: number;
  /** How a message names a column. */
  title: (column: Profile) => string;
}

/** Each says why two columns cannot be the ends of edges, if it sees a reason. */
const DOUBTS: ((evidence: Evidence) => string | false | undefined)[] = [
  function blockOfNumbers({ pair: [a, b], columns, loops }) {
    const block = columns.filter((column) => isNumbers(column) && column.kind !== "years");
    if (!block.includes(b) || block.length < 3 || a.cells.length < 3) return false;
    const isBinary = block.every(({ values }) =>
      [...values].every((value) => value === "0" || value === "1"),
    );
    const isBare = block.length === columns.length && (isBinary || (block.length > 3 && loops >= 0.25));
    const isLabelled = isNames(a) && isUnique(a) && block.length === columns.length - 1 && block.length > 3;
    return (isBare || isLabelled) && "it is a block of numbers, and not a square one as a matrix of ties is";
  },
  function onlyLoops({ loops, pair: [a, b], title }) {
    return loops === 1 && `${title(a)} and ${title(b)} are the same in every row`;
  },
  function wrongKind({ pair, title }) {
    const isExcused = ({ kind }: Profile): boolean =>
      kind === "names" ||
      kind === "whole numbers" ||
      // Nodes may be numbered in any way, and a path or a tree lists them in order.
      (kind === "row numbers" && pair.every(isNumbers)) ||
      (kind !== "marks or code" && kind !== "dates or times" && isWitnessed(pair));
    const odd = pair.find((column) => !isExcused(column));
    const example = odd?.cells.find((cell) => cell !== "");
    return odd && `${title(odd)} holds ${odd.kind}${example ? `, such as ${quote(example)}` : ""}`;
  },
  function listsInCells({ pair: [a, b], title }) {
    const isList = (cell: string): boolean =>
      !a.values.has(cell) && cell.split(/\s*[;,|]\s*/).filter((part) => a.values.has(part)).length > 1;
    const lists = b.cells.filter(isList);
    return lists.length >= SHARED * b.cells.length && `${title(b)} holds lists, such as ${quote(lists[0])}`;
  },
  function nothingJoins({ table, pair, columns }) {
    const rows = table.sample.length;
    const isRecords =
      isNames(pair[0]) !== isNames(pair[1]) ||
      (table.header &&
        rows > 4 &&
        columns.filter((column) => isNames(column) && isUnique(column)).length > 2);
    return isRecords && table.whole && rows > 2 && !joins(pair) && "no two rows share a node";
  },
];

/** Whether `rival`, whose ends share nodes, is so much likelier than a guess that is possible too. */
function outdoes(rival: Pair, guess: Pair): boolean {
  if (!rival.every(isNames)) return false;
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
  const title = ({ column }: Profile): string =>
    header?.[column] ? `the column ${quote(header[column])}` : `column ${column + 1}`;
  const doubtOf = (pair: Pair): string | undefined => {
    const loops = pair[0].cells.filter((cell, r) => cell === pair[1].cells[r]).length / sample.length;
    for (const doubt of DOUBTS) {
      const reason = doubt({ table, pair, columns, loops, title });
      if (reason) return reason;
    }
  };
  const endsOf = ([a, b]: Pair): Ends => [a.column, b.column];

  const guessed = guess.map((column) => columns[listed.indexOf(column)]) as Pair;
  const reason = doubtOf(guessed);
  const afterGuess = columns[listed.indexOf(guess[1]) + 1];
  if (!reason && !(header && findEnds(header)) && hasVerb(guessed, afterGuess))
    return endsOf([guessed[0], afterGuess]);
  const usable = columns.filter((column) => isNames(column) || (reason && column.kind === "whole numbers"));
  const rivals = usable
    .flatMap((a, i) => usable.slice(i + 1).map((b): Pair => [a, b]))
    .filter((pair) => pair[0].kind === pair[1].kind && !doubtOf(pair));
  const ofNames = rivals.filter(([a]) => isNames(a));
  // Names are better witnesses than numbers, which also agree by chance.
  const witnessed = (ofNames.length > 0 ? ofNames : rivals).filter(isWitnessed);
  witnessed.sort((a, b) => nodeCount(b) - nodeCount(a));
  if (!reason) return endsOf(witnessed.find((rival) => outdoes(rival, guessed)) ?? guessed);

  // Lines of several kinds are a language, of which a part would be read.
  const isLanguage = guessed.some(
    ({ kind, values }) => (kind === "keywords" || kind === "marks or code") && values.size > 3,
  );
  const isEven = header !== undefined || new Set(sample.map(filledWidth)).size === 1;
  const fits = (pair: Pair): boolean => isNames(pair[0]) || (usable.length <= 3 && usable[0] === pair[0]);
  const found = witnessed.find(fits) ?? (ofNames.length === 1 && joins(ofNames[0]) ? ofNames[0] : undefined);
  if (!found || isLanguage || !isEven) throw new NotEdges(reason);
  return endsOf(found);
}
