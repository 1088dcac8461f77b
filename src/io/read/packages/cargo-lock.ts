// Cargo.lock, versions 1 to 4. It does not say which dependencies are for development.
import { quote } from "../../../graph/errors.ts";
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { faultNear, fieldOf, notLocked } from "./faults.ts";
import { Packages } from "./model.ts";

export function readCargoLock(lock: Attributes, listed: Attributes[], { text }: Source): Reading {
  // The oldest locks keep the project apart from the list.
  const entries = isRecord(lock.root) ? [lock.root, ...listed] : listed;
  const packages = new Packages();
  const nodes = entries.map((entry) => {
    const node = packages.add(fieldOf(entry, "name", text), fieldOf(entry, "version", text));
    node.isProject ||= entry.source === undefined;
    return node;
  });
  entries.forEach(({ dependencies = [], replace = [] }, e) => {
    const node = nodes[e];
    for (const request of [dependencies, replace].flat().map(String)) {
      // The name, then the version if the lock has several, and then the source if it has one version twice.
      const [name, version] = request.split(" ");
      const found = packages.named(name).filter((other) => (version ?? other.version) === other.version);
      if (found.length === 1) node.needs.push(found[0]);
      else {
        const marks = [`name = "${node.name}"`, `"${request}"`];
        if (found.length === 0) throw notLocked(text, marks, node.name, request);
        throw faultNear(
          text,
          marks,
          `${quote(node.name)} does not say which version of ${quote(name)} it needs`,
        );
      }
    }
  });
  return packages.toReading("Cargo's lock");
}
