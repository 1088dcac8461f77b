// pnpm-lock.yaml, versions 5, 6 and 9. Its importers are the project and its workspaces, which it knows only by folder.
import { quote } from "../../../graph/errors.ts";
import { getOwn, isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { cutShort } from "../../text.ts";
import { labelOf, recordOf } from "../json/values.ts";
import { faultNear, mapAt, notLocked } from "./faults.ts";
import { addDevelopment, Packages, type Package } from "./model.ts";
import { splitAtSign } from "./versions.ts";
import { parseYaml } from "./yaml.ts";

/** How each version of the format spells the key of a package. Peers may follow the version. */
interface Keys {
  of: (name: string, version: string) => string;
  split: (key: string) => [name: string, version: string];
}

const withoutPeers = (key: string): string => key.replace(/\(.*/, "");

const KEYS: Record<string, Keys> = {
  5: {
    of: (name, version) => `/${name}/${version}`,
    split(key) {
      const [, name = key, version = ""] = /\/((?:@[^/]+\/)?[^/]+)\/([^/_]+)[^/]*$/.exec(key) ?? [];
      return [name, version];
    },
  },
  6: {
    of: (name, version) => `/${name}@${version}`,
    split: (key) => splitAtSign(withoutPeers(key).replace(/^[^/]*\//, "")),
  },
  9: { of: (name, version) => `${name}@${version}`, split: (key) => splitAtSign(withoutPeers(key)) },
};

/** The folder that a relative path leads to. */
function followed(folder: string, path: string): string {
  const steps: string[] = [];
  for (const step of `${folder}/${path}`.split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/") || ".";
}

export function readPnpmLock({ text }: Source): Reading {
  const lock = parseYaml(text);
  const major = parseInt(String(lock.lockfileVersion));
  if (!Object.hasOwn(KEYS, major)) {
    const cause = `pnpm's lock of version ${quote(lock.lockfileVersion)} cannot be read, only 5, 6 and 9; give the output of pnpm list --json --depth Infinity`;
    throw faultNear(text, ["lockfileVersion"], cause);
  }
  const keys = KEYS[major];
  if (major >= 9 && !lock.importers) throw cutShort(text, "there are no importers");
  const importers = lock.importers ? mapAt(lock, "importers", text) : { ".": lock };
  const described = mapAt(lock, "packages", text);
  const entries = major >= 9 ? mapAt(lock, "snapshots", text) : described;

  const packages = new Packages();
  const byFolder = new Map(
    Object.keys(importers).map((path) => [path, packages.addProject(path, undefined)]),
  );
  const byKey = new Map<string, Package>();
  for (const key of Object.keys(entries)) {
    // What does not come from a registry has its address in the key, and its name and version in the entry.
    const stated = recordOf(getOwn(described, major >= 9 ? withoutPeers(key) : key));
    const [name, version] = keys.split(key);
    byKey.set(key, packages.add(labelOf(stated.name) ?? name, labelOf(stated.version ?? version)));
  }

  const needsOf = (key: string, entry: Attributes, kind: string, folder: string): Package[] =>
    Object.entries(mapAt(entry, kind, text)).map(([name, given]) => {
      const version = labelOf(isRecord(given) ? given.version : given) ?? "";
      // A package that is installed under another name is referred to by its whole key.
      const found = version.startsWith("link:")
        ? (byFolder.get(followed(folder, version.slice("link:".length))) ?? packages.add(name, undefined))
        : (byKey.get(keys.of(name, version)) ?? byKey.get(version));
      if (found) return found;
      const section = byKey.has(key) ? "\nsnapshots:" : "\nimporters:";
      throw notLocked(text, [section, key, name], key, `${name}@${version}`);
    });
  const link = (node: Package, key: string, entry: Attributes, folder: string): void => {
    for (const kind of ["dependencies", "optionalDependencies"])
      for (const needed of needsOf(key, entry, kind, folder)) node.needs.push(needed);
  };
  const forDevelopment: [Package, Package][] = [];
  for (const [path, project] of byFolder) {
    const importer = mapAt(importers, path, text);
    link(project, path, importer, path);
    for (const needed of needsOf(path, importer, "devDependencies", path))
      forDevelopment.push([project, needed]);
  }
  for (const [key, node] of byKey) link(node, key, mapAt(entries, key, text), ".");
  addDevelopment(packages, forDevelopment);
  return packages.toReading("pnpm's lock");
}
