// Cells that hold lists, under --list: the ends of several edges, or nodes that are all tied to each other.
import { InputError, quote } from "../../graph/errors.ts";
import { checkLimit } from "../limits.ts";
import { splitsKinds } from "../options.ts";
import type { Reading, Source } from "../reader.ts";
import { within } from "../text.ts";
import { looksNumeric } from "./table/cells.ts";
import { NotEdges } from "./table/ends.ts";
import { columnNamed } from "./table/flags.ts";
import { findEnds, namesBothEnds, says } from "./table/names.ts";
import { isUnique, SHARED } from "./table/profile.ts";
import type { Filler } from "./table/rows.ts";
import type { Plan, Profile, Table } from "./table/types.ts";

/** In order of trust. The initials in `Lee, A.` belong to the name before the comma. */
const SEPARATORS = {
  semicolon: /;/,
  bar: /\|/,
  line: /\n/,
  and: / and /,
  // PubMed ends each list with a full stop, and puts none after initials.
  pubmed: /,|\.$/,
  comma: /,(?! ?(?:\p{Lu}\.[- ]?)+(?:,|$| and | & ))(?: and | & )?| and | & /u,
  space: /\s+/,
};
type Separator = keyof typeof SEPARATORS;
/** The start of a cell tells its separator, and keeps the patterns fast. */
const TELLING_LENGTH = 500;

/** Spaces part the items only if those are numbers or `known` nodes. */
function separatorOf(given: string[], known = new Set<string>()): Separator | undefined {
  const cells = given.map((cell) => cell.slice(0, TELLING_LENGTH));
  const marked = (["semicolon", "bar", "line"] as const).find((name) =>
    cells.some((cell) => SEPARATORS[name].test(cell)),
  );
  if (marked) return marked;
  // BibTeX has `Lee, Ann and Ray, Bob`.
  if (cells.some((cell) => /^[^,]*,[^,]* and [^,]*,/.test(cell))) return "and";
  if (cells.some((cell) => /^[^.,]* \p{Lu}+,[^.]* \p{Lu}+\.$/u.test(cell))) return "pubmed";
  if (cells.some((cell) => SEPARATORS.comma.test(cell))) return "comma";
  const isNode = (word: string): boolean => known.has(word) || looksNumeric(word);
  return cells.some((cell) => cell.includes(" ") && !known.has(cell) && cell.split(" ").every(isNode))
    ? "space"
    : undefined;
}

