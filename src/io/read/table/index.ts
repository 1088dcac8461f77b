// Text that is of no format with a mark of its own: tables, matrices, and lines with arrows.
import type { Reading, Source } from "../../reader.ts";
import { lineEnd } from "../../text.ts";
import { readArrows } from "../arrows.ts";
import { refuseByName } from "../unread.ts";
import { sniffDialect } from "./dialect.ts";
import { readGrid } from "./grid.ts";
import { plainName } from "./names.ts";
import { cleaned, Rows } from "./rows.ts";

export function readTable(given: Source): Reading {
  const source = { ...given, text: cleaned(given) };
  const { text, options, ofNodes } = source;
  if (options.columns === undefined && options.list === undefined && !ofNodes) {
    refuseByName(source);
    const reading = readArrows(source);
    if (reading) return reading;
  }
  const dialect = sniffDialect(text);
  // A table of lists may have no other column.
  if (options.list && plainName(text.slice(0, lineEnd(text, 0))) === plainName(options.list))
    dialect.separator = "\t";
  // Between spaces, a no-break space is the only way to have one in a name.
  const plain = dialect.separator === " " ? text : text.replaceAll("\u00a0", " ").replaceAll("\u202f", " ");
  return readGrid(new Rows(plain, dialect), source);
}
