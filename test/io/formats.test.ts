import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readSequence } from "../../src/entries/io.ts";
import { fixture, fixtureNames, outline, outlineOf, read, STORY } from "./helpers.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED_AS = {
  "with a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "in UTF-16": (text) => utf16(`\ufeff${text}`),
  "in big-endian UTF-16 with no mark": (text) => utf16(text).swap16(),
  "in Windows-1252": (text) => Buffer.from(text, "latin1"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with blank lines": (text) => `\n${text.replaceAll("\n", "\n \n")}`,
  "with no last line end": (text) => text.trimEnd(),
  gzipped: (text) => gzipSync(text),
};

describe.each(fixtureNames("timed"))("%s", (name) => {
  test("gives the same three snapshots as every other format, told by content alone", async () => {
    expect(await outlineOf(fixture(name).data, {}, name)).toEqual(STORY);
    expect(await outlineOf(fixture(name).data, {}, "misnamed.csv")).toEqual(STORY);
  });

  test.each(Object.keys(SAVED_AS))("reads the same %s", async (way) => {
    expect(await outlineOf(SAVED_AS[way](fixture(name).data.toString()))).toEqual(STORY);
  });
});

const STATIC = fixtureNames("static").filter((name) => !name.endsWith(".csv"));

test.each([...STATIC.map((name) => [[name]]), [["static/nodes.csv", "static/edges.csv"]]])(
  "%s keeps label, colour, size, position, direction and weight",
  async (names) => {
    const { snapshots } = await readSequence(names.map(fixture));
    expect(outline(snapshots).map((line) => line.replace(/.*: /, ""))).toEqual(["a-b c"]);
    const [{ edges, directed, nodeAttributes, edgeAttributes }] = snapshots;
    expect({ edges, directed, edgeAttributes }).toEqual({
      edges: [["a", "b"]],
      directed: true,
      edgeAttributes: [{ weight: 2.5 }],
    });
    expect(Object.keys(nodeAttributes)).toEqual(["a"]);
    expect(nodeAttributes.a).toMatchObject({
      label: "Ann Lee",
      color: "#ff0000",
      size: 9,
      x: 10,
      y: 20,
      team: "red",
    });
  },
);

describe("encodings", () => {
  test("Windows-1252 has the euro sign and curly quotes, and is not assumed in silence", async () => {
    const { first, notes } = await read(Buffer.from("\x80,\x93a\x94\n", "latin1"));
    expect(first.edges).toEqual([["€", "“a”"]]);
    expect(notes).toMatch(/Windows-1252.*--encoding/);
  });

  test("another code page can be named or declared", async () => {
    const bytes = (text) => Buffer.from(text, "latin1");
    expect((await read(bytes("\xe0,\xe1\n"), { encoding: "windows-1251" })).first.edges).toEqual([
      ["а", "б"],
    ]);
    const xml =
      '<?xml version="1.0" encoding="windows-1251"?><graphml><graph><node id="\xe0"/></graph></graphml>';
    expect((await read(bytes(xml))).first.nodes).toEqual(["а"]);
  });

  test("one stray byte in UTF-8 is an error at its line", async () => {
    const data = Buffer.concat([Buffer.from("é,ü\n"), Buffer.from("\xe9,a\n", "latin1")]);
    await expect(read(data)).rejects.toThrow(/line 2: not valid UTF-8/);
  });
});

describe("JSON", () => {
  test("a layout file of version 1 keeps its attributes", async () => {
    const { first } = await read(fixture("timed/layout-version-1.json").data);
    expect(first).toMatchObject({
      directed: true,
      nodeAttributes: { ann: { label: "Ann" } },
      edgeAttributes: [{ weight: 2 }, {}],
    });
  });

  test.each([
    ["a list of pairs", '[["a","b"]]', "a-b"],
    ["links by name", '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]}', "a-b"],
    [
      "links by another field",
      '{"nodes":[{"code":"a"},{"code":"b"}],"links":[{"source":"a","target":"b"}]}',
      "a-b",
    ],
    ["indices as text", '{"nodes":[{"g":0},{"g":0}],"links":[{"source":"0","target":"1"}]}', "0-1"],
    ["a wrapped graph", '{"graph":{"nodes":{"a":{},"c":{}},"edges":[{"source":"a","target":"b"}]}}', "a-b c"],
    ["from and to", '{"nodes":[{"id":1},{"id":2}],"edges":[{"from":1,"to":2}]}', "1-2"],
    [
      "tuples",
      '{"nodes":[{"id":[0,1]},{"id":[1,1]}],"links":[{"source":[0,1],"target":[1,1]}]}',
      "[0,1]-[1,1]",
    ],
    ["adjacency", '{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}', "a-b"],
    ["Cytoscape's elements", '[{"data":{"id":"c"}},{"data":{"source":"a","target":"b"}}]', "a-b c"],
    ["Python's NaN", '{"nodes":[{"id":"a","v":NaN}],"links":[]}', "a"],
    [
      "long integers",
      '{"edges":[[1234567890123456781,1234567890123456782]]}',
      "1234567890123456781-1234567890123456782",
    ],
  ])("reads %s", async (_, text, expected) => {
    expect(await outlineOf(text)).toEqual([`input: ${expected}`]);
  });
});

