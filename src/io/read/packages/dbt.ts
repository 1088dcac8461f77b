// dbt's manifest.json. Its models, sources and the like are known by their unique ids, since names recur among them.
// Macros and documentation are not part of dbt's graph, and not of this one.
import { getOwn } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { labelOf, recordOf } from "../json/values.ts";
import { mapAt, noteUnlisted } from "./faults.ts";
import { Packages } from "./model.ts";

const SECTIONS = [
  "nodes",
  "sources",
  "exposures",
  "metrics",
  "semantic_models",
  "saved_queries",
  "unit_tests",
  "functions",
];
/** Enough of a file's hash to tell that a model's code has changed. */
const CHECKSUM_LENGTH = 8;

/** As dbt's selectors spell it: `source.table`, or `model.v2`. */
function nameOf({ name, source_name, version }: Attributes): string | undefined {
  const parts = [labelOf(source_name), labelOf(name), labelOf(version) && `v${version}`];
  return labelOf(parts.filter(Boolean).join("."));
}

export function readDbtManifest(manifest: Attributes, { text, note }: Source): Reading {
  const packages = new Packages();
  const entries = SECTIONS.flatMap((section) => {
    const resources = mapAt(manifest, section, text);
    return Object.keys(resources).map((id) => {
      const entry = mapAt(resources, id, text);
      const type = labelOf(entry.resource_type) ?? id.split(".")[0];
      const node = packages.add(id, undefined, type === "test" || type === "unit_test");
      const checksum = labelOf(recordOf(entry.checksum).checksum)?.slice(0, CHECKSUM_LENGTH);
      node.details = { label: nameOf(entry) ?? id, type, ...(checksum && { checksum }) };
      return { node, entry };
    });
  });
  const parents = mapAt(manifest, "parent_map", text);
  const unlisted = new Set<string>();
  for (const { node, entry } of entries) {
    for (const id of [getOwn(parents, node.name) ?? recordOf(entry.depends_on).nodes ?? []]
      .flat()
      .map(String)) {
      const found = packages.find(id);
      if (found) node.needs.push(found);
      else unlisted.add(id);
    }
  }
  noteUnlisted(unlisted, note);
  return packages.toReading("dbt's manifest");
}
