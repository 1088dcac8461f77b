import { expect, test } from "vitest";
import { matchByName } from "../../src/cli/input.ts";
import { layoutSequence } from "../../src/entries/index.ts";
import { readSequence } from "../../src/entries/io.ts";
import { gexf, outline } from "./helpers.ts";

const readAll = (texts, options = {}) =>
  readSequence(
    texts.map((data, t) => ({ name: `${t + 1}`, data })),
    options,
  );
/** A path through the names, in each format, with ids that go by position. */
const chain = (names, edge) => names.slice(1).map((_, i) => edge(i, i + 1));
const FORMATS = {
  Snakemake: (names) =>
    `digraph { ${names.map((name, i) => `${i}[label="${name}"]`).join(" ")} ${chain(names, (u, v) => `${u} -> ${v}`).join(" ")} }`,
  LLVM: (names) =>
    `digraph { ${names.map((name, i) => `Node0x5${names.length}a${i} [shape=record,label="{${name}}"]`).join(" ")} ${chain(names, (u, v) => `Node0x5${names.length}a${u} -> Node0x5${names.length}a${v}`).join(" ")} }`,
  Cytoscape: (names) =>
    JSON.stringify({
      elements: {
        nodes: names.map((name, i) => ({ data: { id: `${70 + i}`, SUID: 70 + i, name } })),
        edges: chain(names, (u, v) => ({ data: { source: `${70 + u}`, target: `${70 + v}` } })),
      },
    }),
  GEXF: (names) =>
    gexf(
      "",
      names.map((name, i) => `<node id="${i}" label="${name}"/>`).join("") +
        chain(names, (u, v) => `<edge source="${u}" target="${v}"/>`).join(""),
    ),
  Mermaid: (names) => `graph TD\n${names.map((name, i) => `n${i}[${name}]`).join(" --> ")}`,
};
const VERSIONS = [
  ["b", "c"],
  ["a", "b", "c"],
];
const dot = FORMATS.Snakemake;

test.each(Object.entries(FORMATS))("the ids of %s give way to names, with a note", async (_, write) => {
  const { snapshots, notes } = await readAll(VERSIONS.map(write));
  expect(outline(snapshots)).toEqual(["1: b-c", "2: a-b b-c"]);
  expect(snapshots[1].nodeAttributes?.b).toEqual(snapshots[0].nodeAttributes?.b);
  expect(notes.join()).toMatch(/matched by their (name|label); --node-key id/);
  expect(outline((await readAll(VERSIONS.toReversed().map(write), { cumulative: true })).snapshots)).toEqual([
    "1: a-b b-c",
    "2: a-b b-c",
  ]);
});

test("ids stay if they agree, if they are names themselves, or if labels repeat", async () => {
  expect(
    outline(
      (
        await readAll(
          [
            ["a", "b"],
            ["a", "renamed", "c"],
          ].map(dot),
        )
      ).snapshots,
    ),
  ).toEqual(["1: 0-1", "2: 0-1 1-2"]);
  const ranks = [
    "graph { ann [label=first] bob [label=second] }",
    "graph { ann [label=second] bob [label=first] }",
  ];
  expect(outline((await readAll(ranks)).snapshots)).toEqual(["1: ann bob", "2: ann bob"]);
  const { snapshots, notes } = await readAll(
    [
      ["b", "c"],
      ["a", "a", "b"],
    ].map(dot),
  );
  expect(outline(snapshots)).toEqual(["1: 0-1", "2: 0-1 1-2"]);
  expect(notes.join()).toMatch(/share a label; --node-key/);
});

test("--node-key chooses by hand, also in GML and from a node table", async () => {
  expect(outline((await readAll(VERSIONS.map(dot), { nodeKey: "id" })).snapshots)).toEqual([
    "1: 0-1",
    "2: 0-1 1-2",
  ]);
  const gml = 'graph [ node [ id 1 label "a" code "x" ] ]';
  for (const [nodeKey, id] of Object.entries({ id: "1", Label: "a", code: "x" }))
    expect((await readAll([gml], { nodeKey })).snapshots[0].nodes).toEqual([id]);
  const tables = ["source,target\n1,2\n", "id,label,mail\n1,A,a@x\n2,B,b@x\n"];
  expect(outline((await readAll(tables, { nodeKey: "mail" })).snapshots)).toEqual(["1: a@x-b@x"]);
  await expect(readAll([gml], { nodeKey: "cod" })).rejects.toThrow(
    /no node has the attribute "cod"; try id, .*code/,
  );
  await expect(readAll([dot(["a", "a"])], { nodeKey: "label" })).rejects.toThrow(
    /two nodes of "1" have the label "a"/,
  );
});

test("a file that extends a layout takes the ids under which its nodes were drawn", async () => {
  const next = (await readAll([dot(["z", "b", "c"])])).snapshots;
  const byId = layoutSequence((await readAll([dot(["b", "c"])])).snapshots);
  expect(outline(await matchByName(next, { quiet: true }, byId))).toEqual(["1: 0-1 0-z"]);
  const byName = layoutSequence((await readAll(VERSIONS.map(dot))).snapshots);
  expect(outline(await matchByName(next, { quiet: true }, byName))).toEqual(["1: b-c b-z"]);
});

test("numbered words are names where nodes swap labels, and a count where a new node pushes them along", async () => {
  const numbered = (names) => dot(names).replace(/\b\d\b/g, "web$&");
  const swapped = await readAll(
    [
      ["primary", "standby"],
      ["standby", "primary"],
    ].map(numbered),
  );
  expect(swapped.snapshots[1].nodeAttributes.web0).toEqual({ label: "standby" });
  expect(swapped.notes.join()).toMatch(/matched by id; --node-key label/);
  expect(outline((await readAll(VERSIONS.map(numbered))).snapshots)).toEqual(["1: b-c", "2: a-b b-c"]);
});

test("files of one name in two folders are told apart by their groups", async () => {
  const cruised = (ids) =>
    `flowchart LR\nsubgraph src\n${ids[0]}[index.js]\nend\nsubgraph lib\n${ids[1]}[index.js]\nend\n${ids[0]}-->${ids[1]}`;
  const { snapshots } = await readAll(
    [
      ["8", "9"],
      ["9", "A"],
    ].map(cruised),
  );
  expect(outline(snapshots)).toEqual(["1: lib/index.js-src/index.js", "2: lib/index.js-src/index.js"]);
});
