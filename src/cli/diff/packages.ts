// The words for packages that the text and the Markdown share.
import { isForDevelopment, type Link, type Packages, versionOf } from "../../diff/packages.ts";
import { word } from "../../diff/wording.ts";
import { counted, grouped } from "../../graph/words.ts";

export function packageCounts({ added, removed, changed }: Packages): string {
  const { length } = added.filter(({ node }) => isForDevelopment(node));
  const dev = length > 0 ? ` (${grouped(length)} dev)` : "";
  return `${grouped(added.length)} new${dev}, ${grouped(removed.length)} gone, ${grouped(changed.length)} at another version`;
}

/** Such as `debug 4.3.4`, or `debug 4.3.4 → 4.4.0`. */
export function packageName({ name, node: { before, after } }: Link): string {
  const versions = [...new Set([before, after].filter(Boolean).map(versionOf))];
  if (versions.length === 1 && versions[0] === undefined) return word(name);
  return `${word(name)} ${versions.map((version) => word(version ?? "none")).join(" → ")}`;
}

/** Such as ` (dev)`. A version that comes or goes while the package is there in another says so. */
export function remarksOn({ node, otherVersions = 0 }: Link): string {
  const remarks = isForDevelopment(node) ? ["dev"] : [];
  if (otherVersions > 0)
    remarks.push(`${node.after ? "beside" : "leaving"} ${counted(otherVersions, "other version")}`);
  return remarks.length > 0 ? ` (${remarks.join(", ")})` : "";
}

export const chainText = (chain: Link[]): string => chain.map(({ name }) => word(name)).join(" > ");

/** What production needs comes first. */
export function productionFirst(links: Link[]): Link[] {
  return links.toSorted((a, b) => Number(isForDevelopment(a.node)) - Number(isForDevelopment(b.node)));
}
