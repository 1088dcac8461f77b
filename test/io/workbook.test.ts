import { crc32, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/graph/errors.ts";
import { fixture, outline, outlineOf, read } from "./helpers.ts";

/** `declared` gives false sizes, by name. */
function zip(files, declared = {}) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  const numbers = (...fields) => Buffer.from(Uint32Array.from(fields).buffer);
  const shorts = (...fields) => Buffer.from(Uint16Array.from(fields).buffer);
  for (const [name, text] of Object.entries<string>(files)) {
    const packed = deflateRawSync(text);
    const sizes = numbers(crc32(text), packed.length, declared[name] ?? Buffer.byteLength(text));
    const common = Buffer.concat([shorts(20, 0, 8, 0, 0), sizes, shorts(name.length, 0)]);
    directory.push(
      numbers(0x02014b50),
      shorts(20),
      common,
      shorts(0, 0, 0),
      numbers(0, offset),
      Buffer.from(name),
    );
    bodies.push(Buffer.concat([numbers(0x04034b50), common, Buffer.from(name), packed]));
    offset += bodies.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    numbers(0x06054b50),
    shorts(0, 0, bodies.length, bodies.length),
    numbers(listing.length, offset),
    shorts(0),
  ];
  return Buffer.concat([...bodies, listing, ...end]);
}

/** Rows are parted by a slash between spaces, and cells by commas. */
function sheetXml(text) {
  const cell = (value, at) =>
    /^[1-9]\d*(\.\d+)?$|^0$/.test(value)
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const rows = text.split(" / ").map((row, r) => {
    const cells = row
      .split(",")
      .map((value, c) => value && cell(value, String.fromCharCode(65 + c) + (r + 1)));
    return `<row r="${r + 1}">${cells.join("")}</row>`;
  });
  return rows.join("");
}

