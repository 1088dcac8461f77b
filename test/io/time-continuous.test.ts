// The times of nodes and edges, from a file to the layout file.
import { expect, test } from "vitest";
import { createOnlineLayout, layoutSequence } from "../../src/entries/index.ts";
import { readSequence, writeLayout } from "../../src/entries/io.ts";
import { gexf, read } from "./helpers.ts";

const LOG = "source,target,time\nann,bob,1\nann,bob,4\nbob,cy,4.5\n__proto__,ann,12\nann,bob,19\n";
const continuous = true;
const timesOf = async (text: string, options = {}) =>
  (await read(text, { continuous, ...options })).snapshots.map(({ times }) => times);

test("each edge keeps the time of every row that merged into it, and the snapshots are otherwise the same", async () => {
  const { snapshots } = await read(LOG, { window: 10, continuous });
  expect(JSON.stringify(snapshots.map(({ times }) => times))).toBe(
    '[{"start":1,"end":11,"edges":{"ann":{"bob":[1,1,4,4]},"bob":{"cy":[4.5,4.5]}}},' +
      '{"start":11,"end":21,"edges":{"__proto__":{"ann":[12,12]},"ann":{"bob":[19,19]}}}]',
  );
  const plain = await read(LOG, { window: 10 });
  expect(snapshots.map((snapshot) => ({ ...snapshot, times: undefined }))).toEqual(plain.snapshots);
});

test("dates are marked as dates, seconds stay seconds, and in a cumulative cut everything stays to the end", async () => {
  const [day] = await timesOf("source,target,time\na,b,2020-03-01 06:00\n", { window: "1d" });
  const morning = Date.UTC(2020, 2, 1, 6);
  expect(day).toMatchObject({
    start: Date.UTC(2020, 2, 1),
    dates: true,
    edges: { a: { b: [morning, morning] } },
  });
  expect(await timesOf("source,target,time\na,b,70\n", { window: "1min" })).toEqual([
    { start: 60, end: 120, edges: { a: { b: [70, 70] } } },
  ]);
  const [, later] = await timesOf(LOG, { window: 10, cumulative: true });
  expect([later!.edges!.ann.bob, later!.edges!.bob.cy]).toEqual([
    [1, 21],
    [4.5, 21],
  ]);
});

test("a node's own spells are kept, and one without an end lasts as long as the windows", async () => {
  const text = gexf(
    'mode="dynamic"',
    '<nodes><node id="a" start="0" end="3"/><node id="b" start="2"/><node id="c" start="8" end="9"/></nodes>' +
      '<edges><edge source="a" target="b"/></edges>',
  );
  expect((await timesOf(text, { window: 5 })).map((times) => times!.nodes)).toEqual([
    { a: [0, 3], b: [2, 10] },
    { b: [2, 10], c: [8, 9] },
  ]);
});

test("several files with times are one log", async () => {
  const files = ["a,b,1\n", "b,c,2\n"].map((row, i) => ({
    name: `${i}.csv`,
    data: `source,target,time\n${row}`,
  }));
  const { snapshots } = await readSequence(files, { continuous });
  expect(snapshots.map(({ times }) => times!.edges)).toEqual([{ a: { b: [1, 1] } }, { b: { c: [2, 2] } }]);
});

test.each([
  ["a table without times", "source,target\na,b\n", /the input has no times/],
  ["times that are names", "source,target,time\na,b,before\nb,c,after\n", /names, such as "before"/],
  ["a sequence file", '{"snapshots":[{"edges":[["a","b"]]},{"edges":[]}]}', /the snapshots have no times/],
])("%s is refused, with the reason", async (_, text, reason) => {
  await expect(read(text, { continuous })).rejects.toThrow(reason);
});

test("the layout file keeps the times, whole or online and in any order of rows, but none of what is filtered out", async () => {
  const draw = async (text: string, options = {}) =>
    layoutSequence((await read(text, { window: 10, continuous })).snapshots, { continuous, ...options });
  const file = writeLayout(await draw(LOG), "json");
  const [header, ...rows] = LOG.trim().split("\n");
  expect(writeLayout(await draw([header, ...rows.reverse()].join("\n")), "json")).toBe(file);
  const expected = await timesOf(LOG, { window: 10 });
  expect(await timesOf(file)).toEqual(expected);
  expect((await draw(LOG, { online: true })).snapshots.map(({ times }) => times)).toEqual(expected);
  expect(JSON.stringify(await draw(LOG, { around: "bob" }))).not.toContain("__proto__");
});

test("damaged times, and the option on graphs without any, are errors", () => {
  const edges = [["a", "b"]];
  expect(() => layoutSequence([{ edges }], { continuous })).toThrow(/snapshots have no times/);
  expect(() => createOnlineLayout().add({ edges, times: { start: 2, end: 1 } })).toThrow(/in order/);
  expect(() => layoutSequence([{ edges, times: { start: 0, end: 1, edges: { a: { b: [1] } } } }])).toThrow(
    /snapshot 1: times must give/,
  );
});
