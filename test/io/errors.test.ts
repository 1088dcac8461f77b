import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/graph/errors.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";
import { fixture, fixtureNames, gexf, read } from "./helpers.ts";

test.each([
  ["a.csv", " \n", /the file is empty/],
  ["a.csv", "source,target,year\na,b,2001\nb\n", /line 3: the row "b" has no/],
  ["a.csv", "source,target\na,b\nSmith, J,c\n", /line 3: the row has 3 cells/],
  ["a.csv", 'source,target\n"a\nb",c\n"d,e\n', /line 4: a quote opens/],
  ["a.csv", "source,target,note\na,b,x\nb,c,y\nc,d", /line 4: .*cut short/],
  ["a.csv", "source,target,date\na,b,2021-02-28\na,b,2021-02-29\n", /line 3: the time "2021-02-29"/],
  ["a.csv", "source,target,date\na,b,2021-02-28\na,b,5\n", /line 3: .*both as dates and as numbers/],
  ["a.csv", "source,target,start,end\na,b,5,4\n", /line 2: the end "4" is before/],
  ["a.csv", "id,label\n1,a\n", /nodes but no edges/],
  ["a.xlsx", Buffer.from("PK\x03\x04"), /workbook/],
  ["a.csv.gz", gzipSync("a,b\n".repeat(100)).subarray(0, 20), /gzip data is broken or cut short/],
  ["a.json", '{"edges":\n[["a","b"],\n]}', /line 3: not valid JSON/],
  ["a.json", '{"edges":\n[["a","b', /line 2: .*cut short/],
  ["a.json", '{"snapshots":[{"edges":[["a"]]}]}', /snapshot 1: edge 1 needs two node ids/],
  ["a.json", '{"format":"simmatch-layout","version":2,"snapshots":[]}', /version 2/],
  ["a.json", '{"name":"a package"}', /expected a graph/],
  ["a.gexf", '<gexf>\n<graph>\n<node id="a"/>', /line 3: <graph> is not closed/],
  ["a.gexf", gexf("", '\n<edge source="a"/>'), /line 2: <edge> has no target/],
  ["a.gexf", gexf('timezone="Mars/Olympus"', ""), /unknown time zone/],
  ["a.xml", "<html></html>", /neither GEXF nor GraphML/],
  ["a.dot", "graph {\na -> b }", /line 2: the edges of a graph are written --/],
  ["a.dot", "graph {\na -- b\n", /line 2: .*cut short/],
  ["a.gml", "graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", /line 2: the edge's target "2"/],
  ["a.net", "*Vertices 2\n*Edges\n1 3\n", /line 3: "3" is not one of the 2 vertices/],
  ["a.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n", /line 3: .*1 of the 2 entries/],
])("a broken %s gets its name, line and cause (%#)", async (name, data, cause) => {
  const error = await read(data, {}, name).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(cause);
  expect(error.message.startsWith(`${name}: `)).toBe(true);
});

test.each([
  [{ window: "1m" }, /minutes or months/],
  [{ window: 0 }, /--window must be a positive number/],
  [{ window: "5" }, /needs a unit/],
  [{ window: "1d", step: 1 }, /both have a unit/],
  [{ window: "1d", snapshots: 2 }, /cannot be used with/],
  [{ columns: "source,time" }, /needs a source and a target/],
  [{ columns: "time=sent" }, /"sent", but the header is/],
  [{ encoding: "klingon" }, /unknown encoding/],
])("the options %j are refused", async (options, cause) => {
  await expect(read(Buffer.from("source,target,date\na,b,2020-01-01\n"), options)).rejects.toThrow(cause);
});

const range = (length, word) => Array.from({ length }, (_, i) => word(i));
const TEN_YEARS = "source,target,date\na,b,2010-01-01\nb,c,2020-01-01\n";

test.each([
  ["10,000 snapshots", () => TEN_YEARS, { window: "1s" }],
  ["10,000 snapshots", () => TEN_YEARS, { snapshots: 1e9 }],
  [
    "20,000,000 edges",
    () => `source,target,start,end\n${range(3000, (i) => `${i % 60},${(i / 60) | 0},0,9000`).join("\n")}`,
    { window: 1 },
  ],
  [
    "20,000,000 edges",
    () => `graph { {${range(5000, String).join(" ")}} -- {${range(5000, String).join(" ")}} }`,
    {},
  ],
  ["5,000,000 nodes", () => "*Vertices 4000000000\n", {}],
  ["5,000,000 nodes", () => "%%MatrixMarket matrix coordinate real general\n9000000 9000000 0\n", {}],
  ["100 levels", () => `graph ${"{".repeat(1e5)}`, {}],
  ["100 levels", () => `graph [ ${"a [ ".repeat(1e5)}`, {}],
  ["100 levels", () => `<graphml>${"<a>".repeat(1e5)}`, {}],
  ["100 levels", () => "[".repeat(1e5) + "]".repeat(1e5), {}],
  ["500,000,000 bytes", () => Buffer.concat(Array(60).fill(gzipSync(Buffer.alloc(1e7)))), {}],
])("input over the limit of %s is refused (%#)", async (limit, make, options) => {
  await expect(read(make(), options)).rejects.toThrow(`over the limit of ${limit}`);
});

test("XML entities are neither expanded nor fetched", async () => {
  for (const definition of ['"&other;&other;"', 'SYSTEM "beside.txt"']) {
    const doctype = `<!DOCTYPE gexf [<!ENTITY other "ha"><!ENTITY e ${definition}>]>`;
    await expect(read(doctype + gexf("", '<node id="&e;"/>'))).rejects.toThrow(/undefined entity/);
    expect((await read(doctype + gexf("", '<node id="&lt;"/>'))).first.nodes).toEqual(["<"]);
  }
});

const SCRAPS = [
  ..."\"'\\<>{}[](),;:#%*=&-. \n\t\0é",
  "__proto__",
  "1e999",
  "-1",
  "99999999999999999999",
  "null",
  "[]",
  "{}",
];
const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom("", ...SCRAPS));
const OPTIONS = [{}, {}, { window: 1 }, { window: "1y" }, { snapshots: 3 }, { cumulative: true }];

const INPUTS =
  "matrix/phase2.csv bare-matrix/wave1.dat chart.mmd middle.sif events.jsonl package-tree.json projects.json imports.json year-columns.csv periods.csv konect-dynamic.tsv ends.csv"
    .split(" ")
    .map((name) => `inputs/${name}`);

test.each([
  ...fixtureNames("timed"),
  ...fixtureNames("static"),
  ...INPUTS,
  "arrows.txt",
  "neighbours.txt",
  "contacts.dat",
  "matrix.mtx",
])("%s, changed or cut anywhere, gives a sequence or a clear error", async (name) => {
  const whole = fixture(name).data.toString();
  const cutAt = fc.option(fc.nat(whole.length), { freq: 2 });
  const property = fc.asyncProperty(
    fc.array(edit, { maxLength: 3 }),
    cutAt,
    fc.constantFrom(...OPTIONS),
    async (edits, end, options) => {
      let text = whole;
      for (const [place, length, scrap] of edits) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + scrap + text.slice(at + length);
      }
      const result = await read(text.slice(0, end ?? undefined), options, name).catch((error) => error);
      if (!(result instanceof Error)) return void expect(toSnapshots(result.snapshots)).not.toHaveLength(0);
      if (!(result instanceof InputError)) throw result;
      expect(result.message).toMatch(new RegExp(`^${name}: [^\n]+$`));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
});
