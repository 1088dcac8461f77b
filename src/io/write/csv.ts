import { csvRow } from "../../graph/csv.ts";
import { getOwn } from "../../graph/records.ts";
import type { Layout } from "../../graph/types.ts";
import { POSITION_COLUMNS } from "../own-marks.ts";
import { attributeTypes, placedNodes } from "./values.ts";

/** A row for each node of each snapshot. A snapshot with no nodes has one row with no id. */
export function* writeCsv({ snapshots }: Layout): Generator<string> {
  const names = [
    "x",
    "y",
    ...[...attributeTypes(snapshots, "node").keys()].filter((name) => name !== "x" && name !== "y"),
  ];
  yield csvRow([...POSITION_COLUMNS, ...names.slice(2)]);
  for (const [t, snapshot] of snapshots.entries()) {
    let isEmpty = true;
    for (const [id, attributes] of placedNodes(snapshot)) {
      isEmpty = false;
      yield csvRow([t + 1, snapshot.label, id, ...names.map((name) => getOwn(attributes, name))]);
    }
    if (isEmpty) yield csvRow([t + 1, snapshot.label, "", ...names.map(() => "")]);
  }
}
