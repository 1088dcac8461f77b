import { nodeIds } from "../../../src/graph/snapshot.ts";
import { fixture, read } from "../helpers.ts";

export const textOf = (name) => fixture(`packages/${name}`).data.toString();

/** A line for each package: its id, its version, whether it is for development, and what it needs. */
export function listing(snapshot) {
  return nodeIds(snapshot)
    .toSorted()
    .map((id) => {
      const { version, dev } = snapshot.nodeAttributes[id] ?? {};
      const needs = snapshot.edges.flatMap(([source, target]) => (source === id ? [target] : [])).sort();
      return [id, version, dev && "(dev)", needs.length > 0 && "->", ...needs].filter(Boolean).join(" ");
    });
}

/** The file has a name that tells nothing, so its content must. */
export const listingOf = async (text) => listing((await read(text)).first);

export const lines = (text) => text.trim().split(/\s*\n\s*/);
export const unmarked = (packages) => packages.map((line) => line.replace(" (dev)", ""));
