// npm's package-lock.json and npm-shrinkwrap.json, versions 1 to 3. They list where each package is installed, and what a
// package needs is found as Node finds it: in its own node_modules, and then in those of the folders around it.
import { quote } from "../../../graph/errors.ts";
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { checkLimit } from "../../limits.ts";
import type { Reading, Source } from "../../reader.ts";
import { labelOf } from "../json/values.ts";
import { faultNear, mapAt, noteUnlisted } from "./faults.ts";
import { Packages, UNNAMED, type Package } from "./model.ts";
import { splitAtSign } from "./versions.ts";

const MODULES = "node_modules/";
const NESTED = `/${MODULES}`;

interface Folder {
  name: string;
  /** The next folder whose node_modules is searched. */
  around: Folder | undefined;
  /** What its own node_modules holds. */
  installed: Map<string, Folder> | undefined;
  /** Whether it lies outside every node_modules, as the project and its workspaces do. */
  isOwn: boolean;
  entry: Attributes | undefined;
  holds: Package | undefined;
}

class Folders {
  /** The folders outside every node_modules, by path. */
  private readonly own = new Map<string, Folder>();

  at(path: string): Folder {
    let start = path.startsWith(MODULES) ? 0 : path.indexOf(NESTED) + 1 || -1;
    let folder = this.ownAt(start < 0 ? path : path.slice(0, Math.max(0, start - 1)));
    while (start >= 0) {
      const end = path.indexOf(NESTED, start);
      const name = path.slice(start + MODULES.length, end < 0 ? path.length : end);
      const installed = (folder.installed ??= new Map<string, Folder>());
      const around = folder;
      folder = installed.get(name)!;
      if (!folder) installed.set(name, (folder = createFolder(name, around, false)));
      start = end < 0 ? end : end + 1;
    }
    return folder;
  }

  private ownAt(path: string, depth = 0): Folder {
    let folder = this.own.get(path);
    if (folder) return folder;
    checkLimit("nesting", depth);
    const isOutermost = path === "" || /(^|\/)\.\.$/.test(path);
    const above = path.slice(0, Math.max(0, path.lastIndexOf("/")));
    const name = /(@[^/]*\/)?[^/]*$/.exec(path)![0];
    folder = createFolder(name, isOutermost ? undefined : this.ownAt(above, depth + 1), true);
    this.own.set(path, folder);
    return folder;
  }
}

function createFolder(name: string, around: Folder | undefined, isOwn: boolean): Folder {
  return { name, around, installed: undefined, isOwn, entry: undefined, holds: undefined };
}

export function readNpmLock(lock: Attributes, { text, note }: Source): Reading {
  const isNested = lock.packages === undefined;
  const entries = isNested ? flattened(lock, text) : mapAt(lock, "packages", text);
  const packages = new Packages();
  const folders = new Folders();
  folders.at("").name = labelOf(lock.name) ?? UNNAMED;
  const listed = Object.keys(entries).map((path) =>
    fill(folders.at(path), entryAt(entries, path, text), packages),
  );
  for (const link of listed.filter(isLink)) link.holds = folders.at(String(link.entry!.resolved)).holds;

  const unlisted = new Set<string>();
  listed.forEach((folder) => isLink(folder) || addAllNeeds(folder, unlisted));
  noteUnlisted(unlisted, note);
  if (isNested) {
    folders.at("").holds!.needs.push(...packages.unneeded());
    note(
      "a lock of version 1 does not say what the project asks for, so it points to what no other package needs.",
    );
  }
  return packages.toReading("npm's lock");
}

function entryAt(entries: Attributes, key: string, text: string): Attributes {
  const entry = entries[key];
  if (isRecord(entry)) return entry;
  throw faultNear(text, [`"${key}"`], `${quote(key)} is ${quote(entry)}, not a package`);
}

/** A link holds the package of the folder that it leads to. */
const isLink = ({ entry }: Folder): boolean => entry!.link === true;

function fill(folder: Folder, entry: Attributes, packages: Packages): Folder {
  folder.entry = entry;
  if (isLink(folder)) return folder;
  const node = packages.add(labelOf(entry.name) ?? folder.name, labelOf(entry.version), entry.dev === true);
  node.isProject ||= folder.isOwn;
  node.license ??= labelOf(entry.license);
  folder.holds = node;
  return folder;
}

function addAllNeeds(folder: Folder, unlisted: Set<string>): void {
  const entry = folder.entry!;
  addNeeds(folder, entry.dependencies, unlisted);
  addNeeds(folder, entry.optionalDependencies);
  addNeeds(folder, entry.peerDependencies);
  if (folder.isOwn) addNeeds(folder, entry.devDependencies, unlisted);
}

/** Without `unlisted`, the packages may rightly be missing. */
function addNeeds(folder: Folder, ranges: unknown, unlisted?: Set<string>): void {
  if (!isRecord(ranges)) return;
  for (const name in ranges) {
    let found: Package | undefined;
    for (let from: Folder | undefined = folder; from && !found; from = from.around)
      found = from.installed?.get(name)?.holds;
    if (found) folder.holds!.needs.push(found);
    else unlisted?.add(name);
  }
}

/** Version 1 nests its entries as the folders are nested. This puts them in the later form. */
function flattened(lock: Attributes, text: string): Attributes {
  const entries: Attributes = { "": { version: lock.version } };
  const visit = (parent: Attributes, prefix: string, depth: number): void => {
    checkLimit("nesting", depth);
    const nested = mapAt(parent, "dependencies", text);
    for (const folder of Object.keys(nested)) {
      const [path, entry] = [prefix + MODULES + folder, entryAt(nested, folder, text)];
      const alias = /^npm:(.+)/.exec(labelOf(entry.version) ?? "")?.[1];
      const [name, version] = alias ? splitAtSign(alias) : [folder, entry.version];
      entries[path] = { name, version, dev: entry.dev, dependencies: entry.requires };
      visit(entry, `${path}/`, depth + 1);
    }
  };
  visit(lock, "", 1);
  return entries;
}
