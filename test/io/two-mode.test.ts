import { describe, expect, test } from "vitest";
import { nodeIds } from "../../src/graph/snapshot.ts";
import { read, readTables } from "./helpers.ts";

const LOANS = "reader_id,book_id / 1,1 / 1,2 / 2,1 / 2,2 / 3,2 / 4,3";
const BOARDS = "person,board,year / ann,acme,2001 / bob,acme,2001 / cy,acme,2002 / dee,,2002";

test.each([LOANS, BOARDS])("without a flag, a note on %j names --two-mode", async (text) => {
  expect((await readTables({ t: text })).notes).toContain("--two-mode");
  expect((await readTables({ t: text }, { twoMode: true })).notes).not.toContain("--two-mode");
});

test("no note names it where both columns hold one kind", async () => {
  expect((await readTables({ t: "lender,borrower,n / a,b,1 / b,c,1 / c,a,1" })).notes).not.toContain(
    "--two-mode",
  );
});

describe("--two-mode", () => {
  const twoMode = true;

  test("keeps equal ids apart, and labels each node with its own", async () => {
    const { first } = await readTables({ t: LOANS }, { twoMode });
    expect(first.edges[0]).toEqual(["reader:1", "book:1"]);
    expect(nodeIds(first)).toHaveLength(7);
    const [reader, book] = [first.nodeAttributes["reader:1"], first.nodeAttributes["book:1"]];
    expect([reader, book]).toMatchObject([
      { label: "1", kind: "reader" },
      { label: "1", kind: "book" },
    ]);
    expect(reader.color).not.toBe(book.color);
  });

  test("leaves ids as they are if none is of both kinds", async () => {
    const { outline, snapshots } = await readTables({ t: BOARDS }, { twoMode });
    expect(outline).toBe("2001: acme-ann acme-bob | 2002: acme-cy dee");
    expect(snapshots[1].nodeAttributes).toMatchObject({ dee: { kind: "person" }, acme: { kind: "board" } });
  });

  test("gives each kind its own table of nodes, and one table to both if their ids differ", async () => {
    const tables = {
      loans: LOANS,
      books: "id,label / 1,Emma / 2,Kim",
      people: "reader_id,town / 1,Ayr / 2,Ely",
    };
    const { nodeAttributes } = (await readTables(tables, { twoMode })).first;
    expect([nodeAttributes["book:1"].label, nodeAttributes["reader:1"]]).toMatchObject([
      "Emma",
      { label: "1", town: "Ayr" },
    ]);
    expect(nodeAttributes["book:1"].town).toBeUndefined();
    const { first } = await readTables({ t: BOARDS, all: "id,color / ann,red / acme,green" }, { twoMode });
    expect(first.nodeAttributes).toMatchObject({
      ann: { color: "red" },
      acme: { color: "green", kind: "board" },
    });
  });

  test.each([
    ["DOT", "digraph { 1 -> 1; 2 -> 1; 2 -> 3 }"],
    ["a matrix with numbered rows and columns", ",1,2,3 / 1,1,0,0 / 2,1,0,1"],
    ["a bare matrix", "1 0 0 / 1 0 1"],
    ["undirected rows", "source,target,type / 1,1,Undirected / 2,1,Undirected / 2,3,Undirected"],
  ])("reads %s", async (_, text) => {
    expect((await readTables({ t: text }, { twoMode })).outline).toMatch(
      /^t: source:1-target:1 source:2-target:1 source:2-target:3/,
    );
  });
});

describe("--project", () => {
  test("ties two nodes by how many of the other kind they share, and keeps those that share none", async () => {
    const { outline, first } = await readTables({ t: `${LOANS} / 1,1` }, { project: "source" });
    expect(outline).toBe("t: 1-2 1-3 2-3 4");
    expect(first.edgeAttributes.map(({ weight }) => weight)).toEqual([2, 1, 1]);
    expect((await readTables({ t: LOANS }, { project: "target" })).outline).toBe("t: 1-2 3");
  });

  test("ties only within a snapshot", async () => {
    expect((await readTables({ t: BOARDS }, { project: "source" })).outline).toBe(
      "2001: ann-bob | 2002: cy dee",
    );
    const { outline } = await readTables({ t: BOARDS }, { project: "source", cumulative: true });
    expect(outline).toMatch(/ann-bob ann-cy bob-cy dee$/);
  });

  test("is refused before the work if it would tie too many pairs", async () => {
    const crowd = Array.from({ length: 6400 }, (_, i) => `p${i},club`).join("\n");
    await expect(read(crowd, { project: "source" })).rejects.toThrow(/20,000,000 pairs.*--two-mode/);
  });

  test.each([
    [{ project: "both" }, /--project must be/],
    [{ project: "source", continuous: true }, /cannot be used with --continuous/],
  ])("%j is refused", async (options, cause) => {
    await expect(readTables({ t: BOARDS }, options)).rejects.toThrow(cause);
  });
});
