// The rules by which a table is read, and the one plan for all files of a run.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { diffGraphs } from "../../src/entries/diff.ts";
import { nodeIds } from "../../src/graph/snapshot.ts";
import { SequenceReader } from "../../src/io/sequence.ts";
import { fixture, lines, read, readTables } from "./helpers.ts";

const readOne = (text, options = {}) => readTables({ t: text }, options);

async function diffOf(old, fresh, options = {}) {
  const reader = new SequenceReader(options);
  const sides = [];
  for (const data of [old, fresh]) sides.push(await reader.readAll([{ name: "t.csv", data }]));
  const [before, after] = await reader.joinApart(sides);
  const { nodes, edges } = diffGraphs(before.snapshots[0], after.snapshots[0], { renames: false });
  const counts = ({ added, removed, changed }) => ({
    added: added.length,
    removed: removed.length,
    changed: changed.length,
  });
  return { nodes: counts(nodes), edges: counts(edges) };
}

describe("flags decide first", () => {
  const PUPILS = "pupil,tutor,birthDate / ada,bram,1999-04-02 / cleo,bram,2001-08-19";

  test("dates under an unknown name are the time, with a note that names time=none", async () => {
    const { snapshots, notes } = await readOne(PUPILS, { columns: "source=pupil,target=tutor" });
    expect(snapshots).toHaveLength(2);
    expect(notes).toContain('took "birthDate" for the time; --columns time=none');
  });

  test.each([
    [PUPILS, "source=pupil,target=tutor,time=none", { birthDate: "1999-04-02" }],
    ["from,to,start,end / ada,bram,1,2 / cleo,bram,3,4", "time=none", { start: 1, end: 2 }],
    ["ada bram 2001 / cleo bram 2002", "time=none", { "column 3": 2001 }],
  ])("%j with --columns %s has no time", async (text, columns, attributes) => {
    const { outline, first } = await readOne(text, { columns });
    expect([outline, first.edgeAttributes[0]]).toEqual(["t: ada-bram bram-cleo", attributes]);
  });

  test("a row with the names that they give is the header", async () => {
    const { first } = await readOne("Wer,Wen / ann,bob", { columns: "source=Wen,target=Wer" });
    expect(first.edges).toEqual([["bob", "ann"]]);
  });

  test("--header skips a first row that counts the nodes and edges", async () => {
    expect((await readOne("4 3 / 3 2 / 2 1 / 1 0", { header: true })).outline).toBe("t: 0-1 1-2 2-3");
  });
});

describe("then the header's words", () => {
  test.each([
    ["head,relation,tail / wren,eats,moth", ["wren", "moth"]],
    ["head,tail / wren,moth / hawk,wren / owl,wren", ["moth", "wren"]],
    ["subject,predicate,object / ann,plays,chess / bob,plays,go", ["ann", "chess"]],
    ["employee,manager,mentor / ann,zoe,bob / bob,zoe,cy / cy,zoe,ann", ["ann", "zoe"]],
    ["user_id,item_id,action,device / 1,70,view,phone / 1,71,buy,laptop", ["1", "70"]],
    ["who,room,kind / ann,17,key / bob,17,card", ["ann", "17"]],
    ["refYear,a,b / 2019,1,2 / 2020,2,3", ["1", "2"]],
  ])("in %j the first edge is %j", async (text, edge) => {
    expect((await readOne(text)).first.edges[0]).toEqual(edge);
  });

  test("an id beside a name makes a table of nodes", async () => {
    await expect(readOne("staffID,surname,reportsTo / 1,Oak, / 2,Elm,1")).rejects.toThrow(
      /no edges.*--columns/,
    );
  });
});

