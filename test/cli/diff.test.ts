// Runs the built command.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect, test } from "vitest";
import { score } from "../../src/metrics/index.ts";
import { HOSTILE, mesh } from "../view/layouts.ts";
import { linesOf, nodesOf, readSvg, textsOf } from "../view/svg.ts";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const DOCS = readFileSync(new URL("../../docs/diff.md", import.meta.url), "utf8");
const OLD = "digraph { db [color=red]; web -> api -> db }";
const NEW = "digraph { db [color=blue]; web -> api -> cache }";

let cwd: string;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), "simmatch-"))));
afterEach(() => rmSync(cwd, { recursive: true }));

function put(name: string, content: string | object): string {
  writeFileSync(join(cwd, name), typeof content === "string" ? content : JSON.stringify(content));
  return name;
}
const read = (name: string) => readFileSync(join(cwd, name), "utf8");
const diff = (...args: string[]) =>
  spawnSync(process.execPath, [CLI, "diff", ...args], { cwd, encoding: "utf8" });

test("the text lists what was added, removed and changed, as the manual shows it", () => {
  const { stdout, status } = diff(put("old.dot", OLD), put("new.dot", NEW));
  expect(status).toBe(0);
  expect(stdout).toBe(DOCS.match(/\$ simmatch diff old.dot new.dot\n([^`]+)```/)![1]);
  expect(diff("old.dot", "new.dot", "--summary").stdout).toBe(`${stdout.split("\n\n")[0]}\n`);
});

test("the same graph in another order and format has no differences", () => {
  const { stdout } = diff(put("a.csv", "source,target\na,b\nb,c\n"), put("b.dot", "graph { c -- b -- a }"));
  expect(stdout).toMatch(/\nno differences\n$/);
});

test("of two files one edge apart, that edge is marked and the rest is still", () => {
  const { edges } = mesh(7, 7, 1).snapshots[0];
  const files = [put("a.json", { edges }), put("b.json", { edges: edges.toSpliced(40, 1) })];
  diff(...files, "-o", "pair.svg");
  const shapes = readSvg(read("pair.svg"));
  const [left, right] = [nodesOf(shapes, 0), nodesOf(shapes, 1)];
  const [u, v] = edges[40];
  expect(linesOf(shapes, "edges removed")).toEqual([[left[u].x, left[u].y, left[v].x, left[v].y]]);
  expect(linesOf(shapes, "edges added")).toEqual([]);
  for (const id of Object.keys(left)) {
    expect(right[id].x - left[id].x).toBeCloseTo(right[u].x - left[u].x, 1);
    expect(right[id].y).toBe(left[id].y);
  }
  diff(...files, "-o", "pair.json");
  const [before, after] = JSON.parse(read("pair.json")).snapshots;
  expect(after.positions).toEqual(before.positions);
});

test("an overlay has both graphs in one panel, with counts in its legend", () => {
  diff(put("old.dot", OLD), put("new.dot", "digraph { web -> api -> cache }"), "-o", "both.svg", "--overlay");
  const shapes = readSvg(read("both.svg"));
  expect(nodesOf(shapes, 0)).toMatchObject({ db: { look: "nodes removed" }, cache: { look: "nodes added" } });
  expect(nodesOf(shapes, 1)).toEqual({});
  expect(textsOf(shapes)).toEqual(
    expect.arrayContaining(["old.dot → new.dot", "db", "removed: 1 node, 1 edge"]),
  );
});

test("hostile ids stay text, and cannot steer the terminal or forge a line", () => {
  const edges = [[HOSTILE[0], "\x1b[2J\x9b\u202e\n+ node fake"]];
  const { stdout } = diff("/dev/null", put("b.json", { edges }));
  expect(stdout).toContain(`+ node "${HOSTILE[0]}"`);
  expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(stdout).not.toMatch(/^\+ node fake/m);
});

test("the manual's git difftool works, also for a file that is new", () => {
  put("simmatch", `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`);
  put("deps.dot", OLD);
  const [configure] = DOCS.match(/^git config difftool\.simmatch\.cmd .*/m)!;
  const script = `chmod +x simmatch; git init -q; ${configure}; git add deps.dot; git difftool -y -t simmatch --cached
    echo '${NEW}' > deps.dot; git difftool -y -t simmatch`;
  const env = { PATH: `${cwd}:${process.env.PATH}`, HOME: cwd };
  const output = execFileSync("sh", ["-ec", script], { cwd, env, encoding: "utf8", stdio: "pipe" });
  expect(output).toMatch(
    /--- nothing: 0 nodes[^]*\+ node web[^]*--- deps.dot \(old\)[^]*\+ edge api -> cache/,
  );
});

test("--context shows what is near and counts the rest, in the text as the manual has it and in a picture", () => {
  const { stdout } = diff(put("old.dot", OLD), put("new.dot", NEW), "--context", "0");
  expect(stdout).toBe(DOCS.match(/\$ simmatch diff old.dot new.dot --context 0\n([^`]+)```/)![1]);
  diff("old.dot", "new.dot", "--context", "0", "-o", "near.svg");
  const shapes = readSvg(read("near.svg"));
  expect([0, 1].map((t) => Object.keys(nodesOf(shapes, t)).sort())).toEqual([
    ["api", "db"],
    ["api", "cache", "db"],
  ]);
  expect(textsOf(shapes).join()).toContain("1 node, 1 edge");
});

test("a renamed node keeps its place in a picture, under each of its names, and its ids in a layout file", () => {
  const files = [put("a.dot", "digraph { web -> api -> db }"), put("b.dot", "digraph { web -> core -> db }")];
  const { stdout } = diff(...files, "--format", "text", "-o", "pair.svg");
  expect(stdout).toMatch(/1 renamed, 2 kept\n.* 2 kept\n\n~ node core {2}renamed from api\n$/);
  const shapes = readSvg(read("pair.svg"));
  expect(nodesOf(shapes, 0).core.y).toBe(nodesOf(shapes, 1).core.y);
  expect(textsOf(shapes)).toEqual(expect.arrayContaining(["api", "core"]));
  diff(...files, "-o", "pair.json");
  expect(Object.keys(JSON.parse(read("pair.json")).snapshots[0].positions)).toContain("api");
});

test("one edge that changes the shape is seen as movement", () => {
  const edges = Array.from({ length: 30 }, (_, u) => [`n${u}`, `n${(u + 1) % 30}`]);
  diff(put("ring.json", { edges }), put("path.json", { edges: edges.slice(1) }), "-o", "pair.json");
  expect(score(JSON.parse(read("pair.json"))).response).toBeGreaterThan(0.5);
});

test("serial ids are matched by name, unless --node-key says id, and then labels stand beside them", () => {
  const pipeline = (...steps: string[]) =>
    `digraph { ${steps.map((step, i) => `${i} [label=${step}];`).join(" ")} ${steps.map((_, i) => i).join(" -> ")} }`;
  const files = [
    put("a.dot", pipeline("align", "sort", "call")),
    put("b.dot", pipeline("trim", "align", "sort", "call")),
  ];
  expect(diff(...files).stdout).toMatch(/\n\n\+ node trim\n\+ edge trim -> align\n$/);
  expect(diff(...files, "--node-key", "id").stdout).toContain("+ node 3 (call)\n");
});

test("--flow turns the layout, also where an edge is reversed, and the Mermaid and DOT pictures", () => {
  const files = [put("old.dot", OLD), put("new.dot", NEW)];
  for (const other of ["new.dot", put("reversed.dot", "digraph { web -> api; db -> api }")]) {
    diff("old.dot", other, "--flow", "left", "-o", "pair.json");
    for (const { edges, positions } of JSON.parse(read("pair.json")).snapshots) {
      for (const [source, target] of edges) expect(positions[target].x).toBeLessThan(positions[source].x);
    }
  }
  expect(diff(...files, "--flow", "up", "--format", "markdown").stdout).toContain("flowchart BT");
  expect(diff(...files, "--flow", "up", "--format", "dot").stdout).toContain("rankdir=BT");
});

test("--between takes labels, which may hold commas, or numbers", () => {
  const snapshots = ["May 1, 2020", "June 1, 2020", "later"].map((label, t) => ({
    label,
    edges: [["a", "b", t]],
  }));
  put("all.json", { snapshots });
  const changed = (between) =>
    JSON.parse(diff("all.json", "--between", between, "--format", "json").stdout).edges.changed;
  expect(changed("May 1, 2020,June 1, 2020")).toEqual([
    { source: "a", target: "b", attributes: { weight: { old: 0, new: 1 } } },
  ]);
  expect(changed("later,1")[0].attributes.weight).toEqual({ old: 2, new: 0 });
});

test("--exit-code tells sameness, a difference and every kind of error apart", () => {
  put("a.dot", OLD);
  put("b.dot", NEW);
  const cases = [["a.dot"], ["b.dot"], ["missing.dot"], ["b.dot", "--context", "x"]];
  expect(cases.map((args) => diff("a.dot", ...args, "--exit-code").status)).toEqual([0, 1, 2, 2]);
});

test("--context folds the root's other children, and a picture has its title once and its remark whole", () => {
  const star = (count: number) =>
    `digraph { ${Array.from({ length: count }, (_, i) => `root -> child${i}`).join("; ")} }`;
  const files = [put("a.dot", star(141)), put("b.dot", star(142))];
  const whole = diff(...files, "--flow", "down", "-o", "all.svg");
  expect(whole.stderr).toMatch(/too large to read: --context 1 /);
  const near = diff(...files, "--flow", "down", "--context", "1", "--overlay", "-o", "near.svg");
  expect(near.stderr).not.toContain("too large");
  const texts = textsOf(readSvg(read("near.svg")));
  expect(texts).toEqual(expect.arrayContaining(["141 others", "child141"]));
  expect(texts.filter((text) => text.includes("a.dot"))).toEqual(["a.dot → b.dot"]);
  expect(texts.join(" ")).toContain(
    "only the changes and 1 hop around them; not shown: 141 nodes, 141 edges",
  );
});

test("--collapse may stand before the files, and a picture has the counts in its boxes", () => {
  const files = [
    put("a.json", { "ui/a": ["db/x"], "db/x": [] }),
    put("b.json", { "ui/a": ["db/x"], "ui/b": ["db/x"], "db/x": [] }),
  ];
  diff("--collapse", ...files, "--reduce", "--flow", "down", "--overlay", "-o", "boxes.svg");
  expect(textsOf(readSvg(read("boxes.svg")))).toEqual(expect.arrayContaining(["ui", "2 nodes (+1)", "+1"]));
});

test("--label-by and --ignore reach reports and pictures, and a slip in --ignore gets a note", () => {
  const flow = (x: number, tries: number) => ({
    nodes: [{ id: "n_8f1", position: { x, y: 0 }, data: { label: "Read", tries } }, { id: "n_2c7" }],
    edges: [{ source: "n_8f1", target: "n_2c7" }],
  });
  const args = [put("a.json", flow(0, 1)), put("b.json", flow(40, 3)), "--label-by", "data.label"];
  const { stdout, stderr } = diff(...args, "--ignore", "position,positon", "--format", "text", "-o", "a.svg");
  expect(stdout).toMatch(/\n\n~ node n_8f1 \(Read\) {2}data.tries: 1 → 3\n$/);
  expect(stderr).toContain('"positon"; did you mean "position"?');
  expect(textsOf(readSvg(read("a.svg")))).toContain("Read");
  expect(diff(...args, "--ignore", "position", "--ignore", "data.tries", "--exit-code").status).toBe(0);
});

test.each([
  [["a.dot", "missing.dot"], /missing.dot: no such file/],
  [["a.dot", "two.dot"], /two.dot: it holds 2 snapshots/],
  [["a.dot"], /needs a second graph, or --between/],
  [["two.dot", "--between", "1,3"], /no snapshot is "3"; the numbers run from 1 to 2/],
  [["two.dot", "a.dot", "--between", "1,2"], /one input/],
  [["a.dot", "a.dot", "--format", "json", "--summary"], /--summary is for text and markdown/],
  [["a.dot", "two.dot", "--format", "dot", "-o", "a.dot"], /a.dot: it is an input/],
  [["a.dot", "missing.dot", "-o", "nowhere/diff.md"], /nowhere.diff.md: no such/],
  [["a.dot", "a.dot", "--overlay"], /--overlay needs/],
  [["a.dot", "a.dot", "-o", "a.svg", "--marks", "new"], /--marks/],
])("%j is refused in one line", (args, message) => {
  put("a.dot", OLD);
  put("two.dot", OLD + NEW);
  const { status, stderr } = diff("-q", ...args);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr.trim()).not.toContain("\n");
  expect(read("a.dot")).toBe(OLD);
});
