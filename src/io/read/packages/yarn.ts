// The yarn.lock of Yarn 2 and later, which is YAML. An entry's key lists the requests that it answers. The file does not
// say which dependencies are for development.
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { labelOf } from "../json/values.ts";
import { quote } from "../../../graph/errors.ts";
import { counted } from "../../../graph/words.ts";
import { cutShort } from "../../text.ts";
import { faultNear, mapAt, notLocked } from "./faults.ts";
import { Packages, type Package } from "./model.ts";
import { splitAtSign } from "./versions.ts";
import { parseYaml } from "./yaml.ts";

/** What Yarn writes for the version of a workspace or a linked folder. */
const LOCAL = "0.0.0-use.local";

export function readYarnLock({ text, note }: Source): Reading {
  const lock = parseYaml(text);
  const packages = new Packages();
  const byRequest = new Map<string, Package>();
  const byRequestedName = new Map<string, Set<Package>>();
  const entries: [key: string, node: Package, entry: Attributes][] = [];
  for (const key of Object.keys(lock)) {
    if (key === "__metadata") continue;
    const entry = mapAt(lock, key, text);
    const resolution = labelOf(entry.resolution);
    if (!resolution) throw faultNear(text, [key], `${quote(key)} has no resolution; is the file cut short?`);
    const [name, reference] = splitAtSign(resolution);
    const node = packages.add(name, entry.version === LOCAL ? undefined : labelOf(entry.version));
    node.isProject ||= reference.startsWith("workspace:");
    entries.push([key, node, entry]);
    for (const request of key.split(/ *, */)) {
      // A relative path is followed by `::` and the package that it is relative to.
      byRequest.set(request.replace(/::.*/, ""), node);
      const [requested] = splitAtSign(request);
      byRequestedName.set(requested, (byRequestedName.get(requested) ?? new Set<Package>()).add(node));
    }
  }
  if (entries.length === 0) throw cutShort(text, "there are no packages");

  const overridden = new Set<string>();
  for (const [key, node, entry] of entries) {
    for (const [name, range] of Object.entries(mapAt(entry, "dependencies", text))) {
      const found = byRequest.get(`${name}@${range}`) ?? byRequest.get(`${name}@npm:${range}`);
      // The `resolutions` of package.json replace a request, and the lock has only the replacement.
      const candidates = found ? [found] : [...(byRequestedName.get(name) ?? [])];
      if (candidates.length === 0) throw notLocked(text, [key, name], node.name, name);
      if (candidates.length > 1) overridden.add(name);
      for (const needed of candidates) node.needs.push(needed);
    }
  }
  if (overridden.size > 0) {
    note(
      `for ${counted(overridden.size, "package")}, such as ${[...overridden][0]}, the lock does not say which version replaces a request, so that points to all.`,
    );
  }
  return packages.toReading("Yarn's lock");
}