describe("then the plain reading", () => {
  test.each([
    ["Ann,Zoe,f,m / Bob,Zoe,m,f / Cy,Zoe,f,f", "Ann-Zoe Bob-Zoe Cy-Zoe"],
    ["1 chess 2 / 2 chess 3 / 3 go 1", "1-chess 2-chess 3-go"],
    ["1.1,Ann,it / 1.2,Bob,it / 1.6,Bob,hr", "1.1-Ann 1.2-Bob 1.6-Bob"],
    ["user1,user2 / user3,user4", "user1-user2 user3-user4"],
    ["ann bob an old friend / bob cy colleague / cy ann", "ann-bob ann-cy bob-cy"],
  ])("stands in %j", async (text, expected) => {
    expect((await readOne(text)).outline).toBe(`t: ${expected}`);
  });

  test("gives way to a word that is spelled unlike the names on both its sides", async () => {
    expect((await readOne("Ann likes Bob / Cy likes Dee")).outline).toBe("t: Ann-Bob Cy-Dee");
  });

  test("a square of five columns is a matrix with a note, but edges beside a longer table", async () => {
    const square = "3 2 0 20 4 / 4 1 0 15 1 / 3 4 0 14 7 / 2 4 0 9 6 / 1 3 0 9 7";
    expect((await readOne(square)).notes).toMatch(/read as a matrix.*--columns/);
    const { edges } = await diffOf(lines(square), lines(`${square} / 1 2 0 5 5`));
    expect(edges).toEqual({ added: 1, removed: 0, changed: 0 });
  });
});

describe("a table reads like the clean one", () => {
  const CLEAN = "source,target,calls / Ann Lee,Bob,2 / Bob,Ann Lee,3";
  const MATRIX = "who,1,2,3 / 1,0,2,0 / 2,0,0,1 / 3,4,0,0";
  const NAMED = "who,a,b,c / a,0,2,0 / b,0,0,1 / c,4,0,0";

  test.each([
    ["a row of totals", CLEAN, `${CLEAN} / Total,,5`],
    ["totals between spaces", "a b 2 / b c 3", "a b 2 / b c 3 / Total 5"],
    ["a no-break space", CLEAN, CLEAN.replace("Ann Lee", "Ann\u00a0Lee")],
    ["its numbered columns in another order", MATRIX, "who,3,1,2 / 1,0,0,2 / 2,1,0,0 / 3,0,4,0"],
    ["its names last", NAMED, "a,b,c,who / 0,2,0,a / 0,0,1,b / 4,0,0,c"],
    ["remarks beside it", NAMED, "who,a,b,c,note / a,0,2,0,new / b,0,0,1, / c,4,0,0,"],
  ])("with %s", async (_, clean, other) => {
    expect((await readOne(other)).snapshots).toEqual((await readOne(clean)).snapshots);
  });

  test("and a firm called Total keeps its edges", async () => {
    expect((await readOne("from,to,n / Total,17,3 / 17,Total,")).first.edges).toHaveLength(2);
  });
});

describe("when rows merge", () => {
  test("amounts are summed, with a note", async () => {
    const { snapshots, notes } = await read(fixture("inputs/flows-by-age.csv").data);
    expect(snapshots.map(({ edgeAttributes }) => edgeAttributes[0].flow)).toEqual([905, 105]);
    expect(notes).toContain('summed: "flow"');
  });

  test("codes, rates and yes-or-no columns are not", async () => {
    const { first } = await readOne("from,to,port,rating,open,bytes / a,b,443,4,1,10 / a,b,443,5,1,");
    expect(first.edgeAttributes).toEqual([{ port: 443, rating: 5, open: 1, bytes: 10, weight: 2 }]);
  });
});

