// Text that is of no format with a mark of its own: tables, matrices, and lines with arrows.
import type { Reading, Source } from "../../reader.ts";
import { faultAt, lineAt, lineEnd, located } from "../../text.ts";
import { readArrows } from "../arrows.ts";
import { refuseByName } from "../unread.ts";
import { sniffDialect } from "./dialect.ts";
import { readGrid } from "./grid.ts";
import { ListFiller, SIF } from "./lists.ts";
import { plainName } from "./names.ts";
import { Rows } from "./rows.ts";

export function readTable(given: Source): Reading {
  const source = { ...given, text: cleaned(given) };
  const { text, options, ofNodes } = source;
  if (!/source|target/i.test(options.columns ?? "") && !ofNodes) {
    refuseByName(source);
    const reading = readArrows(source);
    if (reading) return reading;
  }
  const dialect = sniffDialect(text);
  // A table of lists may have no other column.
  if (options.list && plainName(text.slice(0, lineEnd(text, 0))) === plainName(options.list))
    dialect.separator = "\t";
  // Between spaces, a no-break space is the only way to have one in a name.
  const plain = dialect.separator === " " ? text : text.replace(/[\u00a0\u202f]/g, " ");
  return readGrid(new Rows(plain, dialect), source);
}

/** Cytoscape's rule: if there is a tab anywhere, names may hold spaces. */
export function readSif(source: Source): Reading {
  const text = cleaned(source);
  const rows = new Rows(text, {
    separator: text.includes("\t") ? "\t" : " ",
    isComment: (line) => /^#\s/.test(line),
  });
  const filler = new ListFiller(SIF);
  for (let row = rows.next(); row; row = rows.next()) {
    try {
      filler.add(row.cells);
    } catch (error) {
      throw located(`line ${row.line}`, error);
    }
  }
  return filler.finish();
}

/** Refuses binary data, and makes what looks the same be the same. */
function cleaned({ text, note }: Source): string {
  const zero = text.indexOf("\0");
  if (zero >= 0)
    throw faultAt(lineAt(text, zero), "there is a zero byte, so this is not a text file, or it is damaged");
  // A DOS end-of-file mark.
  let whole = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  // A spreadsheet that expected semicolons has saved each row as one cell, and empty ones after it.
  const start = whole.slice(0, 10_000).trim().split(/\n+/, 200);
  if (start.length > 1) start.pop();
  if (start.every((line) => /^[^;]*;+ *$/.test(line))) whole = whole.replace(/(?<!;);+[ \t]*$/gm, "");
  const composed = /[\u0300-\uffff]/.test(whole) ? whole.normalize() : whole;
  if (composed !== whole)
    note("letters and their separate accents were joined (Unicode NFC), so that equal ids match.");
  return composed;
}
