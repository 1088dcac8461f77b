// Gives the columns of a table their roles by the words in its header.
import { quote } from "../../../graph/errors.ts";
import type { Source } from "../../reader.ts";
import { refuseLists } from "../list-cells.ts";
import { all, isEntry, looksDated } from "./cells.ts";
import { NotEdges, plainEnds, refuseCrossed, settleEnds } from "./ends.ts";
import { flaggedPairs } from "./flags.ts";
import { columnsNamed, findEnds, namesBothEnds, namesNodes, plainName, says, timeIn } from "./names.ts";
import { isNames, isNumbers, isUnique, nodeCount, overlap, SHARED } from "./profile.ts";
import type { Pair, Plan, Profile, Role, Table } from "./types.ts";

/** Beside a column `id`, two columns are ends only if they share this much. A node has many traits. */
const SHARED_BESIDE_ID = 0.5;

export const isFree = ({ roles, timeParts, timeColumns }: Plan, column: number): boolean =>
  ![...Object.values(roles), ...timeParts, ...timeColumns.map(([c]) => c)].includes(column);

const isTimed = ({ roles, timeColumns }: Plan): boolean =>
  (roles.time ?? roles.start ?? roles.end ?? timeColumns[0]) !== undefined;

/** Gives a role that is not yet taken to the first of the columns that is free. */
function claim(plan: Plan, role: Role, candidates: Profile[]): void {
  const column = candidates.find(({ index }) => isFree(plan, index));
  if (column) plan.roles[role] ??= column.index;
}

const namedFor = ({ header = [], columns }: Table, role: Exclude<Role, "source" | "target">): Profile[] =>
  columnsNamed(header, role).map((column) => columns[column]);
const isMeasure = (column: Profile): boolean => isNumbers(column) && says(column.name, "measure");

/** Whether the caller, the file's name or a column `id` says that the rows are nodes. */
export function listsNodes({ header, columns }: Table, { name, options, ofNodes, key }: Source): boolean {
  if (ofNodes || key) return true;
  const ends = flaggedPairs(options.columns).flatMap(([role, end]) =>
    /source|target/.test(role) ? end : [],
  );
  const flagged = [...ends, ...(options.list ? [options.list] : [])].map(plainName);
  if (!header || findEnds(header) || header.some((column) => flagged.includes(plainName(column))))
    return false;
  // The flags are meant for another file.
  if (namesNodes(name) || (flagged.length > 0 && columnsNamed(header, "id").length > 0)) return true;
  if (!namesNodes("", header)) return false;
  if (header.some((column) => /^(label|name)$/.test(plainName(column)))) return true;
  // An id may also number the rows of a table of edges.
  const pair = columns.filter((c) => isNames(c) && c.values.size > 1 && !namesNodes("", [c.name])) as Pair;
  const areEnds = pair.length >= 2 && nodeCount(pair) > 2 && overlap(pair) >= SHARED_BESIDE_ID;
  const isInOrder = options.columns?.includes("=") === false;
  return !isInOrder && (header.length < 3 || !(areEnds || /edge|link/i.test(name)));
}

/** Nodes often have years and dates that are plain attributes, so only Gephi's names count for their time. */
export function assignNodes(plan: Plan, table: Table, key: number | undefined): void {
  const afterIndex = table.header?.[0] === "" && table.header.length > 1 ? 1 : 0;
  const id = key ?? namedFor(table, "id")[0]?.index ?? afterIndex;
  Object.assign(plan, { roles: { id }, timeParts: [], timeColumns: [], guessed: false });
  if (!table.header && plan.width > 1) plan.attributes[1] = "label";
  findSpell(plan, table);
  const isSet = ({ name, given }: Profile): boolean =>
    /^time(set|interval|stamps?)$|^intervals?$/.test(plainName(name)) && given.length > 0;
  if (!isTimed(plan)) claim(plan, "time", namedFor(table, "time").filter(isSet));
}

export function assignByHeader(plan: Plan, table: Table): void {
  const { roles } = plan;
  const isFlagged = (roles.source ?? roles.target) !== undefined;
  const named = namedEnds(table);
  // Names such as `gene1` and `gene2` are less sure than `source` and `target`.
  const isSure = isFlagged || namesBothEnds(named.map(({ name }) => name));
  if (!isSure) refuseLists(table);
  const ends = isSure || named.length === 0 ? named : settleEnds(named as Pair, openColumns(plan, table));
  claim(plan, "source", ends.slice(0, 1));
  claim(plan, "target", ends.slice(1));
  claim(plan, "weight", namedFor(table, "weight"));
  claim(plan, "type", namedFor(table, "type").filter(holdsDirections));
  findSpell(plan, table);
  if (!isTimed(plan)) findTime(plan, table);
  if (!isTimed(plan)) findTimeColumns(plan, table);
  if (roles.source === undefined || roles.target === undefined) assignPlainly(plan, table);
}

