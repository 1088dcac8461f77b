// Where a sequence comes from: an example, or the user's files.
import { EXAMPLES, type ExampleName, exampleSequence } from "../src/generate/examples/index.ts";
import type { Snapshot } from "../src/graph/types.ts";
import type { ReadOptions } from "../src/entries/io.ts";
import type { LayoutOptions } from "../src/layout/options.ts";
import type { DrawOptions } from "../src/view/options.ts";
import { showTable } from "./reading.ts";
import { work, type Watch } from "./work.ts";

export interface Source {
  /** Its value in the menu. */
  id: string;
  title: string;
  snapshots: Snapshot[];
  /** What it is and whose, or how it was read. */
  notes: string[];
  look: Pick<DrawOptions, "colorBy" | "labels" | "marks">;
  /** The direction that suits it, if any. */
  flow?: LayoutOptions["flow"];
}

export const OWN_FILES = "files";

type Example = Omit<Source, "id" | "snapshots"> & { load(): Promise<Snapshot[]> };

function generated(name: ExampleName, note: string, colorBy: string, more: Partial<Example> = {}): Example {
  const load = async (): Promise<Snapshot[]> => {
    const snapshots = exampleSequence(name);
    // The player colours by group instead: that gives a key, and in a diff leaves colour to the differences.
    for (const { nodeAttributes = {} } of snapshots) {
      for (const attributes of Object.values(nodeAttributes)) delete attributes.color;
    }
    return snapshots.map((snapshot) => ({ ...snapshot, label: snapshot.label.replace(/^\d+$/, "Step $&") }));
  };
  return {
    title: EXAMPLES[name].title,
    notes: [`Generated. ${note}`],
    look: { labels: false, colorBy },
    load,
    ...more,
  };
}

const planted = (name: ExampleName, colorBy: string): Example =>
  generated(name, "It makes one known change. See whether that moves, and nothing else.", colorBy);

const FLIGHT_DATA =
  "Data: US Bureau of Transportation Statistics and Federal Aviation Administration, from vega-datasets.";

/** The examples, under their headings in the menu. */
export const SHELVES: Record<string, Record<string, Example>> = {
  "Real networks": {
    flights: {
      title: "US flights in early 2001",
      notes: [
        "The busiest routes of the four weeks from each date, in a sample of 20,000 flights.",
        FLIGHT_DATA,
      ],
      look: { colorBy: "region" },
      load: async () => (await import("virtual:flights")).default,
    },
    "flight-times": {
      title: "US flights, in continuous time",
      notes: [
        "Each flight on a busy route appears when it leaves, in a sample of 20,000 flights.",
        FLIGHT_DATA,
      ],
      look: { colorBy: "region" },
      load: async () => (await import("virtual:flight-times")).default,
    },
    football: {
      title: "Wins in five football leagues",
      notes: [
        "An arrow for each win by three goals or more, season by season. The real groups are the leagues.",
        "Data: OpenFootball, in the public domain, from vega-datasets.",
      ],
      // Nearly every edge is new in each season.
      look: { colorBy: "league", marks: [] },
      load: async () => (await import("virtual:football")).default,
    },
  },
  Generated: {
    communities: generated(
      "communities",
      "Eight communities double in size, and three pairs merge.",
      "community",
    ),
    mesh: generated("mesh", "Two cuts advance from opposite sides.", "strip"),
    tree: generated("tree", "At each step a few branches move to other parents.", "division"),
    hubs: generated("hubs", "Newcomers prefer nodes that have many edges.", "founder"),
    shapes: generated("shapes", "Its ends join, it is pinched, and it opens again.", "stretch"),
    messages: generated("messages", "Few people write in any one step, mostly within their team.", "team"),
    dependencies: generated(
      "dependencies",
      "An arrow leads from a module to one that it imports.",
      "package",
      {
        look: { colorBy: "package" },
        flow: "down",
      },
    ),
  },
  "Planted changes": {
    "ring-cut": planted("ring-cut", "stretch"),
    "ring-pinched": planted("ring-pinched", "stretch"),
    "ring-rewired": planted("ring-rewired", "stretch"),
    "strip-closed": planted("strip-closed", "stretch"),
    "mesh-torn": planted("mesh-torn", "half"),
    "groups-merged": planted("groups-merged", "community"),
    "branch-moved": planted("branch-moved", "branch"),
    "local-change": planted("local-change", "part"),
  },
};

export async function loadExample(id: string): Promise<Source> {
  const { load, ...about } = Object.values(SHELVES).find((shelf) => id in shelf)![id];
  return { id, ...about, snapshots: await load() };
}

/** A drop has no order of its own, so the files go by name, with 2 before 10. */
export async function loadFiles(dropped: File[], options: ReadOptions, watch: Watch): Promise<Source> {
  const files = dropped.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  showTable(await work("preview", { files, options }, watch));
  const { snapshots, notes } = await work("read", { files, options }, watch);
  const title = files.length > 1 ? `${files[0].name} to ${files[files.length - 1].name}` : files[0].name;
  // The last note says what came of it all, and so goes first.
  return { id: OWN_FILES, title, snapshots, notes: [...notes.slice(-1), ...notes.slice(0, -1)], look: {} };
}
