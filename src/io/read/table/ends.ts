// The two columns that hold the ends of edges, where no flag and no word of the header names them. They are the
// first two that can hold nodes. Values overrule that only if those two make no graph and two others plainly do.
import { InputError } from "../../../graph/errors.ts";
import { isLikeNone } from "./cells.ts";
import { namesIds, says } from "./names.ts";
import { isCounter, isNames, isNumbers, isUnique, loopCount, nodeCount } from "./profile.ts";
import { overlap, SHARED, sharedBy } from "./profile.ts";
import type { Pair, Profile, Table } from "./types.ts";

/** The rows may be sound, but they are not edges. */
export class NotEdges extends InputError {
  constructor(looks: string, advice = "if it is one, name its columns with --columns") {
    super(`${looks}, so this does not look like a table of edges; ${advice}`);
  }
}

/** The ends are sought among this many columns of names. */
const MOST_CANDIDATES = 40;
/** Fewer rows or values than this may agree by chance. */
const MANY = 20;
/** Two columns of numbers agree by chance more easily than names do, so they must share this much. */
const SHARED_NUMBERS = 0.5;
/** Numbers below this are in every column of counts and weights, so sharing them tells nothing. */
const SMALL_NUMBERS = 10;
/** More different words than this between two columns of numbers are nodes, and no kinds of edge. */
const KINDS = 5;
/** With this many rows to a node, two unrelated columns would be equal in some row. */
const DENSE = 1.5;

/** The first two columns, passing over marks and dates. Under a header, also over numbers beside just two of names. */
export function plainEnds(columns: Profile[]): Pair {
  const usable = columns.filter((column) => isNames(column) || isNumbers(column));
  const pair = (usable.length >= 2 ? usable : columns).slice(0, 2) as Pair;
  const names = columns.filter(isNames);
  const hasTrait = names.some(({ name }) => says(name, "trait"));
  const isIds = (column: Profile): boolean => isNumbers(column) && namesIds(column.name) && !isUnique(column);
  const areFigures = pair[1].name !== "" && overlap(pair) === 0 && !pair.some(isIds);
  // Versions and sections may be nodes, but fractions below 1 are weights.
  const isWeight = ({ kind, given }: Profile): boolean =>
    kind === "fractions" && given.every((cell) => +cell < 1);
  const hasWeight = pair.some(isNames) && pair.some(isWeight);
  const isNumbered = areFigures && isCounter(pair[0]) && isNames(pair[1]);
  const takesNames =
    names.length === 2
      ? (areFigures && !hasTrait) || hasWeight
      : names.length > 2 && (isNumbered || hasWeight);
  return takesNames ? (names.slice(0, 2) as Pair) : pair;
}

/** Whether two columns hold the same kind of thing, beyond chance. */
function areAlike(pair: Pair): boolean {
  if (pair.every(isNames)) return overlap(pair) >= SHARED && nodeCount(pair) > 2;
  const areIds = pair.every(({ kind }) => kind === "whole numbers");
  return areIds && overlap(pair) >= SHARED_NUMBERS && loopCount(pair) === 0;
}

/** As in `e17,ann,bob` and `ann,likes,bob`: what gives way is the key of each row, or the kind of each edge. */
function namesOverrule(rival: Pair, plain: Pair): boolean {
  // Scores and years come on both sides too, but there are fewer of them than of names.
  if (overlap(plain) > 0) return plain.every(isNumbers) && nodeCount(rival) > nodeCount(plain);
  if (plain.every((column) => isNames(column) && says(column.name, "thing"))) return false;
  const dropped = plain.filter((column) => !rival.includes(column));
  const fewest = Math.min(...rival.map((column) => (plain.includes(column) ? Infinity : column.values.size)));
  const isKeyOrKind = (column: Profile): boolean =>
    !isNames(column) || isUnique(column) || column.values.size <= fewest;
  const isRicher = nodeCount(rival) >= Math.min(MANY, Math.max(...plain.map(({ values }) => values.size)));
  return dropped.every(isKeyOrKind) && (dropped.length === 1 || isRicher);
}

/** As in `0,10,20` and `7 pp 12`: one column gives way, and it is of another kind or numbers the rows. */
function numbersOverrule(rival: Pair, plain: Pair): boolean {
  const [dropped, ...more] = plain.filter((column) => !rival.includes(column));
  const mayBeNodes = dropped.kind === "whole numbers" && !(dropped === plain[0] && isCounter(dropped));
  if (more.length > 0 || mayBeNodes) return false;
  const isDense = dropped.cells.length >= Math.max(MANY, DENSE * nodeCount(rival));
  // Row numbers meet the ids of any graph, and make a loop where they meet in one row.
  if (overlap(plain) > 0) return isDense && loopCount(plain) > 0;
  const isKind =
    dropped.values.size < rival[1].values.size && (!isNames(dropped) || dropped.values.size <= KINDS);
  const isKeyOrKind = isKind || (dropped === plain[0] && isUnique(dropped));
  const isTelling = isDense || sharedBy(rival).some((value) => +value >= SMALL_NUMBERS);
  return dropped.kind === "fractions" || (isKeyOrKind && isTelling);
}

/** One word that is spelled unlike the names on both its sides, as in `Ann likes Bob`. A hub is spelled like them. */
function hasVerb([a, b]: Pair, next: Profile): boolean {
  const isVerb = b.values.size === 1 && isLikeNone(b.cells[0], a.cells) && isLikeNone(b.cells[0], next.cells);
  return [a, b, next].every(isNames) && isVerb && next.values.size > 1;
}

/** `plain`, unless two other `columns` are the ends beyond chance. Names are better witnesses than numbers. */
export function settleEnds(plain: Pair, columns: Profile[]): Pair {
  const next = columns[columns.indexOf(plain[1]) + 1];
  const names = columns.filter(isNames).slice(0, MOST_CANDIDATES);
  const [[rival] = []] = names
    .flatMap((a, i) => names.slice(i + 1).map((b): Pair => [a, b]))
    .flatMap((pair) => (areAlike(pair) ? [[pair, sharedBy(pair).length] as const] : []))
    .sort(([, a], [, b]) => b - a);
  if (rival && namesOverrule(rival, plain)) return rival;
  if (next && hasVerb(plain, next)) return [plain[0], next];
  const numbered = next ? plain.map((end): Pair => [end, next]) : [];
  return numbered.find((pair) => isNumbers(next) && areAlike(pair) && numbersOverrule(pair, plain)) ?? plain;
}

/** If most names along the top run down a column too, then no two columns are ends. */
export function refuseCrossed({ header, sample, columns }: Table): void {
  const top = (header ?? (sample[0]?.[0] === "" ? sample[0] : [])).filter((name) => /\p{L}/u.test(name));
  const runsDown = ({ index, values }: Profile): boolean => {
    const count = top.filter((name) => values.has(name) && name !== (header ?? sample[0])[index]).length;
    return count > Math.max(2, top.length / 2);
  };
  if (columns.slice(0, MOST_CANDIDATES).some(runsDown))
    throw new NotEdges("it names its rows along the top, as a matrix does, but has words or further columns");
}
