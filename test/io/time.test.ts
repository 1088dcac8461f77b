import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readSequence } from "../../src/entries/io.ts";
import { fixture, gexf, outline, outlineOf, read } from "./helpers.ts";

/** A table with the edge 0-1 at the first time, 1-2 at the second, and so on. */
const timed = (...times) =>
  `source,target,date\n${times.map((time, i) => `${i},${i + 1},"${time}"\n`).join("")}`;
const labels = async (text, options = {}) => (await read(text, options)).snapshots.map(({ label }) => label);
const edge = (content, tag = "") => `<edge source="a" target="b" ${tag}>${content}</edge>`;

describe("dates", () => {
  test.each([
    ...["2020-01-31", "2020/1/31", "31.01.2020", "31/01/2020", "1/31/20", "31 Jan 2020", "31-Jan-20"],
    ...["January 31st, 2020", "Friday, 31 January 2020", "20200131", "43861", "1580428800", "1580428800000"],
    ...["2020-01-31T00:00:00.000Z", "2020-01-31 01:30+01:30", "1/31/2020 12:00 AM", "20200131T000000Z"],
    ...[
      "Thu, 30 Jan 2020 19:00:00 EST",
      "Fri Jan 31 00:00:00 +0000 2020",
      "Fri Jan 31 2020 01:00:00 GMT+0100 (CET)",
    ],
  ])("%s is 31 January 2020", async (text) => {
    expect(await labels(timed(text))).toEqual(["2020-01-31"]);
  });

  test.each([
    ["2020-04", "2020-04"],
    ["Apr 2020", "2020-04"],
    ["2020-Q2", "2020-04"],
    ["2020-W01", "2019-12-30"],
  ])("%s is %s", async (text, label) => expect(await labels(timed(text))).toEqual([label]));

  test("03/04/2020 is settled by a later date or by the flag, and never guessed", async () => {
    await expect(read(timed("03/04/2020"))).rejects.toThrow(/line 2: "03\/04\/2020".*--date-order/);
    expect(await labels(timed("03/04/2020"), { dateOrder: "mdy" })).toEqual(["2020-03-04"]);
    expect(await labels(timed("03/04/2020", "13/04/2020"))).toEqual(["2020-04-03", "2020-04-13"]);
    await expect(read(timed("13/04/2020", "04/13/2020"))).rejects.toThrow(/line 3/);
  });
});

