// Dependencies as tools print them: a map from each name to what it needs, or records that hold their own lists,
// nested to any depth.
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { conform } from "../../attributes.ts";
import { DraftBuilder } from "../../draft.ts";
import type { Draft } from "../../reader.ts";
import { allDiffer } from "../../text.ts";
import { labelOf, recordOf } from "./values.ts";

/** The fields that hold what a record needs. */
const NEEDS =
  /^((dev|peer|optional)?_?dep(s|endencies)|depends_?on|requires?|needs|imports|children|neighbou?rs)$/i;
/** The fields that name a record, the likeliest first. In a list of needs, `source` is the one who needs. */
const NAMES = [
  "importpath",
  "key",
  "name",
  "package_name",
  "id",
  "ref",
  "target",
  "artifactid",
  "resolved",
  "source",
  "path",
  "file",
  "module",
];
const KEPT = /^(label|group|type|kind|color|size|value|license)$/;

/** A node where it is mentioned: its name, and what is said of it there. */
type Mention = [name: string, value: unknown];

const isList = (value: unknown): value is unknown[] | Attributes => Array.isArray(value) || isRecord(value);
/** Go lists direct needs as `Imports`, and all as `Deps`. */
const needsOf = (record: Attributes): unknown[] =>
  Object.keys(record).flatMap((key) =>
    NEEDS.test(key) && !(key === "Deps" && "Imports" in record) && isList(record[key]) ? [record[key]] : [],
  );

function nameOf(value: unknown): string | undefined {
  if (!isRecord(value)) return labelOf(Array.isArray(value) ? value[0] : value);
  const fields = new Map(Object.entries(value).map(([key, field]) => [key.toLowerCase(), field]));
  // Where others refer to a record by its id, that comes before its name.
  if ("id" in value && needsOf(value).some((list) => Array.isArray(list) && labelOf(list[0])))
    return labelOf(value.id);
  for (const key of NAMES) if (labelOf(fields.get(key))) return labelOf(fields.get(key));
  return isRecord(value.package) ? nameOf(value.package) : undefined;
}

/** Undefined if something in the list has no name. */
function mentionsIn(list: unknown): Mention[] | undefined {
  // A lock file keys packages by where they are installed, and the project itself by nothing.
  const named = (key: string, value: unknown): string =>
    key.replace(/^(.*\/)?node_modules\//, "") || (nameOf(value) ?? ".");
  if (isRecord(list)) return Object.entries(list).map(([key, value]) => [named(key, value), value]);
  const mentions = (list as unknown[]).map((item) => [
    nameOf(item),
    Array.isArray(item) ? item[1] : isRecord(item) ? item : undefined,
  ]);
  return mentions.every(([name]) => name !== undefined) ? (mentions as Mention[]) : undefined;
}

/** The nodes at the top, if the value is dependencies. `isMap` says that each one's value is its list. */
function rootsOf(value: unknown): { roots: Mention[]; isMap: boolean } | undefined {
  if (!isList(value)) return undefined;
  const name = isRecord(value) && needsOf(value).length > 0 ? nameOf(value) : undefined;
  if (name !== undefined) return { roots: [[name, value]], isMap: false };
  const roots = mentionsIn(value) ?? [];
  const values = roots.map(([, item]) => item);
  if (values.every(isRecord) && values.some((item) => needsOf(item).length > 0))
    return { roots, isMap: false };
  if (Array.isArray(value) || !values.every((item) => item === null || (isList(item) && mentionsIn(item))))
    return undefined;
  // Any settings are a map of lists and maps. In a graph the names recur, or are those of files.
  const keys = new Set(roots.map(([key]) => key));
  const recurs = values.some((item) => item && mentionsIn(item)!.some(([needed]) => keys.has(needed)));
  const areNames = values.every(
    (item) => Array.isArray(item) && item.every((needed) => typeof needed === "string"),
  );
  const needs = areNames ? values.flat() : [];
  const isJoined =
    roots.length === 1 ||
    needs.length === 0 ||
    !allDiffer(needs) ||
    needs.every((name) => /[./]/.test(String(name)));
  return recurs || (areNames && isJoined && roots.length > 0 && !keys.has("nodes"))
    ? { roots, isMap: true }
    : undefined;
}

class Walk {
  readonly builder = new DraftBuilder();
  private readonly edges = new Set<string>();
  private readonly versions = new Map<string, Set<string>>();
  /** The names in a hierarchy so far. */
  private readonly placed = new Set<string>();
  private isBroken = false;

  add([id, value]: Mention, isMap: boolean): void {
    const record = recordOf(value);
    this.describe(id, isMap ? {} : { ...recordOf(record.package), ...record });
    for (const list of isMap || Array.isArray(value) ? [value ?? []] : needsOf(record)) {
      const mentions = mentionsIn(list);
      this.isBroken ||= !mentions;
      for (const [name, inner] of mentions ?? []) {
        const needed = list === record.children ? this.childId(id, name, inner) : name;
        // In a map of maps, as NetworkX writes them, the inner value belongs to the edge.
        const data =
          typeof inner === "number" ? { weight: inner } : isMap && isRecord(list) ? recordOf(inner) : {};
        this.link(id, needed, data);
        this.add([needed, isMap && needsOf(recordOf(inner)).length === 0 ? undefined : inner], false);
        if (needed !== name) this.builder.addNode(needed, { label: name });
      }
    }
  }

  /** Undefined if some record had no name. */
  finish(): Draft | undefined {
    for (const [id, versions] of this.versions)
      this.builder.addNode(id, { version: [...versions].sort().join(", ") });
    return this.isBroken ? undefined : this.builder.finish();
  }

  /** Two packages of one name are one package. Two folders of one name, with no id or version, are two folders. */
  private childId(parent: string, name: string, value: unknown): string {
    if (!isRecord(value) || "id" in value || "version" in value || name.includes("@")) return name;
    const id = this.placed.has(name) || name === parent ? `${parent}/${name}` : name;
    this.placed.add(parent).add(name);
    return id;
  }

  private link(source: string, target: string, attributes: Attributes): void {
    const { size } = this.edges;
    if (this.edges.add(JSON.stringify([source, target])).size > size)
      this.builder.addEdge(source, target, true, conform({ ...attributes }));
  }

  private describe(id: string, record: Attributes): void {
    const kept = Object.entries(record).filter(([key, value]) => KEPT.test(key) && labelOf(value));
    if ("id" in record && labelOf(record.name) && !("label" in record)) kept.push(["label", record.name]);
    this.builder.addNode(id, conform(Object.fromEntries(kept)));
    const version = labelOf(record.installed_version ?? record.version);
    if (version) this.versions.set(id, (this.versions.get(id) ?? new Set<string>()).add(version));
  }
}

/** Edges point from a node to what it needs. Undefined if the value is not dependencies. */
export function fromDependencies(value: unknown, nodes?: unknown): Draft | undefined {
  const found = rootsOf(value);
  if (!found) return undefined;
  const walk = new Walk();
  if (isList(nodes)) for (const node of mentionsIn(nodes) ?? []) walk.add(node, false);
  for (const root of found.roots) walk.add(root, found.isMap);
  return walk.finish();
}
