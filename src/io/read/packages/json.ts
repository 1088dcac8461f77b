// The dependency files that are JSON, each known by its signature.
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { recordOf } from "../json/values.ts";
import { refuseOtherJson } from "./other-tools.ts";

type ParsedReader = (value: Attributes, source: Source) => Reading;

/** pnpm's lock, converted to JSON, has a version too. */
function isNpmLock({ lockfileVersion, packages, importers }: Attributes): boolean {
  return (
    !importers &&
    (Number.isInteger(lockfileVersion) || (lockfileVersion !== undefined && "" in recordOf(packages)))
  );
}

function isDbtManifest({ metadata, nodes, sources, parent_map }: Attributes): boolean {
  const { dbt_schema_version: schema, dbt_version: version } = recordOf(metadata);
  // dbt's catalog has nodes and sources too.
  if (typeof schema === "string") return schema.includes("manifest");
  return isRecord(nodes) && (version !== undefined || (isRecord(sources) && isRecord(parent_map)));
}

const FORMATS: [fits: (value: Attributes) => boolean, load: () => Promise<ParsedReader>][] = [
  [isNpmLock, async () => (await import("./npm.ts")).readNpmLock],
  [
    (value) => Array.isArray(value.packages) && ("content-hash" in value || "packages-dev" in value),
    async () => (await import("./composer.ts")).readComposerLock,
  ],
  [({ bomFormat }) => bomFormat === "CycloneDX", async () => (await import("./cyclonedx.ts")).readCycloneDx],
  [({ spdxVersion }) => typeof spdxVersion === "string", async () => (await import("./spdx.ts")).readSpdx],
  [isDbtManifest, async () => (await import("./dbt.ts")).readDbtManifest],
];

/** Undefined if the value has none of the signatures. */
export async function readPackagesJson(given: Attributes, source: Source): Promise<Reading | undefined> {
  // GitHub's API wraps its bill of materials, and an attestation has one as its predicate.
  for (const value of [given, given.sbom, given.predicate].filter(isRecord)) {
    const load = FORMATS.find(([fits]) => fits(value))?.[1];
    if (load) return (await load())(value, source);
  }
  refuseOtherJson(given);
  return undefined;
}