describe("windows", () => {
  test("of numbers start at the earliest time, are half-open, and may be empty", async () => {
    expect(await outlineOf(timed(3, 7.9, 8, 18), { window: 5 })).toEqual([
      "3: 0-1 1-2",
      "8: 2-3",
      "13:",
      "18: 3-4",
    ]);
    expect(await labels(timed(0, 0.3), { window: "0.1" })).toEqual(["0", "0.1", "0.2", "0.3"]);
  });

  test.each([
    [{ window: "1mo" }, ["2020-02", "2020-03"]],
    [{ window: "3mo" }, ["2020-01"]],
    [{ window: "1y" }, ["2020"]],
    [{ window: "1w" }, ["2020-02-24"]],
    [{ window: "1d" }, ["2020-02-28", "2020-02-29", "2020-03-01"]],
    [{ window: "12h", step: "1d" }, ["2020-02-28", "2020-02-29", "2020-03-01"]],
  ])("of %j start at a calendar boundary in UTC", async (options, expected) => {
    expect(await labels(timed("2020-02-28 13:00", "2020-02-29T23:30-01:00"), options)).toEqual(expected);
  });

  test("can be asked for by number, and the last holds the last time", async () => {
    expect(await outlineOf(timed(0, 5, 10), { snapshots: 2 })).toEqual(["0: 0-1", "5: 1-2 2-3"]);
  });

  test("that leave gaps say what they leave out", async () => {
    expect((await read(timed(0, 1, 2), { window: 1, step: 2 })).notes).toContain(
      'Left out 1 edge, such as "1" to "2"',
    );
  });

  test("are chosen for many times, and not for many years", async () => {
    const days = Array.from({ length: 400 }, (_, i) => new Date(i * 864e5).toISOString());
    const { snapshots, notes } = await read(timed(...days));
    expect(snapshots).toHaveLength(14);
    expect(notes).toContain("14 windows of 1mo");
    expect(await labels(timed(...Array.from({ length: 120 }, (_, i) => 1900 + i)))).toHaveLength(120);
  });

  test("with a unit fit years and plain seconds", async () => {
    expect(await labels(timed(2001, 2004), { window: "2y" })).toEqual(["2001", "2003"]);
    expect(await labels(timed(140, 4000), { window: "1h" })).toEqual(["0", "3600"]);
  });

  test("can be laid over snapshots, and over a graph whose edges have a year", async () => {
    const sequence = fixture("timed/sequence.json").data;
    expect((await read(sequence, { cumulative: true })).snapshots.map(({ edges }) => edges.length)).toEqual([
      2, 3, 4,
    ]);
    expect(await labels(sequence, { window: 2 })).toEqual(["2001", "2003"]);
    expect(await outlineOf("graph { a -- b [year=1]; b -- c [year=2] }", { window: 1 })).toEqual([
      "1: a-b c",
      "2: b-c a",
    ]);
  });

  test("hold exactly the rows whose time they touch", async () => {
    const small = (max) => fc.integer({ min: 0, max });
    const rows = fc.array(fc.tuple(small(3), small(3), small(20), small(6)), { minLength: 1 });
    const property = fc.asyncProperty(
      rows,
      small(5),
      small(5),
      fc.boolean(),
      async (table, w, s, cumulative) => {
        const [window, step] = [w + 1, s + 1];
        const spells = table.map(([u, v, start, length]) => [u, v, start, start + length]);
        const text = `source,target,start,end\n${spells.join("\n")}\n`;
        const expected = [];
        for (
          let from = Math.min(...spells.map((row) => row[2]));
          spells.some((row) => row[3] >= from);
          from += step
        ) {
          const inside = spells.filter(
            ([, , start, end]) => start < from + window && (cumulative || end >= from),
          );
          expected.push(inside.map(([u, v]) => `${u},${v}`).sort());
        }
        const { snapshots } = await read(text, { window, step, cumulative });
        const unmerged = ({ edges, edgeAttributes }) =>
          edges.flatMap((ends, e) => Array(edgeAttributes?.[e].weight ?? 1).fill(ends.join())).sort();
        expect(snapshots.map(unmerged)).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("GEXF", () => {
  test("an edge with two spells is present in both and absent between", async () => {
    const text = gexf(
      "",
      `<node id="a"/><node id="b"/>${edge('<spell start="1" end="2"/><spell start="5" end="6"/>')}`,
    );
    expect(await outlineOf(text)).toEqual(["1: a-b", "2: a-b", "after 2: a b", "5: a-b", "6: a-b"]);
    expect(await outlineOf(text, { window: 2 })).toEqual(["1: a-b", "3: a b", "5: a-b"]);
  });

  test("an edge between two open bounds gets a snapshot", async () => {
    expect(await outlineOf(gexf("", edge("", 'startopen="1" endopen="2"')))).toEqual([
      "1:",
      "after 1: a-b",
      "2:",
    ]);
  });

  test("weights and attributes change, and defaults fill the rest", async () => {
    const { snapshots } = await read(
      gexf(
        "",
        `<attributes class="node"><attribute id="0" title="rank" type="integer"><default>9</default></attribute></attributes>
        <attributes class="edge"><attribute id="w" title="Weight" type="float"/></attributes>
        <node id="a"><attvalue for="0" value="1" start="2"/></node><node id="b"/>
        ${edge('<attvalue for="w" value="0.5" start="1" end="2"/><attvalue for="w" value="4" start="2"/>')}`,
      ),
    );
    expect(snapshots.map((s) => [s.nodeAttributes.a.rank, s.edgeAttributes[0].weight])).toEqual([
      [9, 0.5],
      [1, 4],
    ]);
  });

  test("times are in the graph's zone, summer time included, unless they name their own", async () => {
    const times = ["2020-03-08T01:30:00", "2020-03-08T03:30:00", "2020-07-01T12:00:00+02:00"];
    const nodes = times.map((time, i) => `<node id="${i}" timestamp="${time}"/>`).join("");
    expect(await labels(gexf('timeformat="dateTime" timezone="America/New_York"', nodes))).toEqual([
      "2020-03-08 06:30",
      "2020-03-08 07:30",
      "2020-07-01 10:00",
    ]);
  });

  test("slices are a snapshot each, with their own values, and can be joined", async () => {
    const slice = (year) => ({
      name: `${year}`,
      data: gexf(
        `mode="slice" timestamp="${year}.0"`,
        `<node id="a" label="in ${year}"/><node id="b"/>${edge("", 'weight="2"')}`,
      ),
    });
    const { snapshots } = await readSequence([slice(2007), slice(2008)]);
    expect(outline(snapshots)).toEqual(["2007: a-b", "2008: a-b"]);
    expect(snapshots.map(({ nodeAttributes }) => nodeAttributes.a.label)).toEqual(["in 2007", "in 2008"]);
    const joined = await readSequence([slice(2007), slice(2008)], { snapshots: 1 });
    expect(joined.snapshots).toMatchObject([
      { nodeAttributes: { a: { label: "in 2008" } }, edgeAttributes: [{ weight: 4 }] },
    ]);
  });

  test("Gephi's tables have weights that change too", async () => {
    const { snapshots } = await read('source,target,weight\na,b,"<[1, 2, 5]; [3, 3, 7]>"\n');
    expect(snapshots.map(({ edgeAttributes }) => edgeAttributes[0].weight)).toEqual([5, 5, 7]);
  });
});
