// The table of positions that the CSV writer makes. It has the nodes of each snapshot, and no edges.
import { setOwn } from "../../graph/records.ts";
import type { Attributes } from "../../graph/types.ts";
import { conform, inferValue } from "../attributes.ts";
import { DraftBuilder } from "../draft.ts";
import { checkLimit } from "../limits.ts";
import { POSITION_COLUMNS } from "../own-marks.ts";
import type { Reading, Source } from "../reader.ts";
import { faultAt } from "../text.ts";
import { InputError } from "../../graph/errors.ts";
import { Rows } from "./table/rows.ts";

const plain = (cell: string): string => cell.replace(/^'/, "");

export function readPositions({ text, note }: Source): Reading {
  // A CR inside a cell is data, unless the lines end in CR too.
  const lines = /^[^\n]*\r/.test(text) ? text.replace(/\r\n?/g, "\n") : text;
  // A spreadsheet may have saved it with its own separator, and decimal commas.
  const separator = /snapshot"?(.)/.exec(lines)![1];
  const numeric = (cell: string): string =>
    separator === "," ? cell : cell.replace(/^(-?\d+),(?=\d+(e[-+]?\d+)?$)/i, "$1.");
  const rows = new Rows(lines.trimStart(), { separator, isComment: () => false, exact: true });
  const header = rows.next()!.cells.map(plain);
  const builders = new Map<string, DraftBuilder>();
  for (let row = rows.next(); row; row = rows.next()) {
    const { cells, line } = row;
    if (cells.length === 1 && cells[0].trim() === "") continue;
    if (cells.length !== header.length)
      throw faultAt(line, `the row has ${cells.length} cells, not ${header.length}`);
    const [snapshot, label, id, x] = cells;
    if (!builders.has(snapshot)) checkLimit("snapshots", builders.set(snapshot, new DraftBuilder()).size);
    const builder = builders.get(snapshot)!;
    builder.label = plain(label);
    if (id === "" && x === "") continue;
    const attributes: Attributes = {};
    for (let column = POSITION_COLUMNS.indexOf("x"); column < cells.length; column++) {
      const [name, cell] = [header[column], cells[column]];
      if (cell !== "")
        setOwn<unknown>(
          attributes,
          name,
          name === "label" || cell.startsWith("'") ? plain(cell) : inferValue(numeric(cell)),
        );
    }
    builder.addNode(plain(id), conform(attributes, true));
  }
  if (builders.size === 0) throw new InputError("the table of positions has no rows");
  note("a table of positions has no edges; a layout file has both.");
  return {
    description: "a table of positions",
    parts: Array.from(builders.values(), (builder) => builder.finish()),
  };
}
