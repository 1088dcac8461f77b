import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { readSequence } from "../../src/entries/io.ts";
import { Rows } from "../../src/io/read/table/rows.ts";
import { fixture, outline, outlineOf, read, STORY } from "./helpers.ts";

const CLEAN = fixture("timed/years.csv").data.toString();
const eachLine = (change) =>
  CLEAN.trim()
    .split("\n")
    .map((line) => change(line.split(",")))
    .join("\n");
const weights = async (text, options = {}) =>
  (await read(text, options)).first.edgeAttributes.map(({ weight }) => weight);

test.each(
  Object.entries({
    semicolons: CLEAN.replaceAll(",", ";"),
    "a line that names the separator": `sep=|\n${CLEAN.replaceAll(",", "|")}`,
    "aligned columns": eachLine((cells) => ` ${cells.map((cell) => cell.padEnd(9)).join("")}`),
    "padded, quoted cells": eachLine((cells) => cells.map((cell) => ` "${cell}" `).join(",")),
    "a title": `Friends, by year\n\n${CLEAN}`,
    "export details": `Exported by,Ann,\nRows,6,\n,,\n${CLEAN}`,
    "a header in capitals": CLEAN.replace("source,target,year", "SOURCE , Target ID,YEAR").replace(
      "SOURCE",
      "SOURCE_ID",
    ),
    "unknown names in the header": CLEAN.replace("source,target", "person,friend"),
    "a title over unknown names": `Friends\n${CLEAN.replace("source,target", "person,friend")}`,
    "no header": CLEAN.replace(/.*\n/, ""),
    "columns in another order": eachLine((cells) => cells.toReversed().join()),
    "a separator after each row, and empty rows": `${eachLine((cells) => `${cells},`)}\n,,,\n`,
    "the row numbers of pandas": CLEAN.replace(/^(?=.)/gm, (_, at) => (at ? `${at},` : ",")),
    "the row names of R": CLEAN.replace(/\n(?=.)/g, (_, at) => `\n"${at}",`),
    "longer names for the ends": eachLine((cells) => `x,${cells}`).replace(
      "x,source,target",
      "kind,from_user,to_user",
    ),
    "the header again": CLEAN.replace("ann,bob,2002", "source,target,year\n$&"),
    "one accent as a separate character": CLEAN.replace("ë", "e\u0308"),
  }),
)("a table with %s reads like the clean one", async (_, text) => {
  expect(await outlineOf(text)).toEqual(STORY);
});

