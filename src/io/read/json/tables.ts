// Tables in JSON: records, rows, and each of the forms of pandas' `to_json`.
import { getOwn, isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { checkLimit } from "../../limits.ts";
import { allDiffer } from "../../text.ts";
import { gridOf } from "../table/grid.ts";
import { findMatrix } from "../table/matrix-shape.ts";
import { findEnds, namesBothEnds } from "../table/names.ts";
import type { Grid, Row } from "../table/types.ts";
import { firstOf, labelOf, records } from "./values.ts";

function cellOf(value: unknown): string {
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "").trim();
}

function* rowsOf(
  header: unknown[] | undefined,
  count: number,
  row: (r: number) => unknown[],
): Generator<Row> {
  if (header) yield { cells: header.map(cellOf), line: 0 };
  for (let r = 0; r < count; r++) yield { cells: row(r).map(cellOf), line: r + 1 };
}

/** A list of objects is a table, with their fields as its header. */
export function recordsGrid(list: unknown[]): Grid {
  const items = records(list, "the list");
  const fields = new Set<string>();
  for (const item of items) for (const field of Object.keys(item)) fields.add(field);
  checkLimit("columns", fields.size);
  // A field that a record lacks is an empty cell, so sparse records can make a huge table.
  checkLimit("cells", fields.size * items.length);
  const header = [...fields];
  const ends = findEnds(header) ?? [];
  // An end may be the node's whole record.
  const valueOf = (item: Attributes, field: string, column: number): unknown => {
    const value = getOwn(item, field);
    return isRecord(value) && ends.includes(column as never)
      ? (labelOf(value.id ?? value.name) ?? value)
      : value;
  };
  const row = (r: number): unknown[] => header.map((field, column) => valueOf(items[r], field, column));
  return gridOf("record", rowsOf(header, items.length, row), true);
}

/** Lists in a list, unless they are plain edges: two ends, and perhaps a weight or attributes. `around` may have the names of a matrix. */
export function rowsGrid(list: unknown[], around: Attributes = {}): Grid | undefined {
  if (!list.every(Array.isArray)) return undefined;
  const names = [around.nodes, around.names, around.labels]
    .find(Array.isArray)
    ?.map((node) => (isRecord(node) ? (node.id ?? node.name) : node));
  if (names?.length === list.length && list.every((row) => row.length === list.length))
    return objectGrid({ columns: names, index: names, data: list });
  const start = list.slice(0, 200).map((row) => row.map(cellOf));
  const isEdge = (row: unknown[]): boolean => row.length <= 3 && typeof row[2] !== "string";
  if (list.every(isEdge) && !namesBothEnds(start[0]) && !findMatrix(start, list.length <= 200))
    return undefined;
  return gridOf(
    "row",
    rowsOf(undefined, list.length, (r) => list[r]),
  );
}

/** A table as one object: its columns by name, its rows by number, or `columns` beside `data`. */
export function objectGrid(table: Attributes): Grid | undefined {
  const { columns, index, data } = table;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    const names = Array.isArray(index) && index.join() === columns.join() ? index : undefined;
    const row = (r: number): unknown[] => (names ? [names[r], ...data[r]] : data[r]);
    return gridOf("row", rowsOf(names ? ["", ...columns] : columns, data.length, row), true);
  }
  const [header, values] = [Object.keys(table), Object.values(table)];
  const hasEnds = findEnds(header) !== undefined;
  if (hasEnds && values.every((value) => labelOf(value) !== undefined)) return recordsGrid([table]);
  if (!values.every((value) => typeof value === "object" && value !== null)) return undefined;
  if (values.every(isRecord) && namesBothEnds(Object.keys(firstOf(values)))) return recordsGrid(values);
  const lists = values.map((value) => Object.values(value as object));
  const isEven =
    lists.length > 1 && lists.every((list) => list.length === lists[0].length && !list.some(isRecord));
  // Neighbours are listed once each, and some of them have lists themselves.
  const keys = new Set(header);
  const isColumns = () => !lists.some((list) => list.some((cell) => keys.has(cellOf(cell))));
  const isIndexed = values.every(
    (value) => isRecord(value) && Object.keys(value).every((key) => /^\d+$/.test(key) && !keys.has(key)),
  );
  if (
    !isEven ||
    !isColumns() ||
    !(hasEnds || isIndexed || (values.every(Array.isArray) && !lists.every(allDiffer)))
  )
    return undefined;
  return gridOf(
    "row",
    rowsOf(header, lists[0].length, (r) => lists.map((list) => list[r])),
    true,
  );
}
