// composer.lock. It does not list the project, and has one version of each package.
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { labelOf } from "../json/values.ts";
import { entriesAt, fieldOf, noteUnlisted } from "./faults.ts";
import { Packages, type Package } from "./model.ts";

/** PHP writes an empty map as a list. Names are compared in lower case. */
const namesIn = (links: unknown): string[] => Object.keys(links ?? {}).map((name) => name.toLowerCase());

export function readComposerLock(lock: Attributes, { text, note }: Source): Reading {
  const packages = new Packages();
  const entries = ["packages", "packages-dev"].flatMap((list) =>
    entriesAt(lock, list, text).map((entry) => {
      const name = fieldOf(entry, "name", text).toLowerCase();
      const node = packages.add(name, labelOf(entry.version), list === "packages-dev");
      node.license = labelOf([entry.license].flat().join(" OR "));
      if (labelOf(entry.type)) node.details = { type: entry.type };
      return { entry, node };
    }),
  );
  // A request may be met by a package that provides or replaces the one that it names.
  const standIns = new Map<string, Package[]>();
  for (const { entry, node } of entries) {
    for (const name of [...namesIn(entry.provide), ...namesIn(entry.replace)])
      if (!standIns.get(name)?.push(node)) standIns.set(name, [node]);
  }
  const unlisted = new Set<string>();
  for (const { entry, node } of entries) {
    // PHP itself and its extensions have no vendor, and are no packages.
    for (const name of namesIn(entry.require).filter((name) => name.includes("/"))) {
      const named = packages.named(name);
      const found =
        named.length > 0 ? named : (standIns.get(name) ?? []).filter(({ dev }) => node.dev || !dev);
      for (const needed of found) node.needs.push(needed);
      if (found.length === 0) unlisted.add(name);
    }
  }
  noteUnlisted(unlisted, note);
  return packages.toReading("Composer's lock");
}
