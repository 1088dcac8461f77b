// Cytoscape's SIF: a node, the kind of its edges, and then its neighbours.
import type { Reading, Source } from "../reader.ts";
import { within } from "../text.ts";
import { ListFiller, SIF } from "./table/lists.ts";
import { cleaned, Rows } from "./table/rows.ts";

/** Cytoscape's rule: if there is a tab anywhere, names may hold spaces. */
export function readSif(source: Source): Reading {
  const text = cleaned(source);
  const separator = text.includes("\t") ? "\t" : " ";
  const rows = new Rows(text, { separator, isComment: (line) => /^#\s/.test(line) });
  const filler = new ListFiller(SIF);
  for (let row = rows.next(); row; row = rows.next()) within(`line ${row.line}`, () => filler.add(row.cells));
  return filler.finish();
}
