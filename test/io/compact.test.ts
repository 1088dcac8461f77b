// The short ways of reading and writing must give what the plain ones do.
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { readSequence, writeLayout } from "../../src/entries/io.ts";
import { compactOf, makeCompact, makePlain } from "../../src/graph/compact.ts";
import { setRunner } from "../../src/graph/kernel.ts";
import { createLayout } from "../../src/graph/layout-file.ts";
import { indexSequence } from "../../src/graph/sequence.ts";
import { readCompact } from "../../src/io/read/json/compact/index.ts";
import { SequenceReader } from "../../src/io/sequence.ts";
import { ALL_LOOPS } from "../../src/runner/binary.generated.ts";
import * as loops from "../../src/runner/loops.ts";
import { SharedHeap } from "../../src/runner/shared-heap.ts";

const ODD = ["", "__proto__", "edges", '"edges":[', "a\\", "],[", "é", "😀", "\ud800", "\ufeff", "\0", "\n"];
const NUMERIC = ["0", "7", "10", "007", "-1", "1.5", "4294967294", "4294967295", "12345678901"];
const id = fc.oneof(fc.constantFrom(...ODD, ...NUMERIC), fc.string({ unit: "binary", maxLength: 20 }));

const escaped = (text) => text.replace(/[^]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
const spelling = fc.oneof(
  id.map((text) => JSON.stringify(text)),
  id.map((text) => `"${escaped(text)}"`),
  fc.constantFrom("0", "-0", "7", "7.0", "1e1", "-1", "1.50", "999999999999"),
);
const space = fc.constantFrom("", "", "", " ", "\r\n\t");
const padded = (item) => fc.tuple(space, item, space).map((parts) => parts.join(""));
const edge = fc.tuple(padded(spelling), padded(spelling)).map((ends) => `[${ends}]`);

const snapshot = fc
  .tuple(fc.array(padded(edge), { maxLength: 6 }), space, fc.nat(6), fc.boolean())
  .map(([edges, gap, kind, isFirst]) => {
    const other = [
      '"label":"the \\"edges\\":[] é"',
      '"nodes":["edges",7,"alone"]',
      '"nodeAttributes":{"edges":{"edges":3}}',
      '"nodeAttributes":{"7":{"label":"😀"}}',
      '"directed":true',
      `"directed":[${edges.map((_, e) => e % 2 === 0)}]`,
      `"edgeAttributes":[${edges.map((_, e) => `{"weight":${e}}`)}]`,
    ][kind];
    const own = `"edges"${gap}:${gap}[${edges}${gap}]`;
    return `{${isFirst ? [own, other] : [other, own]}}`;
  });
const file = padded(
  fc.array(snapshot, { minLength: 1, maxLength: 3 }).map((all) => `{"snapshots":[${all}]}`),
);

const outcome = (data, options = {}) =>
  readSequence([{ name: "a.json", data }], options).catch((error) => `${error.name}: ${error.message}`);

/** Naming the encoding rules out the short way. */
const plainOutcome = (data) => outcome(data, { encoding: "utf-8" });

function isReadCompactly(data) {
  try {
    return readCompact(data, 0) !== undefined;
  } catch {
    return true;
  }
}

describe.each(["JavaScript", "WebAssembly"])("in %s", (form) => {
  beforeAll(() => {
    if (form === "WebAssembly") setRunner(new SharedHeap(ALL_LOOPS, loops));
    return () => setRunner(undefined);
  });

  test("a sequence file is read compactly, to the same snapshots and the same graphs", async () => {
    const property = fc.asyncProperty(file, async (text) => {
      const data = Buffer.from(text);
      const reader = new SequenceReader({});
      const { snapshots } = await reader.join(await reader.readAll([{ name: "a.json", data }]));
      const plain = await readSequence([{ name: "a.json", data: text }]);
      expect(indexSequence(snapshots)).toEqual(indexSequence(plain.snapshots));
      expect(indexSequence(snapshots.slice(-1))).toEqual(indexSequence(plain.snapshots.slice(-1)));
      expect(await outcome(data)).toStrictEqual(plain);
      expect(isReadCompactly(data)).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
  });

  test("a damaged or cut file gives the same result or error either way", async () => {
    const patch = fc.constantFrom(...'"\\,:[]{} 0e-\n\x01\xff\xc3', "", "null", '"x"', ",1", "[]");
    const property = fc.asyncProperty(
      file,
      fc.nat(),
      fc.constantFrom(0, 1, 2, 1e6),
      patch,
      async (...given) => {
        const [text, place, lost, put] = given;
        const whole = Buffer.from(text);
        const at = place % whole.length;
        const data = Buffer.concat([
          whole.subarray(0, at),
          Buffer.from(put, "latin1"),
          whole.subarray(at + lost),
        ]);
        if (isReadCompactly(data)) expect(await outcome(data)).toStrictEqual(await plainOutcome(data));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) });
  });

  test.each([
    ["a weight as a third item", '{"edges":[["a","b",2]]}'],
    ["links as objects", '{"edges":[{"source":"a","target":"b"}]}'],
    ["a number that would be rounded", '{"edges":[[12345678901234567891,1]]}'],
    ["a comma too many", '{"edges":[["a","b"],]}'],
    ["an id that is missing", '{"edges":[[,]]}'],
    ["lists as ids", '{"edges":[[[1,2],3]]}'],
    ["two lists of edges", '{"edges":[["a","b"]],"edges":[["c","d"]]}'],
    ["an attribute called edges", '{"links":[],"nodeAttributes":{"a":{"edges":[["c","d"]]}}}'],
    ["text like the reader's own mark", '{"edges":"\\u00000","other":{"edges":[["c","d"]]}}'],
    ["a byte-order mark within", '{"edges":[["a","b"]]\ufeff}'],
  ])("a snapshot with %s is left to the general reader", (_, text) => {
    expect(readCompact(Buffer.from(`{"snapshots":[${text}]}`), 0)).toBeUndefined();
  });

  test("what readSequence returns is plain data", async () => {
    const data = Buffer.from('{"snapshots":[{"edges":[["a","b"]]}]}');
    const [first] = (await readSequence([{ name: "a.json", data }])).snapshots;
    expect(Object.getOwnPropertyDescriptor(first, "edges")).toEqual(
      Object.getOwnPropertyDescriptor({ edges: [["a", "b"]] }, "edges"),
    );
  });

  test("edges that were read or replaced are no longer taken from the arrays", () => {
    const [pushed, replaced] = [0, 1].map(() =>
      makeCompact({ edges: [] as any }, { edges: { ids: ["a", "b"], pairs: Int32Array.of(0, 1) } }),
    );
    pushed.edges.push(["b", "c"]);
    replaced.edges = [["x", "y"]];
    expect(indexSequence([pushed, replaced]).ids).toEqual([..."abcxy"]);
  });

  function compactLayout(ids, ends, coordinates) {
    const nodes = Int32Array.from(ids.keys()).filter((i) => i % 5 !== 4);
    const xy = Float64Array.from({ length: 2 * nodes.length }, (_, i) => coordinates[i % coordinates.length]);
    const pairs = Int32Array.from(ids.length > 0 ? ends.flat() : [], (end: number) => end % ids.length);
    const blank = { label: "é", edges: [], positions: {}, directed: true };
    return createLayout([makeCompact(blank, { edges: { ids, pairs }, positions: { ids, nodes, xy } })]);
  }

  function expectSameText(layout) {
    const text = writeLayout(layout);
    expect(Object.keys(compactOf(layout.snapshots[0]))).toEqual(["edges", "positions"]);
    layout.snapshots.forEach(makePlain);
    expect(text).toBe(writeLayout(layout));
  }

  test("a compact layout is written as the plain one is, and stays compact", () => {
    const short = fc.oneof(
      fc.integer({ min: 1 - 2e9, max: 2e9 - 1 }).map((n) => n / 1000),
      fc.integer({ min: -2000, max: 2000 }).map((n) => n / 100),
      fc.constantFrom(-0, 0.001, -0.01, 10, 1e6, 1999999.999),
    );
    const coordinate = fc.oneof(
      short,
      fc.constantFrom(2e6, 2147483.647, 2147483.648, 4294967.297, 1e21, 1e-7),
      fc.double(),
    );
    const property = fc.property(
      fc.uniqueArray(id),
      fc.array(fc.tuple(fc.nat(), fc.nat())),
      fc.oneof(fc.array(short, { minLength: 1 }), fc.array(coordinate, { minLength: 1 })),
      (ids, ends, coordinates) => expectSameText(compactLayout(ids.sort(), ends, coordinates)),
    );
    fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  });

  test("a long layout is read and written alike across pieces", async () => {
    const ids = Array.from({ length: 40_000 }, (_, i) => (i % 3 ? String(i) : `n${i}`)).sort();
    const layout = compactLayout(
      ids,
      [...ids.keys()].map((i) => [i, 7 * i]),
      [0.5, -12.25, 300, ...new Array(50_000).fill(7), 1 / 3],
    );
    expectSameText(layout);
    const { edges } = layout.snapshots[0];
    const { parts } = readCompact(Buffer.from(JSON.stringify({ snapshots: [{ edges }] })), 0)!;
    expect((parts[0] as any).edges).toEqual(edges);
  });
});
