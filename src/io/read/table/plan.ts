// Decides what each column of a table holds: first by the flags, then by the header's words, and then by the
// plain reading. Tables with the same columns are all read as the longest of them is.
import { InputError, quote } from "../../../graph/errors.ts";
import { attributeName } from "../../attributes.ts";
import type { Source } from "../../reader.ts";
import { assignList } from "../list-cells.ts";
import { assignByHeader, assignNodes, isFree, listsNodes } from "./by-header.ts";
import { countsUp, filledWidth, looksNumeric } from "./cells.ts";
import { assignByName, assignInOrder } from "./flags.ts";
import { guessColumns, holdsTimes } from "./headless.ts";
import { konectKind } from "../konect.ts";
import { columnsNamed, namesNodes, plainName, says, thingIn } from "./names.ts";
import { NO_COLUMN, type Plan, type Table } from "./types.ts";

export function planColumns(table: Table, source: Source): Plan {
  const { header, sample, columns, preamble } = table;
  const width = header ? Math.max(filledWidth(header), 1) : Math.max(0, ...sample.map(filledWidth));
  const attributes = columns
    .slice(0, header?.length ?? width)
    .map(({ name, index }) =>
      header && !name && !index ? undefined : attributeName(name || `column ${index + 1}`),
    );
  const plan: Plan = { roles: {}, timeParts: [], timeColumns: [], attributes, amounts: [], width };
  if (listsNodes(table, source)) assignNodes(plan, table, source.key?.column);
  else assignEdges(plan, table, source);
  assignAttributes(plan, table, source);
  // A table in which the time or direction is left empty cannot speak for one that has it.
  const optional = [...columnsNamed(header ?? [], "time"), ...columnsNamed(header ?? [], "type")];
  const filled = optional.map((column) => columns[column].given.length > 0);
  const like = [
    header ?? width,
    filled,
    source.ofNodes,
    source.key,
    namesNodes(source.name),
    konectKind(preamble),
  ];
  return source.agree?.(`the columns of ${JSON.stringify(like)}`, plan, sample.length) ?? plan;
}

function assignEdges(plan: Plan, table: Table, source: Source): void {
  const { columns, list } = source.options;
  const { roles } = plan;
  const inOrder = columns?.includes("=") ? undefined : columns?.split(",").map((word) => word.trim());
  if (inOrder && !table.header) Object.assign(plan, { attributes: [], width: Infinity });
  assignByName(plan, columns, table);
  plan.guessed = !inOrder && !table.header;
  if (inOrder || plan.guessed)
    assignInOrder(plan, inOrder ?? guessColumns(table, plan.width, source.name), table);
  if (list !== undefined) assignList(plan, table, source);
  if (!inOrder && table.header) assignByHeader(plan, table);
  else if (roles.source === undefined || roles.target === undefined)
    throw new InputError(
      `--columns needs a source and a target, as in source,target,_,time, not ${quote(columns)}`,
    );
}

/** What has no role is an attribute, but for the row numbers of R and pandas. */
function assignAttributes(plan: Plan, { columns }: Table, { options }: Source): void {
  const { roles, list } = plan;
  for (const role of ["time", "weight"] as const) if (roles[role] === NO_COLUMN) delete roles[role];
  const isIndex = /^(unnamed0|x|1|index)$/.test(plainName(columns[0].name)) && countsUp(columns[0].given);
  if (isIndex && roles.id === undefined) plan.attributes[0] = undefined;
  // A paper's title and abstract would be copied to every pair of its authors.
  const isKept = (name: string | undefined): boolean => !list?.ties || name === options.weight;
  plan.attributes = plan.attributes.map((name, c) => (isFree(plan, c) && isKept(name) ? name : undefined));
  plan.amounts = columns.flatMap((column) => {
    const name = plan.attributes[column.index];
    const numbers = column.given.filter(looksNumeric);
    const areAmounts =
      2 * numbers.length > column.given.length && numbers.some((cell) => !/^[01]$/.test(cell));
    return name && areAmounts && !says(name, "level") && !holdsTimes(column) ? name : [];
  });
  const kinds = [roles.source, roles.target].map((column) =>
    thingIn(columns[column ?? NO_COLUMN]?.name ?? ""),
  );
  if (kinds.every((kind) => /\p{L}/u.test(kind)) && kinds[0] !== kinds[1]) plan.kinds = kinds;
}
