import { readdirSync, readFileSync } from "node:fs";
import { nodeIds } from "../../src/graph/snapshot.ts";
import { readSequence } from "../../src/entries/io.ts";

const FIXTURES = new URL("fixtures/", import.meta.url);

export const fixture = (name) => ({ name, data: readFileSync(new URL(name, FIXTURES)) });
export const fixtureNames = (folder) =>
  readdirSync(new URL(folder, FIXTURES)).map((name) => `${folder}/${name}`);

/** Reads one file. The notes come as one text. */
export async function read(data, options = {}, name = "input") {
  const { snapshots, notes } = await readSequence([{ name, data }], options);
  return { snapshots, first: snapshots[0], notes: notes.join("\n") };
}

/** In the tests' tables, a slash between spaces ends a line. */
export const lines = (text) => `${text.replaceAll(" / ", "\n")}\n`;

/** Reads tables, given by their names, as one run. */
export async function readTables(tables, options = {}) {
  const files = Object.entries<string>(tables).map(([name, text]) => ({ name, data: lines(text) }));
  const { snapshots, notes } = await readSequence(files, options);
  return { snapshots, first: snapshots[0], notes: notes.join("\n"), outline: outline(snapshots).join(" | ") };
}

/** A line for each snapshot: its label, its edges in order, and then its nodes without an edge. */
export function outline(snapshots) {
  return snapshots.map((snapshot) => {
    const ends = new Set(snapshot.edges.flat());
    const edges = snapshot.edges.map((edge) => [...edge].sort().join("-")).sort();
    const alone = nodeIds(snapshot).filter((id) => !ends.has(id));
    return [`${snapshot.label}:`, ...edges, ...alone.sort()].join(" ");
  });
}

export const outlineOf = async (data, options = {}, name = "input") =>
  outline((await read(data, options, name)).snapshots);

/** What every file in fixtures/timed holds. */
export const STORY = ["2001: Zoë-bob ann-bob", "2002: 007-Zoë ann-bob", "2003: 007-7 Zoë-bob"];

export const gexf = (graph, content) => `<gexf><graph ${graph}>${content}</graph></gexf>`;
