// Runs the built command.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect, test } from "vitest";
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

test.each([
  [["a.dot", "missing.dot"], /missing.dot: no such file/],
  [["a.dot", "two.dot"], /two.dot: it holds 2 snapshots/],
  [["a.dot", "a.dot", "--overlay"], /--overlay needs/],
  [["a.dot", "a.dot", "-o", "a.svg", "--marks", "new"], /--marks/],
])("%j is refused in one line", (args, message) => {
  put("a.dot", OLD);
  put("two.dot", OLD + NEW);
  const { status, stderr } = diff("-q", ...args);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr.trim()).not.toContain("\n");
});
