import { readFileSync } from "node:fs";

/** A file of the vega-datasets package. */
export function dataset(name: string): string {
  return readFileSync(new URL(`../../node_modules/vega-datasets/data/${name}`, import.meta.url), "utf8");
}