describe("GraphML, GML, Pajek and Matrix Market", () => {
  test("nested graphs are flattened, and a hyperedge becomes a node", async () => {
    const { snapshots, first, notes } =
      await read(`<graphml><graph><node id="g"><graph><node id="a"/></graph></node>
      <hyperedge><endpoint node="a"/><endpoint node="g"/></hyperedge></graph></graphml>`);
    expect(outline(snapshots)).toEqual(["input: a-hyperedge 1 g-hyperedge 1"]);
    expect(first.nodeAttributes).toEqual({ a: { parent: "g" } });
    expect(notes).toContain("hyperedge");
  });

  test("nodes whose labels repeat stay apart", async () => {
    for (const text of [
      'graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] edge [ source 1 target 2 ] ]',
      '*Vertices 2\n1 "x"\n2 "x"\n*Edges\n1 2\n',
    ]) {
      const { first, notes } = await read(text);
      expect(first).toMatchObject({ edges: [["1", "2"]], nodeAttributes: { 1: { label: "x" } } });
      expect(notes).toContain("known by their numbers");
    }
  });

  test("Pajek mixes arcs and edges, and has places, colours and partitions", async () => {
    const { first } = await read(
      '*vertices 3\n1 "a b" 0.1 0.2 0.5 box ic Red\n*arcs\n1 2 3 c Blue\n*edges\n2 3\n',
    );
    expect(first).toMatchObject({
      directed: [true, false],
      nodeAttributes: { 1: { label: "a b", x: 0.1, y: 0.2, shape: "box", color: "red" } },
      edgeAttributes: [{ weight: 3, color: "blue" }, {}],
    });
    expect((await read(fixture("timed/project.paj").data)).first.nodeAttributes.Zoë).toEqual({ team: 2 });
  });

  test("a matrix has a node for every row, and a rectangular one for every column too", async () => {
    const { snapshots, first } = await read(fixture("matrix.mtx").data);
    expect(outline(snapshots)).toEqual(["input: 1-2 2-3 3-3 4"]);
    expect(first.edgeAttributes.map(({ weight }) => weight)).toEqual([1.5, -2, 1]);
    const banner = "%%MatrixMarket matrix";
    expect(await outlineOf(`${banner} coordinate pattern general\n1 2 1\n1 2\n`)).toEqual([
      "input: c2-r1 c1",
    ]);
    expect(await outlineOf(`${banner} array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n`)).toEqual([
      "input: 1-2 2-3",
    ]);
  });
});

describe("several files", () => {
  const days = [
    { name: "logs/day2.csv", data: "source,target,date\na,b,2020-01-02\n" },
    { name: "logs/day10.csv.gz", data: gzipSync("source,target,date\nb,c,2020-01-10\nc,d,2020-01-11\n") },
  ];

  test("are a snapshot each, in the order given", async () => {
    const { snapshots, notes } = await readSequence(days.toReversed());
    expect(outline(snapshots)).toEqual(["day10: b-c c-d", "day2: a-b"]);
    expect(notes.join()).toMatch(/and 1 more file.*--window/);
  });

  test("share one timeline when windows are asked for", async () => {
    const { snapshots } = await readSequence(days, { window: "1w" });
    expect(outline(snapshots)).toEqual(["2019-12-30: a-b", "2020-01-06: b-c c-d"]);
  });

  test("may include an empty one", async () => {
    const { snapshots } = await readSequence([
      { name: "quiet.csv", data: "" },
      { name: "busy.csv", data: "1,2\n" },
    ]);
    expect(outline(snapshots)).toEqual(["quiet:", "busy: 1-2"]);
  });
});
