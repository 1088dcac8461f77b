// Decides what each column of a table holds: by --columns, by the header, or else by the cells.
import { InputError, quote } from "../../../graph/errors.ts";
import { attributeName } from "../../attributes.ts";
import type { Source } from "../../reader.ts";
import { assignByHeader, findTimes, isFree } from "./by-header.ts";
import { columnOf, filledWidth } from "./cells.ts";
import { guessColumns } from "./guess.ts";
import { columnsNamed, findEnds, namesNodes, plainName, ROLES, type Role } from "./names.ts";
import { countsUp, overlap, profileOf } from "./profile.ts";
import type { Plan, Table } from "./types.ts";

export function planColumns(table: Table, source: Source): Plan {
  const { header, sample } = table;
  const { columns } = source.options;
  const width = header ? Math.max(filledWidth(header), 1) : Math.max(0, ...sample.map(filledWidth));
  const plan: Plan = { roles: {}, timeParts: [], timeColumns: new Map(), attributes: [], width };
  if (header)
    plan.attributes = header.map(
      (name, column) => attributeName(name) || (column > 0 ? `column ${column + 1}` : undefined),
    );
  if (listsNodes(table, source)) {
    plan.roles.id = header
      ? (columnsNamed(header, "id")[0] ?? (header[0] === "" && header.length > 1 ? 1 : 0))
      : 0;
    if (header) findTimes(plan, table, true);
    else
      plan.attributes = Array.from({ length: width }, (_, column) =>
        column === 1 ? "label" : `column ${column + 1}`,
      );
  } else if (columns !== undefined && !columns.includes("=")) {
    assignInOrder(plan, columns.split(","), table);
    plan.width = header ? width : Infinity;
  } else if (header) {
    if (columns !== undefined) assignByName(plan, columns, header);
    assignByHeader(plan, table, source);
  } else if (columns !== undefined) {
    throw new InputError(
      "--columns names headers, but there is no header; list the columns in order, or use --header",
    );
  } else {
    assignInOrder(plan, guessColumns(table, width, source), table);
    plan.guessed = true;
  }
  const isIndex =
    /^(unnamed0|x|1|index)$/.test(plainName(header?.[0] ?? "")) && countsUp(columnOf(sample, 0));
  if (isIndex && plan.roles.id === undefined) plan.attributes[0] = undefined;
  plan.attributes = plan.attributes.map((name, column) => (isFree(plan, column) ? name : undefined));
  return plan;
}

/** The plan as --columns would spell it. */
export function columnWords({ roles, attributes }: Plan): string[] {
  const words = Array.from(attributes, (name) => name ?? "_");
  for (const [role, column] of Object.entries(roles)) words[column] = role;
  return words;
}

function listsNodes({ header, sample }: Table, { name, options, ofNodes }: Source): boolean {
  if (ofNodes) return true;
  if (!header || findEnds(header)) return false;
  const names = header.map(plainName);
  if (options.columns?.includes("="))
    return (
      columnsNamed(header, "id").length > 0 &&
      !options.columns
        .split(",")
        .some(
          (item) => /^\s*(source|target)\s*=/i.test(item) && names.includes(plainName(item.split("=")[1])),
        )
    );
  if (namesNodes(name, [])) return true;
  const looksLikeNodes =
    names.some((column) => /^(label|name)$/.test(column)) ||
    (options.columns === undefined && names.length < 3);
  if (!namesNodes("", header)) return false;
  // An id may also number the rows of a table of edges.
  return (
    looksLikeNodes ||
    (options.columns === undefined && !/edge|link/i.test(name) && !linksNames(header, sample))
  );
}

/** Whether two columns hold the same names, and more of them than a pair of yes-or-no columns would. */
function linksNames(header: string[], sample: string[][]): boolean {
  const columns = header
    .slice(0, 8)
    .map((name, column) => profileOf(sample, column, name))
    .filter(
      ({ kind, values }, column) => kind === "names" && values.size > 1 && !namesNodes("", [header[column]]),
    );
  const [a, b] = columns;
  return b !== undefined && new Set([...a.values, ...b.values]).size > 2 && overlap(a, b) >= 0.5;
}

const toRole = (word: string): Role | undefined =>
  ROLES.find((role) => role !== "id" && role === word.toLowerCase());

function assignInOrder(plan: Plan, words: string[], { header, sample }: Table): void {
  const available = Math.max(header?.length ?? 0, ...sample.map((cells) => cells.length));
  words.forEach((given, column) => {
    const word = given.trim();
    const role = toRole(word);
    if (role && plan.roles[role] !== undefined) throw new InputError(`--columns has ${role} twice`);
    if (role && column >= available && sample.length > 0) {
      throw new InputError(
        `the table has no column ${column + 1} to hold ${role}; check its separator and --columns`,
      );
    }
    if (role) plan.roles[role] = column;
    plan.attributes[column] = word === "_" || word === "" ? undefined : attributeName(word);
  });
  if (plan.roles.source === undefined || plan.roles.target === undefined) {
    throw new InputError(
      `--columns needs a source and a target, as in source,target,_,time, not ${quote(words.join())}`,
    );
  }
}

function assignByName(plan: Plan, columns: string, header: string[]): void {
  for (const item of columns.split(",")) {
    const [word, name] = item.split("=").map((part) => part.trim());
    const role = toRole(word);
    if (!role || !name)
      throw new InputError(`--columns has ${quote(item)}, not a pair such as source=sender or time=sent`);
    const column = header.includes(name)
      ? header.indexOf(name)
      : header.map(plainName).indexOf(plainName(name));
    if (column < 0)
      throw new InputError(`--columns names ${quote(name)}, but the header is ${quote(header.join())}`);
    plan.roles[role] = column;
  }
}
