// The sequences that studies run on.
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { readSequence } from "../../../src/entries/io.ts";
import {
  EXAMPLES,
  exampleSequence,
  PLANTED,
  type ExampleName,
} from "../../../src/generate/examples/index.ts";
import type { Snapshot } from "../../../src/graph/types.ts";

export interface Input {
  name: string;
  snapshots: Snapshot[];
}

/** An example, at its default size unless one is given. */
export type Example = readonly [kind: ExampleName, nodes?: number, snapshots?: number];

export const CHANGES = Object.keys(PLANTED).map((kind): Example => [kind as ExampleName]);
export const EVOLVING = (["communities", "mesh", "tree", "hubs", "messages", "dependencies"] as const).map(
  (kind): Example => [kind],
);

export function generated([kind, nodes, count]: Example): Input {
  const snapshots = exampleSequence(kind, { nodes, snapshots: count, attributes: false });
  const size = `${snapshots.length} × ${(nodes ?? EXAMPLES[kind].nodes).toLocaleString("en")}`;
  return { name: `${kind}, ${size}`, snapshots };
}

/** Each file of a folder as a sequence of its own, or else the given examples. */
export async function* inputs(folder: string | undefined, examples: Example[]): AsyncGenerator<Input> {
  if (folder === undefined) for (const example of examples) yield generated(example);
  for (const name of folder === undefined ? [] : readdirSync(folder).sort()) {
    try {
      const { snapshots } = await readSequence([{ name, data: readFileSync(join(folder!, name)) }]);
      // Attributes can pin nodes, which would bind simmatch and not its rivals.
      const graphs = snapshots.map(({ label, nodes, edges, directed }) => ({
        label,
        nodes,
        edges,
        directed,
      }));
      yield { name: parse(name).name, snapshots: graphs };
    } catch (error) {
      console.error(`Left out: ${(error as Error).message}`);
    }
  }
}

/** The folder's files, or else the two sets on which drawings are judged, each with its title. */
export function collections(folder?: string): [string, AsyncGenerator<Input>][] {
  if (folder !== undefined) return [["Your files", inputs(folder, [])]];
  return [
    ["Planted changes", inputs(undefined, CHANGES)],
    ["Evolving graphs", inputs(undefined, EVOLVING)],
  ];
}
