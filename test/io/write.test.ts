import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { getOwn } from "../../src/graph/records.ts";
import { nodeIds } from "../../src/graph/snapshot.ts";
import { writeLayout } from "../../src/entries/io.ts";
import { read } from "./helpers.ts";

const PIECES = [..."ab07 ,;\"'\\<>&%=+-@#{}\n\r\té😀", "\\N", "&amp;", "]]>", "__proto__", "</script>"];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(""));
/** DOT and CSV have no types, so there a text that looks like a number comes back as one. */
const word = text.map((tail) => `=x${tail}`);
const number = fc.integer({ min: -1e6, max: 1e6 }).map((hundredths) => hundredths / 100);
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const nodeAttributes = some({
  label: word,
  color: fc.constantFrom("#ff8000", "teal"),
  size: fc.nat(20),
  'a "b"\\': word,
  ok: fc.boolean(),
});
const edgeAttributes = some({ label: word, weight: number, URL: word });

const layouts = fc.uniqueArray(text, { minLength: 1, maxLength: 6 }).chain((ids) => {
  const snapshot = fc.subarray(ids).chain((nodes) =>
    fc.record({
      label: fc.oneof(text, fc.nat(3).map(String)),
      nodes: fc.tuple(...nodes.map((id) => fc.tuple(fc.constant(id), number, number, nodeAttributes))),
      edges:
        nodes.length === 0
          ? fc.constant([])
          : fc.array(
              fc.tuple(fc.constantFrom(...nodes), fc.constantFrom(...nodes), fc.boolean(), edgeAttributes),
              { maxLength: 5 },
            ),
    }),
  );
  return fc.array(snapshot, { minLength: 1, maxLength: 4 }).map((snapshots) =>
    layoutOf(
      snapshots.map(({ label, nodes, edges }) => ({
        label,
        edges: edges.map(([source, target]) => [source, target]),
        directed: edges.map((edge) => edge[2]),
        edgeAttributes: edges.map((edge) => edge[3]),
        nodeAttributes: Object.fromEntries(nodes.map(([id, , , attributes]) => [id, attributes])),
        positions: Object.fromEntries(nodes.map(([id, x, y]) => [id, { x, y }])),
      })),
    ),
  );
});

const layoutOf = (snapshots) => ({ format: "simmatch-layout", version: 1, snapshots });

/** Everything in a snapshot, in an order of its own. Positions count as the attributes x and y. */
function content(snapshot, withEdges) {
  const { label, edges, directed, positions } = snapshot;
  const sorted = (attributes) => Object.entries(attributes ?? {}).sort();
  const nodes = (positions ? Object.keys(positions) : nodeIds(snapshot)).map((id) => [
    id,
    sorted({ ...getOwn(snapshot.nodeAttributes, id), ...getOwn(positions, id) }),
  ]);
  const links = edges.map((ends, e) => [
    ends,
    directed?.[e] ?? directed ?? false,
    sorted(snapshot.edgeAttributes?.[e]),
  ]);
  const listed = (items) => items.map((item) => JSON.stringify(item)).sort();
  return { label, nodes: listed(nodes), edges: withEdges ? listed(links) : [] };
}

test.each(["gexf", "graphml", "dot", "csv"])("%s reads back the same", async (format) => {
  const property = fc.asyncProperty(layouts, async (layout) => {
    const { snapshots } = await read(Buffer.from(writeLayout(layout, format)));
    expect(snapshots.map((s) => content(s, true))).toEqual(
      layout.snapshots.map((s) => content(s, format !== "csv")),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
});

test("the layout file reads back the same, as JSON and as a sequence", async () => {
  const property = fc.asyncProperty(layouts, async (layout) => {
    const written = writeLayout(layout);
    expect(JSON.parse(written)).toEqual(layout);
    const unplaced = ({ positions, ...snapshot }) =>
      content({ ...snapshot, nodes: Object.keys(positions) }, true);
    expect((await read(written)).snapshots.map((s) => content(s, true))).toEqual(
      layout.snapshots.map(unplaced),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a layout file that takes several pieces is whole", () => {
  const edges = Array.from({ length: 45_000 }, (_, i) => ["a", String(i)]);
  const layout = { ...layoutOf([{ label: "1", edges, positions: {} }]), hierarchy: [] };
  expect(writeLayout(layout).replaceAll("\n", "")).toBe(
    JSON.stringify({ format: layout.format, version: 1, hierarchy: [], ...layout }),
  );
});

const one = (id, attributes) =>
  layoutOf([
    { label: "=A1", edges: [], nodeAttributes: { [id]: attributes }, positions: { [id]: { x: -1, y: 2 } } },
  ]);

test("no cell of a CSV file is a formula, and numbers stay numbers", () => {
  const written = writeLayout(one("=1+1", { "@name": "-2+3", label: "\t=1", note: " +1" }), "csv");
  expect(Papa.parse(written.trim()).data).toEqual([
    ["snapshot", "snapshot_label", "id", "x", "y", "'@name", "label", "note"],
    ["1", "'=A1", "'=1+1", "-1", "-2", "'-2+3", "'\t=1", "' +1"],
  ]);
});

test.each(["gexf", "graphml"])(
  "%s holds markup as text, and stands in for what XML cannot hold",
  async (format) => {
    const written = writeLayout(one("a", { label: "</script><img src=x onerror=f()>\x01\ud800" }), format);
    expect(written).not.toContain("<img");
    expect((await read(written)).first.nodeAttributes.a.label).toBe(
      "</script><img src=x onerror=f()>␁\ufffd",
    );
  },
);

test("DOT has positions in points with y up, and no attribute of the user's that Graphviz would act on", () => {
  const written = writeLayout(one("a", { label: "<b>\\N", image: "x.png" }), "dot");
  expect(written).toContain('"a" [pos="-1,-2", xlabel="<b>\\\\N", "data_image"="x.png"];');
});

test("DOT shrinks nodes that would hide their edges", () => {
  const positions = { a: { x: 0, y: 0 }, b: { x: 27, y: 0 } };
  const widthAt = (size) =>
    /"a" .*width=([\d.]+)/.exec(
      writeLayout(
        layoutOf([{ label: "", edges: [["a", "b"]], nodeAttributes: { a: { size } }, positions }]),
        "dot",
      ),
    )[1];
  expect([4.5, 100].map(widthAt)).toEqual(["0.1250", "0.2500"]);
});

test("an unknown format is refused", () => {
  expect(() => writeLayout(layoutOf([]), "constructor")).toThrow(/format must be one of json, gexf/);
});

test("DOT keeps groups as clusters, outlined in a flow, and reads them back as they were", async () => {
  const nodeAttributes = {
    a: { group: ["Outer", 'In"ner'] },
    b: { group: "Outer" },
    c: { group: 7 },
    d: { parent: "c" },
  };
  const positions = Object.fromEntries(
    Object.keys(nodeAttributes).map((id, i) => [id, { x: 100 * i, y: 0 }]),
  );
  const layout = {
    ...layoutOf([{ label: "1", edges: [], nodeAttributes, positions }]),
    flow: "down" as const,
  };
  const written = writeLayout(layout, "dot");
  expect(written).toMatch(
    /label="Outer", bb="-14,-14,107,38"[^}]*"b";\s*subgraph [^}]*label="In\\"ner"[^}]*"a";/,
  );
  const [{ nodeAttributes: back }] = (await read(Buffer.from(written))).snapshots;
  expect(Object.values(back!).map(({ group, parent, dot_group }) => ({ group, parent, dot_group }))).toEqual(
    Object.values(nodeAttributes),
  );
});
