// SPDX 2 in JSON. Of its many relationships, those are read that say that one package needs another.
import { getOwn } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import { counted } from "../../../graph/words.ts";
import type { Reading, Source } from "../../reader.ts";
import { labelOf } from "../json/values.ts";
import { entriesAt, fieldOf } from "./faults.ts";
import { addDevelopment, Packages, type Package } from "./model.ts";
import { namesPackage, parsePurl } from "./purl.ts";

type Meaning = "needs" | "develops with" | "contains" | "describes";

/** What `A TYPE B` says of A. */
const FORWARD: Record<string, Meaning> = {
  DEPENDS_ON: "needs",
  HAS_PREREQUISITE: "needs",
  STATIC_LINK: "needs",
  DYNAMIC_LINK: "needs",
  CONTAINS: "contains",
  DESCRIBES: "describes",
};
/** What `A TYPE B` says of B. */
const BACKWARD: Record<string, Meaning> = {
  DEPENDENCY_OF: "needs",
  RUNTIME_DEPENDENCY_OF: "needs",
  OPTIONAL_DEPENDENCY_OF: "needs",
  PROVIDED_DEPENDENCY_OF: "needs",
  BUILD_DEPENDENCY_OF: "needs",
  PREREQUISITE_FOR: "needs",
  DEV_DEPENDENCY_OF: "develops with",
  TEST_DEPENDENCY_OF: "develops with",
  DEV_TOOL_OF: "develops with",
  TEST_TOOL_OF: "develops with",
  BUILD_TOOL_OF: "develops with",
  CONTAINED_BY: "contains",
  DESCRIBED_BY: "describes",
};

/** SPDX has words for a value that is missing. */
const stated = (value: unknown): string | undefined =>
  value === "NOASSERTION" || value === "NONE" ? undefined : labelOf(value);

export function readSpdx(document: Attributes, { text, note }: Source): Reading {
  const packages = new Packages();
  const byId = new Map<unknown, Package>();
  for (const entry of entriesAt(document, "packages", text)) {
    const url = entriesAt(entry, "externalRefs", text).find(({ referenceType }) => referenceType === "purl");
    const purl = parsePurl(url?.referenceLocator);
    const name = namesPackage(purl) ? purl.name : fieldOf(entry, "name", text);
    const node = packages.add(name, stated(entry.versionInfo) ?? purl?.version);
    node.license ??= stated(entry.licenseConcluded) ?? stated(entry.licenseDeclared);
    byId.set(fieldOf(entry, "SPDXID", text), node);
  }
  const described: unknown[] = [document.documentDescribes].flat();
  const edges: Record<Meaning, [Package, Package][]> = {
    needs: [],
    "develops with": [],
    contains: [],
    describes: [],
  };
  const unread: string[] = [];
  for (const relationship of entriesAt(document, "relationships", text)) {
    const type = fieldOf(relationship, "relationshipType", text);
    const ids = [relationship.spdxElementId, relationship.relatedSpdxElement];
    const meaning = getOwn(FORWARD, type) ?? getOwn(BACKWARD, type);
    if (!getOwn(FORWARD, type)) ids.reverse();
    const [from, to] = [byId.get(ids[0]), byId.get(ids[1])];
    if (meaning === "describes") described.push(ids[1]);
    else if (meaning && from && to) edges[meaning].push([from, to]);
    else if (ids.every(stated)) unread.push(type);
  }
  for (const id of described) if (byId.has(id)) byId.get(id)!.isProject = true;
  for (const [from, to] of edges.needs) from.needs.push(to);
  // Scanners say that the subject contains every package, which would hide the chains that bring them in.
  const needed = new Set([...edges.needs, ...edges["develops with"]].map(([, to]) => to));
  for (const [from, to] of edges.contains) if (!needed.has(to)) from.needs.push(to);
  addDevelopment(packages, edges["develops with"]);
  if (unread.length > 0)
    note(
      `left out ${counted(unread.length, "relationship")} other than one package needing another, such as ${unread[0]}.`,
    );
  return packages.toReading("SPDX");
}
