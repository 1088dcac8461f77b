// uv.lock. A package lists what it needs, what each of its extras adds, and its groups for development.
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { labelOf, recordOf } from "../json/values.ts";
import { entriesAt, fieldOf, mapAt, notLocked } from "./faults.ts";
import { Packages, reachable, type Package } from "./model.ts";

/** A package alone, or one of its extras, with the parts that installing it brings in. */
interface Part {
  node: Package;
  brings: Part[];
}

export function readUvLock(lock: Attributes, entries: Attributes[], { text }: Source): Reading {
  const packages = new Packages();
  const members = new Set([recordOf(lock.manifest).members ?? []].flat());
  const nodes = entries.map((entry) => {
    // A version that is worked out when the package is built is not in the lock.
    const node = packages.add(fieldOf(entry, "name", text), labelOf(entry.version));
    const { editable, virtual } = recordOf(entry.source);
    node.isProject ||= members.has(node.name) || (editable ?? virtual) === ".";
    return node;
  });
  const parts = new Map(packages.all.map((node) => [node, new Map<string, Part>()]));
  const partOf = (node: Package, extra = ""): Part => {
    const own = parts.get(node)!;
    return own.get(extra) ?? own.set(extra, { node, brings: [] }).get(extra)!;
  };
  const link = (node: Package, lists: Attributes, key: string, part?: Part): void => {
    for (const request of entriesAt(lists, key, text)) {
      const name = fieldOf(request, "name", text);
      const found = packages.named(name).filter(({ version }) => (request.version ?? version) === version);
      if (found.length === 0)
        throw notLocked(text, [`\nname = "${node.name}"`, `"${name}"`], node.name, name);
      for (const needed of found) {
        node.needs.push(needed);
        for (const extra of ["", request.extra ?? []].flat())
          part?.brings.push(partOf(needed, String(extra)));
      }
    }
  };
  entries.forEach((entry, e) => {
    link(nodes[e], entry, "dependencies", partOf(nodes[e]));
    const extras = mapAt(entry, "optional-dependencies", text);
    for (const extra of Object.keys(extras)) link(nodes[e], extras, extra, partOf(nodes[e], extra));
    const groups = mapAt(entry, "dev-dependencies", text);
    for (const group of Object.keys(groups)) link(nodes[e], groups, group);
  });
  // Every extra of the project can be installed by its users. Another package's counts only if it is asked for.
  const starts = nodes.flatMap((node) => (node.isProject ? [...parts.get(node)!.values()] : []));
  if (starts.length > 0)
    packages.markDevelopment(new Set([...reachable(starts, ({ brings }) => brings)].map(({ node }) => node)));
  return packages.toReading("uv's lock");
}