test("rows are split as Papa Parse joins them", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab ,;"\n{'), minLength: 1 });
  const property = fc.property(
    fc.array(fc.array(cell, { minLength: 1 })),
    fc.constantFrom(",", ";", "\t"),
    (table, separator) => {
      const rows = new Rows(Papa.unparse(table, { delimiter: separator, newline: "\n" }), {
        separator,
        isComment: () => false,
        exact: true,
      });
      expect([...table, []].map(() => rows.next()?.cells)).toEqual([...table, undefined]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

describe("a first row is data", () => {
  test.each([
    ["u v\nv w\n", "u-v v-w"],
    ["node1,node2\nnode3,node4\n", "node1-node2 node3-node4"],
    ["source,target\ntarget,sink\n", "sink-target source-target"],
    ["a b\nb c 2\nc d 3\n", "a-b b-c c-d"],
    ["root 1\nroot 2\n", "1-root 2-root"],
    ["#cats,#dogs\n# a comment\n#dogs,fish\n", "#cats-#dogs #dogs-fish"],
    ["New York,Los Angeles\nNew York,San Jose\n", "Los Angeles-New York New York-San Jose"],
  ])("in %j", async (text, expected) => {
    expect(await outlineOf(text)).toEqual([`input: ${expected}`]);
  });

  test("unless --header says otherwise, which a note suggests", async () => {
    const text = "person,friend\nann,bob\n";
    expect((await read(text)).notes).toContain("--header");
    expect(await outlineOf(text, { header: true })).toEqual(["input: ann-bob"]);
    expect(await outlineOf("from,to\nann,bob\n", { header: false })).toEqual(["input: ann-bob from-to"]);
  });
});

describe("columns", () => {
  test("a third that could be weight or time is a weight, with a note that names the flag", async () => {
    const text = "a b 1\nb c 2\n";
    expect((await read(text)).notes).toMatch(/source,target,weight.*--columns.*source,target,time/);
    expect(await weights(text)).toEqual([1, 2]);
    expect(await outlineOf(text, { columns: "source,target,time" })).toEqual(["1: a-b", "2: b-c"]);
  });

  test("can be skipped, named, or picked by header", async () => {
    const { first } = await read("9,b,a,x\n", { columns: "_,target,source,kind" });
    expect(first).toMatchObject({ edges: [["a", "b"]], edgeAttributes: [{ kind: "x" }] });
    const options = { columns: "source=who,target=whom,time=Paid On" };
    expect(await outlineOf("year,whom,who,paid_on\n1999,b,a,5\n", options)).toEqual(["5: a-b"]);
  });

  test("SocioPatterns has the time first, and the groups of both ends", async () => {
    const { snapshots, first } = await read(fixture("contacts.dat").data);
    expect(outline(snapshots)).toEqual(["140: 11-12", "160: 11-13 12-13", "220: 13-14"]);
    expect(first.nodeAttributes).toEqual({ 11: { group: "1A" }, 12: { group: "1A" } });
  });

  test("KONECT's and SNAP's comments give the direction, and keep two sides apart", async () => {
    expect((await read("% asym unweighted\n1 2\n")).first.directed).toBe(true);
    expect((await read("# Directed graph\n1\t2\n")).first.directed).toBe(true);
    expect((await read("1 2\n")).first.directed).toBeUndefined();
    expect((await read("1 2\n", { directed: true })).first.directed).toBe(true);
    expect(await outlineOf("% bip unweighted\n1 1\n")).toEqual(["input: L1-R1"]);
  });

  test("NetworkX's dictionaries become attributes", async () => {
    const { first } = await read("a b {'weight': 3, 'note': 'x, y'}\nb c {}\n");
    expect(first.edgeAttributes).toEqual([{ weight: 3, note: "x, y" }, {}]);
  });

  test("a time may be spread over several, or be a name", async () => {
    expect(await outlineOf("source,target,date,time\na,b,2020-01-31,14:30\n")).toEqual([
      "2020-01-31 14:30: a-b",
    ]);
    expect(await outlineOf("year,month,source,target\n2020,3,a,b\n")).toEqual(["2020-03: a-b"]);
    expect(await outlineOf("source,target,wave\na,b,before\nb,c,after\n")).toEqual([
      "before: a-b",
      "after: b-c",
    ]);
  });
});

describe("numbers", () => {
  test("may have decimal commas and grouped digits", async () => {
    expect(await weights("source;target;weight\na;b;1,5\nb;c;1.234,5\nc;d;1.234\n")).toEqual([
      1.5, 1234.5, 1234,
    ]);
    expect(await weights('source,target,weight\na,b,1.5\nb,c,"1,234"\n')).toEqual([1.5, 1234]);
  });

  test("in doubt get a note that names the flag", async () => {
    const text = "source\ttarget\tweight\na\tb\t1,234\n";
    expect((await read(text)).notes).toMatch(/read as 1234; --decimal/);
    expect(await weights(text, { decimal: "comma" })).toEqual([1.234]);
  });

  test("are times when they are grouped Unix times with no header", async () => {
    expect(await outlineOf("a;b;1.580.428.800\n")).toEqual(["2020-01-31: a-b"]);
  });

  test("stay text in codes", async () => {
    expect((await read("source,target,zip,n\na,b,01234,5\n")).first.edgeAttributes).toEqual([
      { zip: "01234", n: 5 },
    ]);
  });
});

describe("repeated rows", () => {
  test("merge, and their weights add up or they are counted", async () => {
    expect(await weights("source,target,weight\na,b,1\nb,c,5\na,b,2.5\n")).toEqual([3.5, 5]);
    expect(await weights("a,b\nb,a\na,b\n")).toEqual([2, 1]);
    expect(await weights("source,target,type\na,b,Undirected\nb,a,Undirected\n")).toEqual([2]);
  });

  test("in a late snapshot give the earlier ones weights too", async () => {
    const { snapshots } = await read("source,target,day\na,b,1\na,b,2\na,b,2\n");
    expect(snapshots.map(({ edgeAttributes }) => edgeAttributes)).toEqual([[{ weight: 1 }], [{ weight: 2 }]]);
  });

  test("also add up the attribute that serves as weight", async () => {
    const { first } = await read("source,target,calls,day\na,b,2,1\na,b,3,1\n", { weight: "calls" });
    expect(first.edgeAttributes).toEqual([{ calls: 5, weight: 2 }]);
  });

  test("do not hide a weight that is no number", async () => {
    expect(await weights("source,target,weight\na,b,heavy\na,b,2\n")).toEqual(["heavy"]);
  });
});

describe("no row is lost", () => {
  test("one with no time is in every snapshot, and one with one end is a node", async () => {
    const { snapshots, notes } = await read("source,target,year\na,b,2001\nb,c,NA\nd,,2001\na,d,2002\n");
    expect(outline(snapshots)).toEqual(["2001: a-b b-c d", "2002: a-d b-c"]);
    expect(notes).toMatch(/1 row with only one end[^]*1 row with no time/);
  });

  test("a node table describes nodes where they are, and adds those with no edge", async () => {
    const nodeTable = { name: "people", data: "who,team\nann,red\nzed,blue\n" };
    const { snapshots } = await read(CLEAN, { nodeTable, header: true });
    expect(outline(snapshots)).toEqual(STORY.map((line) => `${line} zed`));
    expect(snapshots.map(({ nodeAttributes }) => nodeAttributes.ann?.team)).toEqual([
      "red",
      "red",
      undefined,
    ]);
  });

  test("a node table's times hold for the edges too", async () => {
    const { snapshots } = await readSequence([
      { name: "people.csv", data: "id,start,end\na,1,1\nb,1,2\n" },
      { name: "ties.csv", data: "source,target\na,b\n" },
    ]);
    expect(outline(snapshots)).toEqual(["1: a-b", "2: b"]);
  });
});
