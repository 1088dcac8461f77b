// CycloneDX, in the shape of its JSON. Components have references, and `dependencies` says which need which.
import type { Attributes } from "../../../graph/types.ts";
import { counted } from "../../../graph/words.ts";
import { checkLimit } from "../../limits.ts";
import type { Reading, Source } from "../../reader.ts";
import { labelOf, recordOf } from "../json/values.ts";
import { entriesAt, fieldOf } from "./faults.ts";
import { Packages, type Package } from "./model.ts";
import { namesPackage, parsePurl, qualified } from "./purl.ts";

/** The properties of CycloneDX's taxonomy that mark a dependency for development. */
const DEV_PROPERTIES = ["cdx:npm:package:development", "cdx:composer:package:isDevRequirement"];

/** The scope `excluded` is for what tests and other steps use, and the running program does not. */
function isForDevelopment(component: Attributes, text: string): boolean {
  const isMark = ({ name, value }: Attributes): boolean =>
    DEV_PROPERTIES.includes(String(name)) && value === "true";
  return component.scope === "excluded" || entriesAt(component, "properties", text).some(isMark);
}

function licenseOf(component: Attributes, text: string): string | undefined {
  const names = entriesAt(component, "licenses", text).flatMap(
    ({ expression, license }) => labelOf(expression ?? recordOf(license).id ?? recordOf(license).name) ?? [],
  );
  return labelOf(names.join(", "));
}

/** Components and services, with those that are nested in them. */
function membersOf(parent: Attributes, text: string, depth = 1): Attributes[] {
  checkLimit("nesting", depth);
  if (!parent.components && !parent.services) return [];
  const members = [...entriesAt(parent, "components", text), ...entriesAt(parent, "services", text)];
  return members.flatMap((member) => [member, ...membersOf(member, text, depth + 1)]);
}

export function readCycloneDx(bom: Attributes, { text, note }: Source): Reading {
  const packages = new Packages();
  const byRef = new Map<unknown, Package>();
  const add = (component: Attributes): Package => {
    const purl = parsePurl(component.purl);
    const name = namesPackage(purl)
      ? purl.name
      : qualified(
          parsePurl(component["bom-ref"])?.type,
          labelOf(component.group),
          fieldOf(component, "name", text),
        );
    const node = packages.add(
      name,
      labelOf(component.version) ?? purl?.version,
      isForDevelopment(component, text),
    );
    node.license ??= licenseOf(component, text);
    byRef.set(component["bom-ref"] ?? component.purl, node);
    return node;
  };
  const subject = recordOf(recordOf(bom.metadata).component);
  if (labelOf(subject.name) ?? namesPackage(parsePurl(subject.purl))) add(subject).isProject = true;
  // A scan of an image lists its files by the thousand. One is a node only if a dependency names it.
  const files = new Map<unknown, Attributes>();
  for (const member of [...membersOf(subject, text), ...membersOf(bom, text)]) {
    if (member.type === "file") files.set(member["bom-ref"] ?? member, member);
    else add(member);
  }

  const undescribed: string[] = [];
  const nodeAt = (ref: string): Package => {
    const [known, file] = [byRef.get(ref), files.get(ref)];
    if (known) return known;
    if (file && files.delete(ref)) return add(file);
    const { name = ref, version } = parsePurl(ref) ?? {};
    undescribed.push(ref);
    return byRef.set(ref, packages.add(name, version, false)).get(ref)!;
  };
  const dependencies = entriesAt(bom, "dependencies", text);
  for (const dependency of dependencies) {
    const node = nodeAt(fieldOf(dependency, "ref", text));
    for (const ref of [dependency.dependsOn ?? []].flat()) node.needs.push(nodeAt(String(ref)));
  }
  if (dependencies.length === 0) note("the bill does not say what depends on what, so there are no edges.");
  if (files.size > 0) note(`left out ${counted(files.size, "file")} that no dependency names.`);
  if (undescribed.length > 0)
    note(`no component describes ${counted(undescribed.length, "reference")}, such as ${undescribed[0]}.`);
  return packages.toReading("CycloneDX");
}