function workbook(sheets, declared = {}) {
  const names = Object.keys(sheets);
  const each = (write) => names.map((name, s) => write(s + 1, name)).join("");
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${each((s, name) => `<sheet name="${name}" sheetId="${s}" r:id="r${s}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((s) => `<Relationship Id="r${s}" Type="${type}/worksheet" Target="worksheets/sheet${s}.xml"/>`)}</Relationships>`,
  };
  Object.values<string>(sheets).forEach((text, s) => {
    files[`xl/worksheets/sheet${s + 1}.xml`] =
      `<worksheet><sheetData>${text.startsWith("<") ? text : sheetXml(text)}</sheetData></worksheet>`;
  });
  return zip(files, declared);
}

test("a table may have a title, margins and a note under it", async () => {
  const data = workbook({
    Ties: "Friends in class /  / ,From,To,Weight / ,ann,007,1.1000000000000001 / ,ann,bob,2 /  / ,Source: a survey",
  });
  const { snapshots, first, notes } = await read(data);
  expect(outline(snapshots)).toEqual(["input: 007-ann ann-bob"]);
  expect(first.edgeAttributes).toEqual([{ weight: 1.1 }, { weight: 2 }]);
  expect(notes).toMatch(/under the table[^]*above the table/);
});

test("each sheet of edges or matrix is a snapshot, a sheet of nodes describes them, and others are skipped", async () => {
  const data = workbook({
    About: "Author,Ann Lee / Licence,open",
    People: "Person,Team / ann,red / bob,blue / cy,red",
    Spring: "from,to / ann,bob",
    Empty: "",
    Autumn: ",ann,bob,cy / ann,0,0,1 / bob,0,0,0 / cy,1,0,0",
  });
  const { snapshots, first, notes } = await read(data);
  expect(outline(snapshots)).toEqual(["Spring: ann-bob", "Autumn: ann-cy bob"]);
  expect(first.nodeAttributes.bob).toEqual({ Team: "blue" });
  expect(notes).toContain('skipped sheet "About"');
  expect(await outlineOf(data, { sheet: "Spring" })).toEqual(["input: ann-bob"]);
  await expect(read(data, { sheet: "Summer" })).rejects.toThrow(/the sheets are "About", "People"/);
});

test("Gephi's two tables, and a workbook as the node table, make one graph", async () => {
  const data = workbook({ Nodes: "Id,Label / 1,Ann / 2,Bob", Edges: "Source,Target / 1,2" });
  const expected = { label: "input", nodeAttributes: { 1: { label: "Ann" }, 2: { label: "Bob" } } };
  expect((await read(data)).snapshots).toMatchObject([expected]);
  expect((await read("1,2\n", { nodeTable: { name: "a.xlsx", data } })).snapshots).toMatchObject([expected]);
});

test("a hidden sheet is skipped with a note, and --sheet reads it", async () => {
  const { data } = fixture("inputs/hidden.xlsx");
  expect((await read(data)).notes).toContain('skipped the hidden sheet "Old"; --sheet');
  expect(await outlineOf(data, { sheet: "Old" })).toEqual(["input: x-y"]);
});

test("beside edges whose ends are not named, a sheet of their nodes is joined and one of remarks is skipped", async () => {
  const data = workbook({
    About: "Author,Ann Lee / Licence,open",
    Codes: "code,name / GB,Britain / FR,France",
    Loans: "lender,borrower,sum / ann,bob,3 / bob,cy,4 / cy,ann,5",
    Staff: "Nr,Wer,Ort / 1,ann,Ayr / 2,bob,Ely / 3,cy,Rye",
  });
  const { snapshots, first, notes } = await read(data);
  expect(outline(snapshots)).toEqual(["input: ann-bob ann-cy bob-cy"]);
  expect(first.nodeAttributes.bob).toEqual({ Nr: 2, Ort: "Ely" });
  expect(notes).toContain('skipped sheet "About"');
});

test("a flag that names a column passes over the sheets without it", async () => {
  const data = workbook({ Notes: "topic,hours / moss,3", Papers: "Title,Authors / On moss,ann;bob" });
  expect(await outlineOf(data, { list: "Authors" })).toEqual(["input: ann-bob"]);
});

test("years may stand in a row above the header", async () => {
  const data = workbook({ A: ",,2019,2020 / from,to,flow,flow / a,b,1,0 / b,c,2,3" });
  expect(await outlineOf(data)).toEqual(["2019: a-b b-c", "2020: b-c"]);
});

test("a fault is named by its sheet and row, and no snapshot is dropped for it", async () => {
  const data = workbook({ A: "from,to / a,b", B: "from,to,year / a,b,2001 /  / a,b,soon" });
  await expect(read(data)).rejects.toThrow('sheet "B": row 4: the time "soon"');
});

test.each([
  [/500,000,000 bytes.*after unpacking/, workbook({ A: "a,b" }, { "xl/worksheets/sheet1.xml": 3e9 })],
  [
    /unpacks to more than it declares/,
    workbook({ A: `<!--${" ".repeat(1e6)}-->` }, { "xl/worksheets/sheet1.xml": 100 }),
  ],
  [
    /cells in a workbook; is there a stray cell/,
    workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
  ],
  [/cells in a workbook/, workbook({ A: '<row r="4000000000"/>' })],
  [/no .xlsx workbook/, zip({ "a.csv": "a,b" })],
])("a workbook is refused before it is opened: %s", async (cause, data) => {
  await expect(read(data)).rejects.toThrow(cause);
});

test("a workbook that is changed or cut, in its bytes or its XML, gives a sequence or a clear error", async () => {
  const xml = sheetXml("from,to,year / a,b,2001 / b,c,2002");
  const whole = fixture("inputs/mail.xlsx").data;
  const property = fc.asyncProperty(fc.nat(), fc.nat(255), fc.nat(2), async (place, byte, kind) => {
    const at = place % xml.length;
    const data = [
      () => whole.subarray(0, 4 + (place % whole.length)),
      () => Uint8Array.from(whole).with(place % whole.length, byte),
      () => workbook({ A: `<!---->${xml.slice(0, at)}${String.fromCharCode(byte)}${xml.slice(at + 1)}` }),
    ][kind]();
    const result = await read(data).catch((error) => error);
    if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
    else expect(result.snapshots).not.toHaveLength(0);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
});
