// Package URLs, by which bills of materials refer to packages: `pkg:TYPE/NAMESPACE/NAME@VERSION?QUALIFIERS#SUBPATH`.

export interface Purl {
  type: string;
  /** As the package's own tools spell it, with its namespace. */
  name: string;
  version: string | undefined;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const qualified = (type: string | undefined, namespace: string | undefined, name: string): string =>
  namespace ? `${namespace}${type === "maven" ? ":" : "/"}${name}` : name;

export function parsePurl(url: unknown): Purl | undefined {
  const match =
    typeof url === "string" && /^pkg:\/*([^/]+)\/(?:([^?#]+)\/)?([^/@?#]+)(?:@([^?#]+))?/.exec(url);
  if (!match) return undefined;
  const [, type, namespace, name, version] = match;
  return { type, name: decoded(qualified(type, namespace, name)), version: version && decoded(version) };
}

/**
 * Whether the URL is a better name than the one that a bill states. For npm that may be an alias or a folder, and for Maven
 * it may lack the group. Other namespaces are such things as a Linux distribution, which nobody counts as part of a name.
 */
export const namesPackage = (purl: Purl | undefined): purl is Purl =>
  purl?.type === "npm" || purl?.type === "maven";