describe("the files of a run", () => {
  test("are read as the longest is, in whatever order they come", async () => {
    const [short, long] = ["1,ann,bob / 2,cy,dee", "1,ann,bob / 2,cy,dee / 3,bob,cy"];
    expect((await readTables({ short, long })).outline).toMatch(/^short: ann-bob cy-dee \|/);
    expect((await readTables({ long, short })).outline).toMatch(/\| short: ann-bob cy-dee$/);
  });

  test("settle each other's decimal marks and dates", async () => {
    const weights = await readTables({
      a: "from\tto\tweight / x\ty\t1,234",
      b: "from\tto\tweight / x\tz\t1,5",
    });
    expect(weights.first.edgeAttributes).toEqual([{ weight: 1.234 }]);
    const dates = { a: "from,to,date / x,y,03/04/2020", b: "from,to,date / x,z,25/04/2020" };
    expect((await readTables(dates, { window: "1mo" })).outline).toBe("2020-04: x-y x-z");
  });

  test("keep their own readings if their columns differ", async () => {
    const tables = {
      list: "ann bob cy / bob cy / cy",
      edges: "ann,bob / ann,cy",
      named: "to,from / bob,ann",
    };
    expect((await readTables(tables)).outline).toBe(
      "list: ann-bob ann-cy bob-cy | edges: ann-bob ann-cy | named: ann-bob",
    );
  });

  test.each([
    ["a symmetric matrix", ",a,b,c / a,0,1,0 / b,1,0,1 / c,0,1,0", ",a,b,c / a,0,1,1 / b,1,0,1 / c,0,1,0"],
    ["a matrix of ones", ",a,b,c / a,0,1,0 / b,0,0,1 / c,0,0,0", ",a,b,c / a,0,1,2 / b,0,0,1 / c,0,0,0"],
    ["lists of one length", "a b c / b c a / c a b", "a b c d / b c a / c a b"],
    [
      "a first row that counts the rest",
      "4 3 / 1 2 9 / 2 3 9 / 3 4 9",
      "4 4 / 1 2 9 / 2 3 9 / 3 4 9 / 4 1 9",
    ],
    ["a star", "Ann,Zoe,designer / Bob,Zoe,analyst", "Ann,Zoe,designer / Bob,Zoe,analyst / Dee,Ann,intern"],
    ["a path that counts down", "4 3 / 3 2 / 2 1 / 1 0", "4 3 / 3 2 / 2 1 / 1 0 / 0 4"],
    ["weights like years", "a b 2001 / b c 2001", "a b 2001 / b c 2001 / c a 7"],
  ])("one edge added to %s is one edge added", async (_, old, fresh) => {
    expect((await diffOf(lines(old), lines(fresh))).edges).toMatchObject({
      added: 1,
      removed: 0,
      changed: 0,
    });
  });

  test("a repeated row changes only its own edge", async () => {
    const { edges } = await diffOf(lines("a,b / b,c"), lines("a,b / b,c / a,b"));
    expect(edges).toEqual({ added: 0, removed: 0, changed: 1 });
  });
});

describe("a table of nodes is joined by the column whose values the edges use", () => {
  const routes = "origin,destination / AAX,BBX / BBX,CCX";

  test.each([
    ["under any name", "code,town,depth / AAX,Ayr,5 / BBX,Ely,7", { town: "Ayr", depth: 5 }],
    ["beside an id", "id,name,iata / 1,Ayr,AAX / 2,Ely,BBX", { id: 1, name: "Ayr" }],
    ["under unknown words", "Hafen,Ort / AAX,Ayr / BBX,Ely", { Ort: "Ayr" }],
    ["that alone would be refused", "port,population / AAX,5 / BBX,7", { population: 5 }],
    [
      "whose dates are no time",
      "port,town,opened / AAX,Ayr,1950-01-02 / BBX,Ely,1960-01-02",
      { town: "Ayr", opened: "1950-01-02" },
    ],
  ])("%s", async (_, ports, attributes) => {
    for (const tables of [
      { routes, ports },
      { ports, routes },
    ]) {
      const { outline, first } = await readTables(tables);
      expect([outline, first.nodeAttributes.AAX]).toEqual(["routes: AAX-BBX BBX-CCX", attributes]);
    }
  });

  test("also if it is long, and the edges use few of its first rows", async () => {
    const rows = (count, row) => Array.from({ length: count }, (_, i) => row(i)).join(" / ");
    const flights = `from,to / ${rows(60, (i) => `P${50 * i},P${50 * i + 50}`)}`;
    const { snapshots } = await readTables({
      flights,
      ports: `iata,town / ${rows(3001, (i) => `P${i},Town ${i}`)}`,
    });
    expect(snapshots.map(({ nodeAttributes }) => nodeAttributes.P3000)).toEqual([{ town: "Town 3000" }]);
  });

  test("also under --node-table", async () => {
    const nodeTable = { name: "ports", data: lines("nr,port,town / 1,AAX,Ayr / 2,BBX,Ely") };
    expect((await readTables({ routes }, { nodeTable })).first.nodeAttributes.BBX).toEqual({
      nr: 2,
      town: "Ely",
    });
  });

  test("but a table whose two columns are nodes is another snapshot", async () => {
    expect(
      (await readTables({ routes, later: "here,there,n / AAX,CCX,1 / BBX,CCX,2" })).snapshots,
    ).toHaveLength(2);
  });
});

