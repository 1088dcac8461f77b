// Small files in the shapes that people have, and faults that were found in use.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readInputs } from "../../src/cli/input.ts";
import { layoutSequence } from "../../src/entries/index.ts";
import { readSequence, writeLayout } from "../../src/entries/io.ts";
import { nodeIds } from "../../src/graph/snapshot.ts";
import { previewTable } from "../../src/io/preview.ts";
import { fixture, outline, read } from "./helpers.ts";

const at = (name) => fileURLToPath(new URL(`fixtures/inputs/${name}`, import.meta.url));
const EXPECTED = JSON.parse(readFileSync(at("expected.json"), "utf8"));
const readCase = (name, options = {}) => read(fixture(`cases/${name}`).data, options, name);

const optionsOf = ([flag = "", value = true]) => ({
  [flag.slice(2).replace("-m", "M")]: flag === "--snapshots" ? Number(value) : value,
});

test.each(EXPECTED)("$files reads as expected", async ({ files, flags = [], orRefusal, ...expected }) => {
  const reading = readInputs(files.map(at), { quiet: true, ...optionsOf(flags) });
  if (orRefusal === "GDF") return expect(reading).rejects.toThrow(orRefusal);
  const snapshots = await reading;
  const pairs = snapshots.map(
    ({ edges }) => new Set(edges.filter(([u, v]) => u !== v).map((edge) => edge.toSorted().join("-"))),
  );
  const all = [...new Set(pairs.flatMap((own) => [...own]))].sort();
  expect({
    snapshots: snapshots.length,
    labels: snapshots.map(({ label }) => label).join(" "),
    nodes: new Set(snapshots.flatMap(nodeIds)).size,
    edges: all.length,
    pairs: all.join(" "),
    edgesPerSnapshot: pairs.map(({ size }) => size).join(" "),
    leastEdges: Math.min(...pairs.map(({ size }) => size)),
  }).toMatchObject(expected);
});

test("KONECT's folder gives the nodes their names", async () => {
  const [snapshot] = await readInputs([at("konect-folder")], { quiet: true });
  expect(snapshot.nodeAttributes[2]).toEqual({ label: "Bob Ray" });
});

test("a mistyped direction and a weight that is no number are told with their line", async () => {
  await expect(readCase("type-typo.csv")).rejects.toThrow(/line 3: the type "Directed\." is neither/);
  expect((await read("source,target,weight\na,b,2\nb,c,NaN\n")).notes).toMatch(
    /weight is missing in 1 row, the first in line 3/,
  );
});

test.each([
  '{"edges":[["a","b"]]}',
  '{"snapshots":[{"edges":[["a","b"]]}]}',
  "graph { a -- b }",
  '<gexf><graph><edge source="a" target="b"/></graph></gexf>',
])("--directed gives %s a direction", async (text) => {
  expect((await read(text)).first.directed).toBeUndefined();
  expect((await read(text, { directed: true })).first.directed).toBe(true);
});

test("NA is missing only among quoted text", async () => {
  expect(outline((await read("from,to\nZA,NA\nNA,BW\n")).snapshots)).toEqual(["input: BW-NA NA-ZA"]);
  const { snapshots, first } = await read('"from","to","kind"\n"ZA","NA",NA\n"BW",NA,"x"\n');
  expect([outline(snapshots), first.edgeAttributes]).toEqual([["input: NA-ZA BW"], undefined]);
});

test("a list of rising times in a node table is a set of times, and no changing value", async () => {
  const { snapshots } = await readSequence(
    ["nodes", "edges"].map((kind) => fixture(`cases/timestamp-set-${kind}.csv`)),
  );
  expect(snapshots.map(({ nodeAttributes }) => nodeAttributes.a)).toEqual([
    { label: "A", visits: [3, 4, 5] },
  ]);
});

test("GML's value is the weight", async () => {
  expect((await readCase("gephi-value.gml")).first.edgeAttributes).toEqual([{ value: 3, weight: 3 }]);
});

test("GEXF of a mixed graph has a type on each edge, and no default", async () => {
  const text = writeLayout(layoutSequence((await readCase("mixed-directions.csv")).snapshots), "gexf");
  expect(text).not.toContain("defaultedgetype");
  expect(text.match(/(?<=<edge [^>]*type=")\w+/g)).toEqual(["directed", "undirected", "undirected"]);
  expect((await read(text)).first.directed).toEqual([true, false, false]);
});

test("GEXF keeps CSS colours and integers", async () => {
  const text = writeLayout(layoutSequence((await readCase("css-colour.json")).snapshots), "gexf");
  expect(text).toContain('<viz:color r="70" g="130" b="180"/>');
  expect(text).toMatch(/title="group" type="long"/);
});

test("a table's preview has its roles, and its rows even where no reading fits", async () => {
  expect(await previewTable({ name: "a.csv", data: "from,note,to,year\na,x,b,2001\n" })).toEqual({
    header: ["from", "note", "to", "year"],
    rows: [["a", "x", "b", "2001"]],
    roles: ["source", "note", "target", "time"],
  });
  expect(await previewTable({ name: "a.csv", data: "name,age\nann,31\n" })).toMatchObject({
    roles: ["_", "_"],
  });
  expect((await previewTable(fixture("inputs/mail.xlsx"))).roles).toContain("source");
  expect(await previewTable({ name: "a.dot", data: "graph { a -- b }" })).toBeUndefined();
});

const SAVED = {
  "CRLF and a byte-order mark": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "blank rows": (text) => `\n${text.replaceAll("\n", "\n\n")}`,
  "no last line end": (text) => text.trimEnd(),
  gzip: (text) => gzipSync(text),
};
const TABLES = EXPECTED.flatMap(({ files }) => files)
  .filter((name) => name.endsWith(".csv") && !/^(papers|needs|ports.ports|trailing|positions)/.test(name))
  .concat("matrix/phase2.csv", "flows-by-age.csv")
  .filter((name, i, all) => all.indexOf(name) === i);
const OTHERS = [
  "bare-matrix/wave1.dat",
  "chart.mmd",
  "flow.mmd",
  "middle.sif",
  "events.jsonl",
  "imports.json",
  "konect-dynamic.tsv",
  "successor.txt",
  "nx-grid.tsv",
  "needs.csv",
  "../arrows.txt",
  "../neighbours.txt",
];

test.each([...TABLES, ...OTHERS])("%s reads the same however it is saved", async (name) => {
  const text = fixture(`inputs/${name}`).data.toString();
  const separated = TABLES.includes(name)
    ? [";", "\t"].map((separator) => text.replaceAll(",", separator))
    : [];
  const { snapshots } = await read(text);
  for (const data of [...Object.values(SAVED).map((save) => save(text)), ...separated])
    expect((await read(data)).snapshots).toEqual(snapshots);
});
