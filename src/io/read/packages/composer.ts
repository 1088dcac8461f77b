// composer.lock. It does not list the project, and has one version of each package. Names are compared in lower case.
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { labelOf } from "../json/values.ts";
import { entriesAt, fieldOf, noteUnlisted } from "./faults.ts";
import { Packages, type Package } from "./model.ts";

/** PHP writes an empty map as a list. */
const namesIn = (links: unknown): string[] => (links ? Object.keys(links) : []);

export function readComposerLock(lock: Attributes, { text, note }: Source): Reading {
  const packages = new Packages();
  /** By the name of a package: those that provide or replace it. */
  const standIns = new Map<string, Package[]>();
  const add = (entry: Attributes, dev: boolean): Package => {
    const { version, license, type, provide, replace } = entry;
    const node = packages.add(fieldOf(entry, "name", text).toLowerCase(), labelOf(version), dev);
    node.license = labelOf(Array.isArray(license) ? license.join(" OR ") : license);
    if (labelOf(type)) node.details = { type };
    if (provide ?? replace) {
      for (const name of [...namesIn(provide), ...namesIn(replace)].map((given) => given.toLowerCase()))
        if (!standIns.get(name)?.push(node)) standIns.set(name, [node]);
    }
    return node;
  };
  const forRelease = entriesAt(lock, "packages", text);
  const entries = [...forRelease, ...entriesAt(lock, "packages-dev", text)];
  const nodes = entries.map((entry, e) => add(entry, e >= forRelease.length));

  const unlisted = new Set<string>();
  nodes.forEach(({ needs, dev }, e) => {
    for (const name of namesIn(entries[e].require)) {
      const found = packages.find(name) ?? packages.find(name.toLowerCase());
      if (found) needs.push(found);
      // PHP itself and its extensions have no vendor, and are no packages.
      else if (name.includes("/")) {
        const others = standIns.get(name.toLowerCase())?.filter((other) => dev || !other.dev) ?? [];
        for (const other of others) needs.push(other);
        if (others.length === 0) unlisted.add(name);
      }
    }
  });
  noteUnlisted(unlisted, note);
  return packages.toReading("Composer's lock");
}