describe("in any ordinary table", () => {
  const NAMES = "Ann Bob Cy Dee Eve Fay Gus Hal Ida Jon Kai Liv Max Ned Oda Pim Rae Sol Tia Uma".split(" ");
  const IDS = [String, (i) => `${2001 + i}`, (i) => `1.${i + 10}`, (i) => NAMES[i], (i) => `gene${i + 3}`];
  const FURTHER = {
    weight: (n) => 1 + (n % 9),
    tonnes: (n) => (n + 1) / 10,
    kind: (n) => ["work", "kin", "club"][n % 3],
  };
  const node = fc.nat(NAMES.length - 1);
  const row = fc.tuple(node, fc.oneof(node, fc.constant(0)), fc.nat(99)).filter(([u, v]) => u !== v);
  const table = fc
    .record({
      id: fc.constantFrom(...IDS),
      rows: fc.array(row, { minLength: 3, maxLength: 30, size: "max" }),
      further: fc.shuffledSubarray(Object.keys(FURTHER)),
      ends: fc.constantFrom(undefined, ["source", "target"], ["person", "friend"]),
      separator: fc.constantFrom(",", "\t", " ", ";"),
    })
    .map(({ id, rows, further, ends, separator }) => ({
      rows,
      write: (given) =>
        [
          ...(ends ? [[...ends, ...further]] : []),
          ...given.map(([u, v, n]) => [id(u), id(v), ...further.map((name) => FURTHER[name](n))]),
        ]
          .map((cells) => `${cells.join(separator)}\n`)
          .join(""),
    }));

  /** The nodes, and each edge with its numbers. Other attributes are those of the last row. */
  async function contentOf(text) {
    const { snapshots } = await read(text);
    return snapshots.map((snapshot) => [
      nodeIds(snapshot).toSorted(),
      snapshot.edges
        .map((edge, e) => {
          const amounts = Object.entries(snapshot.edgeAttributes?.[e] ?? {}).filter(
            ([, value]) => typeof value === "number",
          );
          return JSON.stringify([edge, amounts.sort()]);
        })
        .sort(),
    ]);
  }
  const RUNS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

  test("the order of the rows never changes the nodes, edges or amounts", async () => {
    const shuffled = table.chain(({ rows, write }) =>
      fc.shuffledSubarray(rows, { minLength: rows.length }).map((other) => [write(rows), write(other)]),
    );
    const property = fc.asyncProperty(shuffled, async ([text, other]) => {
      expect(await contentOf(other)).toEqual(await contentOf(text));
    });
    await fc.assert(property, RUNS);
  });

  test("one edge added is one edge added in its diff", async () => {
    const pairs = fc
      .tuple(table, row, fc.nat(30))
      .filter(([{ rows }, [u, v]]) => !rows.some(([a, b]) => (a === u && b === v) || (a === v && b === u)))
      .map(([{ rows, write }, added, at]) => [write(rows), write(rows.toSpliced(at, 0, added))]);
    const property = fc.asyncProperty(pairs, async ([old, fresh]) => {
      const { nodes, edges } = await diffOf(old, fresh);
      expect([nodes, edges]).toMatchObject([
        { removed: 0, changed: 0 },
        { added: 1, removed: 0, changed: 0 },
      ]);
    });
    await fc.assert(property, RUNS);
  });
});
