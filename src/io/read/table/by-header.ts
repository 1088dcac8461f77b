// Gives the columns of a table their roles by the names in its header.
import { quote } from "../../../graph/errors.ts";
import type { Source } from "../../reader.ts";
import { isPeriod } from "../../time/names.ts";
import { all, columnOf, isYear, looksDated, looksNumeric } from "./cells.ts";
import { NotEdges, settleEnds, type Ends } from "./ends.ts";
import { isEntry } from "./matrix-shape.ts";
import { columnsNamed, findEnds, namesBothEnds, plainName, timeIn, type Role } from "./names.ts";
import { profileOf } from "./profile.ts";
import type { Plan, Table } from "./types.ts";

const DIRECTION = /^(directed|undirected|mutual|mixed)$/i;

export const isFree = ({ roles, timeParts, timeColumns }: Plan, column: number): boolean =>
  !Object.values(roles).includes(column) && !timeParts.includes(column) && !timeColumns.has(column);

function claim(plan: Plan, role: Role, candidates: number[]): void {
  const column = candidates.find((candidate) => isFree(plan, candidate));
  if (column !== undefined) plan.roles[role] ??= column;
}

/** The ends that the header names. `from` and `to` may also be when something began and ended. */
function namedEnds({ header = [], sample }: Table): Ends | undefined {
  const names = header.map(plainName);
  const isPath = header.length < 4 && names.includes("start") && names.includes("end");
  const ends =
    findEnds(header) ?? (isPath ? ([names.indexOf("start"), names.indexOf("end")] as Ends) : undefined);
  if (!ends || !/^(from|start)/.test(names[ends[0]])) return ends;
  const areTimes = ends.every((column) =>
    all(columnOf(sample, column), (cell) => isYear(cell) || looksDated(cell)),
  );
  const inOrder = sample.every((cells) => !(+cells[ends[0]] > +(cells[ends[1]] || NaN)));
  const others = header.filter((name, column) => profileOf(sample, column, name).kind === "names");
  if (!areTimes || !inOrder || others.length < (isPath ? 1 : 2)) return ends;
  return findEnds(header.map((name, column) => (ends.includes(column) ? "" : name)));
}

export function assignByHeader(plan: Plan, table: Table, { note }: Source): void {
  const { header = [], sample } = table;
  const { roles } = plan;
  const names = header.map(plainName);
  // A first column with no name, or one named for the row, numbers the rows.
  const free = (): number[] =>
    [...names.keys()].filter(
      (column) => isFree(plan, column) && !/^(|id|idx|index|no|nr|row|edgeid|unnamed0)$/.test(names[column]),
    );
  const isFlagged = roles.source !== undefined || roles.target !== undefined;
  let ends = namedEnds(table);
  // Names such as `score1` and `score2` are only a guess.
  if (ends && !isFlagged && !namesBothEnds(ends.map((column) => header[column])))
    ends = settleEnds(table, ends, free());
  claim(plan, "source", ends?.slice(0, 1) ?? []);
  claim(plan, "target", ends?.slice(1) ?? []);
  claim(plan, "weight", columnsNamed(header, "weight"));
  // One mistyped cell must not take the direction from all rows.
  const isDirection = (column: number): boolean => {
    const cells = columnOf(sample, column);
    const isFlag = (cell: string): boolean =>
      names[column] === "directed" && /^(true|false|[01])$/i.test(cell);
    const stated = cells.filter((cell) => /^(un)?directed/i.test(cell)).length;
    return all(cells, (cell) => DIRECTION.test(cell) || isFlag(cell)) || 2 * stated > cells.length;
  };
  claim(plan, "type", columnsNamed(header, "type").filter(isDirection));
  findTimes(plan, table, false);
  findTimeColumns(plan, table);
  if (roles.source !== undefined && roles.target !== undefined) return;

  const open = free();
  const textual = open.filter((column) => !all(columnOf(sample, column), looksNumeric));
  const isSender = (column: number): boolean =>
    findEnds([header[column], "target", "to", "receiver"])?.[0] === 0;
  const candidates = textual.length === 2 ? textual : open;
  claim(plan, "source", [...candidates.filter(isSender), ...candidates]);
  claim(plan, "target", candidates);
  if (roles.source === undefined || roles.target === undefined)
    throw new NotEdges(`the header ${quote(header.join())} has no two columns for source and target`);
  if (!isFlagged) [roles.source, roles.target] = settleEnds(table, [roles.source, roles.target], open);
  plan.guessed = !isFlagged;
  // Years that stand before the ends are what a row is filed under, whatever their name.
  const years = open.filter((column) => column < roles.target! && all(columnOf(sample, column), isYear));
  if ((roles.start ?? roles.end) === undefined && plan.timeColumns.size === 0) claim(plan, "time", years);
  note(
    `took ${quote(header[roles.source])} and ${quote(header[roles.target])} for source and target; --columns names others.`,
  );
}

