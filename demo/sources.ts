// Where a sequence comes from: an example, or the user's files.
import { EXAMPLES, type ExampleName, exampleSequence } from "../src/generate/examples/index.ts";
import type { Snapshot } from "../src/graph/types.ts";
import type { ReadOptions } from "../src/entries/io.ts";
import type { DrawOptions } from "../src/view/options.ts";
import { work, type Watch } from "./work.ts";

export interface Source {
  /** Its value in the menu. */
  id: string;
  title: string;
  snapshots: Snapshot[];
  /** What it is and whose, or how it was read. */
  notes: string[];
  look: Pick<DrawOptions, "colorBy" | "sizeBy" | "labels">;
}

export const OWN_FILES = "files";

type Example = Pick<Source, "title" | "notes" | "look"> & { load(): Promise<Snapshot[]> };

function generated(name: ExampleName, note: string, look: Source["look"]): Example {
  const load = async (): Promise<Snapshot[]> => {
    const snapshots = exampleSequence(name);
    // The player colours by group instead: that gives a key, and in a diff leaves colour to the differences.
    for (const { nodeAttributes = {} } of snapshots) {
      for (const attributes of Object.values(nodeAttributes)) delete attributes.color;
    }
    return snapshots.map((snapshot) => ({ ...snapshot, label: `Step ${snapshot.label}` }));
  };
  return { title: EXAMPLES[name].title, notes: [note], look: { labels: false, ...look }, load };
}

export const DEMO_EXAMPLES = new Map<string, Example>(
  Object.entries({
    communities: generated(
      "communities",
      "Generated. Eight communities double in size, and three pairs merge.",
      { colorBy: "community" },
    ),
    mesh: generated("mesh", "Generated. Two cuts advance from opposite sides.", { colorBy: "strip" }),
    tree: generated("tree", "Generated. At each step a few branches move to other parents.", {
      colorBy: "division",
    }),
    hubs: generated("hubs", "Generated. Newcomers prefer nodes that have many edges.", {
      colorBy: "founder",
      sizeBy: "degree",
    }),
    flights: {
      title: "US flights in early 2001",
      notes: [
        "The busiest routes of the four weeks from each date, in a sample of 20,000 flights.",
        "Data: US Bureau of Transportation Statistics and Federal Aviation Administration, from vega-datasets.",
      ],
      look: { colorBy: "region", sizeBy: "degree" },
      load: async () => (await import("virtual:flights")).default,
    },
  }),
);

export async function loadExample(id: string): Promise<Source> {
  const { load, ...about } = DEMO_EXAMPLES.get(id)!;
  return { id, ...about, snapshots: await load() };
}

/** A drop has no order of its own, so the files go by name, with 2 before 10. */
export async function loadFiles(dropped: File[], options: ReadOptions, watch: Watch): Promise<Source> {
  const files = dropped.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const { snapshots, notes } = await work("read", { files, options }, watch);
  const title = files.length > 1 ? `${files[0].name} to ${files[files.length - 1].name}` : files[0].name;
  return { id: OWN_FILES, title, snapshots, notes, look: {} };
}