/** The ends that the header names. `score1` and `score2` are none, and `from` and `to` may be two times. */
function namedEnds({ columns }: Table): Profile[] {
  const among = (open: Profile[]): Profile[] =>
    findEnds(open.map(({ name }) => name))?.map((c) => open[c]) ?? [];
  const open = columns.filter((column) => !isMeasure(column));
  const path = ["start", "end"].flatMap((word) => open.filter(({ name }) => plainName(name) === word));
  const isPath = columns.length < 4 && path.length === 2;
  const ends = among(open).length === 0 && isPath ? path : among(open);
  const isSpell =
    /^(from|start)/i.test(ends[0]?.name) &&
    ends.every(({ kind }) => kind === "years" || kind === "dates") &&
    ends[0].cells.every((start, r) => !(+start > +(ends[1].cells[r] || NaN))) &&
    columns.filter(isNames).length >= (isPath ? 1 : 2);
  return isSpell ? among(open.filter((column) => !ends.includes(column))) : ends;
}

/** The columns that have no role yet, and whose names do not say that they hold something other than nodes. */
function openColumns(plan: Plan, { columns }: Table): Profile[] {
  const free = columns.filter(({ index, name }) => isFree(plan, index) && name && !says(name, "rowNumber"));
  const open = free.filter((column) => !says(column.name, "relation") && !isMeasure(column));
  // Under `key,value` there may be nodes after all.
  return free.length === 2 && (overlap(free as Pair) >= SHARED || !free.some(isMeasure)) ? free : open;
}

/** Takes the ends that neither a flag nor the header names from the first open columns. */
function assignPlainly(plan: Plan, table: Table): void {
  const open = openColumns(plan, table);
  const known = plan.roles.source ?? plan.roles.target;
  if (open.length < (known === undefined ? 2 : 1))
    throw new NotEdges(`the header ${quote(table.header!.join())} has no two columns for source and target`);
  refuseCrossed(table);
  const alike = open.filter(({ kind }) => kind === table.columns[known ?? 0]?.kind);
  const ends = known === undefined ? settleEnds(plainEnds(open), open) : [...alike, ...open];
  if (known === undefined && isIdAndName(ends as Pair)) return assignNodes(plan, table, ends[0].index);
  claim(plan, "source", [...open.filter(({ name }) => /^(source|from|sender)$/i.test(name)), ...ends]);
  claim(plan, "target", ends);
  plan.guessed = !plan.list;
  // Years that stand before the ends are what a row is filed under, whatever their name.
  const years = table.columns.slice(0, plan.roles.target).filter(({ kind }) => kind === "years");
  if (!isTimed(plan)) claim(plan, "time", years);
}

/** Under `staffID,surname`, the second column is what the first is called, and no node of its own. */
const isIdAndName = ([id, label]: Pair): boolean =>
  /(id|code)$/i.test(id.name) &&
  isUnique(id) &&
  says(label.name, "label") &&
  2 * label.values.size > id.values.size;

/** One mistyped cell must not take the direction from all rows. */
function holdsDirections({ name, given }: Profile): boolean {
  const word =
    plainName(name) === "directed" ? /^((un)?directed|true|false|[01])$/i : /^((un)?directed|mutual|mixed)$/i;
  const stated = given.filter((cell) => /^(un)?directed/i.test(cell));
  return all(given, (cell) => word.test(cell)) || 2 * stated.length > given.length;
}

function findSpell(plan: Plan, table: Table): void {
  const hasDigits = ({ cells }: Profile): boolean =>
    cells.length === 0 || cells.some((cell) => /\d/.test(cell));
  if (plan.roles.time !== undefined) return;
  for (const role of ["start", "end"] as const) claim(plan, role, namedFor(table, role).filter(hasDigits));
}

function findTime(plan: Plan, table: Table): void {
  const named = namedFor(table, "time").filter(({ cells, given }) => cells.length === 0 || given.length > 0);
  const called = (pattern: RegExp): Profile[] => named.filter(({ name }) => pattern.test(plainName(name)));
  const dated = [...named, ...table.columns].filter(({ kind }) => kind === "dates");
  // Beside dates, a column `time` or `day` is likelier a duration or a weekday.
  const sure = [...called(/^pub/), ...dated.filter((column) => named.includes(column))];
  claim(plan, "time", [...sure, ...called(/^(timestamp|date|year)/), ...dated, ...named]);
  const { name, kind, given } = table.columns[plan.roles.time ?? 0];
  const part = (word: RegExp, cells: RegExp): number[] =>
    called(word).flatMap((column) => (all(column.given, (cell) => cells.test(cell)) ? column.index : []));
  const [month, day] = [part(/^month$/, /^\d\d?$/), part(/^day$/, /^\d\d?$/)];
  if (plainName(name) === "year" && month.length > 0) plan.timeParts = [...month, ...day];
  if (kind === "dates" && !given.some((cell) => cell.includes(":")))
    plan.timeParts = part(/^time$/, /^\d\d?:\d\d/);
}

/** A column for each year or date. Their names differ only in that, and most of their cells are amounts. */
function findTimeColumns(plan: Plan, { columns }: Table): void {
  const timed = columns.filter(({ index, name }) => isFree(plan, index) && timeIn(name));
  const stems = timed.map(({ name }) =>
    looksDated(name) ? undefined : /^\p{L}+(?=[ _.]?\d{4}$)/u.exec(name)?.[0],
  );
  const cells = timed.flatMap(({ given }) => given);
  if (timed.length > 1 && new Set(stems).size === 1 && 2 * cells.filter(isEntry).length >= cells.length)
    plan.timeColumns = timed.map(({ index, name }) => [index, timeIn(name)!]);
}
