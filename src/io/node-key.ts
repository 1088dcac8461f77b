// A table of nodes is joined to a graph by the column whose values the edges use.
import { plainName } from "./read/table/names.ts";
import { isNames, isUnique, SHARED } from "./read/table/profile.ts";
import type { Plan, Profile, Table } from "./read/table/types.ts";
import { idsOf, type NodeKey, type Part } from "./reader.ts";
import { sideOf, SIDES } from "./two-mode.ts";

/** A column is the key to the edges' nodes if it has this share of them, or they have this share of it. */
const JOINED = 0.5;
/** The first rows of a long table, such as one of all airports, may have few of them. This many names are no chance. */
const MANY_NAMES = 10;

export interface Join extends NodeKey {
  /** Of a table in which no header was found: whether the first row is one, since it names no node of the edges. */
  header?: boolean;
}

/**
 * The column of a table whose values the edges of `graphs` use, where that changes how it is read. `plan` is its
 * reading so far, if it has one. `kinds` name the two ends, and `name` is that of the table's file or sheet.
 */
export function findKey(
  { columns, header, whole }: Table,
  plan: Plan | undefined,
  graphs: Part[],
  { kinds = [], name }: { kinds?: string[]; name: string },
): Join | undefined {
  const used = new Set<string>();
  for (const part of graphs) for (const id of idsOf(part)) used.add(id);
  const [firstId = ""] = used;
  const sides = sideOf(firstId) < 0 ? [""] : SIDES;
  const countUsed = ({ values }: Profile, side: string): number =>
    [...values].filter((value) => used.has(side + value)).length;
  const { id, source, target } = plan?.roles ?? {};
  const keys = columns
    .filter((column) => column.index === id || isUnique(column))
    .flatMap((column) =>
      sides.map((side, s) => {
        const count = countUsed(column, side);
        // Two kinds that are both numbered from 1 are told apart only by their names.
        const isCalled = side !== "" && count > 0 && plainName(`${column.name} ${name}`).includes(kinds[s]);
        return { column, side, count, isCalled, isId: column.index === id };
      }),
    );
  const [key] = keys.sort((a, b) => +b.isCalled - +a.isCalled || b.count - a.count || +b.isId - +a.isId);
  if (!key || (key.isId && sides.length === 1)) return undefined;
  const { column, side, count } = key;
  const holdsNodes = (end?: Profile): boolean =>
    end !== undefined && sides.some((any) => countUsed(end, any) > SHARED * Math.min(count, end.values.size));
  const most = Math.max(2, JOINED * Math.min(column.values.size, used.size / sides.length));
  const isJoined = count >= (!whole && isNames(column) ? Math.min(most, MANY_NAMES) : most);
  if (id === undefined && (!isJoined || [source, target].every((end) => holdsNodes(columns[end ?? -1]))))
    return undefined;
  // One table may list both kinds, if no id is of both.
  const other = sides.find((any) => any !== side) ?? side;
  const listsBoth = ![...column.values].some((value) => used.has(side + value) && used.has(other + value));
  const idOf = (cell: string): string => (listsBoth && used.has(other + cell) ? other : side) + cell;
  return {
    column: column.index,
    idOf,
    header: header || id !== undefined ? undefined : !used.has(idOf(column.cells[0])),
  };
}