/** The different items of a cell, which may also be a list as JSON or Python writes it. */
function itemsOf(cell: string, separator: Separator = "semicolon"): string[] {
  const inner = /^[[{(](.*)[\]})]$/.exec(cell)?.[1].trim();
  const isCode = inner !== undefined && /^["']|^[-\d.,\s]*$/.test(inner);
  const items = isCode
    ? Array.from(inner.matchAll(/"([^"]*)"|'([^']*)'|[^,\s]+/g), ([item, a, b]) => a ?? b ?? item)
    : (cell.startsWith("(") ? cell : (inner ?? cell)).split(SEPARATORS[separator]);
  return [...new Set(items.map((item) => item.trim()).filter(Boolean))];
}

/** A cell of the column that is a list, if its header, its marks or the `known` nodes in it say so. */
export function findList({ name, given }: Profile, known?: Set<string>): string | undefined {
  const separator = separatorOf(given, known);
  const isCalled = says(name, "members") || says(name, "neighbours");
  return given.find((cell) => {
    const items = known?.has(cell) || !(separator || /^[[{]/.test(cell)) ? [] : itemsOf(cell, separator);
    return items.length > 1 && (isCalled || /[;|]|^\[/.test(cell) || items.every((item) => known?.has(item)));
  });
}

/** A bibliography is no table of edges, however its first two columns look. */
export function refuseLists({ columns }: Table): void {
  const hasTitles = columns.some(({ name }) => /title/i.test(name));
  // Under `author`, `Lee, Ann` is one name.
  const isPlural = ({ name, given }: Profile): boolean =>
    !/author$/i.test(name) || given.some((cell) => /;| and /.test(cell));
  const column = columns
    .slice(0, hasTitles ? undefined : 2)
    .find((own) => says(own.name, "members") && isPlural(own));
  const list = column && findList(column);
  if (!list) return;
  throw new NotEdges(
    `the column ${quote(column.name)} holds lists, such as ${quote(list)}`,
    `--list ${quote(column.name)} ties the nodes of each list, and --columns names two other ends`,
  );
}

/** The column that --list names: by its role, by its word in --columns, by its number from 1, or by its header. */
function listedColumn(list: string, { roles, attributes }: Plan, { header, columns }: Table): number {
  const named = header && namesBothEnds(header) ? findEnds(header)! : [];
  const role = ["source", "target"].indexOf(list);
  const byRole = [roles.source, roles.target][role] ?? named[role];
  if (byRole !== undefined) return byRole;
  if (attributes.includes(list)) return attributes.indexOf(list);
  return /^\d+$/.test(list) && columns[+list - 1] ? +list - 1 : columnNamed(header, list, "--list");
}

/** Whether the lists hold the nodes that `own` has in other rows. A first author is in her own list. */
function listsRowsOf(own: Profile, { cells, given }: Profile): boolean {
  const separator = separatorOf(given, own.values);
  const items = cells.map((cell) => itemsOf(cell, separator));
  const listed = new Set(items.flat());
  const shared = own.cells.filter((cell, r) => listed.has(cell) && !items[r].includes(cell));
  const isAmong = 2 * own.cells.filter((cell, r) => items[r].includes(cell)).length > cells.length;
  return !isAmong && new Set(shared).size > SHARED * Math.min(own.values.size, listed.size);
}

/** The column of --list is an end if it is named as one, or lists neighbours. Otherwise its nodes are all tied. */
export function assignList(plan: Plan, table: Table, { options }: Source): void {
  const { roles, guessed } = plan;
  const { header = [], columns } = table;
  const column = listedColumn(options.list!, plan, table);
  const lists = columns[column];
  const flagged = guessed && !/^(source|target)$/.test(options.list!) ? [] : [roles.source, roles.target];
  plan.list = { column, ties: false };
  plan.guessed = false;
  if (!lists || [...flagged, ...(findEnds(header) ?? [])].includes(column)) return;

  const mayBeNodes = ({ index, kind, name }: Profile): boolean =>
    index !== column && /names|whole/.test(kind) && (name !== "" || header.length === 0);
  const named = columns[flagged.find((end) => end !== undefined)!];
  // A row may start with both an id and a name, and the lists may hold either.
  const candidates = named ? [named] : columns.filter(mayBeNodes).slice(0, 2);
  const listed = candidates.find((other, c) => (c === 0 || isUnique(other)) && listsRowsOf(other, lists));
  const own = listed ?? candidates[0];
  const isEnd = own && (listed || splitsKinds(options) || says(lists.name, "neighbours"));
  for (const [role, at] of Object.entries(roles)) {
    if (at !== column && role !== "source" && role !== "target") continue;
    plan.attributes[at] = undefined;
    delete roles[role as keyof typeof roles];
  }
  plan.list.ties = !isEnd;
  // Each pair that is tied takes its turn in this column and in one past the last.
  if (!isEnd) [roles.source, roles.target] = [column, columns.length];
  else if (own.index === flagged[1] || (own.index !== flagged[0] && column < own.index))
    [roles.source, roles.target] = [column, own.index];
  else [roles.source, roles.target] = [own.index, column];
}

/** Hands `edges` a row for each edge that a list stands for. */
export class ListCellFiller implements Filler {
  private readonly edges: Filler;
  private readonly table: Table;
  private readonly plan: Plan;
  private readonly separator: Separator | undefined;
  /** Lists of tied nodes wait here, so that their pairs are counted before any is made. */
  private readonly waiting: { cells: string[]; items: string[]; line: number }[] = [];
  private pairs = 0;

  constructor(edges: Filler, table: Table, plan: Plan, { agree }: Source) {
    this.edges = edges;
    this.table = table;
    this.plan = plan;
    const { column } = plan.list!;
    const other = plan.roles.source === column ? plan.roles.target! : plan.roles.source!;
    const own = separatorOf(table.columns[column]?.given ?? [], table.columns[other]?.values);
    const trust = own ? Object.keys(SEPARATORS).toReversed().indexOf(own) + 1 : 0;
    this.separator = agree?.(`the lists under ${table.header?.join()}`, own, trust) ?? own;
  }

  add(given: string[], line: number): void {
    const { column, ties } = this.plan.list!;
    const cells = [...given];
    const items = itemsOf(cells[column] ?? "", this.separator);
    if (ties) {
      this.waiting.push({ cells, items, line });
      this.pairs += (items.length * (items.length - 1)) / 2;
      checkLimit("pairs", this.pairs, "leave out the longest lists");
    } else
      for (const item of items.length > 0 ? items : [""]) {
        cells[column] = item;
        this.edges.add(cells, line);
      }
  }

  finish(): Reading {
    const { source, target } = this.plan.roles as { source: number; target: number };
    if (this.waiting.length > 0 && this.waiting.every(({ items }) => items.length === 0))
      throw new InputError("the column of --list is empty");
    for (const { cells, items, line } of this.waiting)
      within(`${this.table.unit} ${line}`, () =>
        items.forEach((item, i) => {
          for (const other of items.length > 1 ? items.slice(i + 1) : [""]) {
            [cells[source], cells[target]] = [item, other];
            this.edges.add(cells, line);
          }
        }),
      );
    return this.edges.finish();
  }
}