/** A column for each year or date, in a table that has no other time. Their names differ only in that. */
function findTimeColumns(plan: Plan, { header = [], sample }: Table): void {
  if ((plan.roles.time ?? plan.roles.start ?? plan.roles.end) !== undefined) return;
  const columns = [...header.keys()].filter((column) => isFree(plan, column) && timeIn(header[column]));
  const stems = new Set(
    columns
      .map((column) => /^\p{L}+(?=[ _.]?\d{4}$)/u.exec(header[column])?.[0])
      .filter((stem, i) => !stem || !looksDated(header[columns[i]])),
  );
  const cells = columns.flatMap((column) => columnOf(sample, column));
  if (columns.length < 2 || stems.size > 1 || 2 * cells.filter(isEntry).length < cells.length) return;
  for (const column of columns) plan.timeColumns.set(column, timeIn(header[column])!);
}

/** A table of nodes often has years and dates that are plain attributes, so there only clear names count. */
export function findTimes(plan: Plan, { header = [], sample }: Table, ofNodes: boolean): void {
  const { roles } = plan;
  const names = header.map(plainName);
  const holds = (test: (cell: string) => boolean) => (column: number) => all(columnOf(sample, column), test);
  const hasDigits = (column: number): boolean =>
    sample.length === 0 || columnOf(sample, column).some((cell) => /\d/.test(cell));
  if (roles.time === undefined) {
    claim(plan, "start", columnsNamed(header, "start").filter(hasDigits));
    claim(plan, "end", columnsNamed(header, "end").filter(hasDigits));
  }
  if (roles.time !== undefined || roles.start !== undefined || roles.end !== undefined) return;
  const named = columnsNamed(header, "time").filter(
    (column) => sample.length === 0 || columnOf(sample, column).length > 0,
  );
  if (ofNodes)
    return claim(
      plan,
      "time",
      named.filter((column) => /^time(set|interval|stamps?)$|^intervals?$/.test(names[column])),
    );
  const dated = names.map((_, column) => column).filter(holds((cell) => looksDated(cell) || isPeriod(cell)));
  // Beside dates, a column `time` or `day` is likelier a duration or a weekday.
  claim(plan, "time", [
    ...named.filter((column) => dated.includes(column)),
    ...named.filter((column) => /^(timestamp|date|year)/.test(names[column])),
    ...dated,
    ...named,
  ]);
  if (roles.time === undefined) return;
  const [time, month, day] = ["time", "month", "day"].map((name) => names.indexOf(name));
  const isPart = holds((cell) => /^\d\d?$/.test(cell));
  if (names[roles.time] === "year" && isPart(month)) plan.timeParts = isPart(day) ? [month, day] : [month];
  if (
    holds((cell) => looksDated(cell) && !cell.includes(":"))(roles.time) &&
    holds((cell) => /^\d\d?:\d\d/.test(cell))(time)
  )
    plan.timeParts = [time];
}
