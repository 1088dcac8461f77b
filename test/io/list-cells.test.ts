import { describe, expect, test } from "vitest";
import { fixture, read, readTables } from "./helpers.ts";

const outlineOf = async (t, list, options = {}) => (await readTables({ t }, { list, ...options })).outline;

describe("the nodes of a list are all tied", () => {
  test.each([
    ["semicolons", '"Arn, B.; Cole, D."', '"Cole, D."', "Arn, B.-Cole, D."],
    ["bars", "Arn|Cole|Arn", "Cole", "Arn-Cole"],
    ["commas", '"Arn B., Cole D."', "Cole D.", "Arn B.-Cole D."],
    ["commas, also before initials", '"Arn, B., & Cole, D. J."', '"Cole, D. J."', "Arn, B.-Cole, D. J."],
    ["BibTeX's and", '"Arn, Bo and Cole, Di"', '"Cole, Di"', "Arn, Bo-Cole, Di"],
    ["PubMed's full stop", '"Arn B, Cole DJ."', "Arn B.", "Arn B-Cole DJ"],
    ["Python's brackets", `"['Arn, B', ""O'Neil""]"`, "[]", "Arn, B-O'Neil"],
    ["spaces between numbers", "7 9", "9", "7-9"],
  ])("with %s", async (_, first, second, expected) => {
    expect(await outlineOf(`title,authors / Moss,${first} / Ferns,${second}`, "authors")).toBe(
      `t: ${expected}`,
    );
  });

  test("by year, weighted by their lists, and a sole author is a node", async () => {
    const text =
      "Title,Authors,Publication Year,Cited by / a,ann;bob,2020,3 / b,bob;ann,2020,4 / c,cy,2021,0 / d,,2021,0";
    const { outline, first } = await readTables({ t: text }, { list: "Authors" });
    expect([outline, first.edgeAttributes]).toEqual(["2020: ann-bob | 2021: cy", [{ weight: 2 }]]);
    const cited = await readTables({ t: text }, { list: "Authors", weight: "Cited by" });
    expect(cited.first.edgeAttributes).toEqual([{ "Cited by": 7, weight: 2 }]);
  });

  test.each([
    ["Authors / a; b / b; c", "Authors", {}],
    ["first,everyone / a,a;b / b,b;c", "everyone", {}],
    ["p1\ta;b / p2\tb;c", "2", {}],
    ["p1\ta;b / p2\tb;c", "who", { columns: "_,who" }],
  ])("in %j", async (text, list, options) => {
    expect(await outlineOf(text, list, options)).toBe("t: a-b b-c");
  });

  test("unless that would be too many pairs, which is found before any is made", async () => {
    const names = Array.from({ length: 6400 }, (_, i) => `p${i}`).join(";");
    await expect(read(`title,authors\nx,${names}\n`, { list: "authors" })).rejects.toThrow(
      /line 2: over the limit of 20,000,000 pairs/,
    );
  });
});

describe("a list holds ends", () => {
  test.each([
    ["if the header names it as one", "from,to / a,b;c", "to", {}],
    ["if --list does", "a\tb;c", "target", {}],
    ["if --columns does", "x,y,z / a,d,b;c", "z", { columns: "source=x,target=z" }],
    ["if it holds the nodes of the rows", "id,pkg,uses / 1,a,b;c / 2,b, / 3,c,", "uses", {}],
    ["if its name says neighbours", "name,friends / a,b;c", "friends", {}],
    ["if there are two kinds of node", "title,authors / a,b;c", "authors", { twoMode: true }],
  ])("%s", async (_, text, list, options) => {
    const { first } = await readTables({ t: text }, { list, ...options });
    expect(first.edges.join(" ")).toBe("a,b a,c");
  });
});

test("without the flag, a bibliography is refused and a list of ends gets a note, and both name it", async () => {
  await expect(read(fixture("inputs/papers.csv").data)).rejects.toThrow('--list "Authors"');
  expect((await read(fixture("inputs/needs.csv").data)).notes).toContain('--list "target"');
});

test("a name with a comma is no list", async () => {
  const { outline } = await readTables({
    t: 'author,book,year / "Lee, Ann",Moss,2001 / "Ray, Bob",Moss,2001',
  });
  expect(outline).toBe("2001: Lee, Ann-Moss Moss-Ray, Bob");
});

test.each([
  ["Editors", /--list names "Editors", but the header is "title,authors,year"/],
  [2, /--list must be the name or the number of a column/],
])("--list %j is refused", async (list, cause) => {
  await expect(outlineOf("title,authors,year / a,b;c,2001", list)).rejects.toThrow(cause);
});
