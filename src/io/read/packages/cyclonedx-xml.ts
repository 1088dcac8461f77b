// CycloneDX's XML, put into the shape of its JSON as far as that is read.
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { InputError } from "../../../graph/errors.ts";
import { required, walkXml } from "../xml.ts";
import { readCycloneDx } from "./cyclonedx.ts";

/** The elements that are read, by what they are in JSON. */
const LISTS = new Set(["components", "services", "properties", "licenses"]);
const TEXTS = new Set(["group", "name", "version", "scope", "purl", "id", "expression"]);
const RECORDS = new Set(["metadata", "component", "service", "license", "property"]);

export function readCycloneDxXml(source: Source): Reading {
  const dependencies: { ref: string; dependsOn: string[] }[] = [];
  const bom: Attributes = { dependencies };
  /** What each open element has become. Undefined for one that is not read, and for all inside it. */
  const open: (Attributes | Attributes[] | undefined)[] = [];
  const openDependencies: typeof dependencies = [];
  walkXml(source.text, {
    open(name, attributes, path) {
      if (name === "dependency") {
        const dependency = { ref: required(attributes, "ref", name), dependsOn: [] };
        openDependencies.at(-1)?.dependsOn.push(dependency.ref);
        openDependencies.push(dependency);
        dependencies.push(dependency);
      }
      const isRead = open.at(-1) !== undefined;
      if (path.length === 0) open.push(bom);
      else if (isRead && LISTS.has(name)) open.push([]);
      else open.push(isRead && RECORDS.has(name) ? { ...attributes } : undefined);
    },
    close(name, text) {
      if (name === "dependency") openDependencies.pop();
      const [built, parent] = [open.pop(), open.at(-1)];
      const value = TEXTS.has(name) ? text.trim() : built;
      if (parent === undefined || value === undefined) return;
      const record = value as Attributes;
      if (name === "component" && !record.name) throw new InputError("<component> has no <name>");
      if (!Array.isArray(parent)) parent[name] = value;
      else if (name === "property") parent.push({ ...record, value: text.trim() });
      else parent.push(name === "component" || name === "service" ? record : { [name]: value });
    },
  });
  return readCycloneDx(bom, source);
}
