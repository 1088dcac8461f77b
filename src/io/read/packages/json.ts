// The dependency files that are JSON, each known by its signature.
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";

type ParsedReader = (value: Attributes, source: Source) => Reading;

const FORMATS: [fits: (value: Attributes) => boolean, load: () => Promise<ParsedReader>][] = [
  [
    ({ lockfileVersion, packages }) =>
      typeof lockfileVersion === "number" || (isRecord(packages) && "" in packages),
    async () => (await import("./npm.ts")).readNpmLock,
  ],
];

/** Undefined if the value has none of the signatures. */
export async function readPackagesJson(value: Attributes, source: Source): Promise<Reading | undefined> {
  const load = FORMATS.find(([fits]) => fits(value))?.[1];
  return load && (await load())(value, source);
}
